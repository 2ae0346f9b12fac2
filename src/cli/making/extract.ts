import { homeFolder } from '../../adapters/logs/places.js';
import { InputError, messageOf } from '../../core/errors.js';
import { readFile, type Folder } from '../../core/folder.js';
import { sha256Hex } from '../../core/hash.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { count, listSome, quote } from '../../core/words.js';
import { COMPARED_LIMIT } from '../../evidence/coverage.js';
import { formatExtract, parseExtract, type Extract } from '../../evidence/transcript/extract.js';
import { withWrites, type Edited } from '../../flows/authoring/page-edits.js';
import { objectionTo, quotedDrafts, trimmed } from '../../flows/making/drafts.js';
import { Wording } from '../../flows/making/wording.js';
import { looseText } from '../../manifest/claims.js';
import { contentPathOf, EXTRACT_NAME } from '../../manifest/layout.js';

/** One that a log has just given. `objection` is why its drafts were left out. */
export type FreshExtract = Extract & { objection?: string };

export const wordingOf = async (files: Folder, entry: string): Promise<Wording> =>
  new Wording(looseText(await readFile(files, entry, COMPARED_LIMIT)));

export async function extractIn(files: Folder): Promise<Extract | undefined> {
  if (!files.entries.has(EXTRACT_NAME)) return undefined;
  try {
    return parseExtract(await readFile(files, EXTRACT_NAME, SIZE_LIMITS.extract));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(
      `${EXTRACT_NAME} cannot be read, and nothing was written: ${messageOf(error)}`,
      'Delete it, and run this again. With --transcript it is made anew.',
    );
  }
}

/** For the author to read before they commit. */
function contentsOf({ writes, recipes }: Extract): string {
  const files = [...new Set(writes.map(({ file }) => (file ? quote(file) : 'the article')))];
  const recipe = recipes.some(({ sha256 }) => sha256) ? "the recipe's hash, " : '';
  return `Wrote ${EXTRACT_NAME}, which will be public. It has the text of ${count(writes.length, 'write')} to ${listSome(files) || 'the article'}, ${recipe}the models and the times, and nothing else of the log.`;
}

/**
 * Puts `extract` among the article's files. An edit can take out any text in it, so this
 * comes after each one. `alerts` say which drafts will be public, or why none will.
 */
export async function withExtract(
  edited: Edited,
  extract: FreshExtract,
  mayHaveDrafts: boolean,
): Promise<Edited & { alerts: string[] }> {
  const { files, manifest } = edited;
  const wordings = new Map<string | undefined, Wording>();
  for (const file of new Set(extract.writes.map((write) => write.file))) {
    const entry = file ?? contentPathOf(manifest);
    if (files.entries.has(entry)) wordings.set(file, await wordingOf(files, entry));
  }
  const isAllowed = mayHaveDrafts && extract.hasDrafts;
  const allowed = trimmed(extract.writes, wordings, isAllowed);
  const drafts = allowed.flatMap((write) => write.drafts ?? []);
  const objection =
    isAllowed &&
    (extract.objection ??
      objectionTo(
        drafts.map((text) => ({ text, line: text })),
        homeFolder(),
      ));
  const bytes = formatExtract({
    recipes: extract.recipes,
    hasDrafts: isAllowed && !objection,
    writes: objection ? trimmed(allowed, wordings, false) : allowed,
  });

  const generation = {
    ...manifest.generation,
    transcript_sha256: sha256Hex(bytes),
    transcript_storage: EXTRACT_NAME,
  };
  const written = await withWrites(
    { ...edited, manifest: { ...manifest, generation } },
    new Map([[EXTRACT_NAME, bytes]]),
    contentsOf(parseExtract(bytes)),
  );
  if (objection)
    return {
      ...written,
      alerts: [`${objection}, so the extract holds only text that the article still has.`],
    };
  const alerts = [
    `${EXTRACT_NAME} will publish text that the article no longer has. To leave that out, run \`ai-audit update\` on the article with --no-drafts, before you commit.`,
    ...quotedDrafts(drafts),
  ];
  return { ...written, alerts: drafts.length > 0 ? alerts : [] };
}
