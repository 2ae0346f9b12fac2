import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { REPOSITORY } from '../harness/github-api.js';
import { EDITOR, post, startBlog } from '../harness/recorded.js';

const PATH = '.github/workflows/ai-audit.yml';
const SHARED = readFileSync('fixtures/setup-1.1.0/blog/ai-audit.yml', 'utf8');
const APART = 'on:\n  schedule:\n    - cron: 17 3 * * *\n  workflow_dispatch:\n';

test.each([
  ['shares its file', SHARED, {}, false, true],
  ['has a file of its own', APART, {}, false, false],
  ['is in a private repository', SHARED, {}, true, false],
  ["is that of the user's own workflow", SHARED, { mode: 'receipt' }, false, false],
  ['is in a file that is no YAML', 'schedule: [', {}, false, false],
])('a schedule that %s', async (_name, text, inputs, isPrivate, isTold) => {
  const blog = await startBlog();
  const push = blog.push(EDITOR, { [PATH]: text, ...post('bridges') });
  const repository = { default_branch: 'main', private: isPrivate };
  const { outputs, summary } = await blog.action(
    { ...push, payload: { ...push.payload, repository } },
    { inputs, env: { GITHUB_WORKFLOW_REF: `${REPOSITORY}/${PATH}@refs/heads/main` } },
  );
  expect([outputs.verdict, summary.includes('60 days')]).toEqual(['PASS', isTold]);
});
