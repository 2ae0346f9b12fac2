import { createHash, generateKeyPairSync } from 'node:crypto';
import { join } from 'node:path';
import { fulcioHandler, initializeCA, initializeCTLog } from '@sigstore/mock/dist/fulcio/index.js';
import { initializeTLog } from '@sigstore/mock/dist/rekor/index.js';
import { json, sha256 } from './articles.js';
import { REPOSITORY } from './github-api.js';
import { scratch } from './scratch.js';
import { listen, type Reply, type Request } from './server.js';

const REQUEST_TOKEN = 'request-token-of-the-job';
const base64 = (bytes) => Buffer.from(bytes.buffer ? bytes : Buffer.from(bytes)).toString('base64');

/** What GitHub says of a job on the publication's default branch, with `changed` in its place. */
export function tokenOf(changed = {}) {
  const { repository, ref } = { repository: REPOSITORY, ref: 'refs/heads/main', ...changed };
  const workflow = `${repository}/.github/workflows/receipts.yml@${ref}`;
  const claims = {
    iss: 'https://token.actions.githubusercontent.com',
    aud: 'sigstore',
    sub: `repo:${repository}:ref:${ref}`,
    repository,
    repository_id: '1001',
    repository_visibility: 'public',
    ref,
    event_name: 'push',
    workflow_ref: workflow,
    job_workflow_ref: workflow,
    ...changed,
  };
  return [{ alg: 'none' }, claims, 'signature']
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
}

/** Rekor keeps hashes of an envelope, where the mock would keep what it was sent. */
function asRekorStores({ apiVersion, kind, spec: { proposedContent } }) {
  const { payload, signatures } = JSON.parse(proposedContent.envelope);
  const hashOf = (data) => ({ algorithm: 'sha256', value: sha256(data) });
  const spec = {
    envelopeHash: hashOf(proposedContent.envelope),
    payloadHash: hashOf(Buffer.from(payload, 'base64')),
    signatures: [{ signature: signatures[0].sig, verifier: proposedContent.verifiers[0] }],
  };
  return { apiVersion, kind, spec };
}

/** Fulcio, Rekor and the runner's identity service, behind one socket. */
export async function startSigstore() {
  const newKeys = () => generateKeyPairSync('ec', { namedCurve: 'P-256' });
  const state = {
    claims: {},
    intercept: undefined as ((request: Request) => Reply | void) | undefined,
  };
  const server = await listen(async (request) => {
    const { path, body, headers, query } = request;
    const intercepted = state.intercept?.(request);
    if (intercepted) return intercepted;
    if (path === '/token') {
      const isAllowed =
        headers.authorization?.[0] === `Bearer ${REQUEST_TOKEN}` &&
        query.get('audience') === 'sigstore';
      return isAllowed ? { body: { value: tokenOf(state.claims) } } : { status: 401 };
    }
    if (path === '/api/v1/log/entries')
      return { status: 201, body: await log.log(asRekorStores(JSON.parse(String(body)))) };
    if (path !== fulcio.path) return undefined;
    const { statusCode, response } = await fulcio.fn(String(body));
    return { status: statusCode, headers: { 'content-type': 'application/json' }, body: response };
  });
  const certificateLog = await initializeCTLog(newKeys());
  const authority = await initializeCA(newKeys(), certificateLog);
  const [fulcio, log] = [fulcioHandler(authority), await initializeTLog(server.url, newKeys())];

  const validFor = { start: '2020-01-01T00:00:00Z' };
  const listed = ({ publicKey }) => ({
    baseUrl: server.url,
    hashAlgorithm: 'SHA2_256',
    publicKey: { rawBytes: base64(publicKey), keyDetails: 'PKIX_ECDSA_P256_SHA_256', validFor },
    logId: { keyId: createHash('sha256').update(publicKey).digest('base64') },
  });
  const root = {
    mediaType: 'application/vnd.dev.sigstore.trustedroot+json;version=0.1',
    tlogs: [listed(log)],
    ctlogs: [listed(certificateLog)],
    certificateAuthorities: [
      {
        uri: server.url,
        certChain: { certificates: [{ rawBytes: base64(authority.rootCertificate) }] },
        validFor,
      },
    ],
    timestampAuthorities: [],
  };
  const rootFile = join(scratch({ 'root.json': json(root) }), 'root.json');
  return Object.assign(state, server, {
    root,
    rootFile,
    signatures: () => server.requests.filter(({ path }) => path === '/api/v1/log/entries').length,
    /** For a job with `id-token: write`. */
    job: (inputs = {}, env = {}) => ({
      inputs: {
        'fulcio-url': server.url,
        'rekor-url': server.url,
        'trusted-root': rootFile,
        ...inputs,
      },
      env: {
        ACTIONS_ID_TOKEN_REQUEST_URL: `${server.url}/token?api-version=2`,
        ACTIONS_ID_TOKEN_REQUEST_TOKEN: REQUEST_TOKEN,
        GITHUB_REPOSITORY_ID: '1001',
        ...env,
      },
    }),
  });
}

export type Sigstore = Awaited<ReturnType<typeof startSigstore>>;
