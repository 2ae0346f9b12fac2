import { shellWord } from '../../core/words.js';

const CHECKOUT = 'actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1';

const CONFIGURE_PAGES = 'actions/configure-pages@45bfe0192ca1faeb007ade9deae92b16b8254a0d # v6.0.0';
export const JEKYLL_BUILD_PAGES =
  'actions/jekyll-build-pages@44a6e6beabd48582f863aeeb6cb2151cc1716697 # v1.0.13';
export const SETUP_RUBY = 'ruby/setup-ruby@0dafeac902942906541bc140009cdbf32665b601 # v1.315.0';

export type Step = ({ run: string } | { uses: string; with: Record<string, string> }) & {
  /** Further keys, with their values as YAML. */
  keys?: Record<string, string>;
};

export const UNKNOWN_FOLDER = 'THE-BUILT-FOLDER';

/** The workflow that commits after a push, by who keeps the manifests. Others follow it by this name. */
export const BOT_NAMES = { bot: 'ai-audit', author: 'receipts' };
export const SCHEDULE_NAME = 'ai-audit-schedule';

/** What the bot's two workflows are called in one repository. */
export interface BotNames {
  bot: string;
  schedule: string;
}

export const RECORD_JOB = 'ai-audit-record';

/** As a YAML value. A name or a path that YAML could take for something else gets quotes. */
export const scalar = (text: string): string =>
  /^([a-z_./]|\$\{\{)/i.test(text) &&
  !/: |:$| #|[\n\t]|^(true|false|null|yes|no|on|off)$| $/i.test(text)
    ? text
    : JSON.stringify(text);

export const linesOf = (step: Step): string[] => [
  'run' in step ? `- run: ${scalar(step.run)}` : `- uses: ${step.uses}`,
  ...Object.entries(step.keys ?? {}).map(([name, value]) => `  ${name}: ${value}`),
  ...('run' in step
    ? []
    : [
        '  with:',
        ...Object.entries(step.with).map(([name, value]) => `    ${name}: ${scalar(value)}`),
      ]),
];

export const labelStep = (action: string, folder: string): Step => ({
  uses: action,
  with: { 'site-dir': folder },
});

/** A build in a container leaves its output to root. */
export const ownOutputStep = (folder: string): Step => ({
  run: `sudo chown -R "$(id -u)" ${folder.includes('${{') ? `"${folder}"` : shellWord(folder)}`,
});

export interface WorkflowSettings {
  /** As `owner/repo@ref`. */
  action: string;
  branch: string;
}

/** As an item of a list in YAML, in brackets or not. */
export const listed = (name: string): string =>
  /^[a-z][\w/-]*$/i.test(name) ? scalar(name) : JSON.stringify(name);

const branchList = (branch: string): string => `[${listed(branch)}]`;

/** `root` would be enough, but npm 11.9 to 11.12 refuse it. ai-audit has no dependencies, so `all` lets nothing else in. */
export const ALLOW_GIT = '--allow-git=all';

export const cliOf = (action: string): string =>
  `npx --yes ${ALLOW_GIT} github:${action.replace('@', '#')}`;

/** For a step in somebody's deploy, which it must never hold back. */
const asGuest = (branch: string): Record<string, string> => ({
  if: scalar(`github.ref == 'refs/heads/${branch.replaceAll("'", "''")}'`),
  'continue-on-error': 'true',
});

/** It signs nothing, even where the job could: the site's own code may have run there before it. */
export const receiptStep = ({ action, branch }: WorkflowSettings): Step => ({
  uses: action,
  keys: asGuest(branch),
  with: { mode: 'receipt', commit: 'auto', attest: 'never' },
});

export const pullStep = (branch: string, folder?: string): Step => ({
  run: `git pull --ff-only origin ${shellWord(branch)}`,
  keys: { ...asGuest(branch), ...(folder && { 'working-directory': scalar(folder) }) },
});

export const PLAIN_ORIGIN = 'git remote set-url origin "$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"';

export const plainOriginStep = (folder?: string): Step => ({
  run: PLAIN_ORIGIN,
  keys: folder ? { 'working-directory': scalar(folder) } : {},
});

export const recordJob = (settings: WorkflowSettings): string[] => [
  `${RECORD_JOB}:`,
  '  runs-on: ubuntu-latest',
  '  permissions:',
  '    contents: write # the records',
  '    pull-requests: read',
  '  steps:',
  `    - uses: ${CHECKOUT}`,
  ...linesOf(receiptStep(settings)).map((line) => `    ${line}`),
];

export const followTrigger = ({ bot, schedule }: BotNames, branch: string): string =>
  `workflow_run: { workflows: [${listed(bot)}, ${listed(schedule)}], types: [completed], branches: [${JSON.stringify(branch)}] }`;

export const checkWorkflow = ({ action, branch }: WorkflowSettings): string => `name: ai-audit
on:
  pull_request:
    branches: ${branchList(branch)}
    types: [opened, synchronize, reopened, edited]
  merge_group:
permissions:
  contents: read
  pull-requests: write # the comment
jobs:
  ai-audit:
    runs-on: ubuntu-latest
    steps:
      - uses: ${CHECKOUT}
      - uses: ${action}
`;

export const receiptsWorkflow = ({ action, branch }: WorkflowSettings): string => `name: receipts
on:
  push:
    branches: ${branchList(branch)}
permissions:
  contents: write # the bot's branch
  pull-requests: write # the bot's pull request
  id-token: write # signing through Sigstore, if the repository is public
  attestations: write # a copy of each signature at GitHub
concurrency: receipts
jobs:
  receipts:
    runs-on: ubuntu-latest
    steps:
      - uses: ${CHECKOUT}
      - uses: ${action}
        with:
          commit: pull-request # a protected branch takes no push
`;

/** It shares the concurrency group of the workflow that commits after a push, so the two take turns. */
export const scheduleWorkflow = (
  { action }: WorkflowSettings,
  manifests: keyof typeof BOT_NAMES,
): string => `# A file of its own, since GitHub disables a whole file with a schedule after 60 days without activity.
name: ${SCHEDULE_NAME}
on:
  schedule:
    - cron: '17 3 * * *'
  workflow_dispatch:
permissions:
  contents: write # receipts, signatures and timestamps that are still due
  issues: write # to report articles that stop verifying
  pull-requests: write # the bot's pull request on a protected branch
  id-token: write # signing through Sigstore, if the repository is public
  attestations: write # a copy of each signature at GitHub
concurrency: ${manifests === 'bot' ? 'ai-audit-${{ github.ref }}' : 'receipts'}
jobs:
  reverify:
    runs-on: ubuntu-latest
    steps:
      - uses: ${CHECKOUT}
      - uses: ${action}
        with:
          commit: ${manifests === 'bot' ? 'auto' : 'pull-request'}
`;

/** How a site gets built. Paths are from the repository's root. */
export interface Build {
  steps: Step[];
  output: string;
}

const PAGES_OUTPUTS = {
  SITE_URL: 'base_url }}/',
  SITE_ORIGIN: 'origin }}',
  BASE_PATH: 'base_path }}',
};

function inJob(step: Step): string[] {
  const variables = Object.entries(PAGES_OUTPUTS)
    .filter(([name]) => 'run' in step && step.run.includes(`$${name}`))
    .map(([name, output]) => `    ${name}: \${{ steps.pages.outputs.${output}`);
  return [...linesOf(step), ...(variables.length > 0 ? ['  env:', ...variables] : [])].map(
    (line) => `      ${line}\n`,
  );
}

/**
 * The bot's push starts no workflow, so the deploy follows its runs. Pages keeps the first deploy of
 * a commit and drops a second, and only a run of its own is named after the bot's commit.
 */
export const siteHeading = (names: BotNames, branch: string) => ({
  name: ['name: site'],
  on: ['on:', `  ${followTrigger(names, branch)}`, '  workflow_dispatch:'],
  concurrency: ['concurrency: site'],
});

export const siteWorkflow = (
  { branch }: WorkflowSettings,
  names: BotNames,
  { steps, output }: Build,
): string => `${Object.values(siteHeading(names, branch)).flat().join('\n')}
permissions:
  contents: read
jobs:
  build:
    runs-on: ubuntu-latest
    permissions:
      contents: read
      pages: read
    steps:
      - uses: ${CHECKOUT}
        with:
          lfs: true
          submodules: recursive
          persist-credentials: false
      - id: pages
        uses: ${CONFIGURE_PAGES}
${steps.flatMap(inJob).join('')}      - uses: actions/upload-pages-artifact@fc324d3547104276b827a68afc52ff2a11cc49c9 # v5.0.0
        with:
          path: ${scalar(output)}
          include-hidden-files: true
  deploy:
    needs: build
    runs-on: ubuntu-latest
    permissions:
      pages: write
      id-token: write
    environment: github-pages
    steps:
      - uses: actions/deploy-pages@cd2ce8fcbc39b97be8ca5fce6e763baed58fa128 # v5.0.0
`;

/** The check and the bot in one. */
export const botWorkflow = ({ action, branch }: WorkflowSettings): string => `name: ai-audit
on:
  push:
    branches: ${branchList(branch)}
  pull_request:
    branches: ${branchList(branch)}
    types: [opened, synchronize, reopened, edited]
  merge_group:
permissions:
  contents: read
concurrency: ai-audit-\${{ github.ref }}
jobs:
  ai-audit:
    runs-on: ubuntu-latest
    permissions:
      contents: write # the records
      pull-requests: write # the comment, and the bot's pull request on a protected branch
      id-token: write # signing through Sigstore, if the repository is public
      attestations: write # a copy of each signature at GitHub
    steps:
      - uses: ${CHECKOUT}
      - uses: ${action}
        with:
          commit: auto
`;

const [GITHUB_ACTIONS_APP, ADMIN_ROLE] = [15368, 5];

export const RULESET = {
  name: 'ai-audit',
  target: 'branch',
  enforcement: 'active',
  conditions: { ref_name: { include: ['~DEFAULT_BRANCH'], exclude: [] } },
  // Nobody can approve their own pull request, so a lone code owner could otherwise never change the rules.
  bypass_actors: [
    { actor_id: ADMIN_ROLE, actor_type: 'RepositoryRole', bypass_mode: 'pull_request' },
  ],
  rules: [
    { type: 'deletion' },
    { type: 'non_fast_forward' },
    {
      type: 'pull_request',
      parameters: {
        required_approving_review_count: 0,
        dismiss_stale_reviews_on_push: true,
        require_code_owner_review: true,
        require_last_push_approval: false,
        required_review_thread_resolution: false,
      },
    },
    {
      type: 'required_status_checks',
      parameters: {
        strict_required_status_checks_policy: true,
        required_status_checks: [{ context: 'ai-audit', integration_id: GITHUB_ACTIONS_APP }],
      },
    },
  ],
};
