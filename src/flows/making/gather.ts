import { compareText } from '../../core/words.js';
import { NEXT_TO_NONE } from '../../evidence/coverage.js';
import type { Write } from '../../evidence/transcript/extract.js';
import { isPost } from '../../pages/kinds.js';
import { isBefore, type Loaded, type LogEvent, type Moment, type Written } from './log.js';
import { startReading } from './readers.js';
import { cover, Wording } from './wording.js';

/** The article whose making is looked for. */
export interface Quarry {
  /** Of its content. */
  wording: Wording;
  /** Which of its files a path in a log is, and in which copy of the repository. `file` is absent for the content. */
  placeOf(path: string): { file?: string; root: string; isHere: boolean } | undefined;
}

export interface Found extends Write, Moment, Pick<Written, 'id' | 'requestId' | 'harness'> {
  /** How many of the article's words it was the first to bring. */
  words: number;
  /** Of the prompt that led to it. */
  askedAt?: string;
}

/** What one conversation did to the article. */
export interface Findings {
  writes: Found[];
  recipes: (Loaded & Moment)[];
  /** Roughly, of the article's words. */
  share: number;
  /** The file that got the article's text, where that is not the article's own. */
  elsewhere?: string;
  /** Its drafts are too long to keep. */
  isCut: boolean;
}

interface Target {
  path: string;
  place: ReturnType<Quarry['placeOf']>;
  writes: Found[];
  covered: Uint8Array;
}

type Pending = Written & Pick<Found, 'askedAt' | 'step'>;

const [MOST_PENDING, MOST_RECIPES, MOST_CHARACTERS] = [32, 100, 4_000_000];

const wordsOf = ({ writes }: Target): number => writes.reduce((sum, { words }) => sum + words, 0);
const startsBefore = ({ writes: [first] }: Target, other?: Target): boolean =>
  first !== undefined && (!other?.writes[0] || isBefore(first, other.writes[0]));

/** Takes a log row by row, and keeps only what bears on one article. */
export class Gatherer {
  /** Whether any row was an agent's. */
  isLog = false;
  private readonly targets = new Map<string, Target>();
  private readonly recipes = new Map<string, Loaded & Moment>();
  /** Calls whose result is still to come. */
  private readonly pending = new Map<string, Pending[]>();
  private readonly settled = new Set<string>();
  private askedAt?: string;
  private held = 0;
  private step = 0;

  constructor(private readonly quarry: Quarry) {}

  /** For the rows of one more file of the conversation. */
  startFile(): (row: unknown) => void {
    const read = startReading();
    return (row) => {
      const events = read(row);
      this.isLog ||= events !== undefined;
      for (const event of events ?? []) this.take(event);
    };
  }

  private take(event: LogEvent): void {
    const step = this.step++;
    if (event.kind === 'prompt') this.askedAt = event.time;
    else if (event.kind === 'result') this.settle(event.id, event);
    else if (event.kind === 'recipe') {
      this.recipes.set(`${event.time ?? step} ${event.folder}`, { ...event, step });
      if (this.recipes.size > MOST_RECIPES) this.forgetRecipe();
    } else if (event.kind === 'write' && !this.settled.has(event.id)) {
      const { id, path } = event;
      if (!this.quarry.placeOf(path) && !isPost(path) && !path.endsWith('.txt')) return;
      const others = this.pending.get(id)?.filter((write) => write.path !== path) ?? [];
      this.pending.set(id, [...others, { ...event, askedAt: this.askedAt, step }]);
      const [oldest = ''] = this.pending.keys();
      if (this.pending.size > MOST_PENDING) this.settle(oldest);
    }
  }

  /** Once the article is being written, the ones from before that are the ones to keep. */
  private forgetRecipe(): void {
    const keys = [...this.recipes.keys()];
    this.recipes.delete((this.targets.size > 0 ? keys.at(-2) : keys[0]) ?? '');
  }

  private settle(id: string, result?: Extract<LogEvent, { kind: 'result' }>): void {
    const writes = this.pending.get(id);
    if (!writes) return;
    this.pending.delete(id);
    this.settled.add(id);
    // Some versions of the Agent SDK date a call's result, and not the call.
    for (const write of result?.isFailure ? [] : writes)
      this.keep({ ...write, time: write.time ?? result?.time }, write.before ?? result?.before);
  }

  private keep(write: Pending, before: string | undefined): void {
    const { wording } = this.quarry;
    const { path, id, time, model, requestId, harness, askedAt, step } = write;
    const place = this.quarry.placeOf(path);
    if (!place && write.texts.every((text) => wording.sharedWith(text).length === 0)) return;
    // To write a person's words out again is not to have written them.
    const old = before ? new Wording(before) : undefined;
    const brought = write.texts.flatMap(
      (text) => old?.gapsIn(text).map((gap) => text.slice(...gap)) ?? text,
    );
    const target = this.targets.get(path) ?? {
      path,
      place,
      writes: [],
      covered: new Uint8Array(wording.length),
    };
    const shared = place?.file ? [] : brought.flatMap((text) => wording.sharedWith(text));
    const words = cover(target.covered, shared);
    if (place) this.held += brought.join('').length;
    const isWhole = place !== undefined && this.held <= MOST_CHARACTERS;
    if (isWhole ? brought.length === 0 : words === 0) return;
    // A slice would keep its whole row in memory.
    const texts = isWhole ? structuredClone(brought) : shared.map(({ text }) => text);
    const { file } = place ?? {};
    target.writes.push({ id, time, model, file, texts, requestId, harness, askedAt, step, words });
    this.targets.set(path, target);
  }

  /** Another file counts as the article's earlier home where it got at least `leastElsewhere` of its words. */
  finish(leastElsewhere = NEXT_TO_NONE): Findings {
    for (const id of [...this.pending.keys()]) this.settle(id);
    const { length } = this.quarry.wording;
    const all = [...this.targets.values()];
    // Another site may have a file of the same name.
    const own = all.filter(
      (target) =>
        target.place && !target.place.file && (target.place.isHere || wordsOf(target) > 0),
    );
    const assets = all.filter(
      ({ place }) =>
        place?.file && (place.isHere || own.some((target) => target.place?.root === place.root)),
    );
    const least = Math.max(leastElsewhere * length, ...own.map(wordsOf));
    const [home] = all
      .filter((target) => !target.place && wordsOf(target) >= least && startsBefore(target, own[0]))
      .sort((a, b) => wordsOf(b) - wordsOf(a));
    const texts = home ? [home, ...own] : own;
    const isCovered = (at: number): boolean => texts.some(({ covered }) => covered[at]);
    return {
      writes: inOrder([...texts, ...assets].flatMap(({ writes }) => writes)),
      recipes: inOrder([...this.recipes.values()]),
      share: Array.from({ length }).filter((_, at) => isCovered(at)).length / (length || 1),
      elsewhere: home?.path,
      isCut: this.held > MOST_CHARACTERS,
    };
  }
}

export const inOrder = <T extends { time?: string }>(rows: readonly T[]): T[] =>
  rows.toSorted((a, b) => compareText(a.time ?? '', b.time ?? ''));
