import { openRawFiles } from '../adapters/browser/raw-files.js';
import { createHttp } from '../adapters/http/client.js';
import type { Circumstances } from '../checks/engine/subject.js';
import { once } from '../core/async.js';
import { ignoreInvalid, Outage, unlessInvalid } from '../core/errors.js';
import { parseTrustedRoot } from '../evidence/sigstore/trusted-root.js';
import type { SiteSettings } from '../flows/reader/site-data.js';
import { trustRootFile } from './trust-root.js';

const TIMEOUT_SECONDS = 8;

/** The world, as far as a browser reaches it. */
export function browserOutside(
  settings: SiteSettings,
): Pick<Circumstances, 'network' | 'sigstore'> {
  const http = createHttp(TIMEOUT_SECONDS);
  // Most articles have no timestamp, and are spared its hash functions.
  const esplora = once(async () =>
    (await import('../adapters/bitcoin/esplora.js')).openEsplora(settings.esploraUrl, http),
  );
  return {
    network: {
      skills: openRawFiles(http, settings.mirrors),
      bitcoin: { blockAt: async (height) => (await esplora()).blockAt(height) },
      keys: {
        findKey: () => Promise.reject(new Outage('GitHub does not let a browser read these')),
      },
    },
    sigstore: {
      home: () => Promise.resolve(settings.home),
      async trustedRoot() {
        const file = await trustRootFile().catch(ignoreInvalid);
        const bytes = file && new Uint8Array(await file.arrayBuffer());
        const root = bytes && unlessInvalid(() => parseTrustedRoot(bytes));
        if (root) return root;
        throw new Outage("the site does not serve Sigstore's trust root");
      },
      async verify(bundle, root) {
        if (!isSecureContext)
          throw new Outage('a browser checks signatures only on a page that is served over https');
        const verifier = await import('../adapters/sigstore/verify-in-browser.js').catch(() => {
          throw new Outage("Sigstore's code could not be loaded");
        });
        await verifier.verifyInBrowser(bundle, root);
      },
    },
  };
}
