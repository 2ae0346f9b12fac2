import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import type { Reply, Request } from './server.js';

/** Tests turn this on. The benchmark leaves it off, so that it times the server's git too. */
export const replay = { isOn: false };

const answers = new Map<string, Reply>();

export const refsOf = (dir: string) =>
  [
    'HEAD',
    'packed-refs',
    ...readdirSync(join(dir, 'refs'), { recursive: true }).map((path) => `refs/${path}`),
  ]
    .filter((path) => statSync(join(dir, path), { throwIfNoEntry: false })?.isFile())
    .map((path) => [path, readFileSync(join(dir, path), 'utf8')]);

/**
 * Nearly every run clones the same small skill, and the server's git processes cost as much as the
 * client's. So git answers each question about one state of the refs once.
 */
export async function replayed(state: unknown, request: Request, ask: () => Promise<Reply>) {
  const { method, query, headers, body } = request;
  const key = JSON.stringify([
    state,
    method,
    `${query}`,
    headers['git-protocol'],
    body.toString('hex'),
  ]);
  if (!answers.has(key)) answers.set(key, await ask());
  return answers.get(key);
}
