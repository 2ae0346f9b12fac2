import { privateKeyToAccount } from 'viem/accounts';
import { json, keyOf, sha256, statementPath, walletText, lfsPointer } from '../harness/articles.js';
import { blockHash, mineHeader, proofInBlock } from '../harness/bitcoin.js';
import { chainOf, receiptFor } from '../harness/evidence.js';
import { DOWN, type Scene } from '../harness/reader.js';
import {
  adding,
  anchored,
  attested,
  blog,
  EXTRACT,
  extractBy,
  journal,
  labelled,
  ledgered,
  pendingProof,
  POST,
  PROOF,
  providers,
  requiring,
  REVOKED,
  signaturePathOf,
  TEXT,
  withAsset,
  withLog,
  withOwnRecipe,
  withPassages,
} from './sentence-scenes.js';

// Every result that a reader can get, when what it looks at is sound, wrong, absent or out of reach.

export const [GREEN, YELLOW, UNCONFIRMED, OPEN, RED] = [
  'Verified',
  'Verified, with caveats',
  'Not confirmed',
  'Could not be checked',
  'Does not verify',
];

export interface Also {
  /** The other checks that fail too. No further one may. */
  fails?: string[];
  /** Elsewhere on the page. */
  says?: RegExp;
  never?: RegExp;
}

export type Row = [
  what: string,
  scene: () => Scene | Promise<Scene>,
  standing: string,
  /** The check's own sentence. `null` where the page does not list the check. */
  sentence: RegExp | null,
  also?: Also,
];

/** A string says why there can be no such case. */
type Cell = [Row, ...Row[]] | string;

const UNCHECKED = /: this could not be checked\.$/;
const ACCUSES = /Do not rely/;
const NO_ACCUSATION = { says: /does not show that what it says is false/, never: ACCUSES };
const NAMES_NOBODY =
  /answers for it\.|submitted by @|Reviewed by|verifier checked it|Receipt given/;
const IN_THE_MANIFEST = 'It reads only the manifest, and without that no check runs.';
const AT_THE_BUILD = 'The build has the whole publication at hand.';

const pictured = () => journal({ assets: { 'a.png': 'pixels', 'b.png': 'more pixels' } });
const unsigned = () => journal({ tamper: (m) => delete m.signature });
const wallet = privateKeyToAccount(`0x${sha256('owner')}`);

async function withWallet(name: string = wallet.address, receipt = {}) {
  const { manifest } = journal({ edit: (m) => (m.author.wallet = name) });
  const wallet_sig = await wallet.signMessage({ message: walletText(manifest) });
  return journal({ receipt, edit: (m) => Object.assign(m.author, { wallet: name, wallet_sig }) });
}
const OTHER_WALLET = `0x${'1'.repeat(40)}`;
const WALLET_PASSED = { checks_passed: ['github_oauth_match', 'wallet_sig_valid'] };

const withReceipt = (receipt: unknown = receiptFor(TEXT), config: object = providers()) => ({
  ...withAsset('a.receipt.json', receipt, { 'response.txt': TEXT }),
  config,
});

const beside = (scene, other) => ({ ...scene, files: { ...scene.files, ...other.files } });
const twin = (receipt?: false) =>
  journal({
    name: 'finance/b',
    page: 'Other',
    receipt,
    edit: (m) => (m.article.id = journal().manifest.article.id),
  });
const copied = (receipt?: false) => journal({ name: 'finance/b', author: 'author-b', receipt });

const waiving = (check: string, scene) => ({
  ...scene,
  config: {
    ...scene.config,
    waivers: [{ article: scene.manifest.article.id, checks: [check], reason: 'We know.' }],
  },
});

const dropping = (copy, site: Scene = journal()) => ({ ...site, dropped: copy.own });
const foreign = () =>
  journal({
    name: 'finance/elsewhere',
    author: 'author-b',
    occasion: { pull_request: { number: 1, author: 'author-b', reviewed_by: ['editor'] } },
  });
const rewritten = () => journal({ page: 'Another text' });

const later = () => journal({ receipt: { verified_at: '2026-07-01T00:00:00Z' } });

const EDITED = `${POST}More.\n`;
/** A blog whose post has been edited since its record, and that post with its record, dropped on the site. */
const editedSinceRecord = (scene = blog()) =>
  dropping(adding(scene, { 'a.md': EDITED }), {
    ...scene,
    config: { ...blog().config, ...scene.config },
    files: { ...scene.files, 'content/posts/a.md': EDITED },
  });

/** The host has lost the signature. */
const withoutSignature = async (scene = blog()) => ({
  ...(await attested({}, scene)),
  served: { [signaturePathOf(scene)]: null },
});
/** The statement of the same receipt, with another submitter. */
const forgedStatement = () => {
  const { own, manifest } = blog({ occasion: { pull_request: { number: 1, author: 'mallory' } } });
  return { [statementPath(manifest)]: own[statementPath(manifest)] };
};
const SIGNED_AT_BUILD = /had a signature\. What is served now lacks it/;

