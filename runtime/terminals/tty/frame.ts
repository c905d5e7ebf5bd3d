// Draws a screen and its status line with ECMA-48 escape sequences.
import { colourOf, isUnderlined, spareRow } from '../../screen/appearance.ts';
import { shownText } from '../../screen/screen.ts';
import type { Field, Screen } from '../../screen/screen.ts';

const COLOURS = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

export interface Window {
  rows: number;
  columns: number;
  colour: boolean;
}

export interface Status {
  left: string;
  right: string;
  /** Must be seen, even if that hides a row of the screen. */
  urgent: boolean;
  /** The operator is typing at the end of `left`. */
  hasCursor: boolean;
}

export interface Frame {
  /** Each with its own escape sequences. */
  rows: string[];
  /** The sequence that places the cursor. */
  cursor: string;
}

export function frameOf(screen: Screen, status: Status, window: Window): Frame {
  // A window that is too small shows the part of the screen that has the cursor.
  const top = Math.max(0, screen.cursor.row - window.rows);
  const left = Math.max(0, screen.cursor.column - window.columns);
  const width = Math.min(screen.columns, window.columns);
  const rows = drawRows(screen, left, width, window.colour).slice(top, top + window.rows);
  const cursorRow = screen.cursor.row - top;
  const statusRow = window.rows > screen.rows ? screen.rows + 1 : borrowRow(screen, status, top, rows.length);
  if (statusRow) rows[statusRow - 1] = drawStatus(status, width);
  const [row, column] = status.hasCursor
    ? [statusRow, status.left.length + 1]
    : [cursorRow, screen.cursor.column - left];
  return { rows, cursor: `\x1b[${row};${column}H` };
}

/** The usual window has 24 rows, and none over for the status line. */
function borrowRow(screen: Screen, status: Status, top: number, height: number): number | undefined {
  const scrolling = !screen.format && screen.fixedRows === 0 && screen.cursor.row === screen.rows;
  const spare = (spareRow(screen) ?? 0) - top;
  if (scrolling && screen.fields[0]?.row !== 1) return 1;
  if (!scrolling && spare >= 1 && spare <= height) return spare;
  return status.urgent ? (screen.cursor.row - top === height ? 1 : height) : undefined;
}

function drawRows(screen: Screen, left: number, width: number, colour: boolean): string[] {
  const rows = Array.from({ length: screen.rows }, () => '');
  for (const field of screen.fields) {
    const text = shownText(field);
    const style = styleOf(screen, field, colour);
    const start = screen.addressOf(field);
    for (let row = field.row - 1; row < screen.rows && row * screen.columns < start + field.length; row++) {
      const edge = row * screen.columns + left;
      const from = Math.max(start, edge);
      const to = Math.min(start + field.length, edge + width);
      if (from < to) rows[row] += `\x1b[${from - edge + 1}G\x1b[${style}m${text.slice(from - start, to - start)}`;
    }
  }
  return rows;
}

function styleOf(screen: Screen, field: Field, colour: boolean): string {
  const { intensity, blink, reverse, background } = field.look;
  const name = colourOf(field);
  const codes = [
    0,
    intensity === 'bright' && 1,
    intensity === 'dim' && 2,
    isUnderlined(screen, field) && 4,
    blink && 5,
    reverse && 7,
    // White is left to the window's own foreground, so that it can be read on a light background too.
    colour && (name !== 'white' || background) && (name === 'blue' ? 94 : 30 + COLOURS.indexOf(name)),
    colour && background && 40 + COLOURS.indexOf(background),
  ];
  return codes.filter((code) => typeof code === 'number').join(';');
}

function drawStatus({ left, right, urgent }: Status, width: number): string {
  const text = left.length + right.length < width ? left + right.padStart(width - left.length) : left.padEnd(width);
  return `\x1b[0;7${urgent ? ';1' : ''}m${text.slice(0, width).replace(/\p{Cc}/gu, ' ')}`;
}
