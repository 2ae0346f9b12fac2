import { listSome, quote } from '../../core/words.js';
import { routeOf } from './addresses.js';
import type { Whereabouts } from './choose-pages.js';
import type { Doubt } from './doubts.js';

const MOST_WARNINGS = 50;

const pinOf = (path: string, page: string): string =>
  `pages: { ${JSON.stringify(path)}: ${JSON.stringify(routeOf(page) || page)} }`;

/** What the publisher is told of the search for the posts' pages. */
export class Remarks {
  private readonly absent: string[] = [];
  private readonly withheld: string[] = [];
  private readonly uncopied: string[] = [];
  private readonly twins: string[] = [];

  constructor(private readonly warnings: string[]) {}

  onPost(path: string, found: Whereabouts, pinned?: string): void {
    if (found.kind === 'unsure') {
      const language = /\.([a-z]{2}(?:-\w{2,4})?)\.\w+$/i.exec(path)?.[1]?.toLowerCase() ?? '';
      const first =
        found.pages.find((page) => page.startsWith(`${language}/`)) ?? found.pages[0] ?? '';
      this.warnings.push(
        `${quote(path)} gets no label: it may be on ${listSome(found.pages.map(quote), 5)}, and nothing shows which page is its own, if any. Open them. If one is the post's own page, and no list, name it in the config, as in ${pinOf(path, first)}`,
      );
    } else if (found.kind === 'absent' && pinned !== undefined) {
      this.warnings.push(
        `${quote(path)} gets no label: the config's \`pages\` names ${quote(pinned)}, and no such page shows its text. Give the page's path from the root of the built site.`,
      );
    } else if (found.kind === 'absent') this.absent.push(quote(path));
  }

  onDoubt(path: string, page: string, doubt: Doubt): void {
    this.warnings.push(
      doubt === 'left over'
        ? `${quote(path)} gets no verify page: ${quote(page)} shows its text, but seems to be left from an earlier build, before the post's file last changed. Delete the built folder and build again.`
        : `${quote(path)} is marked to be kept back, and nothing of it is published. ${quote(page)} shows its text, but may not be its own. If the post is meant to be public, and that is its page, say so in the config, as in ${pinOf(path, page)}`,
    );
  }

  onKeptBack(path: string, page: string): void {
    this.warnings.push(
      `${quote(path)} is marked to be kept back, but ${quote(page)} shows it. That page is labelled, and the post's source and manifest are not published. If the post is meant to be public, take the mark out, or name its page in the config, as in ${pinOf(path, page)}`,
    );
  }

  /** A page with a post's very title and text, beside the post's own. */
  onTwin(page: string): void {
    this.twins.push(page);
  }

  onLeftOvers(pages: string[]): void {
    if (pages.length > 0)
      this.warnings.push(
        `these pages seem to be left from an earlier build, and have a label but no post: ${listSome(pages.map(quote), 10)}. If they should be gone, delete the built folder and build again.`,
      );
  }

  onTraces(warnings: string[]): void {
    this.warnings.push(...warnings);
  }

  onUncopied(paths: string[]): void {
    this.uncopied.push(...paths.map(quote));
  }

  onIdlePins(paths: string[]): void {
    for (const path of paths)
      this.warnings.push(
        `the config's \`pages\` names ${quote(path)}, which is no flagged post. Give a post's path from the root of the repository.`,
      );
  }

  onUnshown(path: string, page: string, line?: number): void {
    this.warnings.push(
      `the source of ${quote(path)} is not published, since it has text${line === undefined ? '' : `, at line ${line},`} that ${quote(page)} lacks. If the post was edited since the build, build again. If that text is kept from readers on purpose, all is well: they are told that the page does not show all of the post, and that its text was not checked.`,
    );
  }

  /** For a password, or as a file that is listed with another post and has no page. */
  onWithheld(path: string): void {
    this.withheld.push(quote(path));
  }

  sorted(): { notes: string[]; warnings: string[] } {
    const listed = (opening: string, paths: string[]): string[] =>
      paths.length > 0 ? [`${opening}: ${listSome(paths.sort(), 100)}.`] : [];
    const more = this.warnings.length - MOST_WARNINGS;
    return {
      notes: [
        ...listed(
          'No page shows these flagged posts, so this step publishes nothing of them',
          this.absent,
        ),
        ...listed(
          'These sources are not published, since they have a password, or no page that is known to be theirs. Their names are in a published manifest',
          this.withheld,
        ),
        ...listed(
          'These files are not published, since the generator keeps them back. Their names are in a published manifest',
          this.uncopied,
        ),
        ...listed(
          'These pages show a flagged post that has another page, and got no label. If one is its old page, and not a list, delete the built folder and build again',
          this.twins.map(quote),
        ),
      ],
      warnings: [
        ...this.warnings.slice(0, MOST_WARNINGS),
        ...(more > 0 ? [`and ${more} more like these`] : []),
      ],
    };
  }
}
