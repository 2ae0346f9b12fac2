import { quote } from '../core/words.js';
import { sameLogin } from '../manifest/layout.js';
import { fail, moot, pass, type Outcome } from './outcome.js';
import { isListed } from './policy.js';
import type { Circumstances } from './subject.js';

/** It reads only the base, so it also judges an article that the change deletes. */
export async function ownerMatch({
  change,
  policy,
}: Pick<Circumstances, 'change' | 'policy'>): Promise<Outcome> {
  if (!change) return moot('no change is being judged');
  if (!change.before) return moot('the article is new');
  const author = await change.author();
  const owner = change.before.claims.login;
  if (sameLogin(owner, author)) return pass(`${quote(author)} is the published author`);
  if (isListed(policy.maintainers, author)) return pass(`${quote(author)} is a maintainer`);
  if (change.receiptOnly && isListed(policy.bots, author)) return moot('a bot updates the receipt');
  return fail(
    `the published article belongs to ${owner ? quote(owner) : 'the maintainers'}, and the change is from ${quote(author)}`,
    {
      field: ['author', 'github'],
      hint: 'Only its author, or a login under `maintainers` in the config, may revise, move or delete it. For a new article, choose another folder.',
    },
  );
}
