import { InputError } from '../core/errors.js';
import type { Mirror } from '../manifest/mirrors.js';

export const DEFAULT_ESPLORA_URL = 'https://blockstream.info/api';
export const DEFAULT_TIMEOUT_SECONDS = 20;

export interface NetworkOptions {
  mirrors: readonly Mirror[];
  esploraUrl: string;
  timeoutSeconds: number;
  rpcUrl?: string;
  github?: { serverUrl?: string; apiUrl?: string; token?: string };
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
