// A screen outside any program, for `cobmon screen show`.
import { pictureOf } from '../compiler/screens/painted/mask.ts';
import type { FieldDefinition, ScreenDefinition } from '../runtime/screen/definition.ts';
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

export function fieldTable({ fields, dataLength }: ScreenDefinition): string {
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
  const widths = table[0].map((_, column) => Math.max(...table.map((row) => row[column].length)));
  const lines = table.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
  return [...lines, `${dataLength} bytes of data`].join('\n');
}

function sampleOf({ defaultText, number, upperCase, accepts, length }: FieldDefinition): string {
  const symbol = accepts === 'numeric' ? '9' : accepts === 'alphabetic' ? 'A' : upperCase ? 'U' : 'X';
  return defaultText ?? number?.mask ?? symbol.repeat(length);
}
