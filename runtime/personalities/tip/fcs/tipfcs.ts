// TIPFCS: finds the file behind a logical name and hands it the call. The functions that mean the same for every kind
// of file are here (3.11, "FCS Miscellaneous Functions").
import { Fault } from '../../../cobol/fault.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import { keyOf } from '../../../store/keys.ts';
import { Status } from '../status.ts';
import type { ActiveFiles } from './active-files.ts';
import type { OpeningVerb } from './dynamic/opening.ts';
import { isStorageFailure } from './failure.ts';
import { PACKET, RECORD, verbIn } from './function-codes.ts';
import type { Verb } from './function-codes.ts';
import { MAX_DATA_LENGTH, PREFIX_LENGTH } from './journal/journal.ts';
import type { OpenFile } from './open-file.ts';
import { openFile } from './opening.ts';

/** The logical file name packet is the name and then the status. */
export const LFN_LENGTH = 8;

const HOLD_VALUE = 2;
const FULLWORD_ONE = '\0\0\0\x01';
/** The logical name that redirects line input (1.35, "Redirection and the Command Line"). */
const REDIRECTED_INPUT = '.IN';

export function* tipfcs(files: ActiveFiles, args: Arguments): Waiting<Status> {
  const verb = verbIn(args);
  if (verb === 'tren') return yield* tren(files);
  if (verb === 'journal') return journal(files, args);
  if (verb === undefined && !args.has(PACKET)) return Status.FUNCTION;
  const packet = args.area(PACKET, LFN_LENGTH + 1);
  const lfn = args.trimmed(PACKET, LFN_LENGTH).toUpperCase();
  let status: Status = Status.IO_ERROR;
  files.fileCalls++;
  try {
    status = verb ? yield* perform(files, verb, lfn, args) : Status.FUNCTION;
  } catch (error) {
    if (!isStorageFailure(error)) throw error;
    files.control.reportFailure(files.user, `File ${lfn}`, error);
  }
  args.page.write(status, packet, LFN_LENGTH, 1);
  return status;
}

function* perform(
  files: ActiveFiles,
  verb: Exclude<Verb, 'tren' | 'journal'>,
  lfn: string,
  args: Arguments,
): Waiting<Status> {
  if (verb === 'open' || verb === 'access' || verb === 'assign' || verb === 'create') {
    return yield* open(files, verb, lfn, args);
  }
  if (lfn === REDIRECTED_INPUT && verb === 'close') {
    return files.user.closeRedirectedInput() ? Status.GOOD : Status.FUNCTION;
  }
  const file = files.find(lfn);
  if (!file) return files.notAssigned(lfn);
  switch (verb) {
    case 'back':
      file.back?.();
      return Status.GOOD;
    case 'close':
      return yield* close(files, lfn, file);
    case 'hold':
      return (yield* files.transaction.holdValue(valueName(file, args))) ? Status.GOOD : Status.HELD;
    case 'release':
      return files.transaction.releaseValue(valueName(file, args)) ? Status.GOOD : Status.NOT_HELD;
  }
  const work = file[verb]?.(args);
  const status = work ? yield* work : Status.WRONG_MODE;
  if (file.finished) yield* files.remove(lfn, file);
  return status;
}

function* open(files: ActiveFiles, verb: OpeningVerb, lfn: string, args: Arguments): Waiting<Status> {
  if (files.find(lfn)) return Status.DUP_AFT_NAME;
  if (files.isFull) return Status.NO_MEM;
  const { status, file } = yield* openFile(files, verb, lfn, args);
  if (file && lfn === REDIRECTED_INPUT) return yield* redirectInput(files, file);
  if (file) files.enter(lfn, file);
  return status;
}

function* redirectInput({ user }: ActiveFiles, file: OpenFile): Waiting<Status> {
  try {
    if (!file.lines) return Status.WRONG_MODE;
    return user.redirectInput(yield* file.lines()) ? Status.GOOD : Status.DUP_AFT_NAME;
  } finally {
    file.leave();
  }
}

function* close(files: ActiveFiles, lfn: string, file: OpenFile): Waiting<Status> {
  const status = file.close ? yield* file.close() : Status.GOOD;
  yield* files.remove(lfn, file);
  return status;
}

function* tren({ user }: ActiveFiles): Waiting<Status> {
  yield* user.endTransaction();
  return Status.GOOD;
}

/** Of the caller's prefix, only the length counts. */
function journal({ transaction }: ActiveFiles, args: Arguments): Status {
  const length = args.halfword(RECORD);
  const longest = PREFIX_LENGTH + MAX_DATA_LENGTH;
  if (length < PREFIX_LENGTH || length > longest) {
    throw new Fault('journal-record', `JRN-REC-LEN is ${length}; it must be from ${PREFIX_LENGTH} to ${longest}`);
  }
  transaction.journal.write({ type: 'USER', data: args.bytes(RECORD, length).subarray(PREFIX_LENGTH) });
  return Status.GOOD;
}

function valueName({ physicalName }: OpenFile, args: Arguments): string {
  return `tip/value/${physicalName}/${args.has(HOLD_VALUE) ? keyOf(args.bytes(HOLD_VALUE, 4)) : FULLWORD_ONE}`;
}
