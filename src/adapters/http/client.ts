import pLimit from 'p-limit';
import { memoize, sleep } from '../../core/async.js';
import { concat, toBase64, utf8 } from '../../core/bytes.js';
import { Outage, PROXY_HINT } from '../../core/errors.js';
import { describeLimit, SIZE_LIMITS, type SizeLimit } from '../../core/limits.js';

export interface HttpRequest {
  method?: string;
  headers?: Record<string, string>;
  body?: string | Uint8Array;
  redirect?: RequestRedirect;
  limit?: SizeLimit;
  /** A body past the limit is cut there, with one more chunk, and is no error. */
  truncate?: boolean;
  discardBody?: boolean;
  /** It must not be sent a second time. */
  once?: boolean;
}

export interface HttpResponse {
  status: number;
  headers: Headers;
  body: Uint8Array;
}

/** Rejects with an `Outage` that names only the origin: the rest of a URL may be a secret. */
export type Http = (url: string, request?: HttpRequest) => Promise<HttpResponse>;

export type Fetch = (url: URL, init: RequestInit) => Promise<Response>;

export interface HttpOptions {
  fetch?: Fetch;
  /** Requests under way to one host. */
  atOnce?: number;
  /** After such an answer, the host gets no more requests. */
  isRateLimit?: (response: HttpResponse) => boolean;
}

class RateLimited extends Outage {}

const ATTEMPTS = 3;
const REQUESTS_PER_HOST = 6;
/** After this many failures in a row a host is left alone, or 10,000 articles would each wait for it. */
const FAILURES_BEFORE_GIVING_UP = 4;

async function readBounded(
  response: Response,
  limit: SizeLimit,
  origin: string,
  truncate = false,
): Promise<Uint8Array> {
  const reader = response.body?.getReader();
  const chunks: Uint8Array[] = [];
  for (let size = 0, next; (next = await reader?.read()) && !next.done; chunks.push(next.value)) {
    if ((size += next.value.length) > limit.bytes) {
      await reader?.cancel();
      if (truncate) return concat([...chunks, next.value]);
      throw new Outage(`${origin} sent more than ${describeLimit(limit)}`);
    }
  }
  return concat(chunks);
}

async function send(
  url: URL,
  request: HttpRequest,
  timeoutSeconds: number,
  transport: Fetch,
): Promise<HttpResponse> {
  const { method, body, redirect, limit = SIZE_LIMITS.response, discardBody } = request;
  const headers = new Headers(request.headers);
  const target = new URL(url);
  if (target.username || target.password) {
    headers.set(
      'authorization',
      `Basic ${toBase64(utf8(decodeURIComponent(`${target.username}:${target.password}`)))}`,
    );
    target.username = target.password = '';
  }
  const signal = AbortSignal.timeout(timeoutSeconds * 1000);
  const response = await transport(target, {
    method,
    headers,
    body: body as BodyInit,
    redirect,
    signal,
  });
  if (discardBody) await response.body?.cancel();
  const bytes = discardBody
    ? new Uint8Array()
    : await readBounded(response, limit, url.origin, request.truncate);
  return { status: response.status, headers: response.headers, body: bytes };
}

function isProxyRefusal(error: unknown): boolean {
  return (
    error instanceof Error &&
    (/^Proxy (response|Authentication)/.test(error.message) || isProxyRefusal(error.cause))
  );
}

async function sendWithRetries(
  url: URL,
  request: HttpRequest,
  timeoutSeconds: number,
  { fetch: transport = (...args) => fetch(...args), isRateLimit }: HttpOptions,
): Promise<HttpResponse> {
  for (let attempt = 1; ; attempt++) {
    let problem;
    try {
      const response = await send(url, request, timeoutSeconds, transport);
      if (isRateLimit?.(response))
        throw new RateLimited(
          `${url.origin} answered with a rate limit, so this run asks it no more`,
          'Run it again in a few minutes, or leave it to the next run.',
        );
      if (response.status < 500 && response.status !== 429) return response;
      problem =
        response.status === 429 ? 'is limiting our requests (429)' : `answered ${response.status}`;
    } catch (error) {
      if (error instanceof Outage) throw error;
      if (error instanceof Error && error.name === 'TimeoutError') {
        throw new Outage(`${url.origin} did not answer within ${timeoutSeconds} s`);
      }
      if (isProxyRefusal(error) && (attempt === ATTEMPTS || request.once))
        throw new Outage(`${url.origin} could not be reached, since the proxy refused`, PROXY_HINT);
      problem = 'could not be reached';
    }
    if (attempt === ATTEMPTS || request.once) throw new Outage(`${url.origin} ${problem}`);
    await sleep(200 * attempt);
  }
}

export function createHttp(timeoutSeconds: number, options: HttpOptions = {}): Http {
  const hostOf = memoize((_origin: string) => ({
    inTurn: pLimit(options.atOnce ?? REQUESTS_PER_HOST),
    failures: [] as unknown[],
  }));
  return async (address, request = {}) => {
    const url = new URL(address);
    const host = hostOf(url.origin);
    return host.inTurn(async () => {
      const last = host.failures.at(-1);
      if (host.failures.length >= FAILURES_BEFORE_GIVING_UP || last instanceof RateLimited)
        throw last;
      try {
        const response = await sendWithRetries(url, request, timeoutSeconds, options);
        host.failures = [];
        return response;
      } catch (error) {
        host.failures.push(error);
        throw error;
      }
    });
  };
}
