// Dates and dumps.
import type { Argument } from '../../../cobol/argument.ts';
import { Fault } from '../../../cobol/fault.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import { dateFrom } from '../calendar.ts';
import type { EntryPointTable } from '../entry-point.ts';
import type { Process } from '../process.ts';
import { Status } from '../status.ts';
import { dumpLines } from './dump-lines.ts';

const DATE_LENGTH = 30;

export const UTILITIES: EntryPointTable<Process> = {
  TIPDATE: { takes: [1, 2], run: tipDate },
  TIPSNAP: { takes: [2, 8], run: tipSnap },
  TIPDUMP: { takes: [0, 0], run: tipDump },
  TIPABRT: { takes: [1, 2], state: 'refused', run: tipAbrt },
};

/** 1.15 Return Date. */
function* tipDate({ system }: Process, args: Arguments): Waiting<Status> {
  const date = args.has(1) ? dateFrom(args.text(1, 6)) : system.calendar.today;
  args.setText(0, DATE_LENGTH, date ? system.calendar.inWords(date) : '');
  return date ? Status.GOOD : Status.FUNCTION;
}

/** 1.25 Snap Dump Memory. */
function* tipSnap(process: Process, { list, count, page }: Arguments): Waiting {
  if (count % 2 !== 0) throw new Fault('argument-count', `TIPSNAP takes pairs of arguments, but was given ${count}`);
  const lines = [`TIPSNAP ${process.userId}(${process.terminalName}):${process.transactionName}`];
  for (let i = 0; i < count; i += 2) {
    lines.push('', ...dumpLines(list[i].name ?? 'A literal', between(list[i], list[i + 1]), page));
  }
  const text = `${lines.join('\n')}\n`;
  process.task.output(() => process.system.application.spool.publish({ name: 'PRNTR', text }));
}

/** From one address up to the other; or, if the second is not further on in the same storage, all of the first item. */
function between(begin: Argument, end: Argument): Uint8Array {
  const distance = end.bytes.buffer === begin.bytes.buffer ? end.bytes.byteOffset - begin.bytes.byteOffset : 0;
  return begin.bytes.subarray(0, distance > 0 && distance <= begin.bytes.length ? distance : begin.length);
}

/** 1.16 Force Program Dump. */
function* tipDump(): Waiting {
  throw new Fault('dump', 'OPERATION EXCEPTION');
}

/** 1.12 Program ABORT Trap: it branches to an address, which only assembler can give. */
function* tipAbrt(): Waiting<Status> {
  return Status.FUNCTION;
}
