import { quote } from '../core/words.js';
import {
  issuerOf,
  looksLikeProviderReceipt,
  splitModelId,
  verifyProviderReceipt,
  type ProviderReceipt,
} from '../evidence/provider-receipt/receipt.js';
import { listedFiles } from '../manifest/layout.js';
import type { Manifest } from '../manifest/types.js';
import { judgeEvidenceFiles, RECEIPT_SUFFIX } from './files/evidence-files.js';
import { absent, fail, pass, waivable, warn, type Check, type Outcome } from './outcome.js';
import type { Subject } from './subject.js';

function judgeBinding(receipt: ProviderReceipt, provider: string, manifest: Manifest): Outcome {
  const { model, transcript_sha256 } = manifest.generation;
  const valid = `valid under the keys of ${quote(provider)}`;
  if (splitModelId(receipt.model_id).model !== model && receipt.model_id !== model) {
    return warn(
      `${valid}, but not bound to the article: it is for model ${quote(receipt.model_id)}, not ${quote(model)}`,
    );
  }
  const file = listedFiles(manifest).find(({ sha256 }) => sha256 === receipt.output_hash);
  if (file) return pass(`${valid}, for ${quote(file.path)}`);
  if (transcript_sha256 === receipt.output_hash) return pass(`${valid}, for the transcript`);
  return warn(
    `${valid}, but not bound to the article: its output is not the content, an asset or the transcript`,
  );
}

async function judge(receipt: unknown, { manifest, policy }: Subject): Promise<Outcome> {
  const hint = 'Use the receipt exactly as the provider issued it, or remove it.';
  if (!looksLikeProviderReceipt(receipt)) {
    return fail('not a provider receipt', {
      hint: `If it is something else, give it a name that does not end in ${RECEIPT_SUFFIX}.`,
    });
  }
  const [provider, keys] = issuerOf(receipt, policy.providers);
  const { status, key_id } = await verifyProviderReceipt(receipt, keys);
  switch (status) {
    case 'tampered':
      return fail(
        'tampered: its signature does not verify, or a field is not encoded as it must be',
        { hint },
      );
    case 'revoked':
      return waivable(
        fail(`revoked: key ${quote(key_id ?? '')} had been revoked when it was issued`, { hint }),
      );
    case 'unknown_key':
      return warn(
        `unknown_key: ${quote(key_id ?? '')} is not a configured key, so nothing was verified`,
        {
          hint: "A maintainer can add the provider's key set under `providers` in the config.",
        },
      );
    case 'valid':
      return judgeBinding(receipt as ProviderReceipt, provider, manifest);
  }
}

export const providerReceiptsValid: Check = async (subject) =>
  (await judgeEvidenceFiles(subject, RECEIPT_SUFFIX, (receipt) => judge(receipt, subject))) ??
  absent('the article has no provider receipt');
