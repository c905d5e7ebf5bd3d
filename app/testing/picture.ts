import type { Screen } from '../../runtime/screen/screen.ts';
import { isData, titleOf } from './fields.ts';

/** The screen in a frame, for failures and snapshots. Empty cells of input fields are dots; blank rows end it. */
export function pictureOf(screen: Screen, terminal: string): string {
  const cells = screen.lines().map((line) => [...line.padEnd(screen.columns)]);
  for (const field of screen.fields.filter((each) => !each.protected && each !== screen.reply)) {
    const start = screen.addressOf(field);
    for (let address = start; address < Math.min(start + field.length, screen.rows * screen.columns); address++) {
      const { row, column } = screen.positionOf(address);
      const isEmpty = field.look.intensity === 'hidden' || address - start >= field.text.trimEnd().length;
      if (isEmpty && cells[row - 1][column - 1] === ' ') cells[row - 1][column - 1] = '·';
    }
  }
  const rows = cells.map((row) => row.join(''));
  const isUsed = (row: string): boolean => row.trim() !== '';
  // Lines scroll up from the bottom, whereas a format's rows are best seen where they are.
  const shown = rows.slice(screen.format ? 0 : Math.max(0, rows.findIndex(isUsed)), rows.findLastIndex(isUsed) + 1);
  const edge = (text: string): string => `─ ${text} `.padEnd(screen.columns, '─');
  return [
    `┌${edge(screen.format ? `${terminal}: ${screen.format}` : terminal)}┐`,
    ...shown.map((row) => `│${row}│`),
    `└${edge(`cursor ${describeCursor(screen)}`)}┘`,
  ].join('\n');
}

export function describeCursor(screen: Screen): string {
  const { row, column } = screen.cursor;
  const field = screen.fieldAt(screen.cursor);
  return `at ${row},${column}${field?.name && isData(field) ? ` in ${titleOf(field)}` : ''}`;
}
