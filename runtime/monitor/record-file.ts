// How a file lies in the store. Every record has a number, given in order of arrival and never given again.
//
//   space              key                          value
//   file/NAME/records  primary key, else number     number (indexed files only), then the record
//   file/NAME/numbers  number                       primary key
//   file/NAME/key-n    alternate key                primary key
//   files/last-number  NAME                         the highest number given, as of the last removal
//
// A key that allows duplicates has the record's number after it.
import type { KeyDescription, StartRelation } from '../cobol/files/file.ts';
import type { Waiting } from '../cobol/waiting.ts';
import { bytesOf, keyNumber, keyOf, LAST_KEY, NUMBER_KEY_LENGTH, numberKey } from '../store/keys.ts';
import type { Entry, Key, Relation } from '../store/store.ts';
import type { Access } from './access.ts';

const LAST_NUMBERS = 'files/last-number';

export interface FileDefinition {
  name: string;
  organization: 'indexed' | 'relative' | 'sequential';
  /** The longest record. */
  recordLength: number;
  /** In the manifest's order. Empty unless the file is indexed. With `changes: false`, no rewrite may alter a key. */
  keys: (KeyDescription & { changes?: boolean })[];
  /** Which of `keys` identifies a record. */
  primaryKey: number;
  /** The rank of each byte in key order, where that is not the byte itself. */
  collation?: Uint8Array;
}

export interface StoredRecord {
  number: number;
  /** Shared with the store: copy from it, never into it. */
  bytes: Uint8Array;
  /** What identifies it: its primary key, or its number as a key. */
  id: Key;
  /** Its place in the order by which it was found, for `step`. */
  position: Key;
}

/** An index into `keys`, or the order of record numbers. A file without keys has only the latter. */
export type Order = number | 'number';

/** Records and their indexes. It takes no locks: when to lock is what monitors differ in. */
export class RecordFile {
  private readonly prefix: string;
  private readonly records: string;
  private readonly indexed: boolean;
  private readonly alternates: number[];
  private highestNumber: number | undefined;

  constructor(readonly definition: FileDefinition) {
    this.prefix = `file/${definition.name}/`;
    this.records = `${this.prefix}records`;
    this.indexed = definition.organization === 'indexed';
    this.alternates = [...definition.keys.keys()].filter((order) => order !== definition.primaryKey);
  }

  /** Whether a space is this file's, for `UnitOfWork.undo`; or a lock name is one of its records'. */
  owns(spaceOrLock: string): boolean {
    return spaceOrLock.startsWith(this.prefix);
  }

  /** The lock for the record with this id, which need not exist. */
  lockName(id: Key): string {
    return this.prefix + id;
  }

  /** The value of one of a record's keys. */
  keyIn(record: Uint8Array, order = this.definition.primaryKey): Key {
    const { offset, length } = this.definition.keys[order];
    return keyOf(record, offset, length, this.definition.collation);
  }

  /** A key, or its first bytes, that a program holds outside a record. */
  keyFrom(bytes: Uint8Array, length: number): Key {
    return keyOf(bytes, 0, length, this.definition.collation);
  }

  /** By primary key, or by `numberKey` in a file without keys. */
  *read(access: Access, id: Key): Waiting<StoredRecord | undefined> {
    const value = yield* access.get(this.records, id);
    return value && this.unpack({ key: id, value });
  }

  /** The nearest record whose key stands in that relation to `key`, comparing only as many bytes as `key` has. */
  *find(access: Access, order: Order, relation: StartRelation, key: Key): Waiting<StoredRecord | undefined> {
    if (relation !== '=')
      return yield* this.step(access, order, relation, /^(>|<=)$/.test(relation) ? key + LAST_KEY : key);
    const record = yield* this.step(access, order, '>=', key);
    return record?.position.startsWith(key) ? record : undefined;
  }

  /** The record next to a position; the empty position lies before the first. */
  *step(access: Access, order: Order, relation: Relation, position: Key): Waiting<StoredRecord | undefined> {
    const space = this.spaceOf(order);
    for (let entry; (entry = yield* access.seek(space, relation, position));) {
      if (space === this.records) return this.unpack(entry);
      const record = yield* this.read(access, keyOf(entry.value));
      if (record) return { ...record, position: entry.key };
      // A store that answers later lets a removal in between the two reads.
      [relation, position] = [relation.startsWith('>') ? '>' : '<', entry.key];
    }
    return undefined;
  }

