// Where printed text goes (3.19.1, "TIPPRINT Print Destinations").
import type { Waiting } from '../../../../cobol/waiting.ts';
import type { Owner } from '../open-file.ts';
import type { TransferOutput } from '../transfer/folder.ts';
import type { PrintLine } from './print-line.ts';

/** A report is held in memory until it is closed. This is some 6,000 full pages. */
const MAX_REPORT_CHARACTERS = 50_000_000;

/** A device throws an Error if it cannot deliver. */
export interface Device {
  /** It takes no more until it has been drained. */
  readonly isFull: boolean;
  /** `text` is what the carriage has finished; `line` is absent for the paper's last motion. */
  write(text: string, line?: PrintLine): void;
  /** Makes room. False if the operator wants no more. */
  drain(): Waiting<boolean>;
  /** Delivers what it has. The caller sees to it that what the text tells of is durable. */
  flush(): void;
  /** Flushes, for the last time. */
  close(): void;
}

/** ROLL: each line's data, at once. */
export class Roller implements Device {
  readonly isFull = false;

  constructor(private readonly owner: Owner) {}

  write(_text: string, line?: PrintLine): void {
    for (const row of line?.rows ?? []) this.owner.user.roll(row.slice(0, 80));
  }

  *drain(): Waiting<boolean> {
    return true;
  }

  flush(): void {}

  close(): void {}
}

/** AUX0: a screenful at a time, with a row left for the question. */
export class Pager implements Device {
  private readonly waiting: string[] = [];
  private shown = 0;

  constructor(
    private readonly owner: Owner,
    private readonly screen: { rows: number; columns: number },
  ) {}

  get isFull(): boolean {
    return this.shown >= this.screen.rows - 1;
  }

  write(text: string): void {
    this.waiting.push(...text.replaceAll('\f', '').split('\n').slice(0, -1));
    for (; !this.isFull && this.waiting.length > 0; this.shown++) this.show(1);
  }

  *drain(): Waiting<boolean> {
    while (this.isFull) {
      if (!(yield* this.owner.user.askToContinue())) {
        this.waiting.length = 0;
        return false;
      }
      this.shown = 0;
      this.write('');
    }
    return true;
  }

  flush(): void {
    this.show(this.waiting.length);
  }

  close(): void {
    this.flush();
  }

  private show(count: number): void {
    for (const row of this.waiting.splice(0, count)) this.owner.user.roll(row.slice(0, this.screen.columns));
  }
}

/** PRNTR and its kin: one spool file, made when the report is closed. */
export class Spooler implements Device {
  readonly isFull = false;
  private text = '';

  constructor(
    private readonly owner: Owner,
    private readonly name: string,
  ) {}

  get hasRoom(): boolean {
    return this.text.length < MAX_REPORT_CHARACTERS;
  }

  write(text: string, line?: PrintLine): void {
    if (line && !this.hasRoom) throw new Error(`a report may have ${MAX_REPORT_CHARACTERS} characters`);
    this.text += text;
  }

  *drain(): Waiting<boolean> {
    return true;
  }

  flush(): void {}

  close(): void {
    if (/[^\f]/.test(this.text)) this.owner.control.spool.publish({ name: this.name, text: this.text });
    this.text = '';
  }
}

/** A device at a terminal, to which lines went a bufferful at a time. The operator may interrupt between two. */
export class BufferedDevice implements Device {
  private buffered = 0;

  constructor(
    private readonly owner: Owner,
    private readonly capacity: number,
    private readonly target: Pick<TransferOutput, 'write' | 'flush' | 'close'>,
    private readonly interruptible: boolean,
  ) {}

  get isFull(): boolean {
    return this.buffered >= this.capacity;
  }

  write(text: string): void {
    this.target.write(text);
    this.buffered += text.length;
  }

  *drain(): Waiting<boolean> {
    this.buffered = 0;
    return !(this.interruptible && (yield* this.owner.user.breakRequested()));
  }

  flush(): void {
    this.buffered = 0;
    this.target.flush();
  }

  close(): void {
    this.target.close();
  }
}

/** An auxiliary printer: what a program has flushed must have been printed, so each flush makes a spool file. */
export function auxiliaryPrinter(owner: Owner, name: string): Pick<TransferOutput, 'write' | 'flush' | 'close'> {
  const spooler = new Spooler(owner, name);
  return {
    write(text) {
      if (!spooler.hasRoom) spooler.close();
      spooler.write(String(text));
    },
    flush: () => spooler.close(),
    close: () => spooler.close(),
  };
}
