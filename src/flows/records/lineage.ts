import { pass, unchecked, warn, type Outcome } from '../../checks/engine/outcome.js';
import { statementGivenFor } from '../../checks/support/receipt-state.js';
import { memoize, once } from '../../core/async.js';
import { ignoreInvalid } from '../../core/errors.js';
import type { Folder } from '../../core/folder.js';
import { isInside } from '../../core/paths.js';
import { quote } from '../../core/words.js';
import { manifestPathOf, recordOf, sameLogin } from '../../manifest/layout.js';
import { isBot } from '../../manifest/logins.js';
import { readManifest } from '../../manifest/parse.js';
import type { Statement } from '../../manifest/statement.js';
import type { Origin, StoredRecord } from '../layouts/keeper.js';
import { openPost } from '../layouts/mixed/posts.js';
import type { History, Repository, Tree } from '../ports.js';
import { indexBy } from '../publication/catalogue.js';
import type { Custody } from '../receipts/custody.js';
import { unlessPermitted } from '../receipts/merges.js';
import { ADD_AUTHOR, defaultAuthorOf, stanceOfPost, type Defaults } from './declared.js';
import { hashOfPost } from './moves.js';
import { isEditOf } from './own-text.js';
import { presentNameOf } from './renamed-files.js';
import { isReviewOutdated } from './review-claim.js';
import type { Sender } from './senders.js';
import { readRecord, recordFiles } from './stored.js';
import { openVersions, type Version } from './versions.js';

/** What the branch's history says of the version of a post that it shows. */
export interface Lineage extends Origin {
  sender: Sender;
  /** The post whose record is `earlier`. */
  source?: string;
  isAwaited: boolean;
  isReviewOutdated: () => Promise<boolean>;
}

export interface LineageSources {
  repository: Pick<Repository, 'tree' | 'describe' | 'changes'>;
  /** As `owner/name`. */
  repositoryName: string;
  history: History;
  /** The one that has this file's changes. `history` has only those in the content folder. */
  historyOf: (path: string) => History;
  custody: Custody;
  senderOf: (commit: string) => Promise<Sender>;
}

function judgeSubmission(
  author: string | undefined,
  { login, pull }: Sender,
  isDefault: boolean,
): Outcome {
  if (author === undefined)
    return warn(
      'nobody is named for this post, since a bot first submitted it, or who did cannot be told',
      { hint: ADD_AUTHOR },
    );
  if (login === undefined && !isDefault)
    return warn(
      `${quote(author)} first submitted the post, and who submitted this version cannot be told`,
    );
  const how = pull ? `in pull request ${pull.number}` : 'by a push';
  if (sameLogin(login, author)) return pass(`${quote(author)}, the author, submitted it ${how}`);
  const who = isDefault
    ? `the config names ${quote(author)} for it`
    : `${quote(author)} is its author`;
  return pass(
    login === undefined ? who : `${who}, and ${quote(login)} submitted this version ${how}`,
  );
}

/** `versions` are newest first. */
async function areEdits(versions: readonly Version[]): Promise<boolean> {
  for (const [index, version] of versions.entries()) {
    const earlier = versions[index + 1];
    if (earlier && !(await isEditOf(version, earlier))) return false;
  }
  return true;
}

