import { Agent, Dispatcher, fetch, Pool, ProxyAgent, type RequestInit } from 'undici';
import { memoize } from '../../core/async.js';
import type { Fetch } from './client.js';

/** Where a proxy hangs up on a tunnel, undici asks again without end, even after a time-out. Any other error it reports. */
function tunnelsTo(proxy: URL, options: object): Dispatcher {
  const pool = new Pool(proxy, options);
  const connect = pool.connect.bind(pool);
  return Object.assign(pool, {
    connect: (request: Dispatcher.ConnectOptions) =>
      connect(request).catch((cause: unknown) => {
        throw new Error('the proxy opened no tunnel', { cause });
      }),
  });
}

/** The route is chosen for each request that goes out, so that a redirect to another host gets its own. */
export function proxiedFetch(proxyFor: (url: URL) => string | undefined): Fetch {
  // Proxies commonly allow tunnels to port 443 alone, so plain http is handed to them as it is.
  const agentFor = memoize((uri: string | undefined) =>
    uri ? new ProxyAgent({ uri, proxyTunnel: false, clientFactory: tunnelsTo }) : new Agent(),
  );
  const dispatcher = new (class extends Dispatcher {
    override dispatch(...[options, handler]: Parameters<Dispatcher['dispatch']>): boolean {
      return agentFor(proxyFor(new URL(options.origin ?? ''))).dispatch(options, handler);
    }
  })();
  return async (url, init) =>
    (await fetch(url, {
      ...(init as RequestInit),
      headers: [...new Headers(init.headers)],
      dispatcher,
    })) as unknown as Response;
}
