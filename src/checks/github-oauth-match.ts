import { quote } from '../core/words.js';
import { sameLogin } from '../manifest/layout.js';
import { fail, moot, pass, warn, type Check } from './outcome.js';
import { isListed } from './policy.js';

export const githubOauthMatch: Check = async ({ manifest, submitter, change, policy }) => {
  if (!submitter) return moot('there is no pull request author to compare');
  const found = await submitter();
  if (found.kind === 'untraced') return warn(found.reason);

  const { login } = found;
  const claimed = manifest.author.github;
  if (sameLogin(claimed, login))
    return pass(`the pull request is from ${quote(login)}, the author`);
  if (change?.receiptOnly && isListed(policy.bots, login)) return moot('a bot updates the receipt');

  const keepsAuthor = change?.before && sameLogin(change.before.claims.login, claimed);
  if (isListed(policy.maintainers, login) && (keepsAuthor || found.kind === 'merged')) {
    return moot(
      `the pull request is from maintainer ${quote(login)}, who does not claim authorship`,
    );
  }
  const field = ['author', 'github'];
  if (claimed === undefined) {
    const hint = `Add "github": ${quote(login)} to author, and sign again.`;
    return fail('author.github is missing, and a pull request needs it', { field, hint });
  }
  return fail(`the pull request is from ${quote(login)}, but author.github is ${quote(claimed)}`, {
    field,
    hint:
      found.kind === 'merged'
        ? `Have ${quote(claimed)} submit a revision, or list ${quote(login)} under \`maintainers\`.`
        : `If the article is yours, write ${quote(login)} and sign again. Otherwise its author has to open the pull request.`,
  });
};
