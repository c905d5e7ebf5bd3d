// 3.13, "TIPFCS for Indexed Files".
import type { Waiting } from '../../../../cobol/waiting.ts';
import type { Arguments } from '../../../../monitor/arguments.ts';
import type { StoredRecord } from '../../../../monitor/record-file.ts';
import { LAST_KEY, numberKey } from '../../../../store/keys.ts';
import type { Key } from '../../../../store/store.ts';
import { Status } from '../../status.ts';
import type { Owner } from '../open-file.ts';
import type { DataFile } from './data-file.ts';
import { UpdatableFile } from './updatable.ts';

/** After the record area. */
const [KEY, INDEX, DUPLICATE] = [3, 4, 5];
/** In the functions that take no record area. */
const [FIRST, SECOND, THIRD] = [2, 3, 4];

const DUPS_AHEAD = 1;

/** A place in an index: the next record is the first whose position stands in this relation to it. */
interface Cursor {
  order: number;
  relation: '>=' | '>';
  position: Key;
}

export class IndexedFile extends UpdatableFile {
  /** Present in sequential mode. */
  private cursor: Cursor | undefined;

  constructor(
    owner: Owner,
    file: DataFile,
    permission: string,
    /** The index meant where a call names none. */
    private readonly defaultOrder = file.definition.primaryKey,
  ) {
    super(owner, file, permission);
  }

  /** Whether it keeps other processes from sequential mode, and its own from terminal input. */
  get isSerialResource(): boolean {
    return this.cursor !== undefined && !this.file.options.multiSeq;
  }

  *add(args: Arguments): Waiting<Status> {
    const area = this.areaIn(args);
    if (!this.may.write || this.cursor) return Status.WRONG_MODE;
    const { transaction } = this.owner;
    const id = this.records.keyIn(area);
    const wasHeld = transaction.holdOn(this.file, id) !== undefined;
    const hold = yield* this.lockAndRead(id);
    if (!hold) return Status.HELD;
    if (!hold.record || this.file.isFlagged(hold.record.bytes)) return yield* this.addHeld(hold, area);
    if (!wasHeld) transaction.release(hold);
    return Status.DUP_KEY;
  }

  *delete(args: Arguments): Waiting<Status> {
    const area = this.areaIn(args);
    if (!this.may.write || this.cursor) return Status.WRONG_MODE;
    return yield* this.deleteHeld(this.records.keyIn(area), area);
  }

  *put(args: Arguments): Waiting<Status> {
    const area = this.areaIn(args);
    if (!this.may.rewrite || this.cursor) return Status.WRONG_MODE;
    return yield* this.rewriteHeld(this.records.keyIn(area), area);
  }

  *noup(args: Arguments): Waiting<Status> {
    if (this.cursor) return Status.WRONG_MODE;
    return this.cancelUpdate(args.has(FIRST) ? this.keyAt(args, FIRST, this.file.definition.primaryKey) : undefined);
  }

  *get(args: Arguments): Waiting<Status> {
    const area = this.areaIn(args);
    if (!this.may.read) return Status.WRONG_MODE;
    if (this.cursor && !args.has(DUPLICATE)) {
      const record = yield* this.advance(this.cursor);
      return record ? yield* this.deliverBy(this.cursor.order, record, area) : Status.EOF;
    }
    const order = this.orderAt(args, INDEX);
    if (order === undefined) return Status.FUNCTION;
    const key = this.keyFor(args, order, area);
    const finding = args.has(DUPLICATE)
      ? this.nthWithKey(order, key, args.fullword(DUPLICATE))
      : this.withKey(order, key);
    return yield* this.deliverBy(order, yield* finding, area);
  }

  *getrn(args: Arguments): Waiting<Status> {
    const area = this.areaIn(args);
    const number = args.fullword(KEY);
    if (!this.may.read) return Status.WRONG_MODE;
    const last = yield* this.records.lastNumber(this.access);
    if (number > last) {
      this.owner.user.pib.setNumber('PIB-MIRAM-REL-REC-NUM', last);
      return Status.EOF;
    }
    const record = number < 1 ? undefined : yield* this.records.find(this.access, 'number', '=', numberKey(number));
    return this.deliver(record, area);
  }

  *getup(args: Arguments): Waiting<Status> {
    const area = this.areaIn(args);
    if (!this.may.read || this.cursor) return Status.WRONG_MODE;
    const order = this.orderAt(args, INDEX);
    if (order === undefined) return Status.FUNCTION;
    const key = this.keyFor(args, order, area);
    if (order !== this.file.definition.primaryKey) return yield* this.getupByAlternate(order, key, area);
    this.dropEarlierLock(key);
    const hold = yield* this.lockAndRead(key);
    return hold ? this.deliverHeld(hold, area) : Status.HELD;
  }

  *next(args: Arguments): Waiting<Status> {
    const area = this.areaIn(args);
    if (!this.may.read || this.cursor) return Status.WRONG_MODE;
    const order = this.orderAt(args, INDEX);
    if (order === undefined) return Status.FUNCTION;
    const record = yield* this.advance({ order, relation: '>', position: this.keyFor(args, order, area) + LAST_KEY });
    const status = yield* this.deliverBy(order, record, area);
    const { offset, length } = this.file.definition.keys[order];
    if (record && args.has(KEY)) args.area(KEY).set(area.subarray(offset, offset + length));
    return status;
  }

  setl(args: Arguments): Waiting<Status> {
    return this.setSequentialMode(args, '>=');
  }

  setlEq(args: Arguments): Waiting<Status> {
    return this.setSequentialMode(args, '=');
  }

  setlGt(args: Arguments): Waiting<Status> {
    return this.setSequentialMode(args, '>');
  }

