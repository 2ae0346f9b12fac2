import { fromBase64, randomBytes, toBase64, toBase64Url, utf8 } from '../../core/bytes.js';
import { canonicalHash, canonicalize, omit } from '../../core/canonical.js';
import { decodePublicKey, sign, verify } from '../../core/ed25519.js';
import { unlessInvalid } from '../../core/errors.js';
import { sha256Hex } from '../../core/hash.js';
import { isObject, parseJson, stringAt, type JsonObject } from '../../core/json.js';
import { parseTimestamp, timestampOf } from '../../core/time.js';
import { quote } from '../../core/words.js';
import {
  isRevokedAt,
  pinnedFor,
  type KeySet,
  type ProviderKey,
  type Providers,
} from '../key-set.js';
import { splitModelId } from '../model-id.js';
import { encodingProblem } from './encoding.js';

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
  /** Only with `tampered`: what failed. */
  reason?: string;
  /** Only with `valid`, and never empty. */
  caveats?: string[];
}

/** What a third party was shown. Each part that is given is hashed anew. */
export interface ReceiptContent {
  prompt?: string | Uint8Array;
  output?: string | Uint8Array;
}

const CLOCK_SKEW_MS = 10 * 60_000;

const bytesOf = (content: string | Uint8Array): Uint8Array =>
  typeof content === 'string' ? utf8(content) : content;

const hashOf = (content: string | Uint8Array): string => sha256Hex(bytesOf(content));

/** prompt_hash is of the canonical request, and people keep theirs indented. */
const isPrompt = (prompt: string | Uint8Array, hash: unknown): boolean =>
  hashOf(prompt) === hash ||
  unlessInvalid(() => canonicalHash(parseJson(bytesOf(prompt)))) === hash;

export const looksLikeProviderReceipt = (value: unknown): boolean =>
  isObject(value) && ('prompt_hash' in value || 'output_hash' in value);

async function tampering(
  receipt: JsonObject,
  key: ProviderKey,
  { prompt, output }: ReceiptContent,
): Promise<string | undefined> {
  const misencoded = encodingProblem(receipt);
  if (misencoded) return misencoded;
  const signature = fromBase64(String(receipt.signature));
  const publicKey = decodePublicKey(key.public_key);
  const signed = canonicalize(omit(receipt, 'signature'));
  if (!signature || !publicKey || !(await verify(signature, signed, publicKey)))
    return 'its signature does not verify';
  const differences = [
    prompt !== undefined &&
      !isPrompt(prompt, receipt.prompt_hash) &&
      'the prompt is not the request of prompt_hash, as it is or as canonical JSON',
    output !== undefined &&
      hashOf(output) !== receipt.output_hash &&
      "the output is not that of output_hash, which is of the provider's whole response body, byte for byte",
  ].filter((difference) => difference !== false);
  return differences.length > 0
    ? `its signature holds, but ${differences.join(', and ')}`
    : undefined;
}

/** Resolves exactly one status, in the specification's order of precedence. */
export async function verifyProviderReceipt(
  receipt: unknown,
  keySet: KeySet,
  content: ReceiptContent = {},
): Promise<ProviderReceiptResult> {
  const key_id = stringAt(receipt, 'key_id') ?? null;
  const issued_at = stringAt(receipt, 'issued_at') ?? null;
  const result = (status: ProviderReceiptResult['status']): ProviderReceiptResult => ({
    status,
    key_id,
    issued_at,
  });

  const key = keySet.keys.find((candidate) => candidate.key_id === key_id);
  if (!key || !isObject(receipt)) return result('unknown_key');
  const issuedAt = parseTimestamp(issued_at) ?? NaN;
  if (isRevokedAt(key, issuedAt)) return result('revoked');
  const reason = await tampering(receipt, key, content);
  if (reason) return { ...result('tampered'), reason };
  return issuedAt > Date.now() + CLOCK_SKEW_MS
    ? { ...result('valid'), caveats: [`its issued_at, ${issued_at ?? ''}, is in the future`] }
    : result('valid');
}

/** Under the provider that is named like the model's namespace, else the first that has the key. */
export async function verifyUnderProviders(
  receipt: unknown,
  providers: Providers,
  content?: ReceiptContent,
): Promise<{ provider: string; result: ProviderReceiptResult }> {
  const { namespace } = splitModelId(stringAt(receipt, 'model_id') ?? '');
  const own = pinnedFor(providers, namespace);
  const hasKey = ({ keys }: KeySet): boolean =>
    keys.some(({ key_id }) => key_id === stringAt(receipt, 'key_id'));
  const [provider = namespace, keys = { keys: [] }] =
    [...providers].find(([, set]) => (own ? set === own : hasKey(set))) ?? [];
  const result = await verifyProviderReceipt(receipt, keys, content);
  if (own || result.status !== 'valid') return { provider, result };
  const caveat = `the key is that of ${quote(provider)}, and model_id names ${namespace ? `another provider, ${quote(namespace)}` : 'no provider'}`;
  return { provider, result: { ...result, caveats: [caveat, ...(result.caveats ?? [])] } };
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
