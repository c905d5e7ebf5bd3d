import { find, liesAt } from './span.ts';
import type { Span } from './span.ts';

export interface Delimiter {
  text: Span;
  /** A run of them counts as one. */
  all: boolean;
}

/** One run of an UNSTRING statement. After each `next`, the piece and its delimiter are areas of `bytes`. */
export class Unstringing {
  pieceOffset = 0;
  pieceLength = 0;
  delimiterOffset = 0;
  delimiterLength = 0;
  /** The receiving items acted on. */
  tally = 0;
  private readonly badPointer: boolean;

  constructor(
    readonly bytes: Uint8Array,
    private readonly offset: number,
    private readonly length: number,
    public pointer: number,
    private readonly delimiters: readonly Delimiter[],
  ) {
    this.badPointer = pointer < 1 || pointer > length;
  }

  get overflow(): boolean {
    return this.badPointer || this.pointer <= this.length;
  }

  /** Takes the next piece, which has `size` characters if there are no delimiters. False if nothing is left. */
  next(size: number): boolean {
    if (this.badPointer || this.pointer > this.length) return false;
    const { bytes, delimiters } = this;
    const start = this.offset + this.pointer - 1;
    const end = this.offset + this.length;
    let stop = delimiters.length === 0 ? Math.min(end, start + size) : end;
    let found: Delimiter | undefined;
    for (const delimiter of delimiters) {
      // Only a match that starts before the best so far can win.
      const limit = Math.min(end, stop + delimiter.text.length - 1);
      const at = find(delimiter.text, bytes, start, limit);
      if (at === limit) continue;
      stop = at;
      found = delimiter;
    }
    this.pieceOffset = start;
    this.pieceLength = stop - start;
    this.delimiterOffset = stop;
    this.delimiterLength = found ? found.text.length : 0;
    let after = stop + this.delimiterLength;
    if (found?.all) while (liesAt(found.text, bytes, after, end)) after += this.delimiterLength;
    this.pointer = after - this.offset + 1;
    this.tally++;
    return true;
  }
}
