// The card that starts a format: "Display Control Form" and "Printer Control Form" in chapter 8.
import { codePage } from '../../../runtime/cobol/code-page.ts';
import { PRINTABLE, WCC } from '../../../runtime/screen/3270/codes.ts';
import { controlBits, PRINTER_ORDER } from '../../../runtime/screen/dff.ts';
import type { DffFormat } from '../../../runtime/screen/dff.ts';
import * as problems from '../../diagnostics/dff.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import type { Card } from './cards.ts';

export const CURSOR_COLUMNS = [8, 13] as const;
const SIZES = { 1: { rows: 12, columns: 40, printWidth: 0x10 }, 2: { rows: 24, columns: 80, printWidth: 0x30 } };
const PLATENS: Readonly<Record<string, number>> = { '1': 120, '2': 126, '3': 132, ' ': 132 };
const LINES_PER_PAGE = 66;

export function displayFormat(card: Card): DffFormat {
  const name = formatName(card);
  const { rows, columns, printWidth } = SIZES[card.choice(14, 'The display size', '12') === '1' ? 1 : 2];
  const format: DffFormat = {
    ...{ name, device: 'display', rows, columns, lastPage: 0, fields: [], orders: [] },
    erases: card.choice(15, 'Clear before writing', 'YN ') !== 'N',
    control: writeControl(card, printWidth),
    decimalComma: card.choice(21, 'The decimal format', 'I ') === 'I',
    cursorField: card.entry(CURSOR_COLUMNS) || undefined,
  };
  if (card.continuations.length > 1) reject(problems.tooManyContinuations(1), card.continuations[1].at());
  format.orders = [card, ...card.continuations].flatMap((each) => printerOrders(each, format));
  const last = format.orders.at(-1);
  if (last) last.byte = PRINTER_ORDER.endOfMessage;
  return format;
}

/** The buffer size, the kind of forms feed and Katakana concern the printer's mechanism, and change no page. */
export function printerFormat(card: Card): DffFormat {
  const name = formatName(card);
  card.choice(8, 'The printer size', '12 ');
  const platen = PLATENS[card.choice(9, 'The platen length', '123 ')];
  card.choice(15, 'Multiple pages', 'X ');
  return {
    ...{ name, device: 'printer', lastPage: 0, erases: true, decimalComma: false, fields: [], orders: [] },
    columns: card.number([10, 12], 'The line length', [1, platen], platen),
    rows: card.number([13, 14], 'The lines per page', [1, 99], LINES_PER_PAGE),
    control: card.choice(20, 'Print or no print', 'PN ') === 'N' ? 0 : WCC.print,
  };
}

export function hasSeveralPages(card: Card): boolean {
  return card.type === 'H' && card.entry([15]) === 'X';
}

function formatName(card: Card): string {
  const name = card.entry([2, 7]);
  if (/^\$Z[A-Z0-9$#@]{1,4}$/.test(name)) return name;
  return card.refuse([2, 7], "The format's name", '$Z and then 1 to 4 letters or digits');
}

function writeControl(card: Card, printWidth: number): number {
  if (card.choice(17, 'The screen default', 'X ') === 'X') return WCC.unlock | WCC.resetModified;
  if (card.choice(18, 'The printer default', 'X ') === 'X') return WCC.print | printWidth;
  const byte = codePage('037').byteOf(card.entry([16]) || ' ') ?? 0;
  if (byte === 0xd0 || PRINTABLE.includes(byte)) return controlBits(byte);
  return card.refuse([16], 'The write control character', 'one such as C, which unlocks, or G, which also sounds');
}

function printerOrders(card: Card, { rows, columns }: DffFormat): DffFormat['orders'] {
  const starts = Array.from({ length: 12 }, (_, index) => 24 + index * 4);
  return starts
    .filter((start) => card.entry([start, start + 3]) !== '')
    .map((start) => ({
      row: card.number([start, start + 1], 'The line of a printer order', [1, rows]),
      column: card.number([start + 2, start + 3], 'The position of a printer order', [1, columns]),
      byte: PRINTER_ORDER.newLine,
    }));
}
