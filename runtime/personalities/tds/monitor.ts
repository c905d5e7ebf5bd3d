// Start-up, connections and shutdown. TDS COBOL Programmer's Guide, 1.1.12, 12.7 and 12.8.
//
//   space     key      value
//   tds/run   (none)   how the next start begins, in ASCII: warm, or cold. Absent before the first start.
import type { MonitorHost } from '../../cobol/host.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import type { Monitor } from '../../monitor/personality.ts';
import { Signal } from '../../monitor/signal.ts';
import type { Task } from '../../monitor/task.ts';
import { Terminal } from '../../monitor/terminal.ts';
import { ConnectionRefusal } from '../../monitor/terminal-port.ts';
import type { TerminalRequest } from '../../monitor/terminal-port.ts';
import { bytesOf, keyOf } from '../../store/keys.ts';
import { Dummies, isDummy, keepUp } from './background.ts';
import { BatchInterface } from './batch-interface.ts';
import { checkpointOwners, removeCheckpoint } from './checkpoint.ts';
import { masterCommand } from './commands/master.ts';
import { runSpecial, serveUser } from './life-cycle.ts';
import { DummyLine } from './lines/dummy-line.ts';
import { TerminalLine } from './lines/terminal-line.ts';
import type { TdsApplication } from './manifest.ts';
import { Partners } from './pass-through/partners.ts';
import { Session } from './session.ts';
import { System } from './system.ts';
import type { Control } from './system.ts';
import { unsharedIn } from './unshared.ts';

const RUN = 'tds/run';
/** How long running transactions have to end at a stop. It leaves time for SHUTDOWN within the application's own limit. */
const GRACE_MS = 5000;
/** Monitors that share a store start the names of their terminals this far apart. */
const NAMES_A_SEAT = 100_000;

export class TdsMonitor implements Monitor, Control {
  private readonly system: System;
  private state: 'new' | 'starting' | 'running' | 'stopping' = 'new';
  private termination = { strong: false, cold: false };
  /** Notified when the monitor has started, and when a job ends. */
  private readonly progress = new Signal();
  /** The users of the terminals that are connected, from the moment that they are admitted. */
  private readonly admitted = new Map<string, string>();
  private readonly dummies: Dummies;

  constructor(private readonly application: TdsApplication) {
    this.system = new System(application, this, new Partners(application, (request) => this.connect(request)));
    this.dummies = new Dummies(this.system);
  }

  *start(task: Task): Waiting {
    const { system } = this;
    const { data } = task.unit;
    this.state = 'starting';
    // A monitor that joins others must not throw away their users' checkpoints.
    const lastRun = task.kernel.sharing.active ? 'warm' : keyOf((yield* data.get(RUN, '')) ?? new Uint8Array(0));
    const owners = yield* checkpointOwners(data);
    const kept = lastRun === 'cold' ? [] : owners;
    if (lastRun === 'cold') for (const owner of owners) removeCheckpoint(data, owner);
    if (lastRun === 'cold') system.common.save(data);
    else yield* system.common.load(data);
    for (const user of kept.filter((owner) => !isDummy(owner)))
      system.correspondents.frozen.set(user, { earlierRun: true });
    yield* system.spawns.load(task);
    data.put(RUN, '', bytesOf('warm'));
    yield* task.unit.commit();
    const flags = `${system.correspondents.frozen.size > 0 ? 'F' : ' '}${lastRun === 'warm' ? 'P' : 'S'}A `;
    yield* this.runAlone(task, 'STARTUP', flags);
    keepUp(task.kernel, 'REPORTS', (own) => system.reports.print(own));
    keepUp(task.kernel, 'JOBS', (own) => system.jobs.serve(own, () => this.progress.notify()));
    for (const owner of kept.filter(isDummy)) this.dummies.start(owner);
    this.state = 'running';
    this.setDummies(system.correspondents.dummyCount);
    this.progress.notify();
  }

