import { startsWith } from '../core/bytes.js';
import { KIND_NAMES, type Folder } from '../core/folder.js';
import { SIZE_LIMITS } from '../core/limits.js';
import { baseName, foldName } from '../core/paths.js';
import { listSome, quote } from '../core/words.js';
import { isBotFile, isLitter, listedFiles, MANIFEST_NAME } from '../manifest/layout.js';
import type { Declaration } from './engine/declaration.js';
import { fail, found, pass, warn, worstOf, type Outcome } from './engine/outcome.js';
import { ATTRIBUTES_HINT, conversionBy, isAttributesFile } from './support/git-attributes.js';
import { isProposed } from './support/receipt-state.js';
import { fileMeantBy } from './support/resolve-path.js';

const APPLE_DOUBLE_MAGIC = [0x00, 0x05, 0x16, 0x07];

/** macOS leaves `._name` files about. They are known by content, since `._x.html` would be served as a page. */
export async function isLitterFile(files: Folder, path: string): Promise<boolean> {
  if (!baseName(path).startsWith('._')) return isLitter(path);
  let isAppleDouble: boolean | undefined;
  await files.scan(
    path,
    SIZE_LIMITS.file,
    (chunk) => (isAppleDouble ??= startsWith(chunk, APPLE_DOUBLE_MAGIC)),
  );
  return isAppleDouble ?? false;
}

export const ALL_LISTED = 'every file in the folder is hashed by the manifest';

/** What pai puts beside an article's own files when it exports one. None of it is a page or a script. */
const EXPORT_EXTRAS = /^(README\.md|agreements\/.+\.(md|txt)|schemas\/.+\.json)$/;

export const filesListed: Declaration = {
  name: 'files_listed',
  title: 'No unlisted files',
  meaning: "The manifest hashes every file in the article's folder.",
  caveat: "The article's folder has stray files of the kind that a system leaves behind.",
  failure: "The article's folder has files that the manifest does not list.",
  zh: {
    title: '没有多余文件',
    meaning: '文章目录中的每个文件都已列入来源清单。',
    caveat: '文章目录中有系统遗留的零散文件。',
    failure: '文章目录中有来源清单未列出的文件。',
  },
  inBrowser: true,
  waivable: true,
  run: async (subject) => {
    const { manifest, files } = subject;
    const { entries } = files;
    // A misspelt path is reported by the hash checks. Its file is not blamed a second time here.
    const listed = new Set(
      listedFiles(manifest).map(({ path }) =>
        entries.has(path) ? path : fileMeantBy(path, entries),
      ),
    );
    const outcomes: Outcome[] = [];
    const [unlisted, litter, extras] = [[] as string[], [] as string[], [] as string[]];
    const isAlone = !subject.placement && !subject.isProposal;
    const folded = new Map<string, string>();

    for (const [file, kind] of entries) {
      const twin = folded.get(foldName(file));
      folded.set(foldName(file), file);
      if (kind !== 'file') {
        outcomes.push(
          found(
            'irregular',
            fail(`${quote(file)} is ${KIND_NAMES[kind]}`, {
              file,
              hint: 'Put ordinary files there, or remove it.',
            }),
          ),
        );
      } else if (twin) {
        const hint = 'Rename one: on macOS and Windows they are the same file.';
        outcomes.push(
          found(
            'irregular',
            fail(`${quote(file)} and ${quote(twin)} differ only in letter case or Unicode form`, {
              file,
              hint,
            }),
          ),
        );
      } else if (file !== MANIFEST_NAME && !listed.has(file) && !isBotFile(file)) {
        if (isAlone && EXPORT_EXTRAS.test(file)) extras.push(file);
        else ((await isLitterFile(files, file)) ? litter : unlisted).push(file);
      } else if (isAttributesFile(file)) {
        const conversion = await conversionBy(files, file);
        // One that is published already is only a caveat, so that it does not turn into drift.
        const judge = isProposed(subject) || subject.isProposal ? fail : warn;
        if (conversion)
          outcomes.push(found('irregular', judge(conversion, { file, hint: ATTRIBUTES_HINT })));
      }
    }
    if (unlisted.length > 0) {
      outcomes.push(
        fail(`the manifest has no hash for ${listSome(unlisted.map(quote))}`, {
          field: ['article', 'assets'],
          hint: `Remove those that do not belong. To list every file, and so publish it, its author runs \`ai-audit update <folder>\`${manifest.signature ? ', and signs again' : ''}.`,
        }),
      );
    }
    if (litter.length > 0) {
      outcomes.push(
        warn(`left unhashed, as litter: ${listSome(litter.map(quote))}`, {
          file: litter[0],
          hint: 'Delete it, and add its name to .gitignore.',
        }),
      );
    }
    const uncovered = `the manifest does not cover ${listSome(extras.map(quote))}, which an export adds, so nothing vouches for those. Every other file is hashed`;
    return (
      worstOf(outcomes) ?? (extras.length > 0 ? found('extras', pass(uncovered)) : pass(ALL_LISTED))
    );
  },
};
