import { readPage } from '../../checks/support/page-skim.js';
import { ignoreInvalid, ignoreUnreadable } from '../../core/errors.js';
import type { Folder } from '../../core/folder.js';
import type { Report } from '../../core/results.js';
import { listSome, quote } from '../../core/words.js';
import { looseJson, looseText } from '../../manifest/claims.js';
import { MANIFEST_NAME } from '../../manifest/layout.js';
import { isPost } from '../../pages/kinds.js';
import { factsOfManifest, type LabelFacts } from '../../pages/label.js';
import { elsewhereCaveat } from '../layouts/layout.js';
import { openPost } from '../layouts/mixed/posts.js';
import { manifestTextOf } from '../publication/catalogue.js';
import type { CheckedArticle, Publication } from '../publication/verify-publication.js';
import { accountOf, type Grounds } from '../reader/account.js';
import { declaredIn } from '../reader/grounds.js';

/** By the path of the post, from the root. */
export type FactsByPost = Map<string, Omit<LabelFacts, 'siteUrl'>>;

/** A language is declared, or is told by an East Asian script. Most posts have neither, and need no parsing. */
const MAY_SHOW_LANGUAGE = /(lang(uage)?|locale)["']?\s*[:=]|[\u3040-\ud7af]/i;

async function languageOf(files: Folder, entry: string): Promise<string | undefined> {
  const bytes = await readPage(files, entry);
  if (!bytes || !MAY_SHOW_LANGUAGE.test(looseText(bytes))) return undefined;
  const { factsOfContent } = await import('../authoring/inventory.js');
  return (await factsOfContent(files, entry).catch(ignoreInvalid))?.language;
}

/** Adds what the labels of an article's posts say, whatever its verdict. */
export async function addLabelFacts(
  labels: FactsByPost,
  { report, files, document }: CheckedArticle,
  { tree, layout, policy }: Publication,
  { statement, declared: ownWords }: Grounds,
): Promise<void> {
  const manifest = document?.manifest ?? looseJson(await manifestTextOf(tree, report.path));
  const keeper = layout.keeperOf(report.path);
  const content = keeper.postIn(report.path, files, manifest);
  const facts = factsOfManifest(manifest);
  // The bot also drafts one for a post that it cannot read, so that its checks can say why.
  const hasManifest = files.entries.has(MANIFEST_NAME) && !report.draft;
  for (const entry of files.entries.keys()) {
    const file = keeper.pathOf(report.path, entry);
    let declared =
      (entry === content ? ownWords : undefined) ??
      (await declaredIn(keeper, report.path, files, entry));
    // A flagged asset fails its article, and still must not go out bare.
    if (entry !== content && (!declared || labels.has(file))) continue;
    if (!declared && !hasManifest) continue;
    const stance =
      !declared &&
      isPost(entry) &&
      (await keeper.stanceOf(report.path, files, entry).catch(ignoreUnreadable));
    if (stance === 'denied') {
      // Anyone can write a manifest. Until one has a receipt, the post's own word counts for more.
      if (layout.readsStray(file) && !document?.manifest.verifier) continue;
      declared = { use: 'unknown' };
    }
    const own = entry === content ? facts : { id: facts.id };
    const grounds = entry === content ? { manifest, results: report.checks, statement } : {};
    labels.set(file, {
      ...own,
      account: accountOf({ ...grounds, declared }).account,
      language:
        (entry === content ? facts.language : undefined) ?? (await languageOf(files, entry)),
      editor: policy.editor,
    });
  }
}

/** Adds a bare label for each flagged post that is in none of the articles `seen`. Resolves to warnings. */
export async function addBareLabelFacts(
  labels: FactsByPost,
  { articles }: Report,
  seen: ReadonlySet<string>,
  { tree, layout }: Publication,
): Promise<string[]> {
  const elsewhere = await layout.flaggedElsewhere(tree);
  // A journal's check does not read what lies between its articles' folders.
  const unread = layout.isBuilt
    ? []
    : [...(await layout.outline(tree)).strays.keys()].filter(isPost);
  for (const folder of [...articles.map(({ path }) => path), ...elsewhere, ...unread].filter(
    (path) => !seen.has(path),
  )) {
    const keeper = layout.keeperOf(folder);
    const path = keeper.homeOf(folder);
    const [files, entry] = await openPost(tree, path);
    const declared = await declaredIn(keeper, folder, files, entry);
    if (!declared) continue;
    labels.set(path, {
      account: accountOf({ declared }).account,
      language: await languageOf(files, entry),
    });
  }
  const loose = unread.filter((path) => labels.has(path)).map(quote);
  const failing = articles
    .filter(({ verdict }) => verdict === 'FAIL')
    .map(({ path }) => quote(path));
  const { message, hint = '' } = elsewhereCaveat(elsewhere, layout);
  return [
    ...(failing.length > 0
      ? [`these do not verify, and \`ai-audit verify\` says why: ${listSome(failing)}`]
      : []),
    ...(elsewhere.length > 0 ? [`${message}. Their pages get a bare label. ${hint}`] : []),
    ...(loose.length > 0
      ? [
          `flagged as AI, but in no article's folder: ${listSome(loose)}. Their pages get a label, and no verify page. On a blog, write \`manifests: bot\` in the config.`,
        ]
      : []),
  ];
}
