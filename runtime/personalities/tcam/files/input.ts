// GET and READ. Application Programming, chapter 3, on work units and on the end of a file.
import type { Waiting } from '../../../cobol/waiting.ts';
import { stamp } from '../calls/stamp.ts';
import type { FileKeys } from '../manifest.ts';
import type { Message } from '../message.ts';
import { Reader } from '../reader.ts';
import { recordsOf } from '../reading.ts';
import type { Portion, Reading, Records } from '../reading.ts';
import type { Run } from '../run.ts';
import type { Entry } from '../table.ts';
import { OUTCOMES } from './outcomes.ts';
import type { Outcome } from './outcomes.ts';
import type { Retrieval } from './retrieval.ts';
import type { WorkArea } from './work-area.ts';

export class Input {
  readonly reader: Reader;
  /** Of the last record. */
  length = 0;
  /** From POINT. */
  retrieval: Retrieval | undefined;
  /** From TPDATE. */
  stampArea: Uint8Array | undefined;
  stripsDelimiters = false;
  private readonly delimiter: number | undefined;
  private endOfFileDue = false;
  /** Only closing the file clears this. */
  private overflowed = false;

  constructor(
    private readonly run: Run,
    private readonly queue: Entry,
    private readonly area: WorkArea,
    private readonly stop: FileKeys['stop'],
  ) {
    this.reader = new Reader(run, queue, (message) => this.view(message));
    this.delimiter = run.system.delimiterOf(queue);
  }

  *read(): Waiting<Outcome> {
    const { run, reader, retrieval } = this;
    if (this.overflowed) return OUTCOMES.overflow;
    if (retrieval) return this.retrieve(retrieval);
    if (this.endOfFileDue) {
      this.endOfFileDue = false;
      return OUTCOMES.end;
    }
    yield* run.firstWithMessage([reader], { wait: true, givesUp: () => run.system.closedown.ends(this.stop) });
    if (!reader.current) return OUTCOMES.end;
    const { reading, message } = reader.current;
    if (this.transfer(reading).last || this.overflowed) {
      yield* reader.finish();
      this.endOfFileDue = message.endOfFile === true;
    }
    return this.overflowed ? OUTCOMES.overflow : OUTCOMES.done;
  }

  private retrieve(retrieval: Retrieval): Outcome {
    const reading = retrieval.current((message) => this.view(message));
    if (!reading) {
      this.retrieval = undefined;
      return OUTCOMES.notFound;
    }
    this.overflowed = this.area.room <= retrieval.prefixLength;
    if (this.overflowed) return OUTCOMES.overflow;
    if (this.transfer(reading, retrieval).last && !retrieval.advance()) this.retrieval = undefined;
    return this.overflowed ? OUTCOMES.overflow : OUTCOMES.done;
  }

  private transfer(reading: Reading, retrieval?: Retrieval): Portion {
    const { area, queue, stampArea } = this;
    const { message } = reading;
    const portion = reading.take(area.room - (retrieval?.prefixLength ?? 0), area.delimited);
    const unit = retrieval ? retrieval.withPrefix(message, portion) : portion.bytes;
    this.length = area.fill(this.positionOf(portion), message.source, unit);
    if (stampArea) stamp(stampArea, this.run.system.page, message, queue.date);
    this.overflowed = !portion.last && area.byMessage && !area.hasPosition;
    return portion;
  }

  private positionOf({ first, last, bytes, endsRecord }: Portion): string {
    const codes = endsRecord && bytes.length > 0 && bytes.at(-1) === this.delimiter ? '4567' : ' 123';
    return codes[Number(first) + 2 * Number(last)];
  }

  private view(message: Message): Records {
    return recordsOf(message, this.delimiter, !(this.stripsDelimiters && this.area.delimited));
  }
}
