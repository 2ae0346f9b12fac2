import type { Corrector } from '../core/schema.js';
import { parseTimestamp } from '../core/time.js';
import { correctRepoUrl } from './repo-url.js';

function correctHash(typed: string): string | undefined {
  const hex = typed.toLowerCase().replace(/^(sha-?256[:=-]|0x)\s*/, '');
  return /^([0-9a-f]{64})(\s|$)/.exec(hex)?.[1];
}

function correctDate(typed: string): string | undefined {
  const [, day, minutes = '00:00', seconds = ':00'] =
    /^(\d{4}[-/]\d\d[-/]\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d+)?)?)?(?:\s?(?:Z|UTC))?$/.exec(
      typed,
    ) ?? [];
  const meant = `${day?.replaceAll('/', '-') ?? ''}T${minutes}${seconds}Z`;
  return parseTimestamp(meant) === undefined ? undefined : meant;
}

/** The nearest tag that the schema allows: a two-letter language and, at most, a region. */
export function correctLanguage(typed: string): string | undefined {
  const [language = '', ...rest] = typed.trim().toLowerCase().split(/[-_]/);
  const region = rest.find((part) => /^[a-z]{2}$/.test(part));
  if (!/^[a-z]{2}$/.test(language)) return undefined;
  return region ? `${language}-${region.toUpperCase()}` : language;
}

export const correctLogin = (typed: string): string =>
  typed.trim().replace(/^(@|(https?:\/\/)?github\.com\/)|\/$/g, '');

const BY_FIELD = new Map<string, (typed: string) => unknown>([
  ['id', (typed) => /[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}/.exec(typed.toLowerCase())?.[0]],
  ['repo_url', correctRepoUrl],
  ['repo_commit', (typed) => /^[0-9a-f]{7,40}$/.exec(typed.toLowerCase())?.[0]],
  ['github', (typed) => /^[a-z\d-][\w-]*$/i.exec(correctLogin(typed))?.[0]],
  ['language', correctLanguage],
  ['word_count', (typed) => (/^\d+$/.test(typed) ? Number(typed) : undefined)],
  ['tags', (typed) => typed.split(/\s*,\s*/)],
]);

/** Corrections are only ever shown. The manifest is signed as written, so it is judged as written. */
export const correctManifestValue: Corrector = (field, value) => {
  if (typeof value !== 'string') return undefined;
  const name = String(field.at(-1));
  const typed = value.trim();
  if (name.endsWith('sha256')) return correctHash(typed);
  if (name.endsWith('_at')) return correctDate(typed);
  return BY_FIELD.get(name)?.(typed);
};
