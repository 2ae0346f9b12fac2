import { expect, test } from '@jest/globals';
import { article } from '../harness/articles.js';
import { cli, ROOT, run } from '../harness/process.js';
import { scratch } from '../harness/scratch.js';
import { all, blocksOf, read, rowsOf, sectionOf, sorted } from '../harness/docs.js';

test('every command and every flag is in the reference, and no other', async () => {
  const commands = all((await cli(['--help'])).stdout, /^ {2}(?!help|ai-audit)([a-z]+) /gm);
  expect(all(read('docs/cli.md'), /^## `(\w+)/gm)).toEqual(commands);
  const documented = (command: string) =>
    rowsOf(sectionOf('docs/cli.md', `\`${command}`)).flatMap(([flags]) =>
      all(flags, /`(--[\w-]+)/g),
    );
  for (const command of commands) {
    const real = all((await cli([command, '--help'])).stdout, /^ {2}(--[\w-]+)/gm);
    const inherited = command === 'update' ? documented('init') : [];
    expect([command, sorted([...inherited, ...documented(command)])]).toEqual([
      command,
      sorted(real),
    ]);
  }
});

test("the library's exports are listed, and its example runs", async () => {
  const node = (script: string, cwd: string) =>
    run(process.execPath, ['--input-type=module', '-e', script], { cwd });
  const cwd = scratch({
    ...article('finance/a').files,
    'node_modules/ai-audit': { symlink: ROOT },
  });
  const { stdout } = await node(
    `console.log(Object.keys((await import('ai-audit')).default).join())`,
    cwd,
  );
  const listed = rowsOf(sectionOf('docs/library.md', 'Exports')).flatMap(([names]) =>
    all(names, /`([A-Za-z]+)/g),
  );
  expect(sorted(listed)).toEqual(sorted(stdout.trim().split(',')));
  expect((await node(blocksOf('docs/library.md', 'js')[0], cwd)).stdout).toBe(
    'PASS_WITH_CAVEATS content/finance/a\n',
  );
});
