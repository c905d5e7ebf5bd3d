import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import type { FileUser } from '../file-system.ts';
import type { Status } from '../status.ts';
import type { Claims } from './claims.ts';
import type { FileControl } from './file-control.ts';
import type { Verb } from './function-codes.ts';
import type { Transaction } from './transaction.ts';

/** The process that has a file open. */
export interface Owner {
  readonly control: FileControl;
  readonly user: FileUser;
  readonly transaction: Transaction;
  readonly claims: Claims;
  /** Whether it has a file in sequential mode that others must wait for. */
  readonly holdsSequentialFile: boolean;
}

/** The functions whose meaning depends on the kind of file. A kind that lacks one answers PIB-WRONG-MODE. */
export type FileVerb = Exclude<
  Verb,
  'open' | 'access' | 'assign' | 'create' | 'hold' | 'release' | 'journal' | 'tren' | 'back' | 'close'
>;

/** An entry of the active file table. */
export interface OpenFile extends Partial<Record<FileVerb, (args: Arguments) => Waiting<Status>>> {
  /** The same for all who have this file open, under whatever logical name. */
  readonly physicalName: string;
  /** It is erased when closed, and does not outlive the program that created it. */
  readonly temporary?: boolean;
  /** Its entry has left the table by a function of its own. */
  readonly finished?: boolean;
  /** What FCS-CLOSE does before `leave`. */
  close?(): Waiting<Status>;
  /** FCS-BACK. */
  back?(): void;
  endSequentialMode?(): void;
  /** Erases a temporary file, before `leave`. */
  erase?(): Waiting;
  /** The whole text, for redirected input. */
  lines?(): Waiting<string[]>;
  /** Its entry leaves the table, however that comes about. */
  leave(): void;
}

/** The outcome of an open: a file, a status that refuses it, or a file with a warning. */
export interface Opened {
  status: Status;
  file?: OpenFile;
}
