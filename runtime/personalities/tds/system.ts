import type { CodePage } from '../../cobol/code-page.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import { Counter } from '../../monitor/counter.ts';
import type { Kernel } from '../../monitor/kernel.ts';
import type { Task } from '../../monitor/task.ts';
import type { Role } from './checkpoint.ts';
import { CommonStorage } from './common-storage.ts';
import { Correspondents } from './correspondents.ts';
import { FileTable } from './files/table.ts';
import { FormLibrary } from './forms/library.ts';
import { Initialization } from './initialization.ts';
import { Jobs } from './jobs.ts';
import { TRANSACTION_DEFAULTS } from './manifest.ts';
import type { Settings, TdsApplication, TransactionEntry } from './manifest.ts';
import { NonConcurrency } from './non-concurrency.ts';
import type { Partners } from './pass-through/partners.ts';
import { Reports } from './reports.ts';
import { Spawns } from './spawns.ts';
import { constantStorage } from './storages.ts';
import type { TraceRequest } from './trace.ts';

/** Their message-ids cannot be typed. The last two belong to events that never happen here. */
const SPECIAL_IDS = new Set('BREAK LOGON RESTART DISCNCT LOGOUT STARTUP SHUTDOWN H_REINIT H_XAEVT'.split(' '));
const SERIAL_NUMBERS_RESERVED = 1000;

/** What the parts of the monitor below its sessions may ask of it. */
export interface Control {
  /** Runs STARTUP, if a batch run has left it undone. */
  ensureStarted(task: Task): Waiting;
  setDummies(count: number): void;
  terminate(options: { strong: boolean; cold: boolean }): void;
}

/** All that the sessions of one running application share. */
export class System {
  readonly kernel: Kernel;
  readonly page: CodePage;
  readonly settings: Settings;
  readonly constants: Uint8Array;
  readonly forms: FormLibrary;
  readonly common: CommonStorage;
  readonly files: FileTable;
  readonly correspondents: Correspondents;
  readonly initialization: Initialization;
  readonly spawns: Spawns;
  readonly reports: Reports;
  readonly jobs = new Jobs(this);
  readonly nonConcurrency = new NonConcurrency();
  readonly serialNumbers = new Counter('tds/transactions', SERIAL_NUMBERS_RESERVED);
  /** SHARED-STORAGE, by the name of its record. */
  readonly shared = new Map<string, Uint8Array>();
  /** Transactions in `debug` whose updates the operator has made real. */
  readonly validated = new Set<string>();
  readonly counts = {
    tprs: 0,
    tprAborts: 0,
    transactions: 0,
    transactionAborts: 0,
    exchanges: 0,
    commitments: 0,
    deadlocks: 0,
    longWaits: 0,
    nonConcurrentWaits: 0,
    processorMs: 0,
    elapsedMs: 0,
  };
  traceRequests: TraceRequest[] = [];
  messageOfTheDay = '';

  constructor(
    readonly application: TdsApplication,
    readonly control: Control,
    readonly partners: Partners,
  ) {
    ({ kernel: this.kernel, page: this.page, settings: this.settings } = application);
    this.constants = constantStorage(this.settings.specialChars, this.page);
    this.forms = new FormLibrary(application);
    this.common = new CommonStorage(this.settings.commonStorageSize);
    this.files = new FileTable(application);
    this.correspondents = new Correspondents(this.settings);
    this.initialization = new Initialization(application);
    this.spawns = new Spawns(this.kernel.queues);
    this.reports = new Reports(application);
  }

  /** The transaction that a user or a spawn starts with this message-id. */
  command(id: string): TransactionEntry | undefined {
    return SPECIAL_IDS.has(id) ? undefined : this.application.transactions.get(id);
  }

  /** TDS COBOL Programmer's Guide, 12.1: the message-id of that name, or else the program. */
  special(id: Role | string): TransactionEntry | undefined {
    const program = id === 'DISCNCT' ? 'DISCONNECT' : id;
    const listed = this.application.transactions.get(id);
    return listed ?? (this.kernel.programs.find(program) && { ...TRANSACTION_DEFAULTS, program });
  }

  /** A checkpoint may name a transaction that has since left the manifest. */
  entryOf(id: string): TransactionEntry {
    return this.application.transactions.get(id) ?? { ...TRANSACTION_DEFAULTS, program: id };
  }
}
