import { memoize, once } from '../../core/async.js';
import type { FieldPath, TextPosition } from '../../core/errors.js';
import { fieldLocator } from '../../core/json-diagnosis.js';
import { joinPath, pathIn } from '../../core/paths.js';
import {
  blocks,
  verdictOf,
  type ArticleReport,
  type CheckResult,
  type Finding,
  type Status,
} from '../../core/results.js';
import { MANIFEST_NAME } from '../../manifest/layout.js';
import type { ManifestDocument } from '../../manifest/parse.js';
import { readValidManifest } from '../schema-valid.js';
import type { Check } from './declaration.js';
import { keepingShownBy } from './keeping.js';
import { CHECK_NAMES, CHECKS } from './order.js';
import { attempt, type Outcome, type Problem } from './outcome.js';
import type { Circumstances, Subject } from './subject.js';
import { underWaiver } from './waivers.js';

export interface VerifiedArticle {
  report: ArticleReport;
  /** Absent if `schema_valid` did not pass. */
  document?: ManifestDocument;
  /** What each check found, before `require` and waivers. */
  statusOf: Subject['statusOf'];
}

export interface VerifyOptions {
  manifestName?: string;
  /** Stand-ins for the checks that a front cannot run as they are. */
  replacing?: Partial<Record<string, Check>>;
}

function underRequirement(name: string, outcome: Outcome): Outcome {
  const { status, because, message } = outcome;
  if (because === 'moot' || (status !== 'warn' && status !== 'skip')) return outcome;
  return {
    ...outcome,
    status: because === 'unchecked' ? 'error' : 'fail',
    waivable: true,
    required: true,
    message: `${message}, and this publication requires ${name} to pass`,
    hint:
      outcome.hint ??
      `The reference entry for ${name} in ai-audit's docs/checks.md says what it needs.`,
  };
}

/** `require` asks for an anchor, a ledger or a signature that the bot has yet to add. That must not hold the bot back. */
export const awaitsBot = (
  { name, status }: CheckResult,
  { statusOf }: Pick<VerifiedArticle, 'statusOf'>,
): boolean =>
  status === 'error' &&
  ['anchor_valid', 'ledger_valid', 'attestation_valid'].includes(name) &&
  statusOf(name) !== 'error';

function resultOf(
  name: string,
  outcome: Outcome,
  locate: (problem: Problem) => Finding,
): CheckResult {
  const { status, message, more, waived, signer, because, fact, required } = outcome;
  if (status === 'skip') return { name, status, message };
  if (status === 'pass' && !more && !signer)
    return { name, status, message, ...(fact && { fact }) };
  return {
    name,
    status,
    ...locate(outcome),
    ...(more && { more: more.map(locate) }),
    ...(waived && { waived }),
    ...(signer && { signer }),
    ...(fact && { fact }),
    ...(required && { required }),
    ...(status === 'warn' && because === 'unchecked' && { unchecked: true }),
  };
}

/** A report of only the given results, for an article that cannot be put through the rest. */
export function partialReport(
  path: string,
  results: CheckResult[],
  whySkipped: string,
): ArticleReport {
  const checks = CHECK_NAMES.map(
    (name): CheckResult =>
      results.find((result) => result.name === name) ?? {
        name,
        status: 'skip',
        message: whySkipped,
      },
  );
  return { path, id: null, verdict: verdictOf(checks), checks };
}

/** Runs every check on one article. It never throws: whatever goes wrong becomes a result. */
export async function verifyArticle(
  circumstances: Circumstances,
  { manifestName = MANIFEST_NAME, replacing = {} }: VerifyOptions = {},
): Promise<VerifiedArticle> {
  const { path, files, policy } = circumstances;
  const { outcome, document, text } = await readValidManifest(circumstances, manifestName);

  const locator = once(() => fieldLocator(text ?? '{}'));
  const positionOf = (field?: FieldPath): TextPosition | undefined => field && locator()(field);
  const locate = ({ message, hint, field, position, file }: Problem): Finding => {
    const elsewhere = circumstances.keeping?.shownAt?.(file ?? manifestName);
    if (elsewhere !== undefined)
      return { message, hint, location: { file: elsewhere, ...position } };
    const location = file
      ? { file: pathIn(path, file) }
      : { file: joinPath(path, manifestName), ...(position ?? positionOf(field)) };
    return { message, hint, location };
  };

  const checks = [resultOf('schema_valid', outcome, locate)];
  const statuses = new Map<string, Status>([['schema_valid', outcome.status]]);
  const statusOf = (name: string): Status | undefined => statuses.get(name);
  if (!document)
    return { report: partialReport(path, checks, 'schema_valid did not pass'), statusOf };

  const entries =
    manifestName === MANIFEST_NAME
      ? files.entries
      : new Map([...files.entries].filter(([name]) => name !== manifestName));
  const subject: Subject = {
    ...circumstances,
    // Several checks ask for the same digests. Nothing is kept beyond this one article.
    files: {
      entries,
      digest: memoize((file) => files.digest(file)),
      scan: (...args) => files.scan(...args),
    },
    manifest: document.manifest,
    statusOf,
  };
  const { standIns, isDraft } =
    circumstances.keeping ?? (await keepingShownBy(document.manifest, files));
  for (const { name, run } of CHECKS) {
    const started = attempt(() => (standIns[name] ?? replacing[name] ?? run)(subject));
    // Most checks answer at once, and to wait on them would cost more than they do.
    const found = 'status' in started ? started : await started;
    statuses.set(name, found.status);
    const judged = policy.require.includes(name) ? underRequirement(name, found) : found;
    checks.push(
      resultOf(name, blocks(judged) ? await underWaiver([name], judged, subject) : judged, locate),
    );
  }
  const { id, title } = document.manifest.article;
  const report = { path, id, title, verdict: verdictOf(checks), checks };
  return { report: isDraft ? { ...report, draft: document.manifest } : report, document, statusOf };
}
