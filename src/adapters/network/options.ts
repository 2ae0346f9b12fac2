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
