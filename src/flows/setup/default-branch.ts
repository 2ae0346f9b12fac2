import { InputError } from '../../core/errors.js';
import { valueAt } from '../../core/json.js';
import { listSome } from '../../core/words.js';
import { runsOnPushTo } from './powers.js';
import { MAIN_WORKFLOW, workflowsOf, type Premises } from './premises.js';
import { namesIn } from './workflow-file.js';

/** For a clone that does not know its origin's default branch. `branches` are all that it has. */
export function defaultBranchOf(branches: string[], premises: Premises): string {
  const workflows = workflowsOf(premises);
  const ours = workflows.find(
    ({ path, file }) => path === MAIN_WORKFLOW && file.text.includes('/ai-audit@'),
  );
  const [settled] = namesIn(valueAt(ours?.file.triggers, 'pull_request', 'branches'));
  if (settled !== undefined && branches.includes(settled)) return settled;
  if (branches.length <= 1) return branches[0] ?? 'main';

  const isRunOn = (branch: string): boolean =>
    workflows.some(({ file }) => runsOnPushTo(branch, file));
  const usual = ['main', 'master'].find((name) => branches.includes(name));
  // Beside a branch with the sources, `master` may hold the built site.
  if (usual !== undefined && (isRunOn(usual) || !branches.some(isRunOn))) return usual;
  throw new InputError(
    `this clone does not say which of its branches is the default one: ${listSome(branches)}`,
    'Name it with --branch, or have git ask for it: git remote set-head origin --auto',
  );
}
