import { fromBase64Url } from '../../core/bytes.js';
import { canonicalHash } from '../../core/canonical.js';
import { decodePublicKey, verify } from '../../core/ed25519.js';
import { stringAt } from '../../core/json.js';
import { enforceLimit, SIZE_LIMITS } from '../../core/limits.js';
import { parseTimestamp } from '../../core/time.js';
import { parseHtml, textOf, type HtmlElement, type HtmlNode } from '../html.js';
import { isRevokedAt, type Providers } from '../key-set.js';
import {
  chunkHashOf,
  codePointLength,
  isWellFormedChunk,
  signedBytesOf,
  type AicpmChunk,
} from './chunk.js';
import { chunkElementsOf, embeddedManifestOf, passagesOf } from './page.js';
import {
  KEY_REVOKED,
  type AicpmResult,
  type ChunkResult,
  type Origin,
  type Passage,
} from './result.js';

type Judged = ChunkResult & { element?: HtmlElement };
type KeyLookup = (chunk: AicpmChunk) => { key?: Uint8Array; pinned: boolean; revoked?: boolean };

/** A pinned key wins, so a page cannot pass off its own key under a pinned name. */
function keyLookup(embedded: unknown[], providers: Pick<Providers, 'get'>): KeyLookup {
  const nameOf = (entry: unknown): string =>
    JSON.stringify([stringAt(entry, 'provider_id'), stringAt(entry, 'key_id')]);
  const offered = new Map<string, string>();
  for (const entry of embedded) {
    const key = stringAt(entry, 'public_key_b64u') ?? '';
    offered.set(nameOf(entry), (offered.get(nameOf(entry)) ?? key) === key ? key : '');
  }
  return (chunk) => {
    const pin = providers.get(chunk.provider_id)?.keys.find((key) => key.key_id === chunk.key_id);
    if (pin) {
      const revoked = isRevokedAt(pin, parseTimestamp(chunk.timestamp) ?? Infinity);
      return { key: decodePublicKey(pin.public_key), pinned: true, revoked };
    }
    const key = fromBase64Url(offered.get(nameOf(chunk)) ?? '');
    return { key: key?.length === 32 ? key : undefined, pinned: false };
  };
}

async function judge(
  id: string,
  entries: unknown[],
  elements: HtmlElement[],
  keyOf: KeyLookup,
): Promise<Judged> {
  const [chunk] = entries;
  const unverifiable = (reason: string): Judged => ({ id, state: 'unverifiable', reason });
  if (new Set(entries.map(canonicalHash)).size > 1) return unverifiable('two entries share its id');
  if (!isWellFormedChunk(chunk)) return unverifiable('its manifest entry is malformed');
  const { key, pinned, revoked } = keyOf(chunk);
  if (!key) return unverifiable('there is no single key for its provider_id and key_id');
  if (elements.length === 0) return unverifiable('no element of the page carries its id');

  const about = {
    id,
    provider_id: chunk.provider_id,
    model_id: chunk.model_id,
    key_pinned: pinned,
  };
  if (revoked) return { ...about, state: 'invalid', reason: KEY_REVOKED };
  const signature = fromBase64Url(chunk.sig_b64u);
  if (!signature || !(await verify(signature, signedBytesOf(chunk), key))) {
    return { ...about, state: 'invalid', reason: 'its signature does not verify' };
  }
  // One element is credited, however many repeat the id.
  const intact = elements.find((element) => chunkHashOf(textOf(element)) === chunk.chunk_hash_b64u);
  return { ...about, state: intact ? 'verified' : 'edited', element: intact ?? elements[0] };
}

/**
 * `undefined` for a page with no AICPM marking. Throws an `InputError` for a manifest that cannot
 * be read, or for several that disagree.
 */
export async function verifyAicpm(
  page: Uint8Array | string,
  providers: Pick<Providers, 'get'> = new Map(),
): Promise<AicpmResult | undefined> {
  enforceLimit('the page', page.length, SIZE_LIMITS.aicpmPage);
  const document = parseHtml(page);
  const manifest = embeddedManifestOf(document);
  const elements = chunkElementsOf(document);
  if (!manifest && elements.size === 0) return undefined;

  const entries = new Map<string, unknown[]>();
  for (const [index, entry] of (manifest?.chunks ?? []).entries()) {
    const id = stringAt(entry, 'id') ?? `chunks[${index}]`;
    const sameId = entries.get(id) ?? [];
    sameId.push(entry);
    entries.set(id, sameId);
  }
  const keyOf = keyLookup(manifest?.providers ?? [], providers);
  const chunks: ChunkResult[] = [];
  const origins = new Map<HtmlNode, Origin>();
  for (const [id, sameId] of entries) {
    const { element, ...chunk } = await judge(id, sameId, elements.get(id) ?? [], keyOf);
    if (element) origins.set(element, chunk.state === 'verified' ? 'verified' : 'edited');
    chunks.push(chunk);
  }
  for (const id of elements.keys()) {
    if (!entries.has(id))
      chunks.push({ id, state: 'unverifiable', reason: 'no manifest lists it' });
  }
  return summarize(chunks, passagesOf(document, origins));
}

function summarize(chunks: ChunkResult[], passages: Passage[]): AicpmResult {
  const inState = (state: ChunkResult['state']): number =>
    chunks.filter((chunk) => chunk.state === state).length;
  const lengths = { verified: 0, edited: 0, human: 0 };
  for (const { origin, text } of passages) lengths[origin] += codePointLength(text);
  const total = lengths.verified + lengths.edited + lengths.human;
  return {
    verified_chunks: inState('verified'),
    edited_chunks: inState('edited'),
    invalid_chunks: inState('invalid'),
    unverifiable_chunks: inState('unverifiable'),
    verified_share: total ? lengths.verified / total : 0,
    edited_share: total ? lengths.edited / total : 0,
    human_share: total ? lengths.human / total : 1,
    chunks,
    passages,
  };
}
