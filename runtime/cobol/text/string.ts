import { copy } from './move.ts';
import { find } from './span.ts';
import type { Span } from './span.ts';

/** One run of a STRING statement. */
export class Stringing {
  overflow: boolean;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly offset: number,
    private readonly length: number,
    public pointer: number,
  ) {
    this.overflow = pointer < 1 || pointer > length;
  }

  add(from: Uint8Array, offset: number, length: number, delimiter?: Span): void {
    if (this.overflow) return;
    const wanted = delimiter ? find(delimiter, from, offset, offset + length) - offset : length;
    const taken = Math.min(wanted, this.length - this.pointer + 1);
    const at = this.offset + this.pointer - 1;
    if (taken === 1) this.bytes[at] = from[offset];
    else copy(from, offset, this.bytes, at, taken);
    this.pointer += taken;
    this.overflow = taken < wanted;
  }
}
