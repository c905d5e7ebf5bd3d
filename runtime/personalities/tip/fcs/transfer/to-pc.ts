// TIPH2P: 3.20.3, "FCS-PUT: Output Record to PC".
import type { Waiting } from '../../../../cobol/waiting.ts';
import { Status } from '../../status.ts';
import type { Owner } from '../open-file.ts';
import { isPrintable, toLatin1, translated, withoutTrailing } from './coding.ts';
import type { TransferOutput } from './folder.ts';
import { COMMENTS_MARK } from './packets.ts';
import type { PcRecord, Transfer, TransferOptions } from './transfer.ts';

export class ToPc implements Transfer {
  private readonly table: Uint8Array;
  private mask: Uint8Array | undefined;
  private buffered = 0;
  private cancelled = false;

  constructor(
    private readonly owner: Owner,
    private readonly output: TransferOutput,
    private readonly options: TransferOptions,
    comments: string,
  ) {
    this.table = toLatin1(owner.control.page);
    if (comments.trim() !== '') output.write(`${COMMENTS_MARK}${comments}\n`);
  }

  *put({ data, isMask }: PcRecord): Waiting<Status> {
    const { coding, bufferLength, longestRecord } = this.options;
    if (data.length > longestRecord) return Status.NO_MEM;
    if (isMask && coding.form === 'translated') {
      this.mask = Buffer.from(data);
      return Status.GOOD;
    }
    if (this.buffered >= bufferLength) {
      this.buffered = 0;
      this.cancelled ||= yield* this.owner.user.breakRequested();
    }
    if (this.cancelled) return Status.EOF;
    const coded = this.coded(data);
    if (coded === undefined) return Status.WRONG_MODE;
    this.output.write(coded);
    this.buffered += coded.length;
    return Status.GOOD;
  }

  *flush(): Waiting<Status> {
    yield* this.owner.user.task.giveWay();
    this.output.flush();
    return Status.GOOD;
  }

  *close(): Waiting<Status> {
    yield* this.owner.user.task.giveWay();
    this.output.close();
    return Status.GOOD;
  }

  /** A file that was never closed is kept as far as it got. */
  leave(): void {
    this.owner.user.task.output(() => this.output.close());
  }

  /** Nothing for text that is not printable. */
  private coded(data: Uint8Array): string | Uint8Array | undefined {
    const { page } = this.owner.control;
    const { form, trims } = this.options.coding;
    const bytes = trims ? withoutTrailing(data, page.space) : data;
    if (form === 'raw') return bytes;
    if (form === 'translated') return translated(bytes, this.table, this.mask, page.space);
    const text = page.decode(bytes);
    return isPrintable(text) ? `${text}\n` : undefined;
  }
}
