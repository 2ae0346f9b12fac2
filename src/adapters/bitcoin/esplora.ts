import { memoize } from '../../core/async.js';
import { fromHex } from '../../core/bytes.js';
import { Outage } from '../../core/errors.js';
import { isSha256Hex } from '../../core/hash.js';
import { UnknownBlock, type BlockSource } from '../../evidence/timestamp/bitcoin.js';
import type { Http } from '../http/client.js';

export function openEsplora(baseUrl: string, http: Http): BlockSource {
  const base = baseUrl.replace(/\/+$/, '');
  return {
    blockAt: memoize(async (height: number) => {
      const unusable = (what: string, Kind = Outage): Outage =>
        new Kind(
          `${new URL(base).origin} ${what} for Bitcoin block ${height}`,
          'Try again later, or set another `esplora-url`.',
        );
      const get = async (path: string): Promise<string> => {
        const { status, body } = await http(base + path);
        // Even a 404 settles nothing: an explorer can be behind.
        if (status !== 200)
          throw unusable(`answered ${status}`, [400, 404].includes(status) ? UnknownBlock : Outage);
        return new TextDecoder().decode(body).trim();
      };
      const hash = await get(`/block-height/${height}`);
      const header = isSha256Hex(hash) ? fromHex(await get(`/block/${hash}/header`)) : undefined;
      if (!header) throw unusable('sent no header');
      return { hash, header };
    }),
  };
}
