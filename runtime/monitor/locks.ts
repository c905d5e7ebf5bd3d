import type { Waiting } from '../cobol/waiting.ts';
import type { LockMode } from '../store/peers.ts';
import type { Task } from './task.ts';

export type { LockMode };
export type LockOutcome = 'granted' | 'deadlock' | 'timeout';

interface Lock {
  holders: Map<Task, LockMode>;
  /** First come, first served, so that readers cannot starve a writer. A holder strengthening its lock goes first. */
  line: Request[];
}

interface Request {
  task: Task;
  mode: LockMode;
  lock: Lock;
}

/**
 * Locks on names. Personalities reach it through their unit of work. A freed lock is handed to the head of its line at
 * once, so only that task wakes, and every task still in a line is truly blocked.
 */
export class LockTable {
  private readonly locks = new Map<string, Lock>();
  private readonly requests = new Map<Task, Request>();

  tryLock(task: Task, name: string, mode: LockMode): boolean {
    const lock = this.locks.get(name);
    if (lock) return (lock.line.length === 0 || lock.holders.has(task)) && grant({ task, mode, lock });
    this.locks.set(name, { holders: new Map<Task, LockMode>().set(task, mode), line: [] });
    return true;
  }

  /** Follows a `tryLock` that failed. */
  *wait(task: Task, name: string, mode: LockMode, timeoutMs: number): Waiting<LockOutcome> {
    const lock = this.locks.get(name) as Lock;
    if (this.wouldDeadlock(task, lock)) return 'deadlock';
    const request = { task, mode, lock };
    const heldBefore = lock.holders.get(task);
    if (heldBefore) lock.line.unshift(request);
    else lock.line.push(request);
    this.requests.set(task, request);
    let granted = false;
    try {
      granted = yield* task.until(() => !this.requests.has(task), [], timeoutMs);
      return granted ? 'granted' : 'timeout';
    } finally {
      if (!granted) this.withdraw(name, request, heldBefore);
    }
  }

  unlock(task: Task, name: string): void {
    const lock = this.locks.get(name) as Lock;
    lock.holders.delete(task);
    this.handOn(name, lock);
  }

  holdersOf(name: string): Task[] {
    return [...(this.locks.get(name)?.holders.keys() ?? [])];
  }

  /** For operators: every lock, with the tasks that have it and those in its line. */
  *survey(): Iterable<{ name: string; holders: ReadonlyMap<Task, LockMode>; waiters: Task[] }> {
    for (const [name, { holders, line }] of this.locks) yield { name, holders, waiters: line.map(({ task }) => task) };
  }

  protected modeHeld(task: Task, name: string): LockMode | undefined {
    return this.locks.get(name)?.holders.get(task);
  }

  /** Takes back a lock that was granted, leaving what the task held before. */
  protected restore(task: Task, name: string, heldBefore: LockMode | undefined): void {
    const lock = this.locks.get(name) as Lock;
    if (heldBefore) lock.holders.set(task, heldBefore);
    else lock.holders.delete(task);
    this.handOn(name, lock);
  }

  /**
   * These tasks, and all for which they wait. Whoever is in a line waits, directly or behind others, for all the lock's
   * holders; so only holders are followed.
   */
  protected awaitedFrom(tasks: Iterable<Task>): Set<Task> {
    const awaited = new Set(tasks);
    for (const task of awaited) {
      for (const next of this.requests.get(task)?.lock.holders.keys() ?? []) awaited.add(next);
    }
    return awaited;
  }

  /** A task that is interrupted just after being handed the lock never learns that it had it, so it is taken back. */
  private withdraw(name: string, request: Request, heldBefore: LockMode | undefined): void {
    const { task, lock } = request;
    if (!this.requests.delete(task)) return this.restore(task, name, heldBefore);
    lock.line.splice(lock.line.indexOf(request), 1);
    this.handOn(name, lock);
  }

  private handOn(name: string, lock: Lock): void {
    while (lock.line.length > 0 && grant(lock.line[0])) {
      const { task } = lock.line.shift() as Request;
      this.requests.delete(task);
      task.wake();
    }
    if (lock.holders.size === 0) this.locks.delete(name);
  }

  private wouldDeadlock(task: Task, wanted: Lock): boolean {
    return this.awaitedFrom([...wanted.holders.keys()].filter((holder) => holder !== task)).has(task);
  }
}

function grant({ task, mode, lock: { holders } }: Request): boolean {
  for (const [holder, held] of holders) {
    if (holder !== task && (mode === 'exclusive' || held === 'exclusive')) return false;
  }
  if (holders.get(task) !== 'exclusive') holders.set(task, mode);
  return true;
}
