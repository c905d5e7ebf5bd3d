// Runs the programs of one stack level (1.4 Program Execution Stack, 1.11 Transaction End).
import { StopRun, Transfer } from '../../../cobol/fault.ts';
import { MonitoredUnit } from '../../../cobol/run-unit.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Activation } from '../activation.ts';
import { awaitAnnouncedInput } from '../mcs/input.ts';
import { refreshPib } from '../pib-contents.ts';
import type { Process } from '../process.ts';
import { reportAbort } from './abort.ts';

export const MAX_LEVEL = 64;

/** Ends the running program, whose transaction end has been dealt with. A successor takes its place on the stack. */
export class Leaving extends Transfer {
  constructor(
    verb: string,
    readonly successor?: Activation,
  ) {
    super(verb);
  }
}

/** Runs a program and its successors one level up. Gives the one that returned, or nothing if one aborted. */
export function* runLevel(process: Process, first: Activation): Waiting<Activation | undefined> {
  for (let activation = first; ;) {
    activation.outermost = first.outermost;
    process.push(activation);
    try {
      const successor = yield* runProgram(process, activation);
      if (!successor) return activation;
      activation = successor;
    } catch (thrown) {
      if (!(thrown instanceof Transfer)) reportAbort(process, thrown);
      yield* process.files.abort();
      yield* closeFiles(process, activation);
      if (thrown instanceof Transfer) throw thrown;
      return undefined;
    } finally {
      process.stack.pop();
      process.calls = 0;
    }
  }
}

function* runProgram(process: Process, activation: Activation): Waiting<Activation | undefined> {
  const { system, task, files } = process;
  const { program } = activation.transaction;
  if (activation.delayed) yield* awaitAnnouncedInput(process);
  // Programs that only hand over to each other have no loop of their own in which to give way.
  task.restartTimeLimit();
  yield* process.pause();
  system.counts.transactions++;
  activation.started = true;
  refreshPib(process, yield* files.programStarted(activation.transaction.files));
  const unit = (activation.unit = new MonitoredUnit(system.kernel.programs, process));
  let leaving: Leaving | undefined;
  try {
    yield* typeof program === 'string' ? unit.call(program, activation.using()) : program.run(process);
  } catch (thrown) {
    if (thrown instanceof Leaving) leaving = thrown;
    else if (!(thrown instanceof StopRun)) throw thrown;
  } finally {
    unit.end();
  }
  if (!leaving) yield* process.endTransaction(activation.outermost);
  yield* closeFiles(process, activation);
  return leaving?.successor;
}

function* closeFiles(process: Process, activation: Activation): Waiting {
  if (!activation.started) return;
  activation.started = false;
  yield* process.files.programEnded();
}
