import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { json } from '../harness/articles.js';
import { ROOT, run } from '../harness/process.js';
import { Repo } from '../harness/repo.js';
import { scratch } from '../harness/scratch.js';

test('the major tag follows the newest release, and only a release that matches package.json', async () => {
  const repo = new Repo(scratch());
  const release = async (version: string, tag = `v${version}`) => {
    repo.git('tag', tag, repo.commit({ 'package.json': json({ version }) }));
    const { code } = await run('bash', [join(ROOT, 'scripts/move-major-tag.sh'), tag], {
      cwd: repo.clone(tag),
    });
    return [code, repo.git('tag', '--points-at', 'v1', 'v1.*')];
  };
  expect(await release('1.9.0')).toEqual([0, 'v1.9.0']);
  expect(await release('1.10.0')).toEqual([0, 'v1.10.0']);
  expect(await release('1.9.1')).toEqual([0, 'v1.10.0']);
  expect(await release('1.10.0', 'v1.11.0')).toEqual([1, 'v1.10.0']);
});
