import type { EntryKind } from '../../core/folder.js';
import { foldName, isInside } from '../../core/paths.js';
import { articleFolderOf } from '../../manifest/layout.js';

export type Changes = ReadonlyMap<string, EntryKind | 'deleted'>;

export interface SortedChanges {
  /** Article folder → the changed files in it. */
  articles: Map<string, string[]>;
  /** In the content folder, or where it would be on a case-blind system, but in no article. */
  strays: Changes;
}

export function sortChanges(changes: Changes, contentDir: string): SortedChanges {
  const articles = new Map<string, string[]>();
  const strays = new Map<string, EntryKind | 'deleted'>();
  const content = foldName(contentDir);
  for (const [path, kind] of changes) {
    const folder = articleFolderOf(path, contentDir);
    const folded = foldName(path);
    if (folder && folder !== path) {
      const files = articles.get(folder) ?? [];
      files.push(path.slice(folder.length + 1));
      articles.set(folder, files);
    } else if (isInside(`${folded}/`, content) || isInside(content, folded)) {
      strays.set(path, kind);
    }
  }
  return { articles, strays };
}
