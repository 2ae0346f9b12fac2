const { transformSync } = require('esbuild');
const compileSchema = require('./compile-schema.cjs');

module.exports = {
  process(source, path) {
    if (path.endsWith('.schema.json')) return { code: compileSchema(source) };
    const loader = path.endsWith('.ts') ? 'ts' : 'js';
    return transformSync(source, {
      loader,
      format: 'cjs',
      sourcefile: path,
      sourcemap: true,
      supported: { 'dynamic-import': false },
    });
  },
};
