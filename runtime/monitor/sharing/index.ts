// A kernel's dealings with the other monitors of its store. On a store that has only ever one user, it does nothing.
import { Fault } from '../../cobol/fault.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import type { PeerListener, Peers } from '../../store/peers.ts';
import type { Change } from '../../store/store.ts';
import type { Kernel } from '../kernel.ts';
import { queuesAddedTo } from '../queue.ts';
import type { RecordFile } from '../record-file.ts';
import { keyLockName } from '../record-names.ts';
import type { Task } from '../task.ts';
import { SharedLocks } from './locks.ts';
import type { LockMessage } from './locks.ts';
import { pause } from './pause.ts';

/** Someone whose line has dropped may be back, by way of another monitor, before the last session has quite ended. */
const OCCUPYING_ATTEMPTS = 20;
const OCCUPYING_PAUSE_MS = 50;

/** What the kernel needs of a started monitor, to let another in. */
export interface Host {
  /** See `Monitor.unshared`. */
  unshared(): readonly string[];
  recordFiles: Iterable<RecordFile>;
  /** The monitor must stop. */
  evicted(reason: string): void;
}

interface Occupation {
  name: string;
  task: Task;
}

export class Sharing implements PeerListener {
  readonly locks: SharedLocks | undefined;
  /** While this is present no task may run: the names that they occupied have yet to be won back. */
  outage: Promise<void> | undefined;
  private host: Host | undefined;
  private readonly ownMemory = new Set<string>();
  private readonly occupations = new Set<Occupation>();
  private vacated: string[] = [];
  private isCutOff = false;

  constructor(
    private readonly kernel: Kernel,
    private readonly peers: Peers | undefined,
  ) {
    this.locks = peers && new SharedLocks(peers, () => this.checkRoom());
    peers?.attend(this);
  }

  /** Whether other monitors may be using the store. Once true, it stays so. */
  get active(): boolean {
    return this.peers?.shared ?? false;
  }

  /** 0 to 15, and unlike any other monitor's: for making names that differ from theirs. */
  get seat(): number {
    return this.peers?.seat ?? 0;
  }

  /** Until this, whoever knocks is kept waiting. */
  open(host: Host): void {
    this.host = host;
  }

  /** Call before using something that lives in this process alone. Afterwards, no second monitor is let in. */
  requireAlone(what: string): void {
    if (this.active) throw new Fault('unshared', `Monitors that share a store cannot share ${what}`);
    this.ownMemory.add(what);
  }

  /** Keeps a name from other monitors' tasks until this task ends. False if one of them has it. */
  *occupy(task: Task, name: string, attempts = OCCUPYING_ATTEMPTS): Waiting<boolean> {
    const { peers } = this;
    if (!peers) return true;
    const occupation = { name: `occupied/${name}`, task };
    if (!peers.shared) this.enter(occupation);
    for (let attempt = 1; peers.shared && !this.occupations.has(occupation); attempt++) {
      const refusal = this.checkRoom();
      if (refusal) throw refusal;
      if (attempt > attempts) return false;
      if (attempt > 1) yield* pause(task, OCCUPYING_PAUSE_MS);
      yield* task.settle(peers.tryLock(occupation.name, 'exclusive').then((won) => won && this.enter(occupation)));
    }
    return true;
  }

  /** Whether a task of another monitor occupies a name. */
  *isOccupiedElsewhere(task: Task, name: string): Waiting<boolean> {
    if (!this.peers?.shared) return false;
    const asking = this.peers.tryLock(`occupied/${name}`, 'shared');
    this.peers.unlock(`occupied/${name}`, 'shared');
    return !(yield* task.settle(asking));
  }

  /** For the kernel, as it writes a group: the news commits with the items, so no death can part them. */
  announce(changes: readonly Change[]): void {
    if (this.peers?.shared) for (const queue of queuesAddedTo(changes)) this.peers.tell({ queue });
  }

  /** For the kernel, when it has asked for all that is committed to be written. */
  endTurn(): void {
    if (!this.peers?.shared) return;
    this.locks?.endTurn();
    for (const name of this.vacated.splice(0)) this.peers.unlock(name, 'exclusive');
  }

