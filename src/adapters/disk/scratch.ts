import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { resolve } from 'node:path';
import { onExit } from 'signal-exit';
import { Outage } from '../../core/errors.js';
import { codeOf } from './errors.js';

/** Removes `path` when called, or else when the process ends, by Ctrl-C too. */
export function removalOf(path: string): () => void {
  const remove = (): void => {
    rmSync(path, { recursive: true, force: true, maxRetries: 5 });
  };
  // Last, so that git has been stopped and writes there no more.
  const forget = onExit(remove, { alwaysLast: true });
  return () => {
    remove();
    forget();
  };
}

export function makeScratch(): { path: string; remove: () => void } {
  try {
    const path = mkdtempSync(resolve(tmpdir(), 'ai-audit-'));
    return { path, remove: removalOf(path) };
  } catch (error) {
    throw new Outage(
      `the temporary folder ${tmpdir()} cannot be written to (${codeOf(error) ?? 'refused'})`,
      'Free some space there, or set TMPDIR (TEMP on Windows) to a folder that you can write to.',
    );
  }
}
