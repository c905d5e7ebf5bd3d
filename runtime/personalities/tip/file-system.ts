// What program control (PCS) and file control (FCS, in fcs/) know of each other. fcs/index.ts exports:
//
//   fcsKeys           a ManifestKeys, with `files` among the keys of a transaction
//   FCS_ENTRY_POINTS  an EntryPointTable whose subject is the ProcessFiles that `attach` returns
//   createFileSystem  (application) => FileSystem
//   checkFiles        (manifest) => the problems that the schema cannot see, as Personality.check gives them
import type { MonitorHost } from '../../cobol/host.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import type { Task } from '../../monitor/task.ts';
import type { Terminal } from '../../monitor/terminal.ts';
import type { Pib } from './pib.ts';
import type { Status } from './status.ts';

/** PIB-LOCK-INDICATOR: a space or anything unknown, `O`, `R` and `H`. */
export type LockIndicator = 'commit' | 'rollback' | 'release' | 'hold';

/** A terminal or a background slot, with its stack of programs, as file control sees it. */
export interface FileUser {
  readonly task: Task;
  /** Absent in background. */
  readonly terminal: Terminal | undefined;
  /** As PIB-TID: in background, the terminal that started it. */
  readonly terminalName: string;
  /** As PIB-UID. */
  readonly userId: string;
  readonly account: string;
  /** 1 (most trusted) to 255. */
  readonly security: number;
  /** Where names are sought, in order: the user's own group, the elective ones, then `TIP$Y$`. */
  readonly searchOrder: readonly string[];
  /** 0 at the command line. */
  readonly level: number;
  /** The running transaction's name; empty at the command line. */
  readonly transactionName: string;
  /** The running program's. Not to be asked for at the command line. */
  readonly pib: Pib;
  /** FCS-TREN: examines PIB-LOCK-INDICATOR, blanks it, and calls `ProcessFiles.endTransaction`. */
  endTransaction(): Waiting;
  /** As ROLL: to the terminal, or in background to the console. */
  roll(line: string): void;
  /** As BREAK: if the operator has interrupted, asks whether to go on. True if the answer is no. */
  breakRequested(): Waiting<boolean>;
  /** Asks `Continue?` and waits, which is a request for input like any other. True unless the answer is no. */
  askToContinue(): Waiting<boolean>;
  /** The name of the terminal meant by `*MST`, `*BYP` or a blank (one's own, if there is none); others are unchanged. */
  resolveTerminal(name: string): string;
  /** An unsolicited line for a terminal, or for `*CON`, the console. */
  notify(terminalName: string, text: string): void;
  /** A file has been opened as `.IN`: its lines feed the line calls. False if three are open already. */
  redirectInput(lines: readonly string[]): boolean;
  /** `.IN` has been closed. False if none was open. */
  closeRedirectedInput(): boolean;
}

export interface FileSystem {
  /** Before any process runs. */
  start?(task: Task): Waiting;
  /** Once for each process. Thousands of them may be waiting, so it should hold little until a file is used. */
  attach(user: FileUser): ProcessFiles;
  /** For the operator's FILES, OPEN and CLOSE: every configured file. `users` have it in their active file table. */
  files(): { name: string; open: boolean; users: number }[];
  /** The operator's OPEN and CLOSE of one of `files()`. Closing bars new users only. OPEN/SRD is `readOnly`. */
  setOpen(name: string, open: boolean, readOnly?: boolean): void;
  /** See `Monitor.unshared`. */
  unshared(): string[];
  /** What a batch program can call: the journal reader. */
  batchServices(task: Task): Partial<MonitorHost>;
  /** After the last process has ended. */
  stop?(task: Task): Waiting;
}

/**
 * One process's active file table, locks and transaction. Every program gets, in this order: `programStarted`; any
 * number of `endTransaction`, the last as it returns or transfers (`abort` instead, if it fails); `programEnded`. At
 * both ends `level` and `pib` are that program's. TIPSUB nests these; TIPXCTL, TIPDXC and TIPJUMP end one program and
 * start the next at the same level.
 */
export interface ProcessFiles {
  /** Whether any record or FCS-HOLD value is locked; TIPTIMER asks. */
  readonly holdsLocks: boolean;
  /** Whether a file without `multiSeq` is in sequential mode, in which case waiting for input aborts the program. */
  readonly holdsSequentialFile: boolean;
  /** Opens the transaction's `files`. The result is PIB-STATUS at entry. */
  programStarted(files: readonly string[]): Waiting<Status>;
  programEnded(): Waiting;
  /** A commit point. PCS has already read and blanked the indicator. */
  endTransaction(indicator: LockIndicator): Waiting;
  /** Rolls back and frees all locks, whatever the indicator. Also when the line drops or the process is purged. */
  abort(): Waiting;
  /** The stack is empty again: at the command line, or at the end of a background process. No transaction is open. */
  stackEmptied(): Waiting;
  /** For the journal. `userId` is that of the user who has just come, or is about to go. */
  loggedOn(): Waiting;
  loggedOff(messages: { received: number; sent: number }): Waiting;
  /** The lines of `<library/element`, or without a library of edit buffer `<name`. Nothing if there is none. */
  readInput(name: string, library?: string): Waiting<string[] | undefined>;
  /** The process is over, perhaps where it stood because the monitor is stopping. It cannot wait. */
  detach(): void;
}
