import type { Written } from './log.js';

/** In characters, on each side of an edit. It is more than a sentence, and leaves room for markup. */
const CONTEXT = 300;
const MOST_REPLACED = 100;

/** What the model's writes have put in one file, as its later edits have left it. */
export class OwnText {
  private pieces: string[] = [];

  constructor(private readonly mostCharacters: number) {}

  /** The texts of a write, each amid the model's earlier text if that is where it went. One word alone is too short to count. */
  apply({ texts, replaced }: Pick<Written, 'texts' | 'replaced'>): string[] {
    if (!replaced) this.pieces = [];
    const placed = texts.flatMap((text, n) => this.replace(replaced?.[n], text));
    let held = this.pieces.reduce((sum, { length }) => sum + length, 0);
    while (held > this.mostCharacters) held -= this.pieces.shift()?.length ?? held;
    return placed;
  }

  private replace(old: NonNullable<Written['replaced']>[number] | undefined, text: string) {
    const placed: string[] = [];
    const most = old?.isEverywhere ? MOST_REPLACED : 1;
    this.pieces = this.pieces.map((piece) => {
      for (let at = 0; old?.text && placed.length < most; at += text.length) {
        if ((at = piece.indexOf(old.text, at)) === -1) break;
        piece = piece.slice(0, at) + text + piece.slice(at + old.text.length);
        placed.push(piece.slice(Math.max(0, at - CONTEXT), at + text.length + CONTEXT));
      }
      return piece;
    });
    if (placed.length > 0) return placed;
    this.pieces.push(text);
    return [text];
  }
}
