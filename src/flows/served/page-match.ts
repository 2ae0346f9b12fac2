import { PAGE_MATCH, type CheckResult } from '../../core/results.js';
import { clip, count } from '../../core/words.js';
import { comparePassages } from '../../pages/text/differences.js';
import { outlineOf } from '../../pages/text/outline.js';
import { readPost } from '../../pages/text/post.js';

const MOST_QUOTED = 5;

/** Whether a built page shows the passages of a post's source. */
export function matchPage(
  { path, source }: { path: string; source: string },
  html: string,
): CheckResult {
  const { title, passages } = readPost(path, source);
  const heading =
    title === undefined ? [] : [{ text: title, kind: 'title' as const, isOptional: true }];
  const { shown, differing } = comparePassages([...passages, ...heading], outlineOf(html));
  if (differing.length === 0)
    return shown === 0 && passages.length > 0
      ? {
          name: PAGE_MATCH,
          status: 'warn',
          fact: 'empty',
          message: 'the page shows nothing of the source',
        }
      : {
          name: PAGE_MATCH,
          status: 'pass',
          message: `the page shows ${count(shown, 'passage')} as in the source`,
        };
  const quoted = differing.slice(0, MOST_QUOTED).map((text) => `“${clip(text, 400)}”`);
  const rest = differing.length - quoted.length;
  return {
    name: PAGE_MATCH,
    status: 'warn',
    message: `the page lacks or alters ${count(differing.length, 'passage')} of the source: ${quoted.join(', ')}${rest > 0 ? ` and ${rest} more` : ''}`,
    hint: 'Build and deploy the site again. If this stays, find what in the build or at the host changes that text.',
  };
}
