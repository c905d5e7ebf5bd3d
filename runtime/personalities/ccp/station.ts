import { Signal } from '../../monitor/signal.ts';
import type { Task } from '../../monitor/task.ts';
import type { Device } from './devices/device.ts';
import type { TerminalEntry } from './manifest.ts';
import type { Request } from './request.ts';
import type { Seat } from './seat.ts';

/** Messages kept for a terminal that a program owns. */
const MAX_NOTICES = 16;

/** A terminal as CCP knows it, from one program to the next. Chapter 3, "Terminal Classes". */
export class Station {
  /** Notified when it changes hands, is invited, or has a notice. */
  readonly changed = new Signal();
  /** The physical file that /FILE has given each symbolic one. */
  readonly files = new Map<string, string>();
  /** For its own task to show, once no program has the screen. */
  readonly notices: string[] = [];
  /** Its place in the program that owns it. */
  seat: Seat | undefined;
  /** Its request, while that is queued. */
  waiting: Request | undefined;
  signedOn = false;
  /** /Q is in force. */
  queues = false;
  /** Its screen came from a PRUF Put, and is to be the next request. */
  pruf = false;
  /** Its operator has typed the data mode escape. */
  interrupted = false;
  /** It has yet to be asked for its next command. */
  isDue = true;

  constructor(
    public name: string,
    readonly device: Device,
    readonly entry: TerminalEntry,
    /** The one that listens to it. A printer has none. */
    readonly task?: Task,
  ) {}

  get isCommandTerminal(): boolean {
    return this.entry.command && this.device.kind !== 'printer';
  }

  get takesCommands(): boolean {
    return this.seat ? this.interrupted : this.isCommandTerminal && !this.waiting;
  }

  /** Whether a program could take it without disturbing its operator's request. */
  get isIdle(): boolean {
    return !this.seat && !this.waiting && !this.pruf;
  }

  notify(notice?: string): void {
    if (notice !== undefined && this.notices.push(notice) > MAX_NOTICES) this.notices.shift();
    this.isDue = true;
    this.changed.notify();
  }
}
