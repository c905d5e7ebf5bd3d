// What a program is told, and what ends it. CCP Programmer's Reference, Appendix E and "Program Errors".
import { Fault } from '../../cobol/fault.ts';

export const ReturnCode = {
  success: 0,
  truncated: 1,
  notUnderFormat: 2,
  shutdown: 4,
  clear: 7,
  released: 8,
  offline: 9,
  inviteStopped: 10,
  notAcquired: 11,
  chainQueueFull: 12,
  chainData: 14,
  nothingReady: 16,
  shutdownDelayed: 17,
  copyRefused: -26,
} as const;

/** The termination codes that the manual gives. The rest are in a manual of messages. */
export const Termination = { invitesLeft: '2C', noChains: '3F', noFormat: 'FF', updateWithoutRead: '0H' } as const;

export type TerminationCode = (typeof Termination)[keyof typeof Termination];

export function isTerminationCode(code: string): boolean {
  return Object.values<string>(Termination).includes(code);
}

/** Ends the program for an error in its logic. */
export function cancel(reason: string, code?: TerminationCode): never {
  throw code ? new Fault(code, `${reason} (termination code ${code})`) : new Fault('operation', reason);
}
