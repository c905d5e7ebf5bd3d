// What a program tells TIPPRINT when it opens it (copybook TC-PRINT), and what it may read back (TC-PBUFR).
import { binary, text } from '../../../../monitor/control-block.ts';
import type { ControlBlock } from '../../../../monitor/control-block.ts';

export const PRINT = {
  'PRINT-BUF-LEN': binary(0, 2),
  'PRINT-PAG-LEN': binary(2, 2),
  'PRINT-ERR-TERM': text(4, 4),
  'PRINT-TOP-OF-FORM': text(8, 1),
  'PRINT-NOW-PRINTING': text(10, 1),
  'PRINT-UPPER-CASE': text(11, 1),
  'PRINT-VFB-INFO': text(13, 1),
  'PRINT-FULL-FILE-INFO': text(14, 1),
  'PRINT-TITLE': text(15, 1),
  'PRINT-SUBJECT': text(16, 20),
  'PRINT-DRAWER': text(36, 8),
  'PRINT-FOLDER': text(44, 12),
  'PRINT-MS-DOS-DRIVE': text(36, 1),
  'PRINT-MS-DOS-FILE': text(37, 16),
  'PRINT-MS-DOS-EXTENSION': text(53, 3),
  'PRINT-VFB-CHANNEL': binary(56, 2),
};

export const PBUFR = {
  'BU-PAGE-LENGTH': binary(0, 2),
  'BU-ICAM-STATUS': text(2, 1),
};

export type PrintInfo = ControlBlock<keyof typeof PRINT>;

const CHANNELS = 15;

/** `Y`, `N`, or else the default. */
export function choiceIn(info: PrintInfo, field: keyof typeof PRINT, byDefault: boolean): boolean {
  const choice = info.text(field);
  return choice === 'Y' || (byDefault && choice !== 'N');
}

/** Nothing if it is zero or spaces. */
export function pageLengthIn(info: PrintInfo): number | undefined {
  return info.text('PRINT-PAG-LEN') === '  ' ? undefined : info.number('PRINT-PAG-LEN') || undefined;
}

export function channelsIn(info: PrintInfo): number[] | undefined {
  if (info.text('PRINT-VFB-INFO') !== 'Y') return undefined;
  const { offset, length } = PRINT['PRINT-VFB-CHANNEL'];
  const table = Buffer.alloc(CHANNELS * length, info.bytes.subarray(offset));
  return Array.from({ length: CHANNELS }, (_, i) => table.readUInt16BE(i * length));
}
