// 3.17, "TIPFCS for Edit Buffers". Each line is a block of its own, and block 0 is the index, in big-endian halfwords:
// the number of lines; the block of each line, in order; then the blocks of deleted lines, which are used again.
import type { Waiting } from '../../../../cobol/waiting.ts';
import type { Arguments } from '../../../../monitor/arguments.ts';
import { readBinary, writeBinary } from '../../../../monitor/control-block.ts';
import { Status } from '../../status.ts';
import { RECORD } from '../function-codes.ts';
import { OpenStoredFile } from './open-stored-file.ts';

const NUMBER = 3;
/** Of FCS-OPEN. The number of buffers between them has no effect. */
const [BUFFER, LINE_LENGTH] = [3, 5];

const INDEX_BLOCK = 0;
const HALFWORD = 2;
/** Programs see the count in a halfword. */
const MAX_LINES = 32_767;
const USUAL_LINE_LENGTH = 85;
/** What the editors keep as text; the rest of a line is theirs. */
const TEXT_LENGTH = 80;

/** For a new buffer. */
export function lineLengthIn(args: Arguments): number {
  const length = args.has(LINE_LENGTH) ? args.halfword(LINE_LENGTH) : 0;
  return length >= 64 && length <= 512 ? length : USUAL_LINE_LENGTH;
}

class Index {
  constructor(private halfwords: Uint8Array = new Uint8Array(HALFWORD)) {}

  get bytes(): Uint8Array {
    return this.halfwords;
  }

  get count(): number {
    return this.blockOf(0);
  }

  has(line: number): boolean {
    return line >= 1 && line <= this.count;
  }

  blockOf(line: number): number {
    return readBinary(this.halfwords, line * HALFWORD, HALFWORD);
  }

  /** Returns the new line's block. */
  insert(line: number): number {
    const end = this.count + 1;
    const hasSpare = this.halfwords.length > end * HALFWORD;
    const block = hasSpare ? this.blockOf(end) : end;
    this.halfwords = Buffer.concat([this.halfwords, new Uint8Array(hasSpare ? 0 : HALFWORD)]);
    this.halfwords.copyWithin((line + 1) * HALFWORD, line * HALFWORD, end * HALFWORD);
    this.set(line, block);
    this.set(0, end);
    return block;
  }

  /** Returns the block that the line had. */
  remove(line: number): number {
    const { count } = this;
    const block = this.blockOf(line);
    this.halfwords = Buffer.from(this.halfwords);
    this.halfwords.copyWithin(line * HALFWORD, (line + 1) * HALFWORD, (count + 1) * HALFWORD);
    this.set(count, block);
    this.set(0, count - 1);
    return block;
  }

  private set(place: number, value: number): void {
    writeBinary(value, this.halfwords, place * HALFWORD, HALFWORD);
  }
}

export class EditBuffer extends OpenStoredFile {
  protected readonly notOpen = Status.NOT_FOUND;
  /** The second halfword of the work area that the program gave to FCS-OPEN. */
  private countField: Uint8Array | undefined;

  *useWorkArea(args: Arguments): Waiting {
    if (!args.has(BUFFER)) return;
    this.countField = args.bytes(BUFFER, 2 * HALFWORD).subarray(HALFWORD);
    yield* this.readIndex();
  }

  add(args: Arguments): Waiting<Status> {
    return this.perform(this.may.write, this.insertLine(args));
  }

  delete(args: Arguments): Waiting<Status> {
    return this.perform(this.may.write, this.removeLine(args.fullword(NUMBER)));
  }

  get(args: Arguments): Waiting<Status> {
    return this.perform(this.may.read, this.readLine(args.fullword(NUMBER), this.areaIn(args)));
  }

  put(args: Arguments): Waiting<Status> {
    return this.perform(this.may.rewrite, this.replaceLine(args.fullword(NUMBER), this.areaIn(args)));
  }

  /** Changes are stored as they are made; this waits until they are durable. */
  *flush(): Waiting<Status> {
    yield* this.owner.user.task.giveWay();
    return Status.GOOD;
  }

  *lines(): Waiting<string[]> {
    const index = yield* this.readIndex();
    const lines = [];
    for (let line = 1; index.has(line); line++) {
      const bytes = yield* this.stored.read(index.blockOf(line));
      if (bytes) lines.push(this.owner.control.page.decode(bytes, 0, TEXT_LENGTH).trimEnd());
    }
    return lines;
  }

  private *insertLine(args: Arguments): Waiting<Status> {
    const area = this.areaIn(args);
    const index = yield* this.readIndex();
    if (index.count >= MAX_LINES) return Status.EOF;
    const line = Math.min(Math.max(1, args.fullword(NUMBER)), index.count + 1);
    this.stored.write(index.insert(line), area);
    this.writeIndex(index);
    args.setFullword(NUMBER, line);
    return Status.GOOD;
  }

  private *removeLine(line: number): Waiting<Status> {
    const index = yield* this.readIndex();
    if (index.has(line)) {
      this.stored.remove(index.remove(line));
      this.writeIndex(index);
    }
    return Status.GOOD;
  }

  private *readLine(line: number, area: Uint8Array): Waiting<Status> {
    const index = yield* this.readIndex();
    const bytes = index.has(line) ? yield* this.stored.read(index.blockOf(line)) : undefined;
    if (bytes) area.set(bytes);
    return bytes ? Status.GOOD : Status.EOF;
  }

  private *replaceLine(line: number, area: Uint8Array): Waiting<Status> {
    const index = yield* this.readIndex();
    if (!index.has(line)) return Status.EOF;
    this.stored.write(index.blockOf(line), area);
    return Status.GOOD;
  }

  private areaIn(args: Arguments): Uint8Array {
    return args.bytes(RECORD, this.stored.header.lineLength ?? USUAL_LINE_LENGTH);
  }

  private *readIndex(): Waiting<Index> {
    const index = new Index(yield* this.stored.read(INDEX_BLOCK));
    this.showCount(index);
    return index;
  }

  private writeIndex(index: Index): void {
    this.stored.write(INDEX_BLOCK, index.bytes);
    this.showCount(index);
  }

  private showCount(index: Index): void {
    this.countField?.set(index.bytes.subarray(0, HALFWORD));
  }
}
