// The calls that pass control from program to program.
import { Fault } from '../../../cobol/fault.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import type { Transaction } from '../catalogue.ts';
import type { EntryPointTable } from '../entry-point.ts';
import { checkMayRead } from '../mcs/input.ts';
import { restoreNames } from '../pib-contents.ts';
import type { Process } from '../process.ts';
import { Status } from '../status.ts';
import { planFork } from './fork.ts';
import { Leaving, MAX_LEVEL, runLevel } from './stack.ts';

export const TRANSFERS: EntryPointTable<Process> = {
  TIPRTN: { takes: [0, 0], run: tipRtn },
  TIPSUB: { takes: [0, 0], run: tipSub },
  TIPXCTL: { takes: [0, 0], run: tipXctl },
  TIPDXC: { takes: [0, 0], run: tipDxc },
  TIPJUMP: { takes: [0, 0], run: tipJump },
  TIPFORK: { takes: [0, 0], run: tipFork },
  TIPSUBP: { takes: [0, Infinity], run: tipSubp },
};

/** 1.24 End Online Program. */
function* tipRtn(process: Process, { call }: Arguments): Waiting {
  checkMayTransfer(process, call);
  yield* process.endTransaction(process.activation.outermost);
  throw new Leaving(call);
}

/** 1.26 Perform Program. */
function* tipSub(process: Process, { call }: Arguments): Waiting<Status | void> {
  const { target } = takeTarget(process, call);
  if (typeof target === 'string') return target;
  if (process.level >= MAX_LEVEL) return Status.NOT_FOUND;
  yield* process.endTransaction();
  const returned = yield* runLevel(process, process.activation.successor(target));
  if (!returned) return Status.PROG_ABEND;
  process.activation.receive(returned);
}

/** 1.31 Transfer Control. */
function* tipXctl(process: Process, { call }: Arguments): Waiting<Status> {
  const { target, terminal } = takeTarget(process, call);
  if (typeof target === 'string') return target;
  if (terminal !== process.terminalName) return Status.NOT_FOUND;
  yield* process.endTransaction();
  throw new Leaving(call, process.activation.successor(target));
}

/** 1.17 Delayed Transfer Control. */
function* tipDxc(process: Process, { call }: Arguments): Waiting<Status> {
  const { target } = takeTarget(process, call);
  if (typeof target === 'string') return target;
  const delayed = !process.redirected.isOpen;
  if (delayed) checkMayRead(process);
  yield* process.endTransaction();
  throw new Leaving(call, Object.assign(process.activation.successor(target), { delayed }));
}

/** 1.23 Direct Transfer Control. */
function* tipJump(process: Process, { call }: Arguments): Waiting<Status> {
  const { target, terminal } = takeTarget(process, call);
  if (typeof target === 'string') return target;
  if (terminal !== process.terminalName) return Status.NOT_FOUND;
  yield* process.endTransaction();
  throw new Leaving(call, process.activation.continuation(target));
}

/** 1.19 Start Program at a Terminal, and 1.20 Start Background Program. */
function* tipFork(process: Process, { call }: Arguments): Waiting<Status | void> {
  const { target, terminal } = takeTarget(process, call);
  const refusal = planFork(process, target, terminal);
  if (typeof refusal === 'string') return refusal;
  yield* process.endTransaction();
  // Another process may have taken the slot or the terminal while the commit was made.
  const fork = planFork(process, target, terminal);
  if (typeof fork === 'string') return fork;
  process.calls = 0;
  yield* fork.start(process.activation.successor(fork.transaction));
}

/** 1.27 Call Resident Subroutine. PIB-STATUS is what the subroutine leaves, since the original branched straight to it. */
function* tipSubp(process: Process, { call, list }: Arguments): Waiting<Status> {
  checkMayTransfer(process, call);
  const { activation, pib, system } = process;
  const name = pib.trimmed('PIB-TRID').toUpperCase();
  pib.setText('PIB-TRID', process.transactionName);
  const module = [name, `${name}00`, name.replace(/00$/, '')].find((each) => system.kernel.programs.find(each));
  if (!module || !activation.unit) return Status.NOT_FOUND;
  pib.setText('PIB-STATUS', Status.GOOD);
  activation.inSubprogram = true;
  yield* activation.unit.call(module, list);
  activation.inSubprogram = false;
  pib.setText('PIB-TRID', process.transactionName);
  return pib.text('PIB-STATUS') as Status;
}

/** Reads PIB-TRID and PIB-TID, and puts the caller's own names back in them. */
function takeTarget(process: Process, call: string): { target: Transaction | Status; terminal: string } {
  checkMayTransfer(process, call);
  const { pib, system, user } = process;
  const target = system.catalogue.transaction(pib.trimmed('PIB-TRID').toUpperCase(), user, 'called');
  const terminal = pib.trimmed('PIB-TID').toUpperCase();
  restoreNames(process);
  return { target, terminal };
}

function checkMayTransfer(process: Process, call: string): void {
  if (process.activation.inSubprogram) throw new Fault('subprogram', `A TIPSUBP subroutine may not call ${call}`);
}
