import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { unzipSync, zipSync } from 'fflate';
import { packBundle, verifyBundle } from '../../src/evidence/ledger/bundle.js';
import { recordState, startLedgerRun } from '../../src/evidence/ledger/records.js';
import { keyOf, sha256 } from '../harness/articles.js';
import { NOW } from '../harness/evidence.js';
import { cli, run } from '../harness/process.js';
import { checkIn, verifyOffline } from '../harness/reports.js';
import { readFiles, scratch, writeFiles } from '../harness/scratch.js';

const signing = { seed: keyOf('publisher').seed, now: NOW };
const started = startLedgerRun(
  'a',
  [{ type: 'FILE_DIGEST', path: 'index.html', sha256: sha256('a') }],
  signing,
);
const drifting = recordState(started, 'content_hash_match', signing);
const recovered = recordState(drifting, undefined, signing);

describe('with a published article', () => {
  const FOLDER = 'content/web3/bridge-survey';
  const published = () =>
    scratch({ ...readFiles('fixtures/formats/1/publication'), key: signing.seed });
  const exported = async (cwd: string, env = {}) => {
    await cli(
      ['bundle', FOLDER, '--key', 'key', '--out', 'out.zip', '--time', '2027-01-01T00:00:00Z'],
      { cwd, env },
    );
    return readFileSync(join(cwd, 'out.zip'));
  };

  test('bundle is byte-identical in any time zone, and its verifier runs on Node alone', async () => {
    const archive = await exported(published(), { TZ: 'Asia/Tokyo' });
    expect(sha256(await exported(published(), { TZ: 'America/Lima' }))).toBe(sha256(archive));

    const unpacked = unzipSync(archive);
    const cwd = scratch({
      ...unpacked,
      'a.zip': archive,
      'b.zip': zipSync({ ...unpacked, 'README.txt': Buffer.from('') }),
    });
    const own = await run(process.execPath, ['verifier/verify.js', 'a.zip'], { cwd });
    expect(own).toEqual(await cli(['evidence', 'a.zip', '--json'], { cwd }));
    expect([own.code, JSON.parse(own.stdout).verdict]).toEqual([0, 'PASS']);
    expect((await run(process.execPath, ['verifier/verify.js', 'b.zip'], { cwd })).code).toBe(1);
  });

  test('a verifier found in a bundle is never run', async () => {
    const cwd = scratch({ 'a.zip': packBundle(recovered, signing, 'console.log("It ran")') });
    expect((await cli(['evidence', 'a.zip'], { cwd })).stdout).toMatch(
      /^Attested AI evidence bundle: PASS\n(?![^]*It ran)/,
    );
  });

  test('an export does not pass over drift', async () => {
    const archive = await exported(writeFiles(published(), { [`${FOLDER}/index.html`]: 'Other' }));
    expect((await verifyBundle(archive)).caveats).toEqual(['the last measurement recorded drift']);
  });

  test.each([
    [
      'the receipt',
      'ai-audit.json',
      (text) => text.replace(/"verified_at": "\d{4}/, '"verified_at": "2001'),
      /no longer as the publisher signed it: "ai-audit.json"/,
    ],
    [
      'a record',
      'verifier/ledger/0001/receipts/0002.json',
      (text) => text.replace('CONTINUE', 'KILL'),
      /receipt 2 has a signature/,
    ],
    [
      'the chain',
      'verifier/ledger/0001/receipts/0002.json',
      () => null,
      /chain_head.json does not name/,
    ],
  ])('ledger_valid notices a change to %s', async (_name, file, change, message) => {
    const cwd = published();
    writeFiles(cwd, {
      [`${FOLDER}/${file}`]: change(readFileSync(join(cwd, FOLDER, file), 'utf8')),
    });
    expect(checkIn((await verifyOffline(cwd)).report, 'ledger_valid')).toMatchObject({
      status: 'fail',
      message: expect.stringMatching(message),
    });
  });
});
