// 3.16, "TIPFCS for Dynamic Files".
import type { Waiting } from '../../../../cobol/waiting.ts';
import type { Arguments } from '../../../../monitor/arguments.ts';
import { Status } from '../../status.ts';
import { RECORD } from '../function-codes.ts';
import { OpenStoredFile } from './open-stored-file.ts';

const [NUMBER, COUNT] = [3, 4];
const BLOCK_LENGTH = 512;
const MAX_EXTENTS = 48;

export class DynamicFile extends OpenStoredFile {
  /** Only for the process that created it. */
  temporary = false;
  protected readonly notOpen = Status.FUNCTION;

  get(args: Arguments): Waiting<Status> {
    return this.perform(this.may.read, this.read(args));
  }

  put(args: Arguments): Waiting<Status> {
    return this.perform(this.may.rewrite, this.write(args));
  }

  private *read(args: Arguments): Waiting<Status> {
    const blocks = this.blocksIn(args);
    for (const { number, area } of blocks ?? []) {
      const block = yield* this.stored.read(number);
      if (block) area.set(block);
      else area.fill(0);
    }
    return blocks ? Status.GOOD : Status.EOF;
  }

  private *write(args: Arguments): Waiting<Status> {
    const blocks = this.blocksIn(args);
    for (const { number, area } of blocks ?? []) this.stored.write(number, area);
    return blocks ? Status.GOOD : Status.EOF;
  }

  /** Nothing if any of them lies outside the largest file. */
  private blocksIn(args: Arguments): { number: number; area: Uint8Array }[] | undefined {
    const first = args.fullword(NUMBER);
    const count = args.has(COUNT) ? Math.max(1, args.fullword(COUNT)) : 1;
    if (first < 1 || first + count - 1 > MAX_EXTENTS * this.owner.control.settings.fcsExtent) return undefined;
    const whole = args.area(RECORD, count * BLOCK_LENGTH);
    return Array.from({ length: count }, (_, i) => ({
      number: first + i,
      area: whole.subarray(i * BLOCK_LENGTH, (i + 1) * BLOCK_LENGTH),
    }));
  }
}
