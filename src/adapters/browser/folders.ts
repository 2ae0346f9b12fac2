import { sha256 } from '@noble/hashes/sha2.js';
import pLimit from 'p-limit';
import { memoize } from '../../core/async.js';
import { toHex } from '../../core/bytes.js';
import { InputError, Outage } from '../../core/errors.js';
import { readFile, requireFile, type Folder } from '../../core/folder.js';
import { parseJson, valueAt } from '../../core/json.js';
import { enforceLimit, SIZE_LIMITS } from '../../core/limits.js';
import { containedPath, encodePath } from '../../core/paths.js';
import { quote } from '../../core/words.js';
import { HEAD_PATH, runFolder, runPaths } from '../../evidence/ledger/location.js';
import { manifestHash } from '../../manifest/forms.js';
import {
  attestationPathOf,
  isBotFile,
  listedFiles,
  MANIFEST_NAME,
  postBeside,
  statementPathOf,
} from '../../manifest/layout.js';
import { readManifest } from '../../manifest/parse.js';
import { looksLikeHtml } from '../../pages/kinds.js';
import { download, notServed, transfers } from './downloads.js';

export function blobFolder(
  paths: Iterable<string>,
  blobOf: (path: string) => Promise<Blob>,
): Folder {
  const entries = new Map([...paths].map((path) => [path, 'file' as const]));
  const scan: Folder['scan'] = async (path, limit, onChunk) => {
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
    },
  };
}

const MAX_LEDGER_FILES = 10_000;
const MAX_RECEIPTS = 10;

export { notServed };

export const downloadInBrowser = (base: URL, path: string): Promise<Blob> =>
  download(new URL(encodePath(path), base), path || base.pathname, 'no-store');

/** The ledger may have grown since the site was built, so its length is read from its heads. */
async function ledgerPaths(
  read: (path: string) => Promise<unknown>,
  knownRuns: number,
  mayHaveGrown: boolean,
): Promise<string[]> {
  const paths: string[] = [];
  for (
    let serial = 1;
    paths.length < MAX_LEDGER_FILES && (serial <= knownRuns || mayHaveGrown);
    serial++
  ) {
    const receipts = Number(
      valueAt(await read(`${runFolder(serial)}/${HEAD_PATH}`), 'head_counter'),
    );
    if (!receipts && serial > knownRuns) break;
    paths.push(
      ...runPaths(Math.min(receipts || 0, MAX_LEDGER_FILES)).map(
        (path) => `${runFolder(serial)}/${path}`,
      ),
    );
  }
  return paths;
}

/** An article as it is served now. Each file is fetched once, so every check sees the same bytes. */
export async function servedFolder(
  fetchFile: (path: string) => Promise<Blob>,
  known: { path: string; ledgerRuns: number; statements: readonly string[] },
  mayHaveGrown: boolean,
): Promise<Folder> {
  const inTurn = pLimit(6);
  const blobOf = memoize((path: string) => inTurn(() => fetchFile(path)));
  // A file that cannot be read here is reported by the check that needs it.
  const peek = <T>(path: string, parse: (bytes: Uint8Array) => T): Promise<T | undefined> =>
    readFile(blobFolder([path], blobOf), path, SIZE_LIMITS.manifest)
      .then(parse)
      .catch(() => undefined);

  const manifest = (await peek(MANIFEST_NAME, readManifest))?.manifest;
  // Only a 404 drops a statement. Any other failure is left for the check to report.
  const isServed = (path: string): Promise<boolean> =>
    blobOf(path).then(
      async (blob) => !looksLikeHtml(new Uint8Array(await blob.slice(0, 256).arrayBuffer())),
      (error: unknown) => !(error instanceof InputError),
    );
  const hash = manifest?.verifier && manifestHash(manifest);
  const statements = new Set(known.statements);
  // A statement or a signature that a host leaves out is one that is absent, and no forgery.
  for (const path of hash ? [statementPathOf(hash), attestationPathOf(statementPathOf(hash))] : [])
    if (statements.has(path) && !(await isServed(path))) statements.delete(path);
  // The statement, its signature, and those of this manifest's earlier receipts.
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
    ...(manifest ? listedFiles(manifest).map(({ path }) => path) : []),
    manifest?.verifier?.timestamp_anchor?.ref ?? '',
    ...(await ledgerPaths((path) => peek(path, parseJson), known.ledgerRuns, mayHaveGrown)),
  ];
  const post = postBeside(known.path);
  const allowed = named.flatMap((path) => (path === post ? path : (containedPath(path) ?? [])));
  // Some hosts refuse endings that they do not know, such as .ots.
  return blobFolder([MANIFEST_NAME, ...allowed], async (path) => {
    if (isBotFile(path) && !(await isServed(path))) throw new Outage(notServed(path).message);
    return blobOf(path);
  });
}
