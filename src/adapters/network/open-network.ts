import type { Chain, Network } from '../../checks/engine/ports.js';
import { once } from '../../core/async.js';
import { describeMirror } from '../../manifest/mirrors.js';
import { openKeyDirectory } from '../github/author-keys.js';
import { withinBudget } from '../bitcoin/block-budget.js';
import { openEsplora } from '../bitcoin/esplora.js';
import { createApiHttp } from '../github/api-http.js';
import { createHttp, type Http } from '../http/client.js';
import type { NetworkOptions } from './options.js';
import { fetchUnder } from '../http/proxy.js';
import { openSkillHosts, type SkillHosts } from '../skills/repos.js';

export interface OpenNetwork extends Network {
  http: Http;
  /** For GitHub's API. */
  api: Http;
  skills: SkillHosts;
  /** What the report should say of this run's requests. */
  notes(): string[];
  /** Removes the clones. */
  close(): Promise<void>;
}

function lazyChain(rpcUrl: string, http: Http): Chain {
  const chain = once(async () => (await import('../ethereum/rpc.js')).openChain(rpcUrl, http));
  return {
    resolveName: async (name) => (await chain()).resolveName(name),
    askWallet: async (...question) => (await chain()).askWallet(...question),
  };
}

/** Contacts nothing until a check asks. Answers are kept for this one run. */
export function openNetwork(options: NetworkOptions): OpenNetwork {
  const fetch = fetchUnder(process.env);
  const http = createHttp(options.timeoutSeconds, { fetch });
  const api = createApiHttp(options.timeoutSeconds, fetch);
  const skills = openSkillHosts(options, http, api);
  const bitcoin = withinBudget(openEsplora(options.esploraUrl, http), options.maxNewBlocks);
  return {
    http,
    api,
    skills,
    keys: openKeyDirectory(options, { http, api }, skills),
    bitcoin,
    notes: () => [...bitcoin.notes(), ...options.mirrors.map(describeMirror)],
    chain: options.rpcUrl ? lazyChain(options.rpcUrl, http) : undefined,
    close: () => skills.close(),
  };
}
