import { InputError } from '../../core/errors.js';
import { formatJson } from '../../core/json.js';
import { isInside, joinPath } from '../../core/paths.js';
import { quote } from '../../core/words.js';
import { DEFAULT_CONTENT_DIR } from '../../manifest/layout.js';
import { findSite, WORKFLOWS, type Choices, type Part, type Premises } from './premises.js';
import { publishingPart, snippetPart } from './publishing.js';
import { attributesPart, codeOwnersPart, configPart } from './rule-files.js';
import { checkWorkflow, receiptsWorkflow, RULESET } from './workflows.js';

export interface Wishes {
  action?: string;
  maintainers: readonly string[];
  contentDir?: string;
}

export interface SetupPlan {
  /** What it was taken for. */
  kind: string;
  contentDir: string;
  files: Required<Part>['files'];
  inRepository: Required<Part>['steps'];
  onGitHub: string[];
}

/** No account can be registered under this name, so a workflow that still has it fails, and runs nobody's code. */
const NOBODY = 'REPLACE--ME';
const RULESET_PATH = '.github/ai-audit-ruleset.json';

async function choose(premises: Premises, wishes: Wishes): Promise<Choices> {
  const { has, policy, branch } = premises;
  const given = wishes.contentDir ?? policy?.contentDir;
  const site = findSite(premises);
  const contentDir =
    given ?? (site ? joinPath(site.home, site.generator.contentDir) : DEFAULT_CONTENT_DIR);
  if (given !== undefined && !has(given))
    throw new InputError(
      `there is no folder ${quote(given)}`,
      "Name the folder that holds the posts, from the repository's root.",
    );
  if (!site && !has(contentDir)) {
    throw new InputError(
      'this is no Hugo, Jekyll, Astro or Eleventy site, and it has no content/ folder',
      'Name the folder that holds the posts with --content-dir. For a new publication, make content/ first.',
    );
  }
  const isMixed =
    site !== undefined || policy?.layout === 'mixed' || !(await premises.isStrictTree(contentDir));
  return {
    site,
    contentDir,
    branch,
    layout: isMixed ? 'mixed' : 'strict',
    action: wishes.action ?? `${NOBODY}/ai-audit@v1`,
    maintainers: wishes.maintainers.length > 0 ? wishes.maintainers : (policy?.maintainers ?? []),
  };
}

/** What keeps the workflows from running as they stand. */
function workflowTroubles({ has, text }: Premises, files: SetupPlan['files']): string[][] {
  const workflows = files
    .filter(([path]) => isInside(path, WORKFLOWS))
    .map(([path, ours]) => ({ path, text: has(path) ? text(path) : ours }));
  const unnamed = workflows
    .filter((workflow) => workflow.text.includes(NOBODY))
    .map(({ path }) => path);
  return [
    ...(unnamed.length > 0
      ? [
          [
            `Replace ${NOBODY} with the account that hosts ai-audit, in ${unnamed.join(', ')}. Next time, --action does that.`,
          ],
        ]
      : []),
    ...workflows
      .filter((workflow) => !workflow.text.includes('ai-audit'))
      .map(({ path }) => [`${path} is another workflow. Rename it, and run this again.`]),
  ];
}

function kindOf({ site, layout }: Choices): string {
  if (site) return `${site.generator.name} site${site.home && ` in ${site.home}/`}`;
  return layout === 'strict' ? 'publication of articles' : 'site';
}

export async function planSetup(premises: Premises, wishes: Wishes): Promise<SetupPlan> {
  const choices = await choose(premises, wishes);
  const publishing = publishingPart(premises, choices);
  const parts: Part[] = [
    { files: [[`${WORKFLOWS}/ai-audit.yml`, checkWorkflow(choices)]] },
    { files: [[`${WORKFLOWS}/receipts.yml`, receiptsWorkflow(choices)]] },
    publishing,
    configPart(premises, choices),
    codeOwnersPart(premises, choices),
    attributesPart(premises, choices),
    { files: [[RULESET_PATH, formatJson(RULESET)]] },
    snippetPart(choices),
  ];
  const files = parts.flatMap((part) => part.files ?? []);
  return {
    kind: kindOf(choices),
    contentDir: choices.contentDir,
    files,
    inRepository: [
      ...workflowTroubles(premises, files),
      ...parts.flatMap((part) => part.steps ?? []),
    ],
    onGitHub: [
      'Settings, Actions, General: turn on "Allow GitHub Actions to create and approve pull requests". The bot proposes its receipts in one, whose check you let run and then merge.',
      ...(publishing.files ? ['Settings, Pages: choose "GitHub Actions" as the source.'] : []),
      'Settings, General: keep "Issues" on, for the issue that tracks drift.',
      `Once these files are on ${choices.branch}: Settings, Rules, Rulesets, New ruleset, "Import a ruleset", and choose ${RULESET_PATH}.`,
    ],
  };
}
