const { transformSync } = require('esbuild');

const COMPILE = JSON.stringify(require.resolve('./compile-schema.cjs'));

module.exports = {
  process(source, path) {
    // Importing a schema gives its validator, as in the bundles. Jest would load it as plain JSON.
    const withValidators = source.replace(
      /^import (\w+) from ('.+\.schema\.json');$/gm,
      `const $1 = require(${COMPILE})(require.resolve($2)).validate;`,
    );
    return transformSync(withValidators, {
      loader: path.endsWith('.ts') ? 'ts' : 'js',
      format: 'cjs',
      sourcefile: path,
      sourcemap: true,
      supported: { 'dynamic-import': false },
    });
  },
};
