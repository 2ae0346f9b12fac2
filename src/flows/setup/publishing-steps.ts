import { stringAt } from '../../core/json.js';
import { joinPath } from '../../core/paths.js';
import { actionOf, scriptOf } from './workflow-file.js';
import { UNKNOWN_FOLDER } from './workflows.js';

// The step of a workflow that hands a built site to its host, and the folder that it hands over.

/** An action → the input that names the folder, and its default. */
type Uploaders = Map<string, [input: string, fallback?: string]>;

const TO_BRANCH: Uploaders = new Map([
  ['peaceiris/actions-gh-pages', ['publish_dir', 'public']],
  ['jamesives/github-pages-deploy-action', ['folder']],
  ['crazy-max/ghaction-github-pages', ['build_dir']],
]);
const TO_HOST: Uploaders = new Map([
  ...TO_BRANCH,
  ['actions/upload-pages-artifact', ['path', '_site']],
  ['cloudflare/pages-action', ['directory']],
  ['nwtgck/actions-netlify', ['publish-dir']],
]);
/** These copy anything to anywhere. */
const COPIERS: Uploaders = new Map([
  ['samkirkland/ftp-deploy-action', ['local-dir']],
  ['easingthemes/ssh-deploy', ['source']],
  ['burnett01/rsync-deployments', ['path']],
]);

const FOLDER = String.raw`["']?((?:\$\{\{[^}]*\}\}|[\w./-])+)`;
const FLAGS = String.raw`(?:\s+-[\w-]+(?:=\S+)?)*`;
const SOURCE = String.raw`(?!-)${FOLDER}(?![:@\w./-])`;
const HOST_COMMANDS = [
  String.raw`pages (?:deploy|publish)${FLAGS}\s+`,
  String.raw`netlify(?:-cli)? deploy\b.*?\s(?:--dir|-d)[= ]`,
  String.raw`gh-pages\b.*?\s(?:--dist|-d)[= ]`,
  String.raw`ghp-import${FLAGS}\s+`,
].map((command) => new RegExp(command + SOURCE));
// A copy publishes only if it leaves the workspace.
const COPY = new RegExp(
  String.raw`(?:aws s3 sync|rclone (?:sync|copy)|\brsync|\bscp)${FLAGS}\s+(?:(?:"[^"]*"|'[^']*')${FLAGS}\s+)?${SOURCE}(?=.*(?:[:$]|\s["']?[/~]))`,
);
const PREBUILT = /\bvercel\b.*--prebuilt/;

/** Vercel serves this, whatever the generator's own folder holds. */
export const VERCEL_OUTPUT = '.vercel/output/static';

