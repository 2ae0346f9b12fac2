import { fromHex, toHex, utf8 } from '../../core/bytes.js';
import { ignoreInvalid, Outage } from '../../core/errors.js';
import { readFile, type Folder } from '../../core/folder.js';
import { formatJson, parseJson, stringAt, valueAt } from '../../core/json.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { headerPathOf } from '../../manifest/layout.js';
import { confirmInBitcoin, hashOfHeader, type Confirmation } from './bitcoin.js';
import type { Stamp } from './proof.js';

export const headerFile = (height: number, header: Uint8Array): Uint8Array =>
  utf8(formatJson({ height, header: toHex(header) }));

/** What the header beside a proof says of it. One that is absent, damaged or of no use is as good as none. */
export async function confirmByStoredHeader(
  files: Folder,
  proofPath: string,
  proof: Stamp,
): Promise<Confirmation | undefined> {
  const path = headerPathOf(proofPath);
  if (files.entries.get(path) !== 'file') return undefined;
  const stored = await readFile(files, path, SIZE_LIMITS.evidence)
    .then(parseJson)
    .catch(ignoreInvalid);
  const header = fromHex(stringAt(stored, 'header') ?? '');
  const blockAt = (height: number) =>
    header && height === valueAt(stored, 'height')
      ? Promise.resolve({ hash: hashOfHeader(header), header })
      : Promise.reject(new Outage('that header is not stored'));
  return confirmInBitcoin(proof, { blockAt }).catch((error: unknown) => {
    if (!(error instanceof Outage)) throw error;
    return undefined;
  });
}
