import { chmodSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { CLI, run } from '../harness/process.js';
import { namesWith } from '../harness/reports.js';
import { scratch } from '../harness/scratch.js';
import { startWorld } from '../harness/world.js';

test("the author's guide, word for word, ends in a green check", async () => {
  const world = await startWorld();
  const blocks = [...readFileSync('docs/authors.md', 'utf8').matchAll(/^```sh\n([^]*?)^```/gm)];
  expect(blocks).toHaveLength(5);

  // The guide's addresses lead to the forge on loopback.
  const HOME = scratch({
    '.gitconfig': `[url "${world.repo.dir}"]\ninsteadOf = ${world.repo.url}\n`,
    'bin/ai-audit': `#!/bin/sh
case "$1" in init|update|verify) set -- "$@" ${world.mirrorFlags.join(' ')};; esac
exec "${process.execPath}" "${CLI}" "$@"`,
  });
  chmodSync(join(HOME, 'bin/ai-audit'), 0o755);
  const env = { ...world.env, HOME, PATH: `${HOME}/bin:${process.env.PATH}` };
  const script = blocks.map(([, commands]) => commands).join('');
  expect(await run('bash', ['-ec', script], { cwd: scratch(), env })).toMatchObject({ code: 0 });

  const { code, report } = await world.check(world.openPullRequest('example-author', {}, 'acme'));
  expect([code, report.articles.length, namesWith('warn', report)]).toEqual([
    0,
    1,
    ['key_registered'],
  ]);
});
