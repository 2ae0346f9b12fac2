import { parseDocument } from 'yaml';

const FRONT_MATTER = /^---[ \t]*\n(?:([^]*?)\n)??(?:---|\.\.\.)[ \t]*(?:\n|$)/;

/** A Markdown file's YAML header, and the text after it. */
export function splitFrontMatter(source: string) {
  const text = source.replace(/\r\n?/g, '\n');
  const [header = '', yaml = ''] = FRONT_MATTER.exec(text) ?? [];
  // Every value is text, so that `name: 1.10` stays as it is. A fault in one field leaves the others readable.
  const document = parseDocument(yaml, { schema: 'failsafe', uniqueKeys: false });
  return {
    body: text.slice(header.length),
    field(name: string): string | undefined {
      const value: unknown = document.get(name);
      return (typeof value === 'string' && value.replace(/\s+/g, ' ').trim()) || undefined;
    },
  };
}
