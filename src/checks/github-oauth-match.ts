import { quote } from '../core/words.js';
import { sameLogin } from '../manifest/layout.js';
import { DELETED_ACCOUNT, isBot } from '../manifest/logins.js';
import type { Declaration } from './engine/declaration.js';
import {
  fail,
  found,
  moot,
  pass,
  unchecked,
  waivable,
  warn,
  type Outcome,
} from './engine/outcome.js';
import { isListed } from './engine/policy.js';

const field = ['author', 'github'];

function fromBot(login: string, isMerged: boolean): Outcome {
  const message = `the pull request is from ${quote(login)}, and a bot cannot answer for an article`;
  return isMerged
    ? waivable(
        fail(message, {
          field,
          hint: 'Have the person behind it submit a revision under their own login, or add a waiver to the config.',
        }),
      )
    : fail(message, {
        field,
        hint: 'If you asked for this article, put your own login in author.github, sign it, and open a pull request for it from your own account.',
      });
}

export const githubOauthMatch: Declaration = {
  name: 'github_oauth_match',
  title: 'Who submitted it',
  meaning: 'The account that answers for the article is the one that submitted it.',
  caveat: 'It is not established that the named author submitted this version.',
  zh: {
    title: '提交者',
    meaning: '提交本文的账号就是责任人的账号。',
    caveat: '无法确认当前版本由署名作者本人提交。',
  },
  inBrowser: false,
  waivable: true,
  run: async ({ manifest, submitter, change, policy }) => {
    const claimed = manifest.author.github;
    const submitted = await submitter?.();
    if (claimed !== undefined && isBot(claimed)) {
      const message = `author.github is ${quote(claimed)}, and a bot cannot answer for an article`;
      const hint =
        'The person behind it has to write their own login there, sign, and open the pull request themselves. Once it is published, a maintainer can correct the login.';
      // One that has its receipt stays green, and says so.
      return found(
        'bot',
        (manifest.verifier || !submitted ? warn : fail)(message, { field, hint }),
      );
    }
    if (!submitted) return moot('there is no pull request author to compare');
    if (submitted.kind === 'untraced')
      return warn(submitted.reason, {
        hint: 'To have it compared, the author submits the article, or a revision, in a pull request.',
      });
    if (submitted.kind === 'awaited') return unchecked(submitted.reason);

    const { login } = submitted;
    if (submitted.kind === 'merged' && login === DELETED_ACCOUNT)
      return warn(
        `pull request ${submitted.number} is from an account that has been deleted, so its author was not compared`,
      );
    if (sameLogin(claimed, login))
      return pass(`the pull request is from ${quote(login)}, the author`);
    if (change?.receiptOnly && isListed(policy.bots, login))
      return moot('a bot updates the receipt');

    const { id } = manifest.article;
    const before = change?.before?.claims;
    const isMaintainer = isListed(policy.maintainers, login);
    if (isMaintainer && before?.id !== undefined && sameLogin(before.login, claimed)) {
      return moot(
        `the pull request is from maintainer ${quote(login)}, who does not claim authorship`,
      );
    }
    // A repair: the same article under a corrected login, or one whose published manifest cannot be read.
    if (isMaintainer && (submitted.kind === 'merged' || (before && (before.id ?? id) === id))) {
      const message = `maintainer ${quote(login)} submitted this version, and ${claimed ? `its author ${quote(claimed)} did not` : 'it names no author'}`;
      return { ...warn(message), because: 'moot' };
    }

    if (isBot(login)) return fromBot(login, submitted.kind === 'merged');
    const problem =
      claimed === undefined
        ? 'author.github is missing, and a pull request needs it'
        : `the pull request is from ${quote(login)}, but author.github is ${quote(claimed)}`;
    if (submitted.kind === 'merged') {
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
  },
};
