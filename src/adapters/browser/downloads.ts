import { InputError, Outage } from '../../core/errors.js';
import { NOT_BEING_SERVED } from '../../core/results.js';
import { quote } from '../../core/words.js';

/** A download ends on silence and never on its length, so that a large file can take its time. */
const SILENT_SECONDS = 15;
/** After this many have gone silent within a minute, no more are begun: each would be waited for in turn. */
const STALLS_BEFORE_GIVING_UP = 3;

export interface Transfer {
  name: string;
  /** So far. */
  bytes: number;
}

/** The files that are being downloaded or read, for the page to show. */
export const transfers = new Set<Transfer>();

let [chunksArrived, recentStalls] = [0, 0];

export const notServed = (name: string): InputError =>
  new InputError(`${quote(name)} ${NOT_BEING_SERVED}`);

/** Aborts once nothing at all arrives. On a slow line, one file may well wait for another. */
function abortOnSilence(): { signal: AbortSignal; stop: () => void } {
  const controller = new AbortController();
  // Counted in ticks and not by the clock, which runs on while a laptop sleeps.
  let [seen, silence] = [chunksArrived, 0];
  const timer = setInterval(() => {
    [seen, silence] = [chunksArrived, seen === chunksArrived ? silence + 1 : 0];
    if (silence >= SILENT_SECONDS) controller.abort();
  }, 1000);
  return {
    signal: controller.signal,
    stop: () => {
      clearInterval(timer);
    },
  };
}

export async function download(url: URL, name: string, cache: RequestCache): Promise<Blob> {
  if (recentStalls >= STALLS_BEFORE_GIVING_UP)
    throw new Outage(`${url.origin} has stopped answering, so ${quote(name)} was not asked for`);
  const transfer = { name, bytes: 0 };
  const { signal, stop } = abortOnSilence();
  const counter = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, stream) {
      chunksArrived++;
      transfer.bytes += chunk.length;
      stream.enqueue(chunk);
    },
  });
  let response;
  try {
    transfers.add(transfer);
    response = await fetch(url, { cache, signal });
    if (response.ok) return await new Response(response.body?.pipeThrough(counter)).blob();
  } catch {
    if (!signal.aborted) throw new Outage(`${quote(name)} could not be fetched from ${url.origin}`);
    recentStalls++;
    setTimeout(() => recentStalls--, 60_000);
    throw new Outage(`${url.origin} sent nothing of ${quote(name)} for ${SILENT_SECONDS} s`);
  } finally {
    transfers.delete(transfer);
    stop();
  }
  if (response.status === 404 || response.status === 410) throw notServed(name);
  throw new Outage(`${url.origin} answered ${response.status} for ${quote(name)}`);
}
