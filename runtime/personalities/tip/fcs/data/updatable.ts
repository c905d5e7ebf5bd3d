import type { Waiting } from '../../../../cobol/waiting.ts';
import type { StoredRecord } from '../../../../monitor/record-file.ts';
import type { Key } from '../../../../store/store.ts';
import { Status } from '../../status.ts';
import type { Hold } from '../transaction.ts';
import { OpenDataFile } from './open-data-file.ts';

/** Locking and changing records, which indexed and direct files do alike: one by primary key, the other by number. */
export abstract class UpdatableFile extends OpenDataFile {
  back(): void {
    this.owner.transaction.undo(this.file);
  }

  /** Locks a record and then reads it. Nothing if another process holds it. */
  protected *lockAndRead(id: Key): Waiting<Hold | undefined> {
    const { transaction } = this.owner;
    const hold = yield* transaction.lock(this.file, id);
    try {
      if (hold) hold.record ??= yield* this.records.read(this.access, id);
    } catch (error) {
      if (hold) transaction.release(hold);
      throw error;
    }
    return hold;
  }

  /** HOLD=YES allows one lock in a file: an FCS-GETUP frees the one before it, whether or not it finds its record. */
  protected dropEarlierLock(wanted: Key | undefined): void {
    if (this.file.hold !== 'YES') return;
    const { transaction } = this.owner;
    const kept = wanted === undefined ? undefined : transaction.holdOn(this.file, wanted);
    transaction.releaseWhere((hold) => hold.file === this.file && hold !== kept);
  }

  /** The end of FCS-GETUP: a record that is not found is not kept locked. */
  protected deliverHeld(hold: Hold, area: Uint8Array): Status {
    const status = this.deliver(hold.record, area);
    if (status !== Status.GOOD) this.owner.transaction.release(hold);
    return status;
  }

  /** FCS-PUT. */
  protected *rewriteHeld(id: Key, area: Uint8Array): Waiting<Status> {
    const hold = this.owner.transaction.holdOn(this.file, id);
    if (!hold?.record) return Status.NOT_HELD;
    if (this.altersFixedKey(hold.record, area)) return Status.IO_ERROR;
    const record = yield* this.guarded(this.records.replace(this.access, hold.record, area));
    return record ? this.changed(hold, record) : Status.DUP_KEY;
  }

  /** FCS-DELETE. */
  protected *deleteHeld(id: Key, area: Uint8Array): Waiting<Status> {
    const hold = this.owner.transaction.holdOn(this.file, id);
    if (!hold?.record) return Status.NOT_HELD;
    const { flag } = this.file;
    if (flag) {
      area[flag.offset] = flag.value;
      return yield* this.rewriteHeld(id, area);
    }
    yield* this.records.remove(this.access, hold.record);
    return this.changed(hold, undefined);
  }

  /** FCS-ADD, once the key is locked: it takes the place of any record that is there. */
  protected *addHeld(hold: Hold, area: Uint8Array, number?: number): Waiting<Status> {
    const { records, access } = this;
    const writing = hold.record ? records.replace(access, hold.record, area) : records.insert(access, area, number);
    const record = yield* this.guarded(writing);
    if (record) return this.changed(hold, record, true);
    this.owner.transaction.release(hold);
    return Status.DUP_KEY;
  }

  /** FCS-NOUP, for one record or for all. */
  protected cancelUpdate(id: Key | undefined): Status {
    const { transaction } = this.owner;
    if (id === undefined)
      return transaction.releaseWhere(({ file }) => file === this.file) ? Status.GOOD : Status.NOT_HELD;
    const hold = transaction.holdOn(this.file, id);
    if (hold) transaction.release(hold);
    return hold ? Status.GOOD : Status.NOT_HELD;
  }

  private changed(hold: Hold, record: StoredRecord | undefined, added = false): Status {
    const { transaction } = this.owner;
    if (this.file.images) transaction.journal.change(this.file, hold.record, record, added);
    hold.record = record;
    hold.changed = this.file.hold === 'TR';
    transaction.release(hold);
    return Status.GOOD;
  }

  private altersFixedKey(old: StoredRecord, area: Uint8Array): boolean {
    const { records } = this;
    return records.definition.keys.some(
      ({ changes }, order) => changes === false && records.keyIn(area, order) !== records.keyIn(old.bytes, order),
    );
  }

  private guarded<T>(writing: Waiting<T>): Waiting<T> {
    return this.file.hasUniqueAlternates ? this.owner.claims.alone(this.file.name, writing) : writing;
  }
}
