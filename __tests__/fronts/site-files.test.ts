import type { ServerResponse } from 'node:http';
import { expect, test } from '@jest/globals';
import { openSiteFiles } from '../../src/adapters/http/site-files.js';
import { SIZE_LIMITS } from '../../src/core/limits.js';
import { listen, NEVER } from '../harness/server.js';

/** A piece each second, for longer than the time-out. */
function trickle(response: ServerResponse, piece: Buffer) {
  let sent = 0;
  const timer = setInterval(() => (++sent < 8 ? response.write(piece) : response.end(piece)), 1000);
  response.on('close', () => clearInterval(timer)).write('');
}

test('a file from a site is given up on when it stalls, and not while it arrives', async () => {
  const { url } = await listen(({ path }, response) => {
    if (path !== '/silent') trickle(response, Buffer.alloc(path === '/large' ? 2 ** 16 : 1));
    return NEVER;
  });
  const get = (name: string) =>
    openSiteFiles(6)
      .get(`${url}/${name}`, SIZE_LIMITS.download)
      .then(
        (bytes) => bytes?.length,
        (error) => error.message,
      );
  expect(await Promise.all(['large', 'drip', 'silent'].map(get))).toEqual([
    8 * 2 ** 16,
    `${url} stalled on "drip" for 6 s`,
    `${url} did not answer within 6 s`,
  ]);
});
