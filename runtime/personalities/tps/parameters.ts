// 1.5 Notes on Common Parameters.
import { Fault } from '../../cobol/fault.ts';
import { readNumber } from '../../cobol/numbers/index.ts';
import { getWord } from '../../cobol/numbers/word.ts';
import { Arguments } from '../../monitor/arguments.ts';
import { inRange, logicError } from './logic-error.ts';
import { HIGHEST_NUMBER, LAST_COLUMN, LAST_LINE } from './manifest.ts';
import type { Place } from './output/transmission.ts';
import type { Next } from './transaction.ts';
import { LARGEST_WORD, WORD, wordAt } from './words.ts';

/** The arguments of a subroutine, most of which may be a literal, a word or any other number. */
export class Parameters extends Arguments {
  number(index: number, what: string, least = 0, most = LARGEST_WORD): number {
    const title = `The ${what} of ${this.call}`;
    const value = this.value(index) ?? logicError(`${title} is "${this.written(index)}", and not a whole number`);
    return inRange(title, value, least, most);
  }

  flag(index: number, what: string): boolean {
    return this.number(index, what, 0, 1) === 1;
  }

  /** Nothing if the argument is no whole number. */
  value(index: number): number | undefined {
    const bytes = this.area(index);
    const { format, name, length } = this.list[index];
    if (format?.usage === 'word' && format.scale === 0) return Number(getWord(bytes, 0, length, true, this.page));
    if (format) {
      const value = Number(readNumber(bytes, 0, format, this.page)) / 10 ** format.scale;
      return Number.isInteger(value) ? value : undefined;
    }
    if (name !== undefined && length >= WORD) return wordAt(bytes, 0, this.page);
    return /^[+-]?\d+$/.test(this.written(index)) ? Number(this.written(index)) : undefined;
  }

  /** The item's own characters, as far as `most`, without spaces at either end. */
  written(index: number, most = WORD): string {
    const bytes = this.area(index);
    const { length, name } = this.list[index];
    return this.page.decode(bytes, 0, name === undefined ? length : Math.min(length, most)).trim();
  }

  /** Of a format or a message type. Nothing for zero or spaces. */
  identifier(index: number): string | undefined {
    return identifierIn(this.written(index));
  }

  /** 1.5.5 Cursor Positioning Parameters: this one and the next. */
  place(index: number): Place {
    return { line: this.number(index, 'line', 0, LAST_LINE), column: this.number(index + 1, 'column', 0, LAST_COLUMN) };
  }

  terminal(index: number, least = 0): number {
    return this.number(index, 'terminal', least, HIGHEST_NUMBER);
  }

  /** Exactly so many characters, which may run past the item into the rest of its record or cell. */
  characters(index: number, length: number, offset = 0): string {
    return this.page.decode(this.area(index, offset + length), offset, length);
  }

  wordIn(index: number, offset: number): number {
    return wordAt(this.area(index, offset + WORD), offset, this.page);
  }

  override area(index: number, length = 0): Uint8Array {
    const bytes = super.area(index);
    if (bytes.length >= length) return bytes;
    const { name = 'a literal' } = this.list[index];
    const reason = `${this.call} needs ${length} characters at ${name}, but its record or cell ends after ${bytes.length}`;
    throw new Fault('short-argument', reason);
  }

  /** 1.5.1 The Sequencing Parameter and 1.5.2 The Re-entry Parameter: the last two. */
  next(): Next {
    const sequencing = this.sequencing(this.count - 2);
    const reentry = this.number(this.count - 1, 're-entry parameter');
    if (sequencing === 0 || sequencing === 'L') return { kind: 'same', reentry, locked: sequencing === 'L' };
    if (reentry !== 0)
      logicError(`The re-entry parameter of ${this.call} must be zero when its sequencing is ${sequencing}`);
    return sequencing === 'X' ? { kind: 'end' } : { kind: 'step', by: sequencing };
  }

  private sequencing(index: number): number | 'L' | 'X' {
    const written = this.list[index].format ? '' : this.written(index);
    if (written === 'L' || written === 'X') return written;
    const value = /^\d$/.test(written) ? Number(written) : this.value(index);
    if (value !== undefined && value >= 0 && value <= 9) return value;
    return logicError(`The sequencing parameter of ${this.call} is "${written || value}", and must be 0 to 9, L or X`);
  }
}

export function identifierIn(text: string): string | undefined {
  return /^[0 ]*$/.test(text) ? undefined : text.trim().toUpperCase();
}
