import { canonicalHash } from '../../core/canonical.js';
import { InputError } from '../../core/errors.js';
import { isSha256Hex } from '../../core/hash.js';
import { isObject, stringAt, valueAt } from '../../core/json.js';
import { parseTimestamp } from '../../core/time.js';
import { quote } from '../../core/words.js';

const CHAIN_SCHEMA = 'apai.provenance.v0.1';
const NO_TRUST_ROOT = 'stub-v0.1-no-trust-root';
const STEP_TYPES = ['publish', 'retrieval', 'install'] as const;
const MAX_STEPS = 16;

export interface ChainStep {
  step_type: (typeof STEP_TYPES)[number];
  actor: { id: string; kind: string; key_id?: string };
  timestamp: string;
  payload_sha256: string;
  prev_hash: string;
  signature: string;
  payload?: unknown;
}

export interface SkillChain {
  schema: string;
  chain_id: string;
  package: string;
  package_version?: string;
  package_sha256?: string;
  trustRoot: string;
  steps: ChainStep[];
}

export interface SkillChainResult {
  schema: 'apai.provenance-verify.v0.1';
  chainIntegrity: 'verified' | 'broken' | 'missing';
  /** Version 0.1 has placeholder signatures only, so no identity is ever verified. */
  signatures: typeof NO_TRUST_ROOT;
  trustRoot: typeof NO_TRUST_ROOT;
  stepsPresent: string[];
  stepsVerified: string[];
  warnings: string[];
}

export const looksLikeSkillChain = (value: unknown): boolean =>
  stringAt(value, 'schema')?.startsWith('apai.provenance.') ?? false;

const linkAfter = (step: ChainStep | undefined): string =>
  step
    ? canonicalHash({ payload_sha256: step.payload_sha256, signature: step.signature })
    : 'GENESIS';

function stepMalformation(step: unknown): string | undefined {
  if (!isObject(step)) return 'is not an object';
  if (!STEP_TYPES.some((type) => type === step.step_type)) return 'has no known step_type';
  if (!stringAt(step, 'actor', 'id')) return 'has no actor';
  if (parseTimestamp(step.timestamp) === undefined) return 'has no valid timestamp';
  const absent = ['payload_sha256', 'prev_hash', 'signature'].find((key) => !stringAt(step, key));
  return absent && `has no ${absent}`;
}

function malformation(chain: unknown): string | undefined {
  if (!isObject(chain)) return 'no chain was given';
  if (chain.schema !== CHAIN_SCHEMA) return `schema is not ${CHAIN_SCHEMA}`;
  const absent = ['chain_id', 'package'].find((key) => !stringAt(chain, key));
  if (absent) return `the chain has no ${absent}`;
  if (chain.package_sha256 !== undefined && !isSha256Hex(chain.package_sha256)) {
    return 'package_sha256 is not a SHA-256 hash';
  }
  if (!Array.isArray(chain.steps) || chain.steps.length === 0) return 'the chain has no steps';
  if (chain.steps.length > MAX_STEPS) return `the chain is past the limit of ${MAX_STEPS} steps`;
  for (const [index, step] of chain.steps.entries()) {
    const problem = stepMalformation(step);
    if (problem) return `step ${index} ${problem}`;
  }
  return undefined;
}

/** Publish, then retrieval, then any number of installs. A partial chain leaves some out. */
function mayFollow(step: ChainStep, previous: ChainStep | undefined): boolean {
  if (!previous || step.step_type === 'install') return true;
  return STEP_TYPES.indexOf(step.step_type) > STEP_TYPES.indexOf(previous.step_type);
}

