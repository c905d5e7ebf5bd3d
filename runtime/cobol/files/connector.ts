// The rules that hold for every file wherever it lies: which verb each open mode allows, and what must come before it.
import { Fault } from '../fault.ts';
import type { CloseOption, FileDescription, FileState, FileStatus, OpenMode } from './file.ts';
import { FileTrouble, meaningOf, Status } from './status.ts';

/** The standard's file position indicator. It is plain data, so that a monitor can keep it between programs. */
export interface Cursor {
  /** START leaves it `at` a record, and READ leaves it `on` one. */
  place: 'opened' | 'at' | 'on' | 'past-last' | 'before-first' | 'nowhere';
  /** The last verb was a successful READ. */
  hasRead: boolean;
  /** The key of reference, as an index into the description's `keys`. */
  order: number;
  /** The record's place in that order. */
  position: Uint8Array;
  /** The record's primary key or number. */
  id: Uint8Array;
}

export function newCursor(place: Cursor['place'] = 'opened'): Cursor {
  return { place, hasRead: false, order: 0, position: new Uint8Array(0), id: new Uint8Array(0) };
}

/** Each `before` method gives the status that refuses the verb, or zero. */
export abstract class Connector implements FileState {
  mode: OpenMode | undefined;
  length = 0;
  linageCounter = 1;
  endOfPage = false;
  protected isOpen = false;
  private readonly ownCursor = newCursor();
  private closedWithLock = false;
  private trouble: FileTrouble | undefined;

  constructor(readonly description: FileDescription) {}

  abstract abandon(): void;

  fail(status: FileStatus): never {
    const cause = this.trouble?.status === status ? this.trouble.message : meaningOf(status);
    throw new Fault('file', `File ${this.description.name} has status ${String(status).padStart(2, '0')}: ${cause}`);
  }

  /** Zero, or the status of the trouble that the action throws. */
  statusOf(action: () => void): FileStatus {
    try {
      action();
      return Status.ok;
    } catch (error) {
      if (error instanceof FileTrouble) return this.note(error);
      throw error;
    }
  }

  protected get cursor(): Cursor {
    return this.ownCursor;
  }

  /** Keeps the cause for `fail`. */
  protected note(trouble: FileTrouble): FileStatus {
    this.trouble = trouble;
    return trouble.status;
  }

  protected beforeOpen(mode: OpenMode): FileStatus {
    this.cursor.hasRead = false;
    if (this.isOpen) return Status.alreadyOpen;
    this.mode = mode;
    this.trouble = undefined;
    return this.closedWithLock ? Status.closedWithLock : Status.ok;
  }

  /** Takes the status of the attempt, and gives that of the OPEN. */
  protected opened(status: FileStatus, option?: string): FileStatus {
    if (status >= Status.atEnd) return status;
    this.isOpen = true;
    Object.assign(this.cursor, newCursor());
    return status || (option === 'no-rewind' ? Status.notAReel : Status.ok);
  }

  /** CLOSE REEL leaves a file that is not on reels open. */
  protected beforeClose(option?: CloseOption): FileStatus {
    this.cursor.hasRead = false;
    if (!this.isOpen) return Status.notOpen;
    return option === 'reel' || option === 'reel-for-removal' ? Status.notAReel : Status.ok;
  }

  protected closed(status: FileStatus, option?: CloseOption): FileStatus {
    this.isOpen = false;
    this.closedWithLock = option === 'lock';
    // A failed CLOSE still needs the mode, to choose its USE procedure.
    if (status === Status.ok) this.mode = undefined;
    return status || (option === 'no-rewind' ? Status.notAReel : Status.ok);
  }

  /** For a random READ and for START. */
  protected beforeSearch(): FileStatus {
    this.cursor.hasRead = false;
    return this.isOpen && (this.mode === 'input' || this.mode === 'i-o') ? Status.ok : Status.notOpenToRead;
  }

  /** `end` is where reading in this direction stops. */
  protected beforeRead(end: 'past-last' | 'before-first'): FileStatus {
    const { place } = this.cursor;
    return this.beforeSearch() || (place === end || place === 'nowhere' ? Status.noNextRecord : Status.ok);
  }

  protected beforeWrite(length: number): FileStatus {
    this.cursor.hasRead = false;
    const alsoAllowed = this.description.access === 'sequential' ? 'extend' : 'i-o';
    if (!this.isOpen || (this.mode !== 'output' && this.mode !== alsoAllowed)) return Status.notOpenToWrite;
    return this.checkLength(length);
  }

  /** For REWRITE and DELETE. */
  protected beforeUpdate(): FileStatus {
    const { cursor } = this;
    const { hasRead } = cursor;
    cursor.hasRead = false;
    if (!this.isOpen || this.mode !== 'i-o') return Status.notOpenToUpdate;
    return hasRead || this.description.access !== 'sequential' ? Status.ok : Status.noPriorRead;
  }

  protected checkLength(length: number): FileStatus {
    const { variable, minLength, record } = this.description;
    return length > record.length || (variable && length < minLength) ? Status.badLength : Status.ok;
  }

  /** The length that a record takes in the file: all records of a fixed-length file fill the area. */
  protected storedLength(length: number): number {
    return this.description.variable ? length : this.description.record.length;
  }

  /** Puts a record that has been read into the record area. */
  protected deliver(bytes: Uint8Array): FileStatus {
    const { record, variable, minLength, page } = this.description;
    this.cursor.place = 'on';
    this.cursor.hasRead = true;
    this.length = Math.min(bytes.length, record.length);
    record.set(bytes.length > record.length ? bytes.subarray(0, record.length) : bytes);
    if (bytes.length === record.length) return Status.ok;
    if (!variable) record.fill(page.space, bytes.length);
    return variable && bytes.length >= minLength && bytes.length < record.length ? Status.ok : Status.lengthDiffers;
  }
}
