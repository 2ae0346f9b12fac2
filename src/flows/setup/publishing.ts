import { stringAt } from '../../core/json.js';
import { joinPath, parentOf } from '../../core/paths.js';
import { listSome, shellWord } from '../../core/words.js';
import { applied } from '../../pages/editable.js';
import { changesToDeploy, identityChanges } from './deploy-workflow.js';
import { loopChanges, records } from './follow-bot.js';
import { changesToFollower, lostNameChanges } from './followers.js';
import { HOSTING, hostsOf, SENDING, signOfElsewhere, type Host } from './hosts.js';
import { whyBuildIsUnknown } from './own-build.js';
import { hasOwnDeploy } from './own-workflows.js';
import { isWriter } from './powers.js';
import {
  MAIN_WORKFLOW,
  nameOf,
  outputOf,
  RECEIPTS_WORKFLOW,
  SCHEDULE_WORKFLOW,
  SITE_WORKFLOW,
  workflowPathsOf,
  workflowsOf,
  type Choices,
  type Part,
  type Premises,
  type Workflow,
} from './premises.js';
import { lineNumber, type Change } from './workflow-file.js';
import {
  ALLOW_GIT,
  cliOf,
  labelStep,
  linesOf,
  PLAIN_ORIGIN,
  pullStep,
  receiptStep,
  UNKNOWN_FOLDER,
  type Build,
} from './workflows.js';

/** All but the bot's own. */
const othersIn = (premises: Premises): string[] =>
  workflowPathsOf(premises).filter(
    (path) =>
      !(
        [MAIN_WORKFLOW, RECEIPTS_WORKFLOW, SCHEDULE_WORKFLOW].includes(path) &&
        premises.text(path).includes('ai-audit')
      ),
  );

