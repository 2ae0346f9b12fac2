const Ajv = require('ajv/dist/2020').default;
const standaloneCode = require('ajv/dist/standalone').default;
const addFormats = require('ajv-formats').default;

/** A JSON Schema as a CommonJS validator, so that nothing is compiled (or `eval`ed) at run time. */
module.exports = function compileSchema(source) {
  // `verbose` keeps the data and the schema on each error, which the explanations draw on.
  const ajv = new Ajv({ allErrors: true, verbose: true, code: { source: true } });
  addFormats(ajv);
  return standaloneCode(ajv, ajv.compile(JSON.parse(source)));
};
