import {
  fromBase64,
  fromBase64Url,
  randomBytes,
  toBase64,
  toBase64Url,
  utf8,
} from '../../core/bytes.js';
import { canonicalize, omit } from '../../core/canonical.js';
import { decodePublicKey, sign, verify } from '../../core/ed25519.js';
import { isSha256Hex, sha256Hex } from '../../core/hash.js';
import { isObject, stringAt } from '../../core/json.js';
import { parseTimestamp, timestampOf } from '../../core/time.js';
import { isRevokedAt, keySetFor, type KeySet, type Providers } from '../key-set.js';

export interface ProviderReceipt {
  receipt_id: string;
  model_id: string;
  prompt_hash: string;
  output_hash: string;
  issued_at: string;
  nonce: string;
  weight_hash?: string;
  key_id: string;
  signature: string;
}

export interface ProviderReceiptResult {
  status: 'unknown_key' | 'revoked' | 'tampered' | 'valid';
  key_id: string | null;
  issued_at: string | null;
}

/** What a third party was shown. Each part that is given is hashed anew. */
export interface ReceiptContent {
  prompt?: string | Uint8Array;
  output?: string | Uint8Array;
}

const hashOf = (content: string | Uint8Array): string =>
  sha256Hex(typeof content === 'string' ? utf8(content) : content);

export const looksLikeProviderReceipt = (value: unknown): boolean =>
  isObject(value) && ('prompt_hash' in value || 'output_hash' in value);

function isWellEncoded(value: unknown): value is ProviderReceipt {
  if (!isObject(value) || !Object.values(value).every((field) => typeof field === 'string')) {
    return false;
  }
  const { receipt_id, model_id, prompt_hash, output_hash, weight_hash, issued_at, nonce } = value;
  return (
    Boolean(receipt_id && model_id) &&
    [prompt_hash, output_hash, weight_hash ?? output_hash].every(isSha256Hex) &&
    parseTimestamp(issued_at) !== undefined &&
    /:\d\dZ$/.test(String(issued_at)) &&
    fromBase64Url(String(nonce))?.length === 16
  );
}

/** Resolves exactly one status, in the specification's order of precedence. */
export async function verifyProviderReceipt(
  receipt: unknown,
  keySet: KeySet,
  { prompt, output }: ReceiptContent = {},
): Promise<ProviderReceiptResult> {
  const key_id = stringAt(receipt, 'key_id') ?? null;
  const issued_at = stringAt(receipt, 'issued_at') ?? null;
  const result = (status: ProviderReceiptResult['status']): ProviderReceiptResult => ({
    status,
    key_id,
    issued_at,
  });

  const key = keySet.keys.find((candidate) => candidate.key_id === key_id);
  if (!key) return result('unknown_key');
  if (isRevokedAt(key, parseTimestamp(issued_at) ?? NaN)) return result('revoked');
  if (!isWellEncoded(receipt)) return result('tampered');

  const signature = fromBase64(stringAt(receipt, 'signature') ?? '');
  const publicKey = decodePublicKey(key.public_key);
  const holds =
    signature &&
    publicKey &&
    (await verify(signature, canonicalize(omit(receipt, 'signature')), publicKey)) &&
    (prompt === undefined || hashOf(prompt) === receipt.prompt_hash) &&
    (output === undefined || hashOf(output) === receipt.output_hash);
  return result(holds ? 'valid' : 'tampered');
}

export function splitModelId(modelId: string): { namespace: string; model: string } {
  const slash = modelId.indexOf('/');
  return { namespace: modelId.slice(0, Math.max(0, slash)), model: modelId.slice(slash + 1) };
}

/** The configured provider whose keys decide on `receipt`. */
export function issuerOf(receipt: unknown, providers: Providers): [name: string, keys: KeySet] {
  const { namespace } = splitModelId(stringAt(receipt, 'model_id') ?? '');
  return keySetFor(providers, namespace, stringAt(receipt, 'key_id')) ?? [namespace, { keys: [] }];
}

export interface ReceiptRequest extends Required<ReceiptContent> {
  modelId: string;
  keyId: string;
  receiptId?: string;
  issuedAt?: Date;
  weightHash?: string;
}

export function createProviderReceipt(request: ReceiptRequest, seed: Uint8Array): ProviderReceipt {
  const unsigned = {
    receipt_id: request.receiptId ?? crypto.randomUUID(),
    model_id: request.modelId,
    prompt_hash: hashOf(request.prompt),
    output_hash: hashOf(request.output),
    issued_at: timestampOf(request.issuedAt ?? new Date()),
    nonce: toBase64Url(randomBytes(16)),
    ...(request.weightHash === undefined ? {} : { weight_hash: request.weightHash }),
    key_id: request.keyId,
  };
  return { ...unsigned, signature: toBase64(sign(canonicalize(unsigned), seed)) };
}
