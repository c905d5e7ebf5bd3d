import type { Task } from '../../monitor/task.ts';
import type { DffField, DffFormat } from '../../screen/dff.ts';
import { ReturnCode } from './codes.ts';
import type { Contents } from './dff/output.ts';
import type { Request } from './request.ts';
import type { Run } from './run.ts';
import type { Station } from './station.ts';

/** A completed invite, request or chain, for a program to read. */
export interface Arrival {
  /** For the record area. */
  name: string;
  /** The return code, unless the data turns out to be too long. */
  code: number;
  /** Absent where the code says that there is none. */
  data?: Uint8Array;
  /** The data is a 3270 stream, which DFF is to lay out. */
  underFormat?: boolean;
  seat?: Seat;
  request?: Request;
}

/** A terminal as one program holds it. It outlasts a /RELEASE or a dropped line until the program has been told. */
export class Seat {
  readonly name: string;
  /** Outstanding. `most` is its maximum input length, and `arrival` is there once it has completed. */
  invite: { most: number; arrival?: Arrival } | undefined;
  dff: boolean;
  upperCase = true;
  /** The format last put, which lays out the input. */
  format: DffFormat | undefined;
  /** The fields that an override has selected for the next input. */
  selected: DffField[] | undefined;
  /** What a printer format holds, for an override to print again. */
  contents: Contents | undefined;
  /** What the program last sent without DFF, which is the form in which it expects input. */
  speaks: 'lines' | '3270' | undefined;
  /** A data stream that record and block Puts have begun. */
  gathered: number[] = [];
  /** Its operator came back from an escape while no read was waiting, so the next read is to say so. */
  hasResumed = false;

  constructor(
    readonly run: Run,
    readonly station: Station,
    readonly isRequester: boolean,
  ) {
    this.name = station.name;
    this.dff = run.usesDff;
    if (station.entry.type === 'display') this.speaks = '3270';
  }

  /** Its operator has left the program, or its line has dropped. */
  get isGone(): boolean {
    return this.station.seat !== this || !this.station.device.connected;
  }

  get isOnline(): boolean {
    return !this.isGone && !this.run.system.offline.has(this.name);
  }

  /** A program is waiting for what its operator sends next. */
  get isListening(): boolean {
    return this.invite !== undefined && this.invite.arrival === undefined;
  }

  setFormat(format: DffFormat | undefined): void {
    this.format = format;
    this.selected = this.contents = undefined;
  }

  complete(arrival: Omit<Arrival, 'name' | 'seat'>): void {
    this.invite ??= { most: Infinity };
    this.run.arrive((this.invite.arrival = { ...arrival, name: this.name, seat: this }));
  }

  /** Its operator, or a dropped line, takes the terminal away. A read, now or later, tells the program. */
  abandon(): void {
    if (this.isListening) this.complete({ code: ReturnCode.released });
    this.gathered = [];
    this.finish();
    this.vacate();
  }

  /** Sends what is still held back, when the program is done with the terminal. */
  finish(): void {
    if (this.station.seat === this) this.station.device.finish(this.run.task);
  }

  /** Gives the terminal back to CCP. */
  vacate(notice?: string): void {
    const { station } = this;
    if (station.seat !== this) return;
    station.seat = undefined;
    station.interrupted = false;
    station.notify(notice);
  }

  withdrawInvite(task: Task): void {
    if (this.invite && !this.isGone && !this.station.interrupted) this.station.device.stopAsking(task);
    this.invite = undefined;
  }
}
