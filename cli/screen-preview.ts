// A screen outside any program, for `cobmon screen show`.
import { pictureOf } from '../compiler/screens/painted/mask.ts';
import type { FieldDefinition, ScreenDefinition } from '../runtime/screen/definition.ts';
import { AID_LENGTH, dffOf, FORMAT_NAME_LENGTH, returnedFields, suppliedFields } from '../runtime/screen/dff.ts';
import type { DffField, DffFormat } from '../runtime/screen/dff.ts';
import { Format } from '../runtime/screen/format.ts';
import { Screen } from '../runtime/screen/screen.ts';
import { frameOf } from '../runtime/terminals/tty/frame.ts';
import { printable } from './output.ts';

const NO_STATUS = { left: '', right: '', urgent: false, hasCursor: false };

/** In a frame. Each field shows its default, or else its mask. */
export function preview(definition: ScreenDefinition, colour: boolean): string {
  const { name, rows, columns, startRow, fields } = definition;
  const screen = new Screen(rows, columns);
  const format = new Format(definition);
  format.paint(screen, startRow, { texts: fields.map(sampleOf), nowMs: Date.now() });
  format.showError(screen, startRow, 'E'.repeat(format.errorLength));
  // The TTY's rows place each field by its column, so the window is given a row for its status line and no frame.
  const body = colour
    ? frameOf(screen, NO_STATUS, { rows: rows + 1, columns, colour })
        .rows.slice(0, rows)
        .map((row) => `${row}\x1b[0m`)
    : screen.lines().map((line) => `│${line.padEnd(columns)}│`);
  const [top, bottom] = [`─ ${printable(name)} `.padEnd(columns, '─'), '─'.repeat(columns)];
  return (colour ? [top, ...body, bottom] : [`┌${top}┐`, ...body, `└${bottom}┘`]).join('\n');
}

export function fieldTable(definition: ScreenDefinition): string {
  const dff = dffOf(definition);
  if (dff) return dffTable(dff);
  const { fields, dataLength } = definition;
  const table = [
    ['Field', 'Row', 'Column', 'Bytes', 'Picture', 'Direction'],
    ...fields.map((field) => [
      printable(field.name),
      `${field.row}`,
      `${field.column}`,
      `${field.offset + 1}-${field.offset + field.dataLength}`,
      pictureOf(field),
      field.direction,
    ]),
  ];
  return [...aligned(table), `${dataLength} bytes of data`].join('\n');
}

/** A System/3 format has one record for its Put and another for its input. Bytes count from after the terminal's name. */
function dffTable(format: DffFormat): string {
  const classes = { output: 'output', input: 'input', both: 'output/input', pen: 'pen' };
  const [put, input] = [placed(suppliedFields(format), FORMAT_NAME_LENGTH), placed(returnedFields(format), AID_LENGTH)];
  const rows = format.fields
    .filter(({ source }) => source !== 'F')
    .map((field) => [
      ...[field.name, `${field.row}`, `${field.column}`, `${classes[field.class]} ${field.type}`],
      ...[put, input].map(({ bytes }) => bytes.get(field) ?? ''),
    ]);
  const lengths = `Output length ${put.length}${format.device === 'display' ? `, input length ${input.length}` : ''}`;
  return [...aligned([['Field', 'Row', 'Column', 'Type', 'Put bytes', 'Input bytes'], ...rows]), lengths].join('\n');
}

function placed(fields: readonly DffField[], length: number): { bytes: Map<DffField, string>; length: number } {
  const bytes = new Map(fields.map((field) => [field, `${length + 1}-${(length += field.length)}`]));
  return { bytes, length };
}

function aligned(table: readonly string[][]): string[] {
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
  return table.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
}

function sampleOf({ defaultText, number, upperCase, accepts, length }: FieldDefinition): string {
  const symbol = accepts === 'numeric' ? '9' : accepts === 'alphabetic' ? 'A' : upperCase ? 'U' : 'X';
  return defaultText ?? number?.mask ?? symbol.repeat(length);
}
