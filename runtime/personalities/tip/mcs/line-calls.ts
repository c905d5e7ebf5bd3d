// 2.5 Line Oriented Terminal I/O.
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import { printable } from '../../../screen/field-data.ts';
import type { EntryPointTable, TipEntryPoint } from '../entry-point.ts';
import type { Process } from '../process.ts';
import { Status } from '../status.ts';
import { readStatus, takeDeadline } from './input.ts';
import { answerToBreak, MARK, promptFrom, readLine } from './line-input.ts';
import type { Prompt } from './line-input.ts';
import { parameterize, PARAMETERS_LENGTH } from './parameters.ts';

const LINE_LENGTH = 80;
const TEXT_LENGTH = 72;

/** The area that a reply goes to, and what is made of the reply first. */
interface Reply {
  length: number;
  shape(line: string): string;
}

const PARAMETERS: Reply = { length: PARAMETERS_LENGTH, shape: (line) => parameterize(line.slice(0, LINE_LENGTH)) };
const SHORT_TEXT: Reply = { length: 64, shape: (line) => line };
const LONG_TEXT: Reply = { length: LINE_LENGTH, shape: (line) => line.slice(0, TEXT_LENGTH) };

export const LINE_CALLS: EntryPointTable<Process> = {
  ROLL: { takes: [1, 2], run: roll },
  ROLLPT: { takes: [1, 1], run: rollPoint },
  PROMPT: prompting(PARAMETERS),
  PROMPTX: prompting(SHORT_TEXT),
  PROMPTX8: prompting(LONG_TEXT),
  TEXT: { takes: [1, 1], run: (process, args) => read(process, args, SHORT_TEXT) },
  TEXT80: { takes: [1, 1], run: (process, args) => read(process, args, LONG_TEXT) },
  PARAM: { takes: [1, 2], run: param },
  BREAK: { takes: [1, 1], run: (process, args) => checkForBreak(process, args, 0) },
  TIPSCAN: { takes: [4, 4], run: tipScan },
  TIPCOP: { takes: [1, 2], run: tipCop },
  TIPCPAGE: { takes: [1, 1], run: tipCpage },
};

/** 2.5.7 Output Line & Roll Screen. */
function* roll(process: Process, args: Arguments): Waiting {
  process.roll(args.trimmed(0, LINE_LENGTH));
  if (args.has(1)) yield* checkForBreak(process, args, 1);
}

/** 2.5.8 Set Terminal Roll Point. Two rows always roll, since a prompt may need them. */
function* rollPoint({ terminal, task }: Process, args: Arguments): Waiting {
  const rows = Math.max(0, args.halfword(0));
  if (terminal) task.output(() => (terminal.screen.fixedRows = Math.min(rows, terminal.screen.rows - 2)));
}

/** 2.5.2 Check For Operator Break. */
function* checkForBreak(process: Process, args: Arguments, index: number): Waiting {
  args.area(index, PARAMETERS_LENGTH);
  args.setText(index, PARAMETERS_LENGTH, PARAMETERS.shape(yield* answerToBreak(process)));
}

/** 2.5.3 Parameterize Data. */
function* param(process: Process, args: Arguments): Waiting<Status | void> {
  if (!args.has(1)) return yield* read(process, args, PARAMETERS);
  args.setText(0, PARAMETERS_LENGTH, parameterize(printable(args.text(1, TEXT_LENGTH))));
}

/** 2.5.4 to 2.5.6: Prompt Terminal for Reply, and for Text. */
function prompting(reply: Reply): TipEntryPoint<Process> {
  return {
    takes: [1, 2],
    run(process, args) {
      const prompt = args.has(1)
        ? promptFrom(printable(args.text(1, LINE_LENGTH)))
        : { text: `${process.transactionName}(${process.level})?${MARK}` };
      return read(process, args, reply, prompt);
    },
  };
}

function* read(process: Process, args: Arguments, { length, shape }: Reply, prompt?: Prompt): Waiting<Status> {
  args.area(0, length);
  const dueMs = takeDeadline(process);
  const line = yield* readLine(process, dueMs, prompt);
  if (line !== undefined) args.setText(0, length, shape(line));
  return readStatus(line !== undefined, dueMs);
}

/** 2.5.13 Scan String For Parameters. */
function* tipScan(_process: Process, args: Arguments): Waiting {
  const { bytes, length } = args.list[0];
  // A one-byte item can only be meant as the address of something longer.
  const string = length > 1 ? bytes.subarray(0, length) : bytes;
  const start = Math.max(0, args.halfword(1));
  const token = args.bytes(2, 2 + Math.max(0, args.halfword(2))).subarray(2);
  const delimiters = args.bytes(3, 2 + Math.max(0, args.halfword(3))).subarray(2);
  let end = start;
  while (end < string.length && !delimiters.includes(string[end])) end++;
  const found = string.slice(start, Math.min(end, start + token.length));
  token.fill(args.page.space).set(found);
  args.setHalfword(1, end + 1);
}

/** 2.5.11 Print Screen on Aux Printer. */
function* tipCop(process: Process, args: Arguments): Waiting<Status | void> {
  const row = args.halfword(0);
  const name = process.resolveTerminal(args.has(1) ? args.trimmed(1, 4).toUpperCase() : '');
  const station = process.system.foreground.get(name)?.station ?? process.station;
  if (!station) return Status.NOT_FOUND;
  station.printScreen(process.task, row >= 1 ? row : undefined);
}

/** 2.5.12 Set Control Page. */
function* tipCpage({ station }: Process, args: Arguments): Waiting<Status | void> {
  const option = args.trimmed(0, 4).toUpperCase();
  if (option !== 'ALL' && option !== 'VAR' && option !== 'CHAN') return Status.FUNCTION;
  if (station) station.transmit = option;
}
