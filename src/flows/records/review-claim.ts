import type { Policy } from '../../checks/engine/policy.js';
import { ignoreInvalid } from '../../core/errors.js';
import { sameLogin } from '../../manifest/layout.js';
import { openPost } from '../layouts/mixed/posts.js';
import { stanceOfPost } from './declared.js';
import { isEditOf } from './own-text.js';
import type { Version } from './versions.js';

interface Past {
  /** Newest first, back to the one that was last recorded. */
  versions: readonly Version[];
  /** As the statement of that one says. */
  wasOutdated: () => Promise<boolean>;
  author?: string;
  submitterOf: (version: Version) => Promise<string | undefined>;
}

/**
 * Whether the post's `reviewed: true` was written about another text. Whoever adds that line, and the
 * post's author, speak of the text that they submit. Anyone else may only have left the line there.
 */
export async function isReviewOutdated(
  { versions, wasOutdated, author, submitterOf }: Past,
  aiFlags: Policy['aiFlags'],
): Promise<boolean> {
  // What `defaults` say is said of every text.
  const saysReviewed = async ({ post, tree }: Version): Promise<boolean> => {
    const opened = await openPost(tree, post);
    const stance = await stanceOfPost(post, opened, { aiFlags, defaults: [] }).catch(ignoreInvalid);
    return typeof stance === 'object' && stance.reviewed === true;
  };
  const isAuthors = async (version: Version): Promise<boolean> =>
    author !== undefined && sameLogin(await submitterOf(version), author);

  for (const [index, version] of versions.entries()) {
    const earlier = versions[index + 1];
    if (!(await saysReviewed(version))) return false;
    if (!earlier) return wasOutdated();
    if (!(await saysReviewed(earlier)) || (await isAuthors(version))) return false;
    if (!(await isEditOf(version, earlier))) return true;
  }
  return false;
}
