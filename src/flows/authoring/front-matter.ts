import { parseDocument } from 'yaml';

const FRONT_MATTER = /^---[ \t]*\n(?:([^]*?)\n)??(?:---|\.\.\.)[ \t]*(?:\n|$)/;

const TOML_FRONT_MATTER = /^\+\+\+[ \t]*\n((?:.*\n)*?)\+\+\+[ \t]*(?:\n|$)/;

/** Its top-level strings on one line, which YAML quotes in the same way. */
function tomlAsYaml(toml: string): string {
  const [top = ''] = toml.split(/^\s*\[/m);
  const fields = top.matchAll(/^(\w+)[ \t]*=[ \t]*("(?!"").*|'(?!'').*)/gm);
  return [...fields].map(([, name = '', value = '']) => `${name}: ${value}`).join('\n');
}

/** A Markdown file's YAML or TOML header, and the text after it. */
export function splitFrontMatter(source: string) {
  const text = source.replace(/\r\n?/g, '\n');
  const [tomlHeader = '', toml = ''] = TOML_FRONT_MATTER.exec(text) ?? [];
  const [header = tomlHeader, yaml = tomlAsYaml(toml)] = FRONT_MATTER.exec(text) ?? [];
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
