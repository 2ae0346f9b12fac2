import MarkdownIt from 'markdown-it';

/** Markup is looked for in this, so that what stands in a code block is text. */
export const renderMarkdown = (body: string): string => new MarkdownIt({ html: true }).render(body);
