import { expect, test } from '@jest/globals';
import { article } from '../harness/articles.js';
import { cli } from '../harness/process.js';
import { scratch, under } from '../harness/scratch.js';
import { asFinder } from '../harness/zips.js';

test.each([
  ['verify a.zip --offline', /is a ZIP archive, so nothing was checked[^]*Unpack it/],
  ['bundle a.zip --key key --out b.zip', /made from an article's folder/],
  ['evidence a.zip', /not an evidence bundle: it holds an article's own files/],
])('`%s` does not fail a sound folder for being zipped', async (command, message) => {
  const cwd = scratch({ 'a.zip': asFinder(under('a', article('finance/a').own)) });
  expect(await cli(command.split(' '), { cwd })).toMatchObject({
    code: 2,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
});
