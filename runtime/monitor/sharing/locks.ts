// Locks that hold across monitors. A task first wins the lock among its own monitor's tasks, and then sees that the
// monitor has the store's lock of that name. The monitor keeps that while its tasks hand the lock on, and gives it up
// with the commit of the last of them, or sooner if another monitor says that it is waiting.
import { randomUUID } from 'node:crypto';
import type { Fault } from '../../cobol/fault.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import type { Peers } from '../../store/peers.ts';
import { LockTable } from '../locks.ts';
import type { LockMode, LockOutcome } from '../locks.ts';
import { recordUnder } from '../record-names.ts';
import { Signal } from '../signal.ts';
import type { Task } from '../task.ts';
import { pause } from './pause.ts';

/** A waiter asks again after a millisecond, and then ever less often. This is how soon it finds a holder dead. */
const LONGEST_PAUSE_MS = 100;
/** Most locks are free by the next attempt, so only a longer wait is made known. */
const QUIET_PAUSE_MS = 2;
/** How long a monitor's tasks go on handing a lock to each other while another waits: each move costs round trips. */
const TENURE_MS = 20;
/** How long a monitor stands back for another, and how many times over while its own readers finish. */
const COURTESY_MS = 2;
const MOST_COURTESIES = 25;
/** A longer chain of waits would not fit a message. */
const LONGEST_CHAIN = 64;

/** `chain` has the ids of the waits that lead to this lock, beginning with the one that sent the message on its way. */
export type LockMessage = { wanted: string; chain: string[] } | { freed: string };

/** This monitor's part in one of the store's locks. */
class Hold {
  readonly modes = new Set<LockMode>();
  /** The tasks that have been told that they have the lock. */
  readonly users = new Set<Task>();
  readonly freed = new Signal();
  askers = 0;
  asking: Promise<void> | undefined;
  /** When another monitor said that it was waiting. */
  wantedAtMs: number | undefined;

  get isOverdue(): boolean {
    return this.wantedAtMs !== undefined && performance.now() - this.wantedAtMs > TENURE_MS;
  }

  covers(mode: LockMode): boolean {
    return this.modes.has(mode) || this.modes.has('exclusive');
  }
}

interface Wait {
  /** Later waits have greater ids. */
  id: string;
  name: string;
  deadlocked: boolean;
}

export class SharedLocks extends LockTable {
  private readonly holds = new Map<string, Hold>();
  /** Those that may have lost their last user in this turn. */
  private readonly slack = new Set<string>();
  /** The tasks that wait for another monitor. */
  private readonly waits = new Map<Task, Wait>();

  /** `checkRoom` gives a Fault when the monitor may take no more of the store's locks. */
  constructor(
    private readonly peers: Peers,
    private readonly checkRoom: () => Fault | undefined,
  ) {
    super();
  }

  get count(): number {
    return this.holds.size;
  }

  override tryLock(task: Task, name: string, mode: LockMode): boolean {
    if (!this.peers.shared) return super.tryLock(task, name, mode);
    const hold = this.holds.get(name);
    if (!hold?.covers(mode) || (hold.isOverdue && !hold.users.has(task)) || !super.tryLock(task, name, mode))
      return false;
    hold.users.add(task);
    return true;
  }

  override *wait(task: Task, name: string, mode: LockMode, timeoutMs: number): Waiting<LockOutcome> {
    const deadlineMs = task.kernel.clock.now() + timeoutMs;
    const heldBefore = this.modeHeld(task, name);
    const here = super.tryLock(task, name, mode) ? 'granted' : yield* super.wait(task, name, mode, timeoutMs);
    if (here !== 'granted' || !this.peers.shared) return here;
    let outcome: LockOutcome | undefined;
    try {
      if (timeoutMs > 0 && !heldBefore) yield* this.standBack(task, name);
      return (outcome = yield* this.acquire(task, name, mode, deadlineMs));
    } finally {
      if (outcome !== 'granted') this.restore(task, name, heldBefore);
    }
  }

  override unlock(task: Task, name: string): void {
    super.unlock(task, name);
    if (this.holds.get(name)?.users.delete(task)) this.slacken(task, name);
  }

  /** A task that has won a lock here, and waits for another monitor, does not hold it yet. */
  override *survey(): ReturnType<LockTable['survey']> {
    for (const { name, holders, waiters } of super.survey()) {
      const waiting = [...holders.keys()].filter((task) => this.waits.get(task)?.name === name);
      const having = waiting.length > 0 ? new Map([...holders].filter(([task]) => !waiting.includes(task))) : holders;
      yield { name, holders: having, waiters: [...waiting, ...waiters] };
    }
  }

