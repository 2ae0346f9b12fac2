import { join } from 'node:path';
import { openDirectory } from '../../adapters/disk/directory.js';
import { createAtomically, readUserFile, writeAtomically } from '../../adapters/disk/files.js';
import { DEFAULT_POLICY, type Policy } from '../../checks/engine/policy.js';
import { inFile, InputError } from '../../core/errors.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { folderInRepository } from '../../core/paths.js';
import { decodeText, encodeText } from '../../core/text.js';
import { listSome, quote, shellWord } from '../../core/words.js';
import { elsewhereCaveat } from '../../flows/layouts/layout.js';
import { mixedLayout } from '../../flows/layouts/mixed/mixed.js';
import { defaultBranchOf } from '../../flows/setup/default-branch.js';
import { planSetup, type SetupPlan, type Wishes } from '../../flows/setup/plan-setup.js';
import { correctLogin } from '../../manifest/corrections.js';
import { isBot } from '../../manifest/logins.js';
import { withHint } from '../../report/text.js';
import { askGit, premisesAt } from '../premises.js';
import { ask, isInteractive } from '../prompt.js';
import { say } from '../terminal.js';

interface Flags {
  action?: string;
  branch?: string;
  build?: string;
  maintainer?: string[];
  contentDir?: string;
  manifests?: Policy['manifests'];
  gate?: boolean;
  edit?: boolean;
  pages?: boolean;
  dryRun?: boolean;
}

function parseAction(typed: string): string {
  const action = typed
    .trim()
    .replace(/^(github:|https:\/\/github\.com\/)/, '')
    .replace('#', '@');
  if (/^[\w-]+\/[\w.-]+@\w[\w./-]*$/.test(action)) return action;
  throw new InputError(
    `--action ${quote(typed)} is not OWNER/REPO@REF`,
    'Write it as a workflow does, such as your-org/ai-audit@v1.',
  );
}

