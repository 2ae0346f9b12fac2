import { fromBase64Url } from '../../core/bytes.js';
import { canonicalHash } from '../../core/canonical.js';
import { decodePublicKey, verify } from '../../core/ed25519.js';
import { stringAt } from '../../core/json.js';
import { enforceLimit, SIZE_LIMITS } from '../../core/limits.js';
import { parseTimestamp } from '../../core/time.js';
import { quote } from '../../core/words.js';
import { parseHtml, textOf, type HtmlElement, type HtmlNode } from '../../pages/html.js';
import { isRevokedAt, pinnedFor, revokes, type KeySet, type Providers } from '../key-set.js';
import {
  CHUNK_ATTRIBUTE,
  chunkHashOf,
  chunkMalformation,
  codePointLength,
  signedBytesOf,
  type AicpmChunk,
} from './chunk.js';
import { chunkElementsOf, embeddedManifestOf, passagesOf, type Credit } from './page.js';
import { KEY_REVOKED, type AicpmResult, type ChunkResult, type Passage } from './result.js';

type Judged = ChunkResult & { credited?: [HtmlElement, Credit] };
type KeyLookup = (chunk: AicpmChunk) => { key?: Uint8Array; pinned: boolean; revoked?: boolean };

/** A key set with no provider's name on it speaks for any. */
type Pins = Providers | KeySet;

/** For a pinned provider only its pinned keys count, so a page cannot pass off its own under that name. */
function keyLookup(embedded: unknown[], pins: Pins): KeyLookup {
  const allPinned = 'get' in pins ? [...pins.values()].flatMap(({ keys }) => keys) : pins.keys;
  const inForce = new Set(
    allPinned.filter(({ status }) => status !== 'revoked').map((key) => key.public_key),
  );
  const withdrawn = allPinned.filter((key) => !inForce.has(key.public_key));
  const nameOf = (entry: unknown): string =>
    JSON.stringify([stringAt(entry, 'provider_id'), stringAt(entry, 'key_id')]);
  const offered = new Map<string, string>();
  for (const entry of embedded) {
    const key = stringAt(entry, 'public_key_b64u') ?? '';
    offered.set(nameOf(entry), (offered.get(nameOf(entry)) ?? key) === key ? key : '');
  }
  return (chunk) => {
    const time = parseTimestamp(chunk.timestamp) ?? Infinity;
    const keySet = 'get' in pins ? pinnedFor(pins, chunk.provider_id) : pins;
    if (keySet) {
      const pin = keySet.keys.find((key) => key.key_id === chunk.key_id);
      const key = pin && decodePublicKey(pin.public_key);
      return { key, pinned: true, revoked: pin && isRevokedAt(pin, time) };
    }
    const key = fromBase64Url(offered.get(nameOf(chunk)) ?? '');
    if (key?.length !== 32) return { pinned: false };
    return { key, pinned: false, revoked: revokes(withdrawn, key, time) };
  };
}

async function judge(
  id: string,
  entries: unknown[],
  elements: HtmlElement[],
  keyOf: KeyLookup,
): Promise<Judged> {
  const unverifiable = (reason: string): Judged => ({ id, state: 'unverifiable', reason });
  if (new Set(entries.map(canonicalHash)).size > 1) return unverifiable('two entries share its id');
  const malformation = chunkMalformation(entries[0]);
  if (malformation) return unverifiable(`its manifest entry is malformed: ${malformation}`);
  const chunk = entries[0] as AicpmChunk;
  const { key, pinned, revoked } = keyOf(chunk);
  if (!key && pinned) {
    return unverifiable(
      `key ${quote(chunk.key_id)} is not among the pinned keys of ${quote(chunk.provider_id)}`,
    );
  }
  if (!key) return unverifiable('there is no single key for its provider_id and key_id');
  const [first] = elements;
  if (!first) return unverifiable(`no element of the page carries its id in ${CHUNK_ATTRIBUTE}`);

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
  // An edit can be anything, so the signature speaks for no more text than it was made for.
  return intact
    ? { ...about, state: 'verified', credited: [intact, { origin: 'verified', left: Infinity }] }
    : { ...about, state: 'edited', credited: [first, { origin: 'edited', left: chunk.text_len }] };
}

/**
 * `undefined` for a page with no AICPM marking. Throws an `InputError` for a manifest that cannot
 * be read, or for several that disagree.
 */
export async function verifyAicpm(
  page: Uint8Array | string,
  providers: Pins = new Map(),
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
  const credits = new Map<HtmlNode, Credit>();
  for (const [id, sameId] of entries) {
    const { credited, ...chunk } = await judge(id, sameId, elements.get(id) ?? [], keyOf);
    if (credited) credits.set(...credited);
    chunks.push(chunk);
  }
  for (const id of elements.keys()) {
    if (!entries.has(id))
      chunks.push({ id, state: 'unverifiable', reason: 'no manifest lists it' });
  }
  return summarize(chunks, passagesOf(document, credits));
}

function summarize(chunks: ChunkResult[], passages: Passage[]): AicpmResult {
  const inState = (state: ChunkResult['state']): number =>
    chunks.filter((chunk) => chunk.state === state).length;
  const lengths = { verified: 0, edited: 0, unverified: 0, human: 0 };
  for (const { origin, text } of passages) lengths[origin] += codePointLength(text);
  const total = lengths.verified + lengths.edited + lengths.unverified + lengths.human;
  return {
    verified_chunks: inState('verified'),
    edited_chunks: inState('edited'),
    invalid_chunks: inState('invalid'),
    unverifiable_chunks: inState('unverifiable'),
    verified_share: total ? lengths.verified / total : 0,
    edited_share: total ? lengths.edited / total : 0,
    unverified_share: total ? lengths.unverified / total : 0,
    human_share: total ? lengths.human / total : 1,
    chunks,
    passages,
  };
}
