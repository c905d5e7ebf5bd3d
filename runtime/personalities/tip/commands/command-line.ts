// The life of a terminal: stack level 0.
import { Fault } from '../../../cobol/fault.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Task } from '../../../monitor/task.ts';
import { LineDropped } from '../../../monitor/terminal.ts';
import type { Terminal } from '../../../monitor/terminal.ts';
import type { Input } from '../../../screen/input.ts';
import { loggedOnUser } from '../identity.ts';
import type { Identity } from '../identity.ts';
import { isCancel } from '../mcs/input.ts';
import { lineOf } from '../mcs/keys.ts';
import { MARK } from '../mcs/line-input.ts';
import type { Station } from '../mcs/station.ts';
import { ForkedWork } from '../pcs/fork.ts';
import { Process, Purged } from '../process.ts';
import type { System } from '../system.ts';
import { authenticate, LOGON_ATTEMPTS, promptForLogon } from './logon.ts';
import { runCommand } from './run-command.ts';

export class CommandLine {
  private readonly process: Process;
  private readonly station: Station;
  private failedLogons = 0;
  private over = false;

  constructor(
    private readonly system: System,
    private readonly task: Task,
    private readonly terminal: Terminal,
  ) {
    this.process = new Process(system, task, system.nobody, terminal.name, terminal);
    this.station = this.process.station as Station;
    system.foreground.set(terminal.name, this.process);
  }

  /** Returns when the terminal is to be disconnected, or has been. */
  *serve(): Waiting {
    const { system, process, terminal } = this;
    try {
      if (terminal.user) yield* this.logOn(loggedOnUser(system.settings, terminal.user.toUpperCase()));
      while (!this.over) {
        try {
          yield* system.settings.logon && !process.user.loggedOn ? this.askForLogon() : this.nextCommand();
        } catch (thrown) {
          yield* this.recover(thrown);
        }
      }
      yield* this.logOff();
    } finally {
      process.files.detach();
      // The name may already belong to a new connection.
      if (system.foreground.get(terminal.name) === process) system.foreground.delete(terminal.name);
      system.quieter.notify();
    }
  }

  private *nextCommand(): Waiting {
    const { process } = this;
    const redirected = process.redirected.nextLine();
    const last = redirected?.startsWith('$') ? process.redirected.current : undefined;
    const line = redirected === undefined ? yield* this.typedCommand() : redirected.slice(last ? 1 : 0);
    if (line) yield* runCommand(process, line);
    if (last) process.redirected.close(last);
    if (redirected !== undefined) {
      this.task.restartTimeLimit();
      yield* this.task.pause();
    }
    yield* this.tidy();
  }

  private *typedCommand(): Waiting<string> {
    const { process, system } = this;
    const { prompt, timeoff, escape } = system.settings;
    this.station.prompt(process, prompt + MARK);
    const input = yield* this.read(process.user.loggedOn ? timeoff * 60_000 : Infinity);
    if (!input) {
      process.roll(`${process.userId} has been idle for ${timeoff} minutes`);
      process.leaving = 'logoff';
    }
    if (!input || isCancel(input) || this.station.takeUnsolicited(process, input)) return '';
    const line = lineOf(input);
    return escape && line.startsWith(escape) ? line.slice(1) : line;
  }

  private *askForLogon(): Waiting {
    const { process, system, station } = this;
    promptForLogon(process, station);
    const input = (yield* this.read()) as Input;
    if (station.takeUnsolicited(process, input) || input.key !== 'ENTER' || !input.line.trim()) return;
    if (!system.admitsUsers) return process.roll('Logons are not allowed at this time');
    const user = yield* authenticate(process, input.line);
    if (user) return yield* this.logOn(user);
    process.roll('Invalid user-id or password');
    system.kernel.log.warn({ task: this.task.name }, `A logon failed at ${process.terminalName}`);
    this.over = ++this.failedLogons >= LOGON_ATTEMPTS;
  }

  private *read(timeoutMs = Infinity): Waiting<Input | undefined> {
    this.process.vacant = !this.process.user.loggedOn;
    try {
      const input = yield* this.terminal.read(this.task, timeoutMs);
      if (input) this.station.noteInput(input);
      return input;
    } finally {
      this.process.vacant = false;
    }
  }

  private *recover(thrown: unknown): Waiting {
    const { process, system } = this;
    if (thrown instanceof LineDropped || thrown instanceof Purged) {
      this.over = true;
      yield* process.files.stackEmptied();
    } else if (thrown instanceof ForkedWork) yield* this.runForked(thrown);
    else if (!(thrown instanceof Fault)) throw thrown;
    // The operator's DIE may come just too late for its program.
    else if (thrown.code !== 'cancelled') process.roll(system.kernel.reportFailure(this.task, thrown).reason);
  }

  private *runForked(work: ForkedWork): Waiting {
    const { process } = this;
    try {
      yield* work.runIn(process);
      process.redirected.closeAll();
      yield* this.tidy();
    } catch (thrown) {
      yield* this.recover(thrown);
    } finally {
      process.become(this.system.nobody);
    }
  }

  /** Undoes what programs have set for themselves, and does what LOGOFF has asked. */
  private *tidy(): Waiting {
    const { process, station, terminal, system } = this;
    yield* process.files.stackEmptied();
    if (station.transmit === 'CHAN') station.transmit = 'VAR';
    this.task.output(() => (terminal.screen.fixedRows = 0));
    if (process.leaving) {
      // Whoever logged on to the listener must not go on as TP, who may have rights that they lack.
      this.over = process.leaving === 'disconnect' || (terminal.user !== undefined && !system.settings.logon);
      process.leaving = undefined;
      process.redirected.closeAll();
      if (process.user.loggedOn) process.roll(`${process.userId} logged off`);
      yield* this.logOff();
    }
    system.quieter.notify();
  }

  private *logOn(user: Identity): Waiting {
    const { process, station } = this;
    process.become(user);
    this.failedLogons = station.received = station.sent = 0;
    station.transmit = 'VAR';
    yield* process.files.loggedOn();
    const commands = yield* process.files.readInput('.IN');
    if (commands) process.redirected.open(commands);
  }

  private *logOff(): Waiting {
    const { process, station } = this;
    if (process.user.loggedOn) yield* process.files.loggedOff({ received: station.received, sent: station.sent });
    process.become(this.system.nobody);
  }
}
