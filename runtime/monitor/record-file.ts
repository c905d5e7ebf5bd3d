// How a file lies in the store. Every record has a number, given in order of arrival and never given again.
//
//   space              key                          value
//   file/NAME/records  primary key, else number     number (indexed files only), then the record
//   file/NAME/numbers  number                       primary key
//   file/NAME/key-n    alternate key                primary key
//   files/last-number  NAME                         the highest number given, as of the last removal, or reserved
//
// A key that allows duplicates has the record's number after it.
import type { KeyDescription, StartRelation } from '../cobol/files/file.ts';
import type { Waiting } from '../cobol/waiting.ts';
import { bytesOf, keyNumber, keyOf, LAST_KEY, NUMBER_KEY_LENGTH, numberKey } from '../store/keys.ts';
import type { Place } from '../store/peers.ts';
import type { Entry, Key, Relation } from '../store/store.ts';
import type { Access } from './access.ts';
import { readBinary, writeBinary } from './control-block.ts';
import { keyLockName } from './record-names.ts';
import { Allotment } from './sharing/allotment.ts';

const LAST_NUMBERS = 'files/last-number';
/** How many numbers each of several monitors reserves at a time, for a file in which they decide no order. */
const NUMBERS_RESERVED = 100;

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

/** Records and their indexes. It locks no record for its caller: when to lock is what monitors differ in. */
export class RecordFile {
  private readonly prefix: string;
  private readonly records: string;
  private readonly numbers: string;
  private readonly indexes: string[];
  private readonly indexed: boolean;
  private readonly alternates: number[];
  /** The orders of the keys that allow no duplicates. */
  private readonly unique: number[];
  private readonly allotment: Allotment;
  private highestNumber: number | undefined;
  private lastLock: { id: Key; name: string } | undefined;

  constructor(readonly definition: FileDefinition) {
    this.prefix = `file/${definition.name}/`;
    this.records = `${this.prefix}records`;
    this.numbers = `${this.prefix}numbers`;
    this.indexes = definition.keys.map((_, order) => `${this.prefix}key-${order + 1}`);
    this.indexed = definition.organization === 'indexed';
    this.alternates = [...definition.keys.keys()].filter((order) => order !== definition.primaryKey);
    this.unique = [...definition.keys.keys()].filter((order) => !definition.keys[order].duplicates);
    const batch = this.indexed && this.unique.length === definition.keys.length ? NUMBERS_RESERVED : 1;
    const place = { space: LAST_NUMBERS, key: definition.name };
    this.allotment = new Allotment(place, batch, (access) => this.readLastNumber(access));
  }

  /** Whether a space is this file's, for `UnitOfWork.undo`; or a lock name is one of its records'. */
  owns(spaceOrLock: string): boolean {
    return spaceOrLock.startsWith(this.prefix);
  }

  /** The lock for the record with this id, which need not exist. */
  lockName(id: Key): string {
    // One record's is asked for several times running, and a new string must be hashed anew.
    if (id !== this.lastLock?.id) this.lastLock = { id, name: this.prefix + id };
    return this.lastLock.name;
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
    const { sharing } = access.task.kernel;
    const places = this.placesOf(bytes, this.unique);
    if (number !== undefined) places.push(this.slot(number));
    if (!sharing.active) {
      if (this.highestNumber === undefined) yield* this.lastNumber(access);
      if (yield* access.isAnyTaken(places)) return undefined;
      // Nothing may wait between that answer and the writes. A second monitor may have joined while it came.
      if (!sharing.active) return this.add(access, bytes, number ?? (this.highestNumber as number) + 1);
    }
    for (;;) {
      const given = number ?? (yield* this.allotment.next(access.task));
      const isAppended = number === undefined && this.definition.organization === 'relative';
      const add = (): StoredRecord => this.add(access, bytes, given);
      const record = yield* this.ifFree(access, isAppended ? [this.slot(given)] : places, add);
      if (record || !isAppended) return record;
    }
  }

  /** Nothing if a unique alternate key is taken. The primary key must not change. */
  *replace(access: Access, old: StoredRecord, bytes: Uint8Array): Waiting<StoredRecord | undefined> {
    const moved = this.alternates.filter((order) => this.keyIn(bytes, order) !== this.keyIn(old.bytes, order));
    if (moved.length === 0) return this.store(access, old.id, old.number, bytes);
    const places = this.placesOf(
      bytes,
      moved.filter((order) => this.unique.includes(order)),
    );
    return yield* this.ifFree(access, places, () => {
      const record = this.store(access, old.id, old.number, bytes);
      for (const order of moved) {
        access.remove(this.spaceOf(order), this.entryKey(old, order));
        access.put(this.spaceOf(order), this.entryKey(record, order), bytesOf(record.id));
      }
      return record;
    });
  }

