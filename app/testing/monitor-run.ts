// One run of the monitor under test, from a start to a stop, on virtual time.
import { describeFailure } from '../../runtime/cobol/fault.ts';
import type { Waiting } from '../../runtime/cobol/waiting.ts';
import type { VirtualClock } from '../../runtime/monitor/clock.ts';
import type { TaskFailure } from '../../runtime/monitor/kernel.ts';
import type { Task } from '../../runtime/monitor/task.ts';
import type { BatchConsole } from '../batch/console.ts';
import { runAsTask } from '../batch/in-application.ts';
import { startApplication } from '../start.ts';
import type { RunningApplication } from '../start.ts';
import { countsWriter } from './coverage.ts';
import { testStoreOf } from './store.ts';

/** What outlives a restart. */
export interface Bench {
  folder: string;
  data: string;
  clock: VirtualClock;
  console: string[];
  aborts: TaskFailure[];
  allowAborts: boolean;
}

export class MonitorRun {
  private stopped = false;
  private readonly seen = new WeakSet<TaskFailure>();

  private constructor(
    readonly running: RunningApplication,
    private readonly bench: Bench,
    private readonly writeCounts: ReturnType<typeof countsWriter>,
  ) {
    const note = (): void => void (this.stopped = true);
    running.stopped.then(note, note);
  }

  static async start(bench: Bench): Promise<MonitorRun> {
    const { folder, data, clock } = bench;
    const write = (_facts: object, message: string): void => void bench.console.push(...message.split('\n'));
    const log = { info: write, warn: write, error: write };
    const writeCounts = countsWriter();
    const running = await startApplication(folder, {
      data,
      store: testStoreOf(data),
      clock,
      log,
      coverage: writeCounts !== undefined,
    });
    return new MonitorRun(running, bench, writeCounts);
  }

  /** Waits until no program can go on, and throws if one has aborted since the last time. */
  async settle(): Promise<void> {
    await this.running.idle();
    this.writeCounts?.(this.running.build.hits());
    const aborts = this.running.application.kernel.failures.filter((failure) => !this.seen.has(failure));
    for (const abort of aborts) this.seen.add(abort);
    this.bench.aborts.push(...aborts);
    if (aborts.length === 0 || this.bench.allowAborts) return;
    throw new Error(aborts.map((abort) => `A program aborted (${abort.task}): ${describeFailure(abort)}`).join('\n'));
  }

  /** Runs work as a task of its own, and commits it. */
  async transact<T>(work: (task: Task) => Waiting<T>, name = 'TEST'): Promise<T> {
    if (this.stopped) throw new Error('The monitor has stopped. Call restart() to go on.');
    return this.running.application.kernel.run(name, function* (task) {
      const result = yield* work(task);
      yield* task.unit.commit();
      return result;
    });
  }

  /** A failure is an abort like any other; where those are allowed, its return code is that of `cobmon run`. */
  async batch(main: string, input: string): Promise<{ output: string; returnCode: number }> {
    const { running, bench } = this;
    const lines = input === '' ? [] : input.replace(/\r?\n$/, '').split(/\r?\n/);
    let output = '';
    const console: BatchConsole = {
      display: (text, _device, advancing) => void (output += advancing ? `${text}\n` : text),
      accept: () => lines.shift(),
      flush() {},
    };
    const surroundings = {
      console,
      folder: bench.data,
      environment: process.env,
      commandLine: [],
      now: () => bench.clock.now(),
    };
    const returnCode = await this.transact(function* (task) {
      try {
        return yield* runAsTask(task, main, running, surroundings);
      } catch (error) {
        task.unit.rollback();
        task.kernel.reportFailure(task, error);
        return 1;
      }
    }, main);
    await this.settle();
    return { output, returnCode };
  }

  /** An orderly end, as far as it goes without time passing: no timer could ever fire while we waited. */
  async drain(): Promise<void> {
    const { monitor, application } = this.running;
    if (this.stopped) return;
    application.kernel.spawn('STOP', function* (task) {
      if (monitor.stop) yield* monitor.stop(task);
      yield* task.unit.commit();
    });
    await this.settle();
  }

  stop(): Promise<void> {
    return this.running.stop({ drainMs: 0 });
  }
}
