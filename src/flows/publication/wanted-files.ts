import { baseName } from '../../core/paths.js';
import { articleFolderOf, manifestPathOf } from '../../manifest/layout.js';
import type { Layout } from '../policy/load-policy.js';

/** The files that judging some articles reads: their own and the rules, and with `claims` every manifest. */
export const filesToJudge =
  (layout: Layout, isJudged: (folder: string) => boolean, { claims = false } = {}) =>
  (path: string): boolean => {
    const folder = articleFolderOf(path, layout.contentDir);
    if (folder) return isJudged(folder) || (claims && path === manifestPathOf(folder));
    return (
      path === layout.configPath ||
      path === layout.categoriesPath ||
      baseName(path) === '.gitattributes'
    );
  };