/** These build and publish in one go, so that nothing fits between. The advice is how to part the two. */
const JOINED: [pattern: RegExp, generator: string, advice: string][] = [
  [
    /mkdocs gh-deploy/,
    'MkDocs',
    `Run \`mkdocs build\` in its place, and after our step \`ghp-import --no-jekyll --push --force ${UNKNOWN_FOLDER}\`.`,
  ],
  [
    /^withastro\/action/,
    'Astro',
    `Install the site's packages and run its \`build\` script in its place, and after our step use actions/upload-pages-artifact with \`path: ${UNKNOWN_FOLDER}\`.`,
  ],
  [
    /\bhexo (d|deploy)\b/,
    'Hexo',
    'Run `npx hexo generate` before our step, and only `npx hexo deploy` after it.',
  ],
  [
    /docusaurus deploy/,
    'Docusaurus',
    'Run `npx docusaurus build` before our step, and `npx docusaurus deploy --skip-build` after it.',
  ],
];
const BUILDS = /\b(build|generate|hugo|eleventy)\b(?![/"'])|\bhexo g\b|\s(-g|--generate)\b/;

const GENERATES =
  /^\s*(?:npx |bundle exec )?(?:hugo(?! (?:version|env|mod|deploy))|(?:@11ty\/)?eleventy|hexo g(?:enerate)?|(?:jekyll|mkdocs|astro|zola|vitepress|docusaurus) build)(?=\s|$)/m;

export const runsGenerator = (step: unknown): boolean =>
  GENERATES.test(stringAt(step, 'run') ?? '') || /jekyll-(build|action)/.test(actionOf(step));

export const buildsAndPublishes = (step: unknown): boolean =>
  JOINED.some(([pattern]) => pattern.test(actionOf(step) || scriptOf(step)));

export const publishesToBranch = (step: unknown): boolean =>
  TO_BRANCH.has(actionOf(step)) ||
  /\bghp-import\b|\bgh-pages\b.* -(d|-dist)\b/.test(scriptOf(step));

function inputOf(step: unknown, name: string): string | undefined {
  const key = [name, name.toUpperCase()].find((spelling) => stringAt(step, 'with', spelling));
  return stringAt(step, 'with', key ?? name) ?? stringAt(step, 'env', name.toUpperCase());
}

/** `folder` is from the workspace. With `advice`, no step can go before this one as it stands. */
export interface Handover {
  folder?: string;
  advice?: string;
  /** With no `folder`, it hands over what this generator builds. */
  generator?: string;
  /** What else a person has to see to, as the end of a sentence about the step. */
  remark?: string;
  /** It goes to a service that hosts sites and nothing else. */
  isToHost?: boolean;
}

function handoverOf(typed: string, within = ''): Handover {
  const folder = joinPath(
    ...`${within}/${typed.trim()}`.replace(/\$\{\{ *github\.workspace *\}\}/g, '').split('/'),
  );
  if (typed.startsWith('/')) return { folder: typed };
  return folder === ''
    ? {
        advice:
          'It publishes the repository itself. Copy the site into a folder first, and publish that.',
      }
    : { folder };
}

/** `directory` is where the job's commands run. */
export function handoverIn(step: unknown, directory = ''): Handover | undefined {
  const action = actionOf(step);
  const [input, fallback] = TO_HOST.get(action) ?? COPIERS.get(action) ?? [];
  const named = input && (inputOf(step, input) ?? fallback);
  if (named) return { ...handoverOf(named), isToHost: TO_HOST.has(action) };

  const script = scriptOf(step);
  const within =
    stringAt(step, 'working-directory') ??
    stringAt(step, 'with', 'workingDirectory') ??
    (action ? '' : directory);
  if (/^\s*(npx )?hexo (d|deploy)\s*$/.test(script))
    return { ...handoverOf('public', within), isToHost: true };
  const [, generator, advice] = JOINED.find(([pattern]) => pattern.test(action || script)) ?? [];
  const isRedirected = /\s(-[df]|--(site-dir|out-dir|config(-file)?))\b/.test(script);
  if (advice) return { advice, isToHost: true, generator: isRedirected ? undefined : generator };
  const toHost = [...HOST_COMMANDS, PREBUILT].map((pattern) => pattern.exec(script)).find(Boolean);
  const found = toHost ?? COPY.exec(script);
  if (!found) return undefined;
  const before = script.slice(0, found.index).replace(/\b(npm|pnpm) (i|install) .*/g, '');
  return {
    ...handoverOf(found[1] ?? VERCEL_OUTPUT, within),
    isToHost: Boolean(toHost),
    ...((BUILDS.test(before) || /\bcd /.test(before)) && {
      advice: 'It does more before it publishes. Make two steps of it, with ours between them.',
    }),
    ...(found[0].startsWith('netlify') &&
      !script.includes('--no-build') && {
        remark:
          'needs `--no-build` with netlify-cli 21 or later. Otherwise it builds the site again, without the labels',
      }),
  };
}

/** A folder that is kept for another job. */
export function artifactIn(step: unknown): Handover | undefined {
  const path = actionOf(step) === 'actions/upload-artifact' && inputOf(step, 'path')?.trim();
  return path && !/[\n*]|\w\.\w+$/.test(path) ? handoverOf(path) : undefined;
}
