// The ways in which a TPR stops short. TDS COBOL Programmer's Guide, B. Explanation of the Abort Codes.
import { Fault, StopRun, Transfer } from '../../cobol/fault.ts';

export const ABORT_CODES = {
  ARGERR: 0x1853,
  ARVIOL: 0x1501,
  BREAK: 0x1e04,
  CANEVT: 0x00d3,
  EXHAUST: 0x1c0b,
  FUNCNAV: 0x0a05,
  IFNERR: 0x1821,
  KEYCHG: 0x0204,
  LNERR: 0x1807,
  NOCURREC: 0x1c04,
  NOMATCH: 0x1878,
  NOTOPEN: 0x1c01,
  OPERATOR: 0x1730,
  PMDVIOL: 0x1463,
  PROCEXP: 0x04c5,
  RESVIOL: 0x1623,
  SNDVIOL: 0x1441,
  TIMELIM: 0x0029,
  UBUGERR: 0x186b,
  UNRECIO: 0x1e05,
  USERREQ: 0x0980,
} as const;

export type AbortName = keyof typeof ABORT_CODES;

/** The kernel's faults that have a code of their own. Any other is a procedure exception. */
const BY_FAULT = new Map<string, AbortName>([
  ['time-limit', 'TIMELIM'],
  ['argument-count', 'ARGERR'],
  ['short-argument', 'ARGERR'],
  ['commit-failed', 'UNRECIO'],
]);

/** Undoes the commitment unit, and starts ON-ABORT-TPR or ends the transaction. */
export class Abort extends Fault {
  constructor(
    name: AbortName,
    reason: string,
    readonly abortCode: number = ABORT_CODES[name],
  ) {
    super(name, reason);
  }
}

/** Runs the commitment unit again. */
export class Restart extends Transfer {
  constructor(readonly cause: 'roll-back' | 'conflict') {
    super('restart');
  }
}

/** Ends the TPR normally: CALL "EXITS". */
export class Exit extends Transfer {}

/** The terminal's break has come due. */
export class Break extends Transfer {}

/** The terminal will send nothing more, or the monitor is stopping. */
export class Disconnection extends Transfer {}

export function abortCodeOf(thrown: unknown): number {
  if (thrown instanceof Abort) return thrown.abortCode;
  if (thrown instanceof StopRun) return ABORT_CODES.USERREQ;
  return ABORT_CODES[(thrown instanceof Fault && BY_FAULT.get(thrown.code)) || 'PROCEXP'];
}

/** Whether somebody asked for this abort, so that it is no failure of the program. */
export function isRequested(thrown: unknown): boolean {
  if (thrown instanceof Abort) return ['USERREQ', 'BREAK', 'CANEVT', 'OPERATOR'].includes(thrown.code);
  return thrown instanceof StopRun;
}

/** A program's own code has no name, and shows as its number. */
export function nameOfCode(code: number): string {
  return Object.entries(ABORT_CODES).find(([, value]) => value === code)?.[0] ?? String(code);
}
