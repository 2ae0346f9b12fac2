import { expect, test } from '@jest/globals';
import { cli } from '../harness/process.js';
import { scratch } from '../harness/scratch.js';

test.each([
  ['{"keys": [],}', 'a trailing comma'],
  ['// mine\n{}', 'a comment'],
  ['```json\n{}\n```', 'a Markdown code fence'],
  ['', 'the file is empty'],
])('evidence or keys saved as %j are told the cause', async (text, cause) => {
  const cwd = scratch({ 'bad.json': text, 'good.json': '{"output_hash": ""}' });
  for (const args of [['bad.json'], ['good.json', '--keys', 'bad.json']]) {
    const { code, stderr } = await cli(['evidence', ...args], { cwd });
    expect([code, stderr]).toEqual([2, expect.stringMatching(`bad.json: .*${cause}`)]);
  }
});
