// Starts a transaction as a process of its own: in background, or at another terminal.
import { Transfer } from '../../../cobol/fault.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Task } from '../../../monitor/task.ts';
import type { Activation } from '../activation.ts';
import type { Transaction } from '../catalogue.ts';
import { forkedAs } from '../identity.ts';
import type { Identity } from '../identity.ts';
import { Process, Purged } from '../process.ts';
import { Status } from '../status.ts';
import type { System } from '../system.ts';
import { runLevel } from './stack.ts';

/** Who forks: a process, or the operator. */
export interface Parent {
  system: System;
  task: Task;
  user: Identity;
  terminalName: string;
}

export interface Fork {
  transaction: Transaction;
  /** Must follow `planFork` with no wait between. Returns once the child is running. */
  start(activation: Activation, input?: readonly string[]): Waiting;
}

/** A child's first program. It is thrown at a terminal's command line to make it run one. */
export class ForkedWork extends Transfer {
  begun = false;

  constructor(
    readonly activation: Activation,
    readonly user: Identity,
    readonly input: readonly string[] | undefined,
  ) {
    super('TIPFORK');
  }

  *runIn(process: Process): Waiting {
    this.begun = this.activation.outermost = true;
    process.become(this.user);
    if (this.input) process.redirected.open(this.input);
    yield* runLevel(process, this.activation);
  }
}

/** `target` is what the catalogue answered. A blank `terminal`, or the parent's own, means background. */
export function planFork(parent: Parent, target: Transaction | Status, terminal = ''): Fork | Status {
  if (target === Status.NOT_FOUND) return target;
  return terminal === '' || terminal === parent.terminalName
    ? planBackground(parent, target)
    : planAtTerminal(parent, target, terminal);
}

function planBackground(parent: Parent, transaction: Transaction | Status): Fork | Status {
  const { system, terminalName } = parent;
  if (typeof transaction === 'string') return transaction;
  let slot = 1;
  while (system.background.has(slot)) slot++;
  if (slot > system.settings.maxBackground || !transaction.background) return Status.NOT_FOUND;
  const name = `BACK$${String(slot).padStart(3, '0')}`;
  // What the operator starts goes by the operator's name.
  const user = parent instanceof Process ? forkedAs(name, parent.user) : parent.user;
  return {
    transaction,
    *start(activation, input) {
      const work = new ForkedWork(activation, user, input);
      const child = system.kernel.spawn(name, (task) => {
        const process = new Process(system, task, user, terminalName, undefined);
        system.background.set(slot, process);
        return runInBackground(process, slot, work);
      });
      yield* awaitStart(parent.task, child, work);
    },
  };
}

function planAtTerminal(parent: Parent, transaction: Transaction | Status, terminal: string): Fork | Status {
  const { system, terminalName } = parent;
  const host = system.foreground.get(system.resolveTerminal(terminal, terminalName) ?? '');
  if (!host?.terminal?.connected) return Status.NOT_FOUND;
  if (!host.vacant) return Status.ACTIVE;
  if (typeof transaction === 'string') return transaction;
  return {
    transaction,
    *start(activation, input) {
      const work = new ForkedWork(activation, forkedAs(`${terminalName.padEnd(4)}*BYP`, parent.user), input);
      host.vacant = false;
      host.task.interrupt(() => work);
      yield* awaitStart(parent.task, host.task, work);
    },
  };
}

function* awaitStart(parent: Task, child: Task, work: ForkedWork): Waiting {
  while (!work.begun && !child.ended) yield* parent.giveWay();
}

function* runInBackground(process: Process, slot: number, work: ForkedWork): Waiting {
  const { system, files } = process;
  try {
    try {
      yield* work.runIn(process);
    } catch (thrown) {
      if (!(thrown instanceof Purged)) throw thrown;
    }
    yield* files.stackEmptied();
  } finally {
    files.detach();
    system.background.delete(slot);
    system.quieter.notify();
  }
}
