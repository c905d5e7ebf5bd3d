// What every compiled program inherits: calling and being called.
import type { Argument } from './argument.ts';
import { Fault, StopRun } from './fault.ts';
import { missingProgram } from './run-unit.ts';
import type { BatchUnit, MonitoredUnit, RunUnit } from './run-unit.ts';
import type { Waiting } from './waiting.ts';

export abstract class Program {
  abstract readonly unit: RunUnit;
  /** EXIT PROGRAM does nothing in the main program of a batch run. */
  isMain = false;
  protected active = false;

  cancel(): void {
    if (this.active) throw new Fault('cancel-active', 'A program cannot be cancelled while it is running');
    this.release();
  }

  release(): void {}

  protected stopRun(): never {
    throw new StopRun();
  }
}

export abstract class BatchProgram extends Program {
  abstract override readonly unit: BatchUnit;
  invoke(_args: readonly Argument[], name: string): void {
    throw missingProgram(name);
  }
}

export abstract class MonitoredProgram extends Program {
  abstract override readonly unit: MonitoredUnit;
  *invoke(_args: readonly Argument[], name: string): Waiting {
    throw missingProgram(name);
  }
}
