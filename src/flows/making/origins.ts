import { stringAt } from '../../core/json.js';
import { FileUses, givenFirst, type Use } from './first-uses.js';
import type { Found } from './gather.js';
import { timeOf } from './log.js';
import { isEcho, startReading } from './readers.js';
import { hasPicture, textsIn } from './row-text.js';
import type { Wording } from './wording.js';
import { readingsOf } from './words.js';

/** The place of a word in the article, or a term of a draft. */
type Key = number | string;

/** Each word, and each two in a row: a name or a number is as short as that. */
const termsOf = (words: readonly string[]): string[] =>
  words.flatMap((word, at) => (at > 0 ? [word, `${words[at - 1] ?? ''} ${word}`] : word));

/** What the logs show of who had which words first. */
export interface Provenance {
  /** Marks the article's words that came to the model before it had them. */
  given: Uint8Array;
  /** The ids of writes whose log has no prompt before them. */
  unprompted: ReadonlySet<string>;
  /** Those of a write's drafts that hold nothing that was given. */
  ownDraftsOf(write: Found): string[];
}

/**
 * Who had each word of the article and of its drafts first. To write out what one was given is not
 * to have written it. Whatever a reader does not know to be the model's is given. An echo of the
 * model's text comes after that text, and so changes nothing.
 */
export class Origins {
  private readonly files: FileUses<Key>[] = [];
  private readonly writes = new Map<string, Found[]>();
  /** Those of the drafts that the article does not make public. */
  private readonly terms = new Set<string>();
  private readonly draftWords = new Set<string>();
  private readonly prompted = new Set<string>();
  private hasPrompt = false;
  private hasPicture = false;

  constructor(
    private readonly wording: Wording,
    writes: readonly Found[],
  ) {
    for (const write of writes) {
      this.writes.set(write.id, [...(this.writes.get(write.id) ?? []), write]);
      for (const words of write.candidates.flatMap(({ text }) => readingsOf(text))) {
        for (const word of words) this.draftWords.add(word);
        for (const term of termsOf(words)) this.terms.add(term);
      }
    }
    if (this.terms.size > 0)
      for (const term of readingsOf(wording.text).flatMap(termsOf)) this.terms.delete(term);
  }

  /** Before the files of one more conversation. */
  startLog(): void {
    this.hasPrompt = false;
  }

  /** For the rows of one more file. */
  startFile(): (row: unknown) => void {
    const [read, file] = [startReading(), new FileUses<Key>()];
    // Only a call's result says what the file held before the call.
    const beforeCall = new Map<string, Use>();
    this.files.push(file);
    return (row) => {
      if (isEcho(row)) return;
      file.advance(timeOf(stringAt(row, 'timestamp')));
      for (const event of read(row) ?? []) {
        if (event.kind === 'prompt') this.hasPrompt = true;
        if (event.kind === 'said') this.note(event.part, file.next(event.isGiven), file);
        if (event.kind === 'result')
          this.note(event.before, beforeCall.get(event.id) ?? file.next(true), file);
        if (event.kind !== 'write') continue;
        const [before, own] = [file.next(true), file.next(false)];
        this.note(event.before, before, file);
        this.note(event.texts, own, file);
        for (const { id, spans, placed } of this.writes.get(event.id) ?? []) {
          if (this.hasPrompt) this.prompted.add(id);
          if (!beforeCall.has(id)) beforeCall.set(id, before);
          this.note(placed, own, file);
          for (const { from, to } of spans) for (let at = from; at < to; at++) file.note(at, own);
        }
      }
      this.hasPicture ||= this.terms.size > 0 && hasPicture(row);
      this.note(row, file.next(true), file);
    };
  }

  private note(part: unknown, use: Use, file: FileUses<Key>): void {
    for (const text of textsIn(part)) {
      const readings = readingsOf(text);
      for (const at of this.wording.quotedIn(readings)) file.note(at, use);
      for (const words of this.terms.size > 0 ? readings : [])
        words.forEach((word, at) => {
          if (!this.draftWords.has(word)) return;
          // The word is a slice, which would keep its whole row in memory.
          for (const term of [word, `${words[at - 1] ?? ''} ${word}`])
            if (this.terms.has(term))
              file.note(file.first.has(term) ? term : structuredClone(term), use);
        });
    }
  }

  finish(): Provenance {
    const given = givenFirst(this.files);
    const isOwn = (text: string): boolean =>
      !readingsOf(text).some((words) => termsOf(words).some((term) => given.has(term)));
    return {
      given: Uint8Array.from({ length: this.wording.length }, (_, at) => Number(given.has(at))),
      unprompted: new Set([...this.writes.keys()].filter((id) => !this.prompted.has(id))),
      // A draft may be from a picture, or from a prompt that the log does not hold.
      ownDraftsOf: ({ id, candidates }) =>
        this.hasPicture || !this.prompted.has(id)
          ? []
          : candidates.map(({ text }) => text).filter(isOwn),
    };
  }
}
