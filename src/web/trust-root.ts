import { siteUrl } from './dom.js';

const TIMEOUT_SECONDS = 8;

let kept: Uint8Array | undefined;

/** The site's copy of Sigstore's trust root. Once read it is kept, and a failure is tried again. */
export async function fetchTrustRoot(): Promise<Uint8Array | undefined> {
  kept ??= await fetch(siteUrl('trusted-root.json'), {
    signal: AbortSignal.timeout(TIMEOUT_SECONDS * 1000),
  })
    .then(async (response) =>
      response.ok ? new Uint8Array(await response.arrayBuffer()) : undefined,
    )
    .catch(() => undefined);
  return kept;
}
