// The world outside a run unit: the operating system for a batch run, a personality under a monitor.
import type { Argument } from './argument.ts';
import type { Communication } from './communication.ts';
import type { CobolFile, FileDescription, WaitingFile } from './files/file.ts';
import type { Waiting } from './waiting.ts';

export interface Host {
  /**
   * DISPLAY, EXHIBIT and STOP literal. `device` is the system name after UPON, in upper case and with mnemonics
   * resolved (`SYSOUT`, `CONSOLE`, `ALTERNATE CONSOLE`), or empty. `text` has no line ending.
   */
  display(text: string, device: string, advancing: boolean): void;
  /** Milliseconds since 1970; programs see it in local time. */
  now(): number;
  /** An environment variable, which is also how switches (`COB_SWITCH_1`) and `COB_SET_DEBUG` are set. */
  environment?(name: string): string | undefined;
  commandLine?: readonly string[];
  /**
   * Storage that outlives the run unit, for EXTERNAL records and the compiler's `sharedRecords`. `initial` is used
   * the first time only. Without this, each run unit has its own.
   */
  sharedRecord?(name: string, initial: Uint8Array): Uint8Array;
}

export interface BatchHost extends Host {
  /** A line of input without its ending, or nothing at the end of input. */
  accept(device: string): string | undefined;
  file(description: FileDescription): CobolFile;
  /** A service for a name that no program has. It returns its caller's RETURN-CODE. */
  entryPoint?(name: string): ((args: readonly Argument[]) => number) | undefined;
}

/** A service that programs reach by CALL. A number that it returns becomes the RETURN-CODE of its caller. */
export type EntryPoint = (args: readonly Argument[]) => Waiting<number | void>;

/** Where an optional member is absent, the statement that needs it is refused by name. */
export interface MonitorHost extends Host {
  /** Asked only for names that no program of the application has. Names come in upper case. */
  entryPoint(name: string): EntryPoint | undefined;
  /** Called now and then by every loop. Lets other tasks run, and throws if this one has run too long. */
  pause(): Waiting;
  accept?(device: string): Waiting<string | undefined>;
  file?(description: FileDescription): WaitingFile;
  communication?: Communication;
}
