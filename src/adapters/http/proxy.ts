import { BlockList, isIP } from 'node:net';
import { once } from '../../core/async.js';
import { Outage } from '../../core/errors.js';
import type { Fetch } from './client.js';

type Environment = Record<string, string | undefined>;

const variable = (env: Environment, name: string): string | undefined =>
  env[name]?.trim() || env[name.toUpperCase()]?.trim() || undefined;

/**
 * `env`, spelt so that git reads it as we do. Its curl skips HTTP_PROXY, takes an empty variable
 * for "no proxy", and knows no port or `*.` in NO_PROXY.
 */
export function withProxiesForGit(env: Environment): Environment {
  const others = Object.entries(env).filter(([name]) => !/^(https?|all|no)_proxy$/i.test(name));
  const exempt = variable(env, 'no_proxy')
    ?.split(/[\s,]+/)
    .map((entry) => entry.replace(/^\*\./, '').replace(/^(\[.+\]|[^:]+):\d+$/, '$1'));
  return {
    ...Object.fromEntries(others),
    http_proxy: variable(env, 'http_proxy'),
    https_proxy: variable(env, 'https_proxy'),
    all_proxy: variable(env, 'all_proxy'),
    no_proxy: exempt?.includes('*') ? '*' : exempt?.join(','),
  };
}

function isInRange(host: string, range: string): boolean {
  const [network = '', bits = ''] = range.split('/');
  const version = isIP(network);
  if (
    !version ||
    isIP(host) !== version ||
    !/^\d+$/.test(bits) ||
    Number(bits) > (version === 4 ? 32 : 128)
  )
    return false;
  const [list, family] = [new BlockList(), version === 4 ? 'ipv4' : 'ipv6'] as const;
  list.addSubnet(network, Number(bits), family);
  return list.check(host, family);
}

/** As curl reads it, and so git: a name covers its subdomains, with or without a dot before it. */
function isExempt({ hostname, port, protocol }: URL, entry: string): boolean {
  const bare = (name: string): string => name.replace(/^\[|\]$|\.$/g, '');
  const host = bare(hostname);
  if (entry.includes('/')) return isInRange(host, entry);
  const [, name = entry, onlyPort] = /^(\[.+\]|[^:]+):(\d+)$/.exec(entry) ?? [];
  if (onlyPort && onlyPort !== (port || (protocol === 'https:' ? '443' : '80'))) return false;
  const domain = bare(name).replace(/^\*?\./, '');
  return name === '*' || host === domain || (!isIP(host) && host.endsWith(`.${domain}`));
}

/** The proxy that the environment names for `url`. No message shows it, since it may hold a password. */
export function proxyFor(url: URL, env: Environment): string | undefined {
  const named = variable(env, `${url.protocol.slice(0, -1)}_proxy`) ?? variable(env, 'all_proxy');
  const exempt = (variable(env, 'no_proxy') ?? '')
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean);
  if (!named || exempt.some((entry) => isExempt(url, entry))) return undefined;
  const proxy = named.includes('://') ? named : `http://${named}`;
  if (/^https?:/i.test(proxy) && URL.canParse(proxy)) return proxy;
  throw new Outage(
    `the proxy that is set for ${url.origin} is not an http or https one`,
    'Set HTTPS_PROXY to an address such as http://proxy.example:3128, or list the host in NO_PROXY.',
  );
}

/** Node's own `fetch` ignores the proxy variables. The client that honours them is loaded only if one is set. */
export function fetchUnder(env: Environment): Fetch {
  if (!['http_proxy', 'https_proxy', 'all_proxy'].some((name) => variable(env, name))) return fetch;
  const client = once(async () =>
    (await import('./proxied-fetch.js')).proxiedFetch((url) => proxyFor(url, env)),
  );
  return async (url, init) => {
    proxyFor(url, env);
    return (await client())(url, init);
  };
}
