import { InputError, unlessInvalid } from '../core/errors.js';
import { quote } from '../core/words.js';

import { FORGES, parseForgeAddress, type Forge } from './forge-address.js';

export interface RepoAddress {
  host: Forge;
  /** `owner/name`, with more steps for GitLab's nested groups. */
  path: string;
  url: string;
}

function addressOf(url: string): RepoAddress | undefined {
  const [, name, rest = ''] = /^https:\/\/([^/]+)\/(.+?)(?:\.git)?\/?$/.exec(url) ?? [];
  const host = FORGES.find((forge) => forge === name);
  const steps = rest.split('/');
  // Anything else (dots, escapes, a query) could make git ask for another repo than readers see.
  const plain = steps.every((step) => /^[\w.-]+$/.test(step) && !/^(\.+|-)$/.test(step));
  const complete = host === 'gitlab.com' ? steps.length >= 2 : steps.length === 2;
  return host && plain && complete
    ? { host, path: rest, url: `https://${host}/${rest}` }
    : undefined;
}

/** The repo that an SSH remote, or the address of a page inside a repo, refers to. */
export function correctRepoUrl(typed: string): string | undefined {
  const address = parseForgeAddress(typed);
  return address && addressOf(`https://${address.host}/${address.repo}`)?.url;
}

// Each skill check asks, and most articles name the same repo as the one before.
let latest: { url: string; address?: RepoAddress } | undefined;

export function parseRepoUrl(url: string): RepoAddress {
  if (latest?.url !== url) latest = { url, address: addressOf(url) };
  const { address } = latest;
  if (address) return address;
  const meant = correctRepoUrl(url);
  throw new InputError(
    `skill.repo_url is ${quote(url)}, which is not the address of a repository`,
    meant ? `Write "${meant}".` : `Write https://<host>/<owner>/<repo>, on ${FORGES.join(', ')}.`,
  );
}

export const tryRepoUrl = (url: string): RepoAddress | undefined =>
  unlessInvalid(() => parseRepoUrl(url));
