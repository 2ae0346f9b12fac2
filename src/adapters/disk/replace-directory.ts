import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { InputError } from '../../core/errors.js';
import { explainDiskError, onDisk } from './errors.js';
import { removalOf } from './scratch.js';

const MARKER = '.ai-audit-site';

/** A generator that does not clean its output may since have put a page of its own there. */
function isEarlierBuild(path: string): boolean {
  const index = join(path, 'index.html');
  return (
    existsSync(join(path, MARKER)) &&
    (!existsSync(index) ||
      onDisk(index, () => readFileSync(index, 'utf8')).includes('assets/app.js'))
  );
}

/** Refuses a folder that holds anything but an earlier build. */
export function requireReplaceable(
  path: string,
  hint = `Name a new or empty folder, such as ${join(path, 'audit')}.`,
): void {
  if (
    !existsSync(path) ||
    isEarlierBuild(path) ||
    onDisk(path, () => readdirSync(path)).length === 0
  )
    return;
  throw new InputError(
    `${path} holds files that are not from an earlier build, and was left alone`,
    hint,
  );
}

const targetOf = (path: string): string => (existsSync(path) ? realpathSync(path) : resolve(path));

/** Deletes what runs that were killed have left beside `path`. Only for a run whose turn it is there. */
export function removeAbandoned(path: string): void {
  const target = targetOf(path);
  const [parent, prefix] = [dirname(target), `.${basename(target)}.`];
  onDisk(parent, () => {
    for (const name of existsSync(parent) ? readdirSync(parent) : [])
      if (name.startsWith(prefix) && /^\d+\.(new|old)$/.test(name.slice(prefix.length)))
        rmSync(join(parent, name), { recursive: true, force: true });
  });
}

/** Fills a folder beside `path` and swaps it in, so a failed build leaves the old one and a good one no stale page. */
export async function replaceDirectory(
  path: string,
  fill: (draft: string) => Promise<void>,
): Promise<void> {
  requireReplaceable(path);
  const target = targetOf(path);
  const beside = (role: string): string =>
    join(dirname(target), `.${basename(target)}.${process.pid}.${role}`);
  const [draft, old] = [beside('new'), beside('old')];
  const removeDraft = removalOf(draft);
  try {
    mkdirSync(draft, { recursive: true });
    writeFileSync(join(draft, MARKER), '');
    await fill(draft);
    if (existsSync(target)) renameSync(target, old);
    renameSync(draft, target);
    rmSync(old, { recursive: true, force: true });
  } catch (error) {
    throw explainDiskError(error, path);
  } finally {
    onDisk(path, removeDraft);
  }
}
