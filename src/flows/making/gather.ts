import { compareText } from '../../core/words.js';
import { NEXT_TO_NONE } from '../../evidence/coverage.js';
import type { Write } from '../../evidence/transcript/extract.js';
import { isPost } from '../../pages/kinds.js';
import { draftsIn, type Draft } from './drafts.js';
import { isBefore, type Loaded, type LogEvent, type Moment, type Written } from './log.js';
import { OwnText } from './own-text.js';
import { startReading } from './readers.js';
import { textsIn } from './row-text.js';
import { cover, spansWhere, type Span, type Wording } from './wording.js';
import { readingsOf } from './words.js';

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
  /** What it has of the article, whoever had that first. */
  spans: Span[];
  /** Its edits amid the model's earlier text. */
  placed: string[];
  /** What the article no longer has, whoever had that first. */
  candidates: Draft[];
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
  own: OwnText;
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
  private readonly drafted = new Set<string>();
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
      this.keep(
        { ...write, time: write.time ?? result?.time, before: write.before ?? result?.before },
        result !== undefined,
      );
  }

  /** A write that has no result may never have been allowed, so only what the article has is taken from it. */
  private keep(write: Pending, isDone: boolean): void {
    const { wording } = this.quarry;
    const { path, id, time, model, requestId, harness, askedAt, step } = write;
    const place = this.quarry.placeOf(path);
    const target = this.targets.get(path) ?? {
      path,
      place,
      writes: [],
      covered: new Uint8Array(wording.length),
      own: new OwnText(100_000 + 4 * wording.text.length),
    };
    const { file } = place ?? {};
    const inPlace = file ? [] : isDone ? target.own.apply(write) : write.texts;
    const spans = inPlace.flatMap((text) => wording.sharedWith(text));
    const telling = spans.filter((span) => wording.isTelling(span));
    if (!(place && isDone) && telling.length === 0) return;

    // To write a person's words out again is not to have written them.
    const had = wording.quotedIn([...textsIn(write.before)].flatMap(readingsOf));
    const brought = telling.flatMap((span) => spansWhere(span, (at) => !had.has(at)));
    const words = cover(target.covered, brought);
    if (this.held > MOST_CHARACTERS && words === 0) return;
    const extra = {
      texts: file ? write.texts : [],
      placed: inPlace.filter((text) => !write.texts.includes(text)),
      candidates: place && isDone && !file ? this.newDrafts(write.texts) : [],
    };
    const held = [...extra.texts, ...extra.placed, ...extra.candidates.map(({ line }) => line)];
    this.held += held.reduce((sum, { length }) => sum + length, 10 * spans.length);
    target.writes.push({
      ...{ id, time, model, file, requestId, harness, askedAt, step, words, spans },
      // A slice would keep its whole row in memory.
      ...(this.held <= MOST_CHARACTERS
        ? structuredClone(extra)
        : { texts: [], placed: [], candidates: [] }),
    });
    this.targets.set(path, target);
  }

  private newDrafts(texts: readonly string[]): Draft[] {
    if (this.held > MOST_CHARACTERS) return [];
    return draftsIn(texts, this.quarry.wording).filter(
      ({ text }) => !this.drafted.has(text) && this.drafted.add(structuredClone(text)),
    );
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
