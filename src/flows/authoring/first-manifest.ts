import type { Policy } from '../../checks/engine/policy.js';
import { InputError } from '../../core/errors.js';
import type { Folder } from '../../core/folder.js';
import { SCHEMA_URL, type Manifest } from '../../manifest/types.js';
import { formatManifest } from '../../manifest/write.js';
import { requireValid, withDetails, type Details } from './details.js';
import type { Inventory } from './inventory.js';
import { failuresWith } from './rehearse.js';

interface NewArticle {
  /** As the author named it. */
  folder: string;
  files: Folder;
  policy: Policy;
  inventory: Inventory;
  wordCount?: number;
}

/** Throws an `InputError` rather than give a manifest that would fail in that folder. */
export async function firstManifest(
  { folder, files, policy, inventory: { content, assets }, wordCount }: NewArticle,
  skill: Manifest['skill'],
  details: Details & Required<Pick<Details, 'title' | 'category' | 'model'>>,
): Promise<{ manifest: Manifest; bytes: Uint8Array }> {
  const outline: Manifest = {
    schema: SCHEMA_URL,
    schema_version: '1.0',
    article: {
      id: crypto.randomUUID(),
      title: details.title,
      category: details.category,
      // Placeholders fix the order of the keys. JSON leaves out those that stay undefined.
      subtitle: undefined,
      language: undefined,
      license: undefined,
      word_count: wordCount,
      content_path: content.path,
      content_sha256: content.sha256,
      assets,
    },
    skill,
    generation: { model: details.model },
    author: {},
  };
  const manifest = requireValid(withDetails(outline, details, policy, new Date()), policy);
  const bytes = formatManifest(manifest);
  const [failure] = await failuresWith(bytes, files, policy);
  if (failure) {
    throw new InputError(
      `nothing was written, since ${failure.name} would fail in ${folder}: ${failure.message}`,
      failure.hint,
    );
  }
  return { manifest, bytes };
}
