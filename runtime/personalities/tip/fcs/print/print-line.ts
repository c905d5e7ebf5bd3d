// A print line, copybook TC-PLINE, and what its control byte means.
import type { CodePage } from '../../../../cobol/code-page.ts';
import { Fault } from '../../../../cobol/fault.ts';
import type { Arguments } from '../../../../monitor/arguments.ts';
import { binary, text } from '../../../../monitor/control-block.ts';
import { RECORD } from '../function-codes.ts';
import { bannerRows } from './banner.ts';

export const PLINE = {
  'LI-LENGTH': binary(0, 2),
  'LI-DI-CONTROL': text(4, 1),
};

const HEADER_LENGTH = 5;
const MAX_DATA_LENGTH = 250;
export const HOME_CHANNEL = 7;

/** So many lines, or to a channel of the carriage tape. */
export type Motion = number | { channel: number };

export interface PrintLine {
  before: Motion;
  /** One row; none for a skip, and several for a banner. */
  rows: string[];
  after: Motion;
  /** No letter is to be raised. */
  raw?: boolean;
}

/** The FORTRAN codes, which move the paper first. */
const CHARACTER_CODES: Readonly<Record<string, Motion>> = { ' ': 1, '0': 2, '-': 3, '1': { channel: HOME_CHANNEL } };

/** The header and the data. */
export function lineBytesIn(args: Arguments): Uint8Array {
  const length = args.block(RECORD, PLINE, HEADER_LENGTH).number('LI-LENGTH');
  if (length < HEADER_LENGTH) {
    throw new Fault('print-line', `LI-LENGTH is ${length}; it must count the ${HEADER_LENGTH} bytes before the data`);
  }
  // A length that overstates the line is no fault of the data that is there.
  return args.area(RECORD).subarray(0, Math.min(length, HEADER_LENGTH + MAX_DATA_LENGTH));
}

/** Nothing for a control byte that has no meaning. */
export function parseLine(bytes: Uint8Array, page: CodePage): PrintLine | undefined {
  const control = bytes[PLINE['LI-DI-CONTROL'].offset];
  const character = page.characters[control];
  const data = page.decode(bytes, HEADER_LENGTH);
  if (character === 'B') return { before: 0, rows: data.split('\r').flatMap(bannerRows), after: 1 };
  const rows = [data.replace(/\p{Cc}/gu, ' ').trimEnd()];
  if (character === 'V') return { before: 0, rows, after: 1, raw: true };
  if (character in CHARACTER_CODES) return { before: CHARACTER_CODES[character], rows, after: 0 };
  if (control >= 0x01 && control <= 0x10) return { before: 0, rows, after: control & 15 };
  if (control >= 0x11 && control <= 0x1f) return { before: 0, rows, after: { channel: control & 15 } };
  if (control >= 0x21 && control <= 0x2f) return { before: 0, rows: [], after: { channel: control & 15 } };
  return undefined;
}
