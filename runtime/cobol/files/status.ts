import type { FileStatus } from './file.ts';

export const Status = {
  ok: 0,
  duplicateAlternate: 2,
  lengthDiffers: 4,
  optionalAbsent: 5,
  notAReel: 7,
  atEnd: 10,
  numberTooLarge: 14,
  outOfSequence: 21,
  duplicateKey: 22,
  notFound: 23,
  beyondBoundary: 24,
  permanentError: 30,
  badName: 31,
  full: 34,
  absent: 35,
  modeRefused: 37,
  closedWithLock: 38,
  layoutDiffers: 39,
  alreadyOpen: 41,
  notOpen: 42,
  noPriorRead: 43,
  badLength: 44,
  noNextRecord: 46,
  notOpenToRead: 47,
  notOpenToWrite: 48,
  notOpenToUpdate: 49,
  badLinage: 57,
  inUse: 61,
} as const;

const MEANINGS: Record<FileStatus, string> = {
  [Status.atEnd]: 'there are no more records, and the READ has no AT END',
  [Status.numberTooLarge]: 'the record number does not fit the RELATIVE KEY item',
  [Status.outOfSequence]: 'the key is out of sequence, or was changed between READ and REWRITE',
  [Status.duplicateKey]: 'a record with that key is already there',
  [Status.notFound]: 'no record has that key',
  [Status.beyondBoundary]: 'the record number is outside the file',
  [Status.permanentError]: 'the file cannot be read or written',
  [Status.badName]: 'the file name cannot be used',
  [Status.full]: 'there is no room for the record',
  [Status.absent]: 'the file does not exist',
  [Status.modeRefused]: 'the file cannot be opened in that mode',
  [Status.closedWithLock]: 'the file was closed WITH LOCK',
  [Status.layoutDiffers]: "the file does not fit the program's description of it",
  [Status.alreadyOpen]: 'the file is already open',
  [Status.notOpen]: 'the file is not open',
  [Status.noPriorRead]: 'the statement before this one on the file was not a successful READ',
  [Status.badLength]: "the record's length is not allowed",
  [Status.noNextRecord]: 'there is no next record, because the last READ or START failed',
  [Status.notOpenToRead]: 'the file is not open for INPUT or I-O',
  [Status.notOpenToWrite]: 'the file is not open in a mode that allows WRITE',
  [Status.notOpenToUpdate]: 'the file is not open for I-O',
  [Status.badLinage]: 'the LINAGE values do not make a page',
  [Status.inUse]: 'the file is in use',
};

export function meaningOf(status: FileStatus): string {
  return MEANINGS[status] ?? 'the statement failed';
}

/** Thrown below a file's verbs, which turn it into their status. The message is a clause that ends the report. */
export class FileTrouble extends Error {
  constructor(
    readonly status: FileStatus,
    cause: string,
  ) {
    super(cause);
  }
}

const SYSTEM_ERRORS: Record<string, [FileStatus, string]> = {
  EACCES: [Status.modeRefused, 'may not be used in that mode'],
  EPERM: [Status.modeRefused, 'may not be used in that mode'],
  EROFS: [Status.modeRefused, 'is on a read-only disk'],
  EISDIR: [Status.modeRefused, 'is a folder'],
  ENOENT: [Status.permanentError, 'is in a folder that does not exist'],
  ENOTDIR: [Status.permanentError, 'is in a folder that does not exist'],
  ENAMETOOLONG: [Status.badName, 'is too long a name'],
  ENOSPC: [Status.full, 'is on a full disk'],
  EDQUOT: [Status.full, 'is over its disk quota'],
  EFBIG: [Status.full, 'is as large as the system allows'],
};

/** Reads what the operating system threw as a status. Anything else is thrown on. */
export function asTrouble(error: unknown, path: string): FileTrouble {
  if (error instanceof FileTrouble) return error;
  const { code, syscall } = error as NodeJS.ErrnoException;
  if (!code || !syscall) throw error;
  const [status, cause] = SYSTEM_ERRORS[code] ?? [Status.permanentError, `cannot be used (${syscall}: ${code})`];
  return new FileTrouble(status, `${path} ${cause}`);
}
