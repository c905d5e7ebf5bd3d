// A process's active file table (AFT), through the life of its programs.
import type { Waiting } from '../../../cobol/waiting.ts';
import type { FileUser, LockIndicator, ProcessFiles } from '../file-system.ts';
import { Status } from '../status.ts';
import { Claims } from './claims.ts';
import { IndexedFile } from './data/indexed.ts';
import { EditBuffer } from './dynamic/edit-buffer.ts';
import { editBufferLines } from './dynamic/opening.ts';
import { isStorageFailure } from './failure.ts';
import type { FileControl } from './file-control.ts';
import { Interfaces } from './interfaces.ts';
import { logoffData, logonData } from './journal/logon.ts';
import { JournalWriter } from './journal/writer.ts';
import { elementLines } from './library/element.ts';
import type { OpenFile, Owner } from './open-file.ts';
import { openCatalogued } from './opening.ts';
import type { PrintJob } from './print/job.ts';
import { Transaction } from './transaction.ts';
import type { Transfer } from './transfer/transfer.ts';

/** Twenty times what a catalogue entry may list. */
const MAX_ENTRIES = 255;

interface Entry {
  file: OpenFile;
  /** The stack level of the program with which it ends; 0 if it lasts until the stack is empty. */
  level: number;
}

export class ActiveFiles implements ProcessFiles, Owner {
  readonly transaction: Transaction;
  readonly claims: Claims;
  readonly printJobs = new Interfaces<PrintJob>();
  readonly transfers = new Interfaces<Transfer>();
  /** For the LGOF record. */
  fileCalls = 0;
  private readonly table = new Map<string, Entry>();
  /** The logical names that were last used for an edit buffer. */
  private editNames: Set<string> | undefined;
  private loggedOnAtMs: number;

  constructor(
    readonly control: FileControl,
    readonly user: FileUser,
  ) {
    this.transaction = new Transaction(user.task, new JournalWriter(control.journal, user));
    this.claims = new Claims(user.task);
    this.loggedOnAtMs = this.now();
  }

  get holdsLocks(): boolean {
    return this.transaction.holdsLocks;
  }

  get holdsSequentialFile(): boolean {
    for (const { file } of this.table.values()) if (file instanceof IndexedFile && file.isSerialResource) return true;
    return false;
  }

  get isFull(): boolean {
    return this.table.size >= MAX_ENTRIES;
  }

  find(lfn: string): OpenFile | undefined {
    return this.table.get(lfn)?.file;
  }

  /** The status for a name that is not in the table. Edit buffers have their own. */
  notAssigned(lfn: string): Status {
    return this.editNames?.has(lfn) ? Status.NOT_FOUND : Status.FUNCTION;
  }

  enter(lfn: string, file: OpenFile): void {
    this.table.set(lfn, { file, level: file.temporary ? this.user.level : 0 });
    if (file instanceof EditBuffer) (this.editNames ??= new Set()).add(lfn);
    else this.editNames?.delete(lfn);
  }

  *remove(lfn: string, file: OpenFile): Waiting {
    try {
      if (file.temporary && file.erase) yield* file.erase();
    } catch (error) {
      // The next start erases it, so no program need fail.
      if (!isStorageFailure(error)) throw error;
      this.control.reportFailure(this.user, `File ${lfn}`, error);
    } finally {
      if (this.table.delete(lfn)) file.leave();
    }
  }

  *programStarted(names: readonly string[]): Waiting<Status> {
    let worst: Status = Status.GOOD;
    for (const lfn of names) {
      if (this.table.has(lfn)) continue;
      const { status, file } = openCatalogued(this, lfn);
      if (file) this.table.set(lfn, { file, level: this.user.level });
      else worst = status;
    }
    return worst;
  }

  programEnded(): Waiting {
    const { level } = this.user;
    return this.removeWhere((entry) => entry.level >= level);
  }

  endTransaction(indicator: LockIndicator): Waiting {
    return this.transaction.end(indicator);
  }

  *abort(): Waiting {
    this.transaction.rollBack();
    for (const { file } of this.table.values()) file.endSequentialMode?.();
    yield* this.removeWhere(({ file }) => file.temporary === true);
  }

  *stackEmptied(): Waiting {
    yield* this.removeWhere(() => true);
    this.leaveAll();
  }

  *loggedOn(): Waiting {
    const { page, settings } = this.control;
    this.loggedOnAtMs = this.now();
    this.fileCalls = 0;
    if (settings.journal) this.transaction.journal.write({ type: 'LGON', data: logonData(this.loggedOnAtMs, page) });
  }

  *loggedOff(messages: { received: number; sent: number }): Waiting {
    const { page, settings } = this.control;
    const logon = { fromMs: this.loggedOnAtMs, toMs: this.now(), fileCalls: this.fileCalls, ...messages };
    if (settings.journal) this.transaction.journal.write({ type: 'LGOF', data: logoffData(logon, page) });
  }

  *readInput(name: string, libraryName?: string): Waiting<string[] | undefined> {
    try {
      if (libraryName === undefined) return yield* editBufferLines(this, name.toUpperCase());
      const library = this.control.libraries.get(libraryName.toUpperCase());
      return library && (yield* elementLines(this, library, name.toUpperCase()));
    } catch (error) {
      if (!isStorageFailure(error)) throw error;
      this.control.reportFailure(this.user, `Input ${name}`, error);
      return undefined;
    }
  }

  /** A temporary file that is still open is erased when the monitor next starts. */
  detach(): void {
    for (const { file } of this.table.values()) file.leave();
    this.table.clear();
    this.leaveAll();
  }

  private *removeWhere(isMeant: (entry: Entry) => boolean): Waiting {
    for (const [lfn, entry] of this.table) if (isMeant(entry)) yield* this.remove(lfn, entry.file);
  }

  private leaveAll(): void {
    this.printJobs.leaveAll();
    this.transfers.leaveAll();
    this.editNames = undefined;
  }

  private now(): number {
    return this.user.task.kernel.clock.now();
  }
}
