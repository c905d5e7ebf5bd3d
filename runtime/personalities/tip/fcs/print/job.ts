import type { Waiting } from '../../../../cobol/waiting.ts';
import type { ControlBlock } from '../../../../monitor/control-block.ts';
import { Status } from '../../status.ts';
import type { SequentialFile } from '../data/sequential.ts';
import { isStorageFailure } from '../failure.ts';
import type { Owner } from '../open-file.ts';
import { timestamp } from '../timestamp.ts';
import { bannerRows } from './banner.ts';
import type { Carriage } from './carriage.ts';
import type { Device } from './devices.ts';
import type { PBUFR } from './info.ts';
import { parseLine } from './print-line.ts';
import type { PrintLine } from './print-line.ts';

/** BU-ICAM-STATUS. */
const DISK_ERROR = 'F';

/** TIPPRINT from FCS-OPEN to FCS-CLOSE. */
export interface PrintJob {
  /** Takes a line with its header. */
  put(line: Uint8Array): Waiting<Status>;
  flush(): Waiting<Status>;
  /** What FCS-CLOSE does before `leave`. */
  close(): Waiting<Status>;
  leave(): void;
}

export interface JobOptions {
  device: Device;
  carriage: Carriage;
  buffer: ControlBlock<keyof typeof PBUFR>;
  upperCase: boolean;
  topOfForm: boolean;
  /** A full page brings a new one, and no PIB-OVERFLOW. */
  skipsOnOverflow: boolean;
  /** The name of the printer's terminal, and of the one to tell if it fails; nobody, if the latter is absent. */
  terminals: { printer: string; errors?: string };
  /** Gives up whatever the destination claimed. */
  release(): void;
}

export class TextJob implements PrintJob {
  private broken = false;
  private closed = false;

  constructor(
    private readonly owner: Owner,
    private readonly options: JobOptions,
  ) {
    if (options.topOfForm) options.carriage.newPage();
  }

  printTitlePage(subject: string): void {
    const { user } = this.owner;
    const { date, time } = timestamp(user.task.kernel.clock.now());
    const rows = [...bannerRows(user.userId), subject, `${user.transactionName} ${user.terminalName} ${date} ${time}`];
    this.print({ before: 0, rows, after: { channel: 0 } });
  }

  *put(bytes: Uint8Array): Waiting<Status> {
    const { device } = this.options;
    const line = parseLine(bytes, this.owner.control.page);
    if (this.broken) return Status.BREAK;
    if (!line) return Status.NOT_FOUND;
    if (device.isFull && this.owner.holdsSequentialFile) return Status.LOCKED;
    if (device.isFull) this.broken = !(yield* device.drain());
    let overflowed = false;
    if (this.broken || !this.attempt(() => (overflowed = this.print(line)))) return Status.BREAK;
    if (device.isFull && this.owner.holdsSequentialFile) return Status.FULL;
    return overflowed ? Status.OVERFLOW : Status.GOOD;
  }

  flush(): Waiting<Status> {
    return this.deliver(() => {
      this.finishRow();
      this.options.device.flush();
    });
  }

  close(): Waiting<Status> {
    return this.deliver(() => this.finish());
  }

  /** A report that was never closed is kept as far as it got. */
  leave(): void {
    this.options.release();
    if (this.closed) return;
    this.attempt(() => this.finishRow());
    this.owner.user.task.output(() => this.options.device.close());
  }

  private print(line: PrintLine): boolean {
    const { carriage, device, upperCase, skipsOnOverflow } = this.options;
    const shown = upperCase && !line.raw ? { ...line, rows: line.rows.map(raised) } : line;
    const overflowed = carriage.print(shown);
    if (overflowed && skipsOnOverflow) carriage.newPage();
    device.write(carriage.take(), shown);
    return overflowed && !skipsOnOverflow;
  }

  private finishRow(): void {
    const { carriage, device } = this.options;
    carriage.endRow();
    device.write(carriage.take());
  }

  private finish(): void {
    this.closed = true;
    if (this.options.topOfForm) this.options.carriage.newPage();
    try {
      this.finishRow();
    } finally {
      this.options.device.close();
    }
  }

  /** Nothing is printed before what it tells of is durable. */
  private *deliver(delivery: () => void): Waiting<Status> {
    yield* this.owner.user.task.giveWay();
    return this.attempt(delivery) && !this.broken ? Status.GOOD : Status.BREAK;
  }

  private attempt(work: () => void): boolean {
    try {
      work();
      return true;
    } catch (error) {
      if (!isStorageFailure(error)) throw error;
      const { buffer, terminals } = this.options;
      this.broken = true;
      buffer.setText('BU-ICAM-STATUS', DISK_ERROR);
      this.owner.control.reportFailure(this.owner.user, 'TIPPRINT', error);
      if (terminals.errors) {
        this.owner.user.notify(terminals.errors, `PRINT ERROR AT ${terminals.printer}, ERROR = 'Disk Error'`);
      }
      return false;
    }
  }
}

/** Each line, with its header, becomes a record of a sequential file. */
export class RecordJob implements PrintJob {
  constructor(
    private readonly file: SequentialFile,
    private readonly blankRecord: Uint8Array,
  ) {}

  put(line: Uint8Array): Waiting<Status> {
    const record = Buffer.from(this.blankRecord);
    record.set(line.subarray(0, record.length));
    return this.file.append(record);
  }

  flush(): Waiting<Status> {
    return this.file.flush();
  }

  close(): Waiting<Status> {
    return this.file.flush();
  }

  leave(): void {
    this.file.leave();
  }
}

/** A letter whose capital is two letters stays, so that columns do. */
function raised(row: string): string {
  const upper = row.toUpperCase();
  return upper.length === row.length ? upper : row.replace(/[^ß]+/g, (run) => run.toUpperCase());
}
