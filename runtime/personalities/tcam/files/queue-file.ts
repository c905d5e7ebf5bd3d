// A sequential file that is bound to a process entry: a data control block.
import { Fault } from '../../../cobol/fault.ts';
import { Connector } from '../../../cobol/files/connector.ts';
import type { Advancing, CloseOption, FileDescription, FileStatus } from '../../../cobol/files/file.ts';
import type { OpenMode, WaitingFile } from '../../../cobol/files/file.ts';
import { FileTrouble, Status } from '../../../cobol/files/status.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { FileKeys } from '../manifest.ts';
import type { Ending, Run } from '../run.ts';
import type { Entry } from '../table.ts';
import { Input } from './input.ts';
import { OUTCOMES } from './outcomes.ts';
import type { Outcome } from './outcomes.ts';
import { Output } from './output.ts';
import { WorkArea } from './work-area.ts';

const IN_USE = 93;

export class QueueFile extends Connector implements WaitingFile {
  input: Input | undefined;
  /** Of the last READ or WRITE, and of the last that failed. */
  outcome: Outcome = OUTCOMES.done;
  lastError: Outcome | undefined;
  /** Its program has been cancelled, or has ended, with the file open. */
  abandoned = false;
  private output: Output | undefined;

  constructor(
    description: FileDescription,
    private readonly run: Run,
    readonly keys: FileKeys & { name: string },
    readonly entry: Entry,
  ) {
    super(description);
  }

  *open(mode: OpenMode): Waiting<FileStatus> {
    const { run, entry, keys } = this;
    const area = new WorkArea(this.description, keys.optcd);
    yield* run.prepare();
    const refusal = this.beforeOpen(mode) || this.refusalOf(mode, area);
    if (refusal) return refusal;
    run.files.add(this);
    if (entry.secure) yield* this.askOperator();
    if (mode === 'input') this.input = new Input(run, entry, area, keys.stop);
    else this.output = new Output(run, entry, area);
    this.outcome = OUTCOMES.done;
    return this.opened(Status.ok);
  }

  *close(option?: CloseOption): Waiting<FileStatus> {
    const refusal = this.beforeClose(option);
    if (refusal) return refusal;
    yield* this.shut('normal');
    return this.closed(Status.ok, option);
  }

  /** Closing must wait for the store, so the run does it at its next chance. */
  abandon(): void {
    this.abandoned = true;
  }

  *shut(ending: Ending): Waiting {
    const { run, input, output, entry } = this;
    this.input = this.output = undefined;
    try {
      if (input) yield* input.reader.close(ending === 'cut-off');
      if (output && ending === 'normal') yield* output.close();
    } finally {
      run.files.delete(this);
    }
    if (input) run.system.runs.arrived(entry, run);
  }

  *readNext(): Waiting<FileStatus> {
    const { input } = this;
    if (!input) return Status.notOpenToRead;
    yield* this.run.prepare();
    const outcome = yield* input.read();
    this.length = input.length;
    return this.statusAfter(outcome);
  }

  *write(length: number, advancing?: Advancing): Waiting<FileStatus> {
    const { output } = this;
    if (!output) return Status.notOpenToWrite;
    if (length < output.area.start || length > this.description.record.length) return Status.badLength;
    yield* this.run.prepare();
    return this.statusAfter(yield* output.write(length, advancing));
  }

  *rewrite(): Waiting<FileStatus> {
    return Status.notOpenToUpdate;
  }

  /** Only a sequential file gets as far as being open. */
  *readKey(): Waiting<FileStatus> {
    return Status.notOpenToRead;
  }

  readonly readPrevious = this.readKey;
  readonly start = this.readKey;
  readonly delete = this.rewrite;

  private statusAfter(outcome: Outcome): FileStatus {
    this.outcome = outcome;
    if (!outcome.cause) return outcome.status;
    this.lastError = outcome;
    return this.note(new FileTrouble(outcome.status, outcome.cause));
  }

  private refusalOf(mode: OpenMode, area: WorkArea): FileStatus {
    const { name, kind } = this.entry;
    const refuse = (status: FileStatus, cause: string): FileStatus => this.note(new FileTrouble(status, cause));
    if (mode === 'i-o' || (mode === 'input') !== (kind === 'get')) {
      return refuse(Status.modeRefused, `the queue ${name} can only be opened ${kind === 'get' ? 'INPUT' : 'OUTPUT'}`);
    }
    if (!this.description.organization.endsWith('sequential')) {
      return refuse(Status.layoutDiffers, `${name} is a queue, so its file must be sequential`);
    }
    if (area.room < 1) {
      return refuse(
        Status.layoutDiffers,
        `optcd ${this.keys.optcd} takes ${area.start} bytes, and leaves none for text`,
      );
    }
    const holder = kind === 'get' ? this.run.system.runs.holderOf(this.entry, this.run) : undefined;
    return holder ? refuse(IN_USE, `${holder.program} has the queue ${name} open`) : Status.ok;
  }

  private *askOperator(): Waiting {
    const { run, entry } = this;
    const answer = yield* run.system.questions.ask(run, `MAY ${run.program} OPEN ${entry.name}? REPLY YES OR NO`);
    if (/^Y(ES)?$/i.test(answer?.trim() ?? '')) return;
    throw new Fault('abend-043', `Abend 043: the operator has not let the secure queue ${entry.name} be opened`);
  }
}
