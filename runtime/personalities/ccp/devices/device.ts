// What programs write to. Every device takes both lines of text and 3270 data streams.
import { DATA_STREAM_FORMAT, Emulator } from '../../../screen/3270/emulator.ts';
import type { Written } from '../../../screen/3270/emulator.ts';
import type { Label } from '../../../screen/3270/buffer.ts';
import { ATTRIBUTE, WCC } from '../../../screen/3270/codes.ts';
import type { Task } from '../../../monitor/task.ts';
import type { CcpApplication } from '../manifest.ts';
import { printedText } from './printing.ts';

export const MODELS = { 1: { rows: 12, columns: 40 }, 2: { rows: 24, columns: 80 } } as const;
/** No platen is this wide: a line that is never ended is sent once it has so many characters. */
const LONGEST_LINE = 4096;
/** What is printed waits in memory to become one spool file, up to some thousand full pages. */
const MOST_PRINTED = 8_000_000;
/** The bits of a copy control character that ask for the text of each kind of field. */
const COPIES = { unprotected: 0x01, protected: 0x02 };

export interface Message {
  /** From the command on. */
  stream: Uint8Array;
  /** The size of screen that its addresses mean. */
  size: { rows: number; columns: number };
  format?: string;
  labels?: ReadonlyMap<number, Label>;
}

export interface LineControl {
  newLine: boolean;
  endLine: boolean;
}

export abstract class Device {
  abstract readonly kind: 'display' | 'typewriter' | 'printer';
  abstract readonly connected: boolean;
  emulator: Emulator;
  /** The name of the format last written. */
  protected format = DATA_STREAM_FORMAT;
  /** A line that has not been ended. */
  protected partial = '';
  private printed = '';

  constructor(
    protected readonly application: CcpApplication,
    private readonly name: string,
  ) {
    this.emulator = new Emulator(application.page);
  }

  /** For a program that does not say which it was written for. */
  get model(): 1 | 2 {
    return 2;
  }

  /** Throws DataStreamError, having changed nothing. */
  write(task: Task, { stream, size, labels, format = DATA_STREAM_FORMAT }: Message): void {
    const emulator = this.emulatorOf(size);
    const written = emulator.write(stream, labels);
    [this.emulator, this.format] = [emulator, format];
    this.take(task, written);
  }

  /** `control` holds the bits of the copy control character. */
  copy(task: Task, from: Device, control: number): void {
    const wanted = (attribute: number): boolean =>
      (control & COPIES[attribute & ATTRIBUTE.protected ? 'protected' : 'unprotected']) !== 0;
    [this.emulator, this.format] = [this.emulatorOf(from.emulator), from.format];
    // The default character starts the printer, which a display that is copied to does not have.
    this.take(
      task,
      this.emulator.copy(from.emulator, wanted, this.kind === 'printer' ? control : control & ~WCC.print),
    );
  }

  /** Chapter 2, "MLTA Typewriter Terminals". */
  writeText(task: Task, text: string, { newLine, endLine }: LineControl): void {
    if (newLine) this.endLine(task);
    const lines = (this.partial + text).split(/\r\n|[\r\n\x85]/);
    this.partial = lines.pop() ?? '';
    for (const line of lines) this.writeLine(task, line);
    if (!endLine && this.partial.length < LONGEST_LINE) return;
    this.writeLine(task, this.partial);
    this.partial = '';
  }

  /** Whole lines, with form feeds. A terminal that is no printer shows them. */
  printPages(task: Task, text: string): void {
    this.writeText(task, text.replaceAll('\f', ''), { newLine: true, endLine: false });
  }

  protected print(task: Task, text: string): void {
    this.printed += text;
    if (this.printed.length > MOST_PRINTED) this.publish(task);
  }

  /** Makes a spool file of what has been printed since the last one. */
  publish(task: Task): void {
    const file = { name: this.name, text: this.printed };
    if (file.text !== '') task.output(() => this.application.spool.publish(file));
    this.printed = '';
  }

  /** When its program is done with it. */
  finish(task: Task): void {
    this.endLine(task);
    this.publish(task);
  }

  /** Locks the keyboard, of a device that has one. */
  stopAsking(_task: Task): void {}

  protected abstract writeLine(task: Task, text: string): void;

  protected abstract show(task: Task, written: Written): void;

  private endLine(task: Task): void {
    if (this.partial !== '') this.writeLine(task, this.partial);
    this.partial = '';
  }

  private take(task: Task, written: Written): void {
    this.endLine(task);
    this.show(task, written);
    if (written.print) this.print(task, printedText(this.emulator.buffer, written.control, this.application.page));
  }

  private emulatorOf({ rows, columns }: Message['size']): Emulator {
    return this.emulator.columns === columns ? this.emulator : new Emulator(this.application.page, rows, columns);
  }
}

/** A 3284 or the like, whose paper is the spool. */
export class Printer extends Device {
  readonly kind = 'printer';
  readonly connected = true;

  override printPages(task: Task, text: string): void {
    this.print(task, text);
  }

  protected writeLine(task: Task, text: string): void {
    this.print(task, `${text.trimEnd()}\n`);
  }

  protected show(): void {}
}
