// The verbs of relative and indexed files, over records that lie on disk or in a monitor's store.
import type { Waiting } from '../waiting.ts';
import { compareBytes, copyBytes, head, readCount, writeCount } from './blocks.ts';
import { Connector, newCursor } from './connector.ts';
import type { Cursor } from './connector.ts';
import type { CloseOption, FileDescription, FileStatus, OpenMode, StartRelation, WaitingFile } from './file.ts';
import { FileTrouble, Status } from './status.ts';

/** A record number is a big-endian key of this length. */
export const NUMBER_LENGTH = 6;
const MAX_NUMBER = 256 ** NUMBER_LENGTH - 1;

/** What a search is for, since a monitor may lock for one and not the other. */
export type Purpose = 'read' | 'start';
export type Step = Exclude<StartRelation, '='>;

/**
 * Records by `id`, which is the primary key of an indexed file and the record number of any other. A search follows
 * the cursor's `order`, and on success sets its `position` and `id` and gives a view that holds until the next call.
 * Any method may throw FileTrouble.
 */
export interface KeyedRecords {
  open(mode: OpenMode): Waiting<FileStatus>;
  close(): void;
  /** Compares only as many bytes as `key` has. */
  find(cursor: Cursor, relation: StartRelation, key: Uint8Array, purpose: Purpose): Waiting<Uint8Array | undefined>;
  /** Reads the record that stands in that relation to the cursor's position. */
  step(cursor: Cursor, relation: Step): Waiting<Uint8Array | undefined>;
  /** Whether the record on that side of the cursor has the same key of reference. */
  hasTwin(cursor: Cursor, side: '>' | '<'): Waiting<boolean>;
  /** Without an `id`, adds the record to the end of a sequential file. */
  insert(id: Uint8Array | undefined, record: Uint8Array): Waiting<FileStatus>;
  replace(id: Uint8Array, record: Uint8Array): Waiting<FileStatus>;
  remove(id: Uint8Array): Waiting<FileStatus>;
}

const NO_KEY = new Uint8Array(0);

export class KeyedFile extends Connector implements WaitingFile {
  private readonly indexed: boolean;
  /** Views of the record area; or for a file without keys, a place for the record number. */
  private readonly keys: Uint8Array[];
  /** The id that the next sequential WRITE must follow. */
  private lastWritten: Uint8Array | undefined;

  constructor(
    description: FileDescription,
    private readonly records: KeyedRecords,
  ) {
    super(description);
    this.indexed = description.organization === 'indexed';
    this.keys = this.indexed
      ? description.keys.map(({ offset, length }) => description.record.subarray(offset, offset + length))
      : [new Uint8Array(NUMBER_LENGTH)];
  }

  *open(mode: OpenMode, option?: 'no-rewind' | 'reversed'): Waiting<FileStatus> {
    return this.beforeOpen(mode) || this.opened(yield* this.attempt(this.openRecords(mode, option)), option);
  }

  *close(option?: CloseOption): Waiting<FileStatus> {
    return this.beforeClose(option) || this.closed(this.closeRecords(), option);
  }

  abandon(): void {
    const status = this.isOpen ? this.closed(this.closeRecords()) : Status.ok;
    if (status) this.fail(status);
  }

  readNext(): Waiting<FileStatus> {
    return this.attempt(this.readOn('>', 'past-last'));
  }

  readPrevious(): Waiting<FileStatus> {
    return this.attempt(this.readOn('<', 'before-first'));
  }

  readKey(key: number): Waiting<FileStatus> {
    return this.attempt(this.search('=', key, Infinity, 'read'));
  }

  start(relation: StartRelation, key: number, length: number): Waiting<FileStatus> {
    return this.attempt(this.search(relation, key, length, 'start'));
  }

  write(length: number): Waiting<FileStatus> {
    return this.attempt(this.add(length));
  }

  rewrite(length: number): Waiting<FileStatus> {
    return this.attempt(this.update(length));
  }

  delete(): Waiting<FileStatus> {
    return this.attempt(this.erase());
  }

  private *attempt(verb: Waiting<FileStatus>): Waiting<FileStatus> {
    try {
      return yield* verb;
    } catch (error) {
      if (error instanceof FileTrouble) return this.note(error);
      throw error;
    }
  }

  private *openRecords(mode: OpenMode, option?: string): Waiting<FileStatus> {
    if (option === 'reversed') throw new FileTrouble(Status.modeRefused, 'this file cannot be opened REVERSED');
    const status = yield* this.records.open(mode);
    const last = newCursor();
    const continues = mode === 'extend' && (yield* this.records.find(last, '<=', NO_KEY, 'start'));
    this.lastWritten = continues ? last.id : undefined;
    return status;
  }

  private closeRecords(): FileStatus {
    return this.statusOf(() => this.records.close());
  }

