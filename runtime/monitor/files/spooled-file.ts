import { Connector } from '../../cobol/files/connector.ts';
import type { Advancing, CloseOption, FileDescription, FileStatus } from '../../cobol/files/file.ts';
import type { OpenMode, WaitingFile } from '../../cobol/files/file.ts';
import { ddName } from '../../cobol/files/location.ts';
import { Printer } from '../../cobol/files/printer.ts';
import { FileTrouble, Status } from '../../cobol/files/status.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import type { Spool } from '../spool.ts';
import type { Task } from '../task.ts';

/** A report is held in memory until it is closed. This is some ten thousand full pages. */
const MAX_REPORT_CHARACTERS = 80_000_000;

export class SpooledFile extends Connector implements WaitingFile {
  private printer: Printer | undefined;
  private text = '';

  constructor(
    description: FileDescription,
    private readonly spool: Spool,
    private readonly task: Task,
  ) {
    super(description);
  }

  *open(mode: OpenMode, option?: 'no-rewind' | 'reversed'): Waiting<FileStatus> {
    const { description } = this;
    const begin = (): void => {
      if (mode !== 'output' && mode !== 'extend') throw new FileTrouble(Status.modeRefused, 'a printer cannot be read');
      const paper = {
        print: (record: Uint8Array, length: number) => this.add(description.page.decode(record, 0, length)),
        feed: (control: string, count: number) => this.add(control.repeat(count)),
      };
      // A program that never says ADVANCING is punching cards or listing them: no empty line comes before the first.
      const lines = description.printed ? description : { ...description, organization: 'line-sequential' as const };
      this.printer = new Printer(lines, paper, true);
    };
    return this.beforeOpen(mode) || this.opened(this.print(begin), option);
  }

  *write(length: number, advancing?: Advancing): Waiting<FileStatus> {
    if (this.text.length > MAX_REPORT_CHARACTERS) {
      return this.note(new FileTrouble(Status.full, `a report may have ${MAX_REPORT_CHARACTERS} characters`));
    }
    return this.beforeWrite(length) || this.print(() => this.printer?.write(length, advancing));
  }

  *close(option?: CloseOption): Waiting<FileStatus> {
    return this.beforeClose(option) || this.closed(this.publish(), option);
  }

  abandon(): void {
    if (this.isOpen) this.closed(this.publish());
  }

  *readNext(): Waiting<FileStatus> {
    return Status.notOpenToRead;
  }

  *rewrite(): Waiting<FileStatus> {
    return Status.notOpenToUpdate;
  }

  readonly readPrevious = this.readNext;
  readonly readKey = this.readNext;
  readonly start = this.readNext;
  readonly delete = this.rewrite;

  private add(text: string): void {
    this.text += text;
  }

  private print(action: () => void): FileStatus {
    const status = this.statusOf(action);
    if (status) return status;
    ({ linageCounter: this.linageCounter, endOfPage: this.endOfPage } = this.printer as Printer);
    return Status.ok;
  }

  private publish(): FileStatus {
    this.printer?.finish();
    const assigned = ddName(this.description.assignment());
    // A name such as UR-1403-3-68 says only what the device is.
    const file = { name: /^[A-Z]\w{2}/i.test(assigned) ? assigned : this.description.name, text: this.text };
    if (file.text !== '') this.task.output(() => this.spool.publish(file));
    this.text = '';
    return Status.ok;
  }
}
