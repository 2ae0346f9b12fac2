import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { expect, test } from '@jest/globals';
import { proxiedFetch } from '../../src/adapters/http/proxied-fetch.js';

test('a proxy that hangs up on a tunnel is asked once', async () => {
  let asked = 0;
  const proxy = createServer((socket) =>
    socket.once('data', () => {
      asked++;
      socket.end();
    }),
  ).listen(0, '127.0.0.1');
  await once(proxy, 'listening');
  const send = proxiedFetch(() => `http://127.0.0.1:${(proxy.address() as AddressInfo).port}`);
  const answer = send(new URL('https://host.invalid/'), { signal: AbortSignal.timeout(20_000) });
  await expect(answer.finally(() => proxy.close())).rejects.toThrow('fetch failed');
  expect(asked).toBe(1);
});
