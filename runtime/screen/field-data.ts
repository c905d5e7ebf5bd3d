// Between a field's bytes in a program's record and its text on a screen.
import type { CodePage } from '../cobol/code-page.ts';
import { editNumber } from '../cobol/editing.ts';
import type { Exact, NumberFormat } from '../cobol/number-format.ts';
import { readNumber, writeNumber } from '../cobol/numbers/index.ts';
import { parsePicture } from '../cobol/picture.ts';
import type { Picture } from '../cobol/picture.ts';
import type { FieldDefinition } from './definition.ts';

/** How a site shows the `$`, `.` and `,` of its masks. */
export interface NumberStyle {
  currency: string;
  decimalComma: boolean;
}

/** The most digits that a double always holds exactly. */
const SAFE_DIGITS = 15;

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
  private readonly number: { format: NumberFormat; picture: Picture } | undefined;

  constructor(
    readonly definition: FieldDefinition,
    private readonly page: CodePage,
    { currency, decimalComma }: NumberStyle,
  ) {
    if (!definition.number) return;
    const { mask, digits, scale, signed } = definition.number;
    this.number = {
      format: { usage: 'zoned', length: definition.dataLength, digits, scale, signed },
      picture: { ...parsePicture(mask), marks: currency + (decimalComma ? ',.' : '.,') },
    };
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
    return editNumber(readNumber(record, offset, this.number.format, this.page), this.number.picture).trimEnd();
  }

  /** The value that typed text stands for; nothing if it is no number that the field can hold. */
  read(typed: string, fill = ' '): string | Exact | undefined {
    if (this.number) return readEdited(typed, this.number.format, this.number.picture);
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

/** Digits align on a typed point, or are a whole number without one. A sign may lead or trail. Blank is zero. */
function readEdited(typed: string, format: NumberFormat, picture: Picture): Exact | undefined {
  const match = /^([+-]?) *(\d*)(?:\.(\d*))? *([+-]|CR|DB)?$/i.exec(withoutInsertions(typed, picture));
  if (!match || (match[1] && match[4])) return undefined;
  const [, leading, whole, fraction, trailing = ''] = match;
  // A mask with an assumed point shows its decimals as if they were units, and so they must be read.
  const places = fraction === undefined && picture.symbols.includes('V') ? 0 : format.scale;
  const decimals = (fraction ?? '').replace(/0+$/, '');
  const digits = (whole + decimals.padEnd(places, '0')).replace(/^0+/, '');
  const negative = digits !== '' && /[-CD]/i.test(leading + trailing);
  if (decimals.length > places || digits.length > format.digits || (negative && !format.signed)) return undefined;
  const text = (negative ? '-' : '') + digits;
  return digits.length > SAFE_DIGITS && !Number.isSafeInteger(Number(text)) ? BigInt(text) : Number(text);
}

/** Leaves the digits, the signs, and the point as `.`. */
function withoutInsertions(typed: string, { symbols, marks }: Picture): string {
  const [currency, point, comma] = marks;
  const asEdited = typed.length === symbols.length;
  let text = '';
  for (let i = 0; i < typed.length; i++) {
    const character = typed[i];
    if (character === currency || character === comma) continue;
    if ((character === '/' && symbols.includes('/')) || (character === ' ' && symbols.includes('B'))) continue;
    if (character === '0' && asEdited && symbols[i] === '0') continue;
    text += character === point ? '.' : '_*'.includes(character) ? ' ' : character;
  }
  return text.trim();
}
