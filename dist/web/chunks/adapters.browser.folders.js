import {
  HEAD_PATH,
  SIZE_LIMITS,
  enforceLimit,
  looksLikeHtml,
  manifestHash,
  memoize,
  parseJson,
  readFile,
  readManifest,
  requireFile,
  runFolder,
  runPaths,
  toHex,
  valueAt
} from "./web.article.js";
import {
  InputError,
  MANIFEST_NAME,
  Outage,
  attestationPathOf,
  containedPath,
  download,
  encodePath,
  isBotFile,
  listedFiles,
  notServed,
  postBeside,
  quote,
  statementPathOf,
  transfers
} from "./web.frame.js";

// src/adapters/browser/folders.ts
import { sha256 } from "../vendor/noble.hashes.sha2.js";
import pLimit from "../vendor/p-limit.js";
function blobFolder(paths, blobOf) {
  const entries = new Map([...paths].map((path) => [path, "file"]));
  const scan = async (path, limit, onChunk) => {
    requireFile(entries, path);
    const blob = await blobOf(path);
    enforceLimit(quote(path), blob.size, limit);
    const reader = blob.stream().getReader();
    const transfer = { name: path, bytes: 0 };
    transfers.add(transfer);
    try {
      for (let next; !(next = await reader.read()).done; transfer.bytes += next.value.length)
        onChunk(next.value);
    } finally {
      transfers.delete(transfer);
    }
  };
  return {
    entries,
    scan,
    async digest(path) {
      const hash = sha256.create();
      await scan(path, SIZE_LIMITS.file, (chunk) => hash.update(chunk));
      return { sha256: toHex(hash.digest()), size: (await blobOf(path)).size };
    }
  };
}
var MAX_LEDGER_FILES = 1e4;
var MAX_RECEIPTS = 10;
var downloadInBrowser = (base, path) => download(new URL(encodePath(path), base), path || base.pathname, "no-store");
async function ledgerPaths(read, knownRuns, mayHaveGrown) {
  const paths = [];
  for (let serial = 1; paths.length < MAX_LEDGER_FILES && (serial <= knownRuns || mayHaveGrown); serial++) {
    const receipts = Number(
      valueAt(await read(`${runFolder(serial)}/${HEAD_PATH}`), "head_counter")
    );
    if (!receipts && serial > knownRuns) break;
    paths.push(
      ...runPaths(Math.min(receipts || 0, MAX_LEDGER_FILES)).map(
        (path) => `${runFolder(serial)}/${path}`
      )
    );
  }
  return paths;
}
async function servedFolder(fetchFile, known, mayHaveGrown) {
  const inTurn = pLimit(6);
  const blobOf = memoize((path) => inTurn(() => fetchFile(path)));
  const peek = (path, parse) => readFile(blobFolder([path], blobOf), path, SIZE_LIMITS.manifest).then(parse).catch(() => void 0);
  const manifest = (await peek(MANIFEST_NAME, readManifest))?.manifest;
  const isServed = (path) => blobOf(path).then(
    async (blob) => !looksLikeHtml(new Uint8Array(await blob.slice(0, 256).arrayBuffer())),
    (error) => !(error instanceof InputError)
  );
  const hash = manifest?.verifier && manifestHash(manifest);
  const statements = new Set(known.statements);
  for (const path of hash ? [statementPathOf(hash), attestationPathOf(statementPathOf(hash))] : [])
    if (statements.has(path) && !await isServed(path)) statements.delete(path);
  for (let serial = 0; hash && mayHaveGrown && serial < MAX_RECEIPTS; serial++) {
    const statement = statementPathOf(hash, serial);
    for (const path of serial === 0 ? [statement, attestationPathOf(statement)] : [statement]) {
      if (await isServed(path)) statements.add(path);
      else statements.delete(path);
    }
    if (!statements.has(statement) || !statements.has(attestationPathOf(statementPathOf(hash))))
      break;
  }
  if (hash && !statements.has(statementPathOf(hash)))
    statements.delete(attestationPathOf(statementPathOf(hash)));
  const named = [
    ...statements,
    ...manifest ? listedFiles(manifest).map(({ path }) => path) : [],
    manifest?.verifier?.timestamp_anchor?.ref ?? "",
    ...await ledgerPaths((path) => peek(path, parseJson), known.ledgerRuns, mayHaveGrown)
  ];
  const post = postBeside(known.path);
  const allowed = named.flatMap((path) => path === post ? path : containedPath(path) ?? []);
  return blobFolder([MANIFEST_NAME, ...allowed], async (path) => {
    if (isBotFile(path) && !await isServed(path)) throw new Outage(notServed(path).message);
    return blobOf(path);
  });
}

export {
  blobFolder,
  downloadInBrowser,
  servedFolder
};
