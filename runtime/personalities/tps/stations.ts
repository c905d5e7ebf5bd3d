// Terminals as TPS knows them: by number, whether or not anything is connected.
import type { Spool } from '../../monitor/spool.ts';
import type { Task } from '../../monitor/task.ts';
import type { Terminal } from '../../monitor/terminal.ts';
import { ConnectionRefusal } from '../../monitor/terminal-port.ts';
import { logicError } from './logic-error.ts';
import { entriesOf, HIGHEST_NUMBER, TERMINAL_DEFAULTS } from './manifest.ts';
import type { Settings, TerminalEntry, TpsApplication } from './manifest.ts';
import { linesOf } from './output/lines.ts';
import { paint } from './output/paint.ts';
import { SavedScreen } from './output/saved-screen.ts';
import type { Transmission } from './output/transmission.ts';

export class Station {
  /** Its input is accepted. */
  open: boolean;
  /** The classes of access that it has. */
  rights: readonly string[];
  /** How many more wrong passwords it may give: in a row, and in all. */
  attempts: { series: number; total: number };
  /** The type of a message that names none. */
  expected: string | undefined;
  saved = new SavedScreen();
  /** The name of the connection that has this number, from when it is admitted until its last transaction has ended. */
  occupant: string | undefined;
  terminal: Terminal | undefined;

  constructor(
    readonly number: number,
    readonly entry: TerminalEntry,
    private readonly settings: Settings,
    private readonly spool: Spool,
  ) {
    this.open = entry.open;
    this.rights = entry.access;
    this.attempts = { series: settings.seriesAttempts, total: settings.totalAttempts };
  }

  get name(): string {
    return this.occupant ?? this.entry.name ?? `T${String(this.number).padStart(3, '0')}`;
  }

  get isAvailable(): boolean {
    return this.open && (this.entry.printer || this.terminal?.connected === true);
  }

  /** A terminal that ran out of attempts starts afresh. */
  reopen(): void {
    this.open = true;
    this.attempts.series ||= this.settings.seriesAttempts;
    this.attempts.total ||= this.settings.totalAttempts;
  }

  /** Whoever connects next must find neither the rights nor the screen of the last. */
  vacate(): void {
    this.occupant = this.terminal = this.expected = undefined;
    this.rights = this.entry.access;
    this.saved = new SavedScreen();
  }

  /** Output to a terminal that is not connected is lost. */
  show(task: Task, transmission: Transmission): void {
    const { terminal } = this;
    if (this.entry.printer) return task.output(() => this.print(linesOf(transmission)));
    if (!terminal) return;
    this.expected = transmission.format ?? this.expected;
    if (terminal.kind === 'line') for (const line of linesOf(transmission)) terminal.writeLine(task, line);
    else terminal.paint(task, (screen) => paint(screen, transmission, terminal.hasTurn));
    if (transmission.alarm) terminal.alarm(task);
  }

  /** A line from TPS itself. */
  tell(task: Task, text: string): void {
    this.show(task, { items: [], notice: text });
  }

  print(lines: readonly string[]): void {
    const text = lines.map((line) => `${line}\n`).join('');
    if (text) this.spool.append({ name: this.name, text });
  }
}

export class Stations {
  private readonly byNumber = new Map<number, Station>();

  constructor(private readonly application: TpsApplication) {
    for (const [number, entry] of entriesOf(application.settings.terminals)) this.add(Number(number), entry);
  }

  /** Those of the manifest and those that have ever been connected, in order. */
  get all(): Station[] {
    return [...this.byNumber.values()].sort((a, b) => a.number - b.number);
  }

  find(number: number): Station | undefined {
    return this.byNumber.get(number);
  }

  get(number: number): Station {
    return this.find(number) ?? logicError(`There is no terminal ${number}`);
  }

  named(name: string): Station | undefined {
    return [...this.byNumber.values()].find((station) => station.name === name || station.entry.name === name);
  }

  /** A connection has the number that its name stands for, or else the lowest that is free. */
  admit(name: string | undefined): Station {
    if (name !== undefined && !/^[\w$#@-]{1,12}$/.test(name)) {
      throw new ConnectionRefusal(`${name} cannot be the name of a TPS terminal, which has up to 12 letters or digits`);
    }
    const asked = name === undefined ? undefined : (this.named(name) ?? this.numbered(name));
    if (asked?.entry.printer) throw new ConnectionRefusal(`Terminal ${name} is a printer`);
    if (asked?.occupant) throw new ConnectionRefusal(`Terminal ${name} is already connected`);
    const station = asked ?? this.lowestFree();
    station.occupant = asked ? station.name : (name ?? station.name);
    return station;
  }

  private numbered(name: string): Station | undefined {
    const number = Number(/^T?(\d+)$/.exec(name)?.[1]);
    return number >= 1 && number <= HIGHEST_NUMBER ? (this.find(number) ?? this.add(number)) : undefined;
  }

  private lowestFree(): Station {
    for (let number = 1; number <= HIGHEST_NUMBER; number++) {
      const station = this.find(number) ?? this.add(number);
      if (!station.entry.printer && !station.occupant) return station;
    }
    throw new ConnectionRefusal(`All ${HIGHEST_NUMBER} terminal numbers are in use`);
  }

  private add(number: number, entry = TERMINAL_DEFAULTS): Station {
    const station = new Station(number, entry, this.application.settings, this.application.spool);
    this.byNumber.set(number, station);
    return station;
  }
}
