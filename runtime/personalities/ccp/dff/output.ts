// Chapter 8, "Put Message": a format, with the program's data in it.
import type { CodePage } from '../../../cobol/code-page.ts';
import { ATTRIBUTE } from '../../../screen/3270/codes.ts';
import { attributeOf, FORMAT_NAME_LENGTH, isNumeric, suppliedFields, totalLength } from '../../../screen/dff.ts';
import type { DffField, DffFormat } from '../../../screen/dff.ts';
import { printable } from '../../../screen/field-data.ts';
import { cancel } from '../codes.ts';
import type { Message } from '../devices/device.ts';
import { shownNumber } from './numbers.ts';
import { FormatStream } from './stream.ts';

/** What each field of a format shows. */
export type Contents = Map<DffField, Uint8Array>;

/** `record` starts with the format's name. */
export function contentsOf(format: DffFormat, record: Uint8Array, page: CodePage): Contents {
  const length = FORMAT_NAME_LENGTH + totalLength(suppliedFields(format));
  if (record.length !== length) cancel(`${format.name} needs an output length of ${length}, not ${record.length}`);
  const contents: Contents = new Map();
  let offset = FORMAT_NAME_LENGTH;
  for (const field of format.fields) {
    if (field.source === 'E')
      contents.set(field, shownData(field, record.subarray(offset, (offset += field.length)), page));
    else if (field.class === 'input') contents.set(field, new Uint8Array(field.length));
    else contents.set(field, page.encode(field.constant.padEnd(field.length)));
  }
  return contents;
}

export function shownData(field: DffField, data: Uint8Array, page: CodePage): Uint8Array {
  return isNumeric(field) ? shownNumber(data, page) : data;
}

export function formatMessage(format: DffFormat, contents: Contents, page: CodePage): Message {
  const { fields, cursorField } = format;
  const stream = new FormatStream(format, page, format.control, format.erases);
  // These come first, so that each gives way to a defining attribute that needs its cell.
  for (const field of fields) if (field.class !== 'output') stream.terminate(field);
  for (const [field, data] of contents) {
    stream.define(field);
    stream.fill(field, data);
  }
  for (const order of format.orders) stream.fill(order, Uint8Array.of(order.byte));
  const cursor = fields.find((field) => (cursorField ? field.name === cursorField : takesTyping(field)));
  stream.placeCursor(cursor ?? { row: 1, column: 1 });
  return stream.message;
}

function takesTyping(field: DffField): boolean {
  return !(attributeOf(field) & ATTRIBUTE.protected);
}

/** A printer format, as far as its last field or forms feed. */
export function formatPages(format: DffFormat, contents: Contents, page: CodePage): string {
  const pages = Array.from({ length: format.lastPage + 1 }, (): string[] => []);
  for (const [field, data] of contents) {
    const lines = pages[field.page];
    lines[field.row - 1] = (lines[field.row - 1] ?? '').padEnd(field.column - 1) + page.decode(data);
  }
  return pages.map((lines) => Array.from(lines, (line = '') => `${printable(line)}\n`).join('')).join('\f');
}
