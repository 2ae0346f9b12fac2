import { DEFAULT_POLICY, type Policy } from '../../checks/engine/policy.js';
import { inFile, InputError } from '../../core/errors.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { layoutFor } from '../layouts/choose.js';
import type { Layout } from '../layouts/layout.js';
import type { Tree } from '../ports.js';

export const DEFAULT_CONFIG_PATH = '.github/ai-audit.yml';
export const CATEGORIES_PATH = 'config/categories.yaml';

/** Where a publication keeps its rules, from the root of its tree. */
export interface RuleFiles {
  configPath: string;
  categoriesPath: string;
  /** A config that the operator supplies from outside the tree, in place of `configPath`. */
  outsideConfig?: Uint8Array;
}

export interface RuleSource extends RuleFiles {
  /** The content folder, given what the config says of it. An input or a flag wins. */
  contentDirFor: (configured: string | undefined) => string;
}

export interface Rules {
  policy: Policy;
  layout: Layout;
}

export async function loadRules(tree: Tree, source: RuleSource): Promise<Rules> {
  const policy = await loadPolicy(tree, source);
  return { policy, layout: await layoutFor(source.contentDirFor(policy.contentDir), policy) };
}

export async function loadPolicy(
  tree: Tree,
  { configPath, categoriesPath, outsideConfig }: RuleFiles,
): Promise<Policy> {
  const [config, categories] = await Promise.all([
    outsideConfig ?? tree.read(configPath, SIZE_LIMITS.config),
    tree.read(categoriesPath, SIZE_LIMITS.config),
  ]);
  // A mistyped path must not switch the publication's rules off unnoticed.
  if (!config && !configPath.endsWith(DEFAULT_CONFIG_PATH)) {
    throw new InputError(
      `${configPath}: there is no such config file`,
      'Correct the path, or add the file.',
    );
  }
  if (!config && !categories) return DEFAULT_POLICY;

  const { parseConfig, parseCategories } = await import('./config.js');
  const rules = config && inFile(configPath, () => parseConfig(config));
  const listed = (): Policy['categories'] =>
    categories
      ? inFile(categoriesPath, () => parseCategories(categories))
      : DEFAULT_POLICY.categories;
  return {
    ...DEFAULT_POLICY,
    ...rules,
    categories: rules?.layout === 'mixed' ? 'any' : listed(),
  };
}
