// What compiled file statements ask of a file, whether it lies on disk or in a monitor's store.
import type { CodePage } from '../code-page.ts';
import type { Waiting } from '../waiting.ts';

/** The standard's two-digit I-O status as a number: 0 is "00", 23 is "23". */
export type FileStatus = number;

export type Organization = 'sequential' | 'line-sequential' | 'relative' | 'indexed';
export type OpenMode = 'input' | 'output' | 'i-o' | 'extend';
export type CloseOption = 'lock' | 'no-rewind' | 'reel' | 'reel-for-removal';
export type StartRelation = '=' | '>' | '>=' | '<' | '<=';

export interface KeyDescription {
  offset: number;
  length: number;
  duplicates: boolean;
}

/** WRITE ... ADVANCING. `channel` is a printer's carriage-tape channel, 1 to 12. */
export interface Advancing {
  when: 'before' | 'after';
  by: number | 'page' | { channel: number };
}

export interface Linage {
  lines: number;
  footing: number | undefined;
  top: number;
  bottom: number;
}

/** A SELECT entry and its FD. Functions read the program's data items as they are at that moment. */
export interface FileDescription {
  name: string;
  /** The literal or word after ASSIGN, or the content of the data item named there, without trailing spaces. */
  assignment: () => string;
  organization: Organization;
  access: 'sequential' | 'random' | 'dynamic';
  optional: boolean;
  /** The program has WRITE ... ADVANCING, LINAGE or a report for this file, which makes it plain text. */
  printed: boolean;
  page: CodePage;
  /** CODE-SET, where it differs from `page`. */
  codeSet?: CodePage;
  /** The record area, as long as the longest record. */
  record: Uint8Array;
  minLength: number;
  /** Records differ in length. */
  variable: boolean;
  /** The primary key first. */
  keys: KeyDescription[];
  /** RELATIVE KEY or ACTUAL KEY. `set` is false if the item is too small for the number. */
  relativeKey?: { get(): number; set(number: number): boolean };
  /** NOMINAL KEY: where random access finds its search key, in place of the record area. */
  nominalKey?: () => Uint8Array;
  linage?: () => Linage;
}

export interface FileVerbs<Result> {
  open(mode: OpenMode, option?: 'no-rewind' | 'reversed'): Result;
  close(option?: CloseOption): Result;
  readNext(): Result;
  readPrevious(): Result;
  /** Random access by the key of this index in `keys`, or by the relative key. */
  readKey(key: number): Result;
  write(length: number, advancing?: Advancing): Result;
  rewrite(length: number): Result;
  delete(): Result;
  /** Compares the first `length` bytes of the key of this index in `keys`, or the relative key. */
  start(relation: StartRelation, key: number, length: number): Result;
}

export interface FileState {
  readonly description: FileDescription;
  /** The mode that the file is open in, or that the last OPEN asked for if it failed. Chooses a USE procedure. */
  readonly mode: OpenMode | undefined;
  /** The length of the record last read. */
  readonly length: number;
  /** LINAGE-COUNTER. */
  readonly linageCounter: number;
  /** Whether the last WRITE reached the footing area or overflowed the page. */
  readonly endOfPage: boolean;
  /** Ends the program for a status that nothing in it handles, by throwing a Fault that explains the status. */
  fail(status: FileStatus): never;
  /** For an error that only a FILE STATUS item has taken, in a dialect where that may not be enough. */
  unanswered?(status: FileStatus): void;
  /** Closes the file if it is still open when its program is cancelled or the run unit ends. */
  abandon(): void;
}

/** A file of a batch run. */
export interface CobolFile extends FileState, FileVerbs<FileStatus> {
  /** Puts what has been written so far beyond the reach of a kill. Throws a Fault if it cannot. */
  save(): void;
}

/** A file under a monitor, where a verb may wait for a lock, a message or the store. */
export interface WaitingFile extends FileState, FileVerbs<Waiting<FileStatus>> {}
