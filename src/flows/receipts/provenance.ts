import type { Circumstances, Submitter } from '../../checks/subject.js';
import { memoize, once } from '../../core/async.js';
import { InputError, Outage } from '../../core/errors.js';
import { readFile, type Folder } from '../../core/folder.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { manifestHash } from '../../manifest/forms.js';
import { MANIFEST_NAME, manifestPathOf } from '../../manifest/layout.js';
import { readManifest } from '../../manifest/parse.js';
import { NotPermitted, type Forge, type History } from '../ports.js';

/** GITHUB_TOKEN has 1,000 requests an hour. Articles past this wait for the next run. */
const MAX_LOOKUPS = 300;

/** One request a merge, however many articles it brought. */
export function mergeAuthors(
  forge: () => Promise<Forge>,
  branch: string,
): (commit: string) => Promise<Submitter> {
  let lookups = 0;
  return memoize(async (commit: string): Promise<Submitter> => {
    if (++lookups > MAX_LOOKUPS) {
      throw new Outage(
        `this run has looked up its limit of ${MAX_LOOKUPS} merges`,
        'The next run goes on from here.',
      );
    }
    try {
      const login = await (await forge()).authorOfMerge(commit, branch);
      if (login) return { kind: 'merged', login };
      return {
        kind: 'untraced',
        reason: `commit ${commit.slice(0, 12)} came by no merged pull request, so its author was not compared`,
      };
    } catch (error) {
      if (!(error instanceof NotPermitted)) throw error;
      return { kind: 'untraced', reason: `the author was not compared: ${error.message}` };
    }
  });
}

/** The oldest version of the manifest that has the same `verified_at`. */
function receiptedVersion(
  history: History,
  folder: string,
  files: Folder,
): Circumstances['asReceipted'] {
  return once(async () => {
    const current = readManifest(
      await readFile(files, MANIFEST_NAME, SIZE_LIMITS.manifest),
    ).manifest;
    let found;
    for (const { commit, read } of await history.versionsOf(manifestPathOf(folder))) {
      try {
        const { manifest } = readManifest(await read());
        if (manifest.verifier?.verified_at === current.verifier?.verified_at)
          found = { commit, manifest };
        // The bot adds a receipt to the very manifest that it checked, so that version ends the search.
        else if (
          found &&
          !manifest.verifier &&
          manifestHash(manifest) === manifestHash(found.manifest)
        )
          break;
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
    if (found) return found;
    throw new Outage("the commit of the receipt is not in the branch's history");
  });
}

/** What the branch's history says of an article: who merged it, or what its receipt was given for. */
export function provenanceOf(
  article: { path: string; files: Folder; receipted: boolean },
  history: History,
  authorOf: (commit: string) => Promise<Submitter>,
): Partial<Circumstances> {
  const { path, files, receipted } = article;
  if (receipted) return { asReceipted: receiptedVersion(history, path, files) };
  return {
    async submitter() {
      const commit = await history.lastChangeOf(path);
      if (!commit) throw new Outage("the article's commit is not in the branch's history");
      return authorOf(commit);
    },
  };
}
