import type { ReportDescription, Steps } from './description.ts';

const BLANK = new Uint8Array(0);

/** Turns lines and their numbers into records. A page is filled out with blank lines, so all have the same length. */
export class Carriage {
  /** The line of the page that the next record would print on. */
  private line = 1;

  constructor(private readonly report: ReportDescription) {}

  *print(line: number, text: Uint8Array): Steps {
    yield* this.moveTo(line);
    this.fillRecord(text);
    if (!this.report.overprints) this.line++;
    yield this.report.overprints ? 'overprint' : 'write';
  }

  *endPage(lastLine: number): Steps {
    yield* this.moveTo(lastLine + 1);
    this.line = 1;
  }

  private *moveTo(line: number): Steps {
    for (; this.line < line; this.line++) {
      this.fillRecord(BLANK);
      yield 'write';
    }
  }

  private fillRecord(text: Uint8Array): void {
    const { code = '', codePage } = this.report;
    const record = this.report.record();
    codePage.write(code, record, 0, record.length);
    record.set(text, code.length);
  }
}
