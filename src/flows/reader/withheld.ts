import { assetsHashMatch } from '../../checks/assets-hash-match.js';
import { contentHashMatch } from '../../checks/content-hash-match.js';
import type { Check } from '../../checks/engine/declaration.js';
import { CHECKS } from '../../checks/engine/order.js';
import { attempt, found, moot, unchecked } from '../../checks/engine/outcome.js';
import { Outage } from '../../core/errors.js';
import type { Folder } from '../../core/folder.js';
import { baseName } from '../../core/paths.js';
import { quote } from '../../core/words.js';

const WITHHELD = 'is not published, so it was not checked here';

export const HASH_CHECKS = [contentHashMatch.name, assetsHashMatch.name];

interface Examination {
  files: Folder;
  replacing: Record<string, Check>;
}

/** A file that the publisher keeps to itself is neither missing nor sound: what needs it stays unchecked. */
export function without(
  withheld: readonly string[],
  { files, replacing }: Examination,
): Examination {
  if (withheld.length === 0) return { files, replacing };
  const refusal = (path: string): Promise<never> | undefined =>
    withheld.includes(path)
      ? Promise.reject(new Outage(`${quote(baseName(path))} ${WITHHELD}`))
      : undefined;
  const lenient = CHECKS.map(({ name, run }): [string, Check] => [
    name,
    async (subject) => {
      const outcome = await attempt(() => (replacing[name] ?? run)(subject));
      if (outcome.status !== 'error' || !outcome.message.includes(WITHHELD)) return outcome;
      return HASH_CHECKS.includes(name)
        ? found('withheld', unchecked(outcome.message))
        : moot(outcome.message);
    },
  ]);
  return {
    files: {
      entries: new Map([...files.entries, ...withheld.map((path) => [path, 'file'] as const)]),
      digest: (path) => refusal(path) ?? files.digest(path),
      scan: (path, ...rest) => refusal(path) ?? files.scan(path, ...rest),
    },
    replacing: Object.fromEntries(lenient),
  };
}
