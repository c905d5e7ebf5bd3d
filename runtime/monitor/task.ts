import { Fault } from '../cobol/fault.ts';
import type { Waiting } from '../cobol/waiting.ts';
import type { Eventually } from '../store/store.ts';
import type { Kernel } from './kernel.ts';
import { Signal } from './signal.ts';
import { UnitOfWork } from './unit-of-work.ts';

/** How long a looping task keeps the processor before the others get a turn. */
const SLICE_MS = 4;

/** A thread of control: a terminal's process, a background program, a queue's reader. */
export class Task {
  /** Locks and pending changes. Whatever is left in it when the task ends is rolled back. */
  readonly unit: UnitOfWork;
  /** Notified when the task ends. */
  readonly ending = new Signal();
  ended = false;
  /** Processor time allowed between waits, or since `restartTimeLimit`. */
  timeLimitMs = Infinity;
  /** While it is in `until`: about when that wait began, by `performance.now()`. */
  waitingSinceMs: number | undefined;
  private readonly body: Waiting;
  private readonly interruptions: (() => unknown)[] = [];
  private heldOutput: (() => void)[] = [];
  private commitFailure: string | undefined;
  /** What `processorMs` was when the time limit began. Most programs wait before anything needs to know. */
  private limitFromMs: number | undefined;
  private totalMs = 0;
  private resumedAtMs = 0;

  constructor(
    readonly kernel: Kernel,
    readonly name: string,
    body: (task: Task) => Waiting,
  ) {
    this.unit = new UnitOfWork(this);
    this.body = body(this);
  }

  /** The processor time that the task has had. Ask from within the task. */
  get processorMs(): number {
    return this.totalMs + performance.now() - this.resumedAtMs;
  }

  /** Waits until `ready`, asking again whenever one of the signals is notified. False if the time ran out first. */
  *until(ready: () => boolean, signals: readonly Signal[], timeoutMs = Infinity): Waiting<boolean> {
    this.throwIfInterrupted();
    if (ready()) return true;
    let expired = timeoutMs <= 0;
    const expire = (): void => {
      expired = true;
      this.wake();
    };
    const withdraw = expired || timeoutMs === Infinity ? undefined : this.kernel.clock.after(timeoutMs, expire);
    for (const signal of signals) signal.add(this);
    this.waitingSinceMs = this.resumedAtMs;
    try {
      while (!expired) {
        this.releaseOutput();
        yield;
        this.restartTimeLimit();
        this.throwIfInterrupted();
        if (ready()) return true;
      }
      return false;
    } finally {
      this.waitingSinceMs = undefined;
      withdraw?.();
      for (const signal of signals) signal.remove(this);
    }
  }

  *sleep(durationMs: number): Waiting {
    yield* this.until(() => false, [], durationMs);
  }

  /** For loops: gives way if this task has had its slice, and ends it if it has had its time limit. */
  *pause(): Waiting {
    const sliceMs = performance.now() - this.resumedAtMs;
    const processorMs = this.totalMs + sliceMs;
    if (processorMs - (this.limitFromMs ??= processorMs) > this.timeLimitMs) {
      const seconds = this.timeLimitMs / 1000;
      this.restartTimeLimit();
      throw new Fault('time-limit', `The program ran for ${seconds} s without waiting; it is probably in a loop`);
    }
    if (sliceMs >= SLICE_MS) yield* this.giveWay();
  }

  /** Lets the other tasks run. Afterwards this task's output has reached its terminals and its commits are durable. */
  *giveWay(): Waiting {
    yield* this.awaitGroup();
    this.throwIfInterrupted();
  }

  /** Waits out this turn. Only a failed commit interrupts it: a commit that succeeded must be seen to succeed. */
  *awaitGroup(): Waiting {
    let turned = false;
    this.releaseOutput();
    this.kernel.afterTurn(() => {
      turned = true;
      this.wake();
    });
    while (!turned) yield;
    this.throwIfCommitFailed();
  }

  /** Takes the answer of a store, or of anything else that is certain to come soon. `interrupt` waits for it. */
  *settle<T>(answer: Eventually<T>): Waiting<T> {
    if (!(answer instanceof Promise)) return answer;
    let outcome: { value: T } | { error: unknown } | undefined;
    const noted = answer.then(
      (value) => void (outcome = { value }),
      (error: unknown) => void (outcome = { error }),
    );
    this.kernel.expect(noted.then(() => this.wake()));
    while (!outcome) yield;
    this.throwIfCommitFailed();
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  }

  restartTimeLimit(): void {
    this.limitFromMs = undefined;
  }

  /**
   * Makes the task throw where it is waiting or looping. The error is made there, so it shows the COBOL line. If
   * `makeError` only looks around and returns nothing, the task goes on.
   */
  interrupt(makeError: () => unknown): void {
    this.interruptions.push(makeError);
    this.wake();
  }

  /** Holds something visible to the outside until the task next waits and all it has committed or read is durable. */
  output(deliver: () => void): void {
    this.heldOutput.push(deliver);
  }

  /** As `output`, for what tells nobody of any data. If the task has ended, it leaves even though the commit fails. */
  outputRegardless(deliver: () => void): void {
    this.output(Object.assign(deliver, { regardless: true }));
  }

  /** For the kernel: a group that this task joined or read from has failed, and nobody may hear otherwise. */
  failCommit(cause: string): void {
    this.heldOutput = [];
    this.commitFailure = cause;
    this.wake();
  }

  /** For the kernel and signals. A needless wake is harmless, as every wait checks its condition again. */
  wake(): void {
    if (!this.ended) this.kernel.makeReady(this);
  }

  /** For the kernel: runs the task until it next yields. */
  resume(): void {
    if (this.ended) return;
    this.resumedAtMs = performance.now();
    try {
      if (this.body.next().done) this.end();
    } catch (error) {
      this.end();
      this.kernel.reportFailure(this, error);
    }
    this.totalMs += performance.now() - this.resumedAtMs;
  }

  /** For the kernel: ends the task where it stands, running its `finally` blocks as far as they need not wait. */
  kill(): void {
    try {
      this.body.return();
    } catch (error) {
      this.kernel.reportFailure(this, error);
    }
    this.end();
  }

  private end(): void {
    this.ended = true;
    this.unit.rollback();
    this.releaseOutput();
    this.kernel.tasks.delete(this);
    this.ending.notify();
  }

  private releaseOutput(): void {
    if (this.heldOutput.length === 0) return;
    this.kernel.deliverWhenDurable(this, this.heldOutput);
    this.heldOutput = [];
  }

  private throwIfCommitFailed(): void {
    const cause = this.commitFailure;
    this.commitFailure = undefined;
    if (cause !== undefined) throw new Fault('commit-failed', `The store could not commit: ${cause}`);
  }

  private throwIfInterrupted(): void {
    this.throwIfCommitFailed();
    for (let makeError; (makeError = this.interruptions.shift());) {
      const error = makeError();
      if (error !== undefined) throw error;
    }
  }
}