  /** A terminal that names no user is known by its own name. */
  admit({ name: wanted, user: given, unprivileged }: TerminalRequest): string {
    const { kernel, correspondents } = this.system;
    const users = [...kernel.terminals.keys()].map((terminal) => this.admitted.get(terminal));
    const isFree = (name: string): boolean =>
      !kernel.terminals.has(name) && (given !== undefined || !users.includes(name));
    const name = wanted?.toUpperCase() ?? firstName(kernel.sharing.seat * NAMES_A_SEAT, isFree);
    const user = given?.toUpperCase() ?? name;
    if (!/^[\w$#@-]{1,8}$/.test(name))
      throw new ConnectionRefusal(`${name} cannot be the name of a TDS terminal, which has up to 8 letters or digits`);
    if (kernel.terminals.has(name)) throw new ConnectionRefusal(`Terminal ${name} is already connected`);
    if (unprivileged && given === undefined && user === this.system.settings.master)
      throw new ConnectionRefusal(`${user} is the master, who must log on to use a network terminal`);
    const refusal =
      this.state === 'stopping'
        ? 'TDS is terminating'
        : users.includes(user)
          ? `${user} is already logged on`
          : correspondents.refusalOf(user);
    if (refusal) throw new ConnectionRefusal(refusal);
    this.admitted.set(name, user);
    return name;
  }

  *serve(task: Task, terminal: Terminal): Waiting {
    const user = terminal.user?.toUpperCase() ?? terminal.name;
    yield* serveUser(new Session(this.system, task, new TerminalLine(terminal, this.system.forms), user, user));
  }

  unshared(): string[] {
    return unsharedIn(this.application);
  }

  command(task: Task, text: string): Waiting<string[]> {
    return masterCommand(this.system, task, text);
  }

  *activities(): Iterable<{ task: Task; user: string; transaction?: string }> {
    for (const { task, user, context } of this.system.correspondents.sessions.values())
      yield { task, user, transaction: context?.progress.id };
  }

  cancel(task: Task): boolean {
    const session = [...this.system.correspondents.sessions.values()].find((each) => each.task === task);
    session?.alerts.abort();
    return session?.context !== undefined;
  }

  batchServices(task: Task): Partial<MonitorHost> {
    const batch = new BatchInterface(this.system, task);
    task.ending.add({ wake: () => batch.logOff() });
    return { entryPoint: (name) => batch.entryPoint(name) };
  }

  /** A batch program that has connected is logged off as at any orderly end. */
  afterBatch(task: Task): Waiting {
    return this.stop(task);
  }

  /** The spawns that wait for a user, a group or DUMMY. */
  queued(task: Task, recipient: string): Waiting<string[]> {
    return this.system.spawns.list(task, recipient);
  }

  /** Idle users are logged off, and those in a conversation frozen. Spawns to DUMMY and jobs that are ready still run. */
  *stop(task: Task): Waiting {
    if (this.state !== 'running') return;
    const { system, termination } = this;
    const { correspondents, kernel } = system;
    const deadlineMs = kernel.clock.now() + (termination.strong ? 0 : GRACE_MS);
    this.state = 'stopping';
    yield* this.close(task, () => correspondents.users, deadlineMs);
    while (kernel.clock.now() < deadlineMs && (yield* system.jobs.isBusy(task))) {
      const seen = this.progress.notifications;
      yield* task.until(() => this.progress.notifications > seen, [this.progress], deadlineMs - kernel.clock.now());
    }
    yield* this.close(task, () => [...correspondents.sessions.values()], deadlineMs);
    yield* this.runAlone(task, 'SHUTDOWN', termination.strong ? 'S' : ' ');
    system.common.save(task.unit.data);
    if (termination.cold) task.unit.data.put(RUN, '', bytesOf('cold'));
    yield* task.unit.commit();
    yield* system.reports.print(task, 0);
    yield* system.reports.printJournal(task);
    yield* system.partners.stop(task);
  }

  *ensureStarted(task: Task): Waiting {
    if (this.state === 'new') {
      this.state = 'starting';
      task.kernel.spawn('START', (own) => this.start(own));
    }
    yield* task.until(() => this.state !== 'starting', [this.progress]);
  }

  setDummies(count: number): void {
    this.system.correspondents.dummyCount = count;
    if (this.state === 'running') this.dummies.adjust();
  }

  terminate(termination: { strong: boolean; cold: boolean }): void {
    this.termination = termination;
    this.application.requestStop();
  }

  /** For pass-through to this same application. */
  private connect(request: TerminalRequest): Terminal {
    const { kernel } = this.system;
    const terminal = new Terminal(kernel, this.admit(request), request);
    const task = kernel.spawn(terminal.name, (own) => this.serve(own, terminal));
    task.ending.add({ wake: () => kernel.afterTurn(() => terminal.disconnect()) });
    return terminal;
  }

  /** STARTUP and SHUTDOWN run for the master, with the operator's log as their terminal. */
  private *runAlone(task: Task, role: 'STARTUP' | 'SHUTDOWN', flags: string): Waiting {
    const { system } = this;
    const user = system.settings.master ?? 'MASTER';
    const session = new Session(system, task, new DummyLine('CONSOLE', system.kernel.log), user, undefined);
    yield* runSpecial(session, role, { storage: { bytes: system.page.encode(flags), extensions: [] } });
  }

  /** Asks sessions to end, and makes them once the deadline has passed. */
  private *close(task: Task, sessions: () => Session[], deadlineMs: number): Waiting {
    const { left } = this.system.correspondents;
    // Sessions that have only just been started are not listed yet.
    yield* task.giveWay();
    for (const how of ['orderly', 'forced'] as const) {
      const patienceMs = how === 'forced' ? Infinity : deadlineMs - task.kernel.clock.now();
      if (patienceMs > 0) for (const { alerts } of sessions()) alerts.close(how);
      yield* task.until(() => sessions().length === 0, [left], patienceMs);
    }
  }
}

function firstName(after: number, isFree: (name: string) => boolean): string {
  for (let number = after + 1; ; number++) {
    const name = `T${String(number).padStart(3, '0')}`;
    if (isFree(name)) return name;
  }
}
