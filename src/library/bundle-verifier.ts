// The verifier/verify.js of every evidence bundle. It is built to need nothing but Node.
import { messageOf } from '../core/errors.js';
import { formatJson } from '../core/json.js';
import { enforceLimit, SIZE_LIMITS } from '../core/limits.js';
import { verifyBundle } from '../evidence/ledger/bundle.js';

async function main(path: string | undefined): Promise<number> {
  if (!path) throw new Error('usage: node verify.js <bundle.zip>');
  // A dynamic import works whether the folder it is unpacked in makes it CommonJS or a module.
  const { readFileSync, statSync } = await import('node:fs');
  enforceLimit(path, statSync(path).size, SIZE_LIMITS.bundle);
  const result = await verifyBundle(readFileSync(path));
  if (result.unread === 'not_a_bundle')
    throw new Error(`${path}: ${result.checks[0]?.message ?? ''}`);
  process.stdout.write(formatJson(result));
  return result.verdict === 'FAIL' ? 1 : 0;
}

main(process.argv[2]).then(
  (code) => (process.exitCode = code),
  (error: unknown) => {
    process.stderr.write(`${messageOf(error)}\n`);
    process.exitCode = 2;
  },
);
