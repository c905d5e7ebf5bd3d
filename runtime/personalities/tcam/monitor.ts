// Start-up, connections and stopping.
import { Fault } from '../../cobol/fault.ts';
import type { MonitorHost } from '../../cobol/host.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import type { Monitor } from '../../monitor/personality.ts';
import type { Task } from '../../monitor/task.ts';
import type { Terminal } from '../../monitor/terminal.ts';
import { ConnectionRefusal } from '../../monitor/terminal-port.ts';
import type { TerminalRequest } from '../../monitor/terminal-port.ts';
import { commandIn, help, obey } from './commands.ts';
import { NAME } from './manifest.ts';
import type { TcamApplication } from './manifest.ts';
import { System } from './system.ts';
import { hasQueue } from './table.ts';
import type { Entry } from './table.ts';
import { servePrinter } from './terminals/printer.ts';
import { Station } from './terminals/station.ts';

/** A terminal stays in the table once it has been seen, and a retrieved message gives its place in a halfword. */
const MAX_ENTRIES = 32_767;

export class TcamMonitor implements Monitor {
  private readonly system: System;

  constructor(application: TcamApplication) {
    this.system = new System(application);
  }

  *start(task: Task): Waiting {
    const { system } = this;
    const { table, runs, kernel } = system;
    yield* system.queues.recover(task);
    system.started = true;
    for (const entry of table.all('terminal').filter(({ printer }) => printer)) {
      system.closedown.deliverers.add(kernel.spawn(entry.name, (own) => servePrinter(system, own, entry)));
    }
    for (const { program, start } of table.all('get')) if (program && start === 'startup') runs.start(program, true);
    for (const queue of table.all('get')) runs.arrived(queue);
  }

  admit({ name: wanted, unprivileged }: TerminalRequest): string {
    const { table, kernel, closedown, page } = this.system;
    if (closedown.mode) throw new ConnectionRefusal('TCAM is closing down');
    const name = wanted?.toUpperCase() ?? this.freeName(unprivileged);
    const entry = table.find(name);
    const refusal = [
      !NAME.test(name) && `${name} cannot be the name of a TCAM terminal, which has up to 12 letters or digits`,
      entry && (entry.kind !== 'terminal' || entry.printer) && `${name} is the name of a queue, list or printer`,
      kernel.terminals.has(name) && `Terminal ${name} is already connected`,
      entry?.secterm && unprivileged && `${name} is an operator's terminal: log on as an operator to use it`,
      entry?.raw && !page.ebcdic && `${name} is a raw terminal, which needs an EBCDIC charset`,
      !entry && table.size >= MAX_ENTRIES && 'The terminal table is full',
    ].find(Boolean);
    if (refusal) throw new ConnectionRefusal(refusal);
    if (!entry) table.addGuest(name);
    return name;
  }

  *serve(task: Task, terminal: Terminal): Waiting {
    const { stations, closedown, table } = this.system;
    const earlier = stations.get(terminal.name)?.task;
    // Whoever had this name a moment ago may still be marking a message as sent.
    if (earlier) yield* task.until(() => earlier.ended, [earlier.ending]);
    const station = new Station(this.system, task, terminal, table.find(terminal.name) as Entry);
    stations.set(terminal.name, station);
    closedown.deliverers.add(task);
    try {
      yield* station.serve();
    } finally {
      stations.delete(terminal.name);
      closedown.deliverers.delete(task);
    }
  }

  /** At the console the control word may be left out. */
  *command(task: Task, text: string): Waiting<string[]> {
    if (/^\s*(\?|help)\s*$/i.test(text)) return help();
    return yield* obey(this.system, task, commandIn(this.system, text) ?? text);
  }

  *activities(): Iterable<{ task: Task; transaction: string }> {
    for (const { task, program } of this.system.runs.all) yield { task, transaction: program };
  }

  batchServices(task: Task): Partial<MonitorHost> {
    return this.system.runs.adopt(task).services();
  }

  endBatch(task: Task, failed: boolean): Waiting {
    return this.system.runs.finish(task, failed ? 'abend' : 'normal');
  }

  *queued(task: Task, name: string): Waiting<string[]> {
    const { table, queues, page } = this.system;
    const entry = table.find(name);
    if (!entry || !hasQueue(entry)) throw new Fault('no-queue', `There is no terminal or queue ${name}.`);
    return (yield* queues.waiting(task, entry)).map(({ message }) => page.decode(message.text));
  }

  stop(task: Task): Waiting {
    return this.system.closedown.hurry(task);
  }

  private freeName(unprivileged = false): string {
    const { table, kernel } = this.system;
    const isFree = ({ name, kind, printer, secterm }: Entry): boolean =>
      kind === 'terminal' && !printer && !(secterm && unprivileged) && !kernel.terminals.has(name);
    const declared = table.all('terminal').find((entry) => !entry.guest && isFree(entry));
    if (declared) return declared.name;
    for (let number = 1; ; number++) {
      const entry = table.find(`TERM${number}`);
      if (!entry || isFree(entry)) return `TERM${number}`;
    }
  }
}
