import MarkdownIt from 'markdown-it';

let reader: InstanceType<typeof MarkdownIt> | undefined;

/** Markup is looked for in this, so that what stands in a code block is text. */
export const renderMarkdown = (body: string): string =>
  (reader ??= new MarkdownIt({ html: true })).render(body);
