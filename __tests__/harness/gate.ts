import { expect } from '@jest/globals';
import { namesWith } from './reports.js';
import type { Files } from './scratch.js';
import type { World } from './world.js';

export const propose = (world: World, login: string, files: Files, options = {}) =>
  world.check(world.openPullRequest(login, files), { inputs: { comment: 'never' }, ...options });

export async function expectGreen(world: World, login: string, files: Files) {
  const { code, report, outputs } = await propose(world, login, files);
  expect([...namesWith('fail', report), ...namesWith('error', report)]).toEqual([]);
  expect([code, outputs.verdict]).toEqual([0, expect.stringMatching(/^PASS/)]);
}

export async function expectRefused(world: World, login: string, files: Files, check: string) {
  const { code, report, outputs } = await propose(world, login, files);
  expect(namesWith('fail', report)).toContain(check);
  expect([code, outputs.verdict]).toEqual([1, 'FAIL']);
}