  *setlBof(args: Arguments): Waiting<Status> {
    const order = this.orderAt(args, FIRST);
    return order === undefined ? Status.FUNCTION : yield* this.browse(order, '>=', '');
  }

  *skip(args: Arguments): Waiting<Status> {
    const count = args.fullword(FIRST);
    if (!this.cursor) return Status.WRONG_MODE;
    for (let skipped = 0; skipped < count; skipped++) {
      if (!(yield* this.advance(this.cursor))) return Status.EOF;
      yield* this.owner.user.task.pause();
    }
    return Status.GOOD;
  }

  *esetl(): Waiting<Status> {
    this.endSequentialMode();
    return Status.GOOD;
  }

  endSequentialMode(): void {
    if (this.isSerialResource) this.owner.claims.release(this.sequentialClaim);
    this.cursor = undefined;
  }

  override back(): void {
    this.endSequentialMode();
    super.back();
  }

  override leave(): void {
    this.endSequentialMode();
    super.leave();
  }

  private get sequentialClaim(): string {
    return `tip/sequential/${this.file.name}`;
  }

  private *setSequentialMode(args: Arguments, relation: '>=' | '=' | '>'): Waiting<Status> {
    if (!args.has(FIRST)) return yield* this.browse(this.file.definition.primaryKey, '>=', '');
    const order = this.orderAt(args, SECOND);
    if (order === undefined) return Status.FUNCTION;
    const length = args.has(THIRD) ? args.fullword(THIRD) : 0;
    return yield* this.browse(order, relation, this.keyAt(args, FIRST, order, length));
  }

  private *browse(order: number, relation: '>=' | '=' | '>', key: Key): Waiting<Status> {
    if (!this.may.read) return Status.WRONG_MODE;
    if (!this.cursor && !this.file.options.multiSeq) {
      yield* this.owner.claims.claim(this.sequentialClaim, `${this.file.name} in sequential mode`);
    }
    this.cursor = { order, relation: '>=', position: relation === '>' ? key + LAST_KEY : key };
    if (relation === '>=' || (yield* this.records.find(this.access, order, relation, key))) return Status.GOOD;
    this.endSequentialMode();
    return Status.NOT_FOUND;
  }

  /** The lock is on the primary key. The record may have changed while it was awaited, and is then sought again. */
  private *getupByAlternate(order: number, key: Key, area: Uint8Array): Waiting<Status> {
    for (;;) {
      const found = yield* this.withKey(order, key);
      this.dropEarlierLock(found?.id);
      if (!found) return this.deliver(undefined, area);
      const hold = yield* this.lockAndRead(found.id);
      if (!hold) return Status.HELD;
      if (hold.record && this.records.keyIn(hold.record.bytes, order) === key) {
        const status = this.deliverHeld(hold, area);
        yield* this.noteDuplicates(order, found);
        return status;
      }
      this.owner.transaction.release(hold);
    }
  }

  /** Of duplicates, the first that is live; a flagged record only if there is no other. */
  private *withKey(order: number, key: Key): Waiting<StoredRecord | undefined> {
    const { primaryKey, keys } = this.file.definition;
    if (order === primaryKey) return yield* this.records.read(this.access, key);
    const first = yield* this.records.find(this.access, order, '=', key);
    if (!first || !keys[order].duplicates || !this.file.isFlagged(first.bytes)) return first;
    return (yield* this.nthWithKey(order, key, 1)) ?? first;
  }

  private *nthWithKey(order: number, key: Key, count: number): Waiting<StoredRecord | undefined> {
    const cursor: Cursor = { order, relation: '>=', position: key };
    for (let seen = 1; seen <= count; seen++) {
      const record = yield* this.advance(cursor, key);
      if (!record || seen === count) return record;
      yield* this.owner.user.task.pause();
    }
    return undefined;
  }

  /** Moves a cursor to the next live record, looking no further than the positions that start with `within`. */
  private *advance(cursor: Cursor, within: Key = ''): Waiting<StoredRecord | undefined> {
    for (;;) {
      const record = yield* this.records.step(this.access, cursor.order, cursor.relation, cursor.position);
      if (!record?.position.startsWith(within)) return undefined;
      cursor.relation = '>';
      cursor.position = record.position;
      if (!this.file.isFlagged(record.bytes)) return record;
      yield* this.owner.user.task.pause();
    }
  }

  private *deliverBy(order: number, record: StoredRecord | undefined, area: Uint8Array): Waiting<Status> {
    const status = this.deliver(record, area);
    if (record) yield* this.noteDuplicates(order, record);
    return status;
  }

  private *noteDuplicates(order: number, { position }: StoredRecord): Waiting {
    const { duplicates, length } = this.file.definition.keys[order];
    if (duplicates && (yield* this.advance({ order, relation: '>', position }, position.slice(0, length)))) {
      this.owner.user.pib.setNumber('PIB-DETAIL-STATUS', DUPS_AHEAD);
    }
  }

  /** Nothing for an index that the file does not have. */
  private orderAt(args: Arguments, place: number): number | undefined {
    if (!args.has(place)) return this.defaultOrder;
    const order = args.halfword(place) - 1;
    return order >= 0 && order < this.file.definition.keys.length ? order : undefined;
  }

  private keyFor(args: Arguments, order: number, area: Uint8Array): Key {
    return args.has(KEY) ? this.keyAt(args, KEY, order) : this.records.keyIn(area, order);
  }

  /** The whole key, unless `partLength` is that of a part of it. */
  private keyAt(args: Arguments, place: number, order: number, partLength = 0): Key {
    const { length: whole } = this.file.definition.keys[order];
    const length = partLength > 0 ? Math.min(partLength, whole) : whole;
    return this.records.keyFrom(args.area(place, length), length);
  }
}
