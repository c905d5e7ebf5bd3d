// A user's profile for the terminal adapter. TDS COBOL Programmer's Guide, 7. Terminal Adapter Procedures.
import type { CodePage } from '../../../cobol/code-page.ts';
import { ControlBlock, text, zoned } from '../../../monitor/control-block.ts';
import type { Line } from './line.ts';

export const PROFILE_DESC = {
  'AUTOLF-D': zoned(0, 1),
  'CSET-D': zoned(1, 1),
  'EXPTABS-D': zoned(2, 1),
  'INVCHAR-D': text(3, 1),
  'MAIL-D': zoned(4, 1),
  'PL-D': zoned(5, 3),
  'PW-D': zoned(8, 3),
  'ROLL-D': zoned(11, 1),
  'TA-D': zoned(12, 1),
  'TABS-ARRAY-D': text(13, 48),
};

export type ProfileBlock = ControlBlock<keyof typeof PROFILE_DESC>;

/** The variables that act on messages, for a user who has set TA to 1. */
export interface Profile {
  mail: boolean;
  pageLength: number;
  width: number;
  /** Shown for a character that the terminal lacks. */
  invalid?: string;
  expandsTabs: boolean;
  /** Columns, in order. */
  tabs: number[];
}

/** A copy, for the caller to read or change. */
export function profileBlock(stored: string | undefined, { rows, columns }: Line, page: CodePage): ProfileBlock {
  const size = [rows, columns].map((number) => String(number).padStart(3, '0')).join('');
  return new ControlBlock(PROFILE_DESC, page.encode(stored ?? `111\x001${size}10${'000'.repeat(16)}`), page);
}

export function tabStops(block: ProfileBlock): number[] {
  return Array.from({ length: 16 }, (_, index) => Number(block.text('TABS-ARRAY-D').slice(index * 3, index * 3 + 3)));
}

/** Nothing for a user in free presentation. */
export function adapterProfile(block: ProfileBlock): Profile | undefined {
  if (block.number('TA-D') !== 1) return undefined;
  return {
    mail: block.number('MAIL-D') === 1,
    pageLength: block.number('PL-D'),
    width: block.number('PW-D'),
    invalid: block.text('INVCHAR-D').replace('\0', '') || undefined,
    expandsTabs: block.number('EXPTABS-D') === 1,
    tabs: tabStops(block)
      .filter((column) => column > 0)
      .sort((a, b) => a - b),
  };
}
