// What a 3270 printer makes of its buffer. 3270 Information Display System Component Description, "Printer Operations".
import type { CodePage } from '../../../cobol/code-page.ts';
import { characterOf, extentsOf, NULL_CELL } from '../../../screen/3270/buffer.ts';
import type { Cell } from '../../../screen/3270/buffer.ts';
import { ATTRIBUTE } from '../../../screen/3270/codes.ts';
import { PRINTER_ORDER } from '../../../screen/dff.ts';

/** By two bits of the write control character. With neither set, orders in the buffer end the lines. */
const LINE_LENGTHS = [undefined, 40, 64, 80];
const PLATEN = 132;

export function printedText(buffer: readonly Cell[], control: number, page: CodePage): string {
  const cells = [...buffer];
  for (const { attribute, addresses } of extentsOf(buffer)) {
    if ((attribute & ATTRIBUTE.hidden) === ATTRIBUTE.hidden)
      for (const address of addresses) cells[address] = NULL_CELL;
  }
  const length = LINE_LENGTHS[(control >> 4) & 3];
  const lines = length ? fixedLines(cells, length, page) : orderedLines(cells, page);
  return lines.map((line) => (line === '\f' ? line : `${line.replace(/ +$/, '')}\n`)).join('');
}

/** A line of nothing but nulls and attributes is left out. */
function fixedLines(cells: readonly Cell[], length: number, page: CodePage): string[] {
  const lines = [];
  for (let start = 0; start < cells.length; start += length) {
    const line = cells.slice(start, start + length);
    if (line[0].byte === PRINTER_ORDER.formsFeed) lines.push('\f');
    if (line.some(({ byte }) => byte !== 0)) lines.push(line.map((cell) => characterOf(cell, page)).join(''));
  }
  return lines;
}

function orderedLines(cells: readonly Cell[], page: CodePage): string[] {
  const end = cells.findIndex(({ byte }) => byte === PRINTER_ORDER.endOfMessage);
  const lines = [];
  let line = '';
  for (const cell of cells.slice(0, end < 0 ? cells.findLastIndex(({ byte }) => byte !== 0) + 1 : end)) {
    const endsLine = cell.byte === PRINTER_ORDER.newLine || cell.byte === PRINTER_ORDER.carriageReturn;
    if (cell.byte === PRINTER_ORDER.formsFeed && line.trim() === '') {
      lines.push('\f');
      line = ' ';
    } else if (endsLine || (line += characterOf(cell, page)).length === PLATEN) {
      lines.push(line);
      line = '';
    }
  }
  return line.trim() === '' ? lines : [...lines, line];
}
