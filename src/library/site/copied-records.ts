import { cpSync, existsSync, rmdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { onDisk } from '../../adapters/disk/errors.js';
import { sha256Hex } from '../../core/hash.js';
import { stringAt } from '../../core/json.js';
import { baseName, joinPath, parentOf, pathIn } from '../../core/paths.js';
import type { SiteArticle } from '../../flows/reader/site-article.js';
import { looseJson, looseText, wellFormedIdOf } from '../../manifest/claims.js';
import {
  EXTRACT_NAME,
  isBotFile,
  MANIFEST_NAME,
  postBeside,
  RECORDS_DIR,
  VERIFIER_DIR,
} from '../../manifest/layout.js';
import type { BuiltFolder } from './built-folder.js';

/**
 * Takes out the side-cars and records that a generator copied, and the manifest of any article that has no page.
 * A side-car that stands beside its post stays: that is how a finished page is served. Returns how many there were.
 */
export function removeCopiedRecords(
  built: BuiltFolder,
  unpublished: ReadonlySet<string>,
  /** The ids of the articles of which nothing is kept back. */
  open: ReadonlySet<string>,
): number {
  const files = new Set(built.files);
  const manifestAt = (path: string): unknown =>
    files.has(path) ? looseJson(looseText(built.bytes(path))) : undefined;
  const doomed = new Set<string>();
  let copies = 0;
  for (const file of files) {
    const steps = file.split('/');
    const at = steps.slice(0, -1).findIndex((name) => name === RECORDS_DIR || postBeside(name));
    const folder = steps.slice(0, at + 1).join('/');
    if (at !== -1 && !files.has(pathIn(folder, postBeside(folder) ?? '..'))) {
      copies += Number(!doomed.has(folder));
      doomed.add(folder);
    } else if (baseName(file) === EXTRACT_NAME) {
      // It holds the source, and perhaps its drafts. So it stays only as the listed file of such an article.
      const manifest = manifestAt(joinPath(parentOf(file), MANIFEST_NAME));
      const isListed =
        stringAt(manifest, 'generation', 'transcript_sha256') === sha256Hex(built.bytes(file));
      if (!isListed || !open.has(wellFormedIdOf(manifest) ?? '')) doomed.add(file);
    } else if (baseName(file) === MANIFEST_NAME) {
      const id = wellFormedIdOf(manifestAt(file));
      if (id === undefined || !unpublished.has(id)) continue;
      copies++;
      doomed.add(file).add(joinPath(parentOf(file), VERIFIER_DIR));
    }
  }
  for (const path of doomed) {
    onDisk(join(built.directory, path), () => {
      rmSync(join(built.directory, path), { recursive: true, force: true });
    });
    // The name of a folder that is left empty may be that of a draft.
    try {
      for (let folder = parentOf(path); folder; folder = parentOf(folder))
        rmdirSync(join(built.directory, folder));
    } catch {
      continue;
    }
  }
  return copies;
}

/** A generator copies the whole of `verifier/`, with earlier versions' files. Only what `audit/` has stays. */
export function replaceCopiedBotFiles(
  built: BuiltFolder,
  articles: readonly SiteArticle[],
  root: string,
): void {
  const byId = new Map(articles.map((article) => [article.entry.id, article]));
  for (const file of built.files.filter((path) => baseName(path) === MANIFEST_NAME)) {
    const folder = join(built.directory, parentOf(file));
    if (!existsSync(join(folder, MANIFEST_NAME)) || !existsSync(join(folder, VERIFIER_DIR)))
      continue;
    const article = byId.get(wellFormedIdOf(looseJson(looseText(built.bytes(file)))) ?? '');
    if (!article) continue;
    onDisk(folder, () => {
      rmSync(join(folder, VERIFIER_DIR), { recursive: true });
      for (const [to, from] of article.files) {
        const entry = to.slice(article.entry.path.length + 1);
        if (isBotFile(entry) && typeof from === 'string')
          cpSync(join(root, from), join(folder, entry));
      }
    });
  }
}
