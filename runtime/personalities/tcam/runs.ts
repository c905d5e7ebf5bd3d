// Starts the programs of queues, one run of each at a time, and knows what every run is doing.
import type { Waiting } from '../../cobol/waiting.ts';
import { Signal } from '../../monitor/signal.ts';
import type { Task } from '../../monitor/task.ts';
import { Run } from './run.ts';
import type { Cause, Ending } from './run.ts';
import type { System } from './system.ts';
import type { Branch, Entry } from './table.ts';

/** A program that is running, or looking whether it should. */
interface Job {
  run?: Run;
  /** Something other than the run itself has sent it a message since it last looked. */
  called: boolean;
}

export class Runs {
  readonly all = new Set<Run>();
  /** Notified when no run is busy any more. */
  readonly resting = new Signal();
  private readonly jobs = new Map<string, Job>();
  /** The program that a message in each queue starts. A sub-queue that has none takes its parent's. */
  private readonly starters = new Map<Entry, Branch & { program: string }>();
  /** Each has one more run while the monitor is closing, so that two cannot keep each other going. */
  private readonly lastRuns = new Set<string>();

  constructor(private readonly system: System) {
    const { table } = system;
    const roots = table.all('get').filter(({ start }) => start === 'message');
    const depth = (root: Entry): number => table.branches(root).length;
    for (const root of roots.sort((a, b) => depth(b) - depth(a))) {
      const { program } = root;
      if (!program) continue;
      for (const branch of table.branches(root)) {
        const own = branch.queue.program;
        if (own === undefined || branch.queue === root) this.starters.set(branch.queue, { ...branch, program });
      }
    }
  }

  get busy(): boolean {
    for (const run of this.all) if (run.activity === 'busy') return true;
    for (const job of this.jobs.values()) if (!job.run) return true;
    return false;
  }

  get empty(): boolean {
    return this.all.size + this.jobs.size === 0;
  }

  review(): void {
    if (!this.busy) this.resting.notify();
  }

  /** Another run that has a file open on this queue. */
  holderOf(queue: Entry, asking?: Run): Run | undefined {
    return [...this.all].find((run) => run !== asking && [...run.files].some(({ entry }) => entry === queue));
  }

  isRunning(program: string): boolean {
    return this.jobs.has(program);
  }

  /** There may be a message for the program of this queue. */
  arrived(queue: Entry, from?: Run): void {
    const program = this.starters.get(queue)?.program;
    if (!program || !this.system.started) return;
    const job = this.jobs.get(program);
    if (job) job.called ||= from === undefined || from !== job.run;
    else this.start(program, false);
  }

  /** With `atOnce` it runs whether or not a message waits. */
  start(program: string, atOnce: boolean): void {
    if (this.jobs.has(program)) return;
    const job: Job = { called: false };
    this.jobs.set(program, job);
    this.system.kernel.spawn(program, (task) => this.serve(task, program, job, atOnce));
  }

  /** A batch program. */
  adopt(task: Task): Run {
    const run = new Run(this.system, task, task.name);
    this.all.add(run);
    return run;
  }

  /** Closes what the task's run has left open. */
  *finish(task: Task, ending: Ending): Waiting {
    const run = [...this.all].find((each) => each.task === task) as Run;
    try {
      task.unit.rollback();
      yield* run.close(ending);
    } finally {
      this.all.delete(run);
      for (const station of this.system.stations.values()) station.runEnded(run);
      this.review();
    }
  }

  private *serve(task: Task, program: string, job: Job, atOnce: boolean): Waiting {
    try {
      for (let again = true; again || job.called; atOnce = false) {
        job.called = again = false;
        const cause = atOnce ? undefined : yield* this.causeFor(task, program);
        if (!atOnce && !(cause && this.mayStart(program))) continue;
        const run = (job.run = new Run(this.system, task, program, cause));
        this.all.add(run);
        task.restartTimeLimit();
        yield* this.finish(task, yield* run.execute());
        job.run = undefined;
        again = run.finished > 0;
        yield* task.pause();
      }
    } finally {
      this.jobs.delete(program);
      this.review();
    }
  }

  private *causeFor(task: Task, program: string): Waiting<Cause | undefined> {
    for (const [queue, starter] of this.starters) {
      if (starter.program !== program || this.holderOf(queue)) continue;
      const next = yield* this.system.queues.next(task, queue);
      if (next) return { ...starter, source: next.message.source };
    }
    return undefined;
  }

  private mayStart(program: string): boolean {
    const { mode, stage } = this.system.closedown;
    if (stage !== 'ending') return stage === 'open' || (stage === 'draining' && mode === 'flush');
    if (mode === 'quick' || this.lastRuns.has(program)) return false;
    this.lastRuns.add(program);
    return true;
  }
}
