import { SigstoreVerifier } from '@freedomofpress/sigstore-browser';
import type { SigstoreBundle } from '../../evidence/sigstore/bundle.js';
import type { TrustedRoot } from '../../evidence/sigstore/trusted-root.js';

type Loaded = Parameters<SigstoreVerifier['loadSigstoreRoot']>[0];

export async function verifyInBrowser(bundle: SigstoreBundle, root: TrustedRoot): Promise<void> {
  const verifier = new SigstoreVerifier();
  await verifier.loadSigstoreRoot(root as Loaded);
  // Who signed is judged by our own check, the same way in every front.
  await verifier.verifyDsse(bundle, { verify: () => undefined });
}
