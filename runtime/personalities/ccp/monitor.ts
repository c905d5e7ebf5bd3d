import type { MonitorHost } from '../../cobol/host.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import type { Monitor } from '../../monitor/personality.ts';
import type { Task } from '../../monitor/task.ts';
import type { Terminal } from '../../monitor/terminal.ts';
import { ConnectionRefusal } from '../../monitor/terminal-port.ts';
import type { TerminalRequest } from '../../monitor/terminal-port.ts';
import { operatorCommand } from './commands/operator.ts';
import { Session } from './commands/session.ts';
import { fileFor } from './files/index.ts';
import { isTerminalName, TERMINAL_NAME_RULE } from './manifest.ts';
import type { CcpApplication } from './manifest.ts';
import type { Run } from './run.ts';
import { System } from './system.ts';

/** How long operators have to finish at a stop. It leaves their programs time to close files before the kernel's end. */
const GRACE_MS = 5000;

export class CcpMonitor implements Monitor {
  private readonly system: System;

  constructor(application: CcpApplication) {
    this.system = new System(application);
  }

  admit({ name: wanted }: TerminalRequest): string {
    const { kernel, stations } = this.system;
    // A terminal whose line has dropped is still listed until its task has run.
    const isFree = (name: string): boolean => !kernel.terminals.has(name) && !stations.get(name)?.device.connected;
    const name = wanted?.toUpperCase() ?? firstName(isFree);
    if (!isTerminalName(name)) throw new ConnectionRefusal(`${name} will not do under CCP: ${TERMINAL_NAME_RULE}`);
    if (stations.get(name)?.device.kind === 'printer') throw new ConnectionRefusal(`${name} is a printer`);
    if (!isFree(name)) throw new ConnectionRefusal(`Terminal ${name} is already connected`);
    return name;
  }

  serve(task: Task, terminal: Terminal): Waiting {
    return new Session(this.system, task, terminal).serve();
  }

  *command(_task: Task, text: string): Waiting<string[]> {
    return operatorCommand(this.system, text);
  }

  unshared(): string[] {
    return ['its terminals, its MRT programs and its queue of requests'];
  }

  activities(): { task: Task; transaction: string }[] {
    return Array.from(this.runsByTask(), ([task, { code }]) => ({ task, transaction: code }));
  }

  cancel(task: Task): boolean {
    const run = this.runsByTask().get(task);
    run?.cancel();
    return run !== undefined;
  }

  batchServices(task: Task): Partial<MonitorHost> {
    return { file: (description) => fileFor(this.system, task, undefined, description) };
  }

  /** The data of each request that waits for a program. */
  *queued(_task: Task, code: string): Waiting<string[]> {
    const { runs, scheduler, page } = this.system;
    return [...[...runs].flatMap(({ unreadRequests }) => unreadRequests), ...scheduler.waiting]
      .filter((request) => request.code === code)
      .map(({ data }) => page.decode(data).trimEnd());
  }

  /** Programs are told, and left to finish. After the grace, every read ends as if its operator had typed /RELEASE. */
  *stop(task: Task): Waiting {
    const { system } = this;
    system.requestShutdown();
    system.console.close();
    if (yield* task.until(() => system.isQuiet, [system.changed], GRACE_MS)) return;
    for (const terminal of system.kernel.terminals.values()) terminal.endInput();
    yield* task.until(() => system.isQuiet, [system.changed]);
  }

  /** A terminal's own task stands for the program that has the terminal. */
  private runsByTask(): Map<Task, Run> {
    const runs = new Map(Array.from(this.system.runs, (run) => [run.task, run]));
    for (const { task, seat } of this.system.stations.values()) if (task && seat) runs.set(task, seat.run);
    return runs;
  }
}

/** TERM01 to TERM99, and then T00100 on. */
function firstName(isFree: (name: string) => boolean): string {
  for (let number = 1; ; number++) {
    const name = number < 100 ? `TERM${String(number).padStart(2, '0')}` : `T${String(number).padStart(5, '0')}`;
    if (isFree(name)) return name;
  }
}
