import type { Waiting } from '../cobol/waiting.ts';
import { Signal } from './signal.ts';
import type { Task } from './task.ts';

export type LockMode = 'shared' | 'exclusive';
export type LockOutcome = 'granted' | 'deadlock' | 'timeout';

interface Lock {
  holders: Map<Task, LockMode>;
  /** First come, first served, so that readers cannot starve a writer. */
  line: Request[];
  changed?: Signal;
}

interface Request {
  task: Task;
  mode: LockMode;
  lock: Lock;
}

/** Locks on names. Personalities reach it through their unit of work. */
export class LockTable {
  private readonly locks = new Map<string, Lock>();
  private readonly requests = new Map<Task, Request>();

  tryLock(task: Task, name: string, mode: LockMode): boolean {
    const lock = this.locks.get(name);
    if (lock) return grant({ task, mode, lock });
    this.locks.set(name, { holders: new Map<Task, LockMode>().set(task, mode), line: [] });
    return true;
  }

  /** Follows a `tryLock` that failed. */
  *wait(task: Task, name: string, mode: LockMode, timeoutMs: number): Waiting<LockOutcome> {
    const lock = this.locks.get(name) as Lock;
    const request = { task, mode, lock };
    if (this.wouldDeadlock(request)) return 'deadlock';
    lock.line.push(request);
    this.requests.set(task, request);
    try {
      return (yield* task.until(() => grant(request), [(lock.changed ??= new Signal())], timeoutMs))
        ? 'granted'
        : 'timeout';
    } finally {
      this.requests.delete(task);
      lock.line.splice(lock.line.indexOf(request), 1);
      this.review(name, lock);
    }
  }

  unlock(task: Task, name: string): void {
    const lock = this.locks.get(name) as Lock;
    lock.holders.delete(task);
    this.review(name, lock);
  }

  holdersOf(name: string): Task[] {
    return [...(this.locks.get(name)?.holders.keys() ?? [])];
  }

  private review(name: string, lock: Lock): void {
    if (lock.holders.size + lock.line.length === 0) this.locks.delete(name);
    else lock.changed?.notify();
  }

  private wouldDeadlock(request: Request): boolean {
    const awaited = new Set(blockersOf(request));
    for (const task of awaited) {
      if (task === request.task) return true;
      const next = this.requests.get(task);
      if (next) for (const blocker of blockersOf(next)) awaited.add(blocker);
    }
    return false;
  }
}

function grant(request: Request): boolean {
  const { task, mode, lock } = request;
  if (blockersOf(request).length > 0) return false;
  if (lock.holders.get(task) !== 'exclusive') lock.holders.set(task, mode);
  return true;
}

/** Holders that conflict, and those ahead in line that do. A holder strengthening its lock does not join the line. */
function blockersOf(request: Request): Task[] {
  const { task, mode, lock } = request;
  const conflicts = (other: Task, otherMode: LockMode): boolean =>
    other !== task && (mode === 'exclusive' || otherMode === 'exclusive');
  const place = lock.holders.has(task) ? 0 : lock.line.indexOf(request);
  const ahead = place < 0 ? lock.line : lock.line.slice(0, place);
  return [
    ...[...lock.holders].filter(([holder, held]) => conflicts(holder, held)).map(([holder]) => holder),
    ...ahead.filter((other) => conflicts(other.task, other.mode)).map((other) => other.task),
  ];
}
