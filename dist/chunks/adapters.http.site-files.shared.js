"use strict";
const {
  createHttp,
} = require("./adapters.http.client.js");
const {
  fetchUnder,
} = require("./adapters.http.proxy.js");
const {
  Outage,
  baseName,
  describeLimit,
  quote,
} = require("./core.js");

// src/adapters/http/site-files.ts
var MAX_REDIRECTS = 5;
var LEAST_PATIENCE_SECONDS = 6;
var LEAST_PROGRESS = 16 * 1024;
var isLocal = ({ hostname }) => /^(localhost\.?$|(0|10|127)\.\d|169\.254\.|192\.168\.|172\.(1[6-9]|2\d|3[01])\.|\[(::|f[cde]))|\.(localhost|local|internal)\.?$/.test(
  hostname
);
function nextHop(from, location) {
  const to = URL.canParse(location, from.href) ? new URL(location, from) : void 0;
  if (to && [from.protocol, "https:"].includes(to.protocol) && (isLocal(from) || !isLocal(to)))
    return to;
  throw new Outage(
    `${from.origin} points to an address that is not followed`,
    "It is not https, or is on a private network. Name it yourself if you trust it."
  );
}
var whileArriving = (transport, seconds) => async (url, init) => {
  const controller = new AbortController();
  let [arrived, counted] = [0, 0];
  const timer = setTimeout(() => {
    const what = arrived > 0 ? `stalled on ${quote(baseName(url.pathname))} for` : "did not answer within";
    controller.abort(new Outage(`${url.origin} ${what} ${seconds} s`));
  }, seconds * 1e3).unref();
  const response = await transport(url, { ...init, signal: controller.signal });
  const meter = new TransformStream({
    transform(chunk, stream) {
      if ((arrived += chunk.length) - counted >= LEAST_PROGRESS) {
        counted = arrived;
        timer.refresh();
      }
      stream.enqueue(chunk);
    },
    flush() {
      clearTimeout(timer);
    }
  });
  return response.status === 200 ? new Response(response.body?.pipeThrough(meter), { headers: [...response.headers] }) : response;
};
function openSiteFiles(timeoutSeconds) {
  const seconds = Math.max(timeoutSeconds, LEAST_PATIENCE_SECONDS);
  const http = createHttp(seconds, { fetch: whileArriving(fetchUnder(process.env), seconds) });
  async function find(address, limit) {
    let url = new URL(address);
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      const headers = {
        accept: "text/html,*/*;q=0.8",
        "user-agent": "Mozilla/5.0 (compatible; ai-audit)"
      };
      const response = await http(url.href, { headers, redirect: "manual", limit, truncate: true });
      const { status } = response;
      const location = response.headers.get("location");
      if (status === 200) return { url, bytes: response.body };
      if (status === 404 || status === 410) return { url };
      if (status === 403) {
        throw new Outage(
          `${url.origin} answered 403 for ${quote(baseName(url.pathname))}`,
          "Some hosts say so of a file that is not there: deploy it. Otherwise the host turns programs away."
        );
      }
      if (status < 300 || status >= 400 || location === null)
        throw new Outage(`${url.origin} answered ${status}`);
      url = nextHop(url, location);
    }
    throw new Outage(`${new URL(address).origin} redirects more than ${MAX_REDIRECTS} times`);
  }
  return {
    find,
    async get(address, limit) {
      const { url, bytes } = await find(address, limit);
      if (bytes && bytes.length > limit.bytes)
        throw new Outage(`${url.origin} sent more than ${describeLimit(limit)}`);
      return bytes;
    }
  };
}

module.exports = {
  nextHop,
  openSiteFiles,
};