  private *readOn(side: '>' | '<', end: 'past-last' | 'before-first'): Waiting<FileStatus> {
    const refusal = this.beforeRead(end);
    if (refusal) return refusal;
    const { cursor, records } = this;
    const inclusive = side === '>' ? '>=' : '<=';
    let found;
    if (cursor.place === 'on' || cursor.place === 'at') {
      found = yield* records.step(cursor, cursor.place === 'on' ? side : inclusive);
    } else if (side === '>' || cursor.place === 'past-last') {
      found = yield* records.find(cursor, inclusive, NO_KEY, 'read');
    }
    if (!found || !this.showNumber(cursor.id)) {
      cursor.place = end;
      return found ? Status.numberTooLarge : Status.atEnd;
    }
    return this.deliver(found) || (this.mayHaveTwin(cursor) ? yield* this.twinStatus(cursor, side) : Status.ok);
  }

  private *search(relation: StartRelation, order: number, length: number, purpose: Purpose): Waiting<FileStatus> {
    const refusal = this.beforeSearch();
    if (refusal) return refusal;
    const { cursor } = this;
    const key = this.searchKey(order);
    cursor.order = this.indexed ? order : 0;
    cursor.place = 'nowhere';
    const compared = this.indexed ? head(key, Math.min(length, key.length)) : key;
    const found = yield* this.records.find(cursor, relation, compared, purpose);
    if (!found) return Status.notFound;
    cursor.place = 'at';
    if (purpose === 'start') return Status.ok;
    return this.deliver(found) || (this.mayHaveTwin(cursor) ? yield* this.twinStatus(cursor, '>') : Status.ok);
  }

  private mayHaveTwin(cursor: Cursor): boolean {
    return this.indexed && this.description.keys[cursor.order].duplicates;
  }

  private *twinStatus(cursor: Cursor, side: '>' | '<'): Waiting<FileStatus> {
    return (yield* this.records.hasTwin(cursor, side)) ? Status.duplicateAlternate : Status.ok;
  }

  private *add(length: number): Waiting<FileStatus> {
    const refusal = this.beforeWrite(length);
    if (refusal) return refusal;
    const { access, organization } = this.description;
    const record = this.recordOf(length);
    if (!this.indexed && organization !== 'relative') return yield* this.records.insert(undefined, record);
    const id = this.indexed ? this.keys[0] : access === 'sequential' ? this.nextNumber() : this.searchKey(0);
    if (!this.indexed && readCount(id, 0, NUMBER_LENGTH) === 0) return Status.beyondBoundary;
    if (access !== 'sequential') return yield* this.records.insert(id, record);

    if (this.lastWritten && compareBytes(id, 0, this.lastWritten, 0, id.length) <= 0) return Status.outOfSequence;
    if (!this.showNumber(id)) return Status.beyondBoundary;
    const status = yield* this.records.insert(id, record);
    if (status < Status.atEnd) copyBytes(id, 0, (this.lastWritten ??= new Uint8Array(id.length)), 0, id.length);
    return status;
  }

  private *update(length: number): Waiting<FileStatus> {
    const refusal = this.beforeUpdate() || this.checkLength(length);
    if (refusal) return refusal;
    const { access, organization } = this.description;
    const id = access === 'sequential' ? this.cursor.id : this.searchKey(0);
    const [key] = this.keys;
    if (this.indexed && compareBytes(key, 0, id, 0, key.length) !== 0) return Status.outOfSequence;
    const record = this.recordOf(length);
    if (!this.indexed && organization !== 'relative' && record.length !== this.length) return Status.badLength;
    return yield* this.records.replace(id, record);
  }

  private *erase(): Waiting<FileStatus> {
    const sequential = this.description.access === 'sequential';
    return this.beforeUpdate() || (yield* this.records.remove(sequential ? this.cursor.id : this.searchKey(0)));
  }

  private recordOf(length: number): Uint8Array {
    return head(this.description.record, this.storedLength(length));
  }

  /** The key that the program has set. Numbers below the first become zero, which no record has. */
  private searchKey(order: number): Uint8Array {
    const { nominalKey, relativeKey } = this.description;
    if (!this.indexed) return this.numberKey(Math.min(Math.max(relativeKey?.get() ?? 0, 0), MAX_NUMBER));
    return order === 0 && nominalKey ? nominalKey().subarray(0, this.keys[0].length) : this.keys[order];
  }

  private nextNumber(): Uint8Array {
    return this.numberKey(this.lastWritten ? readCount(this.lastWritten, 0, NUMBER_LENGTH) + 1 : 1);
  }

  private numberKey(number: number): Uint8Array {
    writeCount(number, this.keys[0], 0, NUMBER_LENGTH);
    return this.keys[0];
  }

  /** Sets the RELATIVE KEY item, if there is one. False if the number does not fit it. */
  private showNumber(id: Uint8Array): boolean {
    return this.indexed || (this.description.relativeKey?.set(readCount(id, 0, NUMBER_LENGTH)) ?? true);
  }
}
