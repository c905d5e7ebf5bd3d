import type { Cursor } from '../../cobol/files/connector.ts';
import type { FileStatus, StartRelation } from '../../cobol/files/file.ts';
import type { Purpose, Step } from '../../cobol/files/keyed-file.ts';
import { Status } from '../../cobol/files/status.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import { bytesOf, keyNumber, keyOf, numberKey } from '../../store/keys.ts';
import { StoredRecords } from './stored-records.ts';

const OFFSETS: Record<StartRelation, number> = { '<': -1, '<=': 0, '=': 0, '>=': 0, '>': 1 };

/** A direct file, in which every slot holds a record. Only the slots that have been written are stored. */
export class DirectRecords extends StoredRecords {
  override *find(
    cursor: Cursor,
    relation: StartRelation,
    key: Uint8Array,
    purpose: Purpose,
  ): Waiting<Uint8Array | undefined> {
    const { record, page } = this.description;
    const number = yield* this.slotAt(relation, key);
    if (number === undefined) return void this.locks.release();
    const id = numberKey(number);
    const locks = purpose === 'read' && this.locks.readMode(this.mode === 'i-o');
    if (locks) yield* this.locks.take(id, locks);
    cursor.id = cursor.position = bytesOf(id);
    return (yield* this.file.read(this.policy.access, id))?.bytes ?? new Uint8Array(record.length).fill(page.space);
  }

  override step(cursor: Cursor, relation: Step): Waiting<Uint8Array | undefined> {
    return this.find(cursor, relation, cursor.position, 'read');
  }

  override *insert(id: Uint8Array, record: Uint8Array): Waiting<FileStatus> {
    return (yield* this.replace(id, record)) ? Status.beyondBoundary : Status.ok;
  }

  override *replace(id: Uint8Array, record: Uint8Array): Waiting<FileStatus> {
    const { file, policy } = this;
    const number = yield* this.slotAt('=', id);
    if (number === undefined) return Status.notFound;
    const old = yield* this.readToChange(numberKey(number));
    yield* old ? file.replace(policy.access, old, record) : file.insert(policy.access, record, number);
    this.locks.release();
    return Status.ok;
  }

  /** A file with no stated extent has a slot for any key, but is browsed only as far as it has been written. */
  private *slotAt(relation: StartRelation, key: Uint8Array): Waiting<number | undefined> {
    this.orders();
    const { slots = Infinity, access } = this.policy;
    const last = slots === Infinity && relation !== '=' ? yield* this.file.lastNumber(access) : slots;
    const downwards = relation.startsWith('<');
    let number = key.length === 0 ? (downwards ? last : 1) : keyNumber(keyOf(key)) + OFFSETS[relation];
    if (relation !== '=') number = downwards ? Math.min(number, last) : Math.max(number, 1);
    return number >= 1 && number <= last ? number : undefined;
  }
}
