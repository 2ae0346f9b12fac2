import {
  canonicalHash,
  fromBase64,
  listAt,
  parseJson,
  stringAt,
  valueAt
} from "./web.article.js";
import {
  InputError,
  unlessInvalid
} from "./web.frame.js";

// src/evidence/sigstore/bundle.ts
var IN_TOTO = "application/vnd.in-toto+json";
var MEDIA_TYPE = "application/vnd.dev.sigstore.bundle.v0.3+json";
function otherFormOf(value) {
  const type = stringAt(value, "mediaType") ?? "";
  const version = /^application\/vnd\.dev\.sigstore\.bundle\.v(\d{1,3}\.\d{1,3})\+json$/.exec(
    type
  )?.[1];
  if (version && type !== MEDIA_TYPE) return `version ${version}`;
  const [entry] = listAt(value, "verificationMaterial", "tlogEntries");
  return version && stringAt(entry, "kindVersion", "version") === "0.0.2" ? "Rekor v2" : void 0;
}
function readSigstoreBundle(value) {
  const refuse = (problem) => {
    throw new InputError(`it is not a Sigstore bundle as the bot writes them: ${problem}`);
  };
  const only = (from, ...keys) => listAt(from, ...keys).length === 1 ? listAt(from, ...keys)[0] : refuse(`${keys.at(-1) ?? ""} has to have one entry`);
  const text = (from, ...keys) => stringAt(from, ...keys) ?? refuse(`${keys.join(".")} is missing`);
  const bytes = (from, ...keys) => fromBase64(text(from, ...keys)) ? text(from, ...keys) : refuse(`${keys.join(".")} is not base64`);
  const whole = (from, key) => /^(0|[1-9]\d{0,11})$/.exec(valueAt(from, key) === void 0 ? "0" : text(from, key))?.[0] ?? refuse(`${key} is not a number`);
  if (stringAt(value, "mediaType") !== MEDIA_TYPE)
    refuse("its mediaType is not that of version 0.3");
  if (stringAt(value, "dsseEnvelope", "payloadType") !== IN_TOTO)
    refuse("it signs no in-toto statement");
  const entry = only(value, "verificationMaterial", "tlogEntries");
  const kindVersion = {
    kind: text(entry, "kindVersion", "kind"),
    version: text(entry, "kindVersion", "version")
  };
  if (kindVersion.kind !== "dsse" || kindVersion.version !== "0.0.1")
    refuse("its log entry is not Rekor's dsse 0.0.1");
  const proof = valueAt(entry, "inclusionProof");
  return {
    mediaType: MEDIA_TYPE,
    verificationMaterial: {
      certificate: { rawBytes: bytes(value, "verificationMaterial", "certificate", "rawBytes") },
      tlogEntries: [
        {
          logIndex: whole(entry, "logIndex"),
          logId: { keyId: bytes(entry, "logId", "keyId") },
          kindVersion,
          integratedTime: whole(entry, "integratedTime"),
          inclusionPromise: {
            signedEntryTimestamp: bytes(entry, "inclusionPromise", "signedEntryTimestamp") || refuse("the log has not signed its time")
          },
          inclusionProof: {
            logIndex: whole(proof, "logIndex"),
            treeSize: whole(proof, "treeSize"),
            rootHash: bytes(proof, "rootHash"),
            hashes: listAt(proof, "hashes").map((hash) => bytes({ hash }, "hash")),
            checkpoint: {
              envelope: text(proof, "checkpoint", "envelope") || refuse("the checkpoint is empty")
            }
          },
          canonicalizedBody: bytes(entry, "canonicalizedBody")
        }
      ]
    },
    dsseEnvelope: {
      payload: bytes(value, "dsseEnvelope", "payload"),
      payloadType: IN_TOTO,
      signatures: [{ sig: bytes(only(value, "dsseEnvelope", "signatures"), "sig") }]
    }
  };
}
function signsStatement({ dsseEnvelope }, statement) {
  const payload = unlessInvalid(
    () => parseJson(fromBase64(dsseEnvelope.payload) ?? new Uint8Array())
  );
  return payload !== void 0 && canonicalHash(payload) === canonicalHash(statement);
}

export {
  IN_TOTO,
  otherFormOf,
  readSigstoreBundle,
  signsStatement
};
