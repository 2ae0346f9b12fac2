"use strict";
const {
  DEFAULT_ESPLORA_URL,
  parseServiceUrl,
  timeoutFrom,
} = require("./adapters.network.options.js");
const {
  parseMirror,
} = require("./manifest.mirrors.js");

// src/library/connect.ts
function networkOptionsOf({
  mirrors = [],
  rpcUrl,
  esploraUrl
}) {
  return {
    mirrors: mirrors.map(parseMirror),
    rpcUrl: rpcUrl ? parseServiceUrl("rpc-url", rpcUrl) : void 0,
    esploraUrl: parseServiceUrl("esplora-url", esploraUrl || DEFAULT_ESPLORA_URL),
    timeoutSeconds: timeoutFrom(process.env),
    github: {
      apiUrl: process.env.GITHUB_API_URL || void 0,
      serverUrl: process.env.GITHUB_SERVER_URL || void 0
    }
  };
}
async function withNetwork(options, use) {
  const settings = networkOptionsOf(options);
  if (options.offline) return use(void 0);
  const network = (await Promise.resolve().then(() => require("./adapters.network.open-network.js"))).openNetwork(settings);
  try {
    return await use(network);
  } finally {
    await network.close();
  }
}

module.exports = {
  networkOptionsOf,
  withNetwork,
};
