import { quote } from '../core/words.js';
import { sameLogin } from '../manifest/layout.js';
import { fail, moot, pass, waivable, warn, type Check } from './outcome.js';
import { isListed } from './policy.js';

/** GitHub shows whatever a deleted account did under this login. */
const DELETED_ACCOUNT = 'ghost';

export const githubOauthMatch: Check = async ({ manifest, submitter, change, policy }) => {
  if (!submitter) return moot('there is no pull request author to compare');
  const found = await submitter();
  if (found.kind === 'untraced')
    return warn(found.reason, {
      hint: 'To have it compared, the author submits the article, or a revision, in a pull request.',
    });

  const { login } = found;
  const claimed = manifest.author.github;
  if (found.kind === 'merged' && login === DELETED_ACCOUNT)
    return warn(
      `pull request ${found.number} is from an account that has been deleted, so its author was not compared`,
    );
  if (sameLogin(claimed, login))
    return pass(`the pull request is from ${quote(login)}, the author`);
  if (change?.receiptOnly && isListed(policy.bots, login)) return moot('a bot updates the receipt');

  const { id } = manifest.article;
  const before = change?.before?.claims;
  const isMaintainer = isListed(policy.maintainers, login);
  if (isMaintainer && before?.id !== undefined && sameLogin(before.login, claimed)) {
    return moot(
      `the pull request is from maintainer ${quote(login)}, who does not claim authorship`,
    );
  }
  // A repair: the same article under a corrected login, or one whose published manifest cannot be read.
  if (isMaintainer && (found.kind === 'merged' || (before && (before.id ?? id) === id))) {
    const message = `maintainer ${quote(login)} submitted this version, and ${claimed ? `its author ${quote(claimed)} did not` : 'it names no author'}`;
    return { ...warn(message), because: 'moot' };
  }

  const field = ['author', 'github'];
  const problem =
    claimed === undefined
      ? 'author.github is missing, and a pull request needs it'
      : `the pull request is from ${quote(login)}, but author.github is ${quote(claimed)}`;
  if (found.kind === 'merged') {
    const hint = `Have the author submit a revision, or a maintainer correct author.github. If the merge was right as it is, add a waiver to the config.`;
    return waivable(fail(problem, { field, hint }));
  }
  return fail(problem, {
    field,
    hint:
      claimed === undefined
        ? `Add "github": ${quote(login)} to author, and sign again.`
        : `If the article is yours, write ${quote(login)} and sign again. Otherwise its author has to open the pull request.`,
  });
};
