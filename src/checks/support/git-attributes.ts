import { readFile, type Folder } from '../../core/folder.js';
import { SIZE_LIMITS } from '../../core/limits.js';
import { baseName } from '../../core/paths.js';
import { quote } from '../../core/words.js';

/** Also under the names that macOS and Windows take for it, such as with a dot at the end. */
export const isAttributesFile = (path: string): boolean =>
  /^(\.gitattributes[. ]*|gitatt~[1-4])$/i.test(
    baseName(path).replace(/[\u200c-\u200f\u202a-\u202e\u206a-\u206f\ufeff]/g, ''),
  );

/** An allow-list, since any other name may be a macro that converts. */
const HARMLESS =
  /^(-text|binary|filter=lfs|[-!]?(diff|merge|delta|lockable|whitespace|linguist-[\w-]+)(=.*)?)$/;

export const ATTRIBUTES_HINT =
  'Delete the file, or leave only `-text` and Git LFS settings in it. Then run `ai-audit update <folder>`.';

/** How an article's own .gitattributes could make a checkout, or an archive, differ from what was hashed. */
export async function conversionBy(files: Folder, path: string): Promise<string | undefined> {
  const text = new TextDecoder().decode(await readFile(files, path, SIZE_LIMITS.config));
  const attribute = text
    .split('\n')
    .filter((line) => !/^[ \t\r]*#/.test(line))
    .flatMap((line) => line.replace(/^[ \t\r]*("(\\.|[^"\\])*"|[^ \t\r]*)/, '').split(/[ \t\r]+/))
    .find((word) => word !== '' && !HARMLESS.test(word));
  return (
    attribute &&
    `${quote(path)} sets ${quote(attribute)}, which can make git change the hashed bytes in a checkout`
  );
}
