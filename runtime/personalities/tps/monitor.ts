// Start-up, the life of a terminal, and shutdown.
import { Fault } from '../../cobol/fault.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import type { Monitor } from '../../monitor/personality.ts';
import type { Task } from '../../monitor/task.ts';
import { LineDropped } from '../../monitor/terminal.ts';
import type { Terminal } from '../../monitor/terminal.ts';
import type { TerminalRequest } from '../../monitor/terminal-port.ts';
import { operatorCommand } from './commands.ts';
import { readMessage } from './input/message.ts';
import { route } from './input/routing.ts';
import type { TpsApplication } from './manifest.ts';
import { LONGEST_MESSAGE } from './message-area.ts';
import { Stream } from './printing/stream.ts';
import type { Station } from './stations.ts';
import { System } from './system.ts';
import { Transaction } from './transaction.ts';

/** How long running transactions have to end at a stop. */
const GRACE_MS = 5000;
const LAST_SERIAL = 999_999;

export class TpsMonitor implements Monitor {
  private readonly system: System;
  private lastSerial = 0;
  private stopping = false;

  constructor(application: TpsApplication) {
    this.system = new System(application);
  }

  *start(task: Task): Waiting {
    yield* this.system.files.start(task);
    task.kernel.spawn('PRINTERS', (own) => this.system.printers.serve(own));
  }

  admit({ name }: TerminalRequest): string {
    return this.system.stations.admit(name?.toUpperCase()).name;
  }

  *serve(task: Task, terminal: Terminal): Waiting {
    const station = this.system.stations.named(terminal.name) as Station;
    station.terminal = terminal;
    try {
      for (;;) {
        try {
          yield* this.answer(task, station, yield* readMessage(task, station, terminal));
        } catch (thrown) {
          if (thrown instanceof LineDropped) return;
          this.abandon(task, station, thrown);
        }
      }
    } finally {
      station.vacate();
      this.system.files.forget(station.number);
    }
  }

  command(task: Task, text: string): Waiting<string[]> {
    return operatorCommand(this.system, task, text);
  }

  unshared(): string[] {
    return ["the numbers of TPS's terminals, its routines' Working-Storage, and the state and positions of its files"];
  }

  activities(): { task: Task; transaction: string }[] {
    return [...this.system.running].map(({ task, type }) => ({ task, transaction: type }));
  }

  cancel(task: Task): boolean {
    const { running } = this.system;
    const transaction = [...running].find((each) => each.task === task);
    if (!transaction) return false;
    task.interrupt(() => (running.has(transaction) ? new Fault('aborted', 'The operator cancelled it') : undefined));
    return true;
  }

  /** The items of the print streams of this name. */
  *queued(task: Task, name: string): Waiting<string[]> {
    const texts = [];
    for (const well of this.system.files.wells.values()) {
      const stream = yield* Stream.read(task.unit.data, well, name.toUpperCase());
      if (stream) texts.push(...(yield* stream.texts()));
    }
    return texts;
  }

  *stop(task: Task): Waiting {
    const { running, ended, printers } = this.system;
    this.stopping = true;
    yield* task.until(() => running.size === 0, [ended], GRACE_MS);
    yield* printers.finish(task);
  }

  private *answer(task: Task, station: Station, message: string): Waiting {
    const { system } = this;
    if (this.stopping) return station.tell(task, 'TPS IS CLOSING DOWN');
    if (!station.open) return station.tell(task, 'TERMINAL CLOSED');
    if (message.length > LONGEST_MESSAGE) return station.tell(task, 'MESSAGE TOO LONG');
    if (message.trim() === 'XPRE' && !system.application.transactions.has('XPRE')) {
      return station.show(task, { ...station.saved.again(), broadcast: system.broadcastFor(station) });
    }
    const routed = route(system.application, station, message);
    if ('refusal' in routed) return station.tell(task, routed.refusal);
    this.lastSerial = (this.lastSerial % LAST_SERIAL) + 1;
    const transaction = new Transaction(system, task, station, this.lastSerial);
    system.running.add(transaction);
    task.restartTimeLimit();
    try {
      yield* transaction.run(routed.type, message);
    } finally {
      system.running.delete(transaction);
      system.ended.notify();
    }
  }

  private abandon(task: Task, station: Station, thrown: unknown): void {
    task.unit.rollback();
    const { code, reason } = task.kernel.reportFailure(task, thrown);
    station.tell(task, code === 'aborted' ? 'TPS TRANSACTION ABORTED' : `TPS LOGIC ERROR ${reason}`);
  }
}
