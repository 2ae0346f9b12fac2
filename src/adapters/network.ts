import type { Chain, Network } from '../checks/ports.js';
import { once } from '../core/async.js';
import { openKeyDirectory } from './author-keys.js';
import { openEsplora } from './esplora.js';
import { createHttp, type Http } from './http.js';
import type { NetworkOptions } from './network-options.js';
import { openSkillHosts, type SkillHosts } from './skills/repos.js';

export interface OpenNetwork extends Network {
  http: Http;
  skills: SkillHosts;
  /** Removes the clones. */
  close(): Promise<void>;
}

function lazyChain(rpcUrl: string, http: Http): Chain {
  const chain = once(async () => (await import('./ethereum.js')).openChain(rpcUrl, http));
  return {
    resolveName: async (name) => (await chain()).resolveName(name),
    askWallet: async (...question) => (await chain()).askWallet(...question),
  };
}

/** Contacts nothing until a check asks. Answers are kept for this one run. */
export function openNetwork(options: NetworkOptions): OpenNetwork {
  const http = createHttp(options.timeoutSeconds);
  const skills = openSkillHosts(options, http);
  return {
    http,
    skills,
    keys: openKeyDirectory(options, http, skills),
    bitcoin: openEsplora(options.esploraUrl, http),
    chain: options.rpcUrl ? lazyChain(options.rpcUrl, http) : undefined,
    close: () => skills.close(),
  };
}
