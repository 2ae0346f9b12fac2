import type { Declaration } from './engine/declaration.js';
import { absent } from './engine/outcome.js';
import { CHAIN_SUFFIX, judgeEvidenceFiles } from './support/evidence-files.js';

export const skillChainValid: Declaration & { proves: string } = {
  name: 'skill_chain_valid',
  title: "Recipe's provenance chain",
  meaning: "The records of the recipe's publication and installs agree with one another.",
  proves:
    'An intact chain proves that its records agree with one another; not who made them, since its signatures are placeholders.',
  caveat: "The recipe's own history is attached, but is incomplete or not tied to this article.",
  failure: "The records in the recipe's own history do not agree with one another.",
  zh: {
    title: '方案的流转记录',
    meaning: '生成方案的发布和安装记录彼此吻合。',
    caveat: '文章附有方案的流转记录，但记录不完整或未与本文关联。',
    failure: '方案的流转记录彼此不吻合。',
  },
  inBrowser: true,
  waivable: true,
  run: async (subject) =>
    (await judgeEvidenceFiles(subject, CHAIN_SUFFIX, async (chain) =>
      (await import('./support/skill-chain.js')).judgeChain(chain, subject.manifest),
    )) ?? absent('the article has no skill provenance chain'),
};
