import { createAicpm } from '../../src/evidence/aicpm/chunk.js';
import { createProviderReceipt } from '../../src/evidence/provider-receipt/receipt.js';
import { createSkillChain } from '../../src/evidence/skill-chain/chain.js';
import { keyOf, sha256, SKILL_TEXT } from './articles.js';

export const PROVIDER = 'provider.example';
export const NOW = new Date('2026-05-14T09:30:00Z');
const { seed, publicKey } = keyOf('provider');

export const keySet = (changes = {}) => ({
  keys: [{ key_id: 'k1', public_key: publicKey, status: 'active', ...changes }],
});

export const marked = (texts: string[], signer = {}) =>
  createAicpm(
    texts.map((text, index) => ({
      id: `c${index + 1}`,
      text,
      modelId: 'model-1',
      sessionId: 's1',
    })),
    { providerId: PROVIDER, keyId: 'k1', seed, ...signer },
    NOW,
  );

export const receiptFor = (output: string, changes = {}) =>
  createProviderReceipt(
    {
      modelId: `${PROVIDER}/model-1`,
      keyId: 'k1',
      prompt: 'Write',
      output,
      issuedAt: NOW,
      ...changes,
    },
    seed,
  );

export const stepsOf = (types: string[]) =>
  types.map((step_type, index) => ({
    step_type,
    actor: { id: `actor-${index}`, kind: 'agent' },
    timestamp: '2026-05-14T09:30:00Z',
    payload: { install_id: `rcpt_${index}`, reproducible: true },
  }));

/** Linked as installs and then relabelled, which no link covers, so that a chain can be out of order. */
export function chainOf(types = ['publish', 'retrieval', 'install'], about = {}) {
  const chain = createSkillChain(
    { chain_id: 'prov_1', package: 'Survey', package_sha256: sha256(SKILL_TEXT), ...about },
    stepsOf(types.map(() => 'install')),
  );
  return {
    ...chain,
    steps: chain.steps.map((step, index) => ({ ...step, step_type: types[index] })),
  };
}
