import { stringAt } from '../../core/json.js';
import { hashesOf } from '../../pages/text/words.js';
import { runsOf } from '../built/runs.js';
import type { Findings } from './gather.js';
import { timeOf } from './log.js';
import { isEcho, startReading } from './readers.js';
import { textsIn } from './row-text.js';
import { cover, type Wording } from './wording.js';

/** In bytes of letters: a sentence or so. A title or a topic that the model was given is still its to use. */
const LEAST_GIVEN = 60;

const longRunsIn = (text: string): Int32Array => runsOf(hashesOf(text), 6);

interface FirstUse {
  isGiven: boolean;
  /** Absent before a file's first dated row. */
  time?: number;
}

/** Within a file the order of the rows holds, whatever the clock did. */
interface FileUses {
  /** By the word's place in the article. */
  uses: Map<number, FirstUse>;
  start?: number;
  now?: number;
}

/**
 * Who had each word of the article first. To write out what one was given is not to have written it.
 * Whatever a reader does not know to be the model's is given. An echo of the model's text comes
 * after that text, and so changes nothing.
 */
export class Origins {
  private readonly files: FileUses[] = [];
  /** Nearly all of a log has none of these, which is far quicker to see than what it shares. */
  private readonly runs: Set<number>;
  /** The ids of writes whose log has no prompt before them. */
  private readonly unprompted = new Set<string>();
  private hasPrompt = false;

  constructor(private readonly wording: Wording) {
    this.runs = new Set(longRunsIn(wording.text).filter(Boolean));
  }

  /** Before the files of one more conversation. */
  startLog(): void {
    this.hasPrompt = false;
  }

  /** For the rows of one more file. */
  startFile(): (row: unknown) => void {
    const read = startReading();
    const file: FileUses = { uses: new Map() };
    this.files.push(file);
    return (row) => {
      if (isEcho(row)) return;
      const time = timeOf(stringAt(row, 'timestamp'));
      if (time) file.now = Math.max(file.now ?? 0, Date.parse(time));
      file.start ??= file.now;
      for (const event of read(row) ?? []) {
        if (event.kind === 'prompt') this.hasPrompt = true;
        if (event.kind === 'said') this.note(event.part, event.isGiven, file);
        if (event.kind !== 'write') continue;
        if (!this.hasPrompt) this.unprompted.add(event.id);
        this.note(event.before, true, file);
        for (const text of event.texts) this.note(text, false, file);
      }
      this.note(row, true, file);
    };
  }

  private note(part: unknown, isGiven: boolean, { uses, now }: FileUses): void {
    const use = { isGiven, time: now };
    for (const text of textsIn(part)) {
      if (!longRunsIn(text).some((run) => this.runs.has(run))) continue;
      for (const { from, to } of this.wording.quotedIn(text, isGiven ? LEAST_GIVEN : undefined))
        for (let at = from; at < to; at++) if (!uses.has(at)) uses.set(at, use);
    }
  }

  /** Between files it goes by time, since a subagent's rows belong among its parent's. A file with no times comes after those before it. */
  private givenWords(): Uint8Array {
    const firstAt = new Float64Array(this.wording.length).fill(Infinity);
    const given = new Uint8Array(this.wording.length);
    let latest = 0;
    for (const { uses, start = latest, now = latest } of this.files) {
      for (const [at, { isGiven, time = start }] of uses) {
        if (time >= (firstAt[at] ?? 0)) continue;
        firstAt[at] = time;
        given[at] = Number(isGiven);
      }
      latest = Math.max(latest, now);
    }
    return given;
  }

  /** Takes out of the writes what the model only repeated, and marks those of which that cannot be told. */
  credit<T extends Findings>(findings: T): T {
    const [{ wording }, given] = [this, this.givenWords()];
    const marked = findings.writes.map((write) =>
      this.unprompted.has(write.id) ? { ...write, lacksPrompt: true } : write,
    );
    if (!given.includes(1)) return { ...findings, writes: marked };
    const covered = new Uint8Array(wording.length);
    const writes = marked.flatMap((write) => {
      if (write.file !== undefined) return write;
      const texts = write.texts.flatMap((text) => wording.without(given, text));
      const shared = texts.flatMap((text) => wording.sharedWith(text));
      return texts.length > 0 ? { ...write, texts, words: cover(covered, shared) } : [];
    });
    return { ...findings, writes, share: covered.filter(Boolean).length / wording.length };
  }
}
