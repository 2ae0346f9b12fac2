import { DEFAULT_POLICY, type Policy } from '../../checks/engine/policy.js';
import { inFile, InputError } from '../../core/errors.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import type { Tree } from '../ports.js';

export const DEFAULT_CONFIG_PATH = '.github/ai-audit.yml';
export const CATEGORIES_PATH = 'config/categories.yaml';

/** Where a publication keeps things, from the root of its tree. */
export interface Layout {
  contentDir: string;
  configPath: string;
  categoriesPath: string;
  /** A config that the operator supplies from outside the tree, in place of `configPath`. */
  outsideConfig?: Uint8Array;
}

export async function loadPolicy(tree: Tree, layout: Layout): Promise<Policy> {
  const { configPath, categoriesPath, outsideConfig } = layout;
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
  return {
    ...DEFAULT_POLICY,
    ...(config && inFile(configPath, () => parseConfig(config))),
    ...(categories && { categories: inFile(categoriesPath, () => parseCategories(categories)) }),
  };
}
