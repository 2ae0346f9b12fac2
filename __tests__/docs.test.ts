import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from '@jest/globals';
import { parse } from 'yaml';
import { DEFAULT_CALENDARS } from '../src/adapters/bitcoin/calendars.js';
import { CHECK_NAMES } from '../src/checks/engine/order.js';
import { describeLimit, SIZE_LIMITS } from '../src/core/limits.js';
import { parseCategories, parseConfig } from '../src/flows/policy/config.js';
import { article } from './harness/articles.js';
import { cli, ROOT, run } from './harness/process.js';
import { scratch } from './harness/scratch.js';

const read = (path: string) => readFileSync(path, 'utf8');
const all = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, found]) => found);
const sorted = (names: Iterable<string>) => [...new Set(names)].sort();
const blocksOf = (page: string, language: string) =>
  all(read(page), new RegExp(`^\`\`\`${language}\n([^]*?)^\`\`\``, 'gm'));
const sectionOf = (page: string, heading: string) =>
  read(page)
    .split(/^## /m)
    .find((section) => section.startsWith(heading)) ?? '';
const rowsOf = (section: string) =>
  all(section, /^\|( `.*)\|$/gm).map((row) => row.split(/(?<!\\)\|/).map((cell) => cell.trim()));
const plain = (cell: string) => cell.replaceAll('`', '');

const PAGES = [
  ...['README.md', 'CONTRIBUTING.md', 'SECURITY.md'],
  ...readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const CONFIG_SCHEMA = JSON.parse(read('schemas/config.schema.json'));

test('the inputs, their defaults and the outputs are those of action.yml', () => {
  const { inputs, outputs } = parse(read('action.yml'));
  const documented = rowsOf(sectionOf('docs/action.md', 'Inputs')).filter(
    (row) => row.length === 3,
  );
  expect(documented.map(([name, fallback]) => [plain(name), plain(fallback)])).toEqual(
    Object.entries(inputs).map(([name, input]) => [name, Object(input).default ?? '']),
  );
  expect(rowsOf(sectionOf('docs/action.md', 'Outputs')).map(([name]) => plain(name))).toEqual(
    Object.keys(outputs),
  );
  expect(
    sorted(all(read('src/action/inputs.ts'), /(?:getInput|choice|lines)\('([\w-]+)'/g)),
  ).toEqual(sorted(Object.keys(inputs)));
});

test('every command and every flag is in the reference, and no other', async () => {
  const commands = all((await cli(['--help'])).stdout, /^ {2}(?!help|ai-audit)([a-z]+) /gm);
  expect(all(read('docs/cli.md'), /^## `(\w+)/gm)).toEqual(commands);
  const documented = (command: string) =>
    rowsOf(sectionOf('docs/cli.md', `\`${command}`)).flatMap(([flags]) =>
      all(flags, /`(--[\w-]+)/g),
    );
  for (const command of commands) {
    const real = all((await cli([command, '--help'])).stdout, /^ {2}(--[\w-]+)/gm);
    const inherited = command === 'update' ? documented('init') : [];
    expect([command, sorted([...inherited, ...documented(command)])]).toEqual([
      command,
      sorted(real),
    ]);
  }
});

test('the config keys are those of the schema, and the examples are valid', () => {
  const keys = sorted(Object.keys(CONFIG_SCHEMA.properties));
  expect(sorted(rowsOf(sectionOf('docs/config.md', 'Keys')).map(([key]) => plain(key)))).toEqual(
    keys,
  );
  const [config, categories] = blocksOf('docs/config.md', 'yaml').map((text) => Buffer.from(text));
  expect(sorted(Object.keys(parse(String(config))))).toEqual(keys);
  expect(parseConfig(config).maintainers).toEqual(['example-editor']);
  expect(parseCategories(categories)).toEqual(['finance', 'web3', 'science', 'law']);
});

test('each check has its entry, in running order, and can be required', () => {
  expect(all(read('docs/checks.md'), /^## ([a-z_]+)$/gm)).toEqual(CHECK_NAMES);
  expect(CONFIG_SCHEMA.properties.require.items.enum).toEqual(CHECK_NAMES);
});

test("the library's exports are listed, and its example runs", async () => {
  const node = (script: string, cwd: string) =>
    run(process.execPath, ['--input-type=module', '-e', script], { cwd });
  const cwd = scratch({
    ...article('finance/a').files,
    'node_modules/ai-audit': { symlink: ROOT },
  });
  const { stdout } = await node(
    `console.log(Object.keys((await import('ai-audit')).default).join())`,
    cwd,
  );
  const listed = rowsOf(sectionOf('docs/library.md', 'Exports')).flatMap(([names]) =>
    all(names, /`([A-Za-z]+)/g),
  );
  expect(sorted(listed)).toEqual(sorted(stdout.trim().split(',')));
  expect((await node(blocksOf('docs/library.md', 'js')[0], cwd)).stdout).toBe(
    'PASS_WITH_CAVEATS content/finance/a\n',
  );
});

test('the size limits and the calendars are the real ones', () => {
  const page = read('docs/limits.md').toLowerCase();
  for (const limit of Object.values(SIZE_LIMITS)) {
    const [, size, subject] = /^the (.+) limit for (.+)$/.exec(describeLimit(limit).toLowerCase())!;
    expect(page).toMatch(new RegExp(`^\\| ${subject}[^|]*\\| ${size}`, 'm'));
  }
  expect(all(read('docs/timestamps.md').split('default calendars')[1], /`(https:.+?)`/g)).toEqual(
    DEFAULT_CALENDARS,
  );
});

test('every link leads somewhere, and the README lists every page', () => {
  const anchorsOf = (page: string) =>
    all(read(page), /^#+ (.+)$/gm).map((heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const linksOf = (page: string) => all(read(page), /\]\((?!https:)(.+?)\)/g);
  const broken = PAGES.flatMap((page) =>
    linksOf(page)
      .filter((link) => {
        const [path, anchor] = link.split('#');
        const target = path ? join(dirname(page), path) : page;
        return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
      })
      .map((link) => `${page}: ${link}`),
  );
  expect(broken).toEqual([]);
  expect(linksOf('README.md')).toEqual(expect.arrayContaining(PAGES.slice(1)));
});
