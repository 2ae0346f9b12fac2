import {
  DEFAULT_POLICY,
  type Editor,
  type Policy,
  type Waiver,
} from '../../checks/engine/policy.js';
import type { Home } from '../../checks/engine/ports.js';
import type { Declared } from '../../core/account.js';
import { isGreen, type CheckResult, type Verdict } from '../../core/results.js';
import type { KeySet, PublisherKey } from '../../evidence/key-set.js';
import type { Mirror } from '../../manifest/mirrors.js';

/** site.json: the rules that the browser judges by. */
export interface SiteSettings {
  builtAt: string;
  /** Absent if the site serves the articles itself. */
  articlesUrl?: string;
  esploraUrl: string;
  /** Where authors' accounts are, if not on github.com. */
  accountsUrl?: string;
  mirrors: Mirror[];
  categories: Policy['categories'];
  editor?: Editor;
  /** Whose workflow signs the receipts. */
  home?: Home;

  layout: Policy['layout'];
  require: Policy['require'];
  unasked: Policy['unasked'];
  agreements: [version: string, sha256: string][];
  providers: [name: string, keys: KeySet][];
  publisherKeys: PublisherKey[];
  waivers: Waiver[];
}

/** Whatever the content folder is called, a site serves it as `content/`. */
export const servedPathOf = (path: string, contentDir: string): string =>
  contentDir === '.' ? `content/${path}` : `content${path.slice(contentDir.length)}`;

export function rulesForSite({
  categories,
  editor,
  layout,
  require,
  unasked,
  agreements,
  providers,
  publisherKeys,
  waivers,
}: Policy) {
  return {
    categories,
    editor,
    layout,
    require,
    unasked,
    agreements: [...agreements],
    providers: [...providers],
    publisherKeys: [...publisherKeys],
    waivers: [...waivers],
  };
}

export function policyOfSite({
  editor,
  categories,
  layout,
  require,
  unasked,
  agreements,
  providers,
  publisherKeys,
  waivers,
}: SiteSettings): Policy {
  return {
    ...DEFAULT_POLICY,
    editor,
    categories,
    layout,
    require,
    unasked,
    agreements: new Map(agreements),
    providers: new Map(providers),
    publisherKeys,
    waivers,
  };
}

/** What the build knew of one article. It is embedded in that article's page. */
export interface BuildRecord {
  id: string;
  /** From the root of wherever the articles are served. */
  path: string;
  /** The manifest hash, and the hash of the manifest with its receipt. Absent if it was invalid. */
  manifestHash?: string;
  receiptedHash?: string;
  verifiedAt?: string;
  /** Of the statement that ties the receipt to the manifest. */
  statementHash?: string;
  /** That statement had a Sigstore signature. */
  isSigned?: true;
  /** Of a post that the bot keeps, whose stored record may be behind it. */
  textHash?: string;
  ledgerRuns: number;
  /** Their paths and those of their signatures, since a web server does not list its folders. */
  statements: string[];
  /** What the post says of itself, which would take a browser a parser to read. */
  declared?: Declared;
  /** The bot keeps its manifest. Only this site has that and the post side by side. */
  keptByBot?: true;
  /** The built pages that show it, from the root of the readers' site. */
  pages?: string[];
  /** The entries that the site has no copy of. */
  withheld?: string[];
  /** The one that its receipt names. */
  repository?: string;
  checks: CheckResult[];
}

/** What the index shows of an article. */
export interface IndexEntry {
  /** Absent if the article has no page of its own. */
  id?: string;
  path: string;
  title: string;
  category: string;
  author: string;
  language?: string;
  verdict: Verdict;
  /** From its account: whether a receipt is tied to it, and whether that confirms `author`. */
  receipted: boolean;
  confirmed: boolean;
}

/** A row of articles.json. It holds all that a dropped folder is compared with, so that takes no network. */
export interface IndexRow
  extends IndexEntry, Pick<BuildRecord, 'manifestHash' | 'textHash' | 'keptByBot' | 'withheld'> {
  use?: Declared['use'];
  /** The start of the hash of the manifest with its receipt, if that is tied to it. */
  receiptMark?: string;
}

/** Half a hash will do: the author does not choose the receipt, and so cannot prepare a twin. */
const MARK_DIGITS = 32;

export const indexRowOf = ({
  entry,
  record,
}: {
  entry: IndexEntry;
  record?: BuildRecord;
}): IndexRow => ({
  ...entry,
  manifestHash: record?.manifestHash,
  receiptMark: entry.receipted ? record?.receiptedHash?.slice(0, MARK_DIGITS) : undefined,
  textHash: record?.textHash,
  use: record?.declared?.use,
  keptByBot: record?.keptByBot,
  withheld: record?.withheld,
});

/** The verdict, unless it would call verified what the publication has not accepted. */
export type Standing = Verdict | 'UNCONFIRMED';

export const standingOf = (verdict: Verdict, receipted: boolean): Standing =>
  isGreen(verdict) && !receipted ? 'UNCONFIRMED' : verdict;

export const STANDING_LABELS: Record<Standing, string> = {
  PASS: 'Verified',
  PASS_WITH_CAVEATS: 'Verified, with caveats',
  UNCONFIRMED: 'Not confirmed',
  INCONCLUSIVE: 'Could not be checked',
  FAIL: 'Does not verify',
};
