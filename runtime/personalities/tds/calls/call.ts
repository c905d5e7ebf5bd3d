import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import type { Tpr } from '../tpr.ts';

/** A procedure that a TPR calls. Only those that may have to wait are generators. */
export type Call = (tpr: Tpr, args: Arguments) => Waiting | void;

export type Calls = Readonly<Record<string, Call>>;

/** A status of one digit, PIC 9 or PIC X. */
export function setStatus(args: Arguments, index: number, status: number): void {
  args.setText(index, 1, String(status));
}
