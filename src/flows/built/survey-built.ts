import { ignoreUnreadable } from '../../core/errors.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { reportOf, type ArticleReport } from '../../core/results.js';
import { listSome, quote } from '../../core/words.js';
import { looseText } from '../../manifest/claims.js';
import { isPost } from '../../pages/kinds.js';
import { addBareLabelFacts, addLabelFacts, type FactsByPost } from '../labels/label-facts.js';
import { postsElsewhere } from '../layouts/mixed/elsewhere.js';
import { filesReached } from '../layouts/mixed/reach.js';
import type { BuiltSite } from '../ports.js';
import { verifyPublication, type Publication } from '../publication/verify-publication.js';
import { groundsOf } from '../reader/grounds.js';
import {
  arranged,
  describeForSite,
  keepsSourceBack,
  UNSHOWN,
  withCaveat,
  type SiteArticle,
} from '../reader/site-article.js';
import type { Survey } from '../reader/survey-alone.js';
import type { Routes } from './addresses.js';
import { choosePublished } from './choose-published.js';
import { leftOvers } from './left-over.js';
import { PageFinder } from './page-finder.js';
import { placePosts } from './place-posts.js';
import type { Placement } from './placement.js';
import type { Post } from './post.js';
import { Remarks } from './remarks.js';

export interface BuiltSurvey extends Survey {
  /** By page. */
  placements: Map<string, Placement>;
  routes: Routes;
  /** The pages that an earlier run has put something into. */
  marked: string[];
  /** The ids of the articles whose manifests are not published. */
  unpublished: Set<string>;
}

/** Verifies a publication, and finds each post's page. What has none gets nothing. */
export async function surveyBuilt(
  publication: Publication,
  site: BuiltSite,
  onArticle: (total: number) => void,
): Promise<BuiltSurvey> {
  const { tree, layout, policy } = publication;
  const sourceOf = async (path: string): Promise<string> =>
    looseText(
      (await tree.read(path, SIZE_LIMITS.page).catch(ignoreUnreadable)) ?? new Uint8Array(),
    );
  const finder = new PageFinder(site, layout.contentDir, sourceOf, policy.pages);
  const [labels, reports, seen] = [
    new Map() as FactsByPost,
    new Map<SiteArticle, ArticleReport>(),
    new Set<string>(),
  ];
  const report = await verifyPublication(publication, {
    async onArticle(article, total) {
      seen.add(article.report.path);
      const grounds = await groundsOf(article, article.files, layout.keeperOf(article.report.path));
      reports.set(await describeForSite(article, publication, grounds), article.report);
      await addLabelFacts(labels, article, publication, grounds);
      // The report is only counted, and 50,000 whole ones would not fit the memory that we allow ourselves.
      Object.assign(article.report, {
        draft: undefined,
        checks: article.report.checks.filter(({ waived }) => waived),
      });
      onArticle(total);
    },
  });
  const remarks = new Remarks(await addBareLabelFacts(labels, report, seen, publication));

  const described = [...reports.keys()];
  const held = described.flatMap(({ listed }) => listed.map(([, path]) => path)).filter(isPost);
  const authorsHashes = new Map(
    described.flatMap(({ listed, record }) =>
      record && !record.keptByBot ? [[listed[0]?.[1], record.manifestHash] as const] : [],
    ),
  );
  const posts = new Map<string, Post>();
  for (const path of [...new Set([...labels.keys(), ...held])].sort())
    posts.set(path, await finder.add(path, labels.get(path)?.id, authorsHashes.get(path)));
  const unflagged = async (): Promise<string[]> =>
    [...(await filesReached(tree, layout.contentDir))].flatMap(([path, { kind }]) =>
      kind === 'file' && isPost(path) && !posts.has(path) ? path : [],
    );
  if (posts.size > 0) {
    for (const path of await unflagged()) await finder.addIfRival(path);
    for (const path of await postsElsewhere(tree, layout.contentDir))
      await finder.addIfRival(path, true);
  }
  await finder.search();

  const { placements, shown } = placePosts(posts.values(), labels, {
    site,
    pins: policy.pages,
    remarks,
    whereIs: (post) => finder.whereIs(post),
  });
  const left = await leftOvers(
    site,
    finder.traces.marked.filter((page) => !placements.has(page)),
    (pages) => new PageFinder({ ...site, pages }, layout.contentDir, sourceOf, new Map()),
    unflagged,
  );
  for (const [page, placement] of left) placements.set(page, placement);
  remarks.onLeftOvers([...left.keys()]);
  remarks.onIdlePins([...policy.pages.keys()].filter((path) => !posts.has(path)));

  const { articles, keptBack, unpublished, partlyShown } = await choosePublished(described, {
    shownAt: (path) => shown.get(path),
    hasLabel: (path) => labels.has(path),
    keepsSourceBack: (article) => keepsSourceBack(article, publication),
    sourceOf,
    site,
    remarks,
    isBuilt: layout.isBuilt,
  });
  finder.traces.refuseManifestsOf(unpublished);
  const ids = new Set(articles.map(({ entry }) => entry.id));
  remarks.onTraces(finder.traces.warnings((id) => ids.has(id) || keptBack.has(id)));
  for (const own of partlyShown.flatMap((article) => reports.get(article) ?? [])) {
    own.checks.push(UNSHOWN);
    own.verdict = withCaveat(own.verdict);
  }
  const { notes, warnings } = remarks.sorted();
  const partly = partlyShown.map(({ listed }) => quote(listed[0]?.[1] ?? ''));
  if (partly.length > 0)
    notes.push(
      `Readers get a caveat, which quotes nothing, that these have text which their pages do not show: ${listSome(partly.sort(), 100)}.`,
    );
  return {
    report: reportOf(report),
    articles: arranged(articles),
    keptBack,
    notes,
    warnings,
    placements,
    routes: finder.routes,
    marked: finder.traces.marked,
    unpublished,
  };
}
