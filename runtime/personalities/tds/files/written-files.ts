// Files that a TPR can only write to, and whose records appear once it has committed.
import type { Advancing, FileDescription, FileStatus, WaitingFile } from '../../../cobol/files/file.ts';
import { Status } from '../../../cobol/files/status.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import { Abort } from '../aborts.ts';
import { advanced } from '../lines/text.ts';
import type { Tpr } from '../tpr.ts';

/** A report is held in memory until its commitment. This is some thousand full pages. */
const MAX_REPORT_CHARACTERS = 8_000_000;

abstract class WrittenFile implements WaitingFile {
  readonly mode = 'output';
  readonly length = 0;
  readonly linageCounter = 1;
  readonly endOfPage = false;
  readonly readPrevious = this.readNext;
  readonly readKey = this.readNext;
  readonly start = this.readNext;
  readonly rewrite = this.readNext;
  readonly delete = this.readNext;
  readonly close = this.open;
  readonly unanswered = this.fail;

  constructor(
    protected readonly tpr: Tpr,
    readonly description: FileDescription,
  ) {}

  abstract write(length: number, advancing?: Advancing): Waiting<FileStatus>;

  /** It is always open, so a program may say OPEN and CLOSE or not. */
  *open(): Waiting<FileStatus> {
    return Status.ok;
  }

  *readNext(): Waiting<FileStatus> {
    throw new Abort('FUNCNAV', `${this.description.name} can only be written`);
  }

  abandon(): void {}

  fail(status: FileStatus): never {
    const { name } = this.description;
    if (status === Status.full) throw new Abort('PROCEXP', `A report may have ${MAX_REPORT_CHARACTERS} characters`);
    throw new Abort('NOTOPEN', `${name} is written before this commitment unit has called H_TW_USTARTE`);
  }
}

/** 2.4.11 Report Handling Using GTWriter: WRITE adds to the report that was started last. */
export class ReportFile extends WrittenFile {
  *write(length: number, advancing?: Advancing): Waiting<FileStatus> {
    const { page, record, name } = this.description;
    const report = this.tpr.unit.reports.at(-1);
    if (!report) return Status.notOpenToWrite;
    if (report.text.length > MAX_REPORT_CHARACTERS) return Status.full;
    const line = page.decode(record, 0, length).trimEnd();
    // The text always ends a line, which is the first line that AFTER advances by.
    const printed = advanced(line, advancing).replace(/^\n/, '');
    report.name = name;
    report.text += printed.endsWith('\n') && advancing?.when === 'before' ? printed : `${printed}\n`;
    return Status.ok;
  }
}

/** 4.18 The WRITE in User Journal verb. */
export class JournalFile extends WrittenFile {
  *write(length: number): Waiting<FileStatus> {
    const { system, task } = this.tpr;
    if (system.settings.userJournal) yield* system.reports.journal(task, this.description.record.subarray(0, length));
    return Status.ok;
  }
}
