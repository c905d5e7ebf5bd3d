// Carries out one command, whoever gave it: the command line, an escape or the operator.
import type { Waiting } from '../../../cobol/waiting.ts';
import { ControlBlock, text } from '../../../monitor/control-block.ts';
import { Activation } from '../activation.ts';
import type { Transaction } from '../catalogue.ts';
import { parameterize } from '../mcs/parameters.ts';
import { planFork } from '../pcs/fork.ts';
import type { Parent } from '../pcs/fork.ts';
import { MAX_LEVEL, runLevel } from '../pcs/stack.ts';
import type { Process } from '../process.ts';
import { Status } from '../status.ts';
import type { System } from '../system.ts';
import { parseCommand } from './syntax.ts';
import type { Command } from './syntax.ts';

/** TC-CDA. */
export const CDA = { 'CDA-PARAMETERS': text(0, 64), 'CDA-OPTIONS': text(64, 8), 'CDA-TEXT': text(72, 80) };

const INVALID = 'Invalid transaction code';
const BUSY = 'Terminal busy or down';

export function* runCommand(process: Process, line: string): Waiting {
  const complaint = yield* carryOut(process, parseCommand(line));
  if (complaint) process.roll(complaint);
}

/** Starts a command as a process of its own. Gives the complaint, if there is one. */
export function* forkCommand(parent: Parent, command: Command, input?: string[]): Waiting<string | undefined> {
  const { system, user, terminalName } = parent;
  const target = system.catalogue.transaction(command.name, user);
  const fork = planFork(parent, target, command.fork);
  if (typeof fork !== 'string')
    return void (yield* fork.start(activationFor(system, fork.transaction, command), input));
  const atTerminal = command.fork && command.fork !== terminalName;
  return atTerminal && target !== Status.NOT_FOUND && fork !== Status.SECURITY ? BUSY : INVALID;
}

function* carryOut(process: Process, command: Command): Waiting<string | undefined> {
  const { system, files, user } = process;
  const { name, input } = command;
  const lines = input && (yield* files.readInput(input.name, input.library));
  if (input && !lines) return `Input not found: ${[input.library, input.name].filter(Boolean).join('/')}`;
  if (command.fork !== undefined) return yield* forkCommand(process, command, lines);
  const transaction = name ? system.catalogue.transaction(name, user) : undefined;
  // A function key is a command too, but only where the site has given it a meaning.
  if (typeof transaction === 'string') return name.startsWith('F#') ? undefined : INVALID;
  if (process.level >= MAX_LEVEL || (!name && command.options + command.parameters)) return INVALID;
  if (lines && !process.redirected.open(lines)) return 'Redirected input is nested too deeply';
  if (transaction) yield* runLevel(process, activationFor(system, transaction, command));
  return undefined;
}

function activationFor(system: System, transaction: Transaction, { options, parameters }: Command): Activation {
  const activation = Activation.of(transaction, system);
  activation.outermost = true;
  if (!transaction.commandLine) return activation;
  const cda = new ControlBlock(CDA, activation.cda, system.page);
  cda.setText('CDA-PARAMETERS', parameterize(parameters.slice(0, CDA['CDA-TEXT'].length)));
  cda.setText('CDA-OPTIONS', options);
  cda.setText('CDA-TEXT', parameters);
  return activation;
}
