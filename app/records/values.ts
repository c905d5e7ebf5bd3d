// One elementary item, to and from a JavaScript value. Nothing is ever cut or rounded: what does not fit is refused.
import type { ItemLayout } from '../../compiler/compilation.ts';
import type { CodePage } from '../../runtime/cobol/code-page.ts';
import type { Exact, NumberFormat } from '../../runtime/cobol/number-format.ts';
import { isValidNumber, readNumber, writeNumber } from '../../runtime/cobol/numbers/index.ts';
import { Refusal } from '../errors.ts';
import type { Cell } from './cells.ts';
import { formatDecimal, parseDecimal } from './decimal.ts';

/**
 * Text is a string without its padding. A whole number of up to 15 digits is a number, and any other is a string such
 * as `-12.50`. A numeric item that holds only spaces is null.
 */
export type Value = string | number | null;

type Readable = Pick<Cell, 'name' | 'offset'> & {
  item: Pick<ItemLayout, 'category' | 'format' | 'length' | 'justified'>;
};

/** Every whole number of this many digits is exact in a JavaScript number. */
const EXACT_DIGITS = 15;

/** A value or bytes that do not suit an item. The message starts with the item's name. */
export class BadField extends Refusal {
  constructor(
    readonly field: string,
    trouble: string,
  ) {
    super(`${field} ${trouble}`);
  }
}

export function readValue(cell: Readable, bytes: Uint8Array, page: CodePage): Value {
  const { item, offset } = cell;
  const format = formatOf(cell);
  if (!format) return page.decode(bytes, offset, item.length).replace(item.justified ? /^ +/ : /(?<! ) +$/, '');
  if (!isValidNumber(bytes, offset, format, page)) {
    const held = bytes.subarray(offset, offset + item.length);
    if (held.every((byte) => byte === page.space)) return null;
    const hex = Buffer.from(held).toString('hex').toUpperCase();
    const place = `bytes ${offset + 1}-${offset + item.length}`;
    throw new BadField(cell.name, `(${place}) holds X'${hex}', which is not a ${format.usage} decimal number.`);
  }
  return valueOf(readNumber(bytes, offset, format, page), format);
}

/** False for a numeric item whose bytes are no number. */
export function isValid(cell: Readable, bytes: Uint8Array, page: CodePage): boolean {
  const format = formatOf(cell);
  return !format || isValidNumber(bytes, cell.offset, format, page);
}

export function valueOf(scaled: Exact, format: NumberFormat): Value {
  if (format.usage === 'float') return Number(scaled);
  const isSmallWhole = format.scale === 0 && format.digits <= EXACT_DIGITS && typeof scaled === 'number';
  return isSmallWhole ? scaled + 0 : formatDecimal(scaled, format.scale);
}

export function writeValue(cell: Cell, value: unknown, bytes: Uint8Array, page: CodePage): void {
  const format = formatOf(cell);
  if (value !== null && !['string', 'number', 'bigint'].includes(typeof value)) {
    throw new BadField(cell.name, `takes text or a number, not ${Array.isArray(value) ? 'a list' : typeof value}.`);
  }
  if (format && value !== null) writeNumeric(cell, String(value), format, bytes, page);
  else if (format && !/zoned|packed/.test(format.usage))
    throw new BadField(cell.name, 'is binary, and cannot be blank.');
  else writeText(cell, String(value ?? ''), bytes, page);
}

/** Whether its first value is zero, rather than spaces. */
export function isNumeric(cell: Cell): boolean {
  return formatOf(cell) !== undefined;
}

function formatOf({ item: { category, format, length } }: Readable): NumberFormat | undefined {
  if (category === 'numeric') return format;
  const isAddress = category === 'index' || category === 'pointer';
  return isAddress ? (format ?? { usage: 'binary', length, digits: 18, scale: 0, signed: true }) : undefined;
}

function writeText({ name, item, offset }: Cell, given: string, bytes: Uint8Array, page: CodePage): void {
  const composed = given.normalize();
  const text = composed.length > item.length ? composed.replace(/(?<! ) +$/, '') : composed;
  const foreign = [...text].find((character) => page.byteOf(character) === undefined);
  if (foreign) throw new BadField(name, `cannot hold ${JSON.stringify(foreign)}, which code page ${page.name} lacks.`);
  if (text.length > item.length) {
    throw new BadField(name, `holds ${item.length} characters, and ${quote(text)} has ${text.length}.`);
  }
  page.write(item.justified ? text.padStart(item.length) : text, bytes, offset, item.length);
}

function writeNumeric(cell: Cell, text: string, format: NumberFormat, bytes: Uint8Array, page: CodePage): void {
  const refuse = (why: string): never => {
    throw new BadField(
      cell.name,
      `${cell.item.picture ? `(PIC ${cell.item.picture}) ` : ''}cannot hold ${quote(text)}: ${why}.`,
    );
  };
  const scaled = parseDecimal(text, format.scale) ?? refuse('it is not a number');
  if (format.usage === 'float') return writeNumber(Number(text), bytes, cell.offset, format, page);
  if (scaled === 'inexact') return refuse('it has too many decimal places');
  if (scaled < 0n && !format.signed) refuse('it is negative');
  const exact = Number.isSafeInteger(Number(scaled)) ? Number(scaled) : scaled;
  // Reading back finds the limit, which for a binary item is its bytes rather than its picture.
  writeNumber(exact, bytes, cell.offset, format, page);
  if (BigInt(readNumber(bytes, cell.offset, format, page)) !== scaled) refuse('it is too large');
}

function quote(text: string): string {
  return JSON.stringify(text.length > 60 ? `${text.slice(0, 60)}...` : text);
}
