// The areas of CD entries, and their status keys, as the standard fixes them.
import type { CodePage } from '../../../cobol/code-page.ts';
import type { Cd } from '../../../cobol/communication.ts';
import { ControlBlock, text } from '../../../monitor/control-block.ts';

const INPUT = {
  names: text(0, 48),
  date: text(48, 6),
  time: text(54, 8),
  source: text(62, 12),
  length: text(74, 4),
  endKey: text(78, 1),
  status: text(79, 2),
  count: text(81, 6),
};

const I_O = {
  date: text(0, 6),
  time: text(6, 8),
  source: text(14, 12),
  length: text(26, 4),
  endKey: text(30, 1),
  status: text(31, 2),
};

const OUTPUT = { count: text(0, 4), length: text(4, 4), status: text(8, 2) };
const TABLE_OFFSET = 10;
const SLOT = { errorKey: text(0, 1), destination: text(1, 12) };
const SLOT_LENGTH = 13;
export const NAME_LENGTH = 12;

export const Key = {
  done: '00',
  disabled: '10',
  already: '15',
  unknown: '20',
  unknownSource: '21',
  badCount: '30',
  badPassword: '40',
  badLength: '50',
  emptyPortion: '60',
  full: '65',
  nothingToPurge: '70',
  several: '80',
} as const;

export type Key = (typeof Key)[keyof typeof Key];

const ERROR_KEYS: Partial<Record<Key, string>> = { 20: '1', 10: '2', 70: '4', 15: '5', 65: '6' };

export function inputArea({ area }: Cd, page: CodePage): ControlBlock<keyof typeof INPUT> {
  return new ControlBlock(INPUT, area, page);
}

/** The fields that input and I-O CDs share. */
export function receivingArea({ area, direction }: Cd, page: CodePage): ControlBlock<keyof typeof I_O> {
  return new ControlBlock<keyof typeof I_O>(direction === 'input' ? INPUT : I_O, area, page);
}

/** A count that a program has set. Leading spaces are zeros, and anything else that is no digit gives NaN. */
function countIn(digits: string): number {
  return /^ *\d*$/.test(digits) ? Number(digits) : NaN;
}

/** An output CD; or an I-O CD, whose terminal is its one destination. */
export class SendingArea {
  private readonly block: ControlBlock<'length' | 'status'>;
  private readonly slots: ControlBlock<keyof typeof SLOT>[] = [];

  constructor(
    private readonly cd: Cd,
    private readonly page: CodePage,
  ) {
    const { area, direction } = cd;
    this.block = new ControlBlock<'length' | 'status'>(direction === 'output' ? OUTPUT : I_O, area, page);
    for (let at = TABLE_OFFSET; direction === 'output' && at < area.length; at += SLOT_LENGTH) {
      this.slots.push(new ControlBlock(SLOT, area.subarray(at), page));
    }
  }

  get textLength(): number {
    return countIn(this.block.text('length'));
  }

  /** Nothing, if DESTINATION COUNT is out of range. */
  get destinations(): string[] | undefined {
    const { cd, page, slots } = this;
    if (cd.direction !== 'output') return [receivingArea(cd, page).trimmed('source')];
    const count = countIn(new ControlBlock(OUTPUT, cd.area, page).text('count'));
    return count >= 1 && count <= slots.length
      ? slots.slice(0, count).map((slot) => slot.trimmed('destination'))
      : undefined;
  }

  /** Nothing was done. */
  refuse(key: Key): void {
    this.block.setText('status', key);
    for (const slot of this.slots) slot.setText('errorKey', '0');
  }

  /** Takes a key for each destination. */
  report(keys: readonly Key[]): void {
    const [only = Key.done, ...others] = new Set(keys.filter((key) => key !== Key.done));
    this.block.setText('status', others.length > 0 ? Key.several : only);
    keys.forEach((key, index) => this.slots[index]?.setText('errorKey', ERROR_KEYS[key] ?? '0'));
  }
}
