import { areaArgument } from '../../cobol/argument.ts';
import type { Argument } from '../../cobol/argument.ts';
import { unlinked } from '../../cobol/bounds.ts';
import { StopRun } from '../../cobol/fault.ts';
import type { EntryPoint, MonitorHost } from '../../cobol/host.ts';
import type { MonitoredProgram } from '../../cobol/monitored-program.ts';
import { MonitoredUnit } from '../../cobol/run-unit.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import { Signal } from '../../monitor/signal.ts';
import { CALLS } from './calls/index.ts';
import { logicError } from './logic-error.ts';
import { Parameters } from './parameters.ts';
import type { System } from './system.ts';
import type { Transaction } from './transaction.ts';
import { USUAL_LINKAGE } from './worksheet.ts';

/** This run unit lasts as long as the monitor, so it must itself take up a program that --watch has recompiled. */
class LastingUnit extends MonitoredUnit {
  override find(name: string): MonitoredProgram | undefined {
    const loaded = super.find(name);
    if (!loaded || loaded.definition === this.library.find(name)) return loaded;
    this.cancel(loaded.definition.id);
    return super.find(name);
  }
}

/**
 * The application's programs. There is one copy of each for all transactions, so only one transaction runs COBOL at a
 * time. A long loop still gives way to the rest of the monitor.
 */
export class Routines {
  private readonly unit: MonitoredUnit;
  private readonly freed = new Signal();
  private readonly warned = new Set<string>();
  private running: Transaction | undefined;
  /** What DISPLAY WITH NO ADVANCING has left unfinished. */
  private displayed = '';

  constructor(private readonly system: System) {
    this.unit = new LastingUnit(system.kernel.programs, this.host());
  }

  /** Runs a transaction's current routine from its first statement to its exit. */
  enter(transaction: Transaction): Waiting {
    const { routine, worksheet } = transaction;
    const { settings, commonAreas, kernel } = this.system;
    const linkage = settings.programs[routine]?.linkage ?? USUAL_LINKAGE;
    const { parameters } = kernel.programs.find(routine) ?? logicError(`There is no routine ${routine}`);
    const args = parameters.slice(0, linkage.length).map(({ name, length }, index) => {
      const bytes = commonAreas.get(linkage[index]) ?? worksheet.area(linkage[index]);
      if (bytes && bytes.length < length)
        this.warnOfExcess(`${name} of ${routine}`, length, linkage[index], bytes.length);
      return bytes ? areaArgument(bytes) : { bytes: unlinked(`${name}, at the empty ${linkage[index]},`), length: 0 };
    });
    return this.call(transaction, routine, args);
  }

  *call(transaction: Transaction, program: string, args: readonly Argument[]): Waiting {
    const isNested = this.running === transaction;
    if (this.running && !isNested) yield* transaction.task.until(() => !this.running, [this.freed]);
    this.running = transaction;
    try {
      yield* this.unit.call(program, args);
    } catch (thrown) {
      if (thrown instanceof StopRun) logicError(`STOP RUN in ${program}`);
      throw thrown;
    } finally {
      if (this.displayed) this.display('', true);
      if (!isNested) this.running = undefined;
      this.freed.notify();
    }
  }

  /** A record may describe more than its area holds, as long as the routine keeps inside. */
  private warnOfExcess(record: string, length: number, area: string, room: number): void {
    if (this.warned.has(record)) return;
    this.warned.add(record);
    const message = `${record} has ${length} characters, but ${area} has ${room}: what is stored beyond that is lost`;
    this.system.kernel.log.warn({ code: 'short-area' }, message);
  }

  /** Programs call on their host only while they run. */
  private get current(): Transaction {
    return this.running as Transaction;
  }

  private host(): MonitorHost {
    return {
      display: (text, _device, advancing) => this.display(text, advancing),
      now: () => this.system.kernel.clock.now(),
      entryPoint: (name) => (CALLS.has(name) ? this.entryPoint(name) : undefined),
      pause: () => this.current.task.pause(),
    };
  }

  private entryPoint(name: string): EntryPoint {
    const { current } = this;
    return function* (list) {
      const work = CALLS.get(name)?.(current, new Parameters(name, list, current.system.page));
      if (work) yield* work;
    };
  }

  private display(text: string, advancing: boolean): void {
    const line = this.displayed + text;
    this.displayed = advancing ? '' : line;
    if (advancing) this.system.tellConsole(this.current.task, 'display', line);
  }
}
