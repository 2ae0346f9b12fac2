import {
  SIZE_LIMITS,
  canonicalize,
  equalBytes,
  manifestHash,
  omit,
  parseJson,
  readFile,
  requireFile,
  schemaProblems
} from "./web.article.js";
import "./web.trust-root.js";
import {
  InputError,
  MANIFEST_NAME,
  containedPath,
  inFileAsync,
  quote,
  statementHashOf
} from "./web.frame.js";

// src/manifest/statement.ts
import validate from "../vendor/schemas.statement.schema.js";
function statementOf(manifest, block, checks, occasion) {
  const { content_path, content_sha256 } = manifest.article;
  return {
    _type: "https://in-toto.io/Statement/v1",
    subject: [
      { name: MANIFEST_NAME, digest: { sha256: manifestHash(manifest) } },
      { name: containedPath(content_path) ?? content_path, digest: { sha256: content_sha256 } }
    ],
    predicateType: "urn:ai-audit:receipt:v1",
    predicate: {
      verifier: omit(block, "timestamp_anchor"),
      checks: Object.fromEntries(checks.map(({ name, status }) => [name, status])),
      ...occasion
    }
  };
}
function readStatement(files, path) {
  return inFileAsync(`the statement ${quote(path)} is damaged`, async () => {
    requireFile(files.entries, path);
    const value = parseJson(await readFile(files, path, SIZE_LIMITS.evidence));
    const [problem] = schemaProblems(validate, value);
    if (problem) throw new InputError(problem.message);
    const statement = value;
    if (statement.subject[0].digest.sha256 !== statementHashOf(path))
      throw new InputError("it is about another manifest than its name says");
    return statement;
  });
}
var holdsBlock = ({ predicate }, block) => equalBytes(canonicalize(predicate.verifier), canonicalize(omit(block, "timestamp_anchor")));
export {
  holdsBlock,
  readStatement,
  statementOf
};
