import { contentUnique } from '../../checks/content-unique.js';
import { checkNamed } from '../../checks/engine/order.js';
import { filesListed } from '../../checks/files-listed.js';
import { idUnique } from '../../checks/id-unique.js';
import { layoutValid } from '../../checks/layout-valid.js';
import type { CheckResult } from '../../core/results.js';

// A check's message is written for the author, who can see the whole repository. A reader cannot.

/** Such as a draft, or a note that was left in the article's folder. */
export const namesOtherFiles = ({ name, status, waived }: CheckResult): boolean =>
  [filesListed.name, idUnique.name, contentUnique.name].includes(name) ||
  (name === layoutValid.name && (status === 'fail' || waived !== undefined));

export const mayQuoteSource = ({ name }: CheckResult): boolean =>
  name === layoutValid.name || checkNamed(name)?.inBrowser === true;

const NO_DETAILS = 'the details are not published. In the repository, `ai-audit verify` gives them';

export const withoutDetails = (
  checks: readonly CheckResult[],
  isPrivate: (check: CheckResult) => boolean,
): CheckResult[] =>
  checks.map((check) =>
    check.status !== 'pass' && isPrivate(check) ? { ...check, message: NO_DETAILS } : check,
  );
