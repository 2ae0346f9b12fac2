import { beforeAll, describe, expect, test } from '@jest/globals';
import { ALL_CHECKS } from '../../src/checks/engine/order.js';
import { FACT_WORDS } from '../../src/web/fact-words.js';
import { loadViews, visit, type Words } from '../harness/reader.js';
import { CONTRADICTIONS, NEVER_ON_A_PAGE, TABLE, type Row } from './sentence-table.js';

const ROWS = Object.entries(TABLE).flatMap(([check, cells]) =>
  Object.entries(cells).flatMap(([column, cell]) =>
    typeof cell === 'string' ? [] : cell.map((row) => ({ check, column, what: row[0], row })),
  ),
);

const pages = { en: new Map<Row, Words>(), zh: new Map<Row, Words>() };
let wordings: Record<string, { zh: object }>;

beforeAll(async () => {
  const visits = new Map();
  for (const { row } of ROWS) visits.set(row, await visit(await row[1]()));
  for (const language of ['en', 'zh'] as const) {
    const { read, READERS_RESULTS } = await loadViews(language);
    for (const [row, visited] of visits) pages[language].set(row, await read(visited));
    wordings = {
      ...Object.fromEntries(ALL_CHECKS.map((check) => [check.name, check])),
      ...READERS_RESULTS,
    };
  }
});

/** Each as its key, its English and its Chinese. */
const sentencesOf = ({ zh, ...en }, facts = {}): string[][] => [
  ...['meaning', 'caveat', 'failure'].flatMap((key) => (en[key] ? [[key, en[key], zh[key]]] : [])),
  ...Object.entries<string[]>(facts).map(([key, phrase]) => [key, ...phrase]),
];

test('every result that a reader can get has its four cells, and a row where it passes', () => {
  expect(Object.keys(TABLE)).toEqual(Object.keys(wordings));
  expect(Object.keys(TABLE)).toEqual(expect.arrayContaining(Object.keys(FACT_WORDS)));
  for (const [check, cells] of Object.entries(TABLE))
    expect([check, Object.keys(cells), typeof cells.passed]).toEqual([
      check,
      ['passed', 'wrong', 'absent', 'unreachable'],
      'object',
    ]);
});

test('every sentence of every check is reached by one of its rows, in both languages', () => {
  const unreached = Object.entries(wordings).flatMap(([check, wording]) => {
    const isOn = (page: Words | undefined, sentence: string) =>
      page!.rows.some((item) => item.name === check && item.sentence.startsWith(sentence));
    return sentencesOf(wording, FACT_WORDS[check])
      .filter(
        ([key, english, chinese]) =>
          NEVER_ON_A_PAGE[check]?.includes(key) !== true &&
          !ROWS.some(
            ({ row, ...of }) =>
              of.check === check &&
              isOn(pages.en.get(row), english) &&
              isOn(pages.zh.get(row), chinese),
          ),
      )
      .map(([key]) => `${check}: ${key}`);
  });
  expect(unreached).toEqual([]);
});

test('each side of each contradiction is something that some page says', () => {
  const all = [...pages.en.values()].map(({ text }) => text);
  expect(CONTRADICTIONS.flat().filter((side) => !all.some((text) => side.test(text)))).toEqual([]);
});

describe('what a reader is told', () => {
  test.each(ROWS)('$check, $column: $what', ({ check, column, row }) => {
    const [, , standing, sentence, { fails = [], says = /^/, never = /(?!)/ } = {}] = row;
    const [page, chinese] = [pages.en.get(row)!, pages.zh.get(row)!];
    const own = page.rows.find(({ name }) => name === check);
    expect([page.standing, own?.sentence]).toEqual([
      standing,
      sentence ? expect.stringMatching(sentence) : undefined,
    ]);
    expect(page.text).toMatch(says);
    if (check === 'site_record') expect(page.banner).toMatch(sentence!);
    expect(page.text).not.toMatch(never);

    // One fault is laid at the door of no other check, and what is out of reach at none.
    const failed = page.rows.filter(({ status }) => status === 'fail').map(({ name }) => name);
    expect(failed.filter((name) => column === 'unreachable' || name !== check)).toEqual(fails);
    const names = page.rows.map(({ name }) => name);
    expect(names).toEqual([...new Set(names)]);
    expect(page.text).not.toContain('this did not pass');
    expect(CONTRADICTIONS.filter((sides) => sides.every((side) => side.test(page.text)))).toEqual(
      [],
    );

    // Line for line the same page, with no English sentence left on it.
    expect([chinese.text.split('\n').length, chinese.rows.map(({ name }) => name)]).toEqual([
      page.text.split('\n').length,
      names,
    ]);
    const ours = chinese.text.replace(/A signed passage|The bridge.*/g, '');
    expect(ours.match(/[a-z]+ [a-z]+ [a-z]+/gi)).toBeNull();
  });
});
