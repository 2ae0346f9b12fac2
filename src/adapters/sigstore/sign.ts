import { bundleToJSON } from '@sigstore/bundle';
import { DSSEBundleBuilder, FulcioSigner, RekorWitness } from '@sigstore/sign';
import transport from 'make-fetch-happen';
import { utf8 } from '../../core/bytes.js';
import { Outage } from '../../core/errors.js';
import { formatJson, valueAt } from '../../core/json.js';
import { IN_TOTO } from '../../evidence/sigstore/bundle.js';
import { fetchUnder } from '../http/proxy.js';

export interface SigningServices {
  fulcioUrl: string;
  rekorUrl: string;
  timeoutSeconds: number;
}

/** With a key that is made for this one signature, and then forgotten. */
export async function signKeyless(
  statement: Uint8Array,
  token: string,
  { fulcioUrl, rekorUrl, timeoutSeconds }: SigningServices,
): Promise<Uint8Array> {
  const fetch = fetchUnder(process.env);
  // No redirect is followed: a body holds the job's identity, which is for this service alone.
  transport.through = (url, { method, headers, body, timeout }) =>
    fetch(new URL(url), {
      method,
      headers,
      body,
      redirect: 'error',
      signal: AbortSignal.timeout(timeout),
    });
  const patience = { retry: { retries: 2, minTimeout: 200 }, timeout: timeoutSeconds * 1000 };
  const identityProvider = { getToken: () => Promise.resolve(token) };
  const builder = new DSSEBundleBuilder({
    signer: new FulcioSigner({ ...patience, fulcioBaseURL: fulcioUrl, identityProvider }),
    // A repeated request may find that the first one got through.
    witnesses: [
      new RekorWitness({
        ...patience,
        rekorBaseURL: rekorUrl,
        entryType: 'dsse',
        fetchOnConflict: true,
      }),
    ],
  });
  try {
    return utf8(
      formatJson(
        bundleToJSON(await builder.create({ data: Buffer.from(statement), type: IN_TOTO })),
      ),
    );
  } catch (error) {
    // The library's own message can hold the token, or a whole address.
    const service = new URL(
      String(valueAt(error, 'code')).startsWith('TLOG') ? rekorUrl : fulcioUrl,
    ).origin;
    const status = valueAt(error, 'cause', 'statusCode');
    throw new Outage(
      `${service} ${typeof status === 'number' ? `answered ${status}` : 'gave no usable answer'}`,
    );
  }
}
