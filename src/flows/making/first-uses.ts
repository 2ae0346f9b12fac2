// Who had a thing first, over all the files of some logs.

export interface Use {
  isGiven: boolean;
  /** Absent before a file's first dated row. */
  time?: number;
  /** Within a file the order of the rows holds, whatever the clock did. */
  step: number;
}

export class FileUses<Key> {
  readonly first = new Map<Key, Use>();
  private start?: number;
  private now?: number;
  private step = 0;

  /** Before each row. */
  advance(time: string | undefined): void {
    if (time) this.now = Math.max(this.now ?? 0, Date.parse(time));
    this.start ??= this.now;
  }

  next(isGiven: boolean): Use {
    return { isGiven, time: this.now, step: this.step++ };
  }

  note(key: Key, use: Use): void {
    if (use.step < (this.first.get(key)?.step ?? Infinity)) this.first.set(key, use);
  }

  /** In a file that has no times, what was given may be older than anything else, so it is taken to be. */
  timeOf({ isGiven, time = this.start }: Use): number {
    return time ?? (isGiven ? -Infinity : Infinity);
  }
}

/** Between files it goes by time, since a subagent's rows belong among its parent's. A tie counts as given. */
export function givenFirst<Key>(files: readonly FileUses<Key>[]): Set<Key> {
  const [given, own] = [new Map<Key, number>(), new Map<Key, number>()];
  for (const file of files)
    for (const [key, use] of file.first) {
      const times = use.isGiven ? given : own;
      times.set(key, Math.min(file.timeOf(use), times.get(key) ?? Infinity));
    }
  return new Set(
    [...given].flatMap(([key, time]) => (time <= (own.get(key) ?? time) ? [key] : [])),
  );
}
