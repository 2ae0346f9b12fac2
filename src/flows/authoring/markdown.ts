import MarkdownIt from 'markdown-it';
import { splitFrontMatter } from './front-matter.js';
import { pageFactsOf, type PageFacts } from './page-facts.js';

/** Rendered first, so that what stands in a code block is text and not markup. */
export function markdownFactsOf(text: string): PageFacts {
  const header = splitFrontMatter(text);
  return pageFactsOf(new MarkdownIt({ html: true }).render(header.body), {
    title: header.field('title'),
    language: header.field('lang') ?? header.field('language'),
  });
}
