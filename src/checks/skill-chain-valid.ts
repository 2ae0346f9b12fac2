import { stringAt } from '../core/json.js';
import { listSome, quote } from '../core/words.js';
import type { SkillChain } from '../evidence/skill-chain/chain.js';
import type { Manifest } from '../manifest/types.js';
import type { Declaration } from './engine/declaration.js';
import { absent, fail, found, pass, warn, type Outcome } from './engine/outcome.js';
import { CHAIN_SUFFIX, judgeEvidenceFiles } from './support/evidence-files.js';

const plainVersion = (version: string): string => version.replace(/^v(?=\d)/, '');

/** A package is often an archive, so a hash that differs from the entry file's shows nothing either way. */
function bindingOf(chain: SkillChain, skill: Manifest['skill']): [isBound: boolean, how: string] {
  const unbound = 'but the chain is not bound to the article';
  if (!skill) return [false, `${unbound}: no recipe was published`];
  if (chain.package !== skill.name)
    return [false, `${unbound}: it is for ${quote(chain.package)}, not ${quote(skill.name)}`];
  const version = stringAt(chain, 'package_version');
  if (version && skill.version && plainVersion(version) !== plainVersion(skill.version))
    return [false, `${unbound}: it is for version ${quote(version)}, not ${quote(skill.version)}`];

  const hasVersion = Boolean(version && skill.version);
  if (skill.skill_md_sha256 && chain.package_sha256 === skill.skill_md_sha256)
    return [true, `bound by name${hasVersion ? ', version' : ''} and the hash of the entry file`];
  const bytes = chain.package_sha256
    ? "package_sha256 is not the entry file's hash, and the package is not at hand to be hashed"
    : 'it has no package_sha256';
  if (hasVersion) return [true, `bound by name and version, not by content: ${bytes}`];
  const absent = version ? 'skill.version' : 'package_version';
  return [
    false,
    `${unbound} by more than its name: ${bytes}, and there is no ${absent} to compare`,
  ];
}

async function judge(value: unknown, { skill }: Manifest): Promise<Outcome> {
  const { verifySkillChain } = await import('../evidence/skill-chain/chain.js');
  const { chainIntegrity, stepsPresent, warnings } = verifySkillChain(value);
  if (chainIntegrity !== 'verified') {
    const failure = fail(
      `the chain is ${chainIntegrity === 'broken' ? 'broken' : 'malformed'}: ${listSome(warnings, 3)}`,
      {
        hint: 'Use the chain exactly as the registry issued it, or remove it.',
      },
    );
    return chainIntegrity === 'broken' ? failure : found('unreadable', failure);
  }
  const [isBound, how] = bindingOf(value as SkillChain, skill);
  const message = `the links of ${stepsPresent.join(', ')} hold (no identity is verified), ${how}`;
  if (warnings.length > 0) return warn(`${message}; with warnings: ${listSome(warnings, 3)}`);
  return isBound ? pass(message) : warn(message);
}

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
    (await judgeEvidenceFiles(subject, CHAIN_SUFFIX, (chain) => judge(chain, subject.manifest))) ??
    absent('the article has no skill provenance chain'),
};
