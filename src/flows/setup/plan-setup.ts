import { isListed, type Policy } from '../../checks/engine/policy.js';
import { keepBytesLine } from '../../checks/support/compare-file.js';
import { InputError } from '../../core/errors.js';
import { formatJson, valueAt } from '../../core/json.js';
import { joinPath } from '../../core/paths.js';
import { quote, shellWord } from '../../core/words.js';
import { DEFAULT_CONTENT_DIR } from '../../manifest/layout.js';
import { DEFAULT_CONFIG_PATH } from '../policy/load-policy.js';
import { recognise, type SiteFiles, type SiteGenerator } from './generators.js';
import { checkWorkflow, cliOf, receiptsWorkflow, RULESET, siteWorkflow } from './workflows.js';

/** A repository, as setup finds it. */
export interface Premises extends SiteFiles {
  /** The names in a folder. */
  list: (path: string) => string[];
  branch: string;
  /** On GitHub, as `owner/name`. */
  repository?: string;
  /** From its config, if it has one. */
  policy?: Policy;
  /** It holds articles at `<content>/<category>/<slug>/`, or no posts at all. */
  isStrictTree: (contentDir: string) => Promise<boolean>;
}

export interface Wishes {
  action?: string;
  maintainers: readonly string[];
  contentDir?: string;
}

export interface SetupPlan {
  /** What it was taken for. */
  kind: string;
  contentDir: string;
  /** Path → text. One that exists is never written. */
  files: Map<string, string>;
  /** What is left for a person, each with its lines. */
  inRepository: string[][];
  onGitHub: string[];
}

/** No account can be registered under this name, so a workflow that still has it fails, and runs nobody's code. */
const NO_ACTION = 'REPLACE--ME/ai-audit@v1';
const RULESET_PATH = '.github/ai-audit-ruleset.json';
const WORKFLOWS = '.github/workflows';

function findSite(premises: Premises): { generator: SiteGenerator; home: string } | undefined {
  const at = (home: string) => {
    const site: SiteFiles = {
      has: (path) => premises.has(joinPath(home, path)),
      text: (path) => premises.text(joinPath(home, path)),
    };
    const generator = recognise(site, home);
    return generator && { generator, home };
  };
  const below = premises
    .list('')
    .filter(
      (name) => /^[\p{L}\p{N}][\p{L}\p{M}\p{N} _.-]*$/u.test(name) && name !== 'node_modules',
    );
  const found = below.flatMap((name) => at(name) ?? []);
  return at('') ?? (found.length === 1 ? found[0] : undefined);
}

/** GitHub reads only the first that it finds. */
const codeOwnersIn = ({ has }: Premises): string =>
  ['.github/CODEOWNERS', 'CODEOWNERS', 'docs/CODEOWNERS'].find(has) ?? '.github/CODEOWNERS';

function otherDeployment({ has, text, list }: Premises, own: string): string | undefined {
  const workflows = list(WORKFLOWS).map((name) => `${WORKFLOWS}/${name}`);
  return (
    workflows.find(
      (path) => path !== own && /deploy|gh-pages|netlify|vercel|wrangler/i.test(text(path)),
    ) ??
    ['netlify.toml', 'vercel.json', 'wrangler.toml', 'wrangler.jsonc', '.gitlab-ci.yml'].find(has)
  );
}

