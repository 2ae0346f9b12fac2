import { statSync } from 'node:fs';
import { writeAtomically } from '../../adapters/disk/files.js';
import { readPrivateKey } from '../../adapters/keys/key-file.js';
import { signatureValid } from '../../checks/signature-valid.js';
import { inFileAsync, InputError } from '../../core/errors.js';
import { parseTimestamp } from '../../core/time.js';
import { listSome, quote, shellWord } from '../../core/words.js';
import { driftedPaths, readLedger } from '../../evidence/ledger/article-ledger.js';
import { recordState } from '../../evidence/ledger/records.js';
import { createBundle } from '../../library/lazy.js';
import { openStored } from '../manifest-file.js';
import { askPassphrase } from '../prompt.js';
import { say, warn } from '../terminal.js';

function timeOfExport(typed: string | undefined): Date {
  const epoch = process.env.SOURCE_DATE_EPOCH;
  const time = new Date(
    typed === undefined
      ? epoch
        ? Number(epoch) * 1000
        : Date.now()
      : (parseTimestamp(typed) ?? NaN),
  );
  if (time.getUTCFullYear() <= 9999) return time;
  throw new InputError(
    'the time of export cannot be read',
    'Write --time as 2026-05-14T09:30:00Z, or SOURCE_DATE_EPOCH in seconds.',
  );
}

export async function bundleCommand(
  path: string,
  flags: { key: string; out: string; time?: string },
): Promise<number> {
  if (/\.zip$/i.test(path) && statSync(path, { throwIfNoEntry: false })?.isFile())
    throw new InputError(
      `${path} is a ZIP archive, and a bundle is made from an article's folder`,
      `Name the folder. To check a bundle, run: ai-audit evidence ${shellWord(path)}`,
    );
  const { files, document } = await openStored(path);
  const signing = {
    now: timeOfExport(flags.time),
    seed: await readPrivateKey(flags.key, askPassphrase),
  };
  const run = (await inFileAsync(path, () => readLedger(files))).at(-1);
  if (!run)
    throw new InputError(
      `${path} has no ledger`,
      "The Action starts one when it runs with `signing-key`. Pull the bot's commit first.",
    );

  // The export is signed too, so it must not pass over drift that the ledger has yet to record.
  const drifted = listSome((await driftedPaths(run, document.manifest, files)).map(quote));
  if (drifted) warn([`no longer as the ledger signed it: ${drifted}. The bundle records that.`]);
  const isForged = (await signatureValid.run(document)).status === 'fail';
  const reason = isForged ? 'SIGNATURE_INVALID' : 'HASH_MISMATCH';
  const current = drifted ? recordState(run, `changed: ${drifted}`, signing, reason) : run;
  writeAtomically(flags.out, await createBundle(current, signing));
  say(`Wrote ${flags.out}. Check it with: ai-audit evidence ${flags.out}`);
  return 0;
}
