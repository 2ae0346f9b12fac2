import type { Account } from './account.js';

export type Status = 'pass' | 'warn' | 'skip' | 'fail' | 'error';
export type Verdict = 'PASS' | 'PASS_WITH_CAVEATS' | 'INCONCLUSIVE' | 'FAIL';

export interface Location {
  file: string;
  line?: number;
  column?: number;
  excerpt?: string;
}

export interface Finding {
  message: string;
  /** What to do about it. */
  hint?: string;
  location?: Location;
}

export interface CheckResult extends Finding {
  name: string;
  status: Status;
  /** Further findings of the same check, when there are several. */
  more?: Finding[];
  /** The waiver that made this failure a caveat. */
  waived?: { reason: string; until?: string };
  /** This caveat says only that something was left unchecked. */
  unchecked?: true;
  /** Which of the check's findings this is, where its status alone does not say. */
  fact?: string;
  /** It blocks only because the publication has it under `require`. */
  required?: true;
  /** Who signed the receipt, where the signature verifies. */
  signer?: WorkflowSigner;
}

/** Not among an article's own checks: it takes the page that a generator built. */
export const PAGE_MATCH = 'page_match';
/** Nor is this: whether the manifest that is served is the one that its verify page was built for. */
export const SAME_MANIFEST = 'manifest_unchanged';
/** Nor this: how a folder that a reader drops in compares with the site's own article of that id. */
export const SITE_RECORD = 'site_record';

/** How a message ends that is about a file which its host says that it does not have. */
export const NOT_BEING_SERVED = 'is not being served';

export interface WorkflowSigner {
  /** As `owner/name`. */
  repository: string;
  /** Its file. */
  workflow: string;
  ref: string;
  /** When the transparency log recorded it. */
  logged_at: string;
}

export interface ArticleReport {
  path: string;
  /** Null where the manifest cannot be read. */
  id: string | null;
  title?: string;
  verdict: Verdict;
  checks: CheckResult[];
  /** The manifest that the bot would write, for a version of a post that it has yet to record. */
  draft?: object;
  /** Only for an article that was checked by its address. */
  account?: Account;
}

export interface Report {
  verdict: Verdict;
  green: boolean;
  articles: ArticleReport[];
  /** Results about the run as a whole, such as its config or a refused push. */
  checks: CheckResult[];
  /** Facts that leave the verdict alone, such as a mirror in use or a commit made. */
  notes: string[];
}

export function verdictOf(checks: readonly Pick<CheckResult, 'status'>[]): Verdict {
  const has = (status: Status): boolean => checks.some((check) => check.status === status);
  if (has('fail')) return 'FAIL';
  if (has('error')) return 'INCONCLUSIVE';
  return has('warn') ? 'PASS_WITH_CAVEATS' : 'PASS';
}

export const isGreen = (verdict: Verdict): boolean =>
  verdict === 'PASS' || verdict === 'PASS_WITH_CAVEATS';

export const blocks = ({ status }: Pick<CheckResult, 'status'>): boolean =>
  status === 'fail' || status === 'error';

export const findingsOf = (check: CheckResult): Finding[] => [check, ...(check.more ?? [])];

/** Worst first. */
export const VERDICTS: readonly Verdict[] = ['FAIL', 'INCONCLUSIVE', 'PASS_WITH_CAVEATS', 'PASS'];

export function reportOf({
  articles = [],
  checks = [],
  notes = [],
}: Partial<Pick<Report, 'articles' | 'checks' | 'notes'>>): Report {
  const found = new Set([verdictOf(checks), ...articles.map((article) => article.verdict)]);
  const verdict = VERDICTS.find((candidate) => found.has(candidate)) ?? 'PASS';
  const sorted = articles.toSorted((a, b) => (a.path < b.path ? -1 : 1));
  return { verdict, green: isGreen(verdict), articles: sorted, checks, notes };
}

export function extendReport(
  report: Report,
  added: Partial<Pick<Report, 'checks' | 'notes'>>,
): Report {
  return reportOf({
    articles: report.articles,
    checks: [...report.checks, ...(added.checks ?? [])],
    notes: [...report.notes, ...(added.notes ?? [])],
  });
}

export const joinReports = (reports: readonly Report[]): Report =>
  reportOf({
    articles: reports.flatMap(({ articles }) => articles),
    checks: reports.flatMap(({ checks }) => checks),
    notes: reports.flatMap(({ notes }) => notes),
  });
