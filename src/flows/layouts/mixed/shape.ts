import { fail, pass, type Outcome } from '../../../checks/engine/outcome.js';
import type { PlacedSubject } from '../../../checks/engine/subject.js';
import { parentOf } from '../../../core/paths.js';
import { quote, shellWord } from '../../../core/words.js';
import { listedFiles, MANIFEST_NAME, postBeside } from '../../../manifest/layout.js';
import { disclosureOf } from '../../../pages/disclosure.js';
import { isIndex, isPost } from '../../../pages/kinds.js';

const field = ['article', 'content_path'];

export const SECOND_POST_HINT =
  "Each flagged post needs its own manifest. Move this one out of the folder. Or move ai-audit.json and verifier/ into a side-car such as index.md.ai-audit/, run `ai-audit update` on that, and then `ai-audit init` on this post's file.";

/** Keeps an article to one post, which is the one that gets its label. */
export async function judgeShape(
  { path, manifest, files }: PlacedSubject,
  flag: string,
): Promise<Outcome> {
  const names = [...files.entries.keys()];
  const inner = names.find(
    (name) => name.endsWith(`/${MANIFEST_NAME}`) || parentOf(name).split('/').some(postBeside),
  );
  if (inner !== undefined) {
    return fail(
      `the folder holds another article, in ${quote(parentOf(inner))}, and articles do not nest`,
      {
        file: inner,
        hint: "Remove one of the two manifests. `ai-audit init` on a post's own file makes an article of that file alone.",
      },
    );
  }

  const [content = '', ...assets] = listedFiles(manifest).map((file) => file.path);
  const post = postBeside(path);
  const pages = post ? [post] : names.filter(isIndex);
  if (pages[0] !== undefined && !pages.includes(content)) {
    return fail(
      `article.content_path is ${quote(content)}, but the post here is ${quote(pages[0])}`,
      {
        field,
        hint: `Run \`ai-audit update <folder> --content ${shellWord(pages[0])}\`, and sign again.`,
      },
    );
  }

  if (post && assets.includes(post))
    return fail('the post is listed as an asset too', {
      field: ['article', 'assets'],
      hint: 'Run `ai-audit update <folder>`.',
    });
  for (const asset of names.filter((name) => name !== content)) {
    if (!isPost(asset) || files.entries.get(asset) !== 'file') continue;
    if (await disclosureOf(files, asset, flag)) {
      return fail(`${quote(asset)} is flagged as AI, and as an asset it would get no label`, {
        file: asset,
        hint: SECOND_POST_HINT,
      });
    }
  }
  return pass(post ? 'the manifest is beside its post' : 'the folder holds one article');
}
