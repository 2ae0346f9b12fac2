import { canonicalHash, omit } from '../../core/canonical.js';
import { unlessInvalid } from '../../core/errors.js';
import { isObject, parseJsonText } from '../../core/json.js';
import { isBotFile, MANIFEST_NAME } from '../../manifest/layout.js';
import { manifestTextOf } from '../publication/catalogue.js';
import type { Tree } from '../ports.js';

async function authorsPartOf(tree: Tree, folder: string): Promise<string | undefined> {
  const text = await manifestTextOf(tree, folder);
  const manifest = unlessInvalid(() => parseJsonText(text));
  return isObject(manifest) ? canonicalHash(omit(manifest, 'verifier')) : undefined;
}

/** Whether the `changed` files of an article differ in nothing but the `verifier` block and `verifier/`. */
export async function isReceiptOnly(
  folder: string,
  changed: readonly string[],
  before: Tree,
  after: Tree,
): Promise<boolean> {
  const others = changed.filter((file) => !isBotFile(file));
  if (others.some((file) => file !== MANIFEST_NAME)) return false;
  if (others.length === 0) return true;
  const [was, is] = await Promise.all([
    authorsPartOf(before, folder),
    authorsPartOf(after, folder),
  ]);
  return was !== undefined && was === is;
}
