import type { Declaration } from './engine/declaration.js';
import { absent } from './engine/outcome.js';
import { evidencePaths, judgeEvidenceFiles, RECEIPT_SUFFIX } from './support/evidence-files.js';
import type { Responses } from './support/provider-receipts.js';

export const providerReceiptsValid: Declaration & { proves: string } = {
  name: 'provider_receipts_valid',
  title: "Model provider's receipt",
  meaning: "A model provider's receipt is sound, and is for a file that the manifest lists.",
  proves:
    'A valid, bound receipt proves that the provider saw this model produce that response; not which skill or person asked for it, nor anything of text that it lacks.',
  caveat:
    "A model provider's receipt is attached, but does not establish that the model wrote this text.",
  failure: "A model provider's receipt does not fit its signature.",
  zh: {
    title: '模型提供方的凭证',
    meaning: '模型提供方的凭证有效，并且对应来源清单列出的文件。',
    caveat: '文章附有模型提供方的凭证，但不足以证明正文出自该模型。',
    failure: '模型提供方的凭证与其签名不符。',
  },
  inBrowser: true,
  waivable: true,
  run: async (subject) => {
    const none = absent('the article has no provider receipt');
    if (evidencePaths(subject.manifest, RECEIPT_SUFFIX).length === 0) return none;
    const { judgeCoverage, judgeReceipt } = await import('./support/provider-receipts.js');
    const responses: Responses = new Set();
    const receipts = await judgeEvidenceFiles(subject, RECEIPT_SUFFIX, (receipt) =>
      judgeReceipt(receipt, subject, responses),
    );
    if (!receipts || responses.size === 0) return receipts ?? none;
    const coverage = await judgeCoverage(subject, responses);
    const message = `${receipts.message}; ${coverage.message}`;
    return receipts.status === 'pass'
      ? { ...receipts, ...coverage, message }
      : { ...receipts, message };
  },
};
