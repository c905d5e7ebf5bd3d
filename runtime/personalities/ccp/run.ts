import { Fault } from '../../cobol/fault.ts';
import type { Failure } from '../../cobol/fault.ts';
import type { FileStatus, WaitingFile } from '../../cobol/files/file.ts';
import type { MonitorHost } from '../../cobol/host.ts';
import { MonitoredUnit } from '../../cobol/run-unit.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import { Signal } from '../../monitor/signal.ts';
import type { Task } from '../../monitor/task.ts';
import { cancel, Termination } from './codes.ts';
import { endRun } from './ending.ts';
import { fileFor } from './files/index.ts';
import { takesData } from './manifest.ts';
import type { ProgramEntry } from './manifest.ts';
import { ENTRY_POINT } from './operations/call.ts';
import { ccpcio } from './operations/index.ts';
import { sendGathered } from './operations/output.ts';
import type { Request } from './request.ts';
import { Seat } from './seat.ts';
import type { Arrival } from './seat.ts';
import type { Station } from './station.ts';
import type { System } from './system.ts';

/** One copy of a program, in a task of its own, with the terminals that it owns. */
export class Run {
  readonly code: string;
  readonly entry: ProgramEntry;
  readonly task: Task;
  readonly seats = new Map<string, Seat>();
  /** In order of completion. */
  readonly arrivals: Arrival[] = [];
  /** Notified of an arrival, and of shutdown. */
  readonly changed = new Signal();
  /** What a blank name means. Only an SRT program has one. */
  requester: Seat | undefined;
  hasHeardOfShutdown = false;
  /** Its last operation told it that no invite was left, so it may end without knowing of a request made since. */
  expectsNobody = false;
  /** Inquiries that have found nothing new, since it last did anything else. */
  idlePolls = 0;

  /** `number` is how the operator names it, and `origin` the request that loaded it. */
  constructor(
    readonly system: System,
    readonly number: number,
    readonly origin: Request,
  ) {
    ({ code: this.code, entry: this.entry } = origin);
    system.runs.add(this);
    this.task = system.kernel.spawn(this.code, () => this.main());
    for (const station of this.entry.terminals.map((name) => system.stations.get(name))) {
      if (station && station !== origin.station && !station.seat) this.take(station, false);
    }
  }

  get usesDff(): boolean {
    return this.entry.dff ?? this.entry.prufFormat !== undefined;
  }

  get inviteCount(): number {
    let count = 0;
    for (const { invite } of this.seats.values()) if (invite) count++;
    return count;
  }

  /** Whether it serves fewer requesters than it may. */
  get hasRoom(): boolean {
    let count = 0;
    for (const { isRequester } of this.seats.values()) if (isRequester) count++;
    return count < (this.entry.mrtMax ?? 1);
  }

  get unreadRequests(): Request[] {
    return this.arrivals.flatMap(({ request }) => request ?? []);
  }

  attach(request: Request): void {
    const { station, from, result, data, underFormat } = request;
    const { mrtMax, prufFormat } = this.entry;
    const seat = station && this.take(station, true);
    if (mrtMax === undefined) this.requester = seat;
    if (!takesData(this.entry)) return;
    if (!seat) return this.arrive({ name: from, code: result, data, request });
    if (underFormat && prufFormat) seat.setFormat(this.system.formatNamed(prufFormat));
    else if (underFormat) seat.speaks = '3270';
    seat.complete({ code: result, data, request, underFormat: seat.format !== undefined });
  }

  take(station: Station, isRequester: boolean): Seat {
    const seat = new Seat(this, station, isRequester);
    this.seats.set(seat.name, (station.seat = seat));
    station.device.stopAsking(this.task);
    return seat;
  }

  drop(seat: Seat, notice?: string): void {
    this.seats.delete(seat.name);
    if (this.requester === seat) this.requester = undefined;
    seat.vacate(notice);
  }

  /** For the system operator. */
  cancel(): void {
    this.task.interrupt(() => new Fault('cancelled', 'The system operator cancelled it'));
  }

  arrive(arrival: Arrival): void {
    this.arrivals.push(arrival);
    this.changed.notify();
  }

  /** A wait of the program's own asking. What it has printed so far goes to the spool first. */
  *waitUntil(ready: () => boolean, signals: readonly Signal[] = [this.changed], timeoutMs = Infinity): Waiting {
    if (!ready()) for (const { station } of this.seats.values()) station.device.publish(this.task);
    yield* this.task.until(ready, signals, timeoutMs);
  }

  private *main(): Waiting {
    const { task, system } = this;
    let failure: Failure | undefined;
    try {
      yield* new MonitoredUnit(system.kernel.programs, this.host()).run(this.entry.program);
      for (const seat of this.seats.values()) sendGathered(seat);
      const left = this.expectsNobody ? 0 : this.inviteCount;
      if (left > 0)
        cancel(
          `${this.code} ended with ${left === 1 ? 'an invite' : `${left} invites`} outstanding`,
          Termination.invitesLeft,
        );
    } catch (error) {
      failure = system.kernel.reportFailure(task, error);
    }
    yield* endRun(this, failure);
  }

  private host(): MonitorHost {
    const { system, task } = this;
    return {
      display: (text) => system.console.write(task, this.code, text),
      now: () => system.kernel.clock.now(),
      entryPoint: (name) => (name === ENTRY_POINT ? (list) => ccpcio(this, list) : undefined),
      pause: () => task.pause(),
      file: (description) => this.watched(fileFor(system, task, this.origin, description)),
    };
  }

  /** A program that reads or writes between its inquiries is at work, and not idling. */
  private watched(file: WaitingFile): WaitingFile {
    const { readNext, readKey, write } = file;
    const noting =
      <Operands extends unknown[]>(verb: (...operands: Operands) => Waiting<FileStatus>) =>
      (...operands: Operands) => ((this.idlePolls = 0), verb.apply(file, operands));
    return Object.assign(file, { readNext: noting(readNext), readKey: noting(readKey), write: noting(write) });
  }
}
