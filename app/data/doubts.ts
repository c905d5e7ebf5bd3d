// An image is loaded byte for byte, whatever it holds. But numbers that are no numbers usually mean the wrong code page
// or copybook, which is better heard of now than from a program's abort.
import { Refusal } from '../errors.ts';
import type { Cell } from '../records/cells.ts';
import { isValid, readValue } from '../records/values.ts';
import type { IncomingRecord, Shape } from './form.ts';

export class Doubts {
  /** How many records have such a number. */
  count = 0;
  /** What is wrong with the first of them. */
  first = '';
  private readonly cells: readonly Cell[];

  constructor(private readonly shape: Shape) {
    this.cells = shape.views?.certainCells() ?? [];
  }

  examine({ bytes, place }: IncomingRecord): void {
    const { page } = this.shape;
    const bad = this.cells.find((cell) => {
      const end = cell.offset + cell.item.length;
      if (end > bytes.length || isValid(cell, bytes, page)) return false;
      // Programs leave unused items blank or at LOW-VALUES, and mark records with HIGH-VALUES.
      const held = bytes.subarray(cell.offset, end);
      return ![page.space, 0, 255].some((filler) => held.every((byte) => byte === filler));
    });
    if (!bad || this.count++ > 0) return;
    try {
      readValue(bad, bytes, page);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.first = `${place}: ${error.message}`;
    }
  }
}
