import { InputError } from '../../core/errors.js';
import { throughMirrors, type Mirror } from '../../manifest/mirrors.js';

export const DEFAULT_ESPLORA_URL = 'https://blockstream.info/api';
export const DEFAULT_TIMEOUT_SECONDS = 20;

export interface NetworkOptions {
  mirrors: readonly Mirror[];
  esploraUrl: string;
  timeoutSeconds: number;
  rpcUrl?: string;
  /** Blocks that have no stored header. Past this many, the rest wait for a later run. */
  maxNewBlocks?: number;
  github?: { serverUrl?: string; apiUrl?: string; token?: string };
}

export const PUBLIC_GITHUB = { serverUrl: 'https://github.com', apiUrl: 'https://api.github.com' };

/** The server that vouches for logins, where that is not github.com or a mirror of it. */
export function enterpriseServerOf({ github = {}, mirrors }: NetworkOptions): string | undefined {
  const server = (github.serverUrl ?? /^(.+)\/api\/v3\/?$/.exec(github.apiUrl ?? '')?.[1])?.replace(
    /\/+$/,
    '',
  );
  const home = `${PUBLIC_GITHUB.serverUrl}/`;
  return [home, throughMirrors(home, mirrors)].includes(`${server ?? ''}/`) ? undefined : server;
}

/** A request to GitHub's API. `undefined` where it must not be made. */
export function apiRequest(
  options: NetworkOptions,
  path: string,
): { url: string; headers?: Record<string, string> } | undefined {
  const enterprise = enterpriseServerOf(options);
  const { apiUrl = enterprise ? `${enterprise}/api/v3` : PUBLIC_GITHUB.apiUrl, token } =
    options.github ?? {};
  const direct = `${apiUrl}/${path}`;
  const url = throughMirrors(direct, options.mirrors);
  // Whoever mirrors github.com and not its API is on a network that is not to be left.
  const page = `${PUBLIC_GITHUB.serverUrl}/${path.split('/')[1] ?? ''}`;
  if (url.startsWith(`${PUBLIC_GITHUB.apiUrl}/`) && throughMirrors(page, options.mirrors) !== page)
    return undefined;
  return {
    url,
    headers: token && url === direct ? { authorization: `Bearer ${token}` } : undefined,
  };
}

/** The value is never shown: an endpoint's URL often holds its API key. */
export function parseServiceUrl(name: string, url: string): string {
  if (URL.canParse(url) && /^https?:$/.test(new URL(url).protocol)) return url;
  throw new InputError(
    `${name} is not an http or https URL`,
    'Write the whole address, starting with https://.',
  );
}

export function timeoutFrom(environment: Record<string, string | undefined>): number {
  const seconds = Number(environment.AI_AUDIT_TIMEOUT || DEFAULT_TIMEOUT_SECONDS);
  if (Number.isInteger(seconds) && seconds >= 1 && seconds <= 3600) return seconds;
  throw new InputError(
    'AI_AUDIT_TIMEOUT is not a whole number of seconds from 1 to 3600',
    'Correct it, or unset it.',
  );
}