export function verifySkillChain(value: unknown): SkillChainResult {
  const result: SkillChainResult = {
    schema: 'apai.provenance-verify.v0.1',
    chainIntegrity: 'missing',
    signatures: NO_TRUST_ROOT,
    trustRoot: NO_TRUST_ROOT,
    stepsPresent: [],
    stepsVerified: [],
    warnings: [],
  };
  const problem = malformation(value);
  if (problem) return { ...result, warnings: [problem] };

  const { steps, trustRoot } = value as SkillChain;
  const installIds = new Set<string>();
  let [linked, ordered] = [true, true];
  for (const [index, step] of steps.entries()) {
    const type = step.step_type;
    const warn = (text: string): number => result.warnings.push(`step ${index} (${type}): ${text}`);
    const mismatch = (field: 'prev_hash' | 'payload_sha256', expected: string): boolean => {
      if (step[field] === expected) return false;
      linked = false;
      warn(`${field} mismatch. expected ${expected}, got ${quote(step[field])}`);
      return true;
    };

    result.stepsPresent.push(type);
    if (!mayFollow(step, steps[index - 1])) {
      ordered = false;
      warn('out of order: a chain runs publish, retrieval, then installs');
    }
    const installId = stringAt(step.payload, 'install_id');
    if (installId && installIds.has(installId)) warn('repeats the install_id of an earlier step');
    if (installId) installIds.add(installId);

    // As in the specification's example, a step that is not linked in earns no marker at all.
    if (mismatch('prev_hash', linkAfter(steps[index - 1]))) continue;
    result.stepsVerified.push(`${type}:chain-link`);
    if (step.payload === undefined) warn('no payload, so payload_sha256 was not checked');
    else if (!mismatch('payload_sha256', canonicalHash(step.payload))) {
      result.stepsVerified.push(`${type}:payload-hash`);
    }
  }
  if (steps[0]?.step_type !== 'publish') result.warnings.push('partial chain: no publish step');
  if (trustRoot !== NO_TRUST_ROOT)
    result.warnings.push('trustRoot is ignored: version 0.1 has none');
  return { ...result, chainIntegrity: integrityOf(linked, ordered) };
}

/** The specification keeps `broken` for a hash that differs, and calls the malformed `missing`. */
function integrityOf(linked: boolean, ordered: boolean): SkillChainResult['chainIntegrity'] {
  if (!linked) return 'broken';
  return ordered ? 'verified' : 'missing';
}

export type StepDraft = Required<Pick<ChainStep, 'step_type' | 'actor' | 'timestamp' | 'payload'>>;

function linkedAfter(previous: ChainStep | undefined, draft: StepDraft): ChainStep {
  if (valueAt(draft, 'payload') === undefined)
    throw new InputError(
      'a step has no payload',
      'Give it step_type, actor, timestamp and payload.',
    );
  return {
    ...draft,
    payload_sha256: canonicalHash(draft.payload),
    prev_hash: linkAfter(previous),
    signature: `stub-ed25519:${canonicalHash(draft)}`,
  };
}

function requireVerified(chain: SkillChain, subject: string): SkillChain {
  const { chainIntegrity, warnings } = verifySkillChain(chain);
  if (chainIntegrity === 'verified') return chain;
  throw new InputError(
    `${subject} does not verify: ${warnings.join('; ')}`,
    chainIntegrity === 'broken'
      ? 'Start from the chain exactly as it was issued.'
      : `A chain is publish, retrieval, then installs, ${MAX_STEPS} steps at most. Start a new one for more.`,
  );
}

/** Throws an `InputError` rather than give a chain that `verifySkillChain` would reject. */
export function createSkillChain(
  about: Pick<SkillChain, 'chain_id' | 'package' | 'package_version' | 'package_sha256'>,
  drafts: readonly StepDraft[],
): SkillChain {
  const steps: ChainStep[] = [];
  for (const draft of drafts) steps.push(linkedAfter(steps.at(-1), draft));
  const chain = { schema: CHAIN_SCHEMA, ...about, trustRoot: NO_TRUST_ROOT, steps };
  return requireVerified(chain, 'a chain of these steps');
}

/** A copy of `chain` with one more step, usually an install. Throws an `InputError` unless it verifies before and after. */
export function appendSkillChainStep(chain: SkillChain, draft: StepDraft): SkillChain {
  const { steps } = requireVerified(chain, 'the chain');
  const longer = { ...chain, steps: [...steps, linkedAfter(steps.at(-1), draft)] };
  return requireVerified(longer, 'the chain with this step');
}
