// What the application layer and a personality know of each other.
import type { z } from 'zod';
import type { CodePage } from '../cobol/code-page.ts';
import type { MonitorHost } from '../cobol/host.ts';
import type { Waiting } from '../cobol/waiting.ts';
import type { ScreenDefinition } from '../screen/definition.ts';
import type { Kernel } from './kernel.ts';
import type { RecordFile } from './record-file.ts';
import type { Spool } from './spool.ts';
import type { Task } from './task.ts';
import type { Terminal } from './terminal.ts';
import type { Switchboard, TerminalRequest } from './terminal-port.ts';

/** The manifest keys that a personality adds: at the top, to each transaction and to each file. */
export interface ManifestKeys {
  top: z.ZodRawShape;
  transaction: z.ZodRawShape;
  file: z.ZodRawShape;
}

type Parsed<Shape extends z.ZodRawShape> = z.output<z.ZodObject<Shape>>;

/** A checked manifest. Names of transactions, programs and files are in upper case. */
export interface Manifest<Keys extends ManifestKeys = ManifestKeys> {
  settings: Parsed<Keys['top']>;
  transactions: Map<string, { program: string } & Parsed<Keys['transaction']>>;
  files: Map<string, Parsed<Keys['file']>>;
}

/** An application, built and with its store open. */
export interface Application<Keys extends ManifestKeys = ManifestKeys> extends Manifest<Keys> {
  kernel: Kernel;
  page: CodePage;
  /** Replaced by another list when --watch recompiles. */
  screens: readonly ScreenDefinition[];
  /** The manifest's files, by name. */
  recordFiles: ReadonlyMap<string, RecordFile>;
  spool: Spool;
  /** Where the manifest is. It may be read-only. */
  folder: string;
  dataFolder: string;
  /** Where this personality's built-in copybooks are. */
  copybookFolder: string;
  /** The lines of a user's text file, whatever its encoding and line endings. */
  readLines(path: string, bytes: Uint8Array): readonly string[];
  /** Starts the application in another folder, for a monitor that connects to it. The caller stops it. */
  startPartner?(name: string, folder: string): Promise<Switchboard & { stop(): Promise<void> }>;
  /** Asks for the monitor to be stopped, as an operator's command does. */
  requestStop(): void;
}

export interface Personality<Keys extends ManifestKeys = ManifestKeys> {
  /** The value of `monitor` in the manifest, which is also its dialect and its folder under copybooks/. */
  name: string;
  keys: Keys;
  /** Every name that programs may CALL, so that `cobmon check` can tell what is missing. */
  entryPoints: readonly string[];
  /** Matches a line of a program that names a screen, in its first group, so that `cobmon check` can tell a lost one. */
  screenMention?: RegExp;
  /** What the schema cannot see. Each problem names the path of its manifest key. */
  check?(
    manifest: Manifest<Keys>,
    programs: ReadonlySet<string>,
  ): { path: (string | number)[]; message: string; cure?: string }[];
  /** What the manifest adds to compiling: records that all programs share, names for numbers, and copybooks. */
  compiling?(manifest: Manifest<Keys>): {
    sharedRecords?: string[];
    argumentConstants?: Record<string, number>;
    copybooks?: Record<string, string>;
  };
  create(application: Application<Keys>): Monitor;
}

/** A running personality. */
export interface Monitor {
  /** Runs before any terminal connects. Not called for a batch run. */
  start?(task: Task): Waiting;
  /** The name for a new terminal, given those in `kernel.terminals`. May throw ConnectionRefusal. */
  admit(request: TerminalRequest): string;
  /** The body of a terminal's task. The terminal is disconnected when it returns. */
  serve(task: Task, terminal: Terminal): Waiting;
  /**
   * What lives in this process's memory and so keeps a second monitor off a PostgreSQL store: phrases that can follow
   * "cannot share". Where this is absent, no second monitor is let in. See also `Sharing.requireAlone`.
   */
  unshared?(): string[];
  /** An operator's command; returns the lines of its answer. */
  command?(task: Task, text: string): Waiting<string[]>;
  /** For operators: the user and the transaction of each task that has them. */
  activities?(): Iterable<{ task: Task; user?: string; transaction?: string }>;
  /**
   * The operator cancels a task's transaction; false if it has none. Where this is absent, a Fault `cancelled` is
   * thrown in the COBOL program that the task is running, if there is one.
   */
  cancel?(task: Task): boolean;
  /** What a batch program finds under `cobmon run --app`, besides the application's files. */
  batchServices?(task: Task): Partial<MonitorHost>;
  /** In that batch program's own task, as it ends. */
  endBatch?(task: Task, failed: boolean): Waiting;
  /** When that batch program has ended, however it ended: finishes whatever its calls have started. */
  afterBatch?(task: Task): Waiting;
  /** For tests: the text of each message in the queue that programs know by this name, in taking order. */
  queued?(task: Task, queue: string): Waiting<string[]>;
  /** An orderly end: finishes what is running. The kernel then ends whatever tasks are left. */
  stop?(task: Task): Waiting;
}