function parseBranch(typed: string): string {
  if (/^[^\s~^:?*[\\-][^\s~^:?*[\\]*$/.test(typed)) return typed.replace(/^refs\/heads\//, '');
  throw new InputError(
    `--branch ${quote(typed)} is not the name of a branch`,
    "Give the repository's default branch, such as main.",
  );
}

function parseMaintainer(typed: string): string {
  const login = correctLogin(typed);
  if (/^[a-z\d-][\w-]{0,38}$/i.test(login) && !isBot(login)) return login;
  throw new InputError(
    `--maintainer ${quote(typed)} is not a person's GitHub login`,
    'Give one login for each --maintainer. A team cannot be one.',
  );
}

async function agrees(question: string, byDefault: boolean): Promise<boolean> {
  const answer = await ask(`${question} ${byDefault ? '[Y/n]' : '[y/N]'}`);
  return answer === '' ? byDefault : /^y/i.test(answer);
}

/** A script is asked nothing, and gets what these flags have always given. */
function keeperWishes({
  manifests,
  gate,
}: Flags): Pick<Wishes, 'manifests' | 'isGated' | 'isChosen'> {
  let wasAsked = false;
  return {
    isChosen: manifests !== undefined,
    async manifests() {
      if (manifests ?? !isInteractive()) return manifests ?? 'author';
      wasAsked = true;
      const question =
        'Let the bot keep the manifests, so that `ai: true` is all that a post needs?';
      return (await agrees(question, true)) ? 'bot' : 'author';
    },
    isGated: async () =>
      gate ??
      (wasAsked &&
        agrees(
          'Make the check required? That ends direct pushes, and takes a paid plan in a private repository.',
          false,
        )),
  };
}

/** What to say of the posts that are flagged already. */
async function flaggedPosts(
  root: string,
  { contentDir, manifests }: SetupPlan,
  policy = DEFAULT_POLICY,
): Promise<string[][]> {
  const [tree, layout] = [openDirectory(root), mixedLayout(contentDir, policy)];
  const { articles } = await layout.judgeStrays(tree, (await layout.outline(tree)).strays);
  const bare = articles.map(({ path }) => shellWord(path)).sort();
  const elsewhere = await layout.flaggedElsewhere(tree);
  return [
    ...(bare.length > 0
      ? [
          [
            `${manifests === 'bot' ? 'These posts are flagged already, and the first run records them' : 'These posts fail until `ai-audit init` has given each a manifest'}: ${listSome(bare)}`,
          ],
        ]
      : []),
    ...(elsewhere.length > 0
      ? [[`These are ${withHint(elsewhereCaveat(elsewhere, layout))}`]]
      : []),
  ];
}

export async function setupCommand(flags: Flags): Promise<number> {
  const named = (flags.maintainer ?? []).map(parseMaintainer);
  const action = flags.action === undefined ? undefined : parseAction(flags.action);
  const { root, defaultBranch, branches, owner, ...origin } = await askGit();
  const premises = await premisesAt(root, origin);
  const branch =
    flags.branch === undefined
      ? (defaultBranch ?? defaultBranchOf(branches, premises))
      : parseBranch(flags.branch);
  const guessed = named.length === 0 && !premises.policy?.maintainers.length ? owner : undefined;
  const plan = await planSetup(premises, {
    ...keeperWishes(flags),
    action,
    branch,
    buildCommand: flags.build?.trim(),
    isEditing: flags.edit === true,
    isOnPages: flags.pages === true,
    maintainers: guessed ? [guessed] : named,
    contentDir:
      flags.contentDir === undefined
        ? undefined
        : folderInRepository('--content-dir', flags.contentDir),
  });

  // Before anything is written, since a workflow in a legacy code page would lose characters.
  const edits = plan.edits.map(([path, text]) => {
    const before = inFile(path, () =>
      decodeText(readUserFile(join(root, path), SIZE_LIMITS.entryFile)),
    );
    return [path, encodeText({ ...before, text })] as const;
  });

  say(
    `Found a ${plan.kind}, with its posts ${plan.contentDir === '.' ? 'in any folder' : `in ${plan.contentDir}/`}, published from ${branch}.`.replace(
      /a (?=[AE]|Mk)/,
      'an ',
    ),
  );
  for (const [path, text] of plan.files) {
    if (edits.some(([edited]) => edited === path)) continue;
    if (premises.has(path)) {
      say(`  ${premises.text(path) === text ? 'in place   ' : 'left alone '} ${path}`);
      continue;
    }
    if (!flags.dryRun) createAtomically(join(root, path), text);
    say(`  ${flags.dryRun ? 'would write' : 'wrote      '} ${path}`);
  }
  for (const [path, bytes] of edits) {
    if (!flags.dryRun) writeAtomically(join(root, path), bytes);
    say(`  ${flags.dryRun ? 'would edit ' : 'edited     '} ${path}`);
  }

  const flagged = await flaggedPosts(root, plan, premises.policy);
  const [flag] = (premises.policy ?? DEFAULT_POLICY).aiFlags;
  const steps = [
    ...plan.inRepository,
    ...(guessed
      ? [
          [
            `${guessed} was taken as the maintainer. If that is an organisation, name people in its place, in the config and in any CODEOWNERS.`,
          ],
        ]
      : []),
    ...flagged,
    ...(plan.manifests === 'bot'
      ? [
          [
            `Commit the files. Then write \`${flag}: true\` in the front matter of each post that AI writes, and push. To see first what the bot will record: ai-audit verify PATH`,
          ],
        ]
      : [
          [
            'Commit the files, and push or merge them before any post. Then, for each post that AI writes: ai-audit init PATH',
            ...(plan.kind.includes('site')
              ? [
                  'Or let the bot keep the manifests, so that a post needs no command: ai-audit setup --manifests bot',
                ]
              : []),
          ],
        ]),
  ];
  const numbered = (items: string[][]): string[] =>
    items.flatMap(([first = '', ...rest], index) => [
      `  ${index + 1}. ${first}`,
      ...rest.map((line) => `       ${line}`),
    ]);
  say('', 'In the repository:', ...numbered(steps));
  say(
    '',
    "In GitHub's settings, which only a person can change:",
    ...numbered(plan.onGitHub.map((step) => [step])),
  );
  return 0;
}
