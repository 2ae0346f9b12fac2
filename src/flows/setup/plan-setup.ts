import type { Policy } from '../../checks/engine/policy.js';
import { InputError } from '../../core/errors.js';
import { formatJson } from '../../core/json.js';
import { isInside, joinPath } from '../../core/paths.js';
import { quote } from '../../core/words.js';
import { DEFAULT_CONTENT_DIR } from '../../manifest/layout.js';
import { hasOwnDeploy, ownWorkflowsPart } from './own-workflows.js';
import {
  botNamesOf,
  findSite,
  MAIN_WORKFLOW,
  WORKFLOWS,
  type Choices,
  type Part,
  type Premises,
  type Site,
} from './premises.js';
import { mayHaveDeploy, publishingPart, snippetPart } from './publishing.js';
import { attributesPart, codeOwnersPart, configPart } from './rule-files.js';
import { RULESET } from './workflows.js';

export interface Wishes {
  action?: string;
  branch: string;
  buildCommand?: string;
  maintainers: readonly string[];
  contentDir?: string;
  /** Asked only of an ordinary site whose config does not say. */
  manifests: () => Promise<Policy['manifests']>;
  /** Asked only where the bot keeps the manifests. */
  isGated: () => Promise<boolean>;
  /** `manifests` was chosen, and is no default. */
  isChosen: boolean;
  isEditing: boolean;
  isOnPages: boolean;
}

export interface SetupPlan {
  /** What it was taken for. */
  kind: string;
  contentDir: string;
  manifests: Policy['manifests'];
  files: Required<Part>['files'];
  edits: Required<Part>['edits'];
  inRepository: Required<Part>['steps'];
  onGitHub: string[];
}

/** No account can be registered under this name, so a workflow that still has it fails, and runs nobody's code. */
const NOBODY = 'REPLACE--ME';
/** A line of the manual may be pasted as it stands. */
const OWNER_IN_DOCS = 'OWNER';
const RULESET_PATH = '.github/ai-audit-ruleset.json';

/** The generator's folder, unless the posts are not all there. */
async function contentDirOf(premises: Premises, site: Site | undefined): Promise<string> {
  const { has, list, hasPosts, hasFlagsOutside } = premises;
  if (!site && !has(DEFAULT_CONTENT_DIR) && !mayHaveDeploy(premises)) {
    throw new InputError(
      'no site was found here: no generator that is known, no deploy, and no content/ folder',
      'Name the folder that holds the posts with --content-dir, or . for the whole repository. For a new publication, make content/ first.',
    );
  }
  const usual = site ? joinPath(site.home, site.generator.contentDir) || '.' : DEFAULT_CONTENT_DIR;
  const home = site?.home ?? '';
  const isScattered = list(home).some((name) => {
    const folder = joinPath(home, name, '_posts');
    return has(folder) && !isInside(`${folder}/`, usual);
  });
  const isElsewhere = !has(usual) && (!site || (await hasPosts()));
  return isScattered || isElsewhere || (await hasFlagsOutside(usual)) ? home || '.' : usual;
}

async function choose(premises: Premises, wishes: Wishes): Promise<Choices> {
  const { has, text, policy } = premises;
  const given = wishes.contentDir ?? policy?.contentDir;
  const site = findSite(premises);
  if (given !== undefined && !has(given))
    throw new InputError(
      `there is no folder ${quote(given)}`,
      "Name the folder that holds the posts, from the repository's root.",
    );
  const action =
    wishes.action ??
    /uses: *([\w-]+\/ai-audit@\S+)/.exec(text(MAIN_WORKFLOW))?.[1] ??
    `${NOBODY}/ai-audit@v1`;
  if (wishes.isEditing && action.includes(NOBODY))
    throw new InputError(
      '--edit would put a step into your deploy that cannot run',
      'Say where ai-audit comes from, with --action OWNER/ai-audit@v1.',
    );
  const isJournal =
    !site &&
    policy?.layout !== 'mixed' &&
    has(given ?? DEFAULT_CONTENT_DIR) &&
    (await premises.isStrictTree(given ?? DEFAULT_CONTENT_DIR));
  const contentDir =
    given ?? (isJournal ? DEFAULT_CONTENT_DIR : await contentDirOf(premises, site));
  const isAsked = wishes.isChosen || (!isJournal && !policy);
  const manifests = isAsked ? await wishes.manifests() : (policy?.manifests ?? 'author');
  const layout = isJournal && manifests !== 'bot' ? 'strict' : 'mixed';
  return {
    manifests,
    isGated: manifests === 'author' || (await wishes.isGated()),
    isEditing: wishes.isEditing,
    isOnPages: wishes.isOnPages,
    publishesSources: layout === 'strict' || (await premises.isPublic()),
    site,
    contentDir,
    branch: wishes.branch,
    buildCommand: wishes.buildCommand,
    names: botNamesOf(premises, manifests),
    layout,
    action,
    maintainers: wishes.maintainers.length > 0 ? wishes.maintainers : (policy?.maintainers ?? []),
  };
}

