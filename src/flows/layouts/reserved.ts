import { isListed } from '../../checks/engine/policy.js';
import { ignoreInvalid } from '../../core/errors.js';
import type { EntryKind } from '../../core/folder.js';
import type { ArticleReport, CheckResult, Finding, Report } from '../../core/results.js';
import { listSome, quote } from '../../core/words.js';
import { isLitter } from '../../manifest/layout.js';
import type { Tree } from '../ports.js';
import { failedStep, strayReport } from '../publication/run-results.js';
import type { Proposal } from './layout.js';

const BLANK = { bytes: 2, subject: 'a placeholder' };

/** Litter is served like any file, so a stranger may only remove it, or leave a blank one such as .gitkeep. */
async function isHarmless(tree: Tree, path: string): Promise<boolean> {
  if (!isLitter(path)) return false;
  const bytes = await tree.read(path, BLANK).catch(ignoreInvalid);
  return bytes !== undefined && new TextDecoder().decode(bytes).trim() === '';
}

interface Reservation {
  maintainers: readonly string[];
  /** What is wrong with a path, whoever put it there. */
  misplacement: (path: string, kind: EntryKind) => Finding | undefined;
  hint: string;
}

/** Judges changes to files outside the articles that are the maintainers' alone. */
export async function judgeReserved(
  { strays, merged, author }: Proposal,
  { maintainers, misplacement, hint }: Reservation,
): Promise<Pick<Report, 'articles' | 'checks'>> {
  const articles: ArticleReport[] = [];
  const tolerated: string[] = [];
  for (const [path, kind] of strays) {
    const problem = kind === 'deleted' ? undefined : misplacement(path, kind);
    try {
      if (problem) articles.push(strayReport(path, problem));
      else if ((await isHarmless(merged, path)) || isListed(maintainers, await author()))
        tolerated.push(quote(path));
      else {
        articles.push(
          strayReport(path, {
            message: `the change ${kind === 'deleted' ? 'deletes' : 'writes'} ${quote(path)}, which is in no article`,
            hint: isLitter(path)
              ? 'Your system left it there. Delete it with `git rm`, and add its name to .gitignore.'
              : hint,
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
