// The operations of CCPCIO, by code. CCP Programmer's Reference, Appendix D.
import type { Argument } from '../../../cobol/argument.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import { Arguments } from '../../../monitor/arguments.ts';
import type { Run } from '../run.ts';
import { Call, ENTRY_POINT } from './call.ts';
import { copy, erase } from './formats.ts';
import { accept, acceptNoWait, get, invite, putThenGet, stopInvite } from './input.ts';
import { put } from './output.ts';
import { chainTask, inquireOfShutdown, releaseAndChain, wait } from './tasks.ts';
import { acquire, getAttributes, portCommand, release } from './terminals.ts';

/** Gives the return code. */
type Perform = (call: Call) => number | Waiting<number>;

/** An operation, and its forms that leave out a typewriter's End Line, its New Line, or both. */
function withLineControl(name: string, code: number): Record<string, number> {
  return {
    [name]: code,
    [`${name},NEL`]: code + 0x100,
    [`${name},NNL`]: code + 0x200,
    [`${name},NNL,NEL`]: code + 0x300,
  };
}

function puts(name: string, code: number): Record<string, number> {
  return {
    ...withLineControl(name, code),
    ...withLineControl(`${name},BLK`, code + 0x20),
    ...withLineControl(`${name},MSG`, code + 0x30),
    [`${name},MSG,PRF`]: code + 0x70,
    [`${name},MSG,OVR`]: code + 0x830,
    [`${name},MSG,PRF,OVR`]: code + 0x870,
  };
}

const FAMILIES: readonly (readonly [Perform, Record<string, number>])[] = [
  [inquireOfShutdown, { SHQ: 0x000, 'SHQ,DLY': 0x100 }],
  [get, { GET: 0x001, 'GET,RVI': 0x011 }],
  [put, { ...puts('PUT', 0x002), 'PUT,BLK,PRF': 0x062, ...puts('PNW', 0x006) }],
  [putThenGet, { ...withLineControl('PTG', 0x003), 'PTG,MSG': 0x033 }],
  [accept, { ACC: 0x004 }],
  [acceptNoWait, { ANW: 0x044 }],
  [invite, { INV: 0x005 }],
  [stopInvite, { SPI: 0x401 }],
  [getAttributes, { GTA: 0x008 }],
  [
    acquire,
    { ACQ: 0x009, 'ACQ,STA': 0x019, 'ACQ,CMD': 0x029, 'ACQ,CMD,STA': 0x039, 'ACQ,GEN': 0x069, 'ACQ,GEN,STA': 0x079 },
  ],
  [release, { REL: 0x00a, 'REL,KPL': 0x01a }],
  [chainTask, { TCH: 0x02a }],
  [releaseAndChain, { RTC: 0x04a }],
  [portCommand, { PCR: 0x03a }],
  [wait, { WAT: 0x014 }],
  [copy, { CPY: 0x042 }],
  [erase, { EAU: 0x052 }],
];

export const OPERATIONS: ReadonlyMap<number, { name: string; perform: Perform }> = new Map(
  FAMILIES.flatMap(([perform, codes]) =>
    Object.entries(codes).map(([name, code]) => [code, { name, perform }] as const),
  ),
);

export function* ccpcio(run: Run, list: readonly Argument[]): Waiting {
  const call = new Call(run, new Arguments(ENTRY_POINT, list, run.system.page));
  const code = call.list.number('CCP-OPERATION');
  const { name, perform } = OPERATIONS.get(code) ?? call.cancel(`has no operation ${code}`);
  call.operation = name;
  // A program that has just heard that nobody is left may still say goodbye, or chain.
  if (perform !== put && perform !== chainTask) run.expectsNobody = false;
  if (perform !== acceptNoWait && perform !== inquireOfShutdown) run.idlePolls = 0;
  const outcome = perform(call);
  call.list.setNumber('CCP-RETURN-CODE', typeof outcome === 'number' ? outcome : yield* outcome);
}
