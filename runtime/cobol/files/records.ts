// Sequential files of bytes. Fixed-length records lie end to end. A variable-length record has four bytes before it, as
// in GnuCOBOL's default format: its length, big-endian in two bytes, and two zeros.
import { fstatSync, readSync } from 'node:fs';
import type { CodePage } from '../code-page.ts';
import { BlockReader, BlockWriter, extentOf, readCount, streamOf, writeCount } from './blocks.ts';
import type { FileDescription } from './file.ts';
import { FileTrouble, Status } from './status.ts';

const PREFIX_LENGTH = 4;
const MAX_VARIABLE_LENGTH = 0xffff;

export interface RecordSource {
  /** A view that holds until the next call; nothing at the end. */
  next(): Uint8Array | undefined;
}

export class RecordReader implements RecordSource {
  /** Where in the file the record last read begins. */
  position = 0;
  private readonly reader: BlockReader;

  constructor(
    descriptor: number,
    private readonly description: FileDescription,
    private readonly path: string,
  ) {
    this.reader = new BlockReader(streamOf(descriptor));
    if (description.variable && this.reader.has(1) && !this.hasPrefix()) {
      throw new FileTrouble(Status.layoutDiffers, `${path} does not hold variable-length records`);
    }
  }

  next(): Uint8Array | undefined {
    const { reader } = this;
    if (!reader.has(1)) return undefined;
    const wanted = this.description.variable ? this.takePrefix() : this.description.record.length;
    const length = reader.has(wanted) ? wanted : reader.end - reader.start;
    if (length < wanted && this.description.variable) throw this.damage();
    this.position = reader.position;
    return reader.bytes.subarray(reader.start, (reader.start += length));
  }

  private hasPrefix(): boolean {
    const { reader } = this;
    return reader.has(PREFIX_LENGTH) && readCount(reader.bytes, reader.start + 2, 2) === 0;
  }

  private takePrefix(): number {
    const { reader } = this;
    if (!this.hasPrefix()) throw this.damage();
    reader.start += PREFIX_LENGTH;
    return readCount(reader.bytes, reader.start - PREFIX_LENGTH, 2);
  }

  private damage(): FileTrouble {
    return new FileTrouble(Status.permanentError, `${this.path} has no whole record at byte ${this.reader.position}`);
  }
}

/** OPEN REVERSED. */
export class ReversedReader implements RecordSource {
  private readonly record: Uint8Array;
  private position: number;

  constructor(
    private readonly descriptor: number,
    description: FileDescription,
    path: string,
  ) {
    if (description.variable) throw new FileTrouble(Status.modeRefused, 'REVERSED needs fixed-length records');
    checkWhole(descriptor, description, path);
    this.record = new Uint8Array(description.record.length);
    this.position = fstatSync(descriptor).size;
  }

  next(): Uint8Array | undefined {
    const { record } = this;
    if (this.position === 0) return undefined;
    readSync(this.descriptor, record, 0, record.length, (this.position -= record.length));
    return record;
  }
}

export function writeRecord(writer: BlockWriter, record: Uint8Array, variable: boolean): void {
  if (variable) {
    if (record.length > MAX_VARIABLE_LENGTH) {
      throw new FileTrouble(Status.badLength, `a variable-length record may have ${MAX_VARIABLE_LENGTH} bytes`);
    }
    writer.reserve(PREFIX_LENGTH + record.length);
    writeCount(record.length * 0x10000, writer.bytes, writer.used, PREFIX_LENGTH);
    writer.used += PREFIX_LENGTH;
  }
  writer.write(record);
}

/** Records added after part of one could never be read back. */
export function checkWhole(descriptor: number, { variable, record }: FileDescription, path: string): void {
  const { size } = fstatSync(descriptor);
  if (variable ? endsWithRecord(descriptor, size) : size % record.length === 0) return;
  const kind = variable ? 'variable-length' : `${record.length}-byte`;
  throw new FileTrouble(Status.layoutDiffers, `${path} does not hold a whole number of ${kind} records`);
}

function endsWithRecord(descriptor: number, size: number): boolean {
  const reader = new BlockReader(extentOf(descriptor, 0, size));
  while (reader.has(PREFIX_LENGTH) && readCount(reader.bytes, reader.start + 2, 2) === 0) {
    const length = PREFIX_LENGTH + readCount(reader.bytes, reader.start, 2);
    if (!reader.has(length)) break;
    reader.start += length;
  }
  return reader.position === size;
}

/** CODE-SET. Two characters that the other page lacks may swap places, so that no byte is ever lost. */
export class Recoder {
  private readonly toFile: Uint8Array;
  private readonly toProgram = new Uint8Array(256);

  constructor(program: CodePage, file: CodePage) {
    const spare = [...this.toProgram.keys()].filter((byte) => program.byteOf(file.characters[byte]) === undefined);
    this.toFile = Uint8Array.from(program.characters, (character) => file.byteOf(character) ?? spare.shift() ?? 0);
    this.toFile.forEach((inFile, inProgram) => (this.toProgram[inFile] = inProgram));
  }

  inward(record: Uint8Array): Uint8Array {
    return record.map((byte) => this.toProgram[byte]);
  }

  outward(record: Uint8Array): Uint8Array {
    return record.map((byte) => this.toFile[byte]);
  }
}
