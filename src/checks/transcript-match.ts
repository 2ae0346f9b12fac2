import { listedFiles } from '../manifest/layout.js';
import type { Manifest } from '../manifest/types.js';
import type { Declaration } from './engine/declaration.js';
import { lacking } from './engine/outcome.js';
import type { Subject } from './engine/subject.js';

/** The asset that the manifest names as its transcript. */
export function transcriptPathOf(manifest: Manifest): string | undefined {
  const { transcript_sha256: hash, transcript_storage: place } = manifest.generation;
  if (hash === undefined) return undefined;
  const assets = listedFiles(manifest).slice(1);
  return (assets.find(({ sha256 }) => sha256 === hash) ?? assets.find(({ path }) => path === place))
    ?.path;
}

export const transcriptMatch: Declaration<Pick<Subject, 'manifest' | 'files'>> & {
  proves: string;
} = {
  name: 'transcript_match',
  title: "The agent's log",
  meaning:
    "An extract of the agent's log shows a model writing some or all of the text, and names no other model or recipe than the article does.",
  proves:
    'A log is not signed, and its owner can edit it, so it does not prove how the article was made.',
  caveat: "The extract of the agent's log does not confirm how the article says it was made.",
  zh: {
    title: '智能体的日志',
    meaning: '智能体日志的摘录显示模型写了部分或全部正文，其中没有本文所述之外的模型或生成方案。',
    caveat: '智能体日志的摘录未能印证本文所述的生成过程。',
  },
  inBrowser: true,
  waivable: true,
  run: (subject) => {
    const path = transcriptPathOf(subject.manifest);
    return path === undefined
      ? lacking(
          true,
          'the folder has no transcript',
          'Add one with `ai-audit update <folder> --transcript auto`.',
        )
      : import('./support/making.js').then(({ judgeMaking }) => judgeMaking(subject, path));
  },
};