  /** Nothing if a unique key is taken. Only a relative file takes a `number`; the others give the next. */
  *insert(access: Access, bytes: Uint8Array, number?: number): Waiting<StoredRecord | undefined> {
    if (this.indexed && (yield* this.clashes(access, bytes, [...this.definition.keys.keys()]))) return undefined;
    if (number !== undefined && (yield* isTaken(access, this.records, numberKey(number)))) return undefined;
    const highest = yield* this.lastNumber(access);
    number ??= highest + 1;
    this.highestNumber = Math.max(highest, number);
    const record = this.store(access, this.indexed ? this.keyIn(bytes) : numberKey(number), number, bytes);
    if (this.indexed) access.put(this.spaceOf('number'), numberKey(number), bytesOf(record.id));
    for (const order of this.alternates)
      access.put(this.spaceOf(order), this.entryKey(record, order), bytesOf(record.id));
    return record;
  }

  /** Nothing if a unique alternate key is taken. The primary key must not change. */
  *replace(access: Access, old: StoredRecord, bytes: Uint8Array): Waiting<StoredRecord | undefined> {
    const moved = this.alternates.filter((order) => this.keyIn(bytes, order) !== this.keyIn(old.bytes, order));
    if (moved.length > 0 && (yield* this.clashes(access, bytes, moved))) return undefined;
    const record = this.store(access, old.id, old.number, bytes);
    for (const order of moved) {
      access.remove(this.spaceOf(order), this.entryKey(old, order));
      access.put(this.spaceOf(order), this.entryKey(record, order), bytesOf(record.id));
    }
    return record;
  }

  *remove(access: Access, record: StoredRecord): Waiting {
    if (this.indexed) {
      access.direct.put(LAST_NUMBERS, this.definition.name, bytesOf(numberKey(yield* this.lastNumber(access))));
      access.remove(this.spaceOf('number'), numberKey(record.number));
    }
    access.remove(this.records, record.id);
    for (const order of this.alternates) access.remove(this.spaceOf(order), this.entryKey(record, order));
  }

  /** The highest record number given so far, whether or not its record was kept. */
  *lastNumber(access: Access): Waiting<number> {
    if (this.highestNumber !== undefined) return this.highestNumber;
    const last = yield* access.seek(this.spaceOf('number'), '<=', LAST_KEY);
    const noted = yield* access.get(LAST_NUMBERS, this.definition.name);
    return (this.highestNumber ??= Math.max(last ? keyNumber(last.key) : 0, noted ? keyNumber(keyOf(noted)) : 0));
  }

  private store(access: Access, id: Key, number: number, bytes: Uint8Array): StoredRecord {
    const header = this.indexed ? NUMBER_KEY_LENGTH : 0;
    const value = Buffer.allocUnsafe(header + bytes.length);
    if (this.indexed) value.writeUIntBE(number, 0, header);
    value.set(bytes, header);
    access.put(this.records, id, value);
    return { number, bytes: value.subarray(header), id, position: id };
  }

  private unpack({ key, value }: Entry): StoredRecord {
    if (!this.indexed) return { number: keyNumber(key), bytes: value, id: key, position: key };
    const number = keyNumber(keyOf(value, 0, NUMBER_KEY_LENGTH));
    return { number, bytes: value.subarray(NUMBER_KEY_LENGTH), id: key, position: key };
  }

  private *clashes(access: Access, bytes: Uint8Array, orders: readonly number[]): Waiting<boolean> {
    for (const order of orders.filter((each) => !this.definition.keys[each].duplicates)) {
      if (yield* isTaken(access, this.spaceOf(order), this.keyIn(bytes, order))) return true;
    }
    return false;
  }

  private entryKey({ bytes, number }: StoredRecord, order: number): Key {
    return this.keyIn(bytes, order) + (this.definition.keys[order].duplicates ? numberKey(number) : '');
  }

  private spaceOf(order: Order): string {
    if (!this.indexed || order === this.definition.primaryKey) return this.records;
    return this.prefix + (order === 'number' ? 'numbers' : `key-${order + 1}`);
  }
}

/** A key that another task has added or removed stays taken until that task commits, as it may yet roll back. */
function* isTaken(access: Access, space: string, key: Key): Waiting<boolean> {
  return (yield* access.get(space, key)) !== undefined || access.isClaimed(space, key);
}
