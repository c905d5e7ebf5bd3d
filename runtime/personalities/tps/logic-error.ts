import { Fault } from '../../cobol/fault.ts';

/** Ends the transaction, which is rolled back. The reason goes to its terminal and to the log. */
export function logicError(reason: string): never {
  throw new Fault('logic-error', reason);
}

export function inRange(what: string, value: number, least: number, most: number): number {
  if (value >= least && value <= most) return value;
  return logicError(`${what} is ${value}, and must be ${least} to ${most}`);
}

/** The number in some characters of a table, such as a `PIC 99`. Spaces count as zeros. */
export function digits(what: string, text: string): number {
  return /^[\d ]+$/.test(text)
    ? Number(text.replaceAll(' ', '0'))
    : logicError(`${what} is "${text}", and not a number`);
}
