// Application Programming, chapter 2, "Stopping", and MCPCLOSE.
import type { Waiting } from '../../cobol/waiting.ts';
import { Signal } from '../../monitor/signal.ts';
import type { Task } from '../../monitor/task.ts';
import type { FileKeys } from './manifest.ts';
import type { System } from './system.ts';

export type Mode = 'quick' | 'flush';

/** How long programs have when the monitor is told to stop. It leaves time to close their files within its limit. */
const STOP_MS = 5000;
/** At the end of a pipe, a program that polls has this long to give up by itself; longer if it reads the clock. */
const POLLING_MS = 500;
const TIMING_MS = 60_000;

export class Closedown {
  mode: Mode | undefined;
  /**
   * `draining`: no more input, while programs work through their queues. `ending`: files with `stop` are at their end.
   * `cancelling`: programs that still wait are cancelled. `closed`: terminals get their last messages.
   */
  stage: 'open' | 'draining' | 'ending' | 'cancelling' | 'closed' = 'open';
  readonly changed = new Signal();
  /** The tasks that deliver to terminals and printers. */
  readonly deliverers = new Set<Task>();
  private deadlineMs = Infinity;
  private patient = false;
  private own: Task | undefined;

  constructor(private readonly system: System) {}

  /** A flush may become quick, but not the other way. */
  begin(mode: Mode, { patient = false } = {}): Task {
    if (this.mode !== 'quick') this.mode = mode;
    this.patient = patient && (this.patient || !this.own);
    if (this.stage === 'open') this.stage = 'draining';
    this.changed.notify();
    return (this.own ??= this.system.kernel.spawn('CLOSEDOWN', (task) => this.proceed(task)));
  }

  /** A closedown that cannot wait for ever. */
  *hurry(task: Task): Waiting {
    this.deadlineMs = task.kernel.clock.now() + STOP_MS;
    const own = this.begin('flush');
    yield* task.until(() => own.ended, [own.ending]);
  }

  /** Whether a file with this `stop` is at its end, once it has no message. */
  ends(stop: FileKeys['stop']): boolean {
    if (!this.system.started) return stop !== undefined;
    const due = this.mode === 'quick' || (this.stage !== 'open' && this.stage !== 'draining');
    return due && (stop === 'both' || stop === this.mode);
  }

  private *proceed(task: Task): Waiting {
    const { runs, application } = this.system;
    yield* this.awaitRest(task);
    const graceMs = [...runs.all].some((run) => run.activity === 'polling' && run.idling.mayTimeOut)
      ? TIMING_MS
      : POLLING_MS;
    yield* this.awaitRest(task, task.kernel.clock.now() + graceMs);
    this.enter('ending');
    yield* this.awaitRest(task);
    this.enter('cancelling');
    for (const run of runs.all) run.cancel();
    yield* task.until(() => runs.empty, [runs.resting]);
    this.enter('closed');
    for (const deliverer of this.deliverers) yield* task.until(() => deliverer.ended, [deliverer.ending]);
    application.requestStop();
  }

  /** Until no program is busy; nor, before `pollingEndsMs`, polling. */
  private *awaitRest(task: Task, pollingEndsMs = 0): Waiting {
    const { runs, kernel } = this.system;
    // Programs that have just been woken do not count as busy until they have had their turn.
    yield* task.giveWay();
    for (let nowMs; (nowMs = kernel.clock.now()) < this.deadlineMs;) {
      const polls = this.patient && nowMs < pollingEndsMs && [...runs.all].some((run) => run.activity === 'polling');
      if (!polls && !runs.busy) return;
      const signals = [runs.resting, this.changed];
      const heard = (): number => runs.resting.notifications + this.changed.notifications;
      const seen = heard();
      yield* task.until(() => heard() > seen, signals, this.deadlineMs - nowMs);
    }
  }

  private enter(stage: Closedown['stage']): void {
    this.stage = stage;
    this.changed.notify();
  }
}
