import { bundleFromJSON } from '@sigstore/bundle';
import { TrustedRoot as RootMessage } from '@sigstore/protobuf-specs';
import { toSignedEntity, toTrustMaterial, Verifier } from '@sigstore/verify';
import type { SigstoreBundle } from '../../evidence/sigstore/bundle.js';
import type { TrustedRoot } from '../../evidence/sigstore/trusted-root.js';

export function verifyInNode(bundle: SigstoreBundle, root: TrustedRoot): void {
  new Verifier(toTrustMaterial(RootMessage.fromJSON(root))).verify(
    toSignedEntity(bundleFromJSON(bundle)),
  );
}
