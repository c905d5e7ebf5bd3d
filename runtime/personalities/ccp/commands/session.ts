// A connected terminal's own task, which takes each input to the program that waits for it, or else as a command.
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Task } from '../../../monitor/task.ts';
import type { Terminal } from '../../../monitor/terminal.ts';
import { capitals } from '../../../screen/field-data.ts';
import type { Input } from '../../../screen/input.ts';
import { ReturnCode } from '../codes.ts';
import { KeyboardDevice, PROMPTS } from '../devices/keyboard-device.ts';
import { unformattedStream } from '../devices/reply.ts';
import { prufRequest, typedRequest } from '../request.ts';
import type { Seat } from '../seat.ts';
import { Station } from '../station.ts';
import type { System } from '../system.ts';
import { terminalCommand } from './terminal.ts';

export class Session {
  readonly station: Station;
  /** Since it connected. */
  wrongPasswords = 0;
  private readonly device: KeyboardDevice;

  constructor(
    readonly system: System,
    readonly task: Task,
    readonly terminal: Terminal,
  ) {
    const { application, settings, stations } = system;
    const entry = settings.terminals.get(terminal.name) ?? { command: true };
    this.device = new KeyboardDevice(application, terminal, entry.type);
    this.station = new Station(terminal.name, this.device, entry, task);
    this.station.signedOn = entry.command && (settings.password ?? undefined) === undefined;
    stations.set(terminal.name, this.station);
  }

  *serve(): Waiting {
    const { station, task, terminal } = this;
    try {
      while (terminal.connected) {
        if (this.isDue) this.invite();
        const input = this.isHeard ? terminal.inputs.shift() : undefined;
        if (input) this.hear(input);
        else if (this.isHeard && terminal.inputEnded) return;
        yield* task.until(
          () =>
            !terminal.connected || this.isDue || (this.isHeard && (terminal.inputs.length > 0 || terminal.inputEnded)),
          [terminal.changed, station.changed],
        );
      }
    } finally {
      this.leave();
    }
  }

  private get isOnline(): boolean {
    return !this.system.offline.has(this.station.name);
  }

  private get isDue(): boolean {
    const { isDue, seat, interrupted } = this.station;
    return isDue && (!seat || interrupted);
  }

  /** Otherwise its input is typed ahead. */
  private get isHeard(): boolean {
    return this.isOnline && (this.station.takesCommands || this.station.seat?.isListening === true);
  }

  private invite(): void {
    const { station, device, task } = this;
    station.isDue = false;
    for (const notice of station.notices.splice(0)) this.tell(notice);
    if (!station.takesCommands || !this.isOnline) return device.stopAsking(task);
    const onPaper = this.terminal.kind === 'line';
    if (onPaper && device.formatted && !station.pruf && !this.namesProgram(device.standingText))
      device.closeFields(task);
    device.ask(task, onPaper ? '' : PROMPTS[station.interrupted || !station.signedOn ? 'command' : 'request']);
  }

  private namesProgram(text: string): boolean {
    return this.system.application.transactions.has(text.trim().split(' ', 1)[0]);
  }

  private tell(message: string): void {
    this.device.tell(this.task, message, this.station.pruf);
  }

  private hear(input: Input): void {
    const { station, system } = this;
    if (input.key === 'CLEAR') station.pruf = false;
    if (station.seat && !station.interrupted) return this.hearData(station.seat, input);
    const message = this.hearCommand(input);
    if (message !== undefined) this.tell(message);
    station.isDue = true;
    system.scheduler.dispatch();
  }

  private hearData(seat: Seat, input: Input): void {
    const { station, system } = this;
    const reply = this.device.read(this.task, input, seat.upperCase);
    const typed = [input.line, ...input.fields.flatMap(({ text, modified }) => (modified ? text : []))];
    const escapes = reply.key === 'ATTN' || typed.some((text) => capitals(text.trimEnd()) === system.settings.escape);
    if (escapes && station.isCommandTerminal) {
      [station.interrupted, station.pruf] = [true, false];
      station.notify(`A07 ${seat.run.code} INTERRUPTED - ENTER /RUN OR /RELEASE`);
    } else if (reply.key === 'CLEAR') {
      seat.complete({ code: ReturnCode.clear });
    } else {
      const wantsStream = seat.format !== undefined || seat.speaks === '3270';
      const data = wantsStream
        ? (reply.stream ?? unformattedStream(reply, system.page))
        : system.page.encode(reply.text);
      seat.complete({ code: ReturnCode.success, data, underFormat: seat.format !== undefined });
    }
  }

  /** Gives the answer, if there is one to show. */
  private hearCommand(input: Input): string | undefined {
    const { station, system, device, task } = this;
    const reply = device.read(task, input, input.key !== 'F1');
    const text = reply.text.trim();
    if (text.startsWith('/')) return terminalCommand(this, text);
    if (text === '' && !station.pruf) return void device.unformat(task);
    if (station.interrupted) return 'ENTER /RUN OR /RELEASE';
    if (!station.signedOn) return 'SIGN ON WITH /ON FIRST';
    if (system.shutdown === 'requested') return 'REQUEST REJECTED: CCP IS SHUTTING DOWN';
    return system.scheduler.submit(
      station.pruf ? prufRequest(system, station, reply) : typedRequest(system, station, reply.text),
    );
  }

  private leave(): void {
    const { station, system } = this;
    const { seat, waiting } = station;
    if (system.stations.get(station.name) === station) system.stations.delete(station.name);
    if (waiting) system.scheduler.withdraw(waiting);
    seat?.abandon();
  }
}