  knocked(): void {
    const { host, peers, kernel } = this;
    if (host && peers) kernel.spawn('ADMIT', (task) => this.answer(task, host, peers));
  }

  heard(message: unknown): void {
    const told = message as LockMessage | { queue: string };
    if ('queue' in told) this.kernel.queues.notify(told.queue);
    else this.locks?.heard(told);
  }

  lost(cause: string): void {
    const { kernel, peers, locks } = this;
    this.isCutOff = true;
    kernel.log.warn({ code: 'store-lost' }, `Waiting for the store: ${cause}`);
    if (!peers?.shared || !locks) return;
    for (const { task, name } of locks.lose()) {
      task.unit.cutOff(cause);
      // No rollback frees a lock that lies outside the unit, so its holder must not go on to the next.
      const isKept = (): boolean => locks.holdersOf(name).includes(task);
      if (!task.unit.locks.has(name))
        task.interrupt(() => (isKept() ? new Fault('lock-lost', `The program's lock has gone: ${cause}`) : undefined));
    }
    for (const task of kernel.tasks) if (task.unit.hasChanges) task.unit.cutOff(cause);
    this.vacated = [];
    const occupations = [...this.occupations];
    const outage = Promise.all(occupations.map(({ name }) => peers.tryLock(name, 'exclusive'))).then((won) => {
      if (this.outage !== outage) return;
      this.outage = undefined;
      for (const [i, occupation] of occupations.entries()) {
        if (!won[i] && this.occupations.delete(occupation)) occupation.task.kill();
      }
    });
    this.outage = outage;
  }

  back(): void {
    this.isCutOff = false;
    this.kernel.log.info({ code: 'store-back' }, 'The store is back');
    this.kernel.queues.notifyAll();
  }

  evicted(reason: string): void {
    this.host?.evicted(reason);
  }

  /** Puts into the store whatever the others must respect: locks, claims on keys, and numbers that have been given. */
  private *answer(task: Task, host: Host, peers: Peers): Waiting {
    // One that is cut off must come back as it left, alone, to learn whether the knocker has taken the store.
    if (peers.shared || this.isCutOff) return;
    const { locks, pending, log } = this.kernel;
    const unshared = [...new Set([...host.unshared(), ...this.ownMemory])];
    if (unshared.length > 0) return peers.refuse(`a monitor that cannot share ${unshared.join('; ')}.`);
    const claims = [...pending.uncommitted()].filter(({ space }) => keyLockName(space, '') !== undefined);
    if ([...locks.survey()].length + claims.length + this.occupations.size > peers.lockLimit)
      return peers.refuse(`a monitor with too many locks to share. ${this.lockCure()}.`);
    for (const { space, key, owner } of claims) owner.unit.tryLock(keyLockName(space, key) as string);
    peers.share();
    this.locks?.adopt();
    for (const { name } of this.occupations) void peers.tryLock(name, 'exclusive');
    for (const file of host.recordFiles) file.noteLastNumber(task.unit.data);
    try {
      yield* task.unit.commit();
    } finally {
      peers.admit();
    }
    log.info({ code: 'sharing' }, 'Another monitor has joined: the store is now shared');
  }

  private enter(occupation: Occupation): void {
    const vacate = (): void => {
      if (!this.occupations.delete(occupation) || !this.active) return;
      this.vacated.push(occupation.name);
      this.kernel.scheduleTurn();
    };
    this.occupations.add(occupation);
    if (occupation.task.ended) vacate();
    else occupation.task.ending.add({ wake: vacate });
  }

  private checkRoom(): Fault | undefined {
    if ((this.locks?.count ?? 0) + this.occupations.size < (this.peers?.lockLimit ?? Infinity)) return undefined;
    return new Fault('too-many-locks', `This monitor has no room for another lock. ${this.lockCure()}`);
  }

  private lockCure(): string {
    return `The database allows it ${this.peers?.lockLimit}: raise its max_locks_per_transaction`;
  }
}
