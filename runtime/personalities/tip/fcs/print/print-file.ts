// A print or punch file under TIPFCS (3.15, "TIPFCS for Sequential Files").
import type { Waiting } from '../../../../cobol/waiting.ts';
import type { Arguments } from '../../../../monitor/arguments.ts';
import { Status } from '../../status.ts';
import type { SpooledFile } from '../data/data-file.ts';
import { RECORD } from '../function-codes.ts';
import type { OpenFile, Owner } from '../open-file.ts';
import { Carriage } from './carriage.ts';
import { Spooler } from './devices.ts';
import { lineBytesIn, parseLine } from './print-line.ts';
import type { PrintLine } from './print-line.ts';

const CARD_LENGTH = 80;

export class PrintFile implements OpenFile {
  private readonly carriage: Carriage;
  private readonly spooler: Spooler;

  constructor(
    private readonly owner: Owner,
    private readonly file: SpooledFile,
  ) {
    const pageLength = file.form === 'cards' ? Infinity : owner.control.settings.print.linesPerPage;
    this.carriage = new Carriage({ pageLength, merges: false });
    this.spooler = new Spooler(owner, file.name);
    file.users++;
  }

  get physicalName(): string {
    return this.file.name;
  }

  *put(args: Arguments): Waiting<Status> {
    const line = this.file.form === 'cards' ? cardIn(args) : parseLine(lineBytesIn(args), args.page);
    if (!line) return Status.WRONG_MODE;
    if (!this.spooler.hasRoom) return Status.EOF;
    const overflowed = this.carriage.print(line);
    if (overflowed && this.file.form === 'skip') this.carriage.newPage();
    this.spooler.write(this.carriage.take());
    return overflowed && this.file.form === 'report' ? Status.OVERFLOW : Status.GOOD;
  }

  *flush(): Waiting<Status> {
    return Status.GOOD;
  }

  *close(): Waiting<Status> {
    yield* this.owner.user.task.giveWay();
    this.publish();
    return Status.GOOD;
  }

  /** A report that was never closed is kept as far as it got. */
  leave(): void {
    this.file.users--;
    this.owner.user.task.output(() => this.publish());
  }

  private publish(): void {
    this.carriage.endRow();
    this.spooler.write(this.carriage.take());
    this.spooler.close();
  }
}

function cardIn(args: Arguments): PrintLine {
  return {
    before: 0,
    rows: [
      args
        .text(RECORD, CARD_LENGTH)
        .replace(/\p{Cc}/gu, ' ')
        .trimEnd(),
    ],
    after: 1,
  };
}
