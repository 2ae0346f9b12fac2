import { aicpmValid } from '../../checks/aicpm-valid.js';
import { ledgerValid } from '../../checks/ledger-valid.js';
import { providerReceiptsValid } from '../../checks/provider-receipts-valid.js';
import { skillChainValid } from '../../checks/skill-chain-valid.js';
import { startsWith } from '../../core/bytes.js';
import { InputError } from '../../core/errors.js';
import { isMeantAsJson, listAt, parseJson, valueAt } from '../../core/json.js';
import { enforceLimit, SIZE_LIMITS } from '../../core/limits.js';
import { quote } from '../../core/words.js';
import { describeAicpm } from '../../evidence/aicpm/result.js';
import {
  looksLikeProviderReceipt,
  verifyProviderReceipt,
  verifyUnderProviders,
  type ReceiptContent,
} from '../../evidence/provider-receipt/receipt.js';
import { looksLikeSkillChain, verifySkillChain } from '../../evidence/skill-chain/chain.js';
import { looseText } from '../../manifest/claims.js';
import type { Trust } from './trust.js';

export interface EvidenceReport {
  holds: boolean;
  /** In the shape that the format's specification gives. */
  result: object;
  lines: string[];
}

async function ofBundle(bytes: Uint8Array, { publisherKeys }: Trust): Promise<EvidenceReport> {
  const result = await (
    await import('../../evidence/ledger/bundle.js')
  ).verifyBundle(bytes, publisherKeys);
  if (result.unread === 'not_a_bundle') throw new InputError(result.checks[0]?.message ?? '');
  const lines = [
    `Attested AI evidence bundle: ${result.verdict}`,
    ...(result.subject_name === undefined ? [] : [`  it names ${quote(result.subject_name)}`]),
    ...result.checks.map(({ status, name, message }) => `  ${status}  ${name}: ${message}`),
    ...result.caveats.map((caveat) => `  warn  ${caveat}`),
    ...result.signers.map(
      (signer) =>
        `  signed by ${signer}${publisherKeys ? '' : ', which was compared with no list (--keys)'}`,
    ),
    ledgerValid.proves,
  ];
  return { holds: result.verdict !== 'FAIL', result, lines };
}

async function ofReceipt(
  receipt: unknown,
  { keySet, providers = new Map() }: Trust,
  content: ReceiptContent,
): Promise<EvidenceReport> {
  const result = keySet
    ? await verifyProviderReceipt(receipt, keySet, content)
    : (await verifyUnderProviders(receipt, providers, content)).result;
  const lines = [
    `Provider receipt: ${result.status}${result.reason ? ` (${result.reason})` : ''}`,
    ...(result.caveats ?? []).map((caveat) => `  warn  ${caveat}`),
    `  key ${quote(result.key_id ?? '')}, issued at ${quote(result.issued_at ?? '')}`,
    ...(result.status === 'valid' ? (['prompt', 'output'] as const) : []).map((part) =>
      content[part] === undefined
        ? `  no ${part} was compared (--${part})`
        : `  the ${part} matches`,
    ),
    result.status === 'unknown_key'
      ? 'Get the key set from the provider itself, and pass it with --keys.'
      : providerReceiptsValid.proves,
  ];
  return { holds: result.status === 'valid', result, lines };
}

function ofChain(chain: unknown): EvidenceReport {
  const result = verifySkillChain(chain);
  const lines = [
    `APAI provenance chain: ${result.chainIntegrity}`,
    ...result.stepsVerified.map((marker) => `  pass  ${marker}`),
    ...result.warnings.map((warning) => `  warn  ${warning}`),
    skillChainValid.proves,
  ];
  return { holds: result.chainIntegrity === 'verified', result, lines };
}

async function ofPage(
  bytes: Uint8Array,
  { providers, keySet }: Trust,
): Promise<EvidenceReport | undefined> {
  const { verifyAicpm } = await import('../../evidence/aicpm/verify.js');
  const found = await verifyAicpm(bytes, keySet ?? providers);
  if (!found) return undefined;
  const lines = [
    `AICPM page: ${describeAicpm(found)}`,
    ...(found.chunks.some((chunk) => chunk.key_pinned === false)
      ? [
          "  warn  anyone can sign with a key that only the page names: get the provider's own for --keys",
        ]
      : []),
    ...found.chunks.map(({ state, id, reason, key_pinned }) => {
      const remark =
        reason ??
        (key_pinned ? 'under a pinned key' : 'under a key that only the page vouches for');
      return `  ${state}  ${quote(id)}: ${remark}`;
    }),
    aicpmValid.proves,
  ];
  const holds = found.chunks.length > 0 && found.invalid_chunks + found.unverifiable_chunks === 0;
  return { holds, result: { ...found, passages: undefined }, lines };
}

const ZIP_MAGIC = [0x50, 0x4b];

/** Recognises the format by content. Throws an `InputError` if it is none of the four, or cannot be read. */
export async function examineEvidence(
  bytes: Uint8Array,
  trust: Trust,
  content: ReceiptContent,
): Promise<EvidenceReport> {
  const isZip = startsWith(bytes, ZIP_MAGIC);
  const isJson = !isZip && isMeantAsJson(looseText(bytes.subarray(0, 65_536)));
  if (isJson) enforceLimit('the file', bytes.length, SIZE_LIMITS.evidence);
  const json = isJson ? parseJson(bytes) : undefined;
  // The request bodies of the specifications' HTTP routes are taken too.
  const [receipt, chain] = [valueAt(json, 'receipt') ?? json, valueAt(json, 'chain') ?? json];

  if (looksLikeProviderReceipt(receipt)) return ofReceipt(receipt, trust, content);
  if (content.prompt ?? content.output)
    throw new InputError('this is not a provider receipt', 'Leave out --prompt and --output.');
  if (isZip) return ofBundle(bytes, trust);
  if (looksLikeSkillChain(chain) || listAt(chain, 'steps').length > 0) return ofChain(chain);
  const page = isJson ? undefined : await ofPage(bytes, trust);
  if (page) return page;
  throw new InputError(
    'this is not an AICPM page, a provider receipt, an APAI provenance chain or an evidence bundle',
    'For a manifest, use `ai-audit verify`. For a ledger, export it with `ai-audit bundle` first.',
  );
}
