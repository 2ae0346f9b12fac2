import { reviewersOf } from '../../checks/support/receipt-state.js';
import { ignoreInvalid } from '../../core/errors.js';
import type { Folder } from '../../core/folder.js';
import { stringAt } from '../../core/json.js';
import { containedPath, pathIn } from '../../core/paths.js';
import type { Report } from '../../core/results.js';
import { compareText, listSome, quote } from '../../core/words.js';
import { looseJson } from '../../manifest/claims.js';
import { postBeside } from '../../manifest/layout.js';
import { disclosureOf, type Disclosure } from '../../pages/disclosure.js';
import { isIndex, isPost } from '../../pages/kinds.js';
import { factsOfManifest, labelOf, type Label } from '../../pages/label.js';
import { elsewhereCaveat } from '../layouts/layout.js';
import { openPost } from '../layouts/mixed/posts.js';
import { manifestTextOf } from '../publication/catalogue.js';
import {
  verifyPublication,
  type CheckedArticle,
  type Publication,
} from '../publication/verify-publication.js';

/** By the path of the post, from the root. */
export type Labels = Record<string, Label>;

/** Even where the manifest cannot say. */
function contentOf(folder: string, manifest: unknown, files: Folder): string | undefined {
  const named = containedPath(stringAt(manifest, 'article', 'content_path') ?? '');
  const post = postBeside(folder);
  if (post !== undefined && files.entries.has(post)) return post;
  return named !== undefined && files.entries.has(named)
    ? named
    : [...files.entries.keys()].find(isIndex);
}

async function languageOf(files: Folder, entry: string): Promise<string | undefined> {
  const { factsOfContent } = await import('../authoring/inventory.js');
  return (await factsOfContent(files, entry).catch(ignoreInvalid))?.language;
}

/** Verifies a publication, and words a label for each article and each flagged post, whatever their verdicts. */
export async function collectLabels(
  publication: Publication,
  siteUrl: string,
  onArticle: (total: number) => void,
): Promise<{ report: Report; labels: Labels; warnings: string[] }> {
  const { tree, policy } = publication;
  const labels = new Map<string, Label>();
  const disclosed = (files: Folder, entry: string): Promise<Disclosure | undefined> =>
    isPost(entry)
      ? disclosureOf(files, entry, policy.aiFlag).catch(ignoreInvalid)
      : Promise.resolve(undefined);

  async function labelArticle({
    report: { path },
    files,
    document,
    statusOf,
  }: CheckedArticle): Promise<void> {
    const manifest = document?.manifest ?? looseJson(await manifestTextOf(tree, path));
    const content = contentOf(path, manifest, files);
    const facts = factsOfManifest(manifest);
    const reviewers = document && (await reviewersOf(document.manifest, files, statusOf));
    for (const entry of files.entries.keys()) {
      // A flagged asset fails its article, and still must not go out bare.
      const disclosure =
        (await disclosed(files, entry)) ?? (entry === content ? 'ai-generated' : undefined);
      if (!disclosure) continue;
      const own = entry === content ? facts : { id: facts.id };
      const language =
        (entry === content ? facts.language : undefined) ?? (await languageOf(files, entry));
      const file = pathIn(path, entry);
      if (entry === content || !labels.has(file))
        labels.set(
          file,
          labelOf({
            ...own,
            disclosure,
            language,
            siteUrl,
            editor: policy.editor,
            reviewers: entry === content ? reviewers : [],
          }),
        );
    }
  }

  const seen = new Set<string>();
  const report = await verifyPublication(publication, {
    async onArticle(article, total) {
      seen.add(article.report.path);
      await labelArticle(article);
      onArticle(total);
    },
  });
  const elsewhere = await publication.layout.flaggedElsewhere(tree);
  for (const path of [...report.articles.map((article) => article.path), ...elsewhere].filter(
    (path) => !seen.has(path),
  )) {
    const [files, entry] = await openPost(tree, path);
    const disclosure = await disclosed(files, entry);
    if (disclosure)
      labels.set(path, labelOf({ disclosure, siteUrl, language: await languageOf(files, entry) }));
  }
  const failing = report.articles
    .filter(({ verdict }) => verdict === 'FAIL')
    .map(({ path }) => quote(path));
  const { message, hint = '' } = elsewhereCaveat(elsewhere, publication.layout);
  return {
    report,
    warnings: [
      ...(failing.length > 0
        ? [`these do not verify, and \`ai-audit verify\` says why: ${listSome(failing)}`]
        : []),
      ...(elsewhere.length > 0 ? [`${message}. They get a bare label. ${hint}`] : []),
    ],
    labels: Object.fromEntries([...labels].sort(([a], [b]) => compareText(a, b))),
  };
}
