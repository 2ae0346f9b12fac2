import { posix } from 'node:path';
import { InputError } from '../../core/errors.js';
import { KIND_NAMES } from '../../core/folder.js';
import { baseName, containedPath, foldName, isInside, joinPath } from '../../core/paths.js';
import { listSome, quote } from '../../core/words.js';
import { DEFAULT_ENTRY_FILE } from '../../manifest/types.js';
import type { SkillRequest, SkillSource, Snapshot } from './source.js';

const MAX_LINKS = 16;

/** `path` with its symbolic links followed, since a forge serves a link's text and not its target. */
async function withoutLinks(snapshot: Snapshot, path: string, links = 0): Promise<string> {
  const steps = path.split('/');
  for (let length = 1; length <= steps.length; length++) {
    const lead = steps.slice(0, length).join('/');
    const kind = snapshot.entries.get(lead)?.kind;
    if (kind === undefined || kind === 'file') continue;
    if (kind !== 'symlink') {
      throw new InputError(
        `${quote(lead)} in the skill's repository is ${KIND_NAMES[kind]}`,
        'Give --skill the repository that holds the file itself.',
      );
    }
    const target = new TextDecoder().decode(await snapshot.read(lead));
    const next = posix.join(posix.dirname(lead), target, ...steps.slice(length));
    if (target.startsWith('/') || /^\.\.(\/|$)/.test(next) || links === MAX_LINKS) {
      throw new InputError(
        `${quote(lead)} is a symbolic link to ${quote(target)}, which is no file in the skill's repository`,
        'Commit the file itself there, or name another with --entry-file.',
      );
    }
    return withoutLinks(snapshot, joinPath(...next.split('/')), links + 1);
  }
  return path;
}

/** --entry-file is written from the root. One that is written from the folder in --skill is understood too. */
function combine({ entries }: Snapshot, shown: string, named: string): string {
  if (shown === '' || shown === named || isInside(named, shown)) return named;
  if (entries.has(joinPath(shown, named))) return joinPath(shown, named);
  throw new InputError(
    `--skill leads to ${quote(shown)}, and --entry-file ${quote(named)} is not there`,
    'Leave out --entry-file, or give --skill the root of the repository.',
  );
}

/** The file that is asked for. `isOptional` if nothing but the repository was named. */
function wantedPath({ url, path = '', snapshot }: SkillSource, request: SkillRequest) {
  if (request.entryFile) {
    const named = containedPath(request.entryFile.replaceAll('\\', '/'));
    if (named) return { wanted: combine(snapshot, path, named), isOptional: false };
    throw new InputError(
      `--entry-file ${quote(request.entryFile)} is not a path inside the repository`,
      'Write it from its root.',
    );
  }
  if (path) return { wanted: path, isOptional: false };
  const { previous } = request;
  const kept = previous?.url.toLowerCase() === url.toLowerCase() && previous.entryFile;
  return kept && kept !== DEFAULT_ENTRY_FILE
    ? { wanted: kept, isOptional: false, isKept: true }
    : { wanted: DEFAULT_ENTRY_FILE, isOptional: true };
}

/** The file to hash. There is none where a repository has no entry file and the author named none. */
export async function findEntryFile(
  source: SkillSource,
  request: SkillRequest,
): Promise<{ entryFile?: string; warnings: string[] }> {
  const { snapshot, commit } = source;
  const names = [...snapshot.entries.keys()];
  const { wanted, isOptional, isKept } = wantedPath(source, request);
  const reached = await withoutLinks(snapshot, wanted);
  const isFolder = reached === '' || names.some((name) => isInside(name, reached));
  const asked = isFolder ? joinPath(wanted, DEFAULT_ENTRY_FILE) : wanted;
  const exact = isFolder ? joinPath(reached, DEFAULT_ENTRY_FILE) : reached;
  const alike = names.filter((name) => foldName(name) === foldName(exact));
  const spelt = alike.length === 1 ? (alike[0] ?? exact) : exact;
  const entryFile = await withoutLinks(snapshot, spelt);

  if (snapshot.entries.has(entryFile)) {
    if (!containedPath(entryFile))
      throw new InputError(`${quote(entryFile)} is a name that Windows cannot hold`, 'Rename it.');
    const cause =
      entryFile === spelt && reached === wanted
        ? 'is spelt otherwise there'
        : 'leads through a symbolic link';
    const warnings = [
      entryFile !== asked && `${quote(asked)} ${cause}, so ${quote(entryFile)} is pinned.`,
      Boolean(isKept) &&
        snapshot.entries.has(DEFAULT_ENTRY_FILE) &&
        request.revision === undefined &&
        `the entry file is still ${quote(wanted)}. For the skill at the root, add --entry-file ${DEFAULT_ENTRY_FILE}.`,
    ];
    return { entryFile, warnings: warnings.filter((warning) => warning !== false) };
  }

  const others = names.filter((name) => foldName(baseName(name)) === foldName(DEFAULT_ENTRY_FILE));
  const link = entryFile === asked ? '' : `, where ${quote(asked)} leads,`;
  const absence = `the skill has no ${quote(entryFile)}${link} at commit ${commit.slice(0, 12)}`;
  const advice = `Name the file with --entry-file, from the root of the repository${others.length > 0 ? `: it has ${listSome(others.map(quote), 5)}` : ''}.`;
  if (!isOptional || link) throw new InputError(absence, `${advice} It has to be committed.`);
  return { warnings: [`${absence}, so no entry file is pinned. ${advice}`] };
}
