import { isListed } from '../../checks/engine/policy.js';
import { ignoreInvalid } from '../../core/errors.js';
import type { ArticleReport, CheckResult, Report } from '../../core/results.js';
import { listSome, quote } from '../../core/words.js';
import { isLitter } from '../../manifest/layout.js';
import type { Tree } from '../ports.js';
import { failedStep, misplacement, strayReport } from '../publication/run-results.js';
import type { Publication } from '../publication/verify-publication.js';
import type { Changes } from './sort-changes.js';

const BLANK = { bytes: 2, subject: 'a placeholder' };

/** Litter is served like any file, so a stranger may only remove it, or leave a blank one such as .gitkeep. */
async function isHarmless(tree: Tree, path: string): Promise<boolean> {
  if (!isLitter(path)) return false;
  const bytes = await tree.read(path, BLANK).catch(ignoreInvalid);
  return bytes !== undefined && new TextDecoder().decode(bytes).trim() === '';
}

/** Files in the content folder but in no article get published unhashed, so they are the maintainers'. */
export async function judgeStrays(
  strays: Changes,
  { tree, contentDir, policy }: Publication,
  author: () => Promise<string>,
): Promise<Pick<Report, 'articles' | 'checks'>> {
  const articles: ArticleReport[] = [];
  const tolerated: string[] = [];
  for (const [path, kind] of strays) {
    const problem = kind === 'deleted' ? undefined : misplacement(path, kind, contentDir);
    try {
      if (problem) articles.push(strayReport(path, problem));
      else if ((await isHarmless(tree, path)) || isListed(policy.maintainers, await author()))
        tolerated.push(quote(path));
      else {
        articles.push(
          strayReport(path, {
            message: `the change ${kind === 'deleted' ? 'deletes' : 'writes'} ${quote(path)}, which is in no article`,
            hint: isLitter(path)
              ? 'Your system left it there. Delete it with `git rm`, and add its name to .gitignore.'
              : `Keep files in ${contentDir}/<category>/<slug>/. Anything else there is for a login under \`maintainers\` in the config.`,
          }),
        );
      }
    } catch (error) {
      return { articles, checks: [failedStep('layout_valid', error, path)] };
    }
  }
  const notice: CheckResult = {
    name: 'layout_valid',
    status: 'warn',
    message: `changed outside any article, so not verified: ${listSome(tolerated)}`,
  };
  return { articles, checks: tolerated.length > 0 ? [notice] : [] };
}
