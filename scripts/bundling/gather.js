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

async function alwaysLoadedBy(entry, plugins) {
  const { metafile } = await build({
    entryPoints: [entry],
    plugins,
    bundle: true,
    write: false,
    metafile: true,
    platform: 'node',
    packages: 'external',
    external: ['embedded:*'],
  });
  const reached = new Set([entry]);
  for (const file of reached) {
    for (const { path, kind, external } of metafile.inputs[file].imports)
      if (kind === 'import-statement' && !external) reached.add(path);
  }
  return [...reached].filter((file) => file.startsWith('src/'));
}

/**
 * esbuild makes a chunk for each set of modules that the same entries need. This joins each group
 * into one chunk instead: whoever imports a member from outside is made to import them all.
 */
function gathering(groupOf, standInFor) {
  const fromRoot = (path) => relative('.', path).split(sep).join('/');
  const plugin = {
    name: 'gathering',
    setup(build) {
      build.onResolve({ filter: /^\.\.?\/.*\.js$/ }, ({ path, resolveDir, importer, kind }) => {
        const file = fromRoot(resolve(resolveDir, path.replace(/js$/, 'ts')));
        const isFromOutside = groupOf(file) && groupOf(file) !== groupOf(fromRoot(importer));
        return isFromOutside && kind === 'import-statement'
          ? { ...standInFor(file), namespace: 'gathered' }
          : undefined;
      });
      build.onResolve({ filter: /^gathered:/ }, ({ path }) => ({
        ...standInFor(path.slice('gathered:'.length)),
        namespace: 'gathered',
      }));
      build.onLoad({ filter: /./, namespace: 'gathered' }, ({ pluginData }) => ({
        contents: pluginData.join('\n'),
        resolveDir: resolve('.'),
      }));
    },
  };
  return { plugin, groupOf };
}

/** What `entry` always loads, in a chunk for each layer. To open a file takes Node longer than to compile most. */
export async function gatheringByLayer(entry) {
  const loaded = await alwaysLoadedBy(entry);
  const groupOf = (file) =>
    loaded.includes(file) ? Object.keys(GROUPS).find((name) => GROUPS[name].test(file)) : undefined;
  return gathering(groupOf, (member) => ({
    path: groupOf(member),
    pluginData: loaded
      .filter((file) => groupOf(file) === groupOf(member))
      .map((file) => `export * from './${file}';`),
  }));
}

/**
 * What every page loads in one chunk, and what only the check of an article adds in another. Small
 * files compress badly, and each costs a request.
 */
export async function gatheringByPage(plugins) {
  const [app, index, article] = await Promise.all(
    ['app', 'index-page', 'article-view'].map((name) =>
      alwaysLoadedBy(`src/web/${name}.ts`, plugins),
    ),
  );
  const groups = {
    'web.frame': app.slice(1),
    'web.article': article.filter((file) => !app.includes(file) && !index.includes(file)),
  };
  const groupOf = (file) => Object.keys(groups).find((name) => groups[name].includes(file));
  // A group spans layers, in which a name can be used twice, so each member has its own stand-in.
  // Those import each other too, or each would become a chunk.
  return gathering(groupOf, (member) => ({
    path: member,
    pluginData: [
      ...groups[groupOf(member)].map((file) => `import './${file}';`),
      ...groups[groupOf(member)].map((file) => `import 'gathered:${file}';`),
      `export * from './${member}';`,
    ],
  }));
}
