// The kernel works in turns: run every task that is ready, commit what they committed in one store transaction, and
// only then let their output go.
import { describeFailure, Fault } from '../cobol/fault.ts';
import type { Failure } from '../cobol/fault.ts';
import type { ProgramLibrary } from '../cobol/library.ts';
import type { Waiting } from '../cobol/waiting.ts';
import { OutcomeUnknown } from '../store/store.ts';
import type { Store } from '../store/store.ts';
import type { Clock } from './clock.ts';
import { Counts } from './counts.ts';
import { LockTable } from './locks.ts';
import { PendingChanges } from './pending-changes.ts';
import type { Group } from './pending-changes.ts';
import { Queues } from './queue.ts';
import { Sharing } from './sharing/index.ts';
import { Task } from './task.ts';
import type { Terminal } from './terminal.ts';

/** Tasks that keep waking each other get this long before the commit and the network have their turn. */
const LONGEST_TURN_MS = 20;
const FAILURES_KEPT = 100;

/** The operator's console. A pino logger fits. */
export interface Log {
  info(facts: object, message: string): void;
  warn(facts: object, message: string): void;
  error(facts: object, message: string): void;
}

export interface KernelOptions {
  store: Store;
  clock: Clock;
  log: Log;
  programs: ProgramLibrary;
  /** What each task's `timeLimitMs` starts as. */
  timeLimitMs?: number;
}

export interface TaskFailure extends Failure {
  task: string;
  atMs: number;
}

export class Kernel {
  readonly store: Store;
  readonly clock: Clock;
  readonly log: Log;
  readonly programs: ProgramLibrary;
  readonly timeLimitMs: number;
  readonly sharing: Sharing;
  readonly locks: LockTable;
  readonly pending = new PendingChanges();
  readonly queues = new Queues();
  readonly counts = new Counts();
  readonly tasks = new Set<Task>();
  /** Those connected, by name. */
  readonly terminals = new Map<string, Terminal>();
  /** The latest program failures, oldest first. */
  readonly failures: TaskFailure[] = [];
  private readonly ready = new Set<Task>();
  private deliveries: { task: Task; output: (() => void)[] }[] = [];
  private turnEnders: (() => void)[] = [];
  private idleWaiters: (() => void)[] = [];
  /** The tasks whose commits the last turn made durable, if the next turn is theirs alone. */
  private committers: Set<Task> | undefined;
  private expected = 0;
  private turning = false;

  constructor({ store, clock, log, programs, timeLimitMs = Infinity }: KernelOptions) {
    this.timeLimitMs = timeLimitMs;
    this.store = store;
    this.clock = clock;
    this.log = log;
    this.programs = programs;
    this.sharing = new Sharing(this, store.peers);
    this.locks = this.sharing.locks ?? new LockTable();
  }

  /** Starts a task. Name a terminal's task after the terminal, so that its failures can be traced to it. */
  spawn(name: string, body: (task: Task) => Waiting): Task {
    const task = new Task(this, name, body);
    task.timeLimitMs = this.timeLimitMs;
    this.tasks.add(task);
    task.wake();
    return task;
  }

