import { Fault } from '../../../cobol/fault.ts';

/** Whether what was thrown is trouble with a disk or the store, which gives a status, and not the program's end. */
export function isStorageFailure(thrown: unknown): thrown is Error {
  return thrown instanceof Error && ![Fault, TypeError, RangeError].some((Kind) => thrown instanceof Kind);
}
