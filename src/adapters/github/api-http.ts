import { createHttp, type Fetch, type Http, type HttpResponse } from '../http/client.js';

const isRateLimit = ({ status, headers, body }: HttpResponse): boolean =>
  status === 429 ||
  (status === 403 &&
    (headers.has('retry-after') ||
      headers.get('x-ratelimit-remaining') === '0' ||
      /rate limit|abuse/i.test(new TextDecoder().decode(body))));

/** GitHub asks for one request at a time, and may ban a client that goes on after a rate limit. */
export const createApiHttp = (timeoutSeconds: number, fetch: Fetch): Http =>
  createHttp(timeoutSeconds, { fetch, atOnce: 1, isRateLimit });
