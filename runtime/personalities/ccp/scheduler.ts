// Starts, queues or rejects program requests. Chapter 3, "Program Types" and "Special Program Attributes".
import { FileUses } from './files/uses.ts';
import { isChained } from './request.ts';
import type { Rejection, Request } from './request.ts';
import { Run } from './run.ts';
import type { System } from './system.ts';

/** Programs that chain each other can multiply. Beyond so many without a requester, the next ones wait. */
const MAX_UNATTENDED = 256;

interface Obstacle {
  reason: string;
  /** No waiting would help. */
  lasting: boolean;
}

export class Scheduler {
  /** Oldest first. */
  waiting: Request[] = [];
  private readonly uses: FileUses;
  private lastNumber = 0;

  constructor(private readonly system: System) {
    this.uses = new FileUses(system.application);
  }

  /** The chains that are queued, or whose data their program has not yet accepted. */
  get chainsWaiting(): number {
    const unread = [...this.system.runs].flatMap(({ unreadRequests }) => unreadRequests);
    return [...this.waiting, ...unread].filter(isChained).length;
  }

  /** Nothing, if the request has been started or queued. */
  submit(request: Request | Rejection): Rejection | undefined {
    if (typeof request === 'string') return request;
    const obstacle = this.obstacleTo(request);
    if (!obstacle) return void this.start(request);
    if (obstacle.lasting || !request.queues) return rejection(request, obstacle);
    this.waiting.push(request);
    if (request.station) request.station.waiting = request;
    request.station?.notify(`${request.code} QUEUED: ${obstacle.reason}`);
    return undefined;
  }

  /** Call when something has come free. */
  dispatch(): void {
    for (const request of [...this.waiting]) {
      const obstacle = this.obstacleTo(request);
      if (obstacle && !obstacle.lasting) continue;
      this.withdraw(request);
      if (obstacle) this.reject(request, rejection(request, obstacle));
      else this.start(request);
    }
  }

  withdraw(request: Request): void {
    this.waiting = this.waiting.filter((other) => other !== request);
    if (request.station) request.station.waiting = undefined;
    this.system.changed.notify();
  }

  /** Tells the requester, or else the console. */
  reject({ station }: Pick<Request, 'station'>, message: string): void {
    if (station) station.notify(message);
    else this.system.kernel.log.warn({ code: 'request-rejected' }, message);
  }

  private start(request: Request): void {
    const copy = request.entry.mrtMax === undefined ? undefined : this.copyOf(request);
    (copy ?? new Run(this.system, ++this.lastNumber, request)).attach(request);
  }

  private copyOf({ code }: Request): Run | undefined {
    for (const run of this.system.runs) if (run.code === code) return run;
    return undefined;
  }

  private obstacleTo(request: Request): Obstacle | undefined {
    const { entry, station } = request;
    const copy = entry.mrtMax !== undefined || entry.neverEnding ? this.copyOf(request) : undefined;
    if (copy && entry.mrtMax === undefined) return { reason: 'IT IS ALREADY RUNNING', lasting: true };
    if (copy) {
      const isFull = station && (!copy.hasRoom || copy.seats.has(station.name));
      return isFull ? { reason: 'IT HAS ALL THE TERMINALS THAT IT CAN SERVE', lasting: false } : undefined;
    }
    if (!station && [...this.system.runs].filter(({ origin }) => !origin.station).length >= MAX_UNATTENDED) {
      return { reason: 'TOO MANY TASKS ARE RUNNING', lasting: false };
    }
    const obstacles = [...this.terminalObstacles(request), ...this.fileObstacles(request)];
    return obstacles.find(({ lasting }) => lasting) ?? obstacles.at(0);
  }

  private terminalObstacles(request: Request): Obstacle[] {
    const { stations, offline } = this.system;
    return request.entry.terminals.flatMap((name) => {
      const station = stations.get(name);
      if (!station || offline.has(name)) return { reason: `TERMINAL ${name} IS NOT ONLINE`, lasting: true };
      if (station === request.station || station.isIdle) return [];
      return inUse(`TERMINAL ${name}`, request, station.seat?.run);
    });
  }

  private fileObstacles(request: Request): Obstacle[] {
    if (!this.uses.anyExclusive) return [];
    return [...this.system.runs].flatMap((run) =>
      this.uses.conflicts(request, run.origin).map((file) => inUse(`FILE ${file}`, request, run)),
    );
  }
}

/** Chapter 3, "Never-Ending Program": nobody waits for one, and it waits for nobody. */
function inUse(what: string, request: Request, holder: Run | undefined): Obstacle {
  return { reason: `${what} IS IN USE`, lasting: request.entry.neverEnding || holder?.entry.neverEnding === true };
}

function rejection({ code }: Request, { reason }: Obstacle): Rejection {
  return `${code} REJECTED: ${reason}`;
}
