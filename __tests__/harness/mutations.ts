import { article, RECEIPT, sha256 } from './articles.js';

/** The way to every value in a document, containers included. */
export const pathsIn = (value): string[][] =>
  value && typeof value === 'object'
    ? Object.entries(value).flatMap(([key, child]) => [
        [key],
        ...pathsIn(child).map((path) => [key, ...path]),
      ])
    : [];

const valueAt = (document, path: string[]) => path.reduce((value, key) => value[key], document);

export const leavesIn = (document) =>
  pathsIn(document).filter((path) => typeof valueAt(document, path) !== 'object');

/** A copy. `undefined` removes the field. */
export function withValue(document, path: string[], value: unknown) {
  const copy = JSON.parse(JSON.stringify(document));
  valueAt(copy, path.slice(0, -1))[path.at(-1)!] = value;
  return JSON.parse(JSON.stringify(copy));
}

/** A copy with one character or digit of one field changed, keeping its type and length where it can. */
export function nudged(document, path: string[], position = 0) {
  const value = valueAt(document, path);
  if (typeof value !== 'string')
    return withValue(document, path, typeof value === 'number' ? value + 1 : !value);
  const at = position % Math.max(1, value.length);
  return withValue(
    document,
    path,
    `${value.slice(0, at)}${value[at] === '1' ? '2' : '1'}${value.slice(at + 1)}`,
  );
}

const TIME = '2026-05-14T09:30:00Z';

/** Every field that the format has. */
export const FULL_MANIFEST = article('finance/full', {
  assets: { 'a.png': 'pixels' },
  skill: { version: '1.0', entry_file: 'SKILL.md' },
  edit(m) {
    Object.assign(m.article, {
      subtitle: 'Sub',
      tags: ['tag'],
      language: 'zh-CN',
      published_at: TIME,
      word_count: 3,
    });
    m.article.assets[0].media_type = 'image/png';
    Object.assign(m.generation, {
      api_request_id: 'req_1',
      harness: 'cli',
      started_at: TIME,
      finished_at: TIME,
      prompt_template_sha256: sha256('prompt'),
      user_inputs: [
        {
          role: 'ticker',
          value: 'ACME',
          url: 'https://example.com/a',
          sha256: sha256('input'),
          media_type: 'text/plain',
        },
      ],
      transcript_sha256: sha256('transcript'),
      transcript_storage: 'ipfs://a',
      reproducibility_note: 'None',
    });
    Object.assign(m.author, {
      email: 'a@example.com',
      display_name: 'A',
      wallet: `0x${'a'.repeat(40)}`,
      wallet_sig: '0x00',
    });
  },
  tamper(m) {
    const timestamp_anchor = { kind: 'opentimestamps', ref: 'verifier/a.ots', anchored_at: TIME };
    m.verifier = { ...RECEIPT, checks_warned: ['a: b'], timestamp_anchor };
  },
}).manifest;
