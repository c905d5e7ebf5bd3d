import type { Waiting } from '../../../cobol/waiting.ts';
import type { RecordFile } from '../../../monitor/record-file.ts';
import type { Key } from '../../../store/store.ts';
import type { Transaction } from '../transaction.ts';

/**
 * One transaction's locks on one data set. Besides a lock for each bucket there are two for the whole. Whoever has a
 * bucket shares `users`, and passed through `gate` to get it. A file lock shuts the gate and waits for the users to go.
 */
export class FileLocks {
  private readonly gate: string;
  private readonly users: string;
  private readonly held = new Set<Key>();
  private readonly changed = new Set<Key>();
  /** The buckets held, by the numbers that the program was given for them. */
  private readonly numbered = new Map<number, Key>();
  private hasFile = false;

  private constructor(
    private readonly transaction: Transaction,
    private readonly dataSet: RecordFile,
  ) {
    this.gate = `tps/file/${dataSet.definition.name}`;
    this.users = `${this.gate}/users`;
  }

  static of(transaction: Transaction, dataSet: RecordFile): FileLocks {
    const locks = transaction.fileLocks.get(dataSet) ?? new FileLocks(transaction, dataSet);
    transaction.fileLocks.set(dataSet, locks);
    return locks;
  }

  has(id: Key): boolean {
    return this.held.has(id);
  }

  /** Waits for anybody's file lock. */
  *join(): Waiting {
    const { unit } = this.transaction.task;
    if (unit.locks.has(this.users)) return;
    if (!this.hasFile) yield* this.wait(this.gate, 'shared');
    yield* this.wait(this.users, 'shared');
    if (!this.hasFile) unit.unlock(this.gate);
  }

  *take(id: Key): Waiting {
    yield* this.join();
    yield* this.transaction.lock(this.dataSet.lockName(id), `a record of ${this.dataSet.definition.name}`);
    this.held.add(id);
  }

  /** Says what a bucket is called, should the program want to free it. */
  note(id: Key, lbn: number, isChanged: boolean): void {
    if (this.held.has(id)) this.numbered.set(lbn, id);
    if (isChanged) this.changed.add(id);
  }

  /** A bucket that has been changed stays locked until the commit. */
  release(id: Key): void {
    if (this.changed.has(id)) return;
    const { unit } = this.transaction.task;
    this.held.delete(id);
    unit.unlock(this.dataSet.lockName(id));
    if (this.held.size === 0) unit.unlock(this.users);
  }

  /** False if it was not held. */
  freeBucket(lbn: number): boolean {
    const id = this.numbered.get(lbn);
    if (id === undefined || !this.held.has(id)) return false;
    this.release(id);
    return true;
  }

  *takeFile(): Waiting {
    if (this.hasFile) return;
    yield* this.wait(this.gate, 'exclusive');
    yield* this.wait(this.users, 'exclusive');
    this.hasFile = true;
    // Nobody else is past the gate, so nobody can take it in between.
    this.transaction.task.unit.unlock(this.users);
    if (this.held.size > 0) yield* this.join();
  }

  /** False if it was not held. */
  freeFile(): boolean {
    if (!this.hasFile) return false;
    this.hasFile = false;
    return this.transaction.task.unit.unlock(this.gate);
  }

  /** Has the file lock for the length of some work, unless the program has it anyway. */
  *whileAlone(work: () => Waiting): Waiting {
    const hadFile = this.hasFile;
    yield* this.takeFile();
    yield* work();
    if (!hadFile) this.freeFile();
  }

  private wait(name: string, mode: 'shared' | 'exclusive'): Waiting {
    return this.transaction.lock(name, `the file ${this.dataSet.definition.name}`, mode);
  }
}