  /** Runs work as a task of its own, for code outside the kernel. The work commits what it wants to keep. */
  run<T>(name: string, work: (task: Task) => Waiting<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const { ending } = this.spawn(name, function* (task) {
        try {
          const result = yield* work(task);
          yield* task.giveWay();
          resolve(result);
        } catch (error) {
          reject(error);
        }
      });
      ending.add({ wake: () => reject(new Fault('stopped', `The monitor stopped before ${name} had finished`)) });
    });
  }

  /** Resolves when every task is waiting for a terminal, a timer or another task, and all output has left. */
  idle(): Promise<void> {
    return this.turning || this.expected > 0
      ? new Promise((resolve) => this.idleWaiters.push(resolve))
      : Promise.resolve();
  }

  /** For a running task, which cannot await `idle`: whether any other can go on without a terminal or a timer. */
  get othersBusy(): boolean {
    return this.ready.size + this.turnEnders.length + this.expected > 0;
  }

  /** Explains what a program threw, tells the operator and remembers it. */
  reportFailure(task: Task, error: unknown): Failure {
    const failure = { ...this.programs.explain(error), task: task.name, atMs: this.clock.now() };
    this.counts.aborts++;
    if (this.failures.push(failure) > FAILURES_KEPT) this.failures.shift();
    this.log.error({ task: task.name, code: failure.code }, describeFailure(failure));
    return failure;
  }

  /** Ends every task, rolling back what is not committed, and closes the store. */
  async stop(): Promise<void> {
    this.store.peers?.stopWaiting();
    for (const task of this.tasks) task.kill();
    await this.idle();
    // One more turn, for what the tasks wrote directly as they ended.
    this.scheduleTurn();
    await this.idle();
    for (const terminal of this.terminals.values()) terminal.disconnect();
    await this.store.close();
  }

  /** For tasks. */
  makeReady(task: Task): void {
    this.ready.add(task);
    this.scheduleTurn();
  }

  /** Calls back when this turn's commits are durable and its output has left. */
  afterTurn(callback: () => void): void {
    this.turnEnders.push(callback);
    this.scheduleTurn();
  }

  /** For tasks. */
  deliverWhenDurable(task: Task, output: (() => void)[]): void {
    this.deliveries.push({ task, output });
    this.scheduleTurn();
  }

  /** For tasks: the kernel is not idle until this has settled. */
  expect(answer: Promise<void>): void {
    this.expected++;
    void answer.then(() => {
      this.expected--;
      this.scheduleTurn();
    });
  }

  scheduleTurn(): void {
    if (this.turning) return;
    this.turning = true;
    setImmediate(() => void this.turn());
  }

  private async turn(): Promise<void> {
    while (this.sharing.outage) await this.sharing.outage;
    const { committers } = this;
    this.runReady(committers ?? this.ready);
    const group = this.pending.closeGroup();
    // Most have only a reply left to send, which should not wait for the commit of those who came after them.
    this.committers = committers ? undefined : group?.dependants;
    const committing = group && this.commit(group);
    this.sharing.endTurn();
    if (committing) await committing;
    this.deliver();
    if (!this.pending.hasOpenGroup) this.sharing.endTurn();
    this.turning = false;
    if (this.ready.size + this.deliveries.length + this.turnEnders.length > 0 || this.pending.hasOpenGroup)
      this.scheduleTurn();
    else if (this.expected === 0) for (const resolve of this.idleWaiters.splice(0)) resolve();
  }

  private runReady(tasks: ReadonlySet<Task>): void {
    const deadlineMs = performance.now() + LONGEST_TURN_MS;
    for (const task of tasks) {
      if (!this.ready.delete(task)) continue;
      task.resume();
      if (performance.now() > deadlineMs) break;
    }
  }

  private async commit(group: Group): Promise<void> {
    try {
      this.sharing.announce(group.changes);
      await this.store.write(group.changes);
      this.pending.noteWritten(group);
    } catch (error) {
      this.abandon(group, error);
      return;
    } finally {
      this.pending.forget(group);
    }
    this.callEach(group.whenDurable);
  }

  private abandon({ dependants }: Group, error: unknown): void {
    const cause = error instanceof Error ? error.message : String(error);
    const isUnknown = error instanceof OutcomeUnknown;
    this.counts.failedCommits++;
    if (isUnknown) this.log.error({ code: 'commit-unknown' }, `A commit may or may not have been made: ${cause}`);
    else this.log.error({ code: 'commit-failed' }, `A commit failed and was rolled back: ${cause}`);
    // A task that was told of a rollback might do its work again.
    if (isUnknown) for (const task of dependants) if (!task.ended) task.kill();
    for (const delivery of this.deliveries.filter(({ task }) => dependants.has(task))) {
      delivery.output = delivery.output.filter((deliver) => delivery.task.ended && 'regardless' in deliver);
    }
    for (const task of dependants) task.failCommit(cause);
  }

  private deliver(): void {
    const turnEnders = this.turnEnders.splice(0);
    for (const { output } of this.deliveries.splice(0)) this.callEach(output);
    this.callEach(turnEnders);
  }

  private callEach(callbacks: readonly (() => void)[]): void {
    for (const callback of callbacks) {
      try {
        callback();
      } catch (error) {
        // One terminal's trouble must not stop the turn for the others.
        this.log.error(
          { code: 'output-failed' },
          `Output could not be delivered: ${this.programs.explain(error).reason}`,
        );
      }
    }
  }
}
