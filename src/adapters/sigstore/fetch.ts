import { fetchUnder } from '../http/proxy.js';

interface Options extends Pick<RequestInit, 'method' | 'headers' | 'body'> {
  timeout: number;
}

/**
 * Stands in for `make-fetch-happen` under `@sigstore/sign`. That would bring a disk cache and a
 * second reading of the proxy variables, for two requests.
 */
export default function fetchForSigstore(
  url: string,
  { method, headers, body, timeout }: Options,
): Promise<Response> {
  // A body holds the job's identity, which is for this service alone.
  return fetchUnder(process.env)(new URL(url), {
    method,
    headers,
    body,
    redirect: 'error',
    signal: AbortSignal.timeout(timeout),
  });
}
