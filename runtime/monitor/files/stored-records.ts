import type { Cursor } from '../../cobol/files/connector.ts';
import type { FileDescription, FileStatus, OpenMode, StartRelation } from '../../cobol/files/file.ts';
import type { KeyedRecords, Purpose, Step } from '../../cobol/files/keyed-file.ts';
import { matchLayout } from '../../cobol/files/layout.ts';
import { Status } from '../../cobol/files/status.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import { bytesOf, keyNumber, keyOf, numberKey } from '../../store/keys.ts';
import type { Key } from '../../store/store.ts';
import type { Order, RecordFile, StoredRecord } from '../record-file.ts';
import type { FilePolicy } from './policy.ts';
import { RecordLocks } from './record-locks.ts';

/** An application's file as the COBOL verbs see it. */
export class StoredRecords implements KeyedRecords {
  protected readonly locks: RecordLocks;
  protected mode: OpenMode | undefined;
  private readonly indexed: boolean;
  private matched: Order[] | undefined;

  constructor(
    protected readonly description: FileDescription,
    protected readonly file: RecordFile,
    protected readonly policy: FilePolicy,
  ) {
    this.locks = new RecordLocks(file, policy);
    this.mode = policy.openAs;
    this.indexed = file.definition.organization === 'indexed';
  }

  *open(mode: OpenMode): Waiting<FileStatus> {
    const [order] = this.orders();
    this.mode = mode;
    if (mode === 'output') yield* this.empty(order);
    return Status.ok;
  }

  close(): void {
    this.locks.release();
  }

  *find(cursor: Cursor, relation: StartRelation, key: Uint8Array, purpose: Purpose): Waiting<Uint8Array | undefined> {
    const { file, policy } = this;
    const order = this.orders()[cursor.order];
    const value = this.indexed ? file.keyFrom(key, key.length) : keyOf(key);
    const lockMode = purpose === 'read' ? this.locks.readMode(this.mode === 'i-o') : undefined;
    if (relation !== '=' || cursor.order !== 0 || purpose !== 'read') {
      return yield* this.land(cursor, purpose, () => file.find(policy.access, order, relation, value));
    }
    // The id is known, so lock first: one read does, and a record that another task is adding is waited for.
    if (lockMode) yield* this.locks.take(value, lockMode);
    return this.arrive(cursor, yield* file.read(policy.access, value));
  }

  *step(cursor: Cursor, relation: Step): Waiting<Uint8Array | undefined> {
    const order = this.orders()[cursor.order];
    const position = keyOf(cursor.position);
    return yield* this.land(cursor, 'read', () => this.file.step(this.policy.access, order, relation, position));
  }

  *hasTwin(cursor: Cursor, side: '>' | '<'): Waiting<boolean> {
    const position = keyOf(cursor.position);
    const next = yield* this.file.step(this.policy.access, this.orders()[cursor.order], side, position);
    return next?.position.startsWith(position.slice(0, this.description.keys[cursor.order].length)) ?? false;
  }

  *insert(id: Uint8Array | undefined, record: Uint8Array): Waiting<FileStatus> {
    this.orders();
    const key = id && this.keyFor(id);
    if (key !== undefined) yield* this.locks.take(key);
    const status = yield* this.repeatsKey(record);
    const number = key === undefined || this.indexed ? undefined : keyNumber(key);
    const added = yield* this.file.insert(this.policy.access, record, number);
    this.locks.release();
    return added ? status : Status.duplicateKey;
  }

  *replace(id: Uint8Array, record: Uint8Array): Waiting<FileStatus> {
    const old = yield* this.readToChange(this.keyFor(id));
    let status = old ? yield* this.repeatsKey(record, old) : Status.notFound;
    if (old && !(yield* this.file.replace(this.policy.access, old, record))) status = Status.duplicateKey;
    this.locks.release();
    return status;
  }

  *remove(id: Uint8Array): Waiting<FileStatus> {
    return yield* this.erase(this.keyFor(id));
  }

  /** The file's order for each of the program's keys. A program whose description does not fit gets no further. */
  protected orders(): Order[] {
    const { definition } = this.file;
    return (this.matched ??= matchLayout(this.description, definition, definition.name, definition.primaryKey));
  }

  protected *readToChange(id: Key): Waiting<StoredRecord | undefined> {
    this.orders();
    yield* this.locks.take(id);
    return yield* this.file.read(this.policy.access, id);
  }

  private *empty(order: Order): Waiting {
    const { file, policy } = this;
    for (let position = '', record; (record = yield* file.step(policy.access, order, '>', position));) {
      position = record.position;
      yield* this.erase(record.id);
      yield* policy.task.pause();
    }
  }

  private *erase(id: Key): Waiting<FileStatus> {
    const old = yield* this.readToChange(id);
    if (old) yield* this.file.remove(this.policy.access, old);
    this.locks.release();
    return old ? Status.ok : Status.notFound;
  }

  /** Whoever held the lock may have changed or removed the record, so the search is repeated until it stands still. */
  private *land(
    cursor: Cursor,
    purpose: Purpose,
    search: () => Waiting<StoredRecord | undefined>,
  ): Waiting<Uint8Array | undefined> {
    const lockMode = purpose === 'read' ? this.locks.readMode(this.mode === 'i-o') : undefined;
    this.locks.release();
    let record = yield* search();
    for (let locked; lockMode && record && record.id !== locked; record = yield* search()) {
      yield* this.locks.take((locked = record.id), lockMode);
    }
    return this.arrive(cursor, record);
  }

  private arrive(cursor: Cursor, record: StoredRecord | undefined): Uint8Array | undefined {
    if (!record) return void this.locks.release();
    const { keys } = this.description;
    cursor.position = bytesOf(record.position);
    cursor.id = this.indexed
      ? record.bytes.subarray(keys[0].offset, keys[0].offset + keys[0].length)
      : bytesOf(numberKey(record.number));
    return record.bytes;
  }

  /** Status 02, if the record brings a second of some alternate key. */
  private *repeatsKey(record: Uint8Array, old?: StoredRecord): Waiting<FileStatus> {
    const { file } = this;
    for (const [order, { duplicates }] of file.definition.keys.entries()) {
      const key = duplicates ? file.keyIn(record, order) : undefined;
      if (key === undefined || (old && key === file.keyIn(old.bytes, order))) continue;
      if (yield* file.find(this.policy.access, order, '=', key)) return Status.duplicateAlternate;
    }
    return Status.ok;
  }

  private keyFor(id: Uint8Array): Key {
    return this.indexed ? this.file.keyFrom(id, id.length) : keyOf(id);
  }
}
