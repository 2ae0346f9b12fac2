import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build, transform } from 'esbuild';
import {
  briefDiagnosis,
  embedded,
  leanCommander,
  leanSigstore,
  leanToolkit,
  schemas,
} from '../esbuild-plugins.js';
import { withEagerModules } from './eager.js';
import { gatheringByLayer, gatheringByPage } from './gather.js';
import { thirdPartyLicenses } from './licenses.js';
import { asCommonJs } from './linkage.js';
import { buildSplit } from './split.js';

const COMMON = {
  legalComments: 'none',
  logLevel: 'warning',
  logOverride: { 'css-syntax-error': 'error' },
};
const NODE = { ...COMMON, platform: 'node', target: 'node20', mainFields: ['module', 'main'] };
const WEB = { ...COMMON, target: 'es2022' };
const RUN_AT_EVERY_START =
  /^vendor\/(commander|schemas\.manifest\.schema|scripts\.schema-formats)\.js$/;
const commented = (text) => `/*\n${text.replaceAll('*/', '* /')}*/\n`;

async function standalone(entry, options) {
  const { outputFiles, metafile } = await build({
    ...options,
    entryPoints: [entry],
    bundle: true,
    metafile: true,
    write: false,
    plugins: [schemas],
  });
  return { text: outputFiles[0].text, metafile };
}

async function minifiedCommonJs(text) {
  const options = { format: 'cjs', platform: 'node', minify: true };
  return (await transform(text, { ...options, supported: { 'dynamic-import': false } })).code;
}

/** Fills in src/web/every-script.ts, by which the index loads all that a check may later ask for. */
function withEveryScript(scripts) {
  const own = 'chunks/web.every-script.js';
  if (!scripts.has(own)) throw new Error(`the page does not load ${own}`);
  const others = [...scripts.keys()].filter((path) => path.includes('/') && path !== own);
  const imports = others.sort().map((path) => `import "../${path}";\n`);
  return scripts.set(own, imports.join(''));
}

export async function buildScripts(out) {
  const write = (path, text) => {
    mkdirSync(dirname(join(out, path)), { recursive: true });
    writeFileSync(join(out, path), text, { mode: text.startsWith('#!') ? 0o755 : 0o644 });
  };
  const worker = await standalone('src/adapters/disk/hash-worker.ts', { ...NODE, format: 'cjs' });
  // It travels alone, so it carries its licences.
  const verifier = await standalone('src/library/bundle-verifier.ts', {
    ...NODE,
    format: 'iife',
    platform: 'neutral',
    external: ['node:fs'],
  });
  const notices = `${readFileSync('LICENSE', 'utf8')}\n${thirdPartyLicenses([verifier.metafile])}`;

  const node = await buildSplit(NODE, {
    entryPoints: { action: 'src/action/main.ts', cli: 'src/cli/main.ts', index: 'src/index.ts' },
    groups: await gatheringByLayer('src/cli/commands/verify.ts'),
    ownPlugins: [
      embedded({
        'hash-worker': worker.text,
        'bundle-verifier': verifier.text + commented(notices),
      }),
    ],
    vendorPlugins: [leanToolkit, leanCommander, leanSigstore],
  });
  for (const [path, text] of node.own) {
    // Marked as a compiled ES module, for the bundlers and compilers of programs that import the library.
    const mark =
      path === 'index.js'
        ? 'Object.defineProperty(module.exports, "__esModule", { value: true });\n'
        : '';
    write(path, asCommonJs(text) + mark);
  }
  for (const [path, text] of node.vendor) {
    const minified = await minifiedCommonJs(text);
    write(path, RUN_AT_EVERY_START.test(path) ? withEagerModules(minified) : minified);
  }

  const web = await buildSplit(WEB, {
    entryPoints: ['src/web/app.ts'],
    groups: await gatheringByPage([briefDiagnosis]),
    ownPlugins: [briefDiagnosis],
  });
  for (const [path, text] of withEveryScript(new Map([...web.own, ...web.vendor])))
    write(`web/${path}`, text);
  for (const [name, entry] of Object.entries({ label: 'label-keeper', unstarted: 'unstarted' })) {
    const options = { ...WEB, format: 'iife', minify: true };
    write(`web/${name}.js`, (await standalone(`src/web/${entry}.ts`, options)).text);
  }
  write('web/style.css', (await standalone('src/web/style.css', WEB)).text);
  write('web/icon.svg', readFileSync('src/web/icon.svg', 'utf8'));
  write('web/licenses.txt', thirdPartyLicenses([web.metafile]));
  write('licenses.txt', thirdPartyLicenses([node, web, verifier].map(({ metafile }) => metafile)));
  // The Action runs from dist/ alone, so it says here what its files are.
  write('package.json', '{ "type": "commonjs" }\n');
}
