import { CHAIN_SUFFIX, RECEIPT_SUFFIX } from '../../checks/support/evidence-files.js';
import { unlessInvalid } from '../../core/errors.js';
import { joinPath, parentOf } from '../../core/paths.js';
import { EXTRACT_NAME, MANIFEST_NAME } from '../../manifest/layout.js';
import { readFrontMatter } from '../../pages/front-matter.js';
import { splitHeader } from '../../pages/header.js';
import { isPost } from '../../pages/kinds.js';
import type { SiteArticle } from '../reader/site-article.js';

/** They are there for the verify page, and no generator has a use for them. */
const isEvidence = (entry: string): boolean =>
  entry === EXTRACT_NAME ||
  [RECEIPT_SUFFIX, CHAIN_SUFFIX].some((suffix) => entry.toLowerCase().endsWith(suffix));

function keepsResourcesBack(source: string): boolean {
  const matter = readFrontMatter(unlessInvalid(() => splitHeader(source).header));
  return ['build', '_build']
    .flatMap((name) => matter.valuesOf(`${name}.publishResources`))
    .some((value) => /^(false|no|off)$/i.test(String(value)));
}

/**
 * The files of a bundle that its generator keeps back: it copies others of them to the page's folder, or the
 * post tells it not to. Where it copies none, as Astro does, the manifest's word stands.
 */
export async function uncopiedAssets(
  { listed: [content, ...rest] }: SiteArticle,
  page: string,
  hasFile: (path: string) => boolean,
  sourceOf: (path: string) => Promise<string>,
): Promise<SiteArticle['listed']> {
  const isCopied = (entry: string): boolean => hasFile(joinPath(parentOf(page), entry));
  const assets = rest.filter(([entry]) => !isPost(entry) && !isEvidence(entry));
  const uncopied = assets.filter(([entry]) => !isCopied(entry));
  if (!content || content[0].startsWith('../') || uncopied.length === 0) return [];
  const isChoosy =
    uncopied.length < assets.length ||
    isCopied(MANIFEST_NAME) ||
    keepsResourcesBack(await sourceOf(content[1]));
  return isChoosy ? uncopied : [];
}