  *remove(access: Access, record: StoredRecord): Waiting {
    if (this.indexed) {
      const { sharing } = access.task.kernel;
      if (!sharing.active) yield* this.lastNumber(access);
      if (sharing.active) yield* this.allotment.establish(access.task);
      else this.noteLastNumber(access.direct);
      access.remove(this.spaceOf('number'), numberKey(record.number));
    }
    access.remove(this.records, record.id);
    for (const order of this.alternates) access.remove(this.spaceOf(order), this.entryKey(record, order));
  }

  /** The highest record number given so far, whether or not its record was kept. */
  *lastNumber(access: Access): Waiting<number> {
    if (this.highestNumber !== undefined && !access.task.kernel.sharing.active) return this.highestNumber;
    const stored = yield* this.readLastNumber(access);
    return (this.highestNumber = Math.max(this.highestNumber ?? 0, stored));
  }

  /** Stores what only this monitor's memory knows. */
  noteLastNumber(access: Access): void {
    if (this.highestNumber) access.put(LAST_NUMBERS, this.definition.name, bytesOf(numberKey(this.highestNumber)));
  }

  private *readLastNumber(access: Access): Waiting<number> {
    const last = yield* access.seek(this.spaceOf('number'), '<=', LAST_KEY);
    const noted = yield* access.get(LAST_NUMBERS, this.definition.name);
    return Math.max(last ? keyNumber(last.key) : 0, noted ? keyNumber(keyOf(noted)) : 0);
  }

  /** Writes unless one of the keys is taken. Other monitors cannot see what is uncommitted here, so they get locks. */
  private *ifFree(access: Access, places: Place[], write: () => StoredRecord): Waiting<StoredRecord | undefined> {
    const { sharing } = access.task.kernel;
    if (!sharing.active && (yield* access.isAnyTaken(places))) return undefined;
    if (!sharing.active) return write();
    const work = function* (): Waiting<StoredRecord | undefined> {
      return (yield* access.isAnyTaken(places)) ? undefined : write();
    };
    return yield* access.claiming(
      places.map(({ space, key }) => keyLockName(space, key) ?? this.lockName(key)),
      work(),
    );
  }

  private add(access: Access, bytes: Uint8Array, number: number): StoredRecord {
    this.highestNumber = Math.max(this.highestNumber ?? 0, number);
    const record = this.store(access, this.indexed ? this.keyIn(bytes) : numberKey(number), number, bytes);
    if (this.indexed) access.put(this.spaceOf('number'), numberKey(number), bytesOf(record.id));
    for (const order of this.alternates)
      access.put(this.spaceOf(order), this.entryKey(record, order), bytesOf(record.id));
    return record;
  }

  private store(access: Access, id: Key, number: number, bytes: Uint8Array): StoredRecord {
    const header = this.indexed ? NUMBER_KEY_LENGTH : 0;
    const value = Buffer.allocUnsafe(header + bytes.length);
    if (this.indexed) writeBinary(number, value, 0, header);
    value.set(bytes, header);
    access.put(this.records, id, value);
    return { number, bytes: value.subarray(header), id, position: id };
  }

  private unpack({ key, value }: Entry): StoredRecord {
    if (!this.indexed) return { number: keyNumber(key), bytes: value, id: key, position: key };
    const number = readBinary(value, 0, NUMBER_KEY_LENGTH);
    return { number, bytes: value.subarray(NUMBER_KEY_LENGTH), id: key, position: key };
  }

  private placesOf(bytes: Uint8Array, orders: readonly number[]): Place[] {
    return orders.map((order) => ({ space: this.spaceOf(order), key: this.keyIn(bytes, order) }));
  }

  private slot(number: number): Place {
    return { space: this.records, key: numberKey(number) };
  }

  private entryKey({ bytes, number }: StoredRecord, order: number): Key {
    return this.keyIn(bytes, order) + (this.definition.keys[order].duplicates ? numberKey(number) : '');
  }

  private spaceOf(order: Order): string {
    if (!this.indexed || order === this.definition.primaryKey) return this.records;
    return order === 'number' ? this.numbers : this.indexes[order];
  }
}
