import { generateKeyPairSync, sign } from 'node:crypto';
import { expect, test } from '@jest/globals';
import canonicalize from 'canonicalize';
import { createHttp } from '../../src/adapters/http/client.js';
import { refreshedRoot } from '../../src/adapters/sigstore/tuf.js';
import { sha256 } from '../harness/articles.js';
import { listen } from '../harness/server.js';

/** A TUF repository with one key for every role, and one target. */
function repositoryOf(target: string) {
  const { publicKey, privateKey } = generateKeyPairSync('ed25519');
  const keyval = {
    public: publicKey.export({ format: 'der', type: 'spki' }).subarray(-32).toString('hex'),
  };
  const signed = (_type: string, fields: object) => {
    const body = {
      _type,
      spec_version: '1.0.0',
      version: 1,
      expires: '2099-01-01T00:00:00Z',
      ...fields,
    };
    return JSON.stringify({
      signed: body,
      signatures: [
        {
          keyid: 'k',
          sig: sign(null, Buffer.from(canonicalize(body)!), privateKey).toString('hex'),
        },
      ],
    });
  };
  const roles = Object.fromEntries(
    ['root', 'timestamp', 'snapshot', 'targets'].map((role) => [
      role,
      { keyids: ['k'], threshold: 1 },
    ]),
  );
  return {
    root: signed('root', {
      consistent_snapshot: false,
      keys: { k: { keytype: 'ed25519', scheme: 'ed25519', keyval } },
      roles,
    }),
    '/timestamp.json': signed('timestamp', { meta: { 'snapshot.json': { version: 1 } } }),
    '/snapshot.json': signed('snapshot', { meta: { 'targets.json': { version: 1 } } }),
    '/targets.json': signed('targets', {
      targets: {
        'trusted_root.json': { length: target.length, hashes: { sha256: sha256(target) } },
      },
    }),
    '/targets/trusted_root.json': target,
  };
}

test('a newer trust root is taken only when the first TUF root vouches for it', async () => {
  const honest = repositoryOf('newer');
  const fetchFrom = async (files) => {
    const { url } = await listen(({ path }) => files[path] && { body: files[path] });
    return String(await refreshedRoot(url, Buffer.from(honest.root), createHttp(20)));
  };
  expect(await fetchFrom(honest)).toBe('newer');
  await expect(fetchFrom({ ...honest, '/targets/trusted_root.json': 'other' })).rejects.toThrow(
    /hash/i,
  );
  await expect(fetchFrom(repositoryOf('other'))).rejects.toThrow(/signed/i);
});
