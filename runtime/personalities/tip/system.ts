// What all the processes of one TIP system share.
import { join } from 'node:path';
import type { CodePage } from '../../cobol/code-page.ts';
import { Fault } from '../../cobol/fault.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import { writeBinary } from '../../monitor/control-block.ts';
import type { Kernel } from '../../monitor/kernel.ts';
import { Signal } from '../../monitor/signal.ts';
import { Spool } from '../../monitor/spool.ts';
import { Calendar } from './calendar.ts';
import { Catalogue } from './catalogue.ts';
import type { SuppliedTransaction } from './catalogue.ts';
import type { EntryPointTable } from './entry-point.ts';
import type { FileSystem } from './file-system.ts';
import { Flags } from './flags.ts';
import { nobody } from './identity.ts';
import type { Identity } from './identity.ts';
import type { Settings, TipApplication } from './keys.ts';
import type { Process } from './process.ts';

const GDA = "TIP's global data area (GDA)";
/** For a GDA that the manifest makes shorter. Memory that is never touched costs nothing. */
const LONGEST_GDA_RECORD = 1024 * 1024;

/** A program that aborts on every call must not fill the disk. */
const DUMPS_KEPT = 100;

/** The parts that are built on processes and that processes in turn call. Passing them in keeps imports one way. */
export interface Services {
  entryPoints: EntryPointTable<Process>;
  supplied: Readonly<Record<string, SuppliedTransaction>>;
  /** Runs a command line one level above whatever the process is running. */
  runCommand(process: Process, line: string): Waiting;
}

/** An orderly end has been asked for. */
export interface EndOfJob {
  /** When the timers that were then running expire, at the latest. */
  timersDueMs: number;
  /** Whether only background timers are cut. */
  backgroundOnly: boolean;
}

export class System {
  readonly kernel: Kernel;
  readonly page: CodePage;
  readonly settings: Settings;
  readonly catalogue: Catalogue;
  readonly calendar: Calendar;
  readonly dumps: Spool;
  readonly nobody: Identity;
  readonly flags = new Flags();
  /** Those at terminals, by terminal name. */
  readonly foreground = new Map<string, Process>();
  /** By the number of their slot. */
  readonly background = new Map<number, Process>();
  /** Terminals that the operator has set down. */
  readonly down = new Set<string>();
  readonly counts = { transactions: 0, aborts: 0, received: 0, sent: 0 };
  /** Notified when EOJ is given or withdrawn. */
  readonly eojChanged = new Signal();
  /** Notified when a process has finished its programs, has lost its user, or has ended. */
  readonly quieter = new Signal();
  eoj: EndOfJob | undefined;
  logonsBarred = false;
  /** Set by STOP and CRASH, and once the shutdown transaction has been started. */
  shutdownDone = false;
  private readonly gdaStorage: Uint8Array;

  constructor(
    readonly application: TipApplication,
    readonly files: FileSystem,
    readonly services: Services,
  ) {
    const { kernel, page, settings, dataFolder } = application;
    this.kernel = kernel;
    this.page = page;
    this.settings = settings;
    this.catalogue = new Catalogue(application, services.supplied);
    this.calendar = new Calendar(kernel.clock, page, settings.language);
    this.dumps = new Spool(join(dataFolder, 'dumps'), DUMPS_KEPT);
    this.nobody = nobody(settings);
    this.gdaStorage = new Uint8Array(Math.max(settings.gda, LONGEST_GDA_RECORD));
    if (settings.gda >= 4) writeBinary(settings.gda, this.gdaStorage, 0, 4);
  }

  /** The global data area, for a program whose record for it may be longer than the manifest's `gda`. */
  gda(recordLength = 0): Uint8Array {
    if (recordLength > 0) this.kernel.sharing.requireAlone(GDA);
    if (recordLength <= this.gdaStorage.length)
      return this.gdaStorage.subarray(0, Math.max(recordLength, this.settings.gda));
    throw new Fault('short-area', `The program's GDA has ${recordLength} bytes; raise gda in the manifest`);
  }

  /** See `Monitor.unshared`. The GDA is a program's fifth parameter. */
  unshared(): string[] {
    const programs = [...this.application.transactions.values()].map(({ program }) => program);
    const user = programs.find((program) => this.kernel.programs.find(program)?.parameters[4]);
    if (user) return [`${GDA}, which ${user} takes`];
    return this.settings.gda > 0 ? [GDA] : [];
  }

  /** The flags, for whoever changes or awaits them. */
  useFlags(): Flags {
    this.kernel.sharing.requireAlone("TIP's flags");
    return this.flags;
  }

  processes(): Process[] {
    return [...this.foreground.values(), ...this.background.values()];
  }

  /** How long a program may run without a call. */
  get maxTimeMs(): number {
    return this.settings.maxTime === undefined ? this.kernel.timeLimitMs : this.settings.maxTime * 1000;
  }

  get admitsUsers(): boolean {
    return !this.eoj && !this.logonsBarred;
  }

  setEoj(eoj: EndOfJob | undefined): void {
    this.eoj = eoj;
    this.eojChanged.notify();
  }

  /** Tells the operator. */
  console(text: string): void {
    this.kernel.log.info({}, text);
  }

  /** What `*MST` or `*BYP` means at a terminal, if anything. Other names mean themselves. */
  resolveTerminal(name: string, from: string): string | undefined {
    if (name !== '*MST' && name !== '*BYP') return name;
    const [master, cluster] =
      Object.entries(this.settings.clusters).find(([each, { slaves }]) => each === from || slaves.includes(from)) ?? [];
    return name === '*MST' ? master : cluster?.bypass;
  }
}