export const TABLE: Record<string, Record<'passed' | 'wrong' | 'absent' | 'unreachable', Cell>> = {
  schema_valid: {
    passed: [['a manifest', journal, GREEN, /fits its schema/]],
    wrong: [
      ['an unknown key', () => journal({ edit: (m) => (m.more = 1) }), RED, /breaks a rule/],
      ['no JSON', () => ({ ...journal(), served: { 'ai-audit.json': '{' } }), RED, /not in a form/],
      ['an odd login', () => journal({ author: 'a_b' }), YELLOW, /other checkers may refuse/],
      [
        "another publication's category",
        () => dropping(journal({ name: 'posts/wasps' })),
        RED,
        /category is not one that this site has/,
        {
          says: /does not show that what it says is false.*\nThis site has no article with this id[^]*byte for byte/,
          never: ACCUSES,
        },
      ],
      [
        'a category that the site does not have',
        () => journal({ name: 'posts/wasps' }),
        RED,
        /category is not one/,
        { says: /is false/, never: ACCUSES },
      ],
    ],
    absent: [
      [
        'a 404',
        () => ({ ...journal(), served: { 'ai-audit.json': null } }),
        RED,
        /is missing/,
        NO_ACCUSATION,
      ],
    ],
    unreachable: [
      ['an outage', () => ({ ...journal(), served: { 'ai-audit.json': DOWN } }), OPEN, UNCHECKED],
      [
        'the same, as the only check',
        () => ({ ...blog(), isElsewhere: true, served: { 'ai-audit.json': DOWN } }),
        OPEN,
        UNCHECKED,
        { says: /^1 check \(0 passed\)/m },
      ],
    ],
  },

  content_hash_match: {
    passed: [
      ["a journal's", journal, GREEN, /byte for byte/, { says: /key registered to that account/ }],
      ["a bot's", blog, GREEN, /byte for byte/, { says: /that the publication recorded/ }],
    ],
    wrong: [
      [
        'other text',
        () => ({ ...journal(), served: { 'index.html': 'Other' } }),
        RED,
        /is not the one/,
        { says: /signature is for other files[^]*receipt does not cover/, never: NAMES_NOBODY },
      ],
      [
        "other text in a bot's",
        () => ({ ...blog(), served: { 'a.md': `${POST}More` } }),
        RED,
        /is not the one/,
        { says: /the text that was found/, never: /sign(ed|ature)/i },
      ],
      [
        'a pointer',
        () => ({ ...journal(), served: { 'index.html': lfsPointer('a') } }),
        RED,
        /cannot be read as the text/,
        NO_ACCUSATION,
      ],
    ],
    absent: [
      [
        "a 404 for a bot's source",
        () => ({ ...blog(), served: { 'a.md': null } }),
        RED,
        /is missing/,
        { ...NO_ACCUSATION, never: /passage|Do not rely/ },
      ],
      [
        'a 404 for a page with a log',
        () => ({ ...withLog(), served: { 'index.html': null } }),
        RED,
        /is missing/,
        { never: /does not fit|Read the article|Do not rely/ },
      ],
      [
        "the host's own page in place of a source",
        () => ({ ...blog(), served: { 'a.md': '<!doctype html><title>Home</title>' } }),
        RED,
        /is missing/,
        NO_ACCUSATION,
      ],
      [
        'a source that is kept back',
        () => ({ ...blog(), withheld: ['a.md'] }),
        YELLOW,
        /does not publish the source/,
        { says: /answers for it\./ },
      ],
    ],
    unreachable: [
      ['an outage', () => ({ ...journal(), served: { 'index.html': DOWN } }), OPEN, UNCHECKED],
      [
        "a bot's source",
        () => ({ ...blog(), served: { 'a.md': DOWN } }),
        OPEN,
        UNCHECKED,
        {
          says: /not known whether that covers these files[^]*given for this very manifest/,
          never: /not established/,
        },
      ],
    ],
  },

  assets_hash_match: {
    passed: [
      ['pictures', pictured, GREEN, /Each image/],
      ['none', journal, GREEN, null],
    ],
    wrong: [
      [
        'another picture',
        () => ({ ...pictured(), served: { 'a.png': 'other' } }),
        RED,
        /is not the one/,
      ],
      [
        'one missing, and then one altered',
        () => ({ ...pictured(), served: { 'a.png': null, 'b.png': 'other' } }),
        RED,
        /is not the one/,
        { says: ACCUSES },
      ],
      [
        'a pointer',
        () => ({ ...pictured(), served: { 'a.png': lfsPointer('a') } }),
        RED,
        /cannot be read as one/,
      ],
    ],
    absent: [
      [
        'a 404',
        () => ({ ...pictured(), served: { 'a.png': null } }),
        RED,
        /is missing/,
        NO_ACCUSATION,
      ],
      [
        'one that is kept back',
        () => ({ ...pictured(), withheld: ['a.png'] }),
        YELLOW,
        /does not publish one/,
      ],
    ],
    unreachable: [
      ['an outage', () => ({ ...pictured(), served: { 'a.png': DOWN } }), OPEN, UNCHECKED],
    ],
  },

  skill_repo_public: {
    passed: [['a public one', journal, GREEN, /last checked, anyone could read/]],
    wrong: [
      [
        'no forge',
        () => journal({ skill: { repo_url: 'https://github.com/example' } }),
        RED,
        /address is not that of a repository/,
      ],
      [
        'a file that the blog lacks',
        () => blog({ receipt: false, page: POST.replace('true', '{model: m, recipe: a.txt}') }),
        RED,
        /could not be found/,
      ],
    ],
    absent: [
      [
        'gone before the build',
        () => ({ ...journal(), atBuild: { isPublic: false } }),
        RED,
        /private or gone/,
        NO_ACCUSATION,
      ],
      [
        'gone, and waived',
        () => waiving('skill_repo_public', { ...journal(), atBuild: { isPublic: false } }),
        YELLOW,
        /private or gone\. The publisher knows, and says: “We know\.”/,
      ],
      ['gone since the build', () => ({ ...journal(), now: { isPublic: false } }), YELLOW, null],
      [
        "the blog's own, made private and built again",
        () => ({ ...withOwnRecipe(), atBuild: { isPublic: false } }),
        YELLOW,
        /was not open to the public/,
        { says: /answers for it\./ },
      ],
      ['no recipe', blog, GREEN, null, { says: /No recipe was published/ }],
      [
        'no recipe, where one is required',
        () => requiring('skill_repo_public', blog()),
        RED,
        /^No recipe was published\. This publication requires/,
        NO_ACCUSATION,
      ],
    ],
    unreachable: [
      [
        'at the build, with a receipt',
        () => ({ ...journal(), atBuild: { isPublic: DOWN } }),
        GREEN,
        /last checked, anyone could read/,
      ],
      [
        'at the build, with none',
        () => ({ ...journal({ receipt: false }), atBuild: { isPublic: DOWN } }),
        UNCONFIRMED,
        UNCHECKED,
      ],
    ],
  },

  skill_commit_exists: {
    passed: [['on a branch', journal, GREEN, /was on a branch or tag/]],
    wrong: [
      [
        'the start of two',
        () => ({ ...journal(), atBuild: { commits: ['a', 'b'] } }),
        RED,
        /does not name one commit/,
      ],
    ],
    absent: [
      [
        'pushed away',
        () => ({ ...journal(), atBuild: { commits: [] } }),
        RED,
        /on no branch or tag/,
        NO_ACCUSATION,
      ],
      [
        'no recipe, where one is required',
        () => requiring('skill_commit_exists', blog()),
        RED,
        /^No recipe/,
      ],
    ],
    unreachable: [
      [
        'at the build, with no receipt',
        () => ({ ...journal({ receipt: false }), atBuild: { commits: DOWN } }),
        UNCONFIRMED,
        UNCHECKED,
      ],
    ],
  },

  skill_md_hash_match: {
    passed: [['the same text', journal, GREEN, /is the one that the manifest describes/]],
    wrong: [
      ['another text', () => ({ ...journal(), now: { recipe: 'Other' } }), RED, /is not the one/],
      [
        'a path that leads out',
        () => journal({ skill: { entry_file: '../a' } }),
        RED,
        /cannot be checked/,
      ],
    ],
    absent: [
      [
        "the blog's own repository, made private",
        () => ({ ...withOwnRecipe(), now: { isPublic: false } }),
        YELLOW,
        /a browser cannot tell which/,
        { says: /answers for it\./ },
      ],
      [
        'the same, where it is required',
        () => requiring('skill_md_hash_match', { ...withOwnRecipe(), now: { isPublic: false } }),
        YELLOW,
        /a browser cannot tell which/,
      ],
      [
        'a file that git did not find either',
        () => ({ ...journal(), atBuild: { recipe: null } }),
        RED,
        /lacks the file/,
      ],
      [
        'no hash',
        () => journal({ skill: { skill_md_sha256: undefined } }),
        YELLOW,
        /no fingerprint/,
      ],
      [
        'no recipe, where one is required',
        () => requiring('skill_md_hash_match', blog()),
        RED,
        /^No recipe/,
      ],
    ],
    unreachable: [
      ['an outage', () => ({ ...journal(), now: { recipe: DOWN } }), YELLOW, UNCHECKED],
    ],
  },

  signature_valid: {
    passed: [['signed', journal, GREEN, /has not changed since/]],
    wrong: [
      [
        'changed after signing',
        () => journal({ tamper: (m) => (m.article.title = 'B') }),
        RED,
        /does not fit/,
      ],
      [
        'too short',
        () => journal({ tamper: (m) => (m.signature.sig = 'AAAA') }),
        RED,
        /not in a form/,
      ],
    ],
    absent: [
      ['unsigned', unsigned, YELLOW, /is not signed\.$/],
      [
        'unsigned, where it is required',
        () => requiring('signature_valid', unsigned()),
        RED,
        /not signed\. This publication requires/,
        NO_ACCUSATION,
      ],
      ["a bot's", blog, GREEN, null, { never: /sign(ed|ature)/i }],
      [
        "a bot's that has no record yet",
        () => blog({ receipt: false }),
        UNCONFIRMED,
        null,
        { says: /covers its text, and no image/, never: /sign(ed|ature)|No licence/i },
      ],
    ],
    unreachable: IN_THE_MANIFEST,
  },

  github_oauth_match: {
    passed: [
      ['the author', journal, GREEN, /is the one that submitted it/, { says: /The author says/ }],
      [
        "another's edit of a bot's",
        () => blog({ occasion: { pull_request: undefined, pushed_by: 'author-b' } }),
        GREEN,
        /another account submitted this version/,
        { says: /@author-a answers for it\.\nThis version was submitted by @author-b/ },
      ],
      [
        'the author that the config names',
        () => blog({ occasion: { pull_request: undefined } }),
        GREEN,
        /own record confirms who answers/,
      ],
      [
        "in the publisher's ledger, and not on the site",
        () => dropping(ledgered(foreign()), ledgered()),
        YELLOW,
        /receipt that the publication signed confirms/,
      ],
    ],
    wrong: [
      [
        "a maintainer's version",
        () =>
          journal({
            receipt: { checks_passed: [] },
            occasion: { pull_request: { number: 1, author: 'editor' } },
          }),
        YELLOW,
        /by another account/,
        { says: /submitted by @editor/ },
      ],
      ['a bot as the author', () => journal({ author: 'copilot' }), YELLOW, /is a bot/],
    ],
    absent: [
      [
        'no receipt',
        () => journal({ receipt: false }),
        UNCONFIRMED,
        /not established/,
        { never: NAMES_NOBODY },
      ],
      ['nobody', () => blog({ edit: (m) => (m.author = {}) }), YELLOW, /No account is named/],
      [
        'nobody, before the record',
        () => blog({ receipt: false }),
        UNCONFIRMED,
        /No account is named/,
        { says: /No author is named/ },
      ],
    ],
    unreachable: [
      [
        'a push that could not be traced',
        () => journal({ receipt: { checks_passed: [] }, occasion: { pull_request: undefined } }),
        YELLOW,
        /not established/,
      ],
    ],
  },

  wallet_sig_valid: {
    passed: [
      ['signed', withWallet, GREEN, /wallet signed the manifest/, { says: /Signed by the wallet/ }],
    ],
    wrong: [
      ['by another wallet', () => withWallet(OTHER_WALLET), RED, /is not the named wallet's/],
      [
        'half a byte',
        () =>
          journal({
            edit: (m) => Object.assign(m.author, { wallet: OTHER_WALLET, wallet_sig: '0x1' }),
          }),
        RED,
        /malformed/,
      ],
    ],
    absent: [
      ['no wallet', journal, GREEN, null],
      [
        'no wallet, where one is required',
        () => requiring('wallet_sig_valid', journal()),
        RED,
        /^No wallet is named/,
      ],
      [
        'no signature',
        () => journal({ edit: (m) => (m.author.wallet = OTHER_WALLET) }),
        YELLOW,
        /has not signed/,
      ],
      [
        'a name with no address',
        async () => ({
          ...(await withWallet('a.eth')),
          atBuild: { chain: { resolveName: async () => undefined } },
        }),
        RED,
        /leads to no address/,
      ],
    ],
    unreachable: [
      ['a name', () => withWallet('a.eth'), YELLOW, UNCHECKED],
      [
        'a contract that the bot has asked',
        async () => ({
          ...(await withWallet(OTHER_WALLET, WALLET_PASSED)),
          atBuild: { chain: { askWallet: async () => 'accepted' } },
        }),
        YELLOW,
        UNCHECKED,
      ],
    ],
  },

  agreement_hash_pinned: {
    passed: [['a known text', journal, GREEN, /a known text/]],
    wrong: [
      [
        'another text',
        () => journal({ edit: (m) => (m.agreement.sha256 = sha256('')) }),
        RED,
        /not one that the publication knows/,
        NO_ACCUSATION,
      ],
    ],
    absent: [
      [
        'none',
        () => journal({ edit: (m) => delete m.agreement }),
        YELLOW,
        /records no publishing agreement/,
      ],
    ],
    unreachable: IN_THE_MANIFEST,
  },

  license_valid: {
    passed: [['declared', journal, GREEN, /declares a licence/]],
    wrong: 'A licence outside the list fails schema_valid.',
    absent: [
      [
        'none',
        () => journal({ edit: (m) => delete m.article.license }),
        YELLOW,
        /does not say how it may be reused/,
      ],
    ],
    unreachable: IN_THE_MANIFEST,
  },

  layout_valid: {
    passed: [['in its category', journal, GREEN, /is filed as/]],
    wrong: [
      [
        'in another',
        () => journal({ edit: (m) => (m.article.category = 'web3') }),
        RED,
        /not filed as/,
      ],
      [
        'a flag that is not understood',
        () => blog({ page: POST.replace('true', '{use: proofread}') }),
        YELLOW,
        /not written as expected/,
      ],
      [
        'a flag that denies it',
        () => ({
          ...journal({ page: POST.replace('true', 'false'), content: 'index.md' }),
          config: { layout: 'mixed' },
        }),
        YELLOW,
        /has a fault/,
      ],
    ],
    absent: 'Every article is somewhere.',
    unreachable: AT_THE_BUILD,
  },

  files_listed: {
    passed: [
      ['all listed', journal, GREEN, /every file in the article's folder/],
      [
        'an export',
        () => dropping(adding(journal(), { 'README.md': 'Notes' })),
        GREEN,
        /apart from the notes/,
        { says: /Nothing vouches for the notes/ },
      ],
    ],
    wrong: [
      ['a script', () => adding(journal(), { 'a.js': '' }), RED, /does not list/],
      ['a link', () => adding(journal(), { b: { symlink: 'index.html' } }), RED, /has a link/],
      ['litter', () => adding(journal(), { 'Thumbs.db': '' }), YELLOW, /stray files/],
    ],
    absent: 'A listed file that is absent is for the hash checks.',
    unreachable: AT_THE_BUILD,
  },

  id_unique: {
    passed: [['its own', journal, GREEN, /No other article/]],
    wrong: [
      ['shared', () => beside(journal(), twin()), RED, /has the same id/],
      [
        'claimed by a latecomer',
        () => beside(journal(), twin(false)),
        YELLOW,
        /which has no receipt/,
      ],
    ],
    absent: 'A manifest with no id fails schema_valid.',
    unreachable: AT_THE_BUILD,
  },

  content_unique: {
    passed: [['its own', journal, GREEN, /No other author/]],
    wrong: [
      ['shared', () => beside(journal(), copied()), RED, /article holds the very same file/],
      [
        'copied by a latecomer',
        () => beside(journal(), copied(false)),
        YELLOW,
        /which has no receipt/,
      ],
    ],
    absent: 'A manifest with no content hash fails schema_valid.',
    unreachable: AT_THE_BUILD,
  },

  owner_match: {
    passed: [
      [
        'it judges a change, and so is on no page',
        () => requiring('owner_match', journal()),
        GREEN,
        null,
      ],
    ],
    wrong: 'Only a pull request gets it.',
    absent: 'Only a pull request gets it.',
    unreachable: 'Only a pull request gets it.',
  },

  verifier_untouched: {
    passed: [
      ['given for it', journal, GREEN, /for this very manifest/, { says: /Receipt given/ }],
      [
        'a later receipt on another host',
        () => ({ ...journal(), isElsewhere: true, served: later().own }),
        GREEN,
        /for this very manifest/,
      ],
    ],
    wrong: [
      [
        "another version's",
        () =>
          adding(rewritten(), {
            [statementPath(rewritten().manifest)]: null,
            [statementPath(journal().manifest)]: journal().own[statementPath(journal().manifest)],
          }),
        RED,
        /did not give this receipt/,
        { never: NAMES_NOBODY },
      ],
      [
        'a damaged statement',
        () => ({ ...journal(), served: { [statementPath(journal().manifest)]: '{' } }),
        RED,
        /is damaged/,
        { never: NAMES_NOBODY },
      ],
      [
        'a receipt of its own in a true copy',
        () => dropping(journal({ receipt: { verified_at: '2020-01-01T00:00:00Z' } })),
        YELLOW,
        /Anyone can write one/,
        { says: /answers for it\./, never: /Receipt given|verifier checked it/ },
      ],
      [
        'another submitter in an unsigned statement',
        () => ({ ...blog(), served: forgedStatement() }),
        RED,
        /not the one that this page was made for/,
        { never: /mallory/ },
      ],
      [
        'the same, with the signature taken away',
        async () => {
          const scene = await withoutSignature();
          return { ...scene, served: { ...scene.served, ...forgedStatement() } };
        },
        RED,
        /not the one that this page was made for/,
        { never: /mallory/ },
      ],
      [
        'the same on another host',
        () => {
          const { own, manifest } = journal({
            occasion: { pull_request: { number: 1, author: 'mallory' } },
          });
          return {
            ...journal(),
            isElsewhere: true,
            served: { [statementPath(manifest)]: own[statementPath(manifest)] },
          };
        },
        UNCONFIRMED,
        /not the one that this page was made for/,
        { never: /mallory/ },
      ],
      [
        'a new receipt on another host, in place of a signed one',
        async () => ({
          ...(await attested()),
          isElsewhere: true,
          served: { ...later().own, [signaturePathOf(later())]: null },
        }),
        UNCONFIRMED,
        /not the one that this page was made for/,
        { never: NAMES_NOBODY },
      ],
    ],
    absent: [
      [
        'no receipt',
        () => journal({ receipt: false }),
        UNCONFIRMED,
        null,
        { says: /carries no receipt/ },
      ],
      [
        'no statement',
        () => ({ ...journal(), served: { [statementPath(journal().manifest)]: null } }),
        UNCONFIRMED,
        null,
        { says: /could not be tied/, never: NAMES_NOBODY },
      ],
    ],
    unreachable: [
      [
        'an outage',
        () => ({ ...journal(), served: { [statementPath(journal().manifest)]: DOWN } }),
        OPEN,
        UNCHECKED,
        { never: NAMES_NOBODY },
      ],
    ],
  },

  key_registered: {
    passed: [['registered', journal, GREEN, /belongs to the named author/]],
    wrong: [
      [
        'not registered',
        () => ({ ...journal(), atBuild: { hasKey: false } }),
        YELLOW,
        /not tied to an account/,
        { says: /key that is not tied/ },
      ],
    ],
    absent: [
      ['no key', unsigned, YELLOW, null],
      [
        'no key, where one is required',
        () => requiring('key_registered', unsigned()),
        RED,
        /no signing key/,
      ],
    ],
    unreachable: [
      [
        'at the build',
        () => ({ ...journal(), atBuild: { hasKey: DOWN } }),
        YELLOW,
        UNCHECKED,
        { says: /owner was not checked/, never: /not tied/ },
      ],
    ],
  },

  anchor_valid: {
    passed: [
      ['in a block', anchored, GREEN, /existed by its time/, { says: /In Bitcoin block 9/ }],
    ],
    wrong: [
      [
        'of another manifest',
        () => anchored(() => proofInBlock(sha256(''), 9)),
        RED,
        /not of this manifest/,
        { never: /Sent to be timestamped/ },
      ],
      [
        'in no such block',
        () => ({ ...anchored(), now: { header: mineHeader(Buffer.alloc(32, 1)) } }),
        RED,
        /does not bear it out/,
      ],
      ['cut short', () => anchored(() => 'a'), RED, /is damaged/],
      [
        'a wrong copy of the block',
        () => {
          const scene = anchored();
          const header = Buffer.from(scene.atBuild.header);
          do header.writeUInt32LE(header.readUInt32LE(0) + 1, 0);
          while (blockHash(header) >= '7');
          return dropping(
            adding(scene, {
              'verifier/a.header.json': json({ height: 9, header: header.toString('hex') }),
            }),
            scene,
          );
        },
        YELLOW,
        /copy of its block/,
      ],
    ],
    absent: [
      ['none', journal, GREEN, null],
      [
        'none, where one is required',
        () => requiring('anchor_valid', journal()),
        OPEN,
        /has no timestamp\. This publication requires/,
      ],
      ['pending', () => anchored(pendingProof), YELLOW, /not yet confirmed/],
      [
        'not in the folder',
        () => dropping(adding(anchored(), { [PROOF]: null }), anchored()),
        RED,
        /is missing/,
        NO_ACCUSATION,
      ],
      [
        'a 404, where one is required',
        () => requiring('anchor_valid', { ...anchored(), served: { [PROOF]: null } }),
        RED,
        /does not serve the timestamp/,
        NO_ACCUSATION,
      ],
    ],
    unreachable: [
      ['the block', () => ({ ...anchored(), now: { header: DOWN } }), YELLOW, UNCHECKED],
      ['the proof', () => ({ ...anchored(), served: { [PROOF]: DOWN } }), YELLOW, UNCHECKED],
    ],
  },

  aicpm_valid: {
    passed: [['signed', withPassages, GREEN, /sound signatures/, { says: /Verified AI/ }]],
    wrong: [
      [
        'forged',
        () => withPassages((page) => page.replace('"s1"', '"s2"')),
        RED,
        /false signature/,
      ],
      [
        'under a revoked key',
        () => ({ ...withPassages(), config: providers(REVOKED) }),
        RED,
        /had been revoked/,
      ],
      [
        'a list that is no JSON',
        () => withPassages((page) => page.replace('{', '')),
        RED,
        /cannot be read/,
      ],
      [
        'by another model',
        () => withPassages(undefined, { edit: (m) => (m.generation.model = 'b') }),
        YELLOW,
        /another model/,
      ],
      [
        "under the page's own key",
        () => ({ ...withPassages(), config: {} }),
        YELLOW,
        /only the page itself/,
        { says: /signer not confirmed/ },
      ],
    ],
    absent: [
      ['no marking', journal, GREEN, null],
      [
        'no marking, where it is required',
        () => requiring('aicpm_valid', journal()),
        RED,
        /^No passage is marked/,
      ],
      [
        'no signature',
        () => journal({ page: '<p data-aicpm-chunk="a">Marked' }),
        YELLOW,
        /no signature bears that out/,
      ],
      [
        'an empty list',
        () => withPassages((page) => page.replace(/"chunks":.*/, '"chunks":[]}</script>')),
        YELLOW,
        /it is empty/,
      ],
      [
        'a 404 for the page',
        () => ({ ...withPassages(), served: { 'index.html': null } }),
        RED,
        null,
        { fails: ['content_hash_match'] },
      ],
    ],
    unreachable: [
      ['the page', () => ({ ...withPassages(), served: { 'index.html': DOWN } }), OPEN, null],
    ],
  },

  provider_receipts_valid: {
    passed: [['sound', withReceipt, GREEN, /is sound/]],
    wrong: [
      [
        'altered',
        () => withReceipt({ ...receiptFor(TEXT), output_hash: sha256('') }),
        RED,
        /does not fit its signature/,
      ],
      [
        'under a revoked key',
        () => withReceipt(undefined, providers(REVOKED)),
        RED,
        /had been revoked/,
      ],
      ['something else', () => withReceipt({}), RED, /cannot be read as one/],
      [
        'for another response',
        () => withReceipt(receiptFor('Other')),
        YELLOW,
        /does not establish/,
      ],
    ],
    absent: [
      ['none', journal, GREEN, null],
      [
        'none, where one is required',
        () => requiring('provider_receipts_valid', journal()),
        RED,
        /^There is no/,
      ],
      [
        'a 404',
        () => ({ ...withReceipt(), served: { 'a.receipt.json': null } }),
        RED,
        /is missing/,
        { ...NO_ACCUSATION, fails: ['assets_hash_match'] },
      ],
      ['a key that is not known', () => withReceipt(undefined, {}), YELLOW, /does not know/],
    ],
    unreachable: [
      [
        'an outage',
        () => ({ ...withReceipt(), served: { 'a.receipt.json': DOWN } }),
        OPEN,
        UNCHECKED,
      ],
    ],
  },

  skill_chain_valid: {
    passed: [
      ['intact', () => withAsset('a.provenance.json', chainOf()), GREEN, /agree with one another/],
    ],
    wrong: [
      [
        'altered',
        () => withAsset('a.provenance.json', json(chainOf()).replace('rcpt_0', 'rcpt_9')),
        RED,
        /do not agree/,
      ],
      ['something else', () => withAsset('a.provenance.json', {}), RED, /not in a form/],
      [
        'of another recipe',
        () => withAsset('a.provenance.json', chainOf(undefined, { package: 'B' })),
        YELLOW,
        /not tied to this article/,
      ],
    ],
    absent: [
      ['none', journal, GREEN, null],
      [
        'none, where one is required',
        () => requiring('skill_chain_valid', journal()),
        RED,
        /is not attached/,
      ],
      [
        'a 404',
        () => ({
          ...withAsset('a.provenance.json', chainOf()),
          served: { 'a.provenance.json': null },
        }),
        RED,
        /is missing/,
        { ...NO_ACCUSATION, fails: ['assets_hash_match'] },
      ],
    ],
    unreachable: [
      [
        'an outage',
        () => ({
          ...withAsset('a.provenance.json', chainOf()),
          served: { 'a.provenance.json': DOWN },
        }),
        OPEN,
        UNCHECKED,
      ],
    ],
  },

  ledger_valid: {
    passed: [["the publisher's", ledgered, GREEN, /ledger holds/, { says: /Ledger: / }]],
    wrong: [
      [
        'of other text',
        () => ({ ...ledgered(), served: { 'index.html': 'Other' } }),
        RED,
        /for other files/,
        { fails: ['content_hash_match'] },
      ],
      [
        'damaged',
        () => ({ ...ledgered(), served: { 'verifier/ledger/0001/receipts/0001.json': '{}' } }),
        RED,
        /damaged/,
      ],
      [
        "a stranger's",
        () => ledgered(journal(), keyOf('other').publicKey),
        YELLOW,
        /not known to be the publisher's/,
      ],
      [
        'under a revoked key',
        () => ledgered(journal(), { public_key: keyOf('publisher').publicKey, ...REVOKED }),
        RED,
        /had been revoked/,
      ],
    ],
    absent: [
      ['none', journal, GREEN, null],
      [
        'none, where one is required',
        () => requiring('ledger_valid', journal()),
        OPEN,
        /has no ledger\. This publication requires/,
      ],
      [
        'a 404 for the text',
        () => ({ ...ledgered(), served: { 'index.html': null } }),
        RED,
        /is missing/,
        { ...NO_ACCUSATION, fails: ['content_hash_match'] },
      ],
      [
        'a 404, where one is required',
        () => {
          const scene = ledgered();
          const lost = Object.keys(scene.own).filter((path) => path.includes('ledger/'));
          return requiring('ledger_valid', {
            ...scene,
            served: Object.fromEntries(lost.map((path) => [path, null])),
          });
        },
        RED,
        /does not serve all of the ledger/,
        NO_ACCUSATION,
      ],
    ],
    unreachable: [
      [
        'an outage',
        () => ({ ...ledgered(), served: { 'verifier/ledger/0001/receipts/0001.json': DOWN } }),
        YELLOW,
        UNCHECKED,
      ],
    ],
  },

  label_present: {
    passed: [
      [
        'a true one',
        () => labelled('AI-generated by model-1 for @author-a'),
        GREEN,
        /tells its readers/,
      ],
      [
        'one that a generator adds, where it is required',
        () => requiring('label_present', blog()),
        GREEN,
        null,
      ],
    ],
    wrong: [
      ['of another model', () => labelled('AI-generated by b'), YELLOW, /does not agree/],
      [
        'on a page too deep to parse',
        () => journal({ page: `${'<div>'.repeat(2000)}<p data-ai-audit="">AI` }),
        YELLOW,
        /could not be searched/,
      ],
    ],
    absent: [
      ['none', journal, GREEN, null],
      [
        'none, where one is required',
        () => requiring('label_present', journal()),
        RED,
        /has no AI label\. This publication requires/,
        NO_ACCUSATION,
      ],
    ],
    unreachable: [
      [
        'the page',
        () =>
          requiring('label_present', {
            ...labelled('AI-generated by model-1 for @author-a'),
            served: { 'index.html': DOWN },
          }),
        OPEN,
        UNCHECKED,
      ],
    ],
  },

  resources_pinned: {
    passed: [['all its own', journal, GREEN, /markup/]],
    wrong: [
      [
        'a script from elsewhere',
        () => journal({ page: '<script src="https://cdn.example/a.js"></script>' }),
        YELLOW,
        /what you see can change/,
      ],
      [
        'the same, required and waived',
        () =>
          waiving(
            'resources_pinned',
            requiring(
              'resources_pinned',
              journal({ page: '<script src="https://cdn.example/a.js"></script>' }),
            ),
          ),
        YELLOW,
        /what you see can change.*The publisher knows/,
      ],
    ],
    absent: [
      [
        'no markup, where it is required',
        () => requiring('resources_pinned', journal({ content: 'a.pdf' })),
        RED,
        /is not looked at/,
      ],
    ],
    unreachable: [
      ['the page', () => ({ ...journal(), served: { 'index.html': DOWN } }), OPEN, UNCHECKED],
    ],
  },

  attestation_valid: {
    passed: [
      [
        "the publication's",
        attested,
        GREEN,
        /own workflow signed/,
        { says: /receipts\.yml of example\/journal signed/ },
      ],
      [
        'one that another host has had since the build',
        async () => {
          const { own, atBuild } = await attested();
          return { ...journal(), atBuild, isElsewhere: true, served: own };
        },
        GREEN,
        /own workflow signed/,
      ],
    ],
    wrong: [
      [
        "a fork's",
        () => attested({ repository: 'stranger/journal' }),
        RED,
        /not the publication's own/,
        { never: NAMES_NOBODY },
      ],
      [
        'backdated',
        async () => {
          const scene = await attested();
          const path = signaturePathOf(scene);
          return adding(scene, {
            [path]: Buffer.from(scene.own[path] as string)
              .toString()
              .replace(/(?<="integratedTime": ")\d+/, (time) => String(Number(time) + 1)),
          });
        },
        RED,
        /does not verify/,
      ],
      [
        'no JSON',
        async () => ({ ...(await attested()), served: { [signaturePathOf(journal())]: '{' } }),
        RED,
        /is damaged/,
      ],
    ],
    absent: [
      ['none', journal, GREEN, null, { says: /The receipt says/ }],
      [
        'a 404, where it is required',
        async () =>
          requiring('attestation_valid', {
            ...(await attested()),
            served: { [signaturePathOf(journal())]: null },
          }),
        RED,
        /had a signature.*This publication requires/,
        NO_ACCUSATION,
      ],
      [
        'no repository to compare with',
        async () => ({ ...(await attested()), config: { repository: undefined } }),
        YELLOW,
        /is sound\. That it is the publication's own is not confirmed/,
      ],
      [
        'none yet, where it is required',
        () => requiring('attestation_valid', journal()),
        OPEN,
        /not signed\. This publication requires/,
      ],
      [
        'a 404',
        () => withoutSignature(),
        YELLOW,
        SIGNED_AT_BUILD,
        { says: /@author-a answers for it/ },
      ],
      [
        'a 404 on another host, which may be behind',
        async () => ({ ...(await withoutSignature(journal())), isElsewhere: true }),
        YELLOW,
        SIGNED_AT_BUILD,
      ],
      [
        'the same, where it is required',
        async () =>
          requiring('attestation_valid', {
            ...(await withoutSignature(journal())),
            isElsewhere: true,
          }),
        OPEN,
        SIGNED_AT_BUILD,
      ],
    ],
    unreachable: [
      [
        'the trust root',
        async () => ({ ...(await attested()), now: { trustRoot: DOWN } }),
        YELLOW,
        UNCHECKED,
        { never: /signed the receipt/ },
      ],
    ],
  },

  transcript_match: {
    passed: [['one that fits', withLog, GREEN, /^An extract of the agent's log/]],
    wrong: [
      ["another model's", () => withLog(extractBy('b')), YELLOW, /does not/],
      ['cut short', () => withLog(`${extractBy('model-1')}{`), YELLOW, /could not be compared/],
    ],
    absent: [
      ['none', journal, GREEN, null],
      [
        'none, where one is required',
        () => requiring('transcript_match', journal()),
        RED,
        /^There is no extract/,
      ],
      [
        'a 404',
        () => ({ ...withLog(), served: { [EXTRACT]: null } }),
        RED,
        /could not be compared/,
        { ...NO_ACCUSATION, fails: ['assets_hash_match'] },
      ],
    ],
    unreachable: [
      ['an outage', () => ({ ...withLog(), served: { [EXTRACT]: DOWN } }), OPEN, UNCHECKED],
    ],
  },

  manifest_unchanged: {
    passed: [['as built', journal, GREEN, /is the one that this page was made for/]],
    wrong: [
      [
        'swapped, with a receipt of its own',
        () => {
          const { own, manifest } = journal({ author: 'author-b', page: 'Other' });
          return {
            ...journal(),
            isElsewhere: true,
            served: { ...own, [statementPath(manifest)]: own[statementPath(manifest)] },
          };
        },
        RED,
        /is not the one/,
        { never: NAMES_NOBODY },
      ],
      [
        'revised on another host',
        () => ({
          ...journal(),
          isElsewhere: true,
          served: journal({ page: 'Other', receipt: false }).own,
        }),
        UNCONFIRMED,
        /has been revised/,
      ],
    ],
    absent: 'With no manifest there is only schema_valid.',
    unreachable: IN_THE_MANIFEST,
  },

  page_match: {
    passed: [
      [
        'the same text',
        () => ({ ...blog(), page: `<h1>A</h1><p>${TEXT}` }),
        GREEN,
        /shows the text/,
        {
          says: /^The source file is exactly.*\n.*Whatever else it shows was not checked[^]*has compared this text/m,
        },
      ],
    ],
    wrong: [
      [
        'another figure',
        () => ({ ...blog(), page: `<h1>A</h1><p>${TEXT.replace('4', '40')}` }),
        YELLOW,
        /does not show all/,
      ],
      [
        'less than the source had at the build',
        () => ({ ...blog(), page: '<p>Less', withheld: ['a.md'], hasUnshown: true }),
        YELLOW,
        /the source had text that the published page did not show/,
        { never: /nothing is known either way/ },
      ],
    ],
    absent: [
      ['a 404', () => ({ ...blog(), page: null }), YELLOW, /does not serve the published page/],
      [
        'a page without the code that is all of its text',
        () => ({ ...blog({ page: POST.replace(TEXT, '    some code') }), page: '<p>Other' }),
        YELLOW,
        /shows nothing/,
      ],
    ],
    unreachable: [['an outage', () => ({ ...blog(), page: DOWN }), YELLOW, UNCHECKED]],
  },

  site_record: {
    passed: [
      [
        'a true copy',
        () => dropping(journal()),
        GREEN,
        /lists its article as verified/,
        { says: /@author-a answers for it\./ },
      ],
      [
        "a true copy of a bot's",
        () => dropping(blog(), blog()),
        GREEN,
        /as verified/,
        { says: /@author-a answers for it\./, never: /sign(ed|ature)/i },
      ],
      [
        "the author's own, from before the receipt",
        () => dropping(journal({ receipt: false })),
        GREEN,
        /as verified/,
        { says: /answers for it\.[^]*which this copy lacks/ },
      ],
      [
        'a true copy whose statement has gained a reviewer',
        () =>
          dropping(
            journal({
              occasion: {
                pull_request: { number: 1, author: 'author-b', reviewed_by: ['editor'] },
              },
            }),
          ),
        GREEN,
        /as verified/,
        { never: /@editor|@author-b/ },
      ],
      [
        'a true copy whose signed statement has one',
        async () => {
          const scene = await attested(
            {},
            journal({
              occasion: {
                pull_request: { number: 1, author: 'author-a', reviewed_by: ['editor'] },
              },
            }),
          );
          return dropping(scene, scene);
        },
        GREEN,
        /as verified/,
        { says: /Reviewed by @editor/ },
      ],
      [
        'a true copy without what the site keeps back',
        () => ({ ...dropping(adding(blog(), { 'a.md': null }), blog()), withheld: ['a.md'] }),
        YELLOW,
        /as verified/,
        { says: /does not publish the source/ },
      ],
      [
        'one with caveats',
        () => dropping(journal(), { ...journal(), atBuild: { hasKey: false } }),
        YELLOW,
        /with caveats/,
      ],
      [
        "a true copy of a bot's",
        () => dropping(blog(), blog()),
        GREEN,
        /as verified/,
        { says: /^AI-generated\./m },
      ],
    ],
    wrong: [
      [
        'other text under the same id',
        () => dropping(rewritten()),
        RED,
        /not the version that this site has/,
        { never: NAMES_NOBODY },
      ],
      [
        'the same, unsigned where that is required',
        () =>
          dropping(
            journal({ page: 'Other', tamper: (m) => delete m.signature }),
            requiring('signature_valid', journal()),
          ),
        RED,
        /not the version/,
        { fails: ['signature_valid'], never: NAMES_NOBODY },
      ],
      [
        'the same, under the waiver of the true one',
        () => ({
          ...dropping(rewritten(), waiving('skill_repo_public', journal())),
          now: { isPublic: false },
        }),
        RED,
        /not the version/,
        { never: /The publisher knows/ },
      ],
      [
        'other text beside the true manifest',
        () => dropping(adding(journal(), { 'index.html': 'Other' })),
        RED,
        /same manifest/,
        { fails: ['content_hash_match'], never: NAMES_NOBODY },
      ],
      [
        'other text in place of what the site keeps back',
        () => ({ ...dropping(adding(blog(), { 'a.md': 'Other' }), blog()), withheld: ['a.md'] }),
        RED,
        /same manifest/,
        { fails: ['content_hash_match'], never: NAMES_NOBODY },
      ],
      [
        'a true copy of one that fails what only the build checks',
        () =>
          dropping(
            journal(),
            requiring('key_registered', { ...journal(), atBuild: { hasKey: false } }),
          ),
        RED,
        /check of that article failed/,
        { never: ACCUSES },
      ],
      [
        'an earlier version that the publication signed',
        async () => {
          const earlier = await attested({}, rewritten());
          return dropping(earlier, { ...journal(), atBuild: earlier.atBuild });
        },
        YELLOW,
        /signed this version/,
        { says: /answers for it\./ },
      ],
      [
        "an earlier version in the publisher's ledger",
        () => dropping(ledgered(rewritten()), ledgered()),
        YELLOW,
        /signed this version/,
        { says: /answers for it\.[^]*receipt that the publication signed confirms/ },
      ],
      [
        "another version in a stranger's ledger",
        () => dropping(ledgered(rewritten())),
        RED,
        /not the version/,
        { never: NAMES_NOBODY },
      ],
      [
        "the site's own post, edited since its record",
        () => editedSinceRecord(ledgered(blog())),
        UNCONFIRMED,
        /has this very text\. The record in this copy/,
        { never: NAMES_NOBODY },
      ],
      [
        'the same, where the site fails it',
        () => requiring('license_valid', editedSinceRecord()),
        RED,
        /very text, and its own check of that article failed/,
      ],
      [
        'other text beside an earlier version that the publication signed',
        () => dropping(adding(ledgered(rewritten()), { 'index.html': 'Other' }), ledgered()),
        RED,
        /not the version/,
        { fails: ['content_hash_match', 'ledger_valid'], never: NAMES_NOBODY },
      ],
      [
        'the same, signed through Sigstore',
        async () => {
          const earlier = await attested({}, rewritten());
          return dropping(adding(earlier, { 'index.html': 'Other' }), {
            ...journal(),
            atBuild: earlier.atBuild,
          });
        },
        RED,
        /not the version/,
        { fails: ['content_hash_match'], never: NAMES_NOBODY },
      ],
    ],
    absent: [
      [
        "another repository's, with an unsigned receipt",
        () => dropping(foreign()),
        UNCONFIRMED,
        /no article with this id/,
        { never: new RegExp(`${NAMES_NOBODY.source}|The account @`) },
      ],
      [
        'the same, where a signature is required',
        () => dropping(foreign(), requiring('attestation_valid', journal())),
        OPEN,
        /no article with this id/,
        { says: /requires is not confirmed/, never: NAMES_NOBODY },
      ],
      [
        'the same, signed by that repository',
        async () => {
          const copy = await attested({ repository: 'stranger/journal' }, foreign());
          return dropping(copy, { ...journal(), atBuild: copy.atBuild });
        },
        RED,
        /no article with this id/,
        {
          fails: ['attestation_valid'],
          says: /may be another publication’s/,
          never: new RegExp(`${NAMES_NOBODY.source}|Do not rely`),
        },
      ],
      [
        'one that the site has without a receipt',
        () => dropping(journal(), journal({ receipt: false })),
        UNCONFIRMED,
        /had no receipt/,
        { never: NAMES_NOBODY },
      ],
      [
        'one that the publication signed',
        () => dropping(ledgered(foreign()), ledgered()),
        YELLOW,
        /signed this version, but this site has no article/,
      ],
      [
        "another blog's post",
        () =>
          dropping(blog({ edit: (m) => (m.article.id = foreign().manifest.article.id) }), blog()),
        UNCONFIRMED,
        /no article with this id/,
        { says: /no record of how AI was used/ },
      ],
    ],
    unreachable: [
      [
        'a true copy with the network off, where a signature is required',
        async () => {
          const scene = requiring('attestation_valid', await attested());
          return { ...dropping(scene, scene), now: { recipe: DOWN, trustRoot: DOWN } };
        },
        YELLOW,
        /as verified/,
        { says: /@author-a answers for it\./ },
      ],
      [
        'one that the build could not check',
        () => dropping(journal(), { ...journal(), atBuild: { isPublic: DOWN } }),
        YELLOW,
        /could not finish/,
      ],
    ],
  },
};

/** Sentences for outcomes that take a pull request or a chain, which no browser has. */
export const NEVER_ON_A_PAGE: Record<string, string[]> = {
  owner_match: ['meaning'],
  wallet_sig_valid: ['transferred'],
};

/** No page may have both sides of any of these. */
export const CONTRADICTIONS: [RegExp, RegExp][] = [
  [
    /answers for it\.|own record confirms/,
    /which is not confirmed|only a claim|No author is named/,
  ],
  [/is the one that submitted it/, /submitted by @|another account|not established|is a bot/],
  [/The author says|The author’s note/, /which is not confirmed|submitted by @/],
  [/[✓!]Verified/, /Do not rely|only a claim|carries no receipt|is not the one that/],
  [
    /The files are (exactly )?those|The source file is exactly/,
    /is not the one that|is missing|does not publish|Not all of the files/,
  ],
  [
    /Signed with a key|Signed, with|Signed by the wallet/,
    /is not the one that the manifest describes\.\n(?<!recipe's text.*\n)|The text that the manifest describes is missing/,
  ],
  [
    /key registered to that account|belongs to the named author/,
    /key (that )?is not tied|owner was not checked|is not signed\.\n(?<=manifest is not signed\.\n)/,
  ],
  [/The manifest is signed/, /The manifest is not signed|signature does not fit/],
  [
    /anyone could read|was on a branch/,
    /did not find the recipe|private or gone|not open to the public/,
  ],
  [/No recipe was published|names no recipe/, /following the recipe|recipe's text at that version/],
  [
    /Receipt given|verifier checked it|signed the receipt, and a public log recorded that on/,
    /carries no receipt|did not give this receipt|not shown to be|Anyone can write one|does not cover these files/,
  ],
  [
    /was given for this very manifest/,
    /did not give this receipt|Anyone can write one|carries no receipt/,
  ],
  [/Verified AI\n(?<!\b0% Verified AI\n)/, /only the page itself/],
  [
    /Ledger: /,
    /ledger is (damaged|signed with)|for other files than these\.\n(?<=entries.*\n)|has no ledger/,
  ],
  [
    /has compared this text/,
    /No page that was built|so that was not compared|The page that you read: this could not/,
  ],
  [/Your browser did, just now\./, /Try again later/],
  [/Licence: \w+-|declares a licence/, /No licence is declared|does not say how it may be reused/],
  [/Do not rely/, /does not show that what it says is false/],
  [/the source had text that the published page did not/, /✓Verified|shows the text of the source/],
  [/✓Verified/, /What is served now lacks it|is not the one that this page was made for/],
  [
    /[✓!]Verified/,
    /This publication requires this check to pass\.\n(?<=(had a signature|is not signed|does not serve).*\n)/,
  ],
  [/names who submitted it, is not the one/, /submitted by @|answers for it\./],
  [/may be another publication’s|This site has this very text/, /Do not rely/],
  [/The publication signed this version/, /The text is not the one|This site has this very text/],
  [
    /A file could not be read/,
    /no receipt is tied to these files|not shown to be|does not cover these/,
  ],
  [
    /Article text: this could not be checked/,
    /no receipt is tied to these files|Provider-signed passages/,
  ],
  [/No author is named/, /the named author/],
  [/no article with this id/, /own record confirms/],
  [/^AI-generated\./m, /no record of how AI was used/],
];
