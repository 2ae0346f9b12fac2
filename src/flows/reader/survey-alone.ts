import type { Report } from '../../core/results.js';
import { listSome, quote } from '../../core/words.js';
import { verifyPublication, type Publication } from '../publication/verify-publication.js';
import {
  arranged,
  describeForSite,
  keepsSourceBack,
  withhold,
  type SiteArticle,
} from './site-article.js';

export interface Survey {
  report: Report;
  articles: SiteArticle[];
  /** Id → language, of the posts whose verify page says only that nothing of them is published. */
  keptBack: Map<string, string | undefined>;
  /** What was left out as it should be. */
  notes: string[];
  /** What somebody has to mend. */
  warnings: string[];
}

/** Says what a readers' site holds where no built site is at hand, so that only a post's own word can keep it back. */
export async function surveyAlone(
  publication: Publication,
  onArticle: (total: number) => void,
): Promise<Survey> {
  const { layout } = publication;
  const [drafts, articles] = [[] as string[], [] as SiteArticle[]];
  const report = await verifyPublication(publication, {
    async onArticle(checked, total) {
      const article = await describeForSite(checked, publication);
      const kept = [];
      for (const listed of article.listed)
        if (await layout.isWithheld(listed[1], checked.files, listed[0])) kept.push(listed);
      drafts.push(...kept.map(([, path]) => quote(path)));
      withhold(article, keepsSourceBack(article, publication) ? undefined : kept);
      if (kept.length === 0 || kept[0] !== article.listed[0]) articles.push(article);
      onArticle(total);
    },
  });
  const unsure = layout.isBuilt && articles.length > 0;
  return {
    report,
    articles: arranged(articles),
    keptBack: new Map(),
    notes: [
      ...(drafts.length > 0
        ? [`Left out, as drafts or dated ahead: ${listSome(drafts.sort())}.`]
        : []),
      ...(unsure
        ? [
            'No built site is at hand, so a post that only your generator keeps back is in this one. To publish, run `ai-audit site --into DIR` after the build.',
          ]
        : []),
    ],
    warnings: [],
  };
}