export async function planSetup(premises: Premises, wishes: Wishes): Promise<SetupPlan> {
  const { has, text, policy, branch } = premises;
  const given = wishes.contentDir ?? policy?.contentDir;
  const site = findSite(premises);
  const inSite = (path: string): string => joinPath(site?.home ?? '', path);
  const contentDir = given ?? (site ? inSite(site.generator.contentDir) : DEFAULT_CONTENT_DIR);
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
  const layout =
    site || policy?.layout === 'mixed' || !(await premises.isStrictTree(contentDir))
      ? 'mixed'
      : 'strict';
  const maintainers =
    wishes.maintainers.length > 0 ? wishes.maintainers : (policy?.maintainers ?? []);
  const settings = { action: wishes.action ?? NO_ACTION, branch };
  const files = new Map<string, string>();
  const inRepository: string[][] = [];

  /** A file that is there stays the user's, who is told which of our lines it lacks. */
  const offer = (
    path: string,
    lines: string[],
    isThere = (line: string) => text(path).includes(line),
  ): void => {
    files.set(path, `${lines.join('\n')}\n`);
    const missing = has(path) ? lines.filter((line) => !isThere(line)) : [];
    if (missing.length > 0) inRepository.push([`Put this into ${path}:`, ...missing]);
  };

  files.set(`${WORKFLOWS}/ai-audit.yml`, checkWorkflow(settings));
  files.set(`${WORKFLOWS}/receipts.yml`, receiptsWorkflow(settings));
  const isSet = {
    layout: policy?.layout === layout,
    repository: policy?.home !== undefined,
    'content-dir': (policy?.contentDir ?? DEFAULT_CONTENT_DIR) === contentDir,
    maintainers: maintainers.every((login) => isListed(policy?.maintainers ?? [], login)),
  };
  offer(
    DEFAULT_CONFIG_PATH,
    [
      `layout: ${layout}`,
      ...(premises.repository
        ? [`repository: ${JSON.stringify(`${premises.repository}@${branch}`)}`]
        : []),
      `content-dir: ${JSON.stringify(contentDir)}`,
      `maintainers: [${maintainers.map((login) => JSON.stringify(login)).join(', ')}]`,
    ],
    (line) => valueAt(isSet, line.slice(0, line.indexOf(':'))) === true,
  );
  const snippet = site && inSite(site.generator.snippet[0]);
  const owned = [
    '/.github/',
    '/config/',
    '.gitattributes',
    '.lfsconfig',
    ...(snippet ? [`/${snippet.replaceAll(' ', '?')}`] : []),
  ];
  const owners = maintainers.map((login) => `@${login}`).join(' ');
  const codeOwners = codeOwnersIn(premises);
  const ownedAlready = text(codeOwners)
    .split('\n')
    .map((line) => line.trim().split(/\s/, 1)[0]);
  if (owners)
    offer(
      codeOwners,
      owned.map((path) => `${path} ${owners}`),
      (line) => ownedAlready.includes('*') || ownedAlready.includes(line.split(' ', 1)[0]),
    );
  else
    inRepository.push([
      `No maintainer is known. List one under \`maintainers\` in ${DEFAULT_CONFIG_PATH}, and run this again to get ${codeOwners}.`,
    ]);
  if (!premises.repository && !policy?.home)
    inRepository.push([
      `Add \`repository: OWNER/NAME\` to ${DEFAULT_CONFIG_PATH}, so that readers can tell your signature on a receipt from anyone's.`,
    ]);
  offer('.gitattributes', [keepBytesLine(contentDir)]);
  files.set(RULESET_PATH, formatJson(RULESET));

  const cli = cliOf(settings.action);
  const labels = `${cli} labels --out ${site ? shellWord(inSite(site.generator.dataFile)) : 'ai_labels.json'} --site-url "\${SITE_URL}audit/" --offline`;
  const output = site ? inSite(site.generator.output) : '_site';
  const pages = `${cli} site --out ${shellWord(layout === 'mixed' ? `${output}/audit` : output)}`;
  const there = (command: string): string =>
    site?.home ? `cd ${shellWord(site.home)} && ${command}` : command;
  const commands = site
    ? [...site.generator.install.map(there), labels, there(site.generator.build), pages]
    : [pages];
  const sitePath = `${WORKFLOWS}/site.yml`;
  const deployment = otherDeployment(premises, sitePath);
  const deploysItself = deployment === undefined && (site !== undefined || layout === 'strict');
  if (deploysItself) files.set(sitePath, siteWorkflow(settings, { commands, output }));
  else {
    inRepository.push([
      `${deployment ? `${deployment} seems to publish the site` : 'How this site is built is not known'}, so no workflow for that was written. With SITE_URL as the site's address and a slash, have its build run:`,
      ...(layout === 'mixed'
        ? [`${labels}   # before the generator`, `${pages}   # after it`]
        : [pages]),
    ]);
  }

  if (site && snippet) {
    files.set(snippet, site.generator.snippet[1]);
    const { head, label } = site.generator.usage;
    inRepository.push([
      'Show the label: add these two to the layout of a post.',
      `in <head>: ${head}`,
      `above the text: ${label}`,
    ]);
  }
  for (const [path, wanted] of files) {
    const isStale =
      path.startsWith(WORKFLOWS) && has(path) && text(path).replaceAll('\r', '') !== wanted;
    if (isStale && !text(path).includes('ai-audit'))
      inRepository.push([`${path} is another workflow. Rename it, and run this again.`]);
  }
  const unnamed = [...files].filter(([path, wanted]) =>
    (has(path) ? text(path) : wanted).includes('REPLACE--ME'),
  );
  if (unnamed.length > 0)
    inRepository.unshift([
      `Replace REPLACE--ME with the account that hosts ai-audit, in ${unnamed.map(([path]) => path).join(', ')}. Next time, --action does that.`,
    ]);

  return {
    kind: site
      ? `${site.generator.name} site${site.home && ` in ${site.home}/`}`
      : layout === 'strict'
        ? 'publication of articles'
        : 'site',
    contentDir,
    files,
    inRepository,
    onGitHub: [
      'Settings, Actions, General: turn on "Allow GitHub Actions to create and approve pull requests". The bot proposes its receipts in one, whose check you let run and then merge.',
      ...(deploysItself ? ['Settings, Pages: choose "GitHub Actions" as the source.'] : []),
      'Settings, General: keep "Issues" on, for the issue that tracks drift.',
      `Once these files are on ${branch}: Settings, Rules, Rulesets, New ruleset, "Import a ruleset", and choose ${RULESET_PATH}.`,
    ],
  };
}
