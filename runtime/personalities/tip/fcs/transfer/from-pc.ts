// TIPP2H: 3.20.2, "FCS-GET: Input Record from PC".
import type { Waiting } from '../../../../cobol/waiting.ts';
import { Status } from '../../status.ts';
import type { Owner } from '../open-file.ts';
import { fromLatin1, isPrintable, translated, withoutTrailing } from './coding.ts';
import { COMMENTS_MARK } from './packets.ts';
import type { PcRecord, Transfer, TransferOptions } from './transfer.ts';

export class FromPc implements Transfer {
  /** From the file's first line, if it is a header. */
  readonly comments: string;
  private readonly path: string;
  private readonly table: Uint8Array;
  private readonly lines: readonly string[];
  private readonly bytes: Buffer;
  /** The next line of a text, or else the next byte. */
  private position = 0;

  constructor(
    private readonly owner: Owner,
    { path, bytes }: { path: string; bytes: Buffer },
    private readonly options: TransferOptions,
  ) {
    const isText = options.coding.form === 'text';
    this.path = path;
    this.table = fromLatin1(owner.control.page);
    this.lines = isText ? owner.control.readLines(path, bytes) : [];
    this.bytes = isText ? Buffer.alloc(0) : bytes;
    const lineEnd = this.bytes.subarray(0, 256).indexOf('\n');
    const first = this.lines[0] ?? this.bytes.toString('utf8', 0, Math.max(0, lineEnd));
    const hasHeader = first.startsWith(COMMENTS_MARK);
    this.comments = hasHeader ? first.slice(COMMENTS_MARK.length).trimEnd() : '';
    if (hasHeader) this.position = isText ? 1 : lineEnd + 1;
  }

  /** A line longer than the record is cut, with PIB-NO-MEM. */
  *get(record: PcRecord): Waiting<Status> {
    const { space } = this.owner.control.page;
    const { coding, longestRecord } = this.options;
    const { data } = record;
    if (data.length > longestRecord) return Status.NO_MEM;
    const next = coding.form === 'text' ? this.nextLine() : this.nextBytes(record);
    if (typeof next === 'string') return next;
    const bytes = coding.trims ? withoutTrailing(next, space) : next;
    data.fill(space).set(bytes.subarray(0, data.length));
    record.setLength(Math.min(bytes.length, data.length));
    return bytes.length > data.length ? Status.NO_MEM : Status.GOOD;
  }

  *close(): Waiting<Status> {
    return Status.GOOD;
  }

  leave(): void {}

  private nextLine(): Uint8Array | Status {
    if (this.position >= this.lines.length) return Status.EOF;
    const { page } = this.owner.control;
    const line = this.lines[this.position++];
    // Tabs stay, as they are what separates the columns of many a PC file.
    const alien = [...line].find((each) => (each !== '\t' && !isPrintable(each)) || page.byteOf(each) === undefined);
    if (alien === undefined) return page.encode(line);
    const { task } = this.owner.user;
    const cause = `${JSON.stringify(alien)} is not text in code page ${page.name}`;
    task.kernel.log.warn({ task: task.name, code: 'io-error' }, `${this.path}:${this.position}: ${cause}`);
    return Status.WRONG_MODE;
  }

  private nextBytes({ data, isMask }: PcRecord): Uint8Array | Status {
    if (this.position >= this.bytes.length) return Status.EOF;
    const bytes = this.bytes.subarray(this.position, (this.position += data.length));
    if (this.options.coding.form === 'raw') return bytes;
    return translated(bytes, this.table, isMask ? data : undefined, this.owner.control.page.space);
  }
}
