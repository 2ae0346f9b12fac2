import type { Rival } from '../../checks/engine/subject.js';
import { publicKeyOf } from '../../core/ed25519.js';
import { InputError } from '../../core/errors.js';
import type { CheckResult } from '../../core/results.js';
import { revokes } from '../../evidence/key-set.js';
import type { Outline } from '../layouts/layout.js';
import { loadRules, type Rules, type RuleSource } from '../policy/load-policy.js';
import type { Repository, Tree } from '../ports.js';
import { readClaims } from '../publication/catalogue.js';
import { failedStep } from '../publication/run-results.js';
import { filesToJudge } from '../publication/wanted-files.js';

/** One commit of the branch: its rules, its articles, and what each claims. */
export interface Census extends Rules {
  tree: Tree;
  outline: Outline;
  reading: Promise<Rival[]>;
}

interface CensusRequest {
  repository: Repository;
  source: RuleSource;
  seed?: Uint8Array;
  now: Date;
}

async function usableRules(tree: Tree, { source, seed, now }: CensusRequest): Promise<Rules> {
  const rules = await loadRules(tree, source);
  if (seed && revokes(rules.policy.publisherKeys, publicKeyOf(seed), now.getTime())) {
    throw new InputError(
      'signing-key is a key that publisher-keys revokes, so nothing was written',
      'Make a new key with `ai-audit keygen`, list its public key, and change the secret.',
    );
  }
  return rules;
}

/** Resolves to a result for the report if the rules cannot be used. */
export async function takeCensus(
  request: CensusRequest,
  commit: string,
): Promise<Census | CheckResult> {
  const { repository, source } = request;
  const tree = repository.tree(commit);
  let rules;
  try {
    rules = await usableRules(tree, request);
  } catch (error) {
    return failedStep('config_valid', error, source.configPath);
  }
  await repository.prefetch([commit, filesToJudge(rules.layout, () => false, { claims: true })]);
  const outline = await rules.layout.outline(tree);
  const reading = readClaims(tree, outline.folders);
  reading.catch(() => undefined);
  return { ...rules, tree, outline, reading };
}
