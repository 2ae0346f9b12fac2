"use strict";
const {
  memoize,
} = require("./core.js");

// src/adapters/http/proxied-fetch.ts
const {
  Agent,
  Dispatcher,
  fetch,
  Pool,
  ProxyAgent,
} = require("../vendor/undici.js");
function tunnelsTo(proxy, options) {
  const pool = new Pool(proxy, options);
  const connect = pool.connect.bind(pool);
  return Object.assign(pool, {
    connect: (request) => connect(request).catch((cause) => {
      throw new Error("the proxy opened no tunnel", { cause });
    })
  });
}
function proxiedFetch(proxyFor) {
  const agentFor = memoize(
    (uri) => uri ? new ProxyAgent({ uri, proxyTunnel: false, clientFactory: tunnelsTo }) : new Agent()
  );
  const dispatcher = new class extends Dispatcher {
    dispatch(...[options, handler]) {
      return agentFor(proxyFor(new URL(options.origin ?? ""))).dispatch(options, handler);
    }
  }();
  return async (url, init) => await fetch(url, {
    ...init,
    headers: [...new Headers(init.headers)],
    dispatcher
  });
}
module.exports = {
  proxiedFetch,
};
