import { download } from '../adapters/browser/downloads.js';
import { siteUrl } from './dom.js';

const NAME = 'trusted-root.json';
let held: Promise<Blob> | undefined;

/** The site's copy of Sigstore's trust root. Once it has come it is kept, for when the network is off. */
export function trustRootFile(): Promise<Blob> {
  held ??= download(siteUrl(NAME), NAME, 'no-cache').catch((error: unknown) => {
    held = undefined;
    throw error;
  });
  return held;
}