export function openLineage(sources: LineageSources, rules: Defaults) {
  const { repository, history, custody, senderOf } = sources;
  const versionsOf = openVersions(sources, rules);
  const editsByPath = once(async () => indexBy(await history.edits(), ({ path }) => [path]));

  const isOurs = memoize(
    async (commit: string): Promise<boolean> =>
      !(await custody.intrusionIn(commit).catch(unlessPermitted)) &&
      ((await repository.describe(commit)).byBot ||
        Boolean(await custody.cameByBotsPullRequest(commit).catch(unlessPermitted))),
  );

  /** A squash leaves the bot's records in a commit of whoever made it, who could as well have typed the bot's name. */
  const isRewritten = memoize(async (commit: string): Promise<boolean> => {
    if ((await repository.describe(commit)).parents.length === 0) return true;
    const { pushedOver = '0' } = await senderOf(commit);
    return !/^0+$/.test(pushedOver) && !(await history.includes(pushedOver));
  });

  async function isBots({ predicate }: Statement, commit: string): Promise<boolean> {
    if (await isOurs(commit)) return true;
    return (
      sameLogin(predicate.repository, sources.repositoryName) &&
      !(await history.includes(predicate.commit)) &&
      isRewritten(commit)
    );
  }

  /** The next record takes its author from this one, so one that was typed, copied or altered gives way to the bot's own last. */
  async function trusted(post: string, files: Folder): Promise<StoredRecord | undefined> {
    if (files.entries.size === 0) return undefined;
    const record = await readRecord(files);
    const arrival = record && (await custody.arrivalOf(record.statement));
    const isOwn = arrival && isInside(arrival.path, recordOf(post));
    if (isOwn && (await isBots(record.statement, arrival.commit))) return record;
    for (const { commit, after } of (await editsByPath())
      .get(manifestPathOf(recordOf(post)))
      ?.toReversed() ?? []) {
      if (!(await isOurs(commit))) {
        const kept = await readRecord(await recordFiles(repository.tree(commit), post));
        if (kept && (await isBots(kept.statement, commit)))
          return { manifest: kept.manifest, files };
        continue;
      }
      const written =
        after === undefined
          ? undefined
          : await history.read(after).then(readManifest).catch(ignoreInvalid);
      return written && { manifest: written.manifest, files };
    }
    return undefined;
  }

  async function recordFor({ post, tree }: Version, tip: Tree): Promise<StoredRecord | undefined> {
    for (const holder of [tip, tree]) {
      const record = await trusted(post, await recordFiles(holder, post));
      if (record && record.manifest.article.content_sha256 === (await hashOfPost(tree, post)))
        return record;
    }
    return undefined;
  }

  /** Whether the record at that path was there before the post was, and so is another's. */
  async function isForestalled({ post, landing }: Version): Promise<boolean> {
    const [parent] = (await repository.describe((await landing()).commit)).parents;
    return (
      parent !== undefined && (await recordFiles(repository.tree(parent), post)).entries.size > 0
    );
  }

  async function recipeOf({ post, tree }: Version): Promise<string | undefined> {
    const stance = await stanceOfPost(post, await openPost(tree, post), rules).catch(ignoreInvalid);
    return typeof stance === 'object' ? stance.recipe : undefined;
  }

  return async (post: string, tip: string, tree: Tree): Promise<Lineage> => {
    const walked: Version[] = [];
    let earlier: StoredRecord | undefined;
    let sender: Sender | undefined;
    for await (const version of versionsOf(post, tip)) {
      walked.push(version);
      sender ??= await senderOf((await version.landing()).commit);
      if (sender.isAwaited || (earlier = await recordFor(version, tree))) break;
    }
    const oldest = walked.at(-1);
    if (!oldest || !sender) throw new TypeError('A post has at least the version that it shows');
    // History may have been rewritten under a record that is this post's all the same.
    if (!earlier && oldest.post === post) {
      const own = await trusted(post, await recordFiles(tree, post));
      if (own && !(await isForestalled(oldest))) earlier = own;
    }

    const first = earlier ? undefined : await senderOf((await oldest.landing()).commit);
    const submitter = first?.login !== undefined && !isBot(first.login) ? first.login : undefined;
    const fallback = defaultAuthorOf(post, rules);
    const author = earlier?.manifest.author.github ?? submitter ?? fallback;
    const isAwaited = Boolean(sender.isAwaited ?? first?.isAwaited);
    return {
      earlier,
      author,
      sender,
      source: earlier && oldest.post,
      isAwaited,
      submission: isAwaited
        ? unchecked(
            'GitHub does not say yet who submitted this version, so its record is left to the next run',
          )
        : judgeSubmission(author, sender, sameLogin(author, fallback)),
      // With one version and an author, the record was deleted or damaged, and is to be written afresh.
      isUnchanged:
        earlier?.manifest.article.content_sha256 === (await hashOfPost(tree, post)) &&
        (walked.length > 1 || earlier?.manifest.author.github === undefined),
      isReviewOutdated: () =>
        isReviewOutdated(
          {
            versions: walked,
            author,
            submitterOf: async ({ landing }) => (await senderOf((await landing()).commit)).login,
            wasOutdated: async () =>
              (earlier && (await statementGivenFor(earlier.manifest, earlier.files)))?.predicate
                .review_outdated === true,
          },
          rules.aiFlags,
        ),
      isEdit: once(() => areEdits(walked)),
      presentNameOf: (file) => presentNameOf(file, tip, sources),
      async wasRecordedWith(recipe) {
        for (const version of walked) if ((await recipeOf(version)) !== recipe) return false;
        return true;
      },
      async namingsOf(recipe) {
        const namings = [];
        let later: Version | undefined;
        for await (const version of versionsOf(post, tip)) {
          if ((await recipeOf(version)) !== recipe) break;
          if (later && !(await isEditOf(later, version))) break;
          later = version;
          const { commit } = await version.landing();
          namings.unshift({ commit, time: (await repository.describe(commit)).time });
        }
        return namings;
      },
    };
  };
}
