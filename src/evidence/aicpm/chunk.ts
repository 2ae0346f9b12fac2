import { fromBase64Url, toBase64Url, utf8 } from '../../core/bytes.js';
import { canonicalize } from '../../core/canonical.js';
import { publicKeyOf, sign } from '../../core/ed25519.js';
import { sha256 } from '../../core/hash.js';
import { isObject } from '../../core/json.js';
import { parseTimestamp, timestampOf } from '../../core/time.js';

export const SCRIPT_TYPE = 'application/aicpm+json';
export const CHUNK_ATTRIBUTE = 'data-aicpm-chunk';

export interface AicpmChunk {
  id: string;
  provider_id: string;
  model_id: string;
  session_id: string;
  timestamp: string;
  chunk_hash_b64u: string;
  key_id: string;
  text_len: number;
  sig_b64u: string;
}

const TEXT_FIELDS = [
  'id',
  'provider_id',
  'model_id',
  'session_id',
  'timestamp',
  'chunk_hash_b64u',
  'key_id',
] as const;

/** ISO 8601 may leave out the zone, or the whole time of day. */
const isIsoTime = (text: string): boolean =>
  ['', 'Z', 'T00:00:00Z'].some((rest) => parseTimestamp(text + rest) !== undefined);

/** What keeps `value` from being an `AicpmChunk`. */
export function chunkMalformation(value: unknown): string | undefined {
  if (!isObject(value)) return 'it is not an object';
  const field = [...TEXT_FIELDS, 'sig_b64u'].find((name) => typeof value[name] !== 'string');
  if (field) return `${field} is ${field in value ? 'not a string' : 'missing'}`;
  if (!isIsoTime(String(value.timestamp))) return 'timestamp is not an ISO 8601 time';
  if (!Number.isSafeInteger(value.text_len) || Number(value.text_len) < 0)
    return 'text_len is not a whole number, 0 or more';
  return fromBase64Url(String(value.chunk_hash_b64u))?.length === 32
    ? undefined
    : 'chunk_hash_b64u is not 32 bytes in base64url';
}

/** Only the eight required fields are signed, so a chunk may carry others. */
export function signedBytesOf(chunk: Omit<AicpmChunk, 'sig_b64u'>): Uint8Array {
  const fields = [...TEXT_FIELDS, 'text_len'] as const;
  return canonicalize(Object.fromEntries(fields.map((field) => [field, chunk[field]])));
}

export const chunkHashOf = (text: string): string => toBase64Url(sha256(utf8(text)));

export const codePointLength = (text: string): number =>
  text.replace(/[\u{10000}-\u{10ffff}]/gu, '_').length;

export interface AicpmSigner {
  providerId: string;
  keyId: string;
  seed: Uint8Array;
}

export interface ChunkDraft {
  id: string;
  text: string;
  modelId: string;
  sessionId: string;
}

/** Signs `drafts`, and returns the manifest with the HTML that embeds it and marks each chunk. */
export function createAicpm(
  drafts: readonly ChunkDraft[],
  { providerId, keyId, seed }: AicpmSigner,
  now = new Date(),
): { manifest: { chunks: AicpmChunk[] }; script: string; elements: string[] } {
  const chunks = drafts.map(({ id, text, modelId, sessionId }) => {
    const unsigned = {
      id,
      provider_id: providerId,
      model_id: modelId,
      session_id: sessionId,
      timestamp: timestampOf(now),
      chunk_hash_b64u: chunkHashOf(text),
      key_id: keyId,
      text_len: codePointLength(text),
    };
    return { ...unsigned, sig_b64u: toBase64Url(sign(signedBytesOf(unsigned), seed)) };
  });
  const public_key_b64u = toBase64Url(publicKeyOf(seed));
  const manifest = {
    aicpm_version: '0.1',
    created_at: timestampOf(now),
    providers: [{ provider_id: providerId, key_id: keyId, public_key_b64u }],
    chunks,
  };
  const json = JSON.stringify(manifest).replaceAll('<', '\\u003c');
  // A bare carriage return would reach the DOM as a line feed, and change the hash.
  const escape = (text: string): string =>
    text.replace(/[&<>"\r]/g, (char) => `&#${char.charCodeAt(0)};`);
  return {
    manifest,
    script: `<script type="${SCRIPT_TYPE}">${json}</script>`,
    elements: drafts.map(
      ({ id, text }) => `<p ${CHUNK_ATTRIBUTE}="${escape(id)}">${escape(text)}</p>`,
    ),
  };
}
