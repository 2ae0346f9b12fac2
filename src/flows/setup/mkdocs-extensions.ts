import { parseDocument } from 'yaml';
import { isObject, valueAt } from '../../core/json.js';

/** They come with Python-Markdown, and so with MkDocs. */
const BUILT_IN =
  /^(markdown\.extensions\.)?(abbr|admonition|attr_list|codehilite|def_list|extra|fenced_code|footnotes|md_in_html|meta|nl2br|sane_lists|smarty|tables|toc|wikilinks)$/;

/** An entry is a name, or a name with its settings. */
const namesIn = (value: unknown): string[] =>
  [value ?? []]
    .flat()
    .flatMap((entry) =>
      isObject(entry) ? Object.keys(entry) : JSON.stringify(entry).replaceAll('"', ''),
    );

/** Whether the theme's package brings every plugin and Markdown extension that the config names. */
export function comesWithTheme(config: string, themePackage: string): boolean {
  const document = parseDocument(config, { logLevel: 'silent' });
  // An alias may be undefined, or expand without end.
  if (document.errors.length > 0 || /(^|\s)\*\w/.test(config)) return false;
  const settings: unknown = document.toJS();
  const isMaterial = themePackage === 'mkdocs-material';
  return (
    ['hooks', 'INHERIT'].every((key) => valueAt(settings, key) === undefined) &&
    namesIn(valueAt(settings, 'plugins')).every((name) => name === 'search') &&
    namesIn(valueAt(settings, 'markdown_extensions')).every(
      (name) => BUILT_IN.test(name) || (isMaterial && name.startsWith('pymdownx.')),
    )
  );
}
