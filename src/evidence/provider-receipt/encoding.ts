import { fromBase64, fromBase64Url } from '../../core/bytes.js';
import { isSha256Hex } from '../../core/hash.js';
import type { JsonObject } from '../../core/json.js';
import { parseTimestamp } from '../../core/time.js';
import { quote } from '../../core/words.js';

export const OLDER_ENCODING = 'it is in the older 0.1 encoding';

function olderEncoding({ prompt_hash, output_hash, nonce, signature }: JsonObject) {
  const isPrefixed = (hash: unknown): boolean =>
    typeof hash === 'string' && hash.startsWith('sha256:');
  const traits = [
    [prompt_hash, output_hash].some(isPrefixed) && 'sha256: prefixes',
    nonce === undefined && 'no nonce',
    typeof signature === 'string' &&
      !fromBase64(signature) &&
      fromBase64Url(signature) !== undefined &&
      'a base64url signature',
  ].filter((trait) => trait !== false);
  // One trait alone is as likely a slip in a receipt of today.
  return traits.length > 1
    ? `${OLDER_ENCODING} (${traits.join(', ')}), and only 0.3 can be verified`
    : undefined;
}

const HASH = '64 lower-case hex digits with no prefix';
const FIELDS: [name: string, holds: (value: string) => boolean, encoding: string][] = [
  ['receipt_id', Boolean, 'an id'],
  ['model_id', Boolean, 'an id'],
  ['prompt_hash', isSha256Hex, HASH],
  ['output_hash', isSha256Hex, HASH],
  ['weight_hash', isSha256Hex, HASH],
  [
    'issued_at',
    (value) => parseTimestamp(value) !== undefined && /:\d\dZ$/.test(value),
    'a time in UTC, to the second',
  ],
  ['nonce', (value) => fromBase64Url(value)?.length === 16, '16 bytes in base64url'],
  ['signature', (value) => fromBase64(value)?.length === 64, '64 bytes in standard base64'],
];

/** Each field has one right encoding. */
export function encodingProblem(receipt: JsonObject): string | undefined {
  const older = olderEncoding(receipt);
  if (older) return older;
  const other = Object.keys(receipt).find((name) => typeof receipt[name] !== 'string');
  if (other !== undefined) return `its field ${quote(other)} is not a string`;
  for (const [name, holds, encoding] of FIELDS) {
    const value = receipt[name];
    if (typeof value === 'string' && !holds(value)) return `its ${name} is not ${encoding}`;
    if (value === undefined && name !== 'weight_hash') return `it has no ${name}`;
  }
  return undefined;
}
