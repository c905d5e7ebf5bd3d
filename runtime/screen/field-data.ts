// Between a field's bytes in a program's record and its text on a screen.
import type { CodePage } from '../cobol/code-page.ts';
import type { Exact } from '../cobol/number-format.ts';
import { readNumber, writeNumber } from '../cobol/numbers/index.ts';
import type { FieldDefinition } from './definition.ts';
import { NumberField } from './number-field.ts';
import type { NumberStyle } from './number-field.ts';

/** Upper case as a one-byte code page has it: the capitals of ß, ÿ and µ are in none. */
export function capitals(text: string): string {
  return text.replace(/[^ßÿµ]+/g, (run) => run.toUpperCase());
}

/** Text as a terminal would show it: control characters are spaces, and trailing spaces are nothing. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ').trimEnd();
}

/** Edits one field of a format for output, and de-edits it on input. `record` starts at the format's data. */
export class FieldData {
  private readonly number: NumberField | undefined;

  constructor(
    readonly definition: FieldDefinition,
    private readonly page: CodePage,
    style: NumberStyle,
  ) {
    this.number = definition.number && new NumberField(definition.number, style);
  }

  /** The offset just past its data. */
  get end(): number {
    return this.definition.offset + this.definition.dataLength;
  }

  isAll(record: Uint8Array, byte: number): boolean {
    for (let i = this.definition.offset; i < this.end; i++) if (record[i] !== byte) return false;
    return true;
  }

  /** What the field shows, of a record that has `count` bytes of data. High-values, low-values and spaces show nothing. */
  edit(record: Uint8Array, count = Infinity): string {
    const { offset, dataLength } = this.definition;
    if (this.isAll(record, 0xff)) return '';
    if (!this.number) return printable(this.page.decode(record, offset, Math.min(dataLength, count - offset)));
    if (count < this.end || this.isAll(record, 0) || this.isAll(record, this.page.space)) return '';
    return this.number.edit(readNumber(record, offset, this.number.format, this.page));
  }

  /** The value that typed text stands for; nothing if it is no number that the field can hold. */
  read(typed: string, fill = ' '): string | Exact | undefined {
    if (this.number) return this.number.read(typed);
    let end = typed.length;
    while (end > 0 && (typed[end - 1] === fill || typed[end - 1] === ' ')) end--;
    return this.definition.upperCase ? capitals(typed.slice(0, end)) : typed.slice(0, end);
  }

  /** Stores what `read` gave. */
  store(value: string | Exact, record: Uint8Array): void {
    const { offset, dataLength } = this.definition;
    if (typeof value === 'string') this.page.write(value, record, offset, dataLength);
    else if (this.number) writeNumber(value, record, offset, this.number.format, this.page);
  }
}
