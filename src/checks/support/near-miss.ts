import { concat, startsWith } from '../../core/bytes.js';
import { sha256Hex } from '../../core/hash.js';
import { BOMS } from '../../core/text.js';

const [CR, LF] = [0x0d, 0x0a];

/** Each candidate costs a hash in script, so large files are not diagnosed. */
export const MAX_DIAGNOSED_SIZE = 4 * 1024 * 1024;

interface Edit {
  /** How the file differs from what was hashed. */
  difference: string;
  /** `undefined` where the edit does not apply. */
  undo: (bytes: Uint8Array) => Uint8Array | undefined;
}

const toLf = (bytes: Uint8Array): Uint8Array =>
  bytes.filter((byte, index) => byte !== CR || bytes[index + 1] !== LF);

function toCrlf(bytes: Uint8Array): Uint8Array {
  const converted = new Uint8Array(bytes.length * 2);
  let length = 0;
  for (const byte of toLf(bytes)) {
    if (byte === LF) converted[length++] = CR;
    converted[length++] = byte;
  }
  return converted.subarray(0, length);
}

const hasBom = (bytes: Uint8Array): boolean => startsWith(bytes, BOMS['utf-8']);

/** At most one edit of each group applies, in this order. */
const EDIT_GROUPS: readonly (readonly Edit[])[] = [
  [
    {
      difference: 'a final newline (it has one more than was hashed)',
      undo: (bytes) =>
        bytes.at(-1) === LF ? bytes.subarray(0, bytes.at(-2) === CR ? -2 : -1) : undefined,
    },
    {
      difference: 'a final newline (it has one fewer than was hashed)',
      undo: (bytes) =>
        concat([bytes, bytes.includes(CR) ? Uint8Array.of(CR, LF) : Uint8Array.of(LF)]),
    },
  ],
  [
    { difference: 'line endings (it has CRLF, and was hashed with LF)', undo: toLf },
    { difference: 'line endings (it has LF, and was hashed with CRLF)', undo: toCrlf },
  ],
  [
    {
      difference: 'a byte-order mark (it has a BOM, and was hashed without)',
      undo: (bytes) => (hasBom(bytes) ? bytes.subarray(3) : undefined),
    },
    {
      difference: 'a byte-order mark (it has no BOM, and was hashed with one)',
      undo: (bytes) =>
        hasBom(bytes) ? undefined : concat([Uint8Array.from(BOMS['utf-8']), bytes]),
    },
  ],
];

/** What editors and git did to `bytes`, if that alone keeps them from hashing to `sha256`. */
export function describeNearMiss(bytes: Uint8Array, sha256: string): string | undefined {
  if (bytes.length > MAX_DIAGNOSED_SIZE || bytes.subarray(0, 8000).includes(0)) return undefined;
  let candidates = [{ bytes, differences: [] as string[] }];
  for (const group of EDIT_GROUPS) {
    candidates = candidates.flatMap((candidate) => [
      candidate,
      ...group.flatMap(({ difference, undo }) => {
        const undone = undo(candidate.bytes);
        if (!undone || undone.length === candidate.bytes.length) return [];
        return { bytes: undone, differences: [...candidate.differences, difference] };
      }),
    ]);
  }
  const fewestFirst = candidates
    .slice(1)
    .sort((a, b) => a.differences.length - b.differences.length);
  return fewestFirst
    .find((candidate) => sha256Hex(candidate.bytes) === sha256)
    ?.differences.join(' and ');
}
