// 3.12, "CALL TIPFCER: Interpret FCS Error".
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import { Status } from '../status.ts';
import { LFN_LENGTH } from './tipfcs.ts';

const MESSAGE_LENGTH = 80;

const MEANINGS: Readonly<Partial<Record<string, string>>> = {
  [Status.GOOD]: 'No error',
  [Status.BREAK]: 'Output was broken off',
  [Status.DUP_AFT_NAME]: 'Logical file name already in use',
  [Status.DUP_KEY]: 'Duplicate key',
  [Status.EOF]: 'End of file',
  [Status.IO_ERROR]: 'I/O error',
  [Status.FUNCTION]: 'File not open, or invalid function',
  [Status.SECURITY]: 'Access denied',
  [Status.LOCKED]: 'File is closed or locked',
  [Status.NO_MEM]: 'Not enough memory',
  [Status.NOT_FOUND]: 'Not found',
  [Status.OVERFLOW]: 'Page overflow',
  [Status.WRONG_MODE]: 'Wrong mode for this function',
  [Status.NOT_HELD]: 'Record is not held',
  [Status.HELD]: 'Record is held by another process',
  [Status.FULL]: 'Print buffer is full',
};

export function* tipfcer(args: Arguments): Waiting {
  const status = args.page.decode(args.area(0, LFN_LENGTH + 1), LFN_LENGTH, 1);
  const meaning = MEANINGS[status] ?? 'Unknown status';
  const text = `FCS Error=${status}, File=${args.trimmed(0, LFN_LENGTH)}, Meaning='${meaning}'`;
  args.setText(1, MESSAGE_LENGTH, text.replace(/\p{Cc}/gu, '?'));
}
