// WRITE on a text file: ADVANCING, LINAGE and END-OF-PAGE, whatever the text is written on.
import type { Advancing, FileDescription, Linage } from './file.ts';
import { FileTrouble, Status } from './status.ts';

export interface Paper {
  print(record: Uint8Array, length: number): void;
  feed(control: '\n' | '\f' | '\r', count: number): void;
}

/** More lines than this in one WRITE or one page come from a damaged data item, and would fill the disk. */
const MAX_LINES = 32_767;

const BEFORE_ONE: Advancing = { when: 'before', by: 1 };
const AFTER_ONE: Advancing = { when: 'after', by: 1 };

export class Printer {
  linageCounter = 1;
  endOfPage = false;
  private linage: Linage | undefined;
  /** The top margin waits for the first thing on its page, so that a report does not end in an empty one. */
  private marginOwed = 0;
  private lineUsed = false;

  constructor(
    private readonly description: FileDescription,
    private readonly paper: Paper,
    private readonly trims: boolean,
  ) {
    if (description.linage) this.beginPage();
  }

  write(length: number, advancing: Advancing = this.usualAdvancing()): void {
    const { record, page } = this.description;
    if (this.trims) while (length > 0 && record[length - 1] === page.space) length--;
    this.endOfPage = false;
    if (advancing.when === 'after') this.advance(advancing.by);
    if (this.lineUsed) this.paper.feed('\r', 1);
    this.feedLines(0);
    this.paper.print(record, length);
    this.lineUsed = true;
    if (advancing.when === 'before') this.advance(advancing.by);
  }

  finish(): void {
    if (this.lineUsed) this.feedLines(1);
  }

  /** The standard's is AFTER 1. A line sequential file is just lines, with no empty one before the first. */
  private usualAdvancing(): Advancing {
    const isLines = this.description.organization === 'line-sequential' && !this.linage;
    return isLines && !this.lineUsed ? BEFORE_ONE : AFTER_ONE;
  }

  /** With no carriage tape to read, channel 1 is the top of the page and any other is the next line. */
  private advance(by: Advancing['by']): void {
    const lines = typeof by === 'number' ? Math.max(by, 0) : by === 'page' || by.channel === 1 ? undefined : 1;
    if (lines !== undefined && lines > MAX_LINES) {
      throw new FileTrouble(Status.permanentError, `one WRITE may advance ${MAX_LINES} lines, not ${lines}`);
    }
    if (this.linage) this.advanceInBody(this.linage, lines);
    else if (lines !== undefined) this.feedLines(lines);
    else {
      this.paper.feed('\f', 1);
      this.lineUsed = false;
    }
  }

  private advanceInBody({ lines: bodyLines, footing, bottom }: Linage, lines: number | undefined): void {
    if (lines !== undefined && this.linageCounter + lines <= bodyLines) {
      this.feedLines(lines);
      this.linageCounter += lines;
      this.endOfPage = footing !== undefined && this.linageCounter >= footing;
      return;
    }
    this.feedLines(bodyLines - this.linageCounter + 1 + bottom);
    this.beginPage();
    this.endOfPage = lines !== undefined;
  }

  /** The LINAGE items are read again for each page. */
  private beginPage(): void {
    const linage = (this.linage = this.description.linage?.() as Linage);
    const { lines, footing = lines, top, bottom } = linage;
    if (footing < 1 || footing > lines || top < 0 || bottom < 0 || top + lines + bottom > MAX_LINES) {
      throw new FileTrouble(
        Status.badLinage,
        `LINAGE ${lines} FOOTING ${footing} TOP ${top} BOTTOM ${bottom} is no page`,
      );
    }
    this.linageCounter = 1;
    this.marginOwed = top;
  }

  private feedLines(count: number): void {
    this.paper.feed('\n', this.marginOwed + count);
    this.marginOwed = 0;
    if (count > 0) this.lineUsed = false;
  }
}
