// The records of an open file, and its indexes: one tree for each key.
//
//   tree        key                                      value
//   primary     primary key, or record number            length (4 bytes), arrival for each alternate (6), record
//   alternate   alternate key, arrival if it may repeat  primary key
import { compareBytes, copyBytes, readCount, writeCount } from '../blocks.ts';
import type { FileStatus, KeyDescription } from '../file.ts';
import { NUMBER_LENGTH } from '../keyed-file.ts';
import { Status } from '../status.ts';
import { HEADER_BYTES, keysOf } from './header.ts';
import type { Header } from './header.ts';
import { PAGE_HEAD, Pager } from './pager.ts';
import { Tree } from './tree.ts';

const LENGTH_BYTES = 4;
const ARRIVAL_BYTES = 6;
const LEAST_ENTRIES_IN_PAGE = 4;

interface Alternate extends KeyDescription {
  tree: Tree;
  /** Room to put an entry's key together. */
  entry: Uint8Array;
  /** Where a primary entry holds this key's arrival. */
  arrivalAt: number;
}

export class Table {
  readonly pager: Pager;
  /** The primary first. */
  readonly trees: Tree[];
  readonly idLength: number;
  private readonly primary: Tree;
  private readonly alternates: Alternate[];
  /** Where a primary entry holds its record. */
  private readonly recordAt: number;

  constructor(descriptor: number, path: string, header: Header, cacheBytes?: number) {
    const [primaryKey, ...alternateKeys] = keysOf(header);
    const idLength = (this.idLength = primaryKey?.length ?? NUMBER_LENGTH);
    this.recordAt = idLength + LENGTH_BYTES + alternateKeys.length * ARRIVAL_BYTES;
    const entrySize = this.recordAt + header.recordLength;
    let pageSize = HEADER_BYTES;
    while (pageSize < PAGE_HEAD + LEAST_ENTRIES_IN_PAGE * entrySize) pageSize *= 2;
    this.pager = new Pager(descriptor, path, header, pageSize, cacheBytes);
    this.primary = new Tree(this.pager, 0, idLength, entrySize - idLength);
    this.alternates = alternateKeys.map((key, index) => {
      const entry = new Uint8Array(key.length + (key.duplicates ? ARRIVAL_BYTES : 0));
      const tree = new Tree(this.pager, index + 1, entry.length, idLength);
      return { ...key, tree, entry, arrivalAt: idLength + LENGTH_BYTES + index * ARRIVAL_BYTES };
    });
    this.trees = [this.primary, ...this.alternates.map(({ tree }) => tree)];
  }

  /** Call before the first change, so that changes reuse free pages. */
  reclaim(): void {
    const inUse = new Uint8Array(this.pager.header.pages);
    for (const tree of this.trees) tree.mark(inUse);
    this.pager.reclaim(inUse);
  }

  /** The record of a tree's current entry. Its id is put into `id`. */
  fetch(tree: Tree, id: Uint8Array): Uint8Array {
    const { primary } = this;
    copyBytes(tree.bytes, tree === primary ? tree.at : tree.at + tree.keyLength, id, 0, id.length);
    if (tree !== primary && !primary.seek('=', id)) throw this.pager.damaged(this.pager.header.roots[0]);
    const start = primary.at + this.recordAt;
    return primary.bytes.subarray(start, start + readCount(primary.bytes, primary.at + id.length, LENGTH_BYTES));
  }

  insert(id: Uint8Array, record: Uint8Array): FileStatus {
    const status = this.checkAlternates(this.alternates, record);
    if (status === Status.duplicateKey || !this.primary.insert(id)) return Status.duplicateKey;
    this.store(id, record, this.alternates);
    return status;
  }

  replace(id: Uint8Array, record: Uint8Array): FileStatus {
    const { primary } = this;
    if (!primary.seek('=', id)) return Status.notFound;
    const moved = this.alternates.filter(
      ({ offset, length }) =>
        compareBytes(record, offset, primary.bytes, primary.at + this.recordAt + offset, length) !== 0,
    );
    const status = this.checkAlternates(moved, record);
    if (status === Status.duplicateKey) return status;
    for (const alternate of moved) this.unindex(alternate);
    primary.touch();
    this.store(id, record, moved);
    return status;
  }

  remove(id: Uint8Array): FileStatus {
    if (!this.primary.seek('=', id)) return Status.notFound;
    for (const alternate of this.alternates) this.unindex(alternate);
    this.primary.remove();
    return Status.ok;
  }

  private checkAlternates(alternates: readonly Alternate[], record: Uint8Array): FileStatus {
    let status: FileStatus = Status.ok;
    for (const { tree, entry, offset, length, duplicates } of alternates) {
      copyBytes(record, offset, entry, 0, length);
      if (!tree.seek('=', entry, length)) continue;
      if (!duplicates) return Status.duplicateKey;
      status = Status.duplicateAlternate;
    }
    return status;
  }

  /** Fills in the current primary entry, and enters it under these keys. */
  private store(id: Uint8Array, record: Uint8Array, alternates: readonly Alternate[]): void {
    const { bytes, at } = this.primary;
    writeCount(record.length, bytes, at + id.length, LENGTH_BYTES);
    bytes.set(record, at + this.recordAt);
    for (const alternate of alternates) {
      const { tree, offset, length, arrivalAt } = alternate;
      // A record too short to hold the key is indexed as if zeros followed it.
      if (record.length < offset + length)
        bytes.fill(0, at + this.recordAt + record.length, at + this.recordAt + offset + length);
      writeCount(++this.pager.header.arrivals, bytes, at + arrivalAt, ARRIVAL_BYTES);
      tree.insert(this.entryKey(alternate));
      copyBytes(id, 0, tree.bytes, tree.at + tree.keyLength, id.length);
    }
  }

  private unindex(alternate: Alternate): void {
    if (alternate.tree.seek('=', this.entryKey(alternate))) alternate.tree.remove();
  }

  /** The key under which an alternate tree holds the current primary entry. */
  private entryKey({ entry, offset, length, arrivalAt }: Alternate): Uint8Array {
    const { bytes, at } = this.primary;
    copyBytes(bytes, at + this.recordAt + offset, entry, 0, length);
    copyBytes(bytes, at + arrivalAt, entry, length, entry.length - length);
    return entry;
  }
}
