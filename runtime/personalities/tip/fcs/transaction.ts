// One process's entries in the key-holding table, and its changes since the last transaction end (3.7, "Record
// Locking").
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Access } from '../../../monitor/access.ts';
import type { StoredRecord } from '../../../monitor/record-file.ts';
import type { Task } from '../../../monitor/task.ts';
import type { Key } from '../../../store/store.ts';
import type { LockIndicator } from '../file-system.ts';
import type { DataFile } from './data/data-file.ts';
import type { JournalWriter } from './journal/writer.ts';

/** "Slightly less than one second": how long a process is paused before it is told PIB-HELD. */
const HELD_PAUSE_MS = 900;

export interface Hold {
  readonly name: string;
  /** Absent for an FCS-HOLD value. */
  readonly file?: DataFile;
  /** The record as it now stands, which saves reading it again to change it. */
  record?: StoredRecord;
  /** It has a pending change, so only the transaction's end frees it. */
  changed: boolean;
}

export class Transaction {
  /** For everything that no rollback undoes. Like all reads of FCS, it sees other processes' pending changes. */
  readonly direct: Access;
  private readonly pending: Access;
  private readonly holds = new Map<string, Hold>();

  constructor(
    private readonly task: Task,
    readonly journal: JournalWriter,
  ) {
    this.pending = task.unit.access({ reads: 'dirty', writes: 'pending' });
    this.direct = this.pending.direct;
  }

  get holdsLocks(): boolean {
    return this.holds.size > 0;
  }

  accessTo(file: DataFile): Access {
    return file.hold === 'TR' ? this.pending : this.direct;
  }

  holdOn(file: DataFile, id: Key): Hold | undefined {
    return this.holds.get(file.records.lockName(id));
  }

  /** Locks a record, which need not exist. Nothing if another process keeps it through the whole pause. */
  *lock(file: DataFile, id: Key): Waiting<Hold | undefined> {
    const { task } = this;
    const name = file.records.lockName(id);
    const outcome = task.unit.tryLock(name) ? 'granted' : yield* task.unit.lock(name, 'exclusive', HELD_PAUSE_MS);
    if (outcome === 'granted') return this.holds.get(name) ?? this.enter(name, file);
    if (file.hold === 'YES') this.releaseWhere((hold) => hold.file?.hold === 'YES');
    if (outcome === 'deadlock') yield* task.sleep(HELD_PAUSE_MS);
    return undefined;
  }

  /** FCS-HOLD. */
  *holdValue(name: string): Waiting<boolean> {
    const granted = (yield* this.task.unit.lock(name, 'exclusive', 0)) === 'granted';
    if (granted) this.enter(name, undefined);
    return granted;
  }

  /** FCS-RELEASE. */
  releaseValue(name: string): boolean {
    return this.holds.delete(name) && this.task.unit.unlock(name);
  }

  /** Does nothing to the lock on a pending change. */
  release(hold: Hold): void {
    if (hold.changed) return;
    this.holds.delete(hold.name);
    this.task.unit.unlock(hold.name);
  }

  /** False if no lock was of that kind. */
  releaseWhere(isMeant: (hold: Hold) => boolean): boolean {
    let found = false;
    for (const hold of this.holds.values()) {
      if (!isMeant(hold)) continue;
      found = true;
      this.release(hold);
    }
    return found;
  }

  /** FCS-BACK. */
  undo(file: DataFile): void {
    if (file.hold !== 'TR') return;
    this.task.unit.undo((space) => file.records.owns(space));
    this.journal.undo(file);
    for (const hold of this.holds.values()) if (hold.file === file) hold.changed = false;
    this.releaseWhere((hold) => hold.file === file);
  }

  *end(indicator: LockIndicator): Waiting {
    if (indicator === 'release') this.releaseWhere(() => true);
    else if (indicator === 'rollback') this.rollBack();
    else if (indicator === 'commit') {
      this.journal.end(this.pending);
      this.forgetHolds();
      yield* this.task.unit.commit();
    }
  }

  rollBack(): void {
    this.task.unit.rollback();
    this.forgetHolds();
    this.journal.undo();
    this.journal.end(this.direct);
  }

  private enter(name: string, file: DataFile | undefined): Hold {
    const hold = { name, file, record: undefined, changed: false };
    this.holds.set(name, hold);
    return hold;
  }

  private forgetHolds(): void {
    // Clearing a Map allocates a new table, and most commit points have nothing in it.
    if (this.holds.size > 0) this.holds.clear();
  }
}
