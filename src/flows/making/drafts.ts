import type { Write } from '../../evidence/transcript/extract.js';
import { looksPrivate } from './private-text.js';
import type { Wording } from './wording.js';

// Text that a write brought, and that the article no longer has.

export interface Draft {
  /** No more than a line. */
  text: string;
  /** With what stood around it. */
  line: string;
}

export function draftsIn(texts: readonly string[], wording: Wording): Draft[] {
  return texts.flatMap((text) =>
    wording.gapsIn(text).flatMap(([start, end]) =>
      Array.from(text.slice(start, end).matchAll(/.+/g)).flatMap(({ 0: part, index }) => {
        if (!/[\p{L}\p{N}]/u.test(part)) return [];
        const [from, to] = [start + index, start + index + part.length];
        const [before = ''] = text
          .slice(Math.max(0, from - 200), from)
          .split('\n')
          .slice(-1);
        const [after = ''] = text.slice(to, to + 200).split('\n');
        return {
          text: part
            .replace(/^[\s.,;:!?。，；：！？]+/, '')
            .replace(/\s+/g, ' ')
            .trim(),
          line: before + part + after,
        };
      }),
    ),
  );
}

/**
 * Cuts each text to what its file has now. What an edit took out does not become a draft, since
 * only the log can tell whether someone gave it to the model. `wordings` go by a write's `file`.
 */
export const trimmed = (
  writes: readonly Write[],
  wordings: ReadonlyMap<string | undefined, Wording>,
  keepsDrafts: boolean,
): Write[] =>
  writes.flatMap((write) => {
    const wording = wordings.get(write.file);
    if (!wording) return [];
    const texts = write.texts.flatMap((text) =>
      wording.text.includes(text)
        ? text
        : wording.sharedWith(text).map((span) => wording.textOf(span)),
    );
    const drafts = write.drafts?.filter((text) => keepsDrafts && wording.gapsIn(text).length > 0);
    return texts.length > 0 || drafts?.length ? { ...write, texts, drafts } : [];
  });

/** Each one whole, for the author to read. */
export const quotedDrafts = (drafts: readonly string[]): string[] =>
  [...new Set(drafts)].map((text) => `  “${text}”`);

const MOST_QUOTED_CHARACTERS = 20_000;

/** Why none of them may be published. None is, unless the author can be shown them all. */
export function objectionTo(drafts: readonly Draft[], home: string): string | undefined {
  const danger = looksPrivate(
    drafts.map(({ line }) => line),
    home,
  );
  if (danger) return `an earlier draft has ${danger}`;
  return quotedDrafts(drafts.map(({ text }) => text)).join('').length > MOST_QUOTED_CHARACTERS
    ? 'the earlier drafts are too long to show you'
    : undefined;
}