/** What keeps the workflows from running as they stand. */
function workflowTroubles(
  { has, text }: Premises,
  files: SetupPlan['files'],
  edits: SetupPlan['edits'],
): string[][] {
  const workflows = files
    .filter(([path]) => isInside(path, WORKFLOWS))
    .map(([path, ours]) => ({ path, text: has(path) ? text(path) : ours }));
  return [
    ...[NOBODY, OWNER_IN_DOCS].flatMap((word) => {
      const paths = [...workflows, ...edits.map(([path, text]) => ({ path, text }))]
        .filter((workflow) => workflow.text.includes(`${word}/ai-audit`))
        .map(({ path }) => path);
      const step = `Replace ${word} with the account that hosts ai-audit, in ${paths.join(', ')}. Next time, --action does that.`;
      return paths.length > 0 ? [[step]] : [];
    }),
    ...workflows
      .filter((workflow) => !workflow.text.includes('ai-audit'))
      .map(({ path }) => [`${path} is another workflow. Rename it, and run this again.`]),
  ];
}

function kindOf({ site, layout }: Choices): string {
  if (site) return `${site.generator.name} site${site.home && ` in ${site.home}/`}`;
  return layout === 'strict' ? 'publication of articles' : 'site';
}

const COST_OF_A_GATE =
  'It ends direct pushes, for posts by hand too, and in a private repository it takes a paid plan.';

function settingsOnGitHub(
  { manifests, isGated, branch }: Choices,
  hadGate: boolean,
  isOnPages: boolean,
): string[] {
  const gate = isGated
    ? [
        'Settings, Actions, General: turn on "Allow GitHub Actions to create and approve pull requests". The bot proposes its receipts in one, whose check you let run and then merge.',
      ]
    : [];
  return [
    ...gate,
    ...(isOnPages ? ['Settings, Pages: choose "GitHub Actions" as the source.'] : []),
    'Settings, General: keep "Issues" on, so that the daily run can report an article that stops verifying.',
    isGated
      ? `Once these files are on ${branch}: Settings, Rules, Rulesets, New ruleset, "Import a ruleset", and choose ${RULESET_PATH}. ${COST_OF_A_GATE}`
      : hadGate
        ? `If you imported ${RULESET_PATH}, it still holds. ${COST_OF_A_GATE} To be rid of it, delete it under Settings, Rules, Rulesets.`
        : `Nothing else. Pull requests are checked, and may be merged all the same. To forbid that, run this again with --manifests ${manifests} --gate. ${COST_OF_A_GATE}`,
  ];
}

export async function planSetup(premises: Premises, wishes: Wishes): Promise<SetupPlan> {
  const choices = await choose(premises, wishes);
  const { build, ...publishing } = publishingPart(premises, choices);
  const parts: Part[] = [
    ownWorkflowsPart(premises, choices, build),
    publishing,
    configPart(premises, choices),
    choices.isGated ? codeOwnersPart(premises, choices) : {},
    // The bot hashes what git has, so no checkout can come to differ from its manifest.
    choices.manifests === 'author' ? attributesPart(premises, choices) : {},
    choices.isGated ? { files: [[RULESET_PATH, formatJson(RULESET)]] } : {},
    snippetPart(choices),
    // Git keeps no empty folder, and without one the first deploy would find nothing to build.
    choices.layout === 'strict' && premises.list(choices.contentDir).length === 0
      ? { files: [[joinPath(choices.contentDir, '.gitkeep'), '']] }
      : {},
  ];
  const files = parts.flatMap((part) => part.files ?? []);
  const edits = parts.flatMap((part) => part.edits ?? []);
  // A second run still has to name the setting.
  const isOnPages = build !== undefined || hasOwnDeploy(premises);
  return {
    kind: kindOf(choices),
    contentDir: choices.contentDir,
    manifests: choices.manifests,
    files,
    edits,
    inRepository: [
      ...workflowTroubles(premises, files, edits),
      ...parts.flatMap((part) => part.steps ?? []),
    ],
    onGitHub: settingsOnGitHub(choices, premises.has(RULESET_PATH), isOnPages),
  };
}
