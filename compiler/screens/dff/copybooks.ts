// The record areas of a format, for programs that would rather copy them than count positions.
import { AID_LENGTH, FORMAT_NAME_LENGTH, returnedFields } from '../../../runtime/screen/dff.ts';
import { suppliedFields, totalLength } from '../../../runtime/screen/dff.ts';
import type { DffField, DffFormat } from '../../../runtime/screen/dff.ts';

/** `$ZMENU` gives ZMENU-OUT for its Put, and ZMENU-IN if it is a display's. */
export function copybooksOf(format: DffFormat): Record<string, string> {
  const stem = cobolWord(format.name.slice(1));
  const supplied = suppliedFields(format);
  const returned = returnedFields(format);
  const heads = {
    out: `FILLER PIC X(${FORMAT_NAME_LENGTH}) VALUE '${format.name}'`,
    in: `${stem}-AID PIC X`,
  };
  const copybooks = { [`${stem}-OUT`]: recordArea(`${stem}-OUT`, heads.out, FORMAT_NAME_LENGTH, supplied) };
  if (format.device === 'display') copybooks[`${stem}-IN`] = recordArea(`${stem}-IN`, heads.in, AID_LENGTH, returned);
  return copybooks;
}

/** A field's name has six characters at most, so TERMINAL is never one. The record is last, to be redefined. */
function recordArea(record: string, head: string, headLength: number, fields: readonly DffField[]): string {
  const items = fields.map((field) => `${record}-${cobolWord(field.name)} PIC ${pictureOf(field, record)}`);
  const lines = [
    `01  ${record}-DATA-LENGTH PIC S9(4) COMP-4 VALUE ${headLength + totalLength(fields)}.`,
    `01  ${record}.`,
    ...[`${record}-TERMINAL PIC X(6)`, head, ...items].map((item) => `    05 ${item}.`),
  ];
  return lines.map((line) => `       ${line}\n`).join('');
}

/** Only an edited field is sure to bring digits. */
function pictureOf(field: DffField, record: string): string {
  const { length, decimals } = field;
  if (decimals === undefined || record.endsWith('-OUT')) return `X(${length})`;
  return `S${length > decimals ? `9(${length - decimals})` : ''}${decimals > 0 ? `V9(${decimals})` : ''}`;
}

/** The hyphens keep the result apart from every name that has no such sign. */
function cobolWord(name: string): string {
  return name.replaceAll('$', '-S').replaceAll('#', '-N').replaceAll('@', '-A');
}
