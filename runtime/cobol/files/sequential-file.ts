import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { BlockWriter, head } from './blocks.ts';
import { Connector } from './connector.ts';
import { displayPaper, keyboardSource } from './console.ts';
import type { FileConsole } from './console.ts';
import type { Advancing, CloseOption, CobolFile, FileDescription, FileStatus, OpenMode } from './file.ts';
import { LineReader, TextPaper } from './lines.ts';
import { locate } from './location.ts';
import type { Surroundings } from './location.ts';
import { Printer } from './printer.ts';
import { checkWhole, Recoder, RecordReader, ReversedReader, writeRecord } from './records.ts';
import type { RecordSource } from './records.ts';
import { asTrouble, FileTrouble, Status } from './status.ts';

const FLAGS: Record<OpenMode, string> = { input: 'r', output: 'w', 'i-o': 'r+', extend: 'a+' };

/** Sequential, line sequential and print files on disk. */
export class SequentialFile extends Connector implements CobolFile {
  private isText = false;
  private recoder: Recoder | undefined;
  private path = '';
  private descriptor: number | undefined;
  private source: RecordSource | undefined;
  private writer: BlockWriter | undefined;
  private printer: Printer | undefined;
  /** The length that the record last read has in the file. */
  private lengthInFile = 0;

  constructor(
    description: FileDescription,
    private readonly surroundings: Surroundings,
  ) {
    super(description);
  }

  open(mode: OpenMode, option?: 'no-rewind' | 'reversed'): FileStatus {
    const refusal = this.beforeOpen(mode);
    if (refusal) return refusal;
    try {
      return this.opened(this.attach(mode, option === 'reversed'), option);
    } catch (error) {
      this.detach();
      return this.noteError(error);
    }
  }

  close(option?: CloseOption): FileStatus {
    const refusal = this.beforeClose(option);
    if (refusal) return refusal;
    try {
      this.printer?.finish();
      this.writer?.flush();
      return this.closed(Status.ok, option);
    } catch (error) {
      return this.closed(this.noteError(error), option);
    } finally {
      this.detach();
    }
  }

  abandon(): void {
    const status = this.isOpen ? this.close() : Status.ok;
    if (status) this.fail(status);
  }

  save(): void {
    try {
      this.writer?.flush();
    } catch (error) {
      this.fail(this.noteError(error));
    }
  }

  readNext(): FileStatus {
    const refusal = this.beforeRead('past-last');
    if (refusal) return refusal;
    let bytes;
    try {
      bytes = this.source?.next();
    } catch (error) {
      this.cursor.place = 'nowhere';
      return this.noteError(error);
    }
    if (!bytes) {
      this.cursor.place = 'past-last';
      return Status.atEnd;
    }
    this.lengthInFile = bytes.length;
    const status = this.deliver(this.recoder ? this.recoder.inward(bytes) : bytes);
    return this.isText ? this.padLine(bytes.length) : status;
  }

  write(length: number, advancing?: Advancing): FileStatus {
    const refusal = this.beforeWrite(length);
    if (refusal) return refusal;
    const { printer } = this;
    try {
      if (!printer) writeRecord(this.writer as BlockWriter, this.recordOf(length), this.description.variable);
      else {
        printer.write(length, advancing);
        this.linageCounter = printer.linageCounter;
        this.endOfPage = printer.endOfPage;
      }
      return Status.ok;
    } catch (error) {
      return this.noteError(error);
    }
  }

  rewrite(length: number): FileStatus {
    const refusal = this.beforeUpdate();
    if (refusal) return refusal;
    if (this.storedLength(length) !== this.lengthInFile || this.checkLength(length)) return Status.badLength;
    const writer = this.writer as BlockWriter;
    try {
      writer.moveTo((this.source as RecordReader).position);
      writer.write(this.recordOf(length));
      return Status.ok;
    } catch (error) {
      return this.noteError(error);
    }
  }

