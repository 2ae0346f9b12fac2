import { parse as parseToml } from 'smol-toml';
import { isObject, stringAt, valueAt } from '../../core/json.js';
import { joinPath } from '../../core/paths.js';
import { looseJson } from '../../manifest/claims.js';
import { scriptFilesOf } from './own-build.js';
import { outputOf, type Premises, type Site } from './premises.js';

// Where a site lives, when no workflow of its repository publishes it.

/** A host that builds the site by itself. */
export interface Host {
  /** The file that shows it. */
  config: string;
  command?: string;
  /** Where the command runs, if not beside that file. */
  base?: string;
  /** What it serves, from where the command runs. */
  folder?: string;
}

type Reader = (text: string) => Omit<Host, 'config'>;

const field = (text: string, name: string): string | undefined =>
  new RegExp(
    String.raw`(?:^|[{,.])\s*"?${name}"?\s*[:=]\s*(?:"(.+?)(?<!\\)"|'(.+?)'|([\w./-]+))`,
    'm',
  )
    .exec(text.replace(/^\s*(#|\/\/).*/gm, ''))
    ?.slice(1)
    .find(Boolean);

/** Other tables have a `command` too, for previews and local work. */
const netlify: Reader = (text) => {
  let config: unknown;
  try {
    config = parseToml(text);
  } catch {
    return {};
  }
  const setting = (key: string) =>
    stringAt(config, 'context', 'production', key) ?? stringAt(config, 'build', key);
  return {
    base: setting('base')?.replace(/^\.?\//, ''),
    command: setting('command'),
    folder: setting('publish')?.replace(/^\//, ''),
  };
};

const vercel: Reader = (text) => ({
  command: stringAt(looseJson(text), 'buildCommand'),
  folder: stringAt(looseJson(text), 'outputDirectory'),
});

const byFields =
  (folder: string, command?: string): Reader =>
  (text) => ({ folder: field(text, folder), command: command && field(text, command) });

const wrangler = byFields('(?:pages_build_output_dir|directory|bucket)', 'command');

const HOSTS: [file: string, read: Reader][] = [
  ['netlify.toml', netlify],
  ['vercel.json', vercel],
  ['wrangler.toml', wrangler],
  ['wrangler.jsonc', wrangler],
  ['wrangler.json', wrangler],
  ['firebase.json', byFields('public')],
  ['amplify.yml', byFields('baseDirectory')],
  ['render.yaml', byFields('staticPublishPath')],
  ['.gitlab-ci.yml', (text) => ({ folder: field(text, 'publish') ?? 'public' })],
  ['.readthedocs.yaml', () => ({ folder: '$READTHEDOCS_OUTPUT/html' })],
  ['.readthedocs.yml', () => ({ folder: '$READTHEDOCS_OUTPUT/html' })],
];

const placesOf = (name: string, site?: Site): string[] => [
  ...new Set([name, joinPath(site?.home ?? '', name)]),
];

export function hostsOf({ has, text }: Premises, site?: Site): Host[] {
  const adapter = site?.generator.adapter;
  const hosts = HOSTS.flatMap(([name, read]) =>
    placesOf(name, site)
      .filter(has)
      .map((config) => ({ config, ...read(text(config)) })),
  );
  if (!adapter) return hosts;
  // An adapter decides what is served, whatever the host's own file says.
  const config = joinPath(site.home, adapter.config);
  return (hosts.length > 0 ? hosts : [{ config }]).map((host) => ({ ...host, folder: undefined }));
}

/** These have to do with hosting a site and nothing else. */
export const HOSTING =
  /deploy-pages|pages-artifact|gh-pages|gh-deploy|mike deploy|withastro|netlify|vercel|wrangler|firebase.*(hosting|deploy)|static-web-apps|neocities/i;
/** These are as much at home in a package's release. */
export const SENDING = /deploy|rsync|rclone|\bscp\b|s3 (sync|cp)|\bs?ftp\b/i;

const sends = (script: string): boolean =>
  [HOSTING, SENDING, /\b(publish|upload|surge|lftp|s3cmd|gsutil)\b/i].some((words) =>
    words.test(script),
  );

/** Files that have a part in publishing a site some other way. */
const OTHER_MEANS = [
  ...['.circleci', '.travis.yml', '.woodpecker.yml', '.drone.yml', 'azure-pipelines.yml'],
  ...['fly.toml', 'app.yaml', 'staticwebapp.config.json'],
  ...['', 'public/', 'static/'].flatMap((folder) => [`${folder}_redirects`, `${folder}_headers`]),
];

const HOSTED =
  /https?:\/\/[\w.-]+\.(?:pages\.dev|workers\.dev|netlify\.app|vercel\.app|web\.app)\b/;
const PLACEHOLDER =
  /^(localhost|127\.0\.0\.1|(.+\.)?example(\.(com|org|net))?|.*your-?(site|domain|docusaurus).*)$/;

function whyNotOnPages(
  address: string,
  { text, repository }: Premises,
  site?: Site,
): string | undefined {
  const [, host = '', first = ''] =
    /^(?:https?:)?\/\/([^/:]+)[^/]*\/?([^/]*)/.exec(address.toLowerCase()) ?? [];
  if (host === '' || PLACEHOLDER.test(host)) return undefined;
  const claimed = ['', 'static/', 'public/', 'docs/', 'source/', 'src/']
    .flatMap((folder) => placesOf(`${folder}CNAME`, site))
    .map((path) => text(path).trim().toLowerCase());
  if (claimed.includes(host)) return undefined;
  const [owner, name = ''] = repository?.toLowerCase().split('/') ?? [];
  const isOwn =
    owner === undefined
      ? host.endsWith('.github.io')
      : host === `${owner}.github.io` &&
        (first === name || (first === '' && (name === host || site?.generator.hasBaseApart)));
  return isOwn ? undefined : `The site's address is ${address}`;
}

/** What says that the site is not served by this repository's GitHub Pages, as the start of a sentence. */
export function signOfElsewhere(premises: Premises, site?: Site): string | undefined {
  const { has, text } = premises;
  const means = OTHER_MEANS.flatMap((name) => placesOf(name, site)).find(has);
  if (means !== undefined) return `${means} may have to do with another host`;
  if (premises.isOffGitHub) return 'The origin does not look like a repository on github.com';
  const [sender] = scriptFilesOf(premises, site).find((file) => sends(file.join('\n'))) ?? [];
  if (sender !== undefined) return `${sender} may deploy the site`;
  const output = outputOf(site);
  const modules = [...text('.gitmodules').matchAll(/^\s*path\s*=\s*"?(.+?)\/?"?\s*$/gm)];
  if (output && (has(`${output}/.git`) || modules.some(([, path]) => path === output)))
    return `The site is built into ${output}/, which is a git checkout of its own`;
  const manifest = joinPath(site?.home ?? '', 'package.json');
  const scripts = valueAt(looseJson(text(manifest)), 'scripts');
  // A new Hexo or Docusaurus site has such a script before it has a host.
  const deploys = ([name, script]: [string, unknown]): boolean =>
    !/^(hexo|docusaurus) deploy$/.test(String(script)) && sends(`${name} ${String(script)}`);
  if (isObject(scripts) && Object.entries(scripts).some(deploys))
    return `${manifest} has a script that deploys`;
  if (site?.generator.deploysItself) return "The site's config says where to deploy it";
  const address = site?.generator.address;
  if (address === null) return "The site's address is set by code, which setup does not run";
  const reason = address ? whyNotOnPages(address, premises, site) : undefined;
  const named = address?.includes('.github.io') ? null : HOSTED.exec(text('README.md'));
  return reason ?? (named ? `README.md names ${named[0]}` : undefined);
}
