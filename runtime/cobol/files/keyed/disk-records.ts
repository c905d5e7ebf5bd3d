import { closeSync, constants, ftruncateSync, openSync } from 'node:fs';
import type { Waiting } from '../../waiting.ts';
import { compareBytes, copyBytes } from '../blocks.ts';
import type { Cursor } from '../connector.ts';
import type { FileDescription, FileStatus, OpenMode, StartRelation } from '../file.ts';
import type { KeyedRecords, Step } from '../keyed-file.ts';
import { matchLayout } from '../layout.ts';
import { locate } from '../location.ts';
import type { Surroundings } from '../location.ts';
import { asTrouble, FileTrouble, Status } from '../status.ts';
import { HEADER_BYTES, keysOf, newHeader, readHeader, writeHeader } from './header.ts';
import type { Header } from './header.ts';
import { Table } from './table.ts';
import type { Tree } from './tree.ts';
import { lockForWriting } from './writer-lock.ts';

/** Opens a relative or indexed file on disk, and moves cursors over it. */
export class DiskRecords implements KeyedRecords {
  /** Absent while closed, and for an OPTIONAL input file that is not there. */
  private table: Table | undefined;
  /** The tree for each of the program's keys. */
  private trees: Tree[] = [];
  private descriptor: number | undefined;
  private unlock: (() => void) | undefined;

  constructor(
    private readonly description: FileDescription,
    private readonly surroundings: Surroundings,
    private readonly cacheBytes?: number,
  ) {}

  *open(mode: OpenMode): Waiting<FileStatus> {
    const { path, absent } = locate(this.description, this.surroundings, mode);
    try {
      if (!absent || mode !== 'input') this.attach(path, mode);
    } catch (error) {
      this.detach();
      throw asTrouble(error, path);
    }
    return absent ? Status.optionalAbsent : Status.ok;
  }

  close(): void {
    try {
      if (this.unlock) this.table?.pager.commit();
    } finally {
      this.detach();
    }
  }

  save(): void {
    if (this.table?.pager.commit()) this.table.reclaim();
  }

  *find(cursor: Cursor, relation: StartRelation, key: Uint8Array): Waiting<Uint8Array | undefined> {
    return this.seek(cursor, relation, key);
  }

  *step(cursor: Cursor, relation: Step): Waiting<Uint8Array | undefined> {
    return this.seek(cursor, relation, cursor.position);
  }

  *hasTwin({ order, position }: Cursor, side: '>' | '<'): Waiting<boolean> {
    const tree = this.trees[order];
    const { length } = this.description.keys[order];
    return tree.seek(side, position) && compareBytes(tree.bytes, tree.at, position, 0, length) === 0;
  }

  *insert(id: Uint8Array, record: Uint8Array): Waiting<FileStatus> {
    return this.trimmed().insert(id, record);
  }

  *replace(id: Uint8Array, record: Uint8Array): Waiting<FileStatus> {
    return this.trimmed().replace(id, record);
  }

  *remove(id: Uint8Array): Waiting<FileStatus> {
    return this.trimmed().remove(id);
  }

  private seek(cursor: Cursor, relation: StartRelation, key: Uint8Array): Uint8Array | undefined {
    if (!this.table) return undefined;
    const table = this.trimmed();
    const tree = this.trees[cursor.order];
    if (!tree.seek(relation, key)) return undefined;
    if (cursor.position.length !== tree.keyLength) cursor.position = new Uint8Array(tree.keyLength);
    if (cursor.id.length !== table.idLength) cursor.id = new Uint8Array(table.idLength);
    copyBytes(tree.bytes, tree.at, cursor.position, 0, tree.keyLength);
    return table.fetch(tree, cursor.id);
  }

  private trimmed(): Table {
    const table = this.table as Table;
    table.pager.trim();
    return table;
  }

  private attach(path: string, mode: OpenMode): void {
    const { description } = this;
    const empty = newHeader(description, 0);
    if (mode !== 'input') this.unlock = lockForWriting(path);
    const descriptor = (this.descriptor = openSync(
      path,
      mode === 'input' ? 'r' : constants.O_RDWR | constants.O_CREAT,
    ));
    let header = mode === 'output' ? undefined : readHeader(descriptor, path);
    if (!header && mode !== 'input') header = replaceContents(descriptor, path, empty);
    header ??= empty;
    const keys = keysOf(header);
    const layout = { organization: keys.length > 0 ? 'indexed' : 'relative', recordLength: header.recordLength, keys };
    const orders = matchLayout(description, layout, path);
    const table = (this.table = new Table(descriptor, path, header, this.cacheBytes));
    this.trees = orders.map((order) => table.trees[order]);
    if (mode !== 'input') table.reclaim();
  }

  private detach(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.unlock?.();
    this.table = this.descriptor = this.unlock = undefined;
    this.trees = [];
  }
}

/** The generation carries on from the old contents, so that anyone still reading them can tell. */
function replaceContents(descriptor: number, path: string, empty: Header): Header {
  const header = { ...empty };
  try {
    header.generation = readHeader(descriptor, path)?.generation ?? 0;
  } catch (error) {
    if (!(error instanceof FileTrouble)) throw error;
  }
  writeHeader(descriptor, header);
  ftruncateSync(descriptor, HEADER_BYTES);
  return header;
}