const workflowsWith = (words: RegExp, premises: Premises): string[] =>
  othersIn(premises).filter((path) => words.test(premises.text(path).replace(/(^|\s)#.*/g, '')));

export const mayHaveDeploy = (premises: Premises): boolean =>
  [workflowsWith(HOSTING, premises), workflowsWith(SENDING, premises), hostsOf(premises)].some(
    (found) => found.length > 0,
  );

function changesPart(path: string, text: string, changes: Change[], isEditing: boolean): Part {
  const edits = changes.flatMap(({ edit }) => (isEditing && edit ? [edit] : []));
  return {
    edits: edits.length > 0 ? [[path, applied(text, edits)]] : [],
    steps: changes
      .filter(({ edit }) => !(isEditing && edit))
      .map(({ where, lines, edit }) => [
        `In ${path}, ${where}${edit ? ' (--edit does this)' : ''}${lines.length > 0 ? ':' : '.'}`,
        ...lines,
      ]),
  };
}

/** An earlier release wrote a flag that some versions of npm refuse. */
const installChanges = (text: string): Change[] =>
  [...text.matchAll(/--allow-git=root(?= github:\S+\/ai-audit)/g)].map(({ 0: flag, index }) => ({
    where: `change ${flag} at line ${lineNumber(text, index)} to ${ALLOW_GIT}, since npm 11.9 to 11.12 refuse it`,
    lines: [],
    edit: [index, index + flag.length, ALLOW_GIT],
  }));

/** What each workflow of the user's lacks, and whether it publishes the site. */
function reviewWorkflow({ path, file }: Workflow, all: Workflow[], choices: Choices) {
  const { site, layout, manifests, isEditing, names, branch } = choices;
  const followsBot = manifests === 'bot';
  const callers = all.flatMap((other) =>
    other.file.jobs
      .filter(({ definition }) => stringAt(definition, 'uses')?.split('@')[0]?.endsWith(`/${path}`))
      .map((job) => ({ ...other, job })),
  );
  const found = changesToDeploy(file, {
    ...choices,
    callers,
    followsBot,
    generator: site?.generator.name,
    output: outputOf(site),
  });
  // A journal's pages are built by `site --out`, which no step of ours stands in for.
  const deploy = layout === 'strict' && !file.text.includes(' site --') ? undefined : found;
  // Most workflows that push write no posts, so these are only told.
  const isUntold = followsBot && !deploy && isWriter(file) && !file.jobs.some(records);
  const changes = [
    ...(deploy?.changes ?? []),
    ...changesToFollower(file, names),
    ...lostNameChanges(file, names, all.map(nameOf)),
    ...loopChanges(file, branch),
    ...identityChanges(file, callers, deploy?.building),
    ...installChanges(file.text),
  ];
  return {
    part: changesPart(path, file.text, changes, isEditing),
    deploy,
    writer: isUntold ? path : undefined,
  };
}

function hostPart({ text }: Premises, { site, action, isEditing }: Choices, host: Host): Part {
  const { config } = host;
  const command = host.command || 'YOUR-BUILD-COMMAND';
  if (text(config).includes(' site --into '))
    return changesPart(config, text(config), installChanges(text(config)), isEditing);
  const isAtRoot = joinPath(parentOf(config), host.base ?? '') === '';
  const built = isAtRoot ? outputOf(site) : site?.generator.output;
  const folder = host.folder || built || UNKNOWN_FOLDER;
  const word = folder.startsWith('$') ? `"${folder}"` : shellWord(folder);
  return {
    steps: [
      [
        `${config} suggests that a host builds the site. Make its build command:`,
        `${command} && ${cliOf(action)} site --into ${word}`,
      ],
    ],
  };
}

function stepByHand({ site, action, layout }: Choices, reason: string): string[] {
  if (layout === 'strict')
    return [
      `${reason}. Have whatever publishes the readers' pages run:`,
      `${cliOf(action)} site --out _site`,
    ];
  const folder = outputOf(site) ?? UNKNOWN_FOLDER;
  return [
    `${reason}. In the workflow that publishes the site, add this between the build and the upload, and run this again:`,
    ...linesOf(labelStep(action, folder)),
    `If a host builds the site, end its build command with: && ${cliOf(action)} site --into ${shellWord(folder)}`,
  ];
}

function pagesBuild({ site, layout, action, buildCommand }: Choices): Build | undefined {
  if (layout === 'strict')
    return { steps: [{ run: `${cliOf(action)} site --out _site` }], output: '_site' };
  const output = outputOf(site);
  if (!site || output === undefined) return undefined;
  const { home, generator } = site;
  const steps = [
    ...[...(generator.tools ?? []), ...(buildCommand ? [] : generator.steps)].map((step) =>
      typeof step === 'string' ? { run: home ? `cd ${shellWord(home)} && ${step}` : step } : step,
    ),
    ...(buildCommand ? [{ run: buildCommand }] : []),
  ];
  return { steps: [...steps, labelStep(action, output)], output };
}

/** For a site that no workflow is known to publish. */
function firstDeploy(premises: Premises, choices: Choices): (Part & { build?: Build })[] {
  const { site, layout, isOnPages, buildCommand } = choices;
  const build = pagesBuild(choices);
  const [hosting, hosts] = [workflowsWith(HOSTING, premises), hostsOf(premises, site)];
  const byHand = (reason: string, ...more: string[]): Part[] => [
    { steps: [[...stepByHand(choices, reason), ...more]] },
  ];
  const orPages = build ? ['To publish it on GitHub Pages, run this again with --pages.'] : [];
  if (!isOnPages) {
    if (hosting.length > 0)
      return byHand(
        `${listSome(hosting)} may publish the site, in a way that is not known here`,
        ...orPages,
      );
    if (hosts.length > 0 && layout === 'mixed')
      return [
        ...hosts.map((host) => hostPart(premises, choices, host)),
        {
          steps:
            build && !site?.generator.adapter
              ? [
                  [
                    'If no such host serves the site, run this again with --pages, for a deploy to GitHub Pages.',
                  ],
                ]
              : [],
        },
      ];
    const sign =
      hosts.map(({ config }) => `${config} suggests that a host builds the site`)[0] ??
      signOfElsewhere(premises, site) ??
      (workflowsWith(SENDING, premises).length > 0
        ? 'A workflow here deploys something, and nothing shows whether that is the site'
        : undefined);
    if (sign !== undefined) return byHand(`${sign}, so no deploy was written`, ...orPages);
  }
  if (!build) return byHand('How this site is built and published is not known');
  if (buildCommand) return [{ build }];
  const doubt = site && whyBuildIsUnknown(premises, site);
  if (doubt) {
    const step = `${doubt}, so no deploy was written. For one to GitHub Pages, run this again with the command that installs what the site needs and builds it into ${build.output}/, from the repository's root:`;
    return [{ steps: [[step, `${isOnPages ? '--pages ' : ''}--build 'YOUR-BUILD-COMMAND'`]] }];
  }
  const step = `The site's own script builds it, and cannot be told the site's address. See that its config has the address that GitHub Pages gives it, with any path after the host's name.`;
  return [{ build, steps: site?.generator.lacksAddress ? [[step]] : [] }];
}

/** Release 1.1.0 wrote its deploy without looking where the site lives, or how it is built. It had no file for the schedule. */
function earlierDeploy(premises: Premises, { site, isOnPages }: Choices): Part {
  const isOurs = hasOwnDeploy(premises) || premises.text(MAIN_WORKFLOW).includes('site-dir:');
  if (!site || !isOurs || premises.has(SCHEDULE_WORKFLOW)) return {};
  const doubt =
    (isOnPages ? undefined : signOfElsewhere(premises, site)) ??
    whyBuildIsUnknown(premises, site) ??
    (site.generator.script ? 'The site has its own script for building' : undefined);
  const step = `${doubt}, so the deploy to GitHub Pages that an earlier release wrote may not fit. To start afresh, delete ${SITE_WORKFLOW} once --edit has run, and run this again.`;
  return { steps: doubt === undefined ? [] : [[step]] };
}

/** The step that labels the site, in the deploy that it has. Or else how to build it, for a deploy of ours. */
export function publishingPart(premises: Premises, choices: Choices): Part & { build?: Build } {
  const all = workflowsOf(premises);
  const others = othersIn(premises);
  const reviews = all
    .filter(({ path }) => others.includes(path))
    .map((workflow) => reviewWorkflow(workflow, all, choices));
  const isPublished =
    reviews.some(({ deploy }) => deploy && (deploy.building.length > 0 || !choices.isOnPages)) ||
    premises.text(MAIN_WORKFLOW).includes('site-dir:');
  const writers = reviews.flatMap(({ writer }) => writer ?? []);
  const parts: (Part & { build?: Build })[] = [
    ...reviews.map(({ part }) => part),
    ...(isPublished ? [earlierDeploy(premises, choices)] : firstDeploy(premises, choices)),
    { steps: writers.length > 0 ? [writersStep(writers, choices)] : [] },
  ];
  return {
    edits: parts.flatMap(({ edits = [] }) => edits),
    steps: parts.flatMap(({ steps = [] }) => steps),
    build: parts.find(({ build }) => build)?.build,
  };
}

const writersStep = (paths: string[], choices: Choices): string[] => [
  `A push made with a workflow's own token starts no run, so its posts wait for the daily one. These push: ${listSome(paths)}. Where it is posts that they push, add this after the last push:`,
  ...[receiptStep(choices), pullStep(choices.branch)].flatMap(linesOf),
  `If that job checks out with \`ssh-key\` or changes \`origin\`, first run this, or the bot's push could start the workflow again without end: ${PLAIN_ORIGIN}`,
  "A deploy that has `workflow_run` then needs that workflow's name in its list too.",
];

export function snippetPart({ site, isEditing, action }: Choices): Part {
  const snippet = site?.generator.snippet;
  if (!snippet || isEditing) return {};
  const { path, text, dataFile, usage } = snippet;
  return {
    files: [[joinPath(site.home, path), text]],
    steps: [
      [
        'The label goes in with no change to your theme. Only if you would sooner place it yourself, add these to the layout of a post.',
        `in <head>: ${usage.head}`,
        `above the text: ${usage.label}`,
        `and run before the build: ${cliOf(action)} labels --out ${shellWord(joinPath(site.home, dataFile))} --site-url https://YOUR-SITE/audit/ --offline`,
      ],
    ],
  };
}
