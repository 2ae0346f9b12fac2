import { InputError } from '../core/errors.js';
import { readFile, requireFile, type Folder } from '../core/folder.js';
import { SIZE_LIMITS } from '../core/limits.js';
import { baseName } from '../core/paths.js';
import { closest, quote } from '../core/words.js';
import { isBotFile } from '../manifest/layout.js';
import { portabilityCaveat } from '../manifest/logins.js';
import {
  isDeclaration,
  manifestProblems,
  readManifestJson,
  type ManifestDocument,
} from '../manifest/parse.js';
import type { Manifest } from '../manifest/types.js';
import type { Description } from './engine/declaration.js';
import {
  fail,
  found,
  outcomeOfError,
  pass,
  warn,
  worstOf,
  type Outcome,
} from './engine/outcome.js';
import type { Circumstances } from './engine/subject.js';

function adviceWithoutManifest({ entries }: Folder, manifestName: string): string {
  const names = [...entries.keys()];
  const misnamed =
    names.find((name) => name.startsWith(`${manifestName}.`)) ?? closest(manifestName, names);
  if (misnamed) return `Rename ${quote(misnamed)} to ${manifestName}.`;
  const post = names.find((name) => name.startsWith('../'));
  if (post !== undefined)
    return `Run \`ai-audit init\` on ${quote(baseName(post))}, or delete this folder.`;
  if (names.length > 0 && names.every(isBotFile)) {
    return 'If the article has moved, move verifier/ after it. To remove an article, delete its whole folder, verifier/ included.';
  }
  return 'Create it with `ai-audit init <folder>`. Articles live in <content>/<category>/<slug>/. On a site where people write too, `ai-audit setup` turns on `layout: mixed`.';
}

/** It yields the manifest that the other checks read, so it runs before them, and apart. */
export const schemaValid: Description = {
  name: 'schema_valid',
  title: 'Manifest',
  meaning: 'The article has a manifest that fits its schema.',
  caveat: 'The manifest has a detail that other checkers may refuse.',
  failure: 'The manifest breaks a rule of its format.',
  zh: {
    title: '来源清单',
    meaning: '文章附有格式正确的来源清单。',
    caveat: '来源清单中有一处写法，其他查验工具可能不接受。',
    failure: '来源清单不符合格式要求。',
  },
  inBrowser: true,
  waivable: false,
};

export async function readValidManifest(
  { files, policy, keeping }: Circumstances,
  manifestName: string,
): Promise<{ outcome: Outcome; document?: ManifestDocument; text?: string }> {
  try {
    if (!files.entries.has(manifestName)) {
      const hint = adviceWithoutManifest(files, manifestName);
      return { outcome: found('missing', fail(`the article has no ${manifestName}`, { hint })) };
    }
    requireFile(files.entries, manifestName);
    const { value, ...source } = readManifestJson(
      await readFile(files, manifestName, SIZE_LIMITS.manifest),
    );
    const problems = manifestProblems(value, policy.categories, keeping?.mayDeclare);
    const failure = worstOf(problems.map(({ message, ...details }) => fail(message, details)));
    if (failure) {
      const isWellFormed = manifestProblems(value, 'any', keeping?.mayDeclare).length === 0;
      return { outcome: isWellFormed ? found('category', failure) : failure, text: source.text };
    }
    const document = { ...source, manifest: value as Manifest };
    if (isDeclaration(value))
      return { outcome: pass('the manifest is a valid declaration'), document, text: source.text };
    const caveat = portabilityCaveat(document.manifest.author.github);
    const outcome = caveat
      ? warn(caveat, { field: ['author', 'github'] })
      : pass('the manifest is valid ai-audit/v1');
    return { outcome, document, text: source.text };
  } catch (error) {
    const position = error instanceof InputError ? error.position : undefined;
    return { outcome: outcomeOfError(error, { position }) };
  }
}
