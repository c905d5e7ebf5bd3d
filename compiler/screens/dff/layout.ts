// Places the fields and printer orders of one format, and makes the copies that @@@DP asks for.
import type { CodePage } from '../../../runtime/cobol/code-page.ts';
import { isAttention, PRINTER_ORDER, returnedFields } from '../../../runtime/screen/dff.ts';
import type { DffField, DffFormat } from '../../../runtime/screen/dff.ts';
import * as problems from '../../diagnostics/dff.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import type { Diagnostics } from '../../diagnostics/diagnostics.ts';
import type { Card } from './cards.ts';
import { CURSOR_COLUMNS, hasSeveralPages } from './control-cards.ts';
import { FIELD_CARD, LINE, NAME, readField, readPosition } from './field-cards.ts';

/** Chapter 8, "Number of Fields". */
const MOST_FIELDS = 256;
const MOST_RETURNED = 200;
/** The original's buffer held fewer, even of empty pages. */
const MOST_PAGES = 2000;

const ORDERS: Readonly<Record<string, number>> = {
  '@@@NL': PRINTER_ORDER.newLine,
  '@@@EM': PRINTER_ORDER.endOfMessage,
  '@@@FF': PRINTER_ORDER.formsFeed,
};

type Order = DffFormat['orders'][number] & { name: string };
type Entry = DffField | Order;

/** The cells that an entry takes, with its attribute; `start` is that of its data. */
interface Extent {
  name: string;
  first: number;
  start: number;
  end: number;
}

export class Layout {
  private readonly names = new Set<string>();
  /** What was written on the last line that had cards of its own. */
  private master: Entry[] = [];
  private top: Extent | undefined;
  private previous: Extent | undefined;

  constructor(
    private readonly format: DffFormat,
    private readonly control: Card,
    private readonly page: CodePage,
    private readonly diagnostics: Diagnostics,
  ) {}

  add(card: Card): void {
    const { format } = this;
    const name = card.entry(NAME);
    if (name === '@@@DP') return this.duplicate(card);
    if (name === '@@@FF' && format.device === 'printer') return this.turnPage(card);
    const entry: Entry =
      Object.hasOwn(ORDERS, name) && format.device === 'display'
        ? { name, ...readPosition(card, format), byte: ORDERS[name] }
        : readField(card, format, this.page, this.diagnostics);
    const pageBefore = format.lastPage;
    this.place(entry, card);
    if (this.master.at(-1)?.row !== entry.row || pageBefore !== format.lastPage) this.master = [];
    this.master.push(entry);
  }

  /** What can be judged only of the whole format. */
  finish(): void {
    const { format, control, names } = this;
    const { cursorField, fields } = format;
    if (cursorField && !fields.some(({ name }) => name === cursorField)) {
      reject(problems.unknownCursorField(cursorField, names), control.at(CURSOR_COLUMNS));
    }
    if (returnedFields(format).length > MOST_RETURNED) {
      reject(problems.tooManyFields(MOST_RETURNED, 'fields that return input'), control.at());
    }
    const typed = fields.find((field) => field.class === 'input' || field.class === 'both');
    if (typed && fields.some(isAttention)) reject(problems.attentionWithTyping(typed.name), control.at());
  }

  private duplicate(card: Card): void {
    const { device, rows, columns } = this.format;
    const { position, length } = FIELD_CARD[device];
    const firstRow = card.number(LINE, 'The line', [1, rows]);
    const from = card.number(position, 'The position', [1, columns], 1);
    const byLines = card.entry([length[0]]) === '@';
    const lines = byLines ? card.number([length[0] + 1, length[1]], 'The count', [1, rows - firstRow + 1], 1) : 1;
    const count = byLines ? Infinity : card.number(length, 'The count', [1, 999], Infinity);
    const entries = this.master.filter(({ column }) => column >= from).slice(0, count);
    if (entries.length === 0) reject(problems.nothingToDuplicate(), card.at(NAME));
    for (let row = firstRow; row < firstRow + lines; row++) {
      for (const entry of entries) {
        this.place({ ...entry, row, name: 'byte' in entry ? entry.name : this.copyName(row, entry.column) }, card);
      }
    }
  }

  private copyName(row: number, column: number): string {
    const [prefix, digits] = this.format.device === 'printer' ? ['D', 3] : ['DP', 2];
    return prefix + String(row).padStart(2, '0') + String(column).padStart(digits, '0');
  }

  private turnPage(card: Card): void {
    if (!hasSeveralPages(this.control)) reject(problems.onePage(), card.at(NAME));
    if (++this.format.lastPage >= MOST_PAGES) reject(problems.tooManyFields(MOST_PAGES, 'pages'), card.at());
    this.previous = undefined;
  }

  private place(entry: Entry, card: Card): void {
    const { format, names } = this;
    this.occupy(entry, card);
    if ('byte' in entry) return void format.orders.push({ row: entry.row, column: entry.column, byte: entry.byte });
    if (entry.source !== 'F') {
      if (names.has(entry.name)) reject(problems.repeatedField(entry.name), card.at(NAME));
      if (names.size === MOST_FIELDS) reject(problems.tooManyFields(MOST_FIELDS, 'fields besides F ones'), card.at());
      names.add(entry.name);
    }
    format.fields.push({ ...entry, page: format.lastPage });
  }

  private occupy(entry: Entry, card: Card): void {
    const { rows, columns, device } = this.format;
    const extent = this.extentOf(entry);
    const { name, first, start, end } = extent;
    const at = card.at(LINE);
    const keepsToLine = device === 'printer' || ('class' in entry && entry.class === 'pen');
    if (keepsToLine && (first < (entry.row - 1) * columns || end > entry.row * columns)) {
      reject(problems.offScreen(name, `a line of ${columns} positions`), at);
    }
    if (end > rows * columns) reject(problems.offScreen(name, `${rows} lines of ${columns} positions`), at);
    if (this.previous && start < this.previous.start) {
      if (!hasSeveralPages(this.control)) reject(problems.outOfOrder(name, this.previous.name), at);
      this.turnPage(card);
    }
    // The attribute of a field at the very top lies in the last cell.
    const wrapped = this.top && end > this.top.first + rows * columns ? this.top : undefined;
    const other = this.previous && first < this.previous.end ? this.previous : wrapped;
    if (other) reject(problems.overlap(name, other.name, device === 'display'), at);
    if (device === 'display') this.top ??= extent;
    this.previous = extent;
  }

  private extentOf(entry: Entry): Extent {
    const { columns, device } = this.format;
    const start = (entry.row - 1) * columns + entry.column - 1;
    const name = entry.name || `the text at line ${entry.row}, position ${entry.column}`;
    if ('byte' in entry) return { name, first: start, start, end: start + 1 };
    const before = device === 'printer' ? 0 : entry.class === 'pen' ? 2 : 1;
    return { name, first: start - before, start, end: start + entry.length };
  }
}
