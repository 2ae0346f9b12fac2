import { baseName } from '../core/paths.js';
import { listSome, quote } from '../core/words.js';
import { listedFiles, sideCarOf } from '../manifest/layout.js';
import { isMarkdown } from '../pages/kinds.js';
import { surveyLoads, syntaxOf, type LoadSurvey, type Unpinned } from '../pages/loads/unpinned.js';
import type { Declaration } from './engine/declaration.js';
import { absent, moot, pass, unchecked, warn, worstOf, type Outcome } from './engine/outcome.js';
import type { Subject } from './engine/subject.js';
import { contentSkimOf } from './support/page-skim.js';

const PLACES: Record<Unpinned['place'], [where: string, hint: string]> = {
  remote: [
    'from another server',
    "`ai-audit update <folder> --vendor` copies what the main page's <script src> tags load. Save anything else in the folder and point to it there, or give a script or a style sheet an `integrity`.",
  ],
  outside: [
    'from the site, outside the article',
    "Keep the file in the article's folder, and run `ai-audit update <folder>`.",
  ],
  unlisted: [
    'which the manifest does not hash',
    'Add the file to the folder, and run `ai-audit update <folder>`.',
  ],
};

/** `--vendor` is for finished pages, and a single file has no folder but its side-car. */
function hintForPost(content: string): string | undefined {
  const isSingle = content.startsWith('../');
  if (!isSingle && !isMarkdown(content)) return undefined;
  const home = isSingle ? `in ${quote(sideCarOf(baseName(content)))}` : 'beside the post';
  return `To have it hashed, keep a copy ${home}, point the post at that, and run \`ai-audit update\` on the post. An embed cannot be pinned: link to it instead.`;
}

const MAX_NAMED = 20;

function caveatsOf({ unpinned, unread }: LoadSurvey, content: string): Outcome[] {
  const groups = new Map<string, Unpinned & { urls: Set<string> }>();
  for (const load of unpinned) {
    const key = `${load.place} ${load.file}`;
    const group = groups.get(key) ?? { ...load, urls: new Set() };
    groups.set(key, group);
    group.urls.add(load.url);
  }
  return [
    ...[...groups.values()].map(({ file, place, urls }) => {
      const [where, usual] = PLACES[place];
      const hint = place === 'unlisted' ? usual : (hintForPost(content) ?? usual);
      return warn(
        `${quote(baseName(file))} loads ${listSome([...urls].map(quote), MAX_NAMED)}, ${where}, so what readers see can change while every hash holds`,
        { file, hint },
      );
    }),
    ...unread.map(([file, reason]) =>
      unchecked(`what ${quote(file)} loads was not looked at: ${reason}`),
    ),
  ];
}

export const resourcesPinned: Declaration<Pick<Subject, 'manifest' | 'files'>> = {
  name: 'resources_pinned',
  title: 'What the page loads',
  meaning: "A fingerprint covers every file that the article's own markup was found to load.",
  caveat:
    'The article asks for scripts, images or other files that no fingerprint covers, so what you see can change without the article changing.',
  zh: {
    title: '页面加载的内容',
    meaning: '在文章自身的标记中查到的待加载文件，都已用指纹固定。',
    caveat: '文章引用了未用指纹固定的脚本、图片等文件，因此即使文章未变，你看到的内容也可能变化。',
  },
  inBrowser: true,
  waivable: true,
  async run(subject) {
    const listed = listedFiles(subject.manifest).map(({ path }) => path);
    const [content = ''] = listed;
    if (subject.files.entries.get(content) !== 'file') return moot('the content cannot be read');
    if (!syntaxOf(content)) return absent('the content is not HTML or Markdown');
    const skimmed = (await contentSkimOf(subject))?.loads;
    return (
      worstOf(caveatsOf(await surveyLoads(subject.files, listed, skimmed), content)) ??
      pass('all that the markup loads is inline, hashed by the manifest, or has an integrity')
    );
  },
};
