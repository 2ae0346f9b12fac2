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
  facts: {
    absent: ["There is no model provider's receipt.", '没有模型提供方的凭证。'],
    missing: [
      "A model provider's receipt that the manifest lists is missing.",
      '来源清单列出的模型提供方凭证缺失。',
    ],
    unreadable: [
      "A file that is named as a model provider's receipt cannot be read as one.",
      '有文件名为模型提供方的凭证，但无法按凭证解析。',
    ],
    revoked: [
      "A model provider's receipt was signed with a key that had been revoked.",
      '模型提供方的凭证是用已吊销的密钥签名的。',
    ],
    unpinned: [
      "A model provider's receipt is signed with a key that this publication does not know, so it was not verified.",
      '模型提供方凭证的签名密钥不为本刊所知，因此未经核实。',
    ],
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