  /** At the first sharing, when nobody else can have any lock. */
  adopt(): void {
    for (const { name, holders } of this.survey()) {
      const hold = this.holdOn(name);
      for (const [task, mode] of holders) {
        hold.users.add(task);
        if (hold.covers(mode)) continue;
        hold.modes.add(mode);
        void this.peers.tryLock(name, mode);
      }
    }
  }

  /** Follows the request to write the turn's group. */
  endTurn(): void {
    for (const name of this.slack) {
      const hold = this.holds.get(name);
      if (hold?.asking) continue;
      this.slack.delete(name);
      if (!hold || hold.users.size + hold.askers > 0) continue;
      this.holds.delete(name);
      for (const mode of hold.modes) this.peers.unlock(name, mode);
      if (hold.wantedAtMs !== undefined) this.peers.tell({ freed: name });
    }
  }

  /** The store's locks have gone. Returns who had which. */
  lose(): { task: Task; name: string }[] {
    const users = [...this.holds].flatMap(([name, hold]) => Array.from(hold.users, (task) => ({ task, name })));
    for (const [name, hold] of this.holds) {
      hold.users.clear();
      hold.modes.clear();
      hold.wantedAtMs = undefined;
      this.slack.add(name);
    }
    return users;
  }

  heard(message: LockMessage): void {
    if ('freed' in message) return this.holds.get(message.freed)?.freed.notify();
    const hold = this.holds.get(message.wanted);
    if (!hold?.modes.size) return;
    hold.wantedAtMs ??= performance.now();
    for (const task of this.awaitedFrom(hold.users)) this.chase(task, message.chain);
  }

  /** A message that comes round to the wait that sent it shows a deadlock. Only that of the latest wait gets round. */
  private chase(task: Task, chain: string[]): void {
    const wait = this.waits.get(task);
    if (wait?.id === chain[0]) {
      wait.deadlocked = true;
      this.holds.get(wait.name)?.freed.notify();
    } else if (wait && wait.id < chain[0] && !chain.includes(wait.id) && chain.length < LONGEST_CHAIN) {
      this.peers.tell({ wanted: wait.name, chain: [...chain, wait.id] });
    }
  }

  private *standBack(task: Task, name: string): Waiting {
    const hold = this.holds.get(name);
    if (!hold?.isOverdue || hold.users.has(task)) return;
    for (let i = 0; i < MOST_COURTESIES && this.holds.get(name) === hold; i++) yield* pause(task, COURTESY_MS);
    yield* pause(task, COURTESY_MS);
  }

  private *acquire(task: Task, name: string, mode: LockMode, deadlineMs: number): Waiting<LockOutcome> {
    const { clock } = task.kernel;
    const refusal = this.holds.has(name) ? undefined : this.checkRoom();
    if (refusal) throw refusal;
    const hold = this.holdOn(name);
    hold.askers++;
    try {
      for (let pauseMs = 1; ; pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS)) {
        if (!hold.covers(mode)) yield* task.settle((hold.asking ??= this.ask(task, hold, name, mode)));
        if (hold.covers(mode)) break;
        if (clock.now() >= deadlineMs) return 'timeout';
        if (pauseMs >= QUIET_PAUSE_MS) this.peers.tell({ wanted: name, chain: [this.waitOf(task, name).id] });
        yield* pause(task, pauseMs, hold.freed, deadlineMs - clock.now());
        if (this.waits.get(task)?.deadlocked) return 'deadlock';
      }
      hold.users.add(task);
      return 'granted';
    } finally {
      hold.askers--;
      this.waits.delete(task);
      if (hold.users.size === 0) this.slacken(task, name);
    }
  }

  private async ask(task: Task, hold: Hold, name: string, mode: LockMode): Promise<void> {
    if (await this.peers.tryLock(name, mode, recordUnder(name))) hold.modes.add(mode);
    hold.asking = undefined;
    if (hold.askers === 0) this.slacken(task, name);
  }

  private waitOf(task: Task, name: string): Wait {
    const id = `${Date.now().toString(36)}-${randomUUID().slice(0, 8)}`;
    const wait = this.waits.get(task) ?? { id, name, deadlocked: false };
    this.waits.set(task, wait);
    return wait;
  }

  private holdOn(name: string): Hold {
    const hold = this.holds.get(name) ?? new Hold();
    this.holds.set(name, hold);
    return hold;
  }

  private slacken({ kernel }: Task, name: string): void {
    this.slack.add(name);
    kernel.scheduleTurn();
  }
}
