import seeds from '@sigstore/tuf/seeds.json';

export const TUF_URL = 'https://tuf-repo-cdn.sigstore.dev';
export const ROOT_TARGET = 'trusted_root.json';

const decoded = (text = ''): Uint8Array => Buffer.from(text, 'base64');

/** What `@sigstore/tuf` ships: the first TUF root, and the trust root of the day that it was released. */
export const SEED = {
  tufRoot: decoded(seeds[TUF_URL]?.['root.json']),
  trustedRoot: decoded(seeds[TUF_URL]?.targets[ROOT_TARGET]),
};
