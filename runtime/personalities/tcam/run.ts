// One run of an application program: a job, which has queues open and owns no terminal.
import { Fault, StopRun, Transfer } from '../../cobol/fault.ts';
import type { MonitorHost } from '../../cobol/host.ts';
import { MonitoredUnit } from '../../cobol/run-unit.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import type { Signal } from '../../monitor/signal.ts';
import type { Task } from '../../monitor/task.ts';
import { entryPointFor } from './calls/index.ts';
import { Cds } from './cd/index.ts';
import { fileFor } from './files/index.ts';
import type { QueueFile } from './files/queue-file.ts';
import { Idling } from './idling.ts';
import type { Reader } from './reader.ts';
import type { System } from './system.ts';
import type { Branch, Entry } from './table.ts';

/** `cut-off` is a cancellation in the middle of its work, so that its last messages must come again. */
export type Ending = 'normal' | 'abend' | 'cut-off';

/** What started a run: a message in this queue, from this source. */
export interface Cause extends Branch {
  source: string;
}

class Cancelled extends Transfer {
  constructor(readonly ending: Ending) {
    super('closedown');
  }
}

export class Run {
  activity: 'busy' | 'polling' | 'waiting' = 'busy';
  readonly idling = new Idling(this);
  readonly cds = new Cds(this);
  /** Those that are open, or were left open by a program that has been cancelled. */
  readonly files = new Set<QueueFile>();
  /** The source of the last message read. */
  origin = '';
  /** How many messages have been wholly read. */
  finished = 0;
  /** The start of a console line, from DISPLAY ... NO ADVANCING. */
  private displayed = '';

  constructor(
    readonly system: System,
    readonly task: Task,
    readonly program: string,
    readonly cause?: Cause,
  ) {}

  /** Most macros need an open data control block. */
  get hasOpenQueue(): boolean {
    return this.cds.used || this.files.size > 0;
  }

  get readers(): Reader[] {
    return [...this.cds.readers.values(), ...[...this.files].flatMap(({ input }) => input?.reader ?? [])];
  }

  /** What a batch run gets too. */
  services(): Pick<MonitorHost, 'entryPoint' | 'file' | 'communication' | 'pause' | 'now'> {
    return {
      entryPoint: (name) => entryPointFor(this, name),
      file: (description) => fileFor(this, description),
      communication: this.cds,
      pause: () => this.idling.pause(),
      now: () => {
        this.idling.clockRead();
        return this.system.kernel.clock.now();
      },
    };
  }

  *execute(): Waiting<Ending> {
    const { task, program } = this;
    const unit = new MonitoredUnit(task.kernel.programs, {
      ...this.services(),
      display: (text, _device, advancing) => this.display(text, advancing),
      accept: (device) => this.accept(device),
      environment: (name) => process.env[name],
    });
    try {
      Object.assign(unit.find(program) ?? {}, { isMain: true });
      yield* unit.call(program);
      return 'normal';
    } catch (thrown) {
      if (thrown instanceof StopRun) return 'normal';
      if (thrown instanceof Cancelled) return thrown.ending;
      task.kernel.reportFailure(task, thrown);
      return thrown instanceof Fault && thrown.code === 'commit-failed' ? 'cut-off' : 'abend';
    } finally {
      unit.end();
      if (this.displayed) this.display('', true);
    }
  }

  /** Comes before any use of the queues. A batch run may be the first to use them since the monitor stopped. */
  *prepare(): Waiting {
    // A program that always finds a message never waits, and must still hear that it has been cancelled.
    yield* this.task.until(() => true, []);
    yield* this.system.queues.recover(this.task);
    for (const file of this.files) if (file.abandoned) yield* file.shut('normal');
  }

  /** The complete messages in a queue, but for one that has been begun. */
  *count(queue: Entry): Waiting<number> {
    const { queues, begun } = this.system;
    this.idling.watch(queue);
    return Math.max(0, (yield* queues.state(this.task, queue)).waiting - Number(begun.has(queue)));
  }

  *close(ending: Ending): Waiting {
    const { readers } = this;
    try {
      for (const file of this.files) yield* file.shut(ending);
      for (const reader of this.cds.readers.values()) yield* reader.close(ending === 'cut-off');
    } finally {
      for (const reader of readers) reader.letGo();
    }
  }

  cancel(): void {
    const ending = this.activity === 'busy' ? 'cut-off' : 'normal';
    this.task.interrupt(() => new Cancelled(ending));
  }

  /** Waits in a way that does not count as work in progress. */
  *rest(activity: 'polling' | 'waiting', ready: () => boolean, signals: Signal[], timeoutMs?: number): Waiting {
    // The wait may last for days, and other programs must not wait behind a record that this one has only looked at.
    for (const lock of this.task.unit.locks) this.task.unit.unlock(lock);
    this.activity = activity;
    this.system.runs.review();
    try {
      yield* this.task.until(ready, signals, timeoutMs);
    } finally {
      this.activity = 'busy';
    }
  }

  /**
   * The first of these readers that has a message. Without `wait`, or once `givesUp`, there may be none. `source`
   * admits only the messages of one terminal.
   */
  *firstWithMessage(
    readers: readonly Reader[],
    { wait, source, givesUp = () => false }: { wait: boolean; source?: string; givesUp?: () => boolean },
  ): Waiting<Reader | undefined> {
    const begun = readers.find(({ current }) => current);
    if (begun) return begun;
    for (;;) {
      for (const reader of readers) {
        this.idling.watch(reader.queue);
        if (yield* reader.begin(source)) return reader;
      }
      if (!wait) return void (yield* this.idling.polled());
      if (givesUp()) return undefined;
      if (!this.system.started) {
        throw new Fault('queue-empty', `No message waits in ${readers[0].queue.name}, and no monitor is running`);
      }
      yield* this.idling.wait('waiting', givesUp);
    }
  }

  log(line: string): void {
    this.task.kernel.log.info({ task: this.task.name }, line);
  }

  private display(text: string, advancing: boolean): void {
    this.displayed += text;
    if (!advancing) return;
    this.log(this.displayed.trimEnd());
    this.displayed = '';
  }

  /** A job under the monitor has no SYSIN. */
  private *accept(device: string): Waiting<string | undefined> {
    if (!device.includes('CONSOLE')) return undefined;
    return yield* this.system.questions.ask(this, `${this.program} AWAITING REPLY`);
  }
}
