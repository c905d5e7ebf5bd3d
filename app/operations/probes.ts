// Finds the COBOL line at which a task stands, by waking it and reading its stack. So a task that nobody asks about
// pays nothing, and no personality has to keep track.
import { Fault } from '../../runtime/cobol/fault.ts';
import type { CobolFrame } from '../../runtime/cobol/fault.ts';
import type { Waiting } from '../../runtime/cobol/waiting.ts';
import { Signal } from '../../runtime/monitor/signal.ts';
import type { Task } from '../../runtime/monitor/task.ts';

/** A task that is waiting for the store cannot be interrupted until it has its answer. */
const PATIENCE_MS = 500;

export class Probes {
  private readonly found = new WeakMap<Task, { waitingSinceMs: number | undefined; frame: CobolFrame | undefined }>();
  private readonly unanswered = new WeakSet<Task>();
  private readonly answered = new Signal();

  /** Brings `frameOf` up to date for these tasks. */
  *locate(own: Task, tasks: readonly Task[]): Waiting {
    for (const task of tasks.filter((each) => !this.unanswered.has(each) && !this.isKnown(each))) {
      this.found.delete(task);
      this.probe(task, (frame) => void this.found.set(task, { waitingSinceMs: task.waitingSinceMs, frame }));
    }
    yield* this.answers(own, tasks);
  }

  frameOf(task: Task): CobolFrame | undefined {
    return this.found.get(task)?.frame;
  }

  /** Throws a Fault in the task's COBOL program. False if it is in none: the monitor's own work is never broken off. */
  *abortProgram(own: Task, task: Task): Waiting<boolean> {
    let [isWanted, aborted] = [true, false];
    this.probe(task, (frame) => {
      aborted = isWanted && frame !== undefined;
      return aborted ? new Fault('cancelled', 'The operator has cancelled the program') : undefined;
    });
    yield* this.answers(own, [task]);
    isWanted = false;
    return aborted;
  }

  private isKnown(task: Task): boolean {
    return task.waitingSinceMs !== undefined && this.found.get(task)?.waitingSinceMs === task.waitingSinceMs;
  }

  private probe(task: Task, look: (frame: CobolFrame | undefined) => Fault | undefined): void {
    this.unanswered.add(task);
    task.interrupt(() => {
      this.unanswered.delete(task);
      this.answered.notify();
      return look(task.kernel.programs.explain(new Fault('', '')).frames.at(0));
    });
  }

  private *answers(own: Task, tasks: readonly Task[]): Waiting {
    const isOver = (): boolean => tasks.every((task) => task.ended || !this.unanswered.has(task));
    yield* own.until(isOver, [this.answered, ...tasks.map(({ ending }) => ending)], PATIENCE_MS);
  }
}
