// From messages to the lines that a terminal prints. The rules for ADVANCING are the standard's, under SEND.
import type { CodePage } from '../../../cobol/code-page.ts';
import type { Advancing } from '../../../cobol/files/file.ts';
import type { Break, Content } from '../message.ts';

/** `again` is a line that takes the place of the last one shown. */
export type Step = { line: string; again?: boolean } | 'page';

const NEW_LINE: Advancing = { when: 'after', by: 1 };
/** A count comes from a program's data, and may be anything. */
const MOST_LINES_ADVANCED = 999;

export class Carriage {
  /** The line that the carriage is still on, if something is printed there. */
  private line: string | undefined;
  /** The last text was sent BEFORE ADVANCING 0. */
  private stays = false;
  /** A screen is not cleared until there is something more to show. */
  private pageDue = false;
  private steps: Step[] = [];

  constructor(private readonly page: CodePage) {}

  print({ text, breaks = [], delimiter }: Content): Step[] {
    const pieces: Break[] = (breaks.at(-1)?.at ?? 0) < text.length ? [...breaks, { at: text.length }] : breaks;
    this.steps = [];
    pieces.forEach((piece, index) => {
      const characters = this.page.decode(text.subarray(pieces[index - 1]?.at ?? 0, piece.at));
      const separated =
        delimiter === undefined ? characters : characters.replaceAll(this.page.characters[delimiter], '\n');
      const lines = separated.replace(/(\r\n|[\n\x85])$/, '').split(/\r\n|[\n\x85]/);
      this.printPiece(lines, piece, index === 0);
    });
    return this.steps;
  }

  /** The operator has typed, or has been told something, below the last line. */
  leaveLine(): void {
    this.line = undefined;
  }

  private printPiece([first, ...others]: string[], piece: Break, beginsMessage: boolean): void {
    const { when, by } = piece.advancing ?? NEW_LINE;
    const count = typeof by === 'number' ? Math.min(Math.max(0, by), MOST_LINES_ADVANCED) : 1;
    const newPage = by === 'page' || (typeof by === 'object' && by.channel === 1);
    const under = count === 0 || (when === 'before' && this.stays) ? this.line : undefined;
    if (when === 'after') {
      this.pageDue ||= newPage;
      // A terminal waits at the start of a line, so a message's first line feed is implied.
      if (!newPage) this.skip(this.line === undefined && !beginsMessage ? count : count - 1);
    }
    if (under === undefined) this.put(first);
    else this.overprint(piece.replacingLine ? '' : under, first);
    for (const line of others) this.put(line);
    this.stays = when === 'before' && count === 0;
    if (when === 'before' && count > 0) {
      this.skip(count - 1);
      this.pageDue ||= newPage;
      this.line = undefined;
    }
  }

  private skip(lines: number): void {
    for (let skipped = 0; skipped < lines; skipped++) this.put('');
  }

  private put(line: string): void {
    if (this.pageDue) this.steps.push('page');
    this.pageDue = false;
    this.line = printable(line);
    this.steps.push({ line: this.line });
  }

  private overprint(under: string, text: string): void {
    const over = [...printable(text).padEnd(under.length)];
    this.line = printable(over.map((character, column) => (character === ' ' && under[column]) || character).join(''));
    const last = this.steps.at(-1);
    if (typeof last === 'object') last.line = this.line;
    else this.steps.push({ line: this.line, again: true });
  }
}

function printable(line: string): string {
  return line.replace(/\p{Cc}/gu, ' ').trimEnd();
}
