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
    waived?: {
        reason: string;
        until?: string;
    };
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
export declare const PAGE_MATCH = "page_match";
/** Nor is this: whether the manifest that is served is the one that its verify page was built for. */
export declare const SAME_MANIFEST = "manifest_unchanged";
/** Nor this: how a folder that a reader drops in compares with the site's own article of that id. */
export declare const SITE_RECORD = "site_record";
/** How a message ends that is about a file which its host says that it does not have. */
export declare const NOT_BEING_SERVED = "is not being served";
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
export declare function verdictOf(checks: readonly Pick<CheckResult, 'status'>[]): Verdict;
export declare const isGreen: (verdict: Verdict) => boolean;
export declare const blocks: ({ status }: Pick<CheckResult, "status">) => boolean;
export declare const findingsOf: (check: CheckResult) => Finding[];
/** Worst first. */
export declare const VERDICTS: readonly Verdict[];
export declare function reportOf({ articles, checks, notes, }: Partial<Pick<Report, 'articles' | 'checks' | 'notes'>>): Report;
export declare function extendReport(report: Report, added: Partial<Pick<Report, 'checks' | 'notes'>>): Report;
export declare const joinReports: (reports: readonly Report[]) => Report;
