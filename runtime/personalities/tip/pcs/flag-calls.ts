import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import type { EntryPointTable } from '../entry-point.ts';
import type { FlagRequest } from '../flags.ts';
import type { Process } from '../process.ts';
import { Status } from '../status.ts';

const FLAG_COUNT = 32;

/** TC-FLAG: a function's code is its place here. */
const FUNCTIONS: readonly { name: string; on: boolean; wait?: { all: boolean; flips: boolean } }[] = [
  { name: 'WAIT-ANY-SET', on: true, wait: { all: false, flips: false } },
  { name: 'WAIT-ALL-SET', on: true, wait: { all: true, flips: false } },
  { name: 'WAIT-ANY-SET-CLEAR', on: true, wait: { all: false, flips: true } },
  { name: 'WAIT-ALL-SET-CLEAR', on: true, wait: { all: true, flips: true } },
  { name: 'WAIT-ANY-CLEAR', on: false, wait: { all: false, flips: false } },
  { name: 'WAIT-ALL-CLEAR', on: false, wait: { all: true, flips: false } },
  { name: 'WAIT-ANY-CLEAR-SET', on: false, wait: { all: false, flips: true } },
  { name: 'WAIT-ALL-CLEAR-SET', on: false, wait: { all: true, flips: true } },
  { name: 'SET-ON', on: true },
  { name: 'SET-OFF', on: false },
];

export const FLAG_CALLS: EntryPointTable<Process> = {
  TIPFLAG: {
    takes: [2, 3],
    functions: Object.fromEntries(FUNCTIONS.map(({ name }) => [name, 'supported'])),
    run: tipFlag,
  },
  TIPBITS: { takes: [2, 2], run: tipBits },
  TIPBYTES: { takes: [2, 2], run: tipBytes },
};

/** 1.18 Flag Services. */
function* tipFlag(process: Process, args: Arguments): Waiting<Status | void> {
  const flags = process.system.useFlags();
  const chosen = FUNCTIONS[args.area(0, 1)[0] - args.page.zero];
  const mask = args.fullword(1);
  if (!chosen) return Status.FUNCTION;
  if (!chosen.wait) {
    if (args.has(2)) args.area(2, 4);
    flags.change(mask, chosen.on);
    if (args.has(2)) args.setFullword(2, flags.bits);
    return;
  }
  const request: FlagRequest = { mask, on: chosen.on, ...chosen.wait };
  flags.request(request);
  try {
    if (!request.granted) yield* process.wait(() => request.granted === true, [flags.granted]);
  } finally {
    flags.withdraw(request);
  }
}

/** 1.13 Convert Bytes to Bits. The first byte is bit 31. */
function* tipBits(_process: Process, args: Arguments): Waiting {
  const bits = args.bytes(1, FLAG_COUNT).reduce((word, digit) => (word << 1) | (digit & 1), 0);
  args.setFullword(0, bits);
}

/** 1.14 Convert Bits to Bytes. */
function* tipBytes(_process: Process, args: Arguments): Waiting {
  args.setText(1, FLAG_COUNT, (args.fullword(0) >>> 0).toString(2).padStart(FLAG_COUNT, '0'));
}
