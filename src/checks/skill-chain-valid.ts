import { listSome, quote } from '../core/words.js';
import { verifySkillChain, type SkillChain } from '../evidence/skill-chain/chain.js';
import type { Manifest } from '../manifest/types.js';
import { CHAIN_SUFFIX, judgeEvidenceFiles } from './files/evidence-files.js';
import { absent, fail, pass, warn, type Check, type Outcome } from './outcome.js';

function judge(value: unknown, { skill }: Manifest): Outcome {
  const { chainIntegrity, stepsPresent, warnings } = verifySkillChain(value);
  if (chainIntegrity !== 'verified') {
    return fail(
      `the chain is ${chainIntegrity === 'broken' ? 'broken' : 'malformed'}: ${listSome(warnings, 3)}`,
      {
        hint: 'Use the chain exactly as the registry issued it, or remove it.',
      },
    );
  }
  const chain = value as SkillChain;
  const intact = `the links of ${stepsPresent.join(', ')} hold (no identity is verified)`;
  if (chain.package !== skill.name) {
    return warn(
      `${intact}, but the chain is not bound to the article: it is for ${quote(chain.package)}, not ${quote(skill.name)}`,
    );
  }
  if (!skill.skill_md_sha256 || chain.package_sha256 !== skill.skill_md_sha256) {
    return warn(
      `${intact}, but the chain is not bound to the article: package_sha256 is not skill.skill_md_sha256`,
    );
  }
  return warnings.length > 0
    ? warn(`${intact}, with warnings: ${listSome(warnings, 3)}`)
    : pass(intact);
}

export const skillChainValid: Check = async (subject) =>
  (await judgeEvidenceFiles(subject, CHAIN_SUFFIX, (chain) => judge(chain, subject.manifest))) ??
  absent('the article has no skill provenance chain');
