import type { Argument } from '../../cobol/argument.ts';
import { Fault, Transfer } from '../../cobol/fault.ts';
import type { EntryPoint, MonitorHost } from '../../cobol/host.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import { Arguments } from '../../monitor/arguments.ts';
import type { Signal } from '../../monitor/signal.ts';
import type { Task } from '../../monitor/task.ts';
import { LineDropped } from '../../monitor/terminal.ts';
import type { Terminal } from '../../monitor/terminal.ts';
import { printable } from '../../screen/field-data.ts';
import type { Activation } from './activation.ts';
import type { TipEntryPoint } from './entry-point.ts';
import type { FileUser, LockIndicator, ProcessFiles } from './file-system.ts';
import type { Identity } from './identity.ts';
import { cancellation, isCancel } from './mcs/input.ts';
import { answerToBreak, askToContinue, meansNo } from './mcs/line-input.ts';
import { Station } from './mcs/station.ts';
import type { Pib } from './pib.ts';
import { describeProcess, describeUser, refreshPib } from './pib-contents.ts';
import { RedirectedInput } from './redirected-input.ts';
import { Status } from './status.ts';
import type { System } from './system.ts';

const INDICATORS: Readonly<Record<string, LockIndicator>> = { O: 'rollback', R: 'release', H: 'hold' };

/** Ends a whole process, whatever it is running. */
export class Purged extends Transfer {
  constructor() {
    super('PURGE');
  }
}

/** A terminal or a background slot: its user, its stack of programs and its files. */
export class Process implements FileUser, MonitorHost {
  readonly station: Station | undefined;
  readonly files: ProcessFiles;
  readonly stack: Activation[] = [];
  readonly redirected = new RedirectedInput();
  /** Calls since the program last waited or transferred control. */
  calls = 0;
  /** Requests for formats that do not exist, since it last waited. */
  undefinedFormats = 0;
  /** By the operator's PAUSE. */
  paused = false;
  /** What LOGOFF or SOFF has asked of the command line. */
  leaving: 'logoff' | 'disconnect' | undefined;
  /** Whether it waits at the command line with nobody logged on, so that a program may be forked to it. */
  vacant = false;
  private awaitsDelivery = false;

  constructor(
    readonly system: System,
    readonly task: Task,
    public user: Identity,
    readonly terminalName: string,
    readonly terminal: Terminal | undefined,
  ) {
    this.become(user);
    this.station = terminal && new Station(system, terminal);
    this.files = system.files.attach(this);
    task.timeLimitMs = system.maxTimeMs;
  }

  get activation(): Activation {
    return this.stack[this.stack.length - 1];
  }

  get pib(): Pib {
    return this.activation.pib;
  }

  get level(): number {
    return this.stack.length;
  }

  get transactionName(): string {
    return this.stack.at(-1)?.transaction.name ?? '';
  }

  get userId(): string {
    return this.user.id;
  }

  get account(): string {
    return this.user.account;
  }

  get security(): number {
    return this.user.security;
  }

  get searchOrder(): readonly string[] {
    return this.user.searchOrder;
  }

  push(activation: Activation): void {
    this.stack.push(activation);
    this.calls = 0;
    describeProcess(this);
  }

  become(user: Identity): void {
    this.user = this.terminal?.unprivileged ? { ...user, unprivileged: true } : user;
    for (const { pib } of this.stack) describeUser(pib, user);
  }

  /** `final` is for the last TIPRTN, after which nobody is left to commit what `H` or `R` would keep. */
  endTransaction(final = false): Waiting {
    const indicator = INDICATORS[this.pib.text('PIB-LOCK-INDICATOR')] ?? 'commit';
    this.pib.setText('PIB-LOCK-INDICATOR', ' ');
    return this.files.endTransaction(final && indicator !== 'rollback' ? 'commit' : indicator);
  }

  /** As `Task.until`, for waits that do not read the terminal: they too end on `@@DIE` and when the line drops. */
  *wait(ready: () => boolean, signals: readonly Signal[], timeoutMs = Infinity): Waiting<boolean> {
    const { terminal } = this;
    const over = (): boolean => ready() || terminal?.connected === false || this.isCancelled;
    const ended = yield* this.task.until(over, terminal ? [...signals, terminal.changed] : signals, timeoutMs);
    this.calls = this.undefinedFormats = 0;
    if (terminal?.connected === false) throw new LineDropped(terminal);
    yield* this.attend();
    return ended;
  }

  /** For stations: the program has sent a message. */
  noteOutput(): void {
    if (this.level === 0) return;
    const indicator = this.pib.text('PIB-WDEL-INDICATOR');
    if (indicator === 'N') return;
    this.awaitsDelivery = indicator === 'Y';
    this.pib.setText('PIB-WDEL-INDICATOR', 'N');
  }

  // What programs see of it.

  entryPoint(name: string): EntryPoint | undefined {
    const entry = this.system.services.entryPoints[name];
    return entry && ((list) => this.call(name, entry, list));
  }

  *pause(): Waiting {
    yield* this.task.pause();
    if (this.needsAttention) yield* this.attend();
  }

  display(text: string): void {
    this.system.console(printable(text));
  }

  now(): number {
    return this.system.kernel.clock.now();
  }

  // What file control sees of it.

  roll(line: string): void {
    if (this.station) this.station.writeLine(this, printable(line));
    else this.task.output(() => this.system.console(printable(line)));
  }

  *breakRequested(): Waiting<boolean> {
    return meansNo(yield* answerToBreak(this));
  }

  *askToContinue(): Waiting<boolean> {
    return !meansNo(yield* askToContinue(this));
  }

  resolveTerminal(name: string): string {
    return this.system.resolveTerminal(name.trim(), this.terminalName) || this.terminalName;
  }

  notify(terminalName: string, text: string): void {
    const station = this.system.foreground.get(this.resolveTerminal(terminalName))?.station;
    if (station) station.queue(this.task, { line: printable(text) });
    else this.system.console(printable(text));
  }

  redirectInput(lines: readonly string[]): boolean {
    return this.redirected.open(lines);
  }

  closeRedirectedInput(): boolean {
    return this.redirected.close();
  }

  private *call(name: string, entry: TipEntryPoint<Process>, list: readonly Argument[]): Waiting {
    const { page, settings } = this.system;
    const args = new Arguments(name, list, page);
    args.expect(entry.takes[0], entry.takes[1]);
    if (++this.calls > settings.maxCalls) {
      throw new Fault('call-limit', `Process Timeout: ${settings.maxCalls} calls without waiting`);
    }
    const status = yield* entry.run(this, args);
    if (this.needsAttention) yield* this.attend();
    this.task.restartTimeLimit();
    refreshPib(this, status ?? Status.GOOD);
  }

  private get isCancelled(): boolean {
    const inputs = this.terminal?.inputs;
    return inputs !== undefined && inputs.length > 0 && this.level > 0 && inputs.some(isCancel);
  }

  private get needsAttention(): boolean {
    return this.paused || this.awaitsDelivery || this.isCancelled;
  }

  private *attend(): Waiting {
    if (this.awaitsDelivery) {
      this.awaitsDelivery = false;
      yield* this.task.giveWay();
    }
    if (this.paused) yield* this.task.until(() => !this.paused, []);
    if (this.terminal && this.isCancelled) {
      const { inputs } = this.terminal;
      inputs.splice(0, inputs.findIndex(isCancel) + 1);
      throw cancellation(this);
    }
  }
}
