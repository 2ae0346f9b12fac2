import { readFileSync } from 'node:fs';

export const read = (path: string) => readFileSync(path, 'utf8');
export const all = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, found]) => found);
export const sorted = (names: Iterable<string>) => [...new Set(names)].sort();
export const blocksOf = (page: string, language: string) =>
  all(read(page), new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'));
export const sectionOf = (page: string, heading: string) =>
  read(page)
    .split(/^## /m)
    .find((section) => section.startsWith(heading)) ?? '';
export const rowsOf = (section: string) =>
  all(section, /^\|( `.*)\|$/gm).map((row) => row.split(/(?<!\\)\|/).map((cell) => cell.trim()));
