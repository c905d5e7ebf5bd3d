import { HOME_CHANNEL } from './print-line.ts';
import type { Motion, PrintLine } from './print-line.ts';

export interface CarriageOptions {
  pageLength: number;
  /** The line of each channel, from channel 1. */
  channels?: readonly number[];
  /** The device cannot strike a row twice, so lines printed with no spacing are merged (3.19.1.3). */
  merges: boolean;
}

/** Turns print lines into text, and counts the lines on the page. */
export class Carriage {
  /** What has been printed and not yet taken. */
  private text = '';
  /** What is on the row under the print head, if anything has been printed there. */
  private row: string | undefined;
  private rowsAbove = 0;
  private atTopOfForm = false;
  private isBlankPage = true;

  constructor(private readonly options: CarriageOptions) {}

  /** How much `take` would give. */
  get length(): number {
    return this.text.length + (this.row?.length ?? 0);
  }

  /** True if this line has filled the page, whereupon the count starts again. */
  print({ before, rows, after }: PrintLine): boolean {
    // Paper that is at the top of a page already stands on its first line.
    this.move(this.isBlankPage && typeof before === 'number' ? Math.max(0, before - 1) : before);
    rows.forEach((row, i) => {
      if (i > 0) this.move(1);
      this.strike(row);
    });
    this.move(after);
    const used = this.rowsAbove + (this.row === undefined ? 0 : 1);
    if (used < this.options.pageLength || (before === 0 && after === 0)) return false;
    this.rowsAbove -= used;
    return true;
  }

  newPage(): void {
    this.endRow();
    if (!this.atTopOfForm) this.text += '\f';
    this.atTopOfForm = this.isBlankPage = true;
    this.rowsAbove = 0;
  }

  /** Moves off a row that has print on it. */
  endRow(): void {
    if (this.row !== undefined) this.move(1);
  }

  /** The finished rows. */
  take(): string {
    const { text } = this;
    this.text = '';
    return text;
  }

  private strike(text: string): void {
    const { row } = this;
    if (!row || !text) this.row = row || text;
    else this.row = this.options.merges ? merged(row, text) : `${row}\r${text}`;
    this.atTopOfForm = this.isBlankPage = false;
  }

  private move(motion: Motion): void {
    if (typeof motion !== 'number') return this.skipTo(motion.channel);
    if (motion === 0) return;
    this.text += (this.row ?? '') + '\n'.repeat(motion);
    this.row = undefined;
    this.rowsAbove += motion;
    this.atTopOfForm = this.isBlankPage = false;
  }

  private skipTo(channel: number): void {
    const line = channel === HOME_CHANNEL ? 0 : (this.options.channels?.[channel - 1] ?? 0);
    if (line < 1 || line > this.options.pageLength) return this.newPage();
    this.endRow();
    if (line <= this.rowsAbove) this.newPage();
    this.move(line - 1 - this.rowsAbove);
  }
}

/** A printable character wins over an underscore, and that over a space; of equals, the later. */
function merged(earlier: string, later: string): string {
  const rank = (character = ' '): number => (character === ' ' ? 0 : character === '_' ? 1 : 2);
  return Array.from({ length: Math.max(earlier.length, later.length) }, (_, i) =>
    rank(later[i]) >= rank(earlier[i]) ? (later[i] ?? ' ') : earlier[i],
  ).join('');
}
