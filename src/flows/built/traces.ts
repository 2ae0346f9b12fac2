import { InputError } from '../../core/errors.js';
import { listSome, quote } from '../../core/words.js';
import { LABEL_MARK, PLACED_MARK, USE_MARK } from '../../pages/label-marks.js';

const ID = /[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}/g;
const THEMES_LABEL = new RegExp(
  `<p\\s(?![^<>]*${PLACED_MARK})[^<>]*${LABEL_MARK}=["']?(${ID.source})`,
  'g',
);

const SKIP_SIDE_CARS =
  'If the generator takes the files in .ai-audit folders for posts, tell it not to: `skip_render: ["**/*.ai-audit/**"]` for Hexo, or `exclude: ["*.ai-audit/*"]` for Jekyll. Then build into an empty folder.';

/** What built pages hold of ai-audit's, noted as they are read for other reasons. */
export class Traces {
  /** The pages that an earlier run has put something into. */
  readonly marked: string[] = [];
  private readonly labels: [page: string, id: string][] = [];
  private readonly manifests: [page: string, id: string][] = [];

  note(page: string, html: string): void {
    if (html.includes(PLACED_MARK)) this.marked.push(page);
    if (html.includes(USE_MARK))
      for (const [, id = ''] of html.matchAll(THEMES_LABEL))
        this.labels.push([page, structuredClone(id)]);
    if (html.includes('content_sha256'))
      for (const [id] of html.matchAll(ID)) this.manifests.push([page, structuredClone(id)]);
  }

  /** A manifest holds a title and a prompt, and cannot be cut out of a page that lists it as a post. */
  refuseManifestsOf(unpublished: ReadonlySet<string>): void {
    const pages = this.manifests.flatMap(([page, id]) =>
      unpublished.has(id) && !page.includes('.ai-audit/') ? quote(page) : [],
    );
    if (pages.length > 0)
      throw new InputError(
        `do not deploy this build: the manifest of a post that is kept back is shown on ${listSome([...new Set(pages)], 5)}`,
        SKIP_SIDE_CARS,
      );
  }

  warnings(hasVerifyPage: (id: string) => boolean): string[] {
    const stale = this.labels.flatMap(([page, id]) => (hasVerifyPage(id) ? [] : quote(page)));
    const isRendered = this.manifests.some(([page]) => page.includes('.ai-audit/'));
    return [
      ...(stale.length > 0
        ? [
            `the theme has put a label on ${listSome([...new Set(stale)], 10)} whose post has no verify page, and may no longer be flagged. Run \`ai-audit labels\` before each build, and build into an empty folder.`,
          ]
        : []),
      ...(isRendered ? [`the generator has made pages of manifests. ${SKIP_SIDE_CARS}`] : []),
    ];
  }
}
