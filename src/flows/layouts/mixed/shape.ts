import type { Policy } from '../../../checks/engine/policy.js';
import {
  fail,
  found,
  pass,
  warn,
  type Outcome,
  type Problem,
} from '../../../checks/engine/outcome.js';
import type { PlacedSubject } from '../../../checks/engine/subject.js';
import { ignoreUnreadable } from '../../../core/errors.js';
import type { Folder } from '../../../core/folder.js';
import { baseName, parentOf, pathIn } from '../../../core/paths.js';
import type { Finding } from '../../../core/results.js';
import { quote, shellWord } from '../../../core/words.js';
import {
  contentPathOf,
  listedFiles,
  MANIFEST_NAME,
  manifestPathOf,
  postBeside,
  sideCarOf,
} from '../../../manifest/layout.js';
import type { Manifest } from '../../../manifest/types.js';
import { disclosureOf, stanceOf } from '../../../pages/disclosure.js';
import { isIndex, isPost } from '../../../pages/kinds.js';

const field = ['article', 'content_path'];

export const denialOf = (content: string, [flag]: Policy['aiFlags']): Finding => ({
  message: `${quote(baseName(content))} says that no AI wrote it, and a manifest says the opposite`,
  hint: `If AI did write it, its author sets \`${flag}: true\` in its front matter, or removes its ai-disclosure tag. Otherwise it needs no manifest: delete ${content.startsWith('../') ? `the folder ${quote(sideCarOf(baseName(content)))}` : `${MANIFEST_NAME} and verifier/`} beside it, if there. If your theme uses \`${flag}\` for something else, name another key as \`ai-flag\` in the config.`,
});

/** Neither caveat is hardened by `require`, since such a post was green before it was read this closely. */
async function judgeStance(
  { manifest, files }: Omit<PlacedSubject, 'path'>,
  content: string,
  aiFlags: Policy['aiFlags'],
): Promise<Outcome | undefined> {
  const stance = isPost(content)
    ? await stanceOf(files, content, aiFlags).catch(ignoreUnreadable)
    : undefined;
  if (stance === 'denied') {
    const { message, hint } = denialOf(content, aiFlags);
    const details = { file: content, hint };
    return manifest.verifier
      ? { ...warn(message, details), because: 'moot' }
      : fail(message, details);
  }
  if (!stance?.doubt) return undefined;
  const hint = `${stance.faults?.[0]?.fix ?? 'Correct the flag in the post.'} Then run \`ai-audit update\` on the post.`;
  return { ...found('unreadable', warn(stance.doubt, { file: content, hint })), because: 'moot' };
}

export function nestingIn({ entries }: Folder, manifest: Manifest): Problem | undefined {
  const names = [...entries.keys()];
  const inner = names.find(
    (name) => name.endsWith(`/${MANIFEST_NAME}`) || parentOf(name).split('/').some(postBeside),
  );
  if (inner === undefined) return undefined;
  const content = contentPathOf(manifest);
  return {
    message: `the folder holds another article, in ${quote(parentOf(inner))}, and articles do not nest`,
    file: inner,
    hint: names.includes(manifestPathOf(sideCarOf(content)))
      ? `${quote(content)} has its manifest in a folder of its own, ending in .ai-audit. Delete any ${MANIFEST_NAME} and verifier/ that stand beside the post, and give the command the post's file in place of the folder.`
      : `Delete any ${MANIFEST_NAME} of the folder's own, and run \`ai-audit init\` on each post's file in place of the folder.`,
  };
}

/** Keeps an article to one post, which is the one that gets its label. */
export async function judgeShape(
  { path, manifest, files }: PlacedSubject,
  aiFlags: Policy['aiFlags'],
): Promise<Outcome> {
  const names = [...files.entries.keys()];
  const nesting = nestingIn(files, manifest);
  if (nesting) return { status: 'fail', ...nesting };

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
    if (await disclosureOf(files, asset, aiFlags)) {
      return fail(`${quote(asset)} is flagged as AI, and as an asset it would get no label`, {
        file: asset,
        hint:
          post || asset.includes('/')
            ? 'Each flagged post needs its own manifest. Move this one out of the folder, and run `ai-audit init` on it.'
            : `Each flagged post needs its own manifest. Name each by its own file, as in \`ai-audit init ${shellWord(pathIn(path, asset))}\`.`,
      });
    }
  }
  return (
    (await judgeStance({ manifest, files }, content, aiFlags)) ??
    pass(post ? 'the manifest is beside its post' : 'the folder holds one article')
  );
}
