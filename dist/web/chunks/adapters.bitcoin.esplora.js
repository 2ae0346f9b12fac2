import {
  UnknownBlock
} from "./evidence.timestamp.bitcoin.shared.js";
import "./evidence.timestamp.proof.shared.js";
import {
  fromHex,
  isSha256Hex,
  memoize
} from "./web.article.js";
import "./web.trust-root.js";
import {
  Outage
} from "./web.frame.js";

// src/adapters/bitcoin/esplora.ts
function openEsplora(baseUrl, http) {
  const base = baseUrl.replace(/\/+$/, "");
  return {
    blockAt: memoize(async (height) => {
      const unusable = (what, Kind = Outage) => new Kind(
        `${new URL(base).origin} ${what} for Bitcoin block ${height}`,
        "Try again later, or set another `esplora-url`."
      );
      const get = async (path) => {
        const { status, body } = await http(base + path);
        if (status !== 200)
          throw unusable(`answered ${status}`, [400, 404].includes(status) ? UnknownBlock : Outage);
        return new TextDecoder().decode(body).trim();
      };
      const hash = await get(`/block-height/${height}`);
      const header = isSha256Hex(hash) ? fromHex(await get(`/block/${hash}/header`)) : void 0;
      if (!header) throw unusable("sent no header");
      return { hash, header };
    })
  };
}
export {
  openEsplora
};
