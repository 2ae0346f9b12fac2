import { bindingOf } from '../../checks/support/receipt-state.js';
import { ignoreUnreadable } from '../../core/errors.js';
import { readFile, type Folder } from '../../core/folder.js';
import { listAt, stringAt } from '../../core/json.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { containedPath } from '../../core/paths.js';
import { isLedgerFile, POLICY_PATH, runFolder } from '../../evidence/ledger/location.js';
import { looseJson, looseText } from '../../manifest/claims.js';
import { manifestHash } from '../../manifest/forms.js';
import {
  attestationPathOf,
  contentPathOf,
  headerPathOf,
  isBotFile,
  listedFiles,
  MANIFEST_NAME,
  statementHashOf,
  statementPathOf,
} from '../../manifest/layout.js';
import type { Manifest } from '../../manifest/types.js';

// `verifier/` keeps the statements and ledger runs of every version, and they name files that an author may
// since have taken out. A site gets only those of the version that it serves.

/** The version that the receipt was given for, if the manifest has changed since. It shows the change. */
async function receiptedVersion(manifest: Manifest, files: Folder): Promise<string | undefined> {
  const binding = await bindingOf(manifest, files).catch(ignoreUnreadable);
  if (!binding || !('statement' in binding)) return undefined;
  const [{ digest }, { name }] = binding.statement.subject;
  return name === contentPathOf(manifest) ? digest.sha256 : undefined;
}

async function measuresOtherFiles(serial: number, manifest: Manifest, files: Folder) {
  const path = `${runFolder(serial)}/${POLICY_PATH}`;
  const bytes = await readFile(files, path, SIZE_LIMITS.ledgerFile).catch(ignoreUnreadable);
  const listed = new Map(listedFiles(manifest).map((file) => [file.path, file.sha256]));
  return listAt(bytes && looseJson(looseText(bytes)), 'measurement_set').some((measured) => {
    const [name = '', sha256] = [stringAt(measured, 'path'), stringAt(measured, 'sha256')];
    return name !== MANIFEST_NAME && (!listed.has(name) || listed.get(name) !== sha256);
  });
}

/** The runs since the files last changed, numbered from 1. No run refers to another, or to its own number. */
async function presentRuns(
  entries: readonly string[],
  manifest: Manifest,
  files: Folder,
): Promise<[served: string, stored: string][]> {
  const inRuns = entries.filter(isLedgerFile).flatMap((entry) => {
    const [, serial, rest = ''] = /\/(\d{4,6})\/(.*)/s.exec(entry) ?? [];
    return serial === undefined ? [] : { entry, serial: Number(serial), rest };
  });
  let earlier = 0;
  for (const serial of new Set(inRuns.map((file) => file.serial)))
    if (serial > earlier && (await measuresOtherFiles(serial, manifest, files))) earlier = serial;
  return inRuns
    .filter(({ serial }) => serial > earlier)
    .map(({ entry, serial, rest }) => [`${runFolder(serial - earlier)}/${rest}`, entry]);
}

/** What a site serves of `verifier/`: the name that each file has there → the one in the repository. */
export async function presentBotFiles(
  manifest: Manifest | undefined,
  files: Folder,
): Promise<Map<string, string>> {
  if (!manifest?.verifier) return new Map();
  const entries = [...files.entries].flatMap(([entry, kind]) =>
    kind === 'file' && isBotFile(entry) ? entry : [],
  );
  const hash = manifestHash(manifest);
  const hashes = [
    hash,
    entries.includes(statementPathOf(hash)) ? hash : await receiptedVersion(manifest, files),
  ];
  const proof = containedPath(manifest.verifier.timestamp_anchor?.ref ?? '') ?? '';
  const named = [attestationPathOf(statementPathOf(hash)), proof, headerPathOf(proof)];
  const isPresent = (entry: string): boolean =>
    named.includes(entry) || hashes.includes(statementHashOf(entry) ?? '');
  return new Map([
    ...entries.filter(isPresent).map((entry): [string, string] => [entry, entry]),
    ...(await presentRuns(entries, manifest, files)),
  ]);
}
