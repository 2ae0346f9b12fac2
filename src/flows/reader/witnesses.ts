import type { CheckResult } from '../../core/results.js';
import { HASH_CHECKS } from './withheld.js';

/** What takes git, and so is beyond a browser. */
export const RECIPE_CLAIMS = ['skill_repo_public', 'skill_commit_exists'] as const;

/** The results on one page, by who vouches for them. */
export interface Witnesses {
  /** What this browser has just checked. */
  checked: CheckResult[];
  /** What it takes from the build of the site. */
  fromBuild: CheckResult[];
  /** What it takes from the receipt. */
  fromReceipt: CheckResult[];
}

export const resultsOf = ({ checked, fromReceipt, fromBuild }: Witnesses): CheckResult[] => [
  ...checked,
  ...fromReceipt,
  ...fromBuild,
];

export const resultIn = (witnesses: Witnesses, check: string): CheckResult | undefined =>
  resultsOf(witnesses).find(({ name }) => name === check);

/** `unseen` is where none is known to be wrong, and some could not be compared with the manifest. */
export function stateOfFiles({ checked, fromBuild }: Witnesses): 'intact' | 'wrong' | 'unseen' {
  const hashes = [...checked, ...fromBuild].filter(({ name }) => HASH_CHECKS.includes(name));
  if (hashes.some(({ status, fact }) => status === 'fail' && !fact)) return 'wrong';
  return hashes.every(({ status }) => status === 'pass') ? 'intact' : 'unseen';
}

/** Whether an older result says more than a newer one of the same check. */
function outweighs(older: CheckResult, newer: CheckResult): boolean {
  if (newer.status === 'fail') return false;
  if (older.waived) return !newer.waived;
  // The build had sources that a browser has not.
  if (older.fact === 'unshown') return newer.status === 'pass' || Boolean(newer.unchecked);
  // A failure stands where it could not be looked at again.
  return older.status === 'fail' && newer.status !== 'pass';
}

/** Each check is told once: by whoever looked last, unless an earlier one knew more. */
export function oneResultEach({ checked, fromBuild, fromReceipt }: Witnesses): Witnesses {
  const told = new Map<string, CheckResult>();
  for (const result of [...checked, ...fromBuild, ...fromReceipt]) {
    const newer = told.get(result.name);
    if (!newer || outweighs(result, newer)) told.set(result.name, result);
  }
  // That the recipe could be found earlier is no comfort to a reader who cannot find it now.
  const isRecipeHidden = checked.some(({ fact }) => fact === 'hidden');
  const isTold = (result: CheckResult): boolean =>
    told.get(result.name) === result &&
    !(
      isRecipeHidden &&
      result.status === 'pass' &&
      RECIPE_CLAIMS.some((name) => name === result.name)
    );
  return {
    checked: checked.filter(isTold),
    fromBuild: fromBuild.filter(isTold),
    fromReceipt: fromReceipt.filter(isTold),
  };
}
