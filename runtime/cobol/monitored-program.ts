import type { Argument } from './argument.ts';
import type { Cd, Communication } from './communication.ts';
import type { FileDescription, WaitingFile } from './files/file.ts';
import { NO_END, performWaiting } from './perform.ts';
import type { Jump } from './perform.ts';
import { missingProgram, notAvailable, Program } from './program.ts';
import type { MonitoredUnit } from './run-unit.ts';
import type { Waiting } from './waiting.ts';

/** Turns of a loop between looks at the clock: few enough that a slow body still gives way within milliseconds. */
const LOOP_BUDGET = 256;

/** A program compiled to run under a monitor, where a statement may wait while other tasks run. */
export abstract class MonitoredProgram<Parent = unknown> extends Program<MonitoredUnit, Parent> {
  /** Spent by each turn of a loop. */
  protected budget = LOOP_BUDGET;

  *invoke(args: readonly Argument[], name: string): Waiting {
    const restore = this.arrive();
    try {
      yield* this.run(this.enter(args, name), NO_END);
    } finally {
      this.leave(restore);
    }
  }

  /** Runs paragraphs from outside any PERFORM of this program. */
  run(first: number, last: number): Waiting<Jump> {
    return performWaiting(this, first, last);
  }

  protected pause(): Waiting {
    this.budget = LOOP_BUDGET;
    return this.unit.host.pause();
  }

  protected canCall(name: string): boolean {
    return this.callee(name) !== undefined || this.unit.host.entryPoint(name) !== undefined;
  }

  protected *call(name: string, args: readonly Argument[]): Waiting {
    // A program that is loaded afresh for each call has a fresh budget too, so calls must spend the caller's.
    if (--this.budget < 0) yield* this.pause();
    const callee = this.callee(name) as MonitoredProgram | undefined;
    if (callee) {
      yield* callee.invoke(args, name);
      this.calleeCode = this.unit.returnCode;
      return;
    }
    const entryPoint = this.unit.host.entryPoint(name);
    if (!entryPoint) throw missingProgram(name);
    this.calleeCode = (yield* entryPoint(args)) ?? this.exitCode();
  }

  protected *accept(device: string): Waiting<string> {
    const { host } = this.unit;
    return (yield* host.accept?.(device) ?? notAvailable('ACCEPT from a device')) ?? '';
  }

  protected file(description: FileDescription): WaitingFile {
    return this.unit.host.file?.(description) ?? notAvailable(`A SELECT entry, as for ${description.name},`);
  }

  protected get communication(): Communication {
    return this.unit.host.communication ?? notAvailable('The Communication module');
  }

  protected declareCd(cd: Cd): Cd {
    this.unit.host.communication?.declare?.(cd);
    return cd;
  }
}
