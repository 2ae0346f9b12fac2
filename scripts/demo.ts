// The built Action on the sample publication, with GitHub, Sigstore, the calendars and Bitcoin played on loopback.
import { strictEqual } from 'node:assert';
import { keyOf } from '../__tests__/harness/articles.js';
import { checkIn } from '../__tests__/harness/reports.js';
import { hostSample, SAMPLE, SAMPLE_ARTICLE } from '../__tests__/harness/sample.js';
import { cleanUp } from '../__tests__/harness/scratch.js';
import { startSigstore } from '../__tests__/harness/sigstore.js';
import { startWorld } from '../__tests__/harness/world.js';

const heading = (text: string) => console.log(`\n== ${text}\n`);

function show({ stdout, code }: { stdout: string; code: number | null }, expected: number) {
  const lines = stdout.split('\n').filter((line) => !/^(::|Note: A mirror|$)/.test(line));
  console.log(`${lines.join('\n')}\n(exit code ${code})`);
  strictEqual(code, expected);
}

try {
  const world = await startWorld();
  const { repo } = world;
  const bot = (await startSigstore()).job({
    'signing-key': keyOf('publisher').seed.toString('base64'),
  });
  hostSample(world);
  console.log(`The git host, standing in for github.com, is at ${world.forge.url}.`);

  heading('A pull request brings two articles. One was changed after it was signed.');
  show(await world.check(world.openPullRequest('example-author', SAMPLE.files)), 1);

  heading(
    'The honest article is merged, and the bot commits its receipt, signed through Sigstore.',
  );
  world.land('example-author', SAMPLE.filesOf(SAMPLE_ARTICLE));
  show(await world.receipt(bot), 0);
  console.log(`\n${repo.git('show', '--format=short', '--stat=100', 'main')}\n`);
  console.log(repo.git('show', '--format=', '--unified=0', 'main', '--', '*/ai-audit.json'));

  heading(
    'The timestamp gets into a block, and the scheduled run confirms it and verifies the signature.',
  );
  world.bitcoin.mine();
  const scheduled = await world.reverify(bot);
  show(scheduled, 0);
  strictEqual(checkIn(scheduled.report, 'attestation_valid').status, 'pass');
} finally {
  await cleanUp();
}
