// The tasks that run without a terminal.
import type { Waiting } from '../../cobol/waiting.ts';
import type { Kernel } from '../../monitor/kernel.ts';
import type { Task } from '../../monitor/task.ts';
import { correspondentName, DUMMY } from './correspondents.ts';
import { serveDummy } from './life-cycle.ts';
import { DummyLine } from './lines/dummy-line.ts';
import { MAX_DUMMIES } from './manifest.ts';
import { Session } from './session.ts';
import type { System } from './system.ts';

const RETRY_MS = 10_000;

/** Starts a background task that outlives trouble such as a full disk. */
export function keepUp(kernel: Kernel, name: string, body: (task: Task) => Waiting): Task {
  return kernel.spawn(name, function* (task) {
    for (;;) {
      try {
        return yield* body(task);
      } catch (thrown) {
        kernel.reportFailure(task, thrown);
        task.unit.rollback();
        yield* task.sleep(RETRY_MS);
      }
    }
  });
}

/** The DUMMY sessions, each known by the owner of its checkpoint. */
export class Dummies {
  private readonly sessions = new Map<string, Session | undefined>();

  constructor(private readonly system: System) {}

  /** Starts as many as there should be, and tells the others to retire. */
  adjust(): void {
    const { dummyCount } = this.system.correspondents;
    for (let number = 1; number <= dummyCount; number++) this.start(`${DUMMY}/${this.numberedAfter + number}`);
    for (const session of this.sessions.values()) if (session) this.review(session);
  }

  start(owner: string): void {
    if (this.sessions.has(owner)) return;
    this.sessions.set(owner, undefined);
    const task = keepUp(this.system.kernel, owner, (own) => this.serve(own, owner));
    task.ending.add({ wake: () => this.sessions.delete(owner) });
  }

  /** Each of the monitors that share a store numbers its sessions from a place of its own. */
  private get numberedAfter(): number {
    return this.system.kernel.sharing.seat * MAX_DUMMIES;
  }

  private *serve(task: Task, owner: string): Waiting {
    const { sharing, log } = task.kernel;
    // Another monitor may be finishing what this one's seat left behind.
    while (!(yield* sharing.occupy(task, correspondentName(owner), 1))) {
      if (!this.isWanted(owner)) return;
      yield* task.sleep(RETRY_MS);
    }
    const session = new Session(this.system, task, new DummyLine(DUMMY, log), DUMMY, owner);
    this.sessions.set(owner, session);
    this.review(session);
    yield* serveDummy(session);
  }

  private review({ owner = '', alerts }: Session): void {
    alerts.retiring = !this.isWanted(owner);
    alerts.changed.notify();
  }

  private isWanted(owner: string): boolean {
    const number = Number(owner.slice(DUMMY.length + 1)) - this.numberedAfter;
    return number >= 1 && number <= this.system.correspondents.dummyCount;
  }
}

export function isDummy(owner: string): boolean {
  return owner.startsWith(`${DUMMY}/`);
}
