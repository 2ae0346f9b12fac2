import { keepBytesLine } from '../../checks/files/compare.js';
import { listSome, quote } from '../../core/words.js';
import { receiptOrigins } from '../../flows/receipts/older-receipts.js';
import type { Manifest } from '../../manifest/types.js';
import { openManifestHistory } from './history.js';
import { localGit, splitOnNul, type Git } from './process.js';
import { GitRepository } from './repository.js';

/** An author need not have git, or a repository, to write a manifest. */
async function gitIn(directory: string): Promise<Git | undefined> {
  const git = localGit(directory);
  return (await git.ask(['rev-parse', '--is-inside-work-tree']).catch(() => undefined)) === 'true'
    ? git
    : undefined;
}

async function convertedAmong(git: Git, paths: readonly string[]): Promise<string[]> {
  const fields = splitOnNul(
    await git.run(['check-attr', '-z', '--stdin', 'filter', 'eol', 'text'], {
      input: paths.join('\0'),
    }),
  );
  const attributes = paths.map((path, index) => ({
    path,
    filter: fields[index * 9 + 2],
    eol: fields[index * 9 + 5],
    text: fields[index * 9 + 8],
  }));
  // LFS stores a pointer, but gives the same bytes back.
  const plain = attributes.filter(({ path, filter }) => filter !== 'lfs' && !path.includes('\n'));
  const input = plain.map(({ path }) => `${git.directory}/${path}\n`).join('');
  const [stored = [], verbatim = []] = await Promise.all(
    [[], ['--no-filters']].map(async (flags) =>
      (await git.run(['hash-object', ...flags, '--stdin-paths'], { input })).split('\n'),
    ),
  );
  return plain
    .filter(
      ({ eol, text }, index) =>
        stored[index] !== verbatim[index] || (eol === 'crlf' && text === 'set'),
    )
    .map(({ path }) => path);
}

/** What git would do to these files between the author's disk and the check. */
export async function gitWarnings(
  directory: string,
  paths: readonly string[],
  contentDir?: string,
): Promise<string[]> {
  const git = await gitIn(directory);
  if (!git) return [];
  const converted = await convertedAmong(git, paths);
  const check = await git.attempt(['check-ignore', '-z', '--stdin'], {
    input: paths.map((path) => `./${path}`).join('\0'),
    env: { GIT_LITERAL_PATHSPECS: '0' },
  });
  const ignored = splitOnNul(check.stdout.toString()).map((path) => path.slice(2));
  return [
    converted.length > 0 &&
      `git will convert the line endings or encoding of ${listSome(converted.map(quote))}, and the hash will then not match. Before you commit, add the line \`${keepBytesLine(contentDir)}\` to .gitattributes.`,
    ignored.length > 0 &&
      `git ignores ${listSome(ignored.map(quote))}, so the check will find it missing. Commit it with \`git add -f\`, or delete it and run \`ai-audit update\`.`,
  ].filter((warning) => warning !== false);
}

/** The manifest that a receipt with no statement was committed with, as far as this clone shows. */
export async function committedWithReceipt(
  directory: string,
  manifest: Manifest,
): Promise<Manifest | undefined> {
  const git = await gitIn(directory);
  if (!git) return undefined;
  const repository = new GitRepository(git);
  try {
    const head = await repository.resolve('HEAD');
    return head
      ? (await receiptOrigins(openManifestHistory(repository, head))(manifest))?.manifest
      : undefined;
  } finally {
    repository.close();
  }
}
