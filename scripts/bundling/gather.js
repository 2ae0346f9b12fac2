import { relative, resolve, sep } from 'node:path';
import { build } from 'esbuild';

/** Each may import only from itself and those before it, which the linter sees to. */
const GROUPS = {
  core: /^src\/core\//,
  manifest: /^src\/manifest\//,
  checks: /^src\/(checks|pages|evidence)\//,
  flows: /^src\/flows\//,
  adapters: /^src\/adapters\/(disk|network|sigstore)\//,
  report: /^src\/report\//,
};

async function alwaysLoadedBy(entryPoints, plugins) {
  if (entryPoints.length === 0) return [];
  const { metafile } = await build({
    entryPoints,
    plugins,
    outdir: 'out',
    bundle: true,
    write: false,
    metafile: true,
    platform: 'node',
    packages: 'external',
    external: ['embedded:*'],
  });
  const reached = new Set(entryPoints);
  for (const file of reached) {
    for (const { path, kind, external } of metafile.inputs[file].imports)
      if (kind === 'import-statement' && !external) reached.add(path);
  }
  return [...reached];
}

/**
 * esbuild makes a chunk for each set of modules that the same entries need, and to open a file takes
 * Node longer than to compile most of those. Small files compress badly, too. This joins what `entry`
 * always loads into one chunk a group: whoever imports a member from outside is made to import them
 * all. What the entries in `sparing` load is left out, so that they load no more than before.
 */
export async function gathering(entry, { sparing = [], plugins = [] } = {}) {
  const spared = await alwaysLoadedBy(sparing, plugins);
  const loaded = (await alwaysLoadedBy([entry], plugins)).filter((file) => !spared.includes(file));
  const groupOf = (file) =>
    loaded.includes(file) ? Object.keys(GROUPS).find((name) => GROUPS[name].test(file)) : undefined;
  const fromRoot = (path) => relative('.', path).split(sep).join('/');
  const plugin = {
    name: 'gathering',
    setup(build) {
      build.onResolve({ filter: /^\.\.?\/.*\.js$/ }, ({ path, resolveDir, importer, kind }) => {
        const file = fromRoot(resolve(resolveDir, path.replace(/js$/, 'ts')));
        const isFromOutside = groupOf(file) && groupOf(file) !== groupOf(fromRoot(importer));
        return isFromOutside && kind === 'import-statement'
          ? { path: groupOf(file), namespace: 'gathered' }
          : undefined;
      });
      build.onLoad({ filter: /./, namespace: 'gathered' }, ({ path }) => ({
        contents: loaded
          .filter((file) => groupOf(file) === path)
          .map((file) => `export * from './${file}';`)
          .join('\n'),
        resolveDir: resolve('.'),
      }));
    },
  };
  return { plugin, groupOf };
}
