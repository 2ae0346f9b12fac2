import { memoize } from '../../core/async.js';
import { toHex } from '../../core/bytes.js';
import { Outage } from '../../core/errors.js';
import type { Calendars } from '../../flows/ports.js';
import type { Http, HttpRequest } from '../http/client.js';

export const DEFAULT_CALENDARS = [
  'https://a.pool.opentimestamps.org',
  'https://b.pool.opentimestamps.org',
  'https://a.pool.eternitywall.com',
  'https://ots.btc.catallaxy.com',
];

/** The pools hand a digest on to these, and the proof then names the one that took it. */
const KNOWN_CALENDAR =
  /^https:\/\/[a-z0-9.-]+\.calendar\.(opentimestamps\.org|eternitywall\.com|catallaxy\.com)$/;

const bare = (url: string): string => url.replace(/\/+$/, '');

/** A proof is a file like any other, so the URL in it is followed only to a calendar that we know. */
export const isFollowable = (url: string, configured: readonly string[]): boolean =>
  configured.map(bare).includes(bare(url)) || KNOWN_CALENDAR.test(bare(url));

export function openCalendars(urls: readonly string[], http: Http): Calendars {
  async function ask(url: string, request: HttpRequest): Promise<Uint8Array | undefined> {
    const headers = { accept: 'application/vnd.opentimestamps.v1' };
    const { status, body } = await http(url, { ...request, headers, redirect: 'manual' });
    if (status === 404 && !request.body) return undefined;
    if (status !== 200) throw new Outage(`${new URL(url).origin} answered ${status}`);
    return body;
  }
  // Articles that were stamped together share their commitment, and so one request.
  const lookUp = memoize((url: string) => ask(url, {}));
  return {
    urls,
    submit: async (calendar, digest) =>
      (await ask(`${bare(calendar)}/digest`, { method: 'POST', body: digest })) ?? new Uint8Array(),
    lookUp: async (calendar, commitment) =>
      isFollowable(calendar, urls)
        ? lookUp(`${bare(calendar)}/timestamp/${toHex(commitment)}`)
        : undefined,
  };
}
