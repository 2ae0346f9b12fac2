import {
  confirmInBitcoin,
  hashOfHeader
} from "./evidence.timestamp.bitcoin.shared.js";
import "./evidence.timestamp.proof.shared.js";
import {
  SIZE_LIMITS,
  formatJson,
  fromHex,
  parseJson,
  readFile,
  stringAt,
  toHex,
  utf8,
  valueAt
} from "./web.article.js";
import "./web.trust-root.js";
import {
  Outage,
  headerPathOf,
  ignoreInvalid
} from "./web.frame.js";

// src/evidence/timestamp/stored-header.ts
var headerFile = (height, header) => utf8(formatJson({ height, header: toHex(header) }));
async function confirmByStoredHeader(files, proofPath, proof) {
  const path = headerPathOf(proofPath);
  if (files.entries.get(path) !== "file") return void 0;
  const stored = await readFile(files, path, SIZE_LIMITS.evidence).then(parseJson).catch(ignoreInvalid);
  const header = fromHex(stringAt(stored, "header") ?? "");
  const blockAt = (height) => header && height === valueAt(stored, "height") ? Promise.resolve({ hash: hashOfHeader(header), header }) : Promise.reject(new Outage("that header is not stored"));
  return confirmInBitcoin(proof, { blockAt }).catch((error) => {
    if (!(error instanceof Outage)) throw error;
    return void 0;
  });
}
export {
  confirmByStoredHeader,
  headerFile
};
