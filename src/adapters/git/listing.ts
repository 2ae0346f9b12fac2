import type { EntryKind } from '../../core/folder.js';
import { splitOnNul, type Git } from './process.js';

export interface GitEntry {
  kind: EntryKind;
  oid: string;
}

/** Names that are not UTF-8 all decode to U+FFFD, where one could hide behind another. */
export function kindOfMode(mode: string, path: string): EntryKind {
  if (mode === '120000') return 'symlink';
  if (mode === '160000') return 'submodule';
  return mode.startsWith('100') && !path.includes('\ufffd') ? 'file' : 'special';
}

export async function listTree(
  git: Git,
  revision: string,
  paths: readonly string[],
  recursive: boolean,
): Promise<Map<string, GitEntry>> {
  const args = [
    'ls-tree',
    '-z',
    '--full-tree',
    ...(recursive ? ['-r'] : []),
    revision,
    '--',
    ...paths,
  ];
  return parseListing(await git.run(args));
}

/** The output of `ls-tree -z`. */
export function parseListing(output: string): Map<string, GitEntry> {
  const entries = new Map<string, GitEntry>();
  for (const line of splitOnNul(output)) {
    const tab = line.indexOf('\t');
    const path = line.slice(tab + 1);
    // A hand-made tree can repeat a name, and a checkout might take either entry.
    const kind = entries.has(path) ? 'special' : kindOfMode(line.slice(0, 6), path);
    entries.set(path, { kind, oid: line.slice(line.lastIndexOf(' ', tab) + 1, tab) });
  }
  return entries;
}

export interface RawChange {
  path: string;
  kind: EntryKind | 'deleted';
  oid: string;
}

/** One record of git's `--raw -z` output, from its two NUL-ended fields. */
export function parseRawChange(summary: string, path: string): RawChange {
  const [, mode = '', , oid = ''] = summary.trim().split(' ');
  return { path, oid, kind: mode === '000000' ? 'deleted' : kindOfMode(mode, path) };
}

/** A change's own .gitmodules could otherwise tell git to overlook a submodule. */
export const RAW_DIFF = ['--raw', '-z', '--no-abbrev', '--no-renames', '--ignore-submodules=none'];
