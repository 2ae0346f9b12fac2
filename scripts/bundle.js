// Builds dist/. With --check, builds aside and fails if dist/ is any different.
// With --readable, names are kept, for profiling.
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { build, transform } from 'esbuild';
import ts from 'typescript';
import { embedded, leanToolkit, leanCommander, schemas } from './esbuild-plugins.js';
import { thirdPartyLicenses } from './licenses.js';

const OUT = '.cache/dist';
const COMMON = {
  bundle: true,
  minify: !process.argv.includes('--readable'),
  metafile: true,
  legalComments: 'none',
  logLevel: 'warning',
  logOverride: { 'css-syntax-error': 'error' },
  plugins: [schemas],
};
const SPLIT = { format: 'esm', splitting: true, chunkNames: 'chunks/[name]-[hash]' };
const NODE = {
  ...COMMON,
  platform: 'node',
  target: 'node20',
  mainFields: ['module', 'main'],
  write: false,
};
const commented = (text) => `/*\n${text.replaceAll('*/', '* /')}*/\n`;

async function standalone(entry, options) {
  const { outputFiles, metafile } = await build({
    ...NODE,
    ...options,
    entryPoints: [entry],
  });
  return { text: outputFiles[0].text, metafile };
}

/** esbuild splits only ES modules, and Node starts the same chunks sooner as CommonJS. */
async function writeAsCommonJs({ path, text }) {
  const { code } = await transform(text, {
    format: 'cjs',
    platform: 'node',
    minify: COMMON.minify,
    supported: { 'dynamic-import': false },
  });
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, code, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
}

async function buildScripts() {
  const worker = await standalone('src/adapters/disk/hash-worker.ts', { format: 'cjs' });
  // It travels alone and may be read by whoever runs it, so it keeps its names and carries its licences.
  const verifier = await standalone('src/library/bundle-verifier.ts', {
    format: 'iife',
    platform: 'neutral',
    external: ['node:fs'],
    minify: false,
  });
  const notices = `${readFileSync('LICENSE', 'utf8')}\n${thirdPartyLicenses([verifier.metafile])}`;
  const texts = {
    'hash-worker': worker.text,
    'bundle-verifier': verifier.text + commented(notices),
  };

  const node = await build({
    ...NODE,
    ...SPLIT,
    entryPoints: { action: 'src/action/main.ts', cli: 'src/cli/main.ts', index: 'src/index.ts' },
    outdir: OUT,
    plugins: [schemas, embedded(texts), leanToolkit, leanCommander],
  });
  await Promise.all(node.outputFiles.map(writeAsCommonJs));
  const web = await build({
    ...COMMON,
    ...SPLIT,
    entryPoints: ['src/web/app.ts', 'src/web/style.css'],
    outdir: join(OUT, 'web'),
    target: 'es2022',
  });
  cpSync('src/web/icon.svg', join(OUT, 'web/icon.svg'));
  writeFileSync(join(OUT, 'web/licenses.txt'), thirdPartyLicenses([web.metafile]));
  writeFileSync(
    join(OUT, 'licenses.txt'),
    thirdPartyLicenses([node, web, verifier].map(({ metafile }) => metafile)),
  );
  // The Action runs from dist/ alone, so it says here what its files are.
  writeFileSync(join(OUT, 'package.json'), '{ "type": "commonjs" }\n');
}

/** Only the declarations that the library's entry leads to. */
function buildTypes() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const settings = {
    ...options,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: join(OUT, 'types'),
  };
  const declarations = new Map();
  ts.createProgram(['src/index.ts', 'src/modules.d.ts'], settings).emit(undefined, (path, text) =>
    declarations.set(relative('.', path), text),
  );
  const write = (path) => {
    if (existsSync(path)) return;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, declarations.get(path));
    for (const { fileName } of ts.preProcessFile(declarations.get(path)).importedFiles) {
      if (!fileName.startsWith('.'))
        throw new Error(`${path} exposes ${fileName}, which users do not have`);
      write(join(dirname(path), fileName.replace(/\.js$/, '.d.ts')));
    }
  };
  write(join(OUT, 'types/index.d.ts'));
}

function differences(a, b) {
  const filesOf = (root) =>
    readdirSync(root, { recursive: true }).filter((path) => statSync(join(root, path)).isFile());
  const same = (path) =>
    [a, b].every((root) => existsSync(join(root, path))) &&
    readFileSync(join(a, path)).equals(readFileSync(join(b, path)));
  return [...new Set([...filesOf(a), ...filesOf(b)])].filter((path) => !same(path));
}

rmSync(OUT, { recursive: true, force: true });
await buildScripts();
buildTypes();
if (process.argv.includes('--check')) {
  const stale = differences(OUT, 'dist');
  console.log(
    stale.length > 0
      ? `dist/ is stale. Run \`npm run bundle\` and commit:\n  ${stale.join('\n  ')}`
      : 'dist/ is what the source builds.',
  );
  process.exitCode = stale.length > 0 ? 1 : 0;
} else {
  rmSync('dist', { recursive: true, force: true });
  cpSync(OUT, 'dist', { recursive: true });
}
