import { Outage } from '../../core/errors.js';
import { describeLimit, type SizeLimit } from '../../core/limits.js';
import { baseName } from '../../core/paths.js';
import { quote } from '../../core/words.js';
import type { SiteReader } from '../../flows/ports.js';
import { createHttp, type Fetch } from './client.js';
import { fetchUnder } from './proxy.js';

const MAX_REDIRECTS = 5;
/** A web server may need this long to wake, however short the time-out. */
const LEAST_PATIENCE_SECONDS = 6;
/** What has to arrive within each time-out. Without a least pace, a site could hold a run for ever. */
const LEAST_PROGRESS = 16 * 1024;

const isLocal = ({ hostname }: URL): boolean =>
  /^(localhost\.?$|(0|10|127)\.\d|169\.254\.|192\.168\.|172\.(1[6-9]|2\d|3[01])\.|\[(::|f[cde]))|\.(localhost|local|internal)\.?$/.test(
    hostname,
  );

/** A site may send us on, but not out of https, and not into the network of whoever asks. */
export function nextHop(from: URL, location: string): URL {
  const to = URL.canParse(location, from.href) ? new URL(location, from) : undefined;
  if (to && [from.protocol, 'https:'].includes(to.protocol) && (isLocal(from) || !isLocal(to)))
    return to;
  throw new Outage(
    `${from.origin} points to an address that is not followed`,
    'It is not https, or is on a private network. Name it yourself if you trust it.',
  );
}

/** Puts a time-out that starts anew while a file keeps arriving in place of the client's, which covers all of it. */
const whileArriving =
  (transport: Fetch, seconds: number): Fetch =>
  async (url, init) => {
    const controller = new AbortController();
    let [arrived, counted] = [0, 0];
    const timer = setTimeout(() => {
      const what =
        arrived > 0 ? `stalled on ${quote(baseName(url.pathname))} for` : 'did not answer within';
      controller.abort(new Outage(`${url.origin} ${what} ${seconds} s`));
    }, seconds * 1000).unref();
    const response = await transport(url, { ...init, signal: controller.signal });
    const meter = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, stream) {
        if ((arrived += chunk.length) - counted >= LEAST_PROGRESS) {
          counted = arrived;
          timer.refresh();
        }
        stream.enqueue(chunk);
      },
      flush() {
        clearTimeout(timer);
      },
    });
    // Only a 200 carries a file. The other answers are short, and some may have no body.
    return response.status === 200
      ? new Response(response.body?.pipeThrough(meter), { headers: [...response.headers] })
      : response;
  };

/** Fetches what a web site serves, as a reader would get it. */
export function openSiteFiles(timeoutSeconds: number): SiteReader {
  const seconds = Math.max(timeoutSeconds, LEAST_PATIENCE_SECONDS);
  const http = createHttp(seconds, { fetch: whileArriving(fetchUnder(process.env), seconds) });

  async function find(
    address: string,
    limit: SizeLimit,
  ): Promise<{ url: URL; bytes?: Uint8Array }> {
    let url = new URL(address);
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      // A CDN rewrites only what it takes for a browser's request.
      const headers = {
        accept: 'text/html,*/*;q=0.8',
        'user-agent': 'Mozilla/5.0 (compatible; ai-audit)',
      };
      const response = await http(url.href, { headers, redirect: 'manual', limit, truncate: true });
      const { status } = response;
      const location = response.headers.get('location');
      if (status === 200) return { url, bytes: response.body };
      if (status === 404 || status === 410) return { url };
      if (status === 403) {
        throw new Outage(
          `${url.origin} answered 403 for ${quote(baseName(url.pathname))}`,
          'Some hosts say so of a file that is not there: deploy it. Otherwise the host turns programs away.',
        );
      }
      if (status < 300 || status >= 400 || location === null)
        throw new Outage(`${url.origin} answered ${status}`);
      url = nextHop(url, location);
    }
    throw new Outage(`${new URL(address).origin} redirects more than ${MAX_REDIRECTS} times`);
  }

  return {
    find,

    async get(address, limit) {
      const { url, bytes } = await find(address, limit);
      if (bytes && bytes.length > limit.bytes)
        throw new Outage(`${url.origin} sent more than ${describeLimit(limit)}`);
      return bytes;
    },
  };
}
