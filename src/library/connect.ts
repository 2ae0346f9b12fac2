import type { OpenNetwork } from '../adapters/network/open-network.js';
import {
  DEFAULT_ESPLORA_URL,
  parseServiceUrl,
  timeoutFrom,
  type NetworkOptions,
} from '../adapters/network/options.js';
import { parseMirror } from '../manifest/mirrors.js';
import type { ConnectOptions } from './options.js';

export function networkOptionsOf({
  mirrors = [],
  rpcUrl,
  esploraUrl,
}: ConnectOptions): NetworkOptions {
  return {
    mirrors: mirrors.map(parseMirror),
    rpcUrl: rpcUrl ? parseServiceUrl('rpc-url', rpcUrl) : undefined,
    esploraUrl: parseServiceUrl('esplora-url', esploraUrl || DEFAULT_ESPLORA_URL),
    timeoutSeconds: timeoutFrom(process.env),
    github: {
      apiUrl: process.env.GITHUB_API_URL || undefined,
      serverUrl: process.env.GITHUB_SERVER_URL || undefined,
    },
  };
}

/** Offline, `use` gets no network, and the code for one is not loaded. */
export async function withNetwork<T>(
  options: ConnectOptions,
  use: (network: OpenNetwork | undefined) => Promise<T>,
): Promise<T> {
  const settings = networkOptionsOf(options);
  if (options.offline) return use(undefined);
  const network = (await import('../adapters/network/open-network.js')).openNetwork(settings);
  try {
    return await use(network);
  } finally {
    await network.close();
  }
}
