// A transmission as text: for a printing terminal, or for the Message Area.
import { LAST_COLUMN } from '../manifest.ts';
import { Sheet } from './sheet.ts';
import { NEW_LINE, piecesOf, PROTECT, SEPARATOR } from './transmission.ts';
import type { Item, Transmission } from './transmission.ts';

/** The rows that it writes, from the top, or its low level text as that comes. */
export function linesOf({ items, lowLevel, notice, broadcast }: Transmission): string[] {
  const written = lowLevel ? items.flatMap(asItComes) : rowsOf(items).filter((row) => row !== undefined);
  return [...written, ...[notice, broadcast].flatMap((line) => line || [])].map((line) => line.trimEnd());
}

/**
 * Low level text that draws the items from the top of a screen of that size. `forScreen` adds the attributes of input
 * fields, each in place of the blank beside it.
 */
export function lowLevelText(
  items: readonly Item[],
  forScreen: boolean,
  columns = LAST_COLUMN,
  lines = Infinity,
): string {
  const rows = rowsOf(items).slice(0, lines);
  const inputs = forScreen ? items.filter(({ field, line }) => field && line <= lines) : [];
  const last = Math.max(rows.findLastIndex((row) => row !== undefined) + 1, ...inputs.map(({ line }) => line));
  return Array.from({ length: last }, (_, index) => {
    const fields = inputs.filter(({ line, column }) => line === index + 1 && column <= columns);
    return withAttributes((rows[index] ?? '').slice(0, columns).trimEnd(), fields, columns);
  }).join(NEW_LINE);
}

function withAttributes(row: string, fields: readonly Item[], columns: number): string {
  const cells = row.split('');
  for (const { column, field } of fields.toSorted((a, b) => a.column - b.column)) {
    const start = Math.max(0, column - 2);
    cells[start] = SEPARATOR;
    cells[Math.min(start + 1 + (field?.length ?? 0), columns - 1)] = PROTECT;
  }
  return Array.from(cells, (cell) => cell ?? ' ').join('');
}

function asItComes(item: Item): string[] {
  const pieces = piecesOf(item).map((piece, index) => (index % 2 === 0 ? piece : piece === NEW_LINE ? '\n' : ''));
  return pieces.join('').split('\n');
}

/** Nothing for a row that no text reaches. */
function rowsOf(items: readonly Item[]): (string | undefined)[] {
  const sheet = new Sheet(LAST_COLUMN);
  for (const item of items) sheet.draw(item);
  return Array.from({ length: Math.ceil(sheet.characters.length / LAST_COLUMN) }, (_, row) => {
    const cells = sheet.characters.slice(row * LAST_COLUMN, (row + 1) * LAST_COLUMN);
    return cells.some((cell) => cell !== undefined) ? Array.from(cells, (cell) => cell ?? ' ').join('') : undefined;
  });
}
