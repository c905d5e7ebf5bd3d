// Finds a command's message-id. TDS COBOL Programmer's Guide, 12.10 Transaction Initialization Routine.
import { areaArgument } from '../../cobol/argument.ts';
import { Fault } from '../../cobol/fault.ts';
import { MonitoredUnit } from '../../cobol/run-unit.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import { trimmedText, writeBinary } from '../../monitor/control-block.ts';
import type { TdsApplication } from './manifest.ts';

/** The routine is shared by all sessions, so it cannot give way to them: a loop in it must end soon. */
const LONGEST_CALL_MS = 1000;

export interface Sender {
  terminal: string;
  model: string;
  user: string;
}

export class Initialization {
  /** One run unit serves every call, which is how the routine keeps its WORKING-STORAGE. */
  private readonly unit: MonitoredUnit;
  private deadlineMs = 0;

  constructor(private readonly application: TdsApplication) {
    const { kernel } = application;
    this.unit = new MonitoredUnit(kernel.programs, {
      display: (text) => kernel.log.info({}, text),
      now: () => kernel.clock.now(),
      entryPoint: () => undefined,
      pause: () => this.checkTime(),
    });
  }

  /** Throws whatever the routine does. */
  *idOf(text: string, sender: Sender): Waiting<string> {
    const routine = this.application.settings.transactionInitialization;
    const chosen = routine && (yield* this.call(routine, text, sender));
    return (chosen || text.split(/\s/, 1)[0].slice(0, 8)).toUpperCase();
  }

  private *call(routine: string, text: string, { terminal, model, user }: Sender): Waiting<string> {
    const { page, settings } = this.application;
    const length = new Uint8Array(2);
    const id = page.encode(' '.repeat(8));
    const terminalInfo = page.encode(`${terminal.padEnd(12)}${model.padEnd(8)}${user.padEnd(12)}E\0\0`);
    const declared = this.unit.library.find(routine)?.parameters.at(0)?.length ?? 0;
    const input = page.encode(text.padEnd(Math.max(settings.messageLength, declared)));
    writeBinary(text.length, length, 0, 2);
    this.deadlineMs = performance.now() + LONGEST_CALL_MS;
    yield* this.unit.call(routine, [input, length, id, terminalInfo].map(areaArgument));
    return trimmedText(id, 0, id.length, page);
  }

  private *checkTime(): Waiting {
    if (performance.now() < this.deadlineMs) return;
    throw new Fault('time-limit', 'The transaction initialization routine ran for a second; it is probably in a loop');
  }
}