  readPrevious(): FileStatus {
    return this.needsKeys('READ PREVIOUS');
  }

  readKey(): FileStatus {
    return this.needsKeys('a random READ');
  }

  start(): FileStatus {
    return this.needsKeys('START');
  }

  delete(): FileStatus {
    return this.needsKeys('DELETE');
  }

  private attach(mode: OpenMode, reversed: boolean): FileStatus {
    const { organization, printed, page, codeSet, assignment } = this.description;
    const console = /^(KEYBOARD|DISPLAY)$/.test(assignment()) ? this.surroundings.console : undefined;
    this.isText = printed || organization === 'line-sequential' || console !== undefined;
    this.recoder = codeSet && !this.isText ? new Recoder(page, codeSet) : undefined;
    if (this.isText && (mode === 'i-o' || reversed)) {
      throw new FileTrouble(Status.modeRefused, `a text file cannot be opened ${reversed ? 'REVERSED' : 'I-O'}`);
    }
    return console ? this.attachConsole(console, mode) : this.attachDisk(mode, reversed);
  }

  private attachConsole(console: FileConsole, mode: OpenMode): FileStatus {
    const { description } = this;
    const lines = { ...description, organization: 'line-sequential' as const };
    if (mode === 'input') this.source = keyboardSource(console, description.page);
    else this.printer = new Printer(lines, displayPaper(console, description.page), true);
    return Status.ok;
  }

  private attachDisk(mode: OpenMode, reversed: boolean): FileStatus {
    const { path, absent } = locate(this.description, this.surroundings, mode);
    this.path = path;
    if (absent && mode === 'input') return Status.optionalAbsent;
    const descriptor = (this.descriptor = openSync(path, absent && mode === 'i-o' ? 'w+' : FLAGS[mode]));
    if (mode !== 'input') this.writer = new BlockWriter(descriptor);
    if (mode === 'input' || mode === 'i-o') {
      const Reader = this.isText ? LineReader : reversed ? ReversedReader : RecordReader;
      if (fstatSync(descriptor).isDirectory()) throw new FileTrouble(Status.modeRefused, `${path} is a folder`);
      this.source = new Reader(descriptor, this.description, path);
    } else if (this.isText) this.attachPrinter(descriptor, mode);
    else if (mode === 'extend') checkWhole(descriptor, this.description, path);
    return absent ? Status.optionalAbsent : Status.ok;
  }

  private attachPrinter(descriptor: number, mode: OpenMode): void {
    const { description } = this;
    const paper = new TextPaper(this.writer as BlockWriter, description.page);
    if (mode === 'extend' && endsInsideLine(descriptor)) paper.feed('\n', 1);
    // Which files keep their trailing spaces is as in GnuCOBOL, so that the two compilers' reports compare equal.
    this.printer = new Printer(description, paper, description.organization !== 'sequential' || !!description.linage);
    this.linageCounter = 1;
  }

  private detach(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = this.source = this.writer = this.printer = undefined;
  }

  private recordOf(length: number): Uint8Array {
    const record = head(this.description.record, this.storedLength(length));
    return this.recoder ? this.recoder.outward(record) : record;
  }

  /** A short line is a whole record. */
  private padLine(length: number): FileStatus {
    const { record, page, variable } = this.description;
    if (variable) record.fill(page.space, length);
    return length > record.length ? Status.lengthDiffers : Status.ok;
  }

  private needsKeys(verb: string): FileStatus {
    return this.note(new FileTrouble(Status.permanentError, `${verb} needs a relative or indexed file`));
  }

  private noteError(error: unknown): FileStatus {
    return this.note(asTrouble(error, this.path));
  }
}

function endsInsideLine(descriptor: number): boolean {
  const { size } = fstatSync(descriptor);
  const last = Buffer.alloc(1);
  return size > 0 && readSync(descriptor, last, 0, 1, size - 1) === 1 && !'\n\f'.includes(last.toString('latin1'));
}
