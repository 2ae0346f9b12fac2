import type { Home, Sigstore } from '../../checks/engine/ports.js';
import { memoize, once } from '../../core/async.js';
import { inFile, messageOf } from '../../core/errors.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { clip } from '../../core/words.js';
import { parseTrustedRoot, type TrustedRoot } from '../../evidence/sigstore/trusted-root.js';
import { readUserFile } from '../disk/files.js';
import type { OpenNetwork } from '../network/open-network.js';

export interface SigstoreOptions {
  /** In place of the public one. */
  trustedRoot?: () => Promise<TrustedRoot>;
  /** It wins over the config's. */
  home?: Home;
}

export interface OpenSigstore extends Sigstore {
  notes: string[];
}

export const readTrustedRoot = (file: string): TrustedRoot => {
  const bytes = readUserFile(file, SIZE_LIMITS.config);
  return inFile(file, () => parseTrustedRoot(bytes));
};

/** Loads nothing, and contacts nothing, until a check meets a bundle. Offline it gets no `network`. */
export function openSigstore(options: SigstoreOptions, network?: OpenNetwork): OpenSigstore {
  const notes: string[] = [];

  async function publicRoot(): Promise<TrustedRoot> {
    const { SEED, TUF_URL } = await import('./public-root.js');
    try {
      if (network) {
        const { refreshedRoot } = await import('./tuf.js');
        return parseTrustedRoot(
          await refreshedRoot(
            network.mirrored(`${TUF_URL}/`).replace(/\/$/, ''),
            SEED.tufRoot,
            network.http,
          ),
        );
      }
    } catch (error) {
      notes.push(
        `Sigstore's trust root could not be refreshed, so the built-in copy was used: ${clip(messageOf(error), 200)}.`,
      );
    }
    return parseTrustedRoot(SEED.trustedRoot);
  }

  return {
    notes,
    trustedRoot: once(options.trustedRoot ?? publicRoot),
    async verify(bundle, root) {
      (await import('./verify-in-node.js')).verifyInNode(bundle, root);
    },
    home: memoize(async (configured: Home | undefined) => {
      const home = options.home ?? configured;
      if (!home || home.branch !== undefined) return home;
      return { ...home, branch: await network?.defaultBranchOf(home.repository) };
    }),
  };
}
