import {
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../../core/errors.js';
import { onDisk } from './errors.js';

const MARKER = '.ai-audit-site';

/** Refuses a folder that holds anything but an earlier build. */
export function requireReplaceable(path: string): void {
  if (
    !existsSync(path) ||
    existsSync(join(path, MARKER)) ||
    onDisk(path, () => readdirSync(path)).length === 0
  )
    return;
  throw new InputError(
    `${path} holds files that are not from an earlier build, and was left alone`,
    `Name a new or empty folder, such as ${join(path, 'audit')}.`,
  );
}

/** Fills a folder beside `path` and swaps it in, so a failed build leaves the old one and a good one no stale page. */
export function replaceDirectory(path: string, fill: (draft: string) => void): void {
  requireReplaceable(path);
  const target = existsSync(path) ? realpathSync(path) : resolve(path);
  const beside = (role: string): string =>
    join(dirname(target), `.${basename(target)}.${process.pid}.${role}`);
  const [draft, old] = [beside('new'), beside('old')];
  onDisk(path, () => {
    try {
      mkdirSync(draft, { recursive: true });
      writeFileSync(join(draft, MARKER), '');
      fill(draft);
      if (existsSync(target)) renameSync(target, old);
      renameSync(draft, target);
      rmSync(old, { recursive: true, force: true });
    } finally {
      rmSync(draft, { recursive: true, force: true });
    }
  });
}
