// How the journal lies in the store (3.22.1, "Journal File Record Format").
//
//   space        key             value
//   tip/journal  record number   the record as copybook TC-JRN has it, in the application's code page
//
// Numbers rise in the order of events. They have gaps where a crash lost an unfinished transaction.
import type { CodePage } from '../../../../cobol/code-page.ts';
import type { Waiting } from '../../../../cobol/waiting.ts';
import type { Access } from '../../../../monitor/access.ts';
import { binary, ControlBlock, lengthOf, packed, text } from '../../../../monitor/control-block.ts';
import type { Sharing } from '../../../../monitor/sharing/index.ts';
import { keyNumber, LAST_KEY, numberKey } from '../../../../store/keys.ts';
import type { Key } from '../../../../store/store.ts';
import { digitsOf, timestamp } from '../timestamp.ts';

export const JOURNAL = 'tip/journal';

/** They are given from memory. */
export const JOURNAL_NUMBERS = "the numbering of TIP's journal";

export const JRN_PREFIX = {
  'JRN-REC-LEN': binary(0, 2),
  'JRN-REC-TYPE': text(4, 4),
  'JRN-UID': text(8, 8),
  'JRN-TRID': text(16, 8),
  'JRN-LFD': text(24, 8),
  'JRN-DATE': packed(32, 6),
  'JRN-TIME': packed(36, 6),
  'JRN-TID': text(40, 4),
  'JRN-DIRECT-BLK-NO': binary(44, 4),
  'JRN-ACCT': text(48, 4),
  'JRN-ROLLBACK': text(52, 4),
};

export const PREFIX_LENGTH = lengthOf(JRN_PREFIX);
export const MAX_DATA_LENGTH = 8184;

export type JournalType = 'AFTR' | 'BEFR' | 'CKPT' | 'DELT' | 'LGOF' | 'LGON' | 'NEW' | 'TREN' | 'USER';

export interface JournalEvent {
  type: JournalType;
  file?: string;
  /** Of a direct file's record. */
  number?: number;
  data?: Uint8Array;
  byRollback?: boolean;
}

export interface Author {
  readonly userId: string;
  readonly transactionName: string;
  readonly terminalName: string;
  readonly account: string;
}

export interface JournalEntry {
  key: Key;
  value: Uint8Array;
}

export class Journal {
  private lastNumber = 0;

  constructor(
    private readonly page: CodePage,
    private readonly now: () => number,
    private readonly sharing: Sharing,
  ) {}

  *start(access: Access): Waiting {
    const last = yield* access.seek(JOURNAL, '<=', LAST_KEY);
    this.lastNumber = last ? keyNumber(last.key) : 0;
  }

  /** Gives an event its record and its place. The caller stores it. */
  entryFor({ type, file = '', number = 0, data, byRollback }: JournalEvent, author: Author): JournalEntry {
    this.sharing.requireAlone(JOURNAL_NUMBERS);
    const value = new Uint8Array(PREFIX_LENGTH + (data?.length ?? 0));
    const prefix = new ControlBlock(JRN_PREFIX, value, this.page);
    const { date, time } = timestamp(this.now());
    prefix.setNumber('JRN-REC-LEN', value.length);
    prefix.setText('JRN-REC-TYPE', type);
    prefix.setText('JRN-UID', author.userId);
    prefix.setText('JRN-TRID', author.transactionName);
    prefix.setText('JRN-LFD', file);
    prefix.setNumber('JRN-DATE', digitsOf(date));
    prefix.setNumber('JRN-TIME', digitsOf(time));
    prefix.setText('JRN-TID', author.terminalName);
    prefix.setNumber('JRN-DIRECT-BLK-NO', number);
    prefix.setText('JRN-ACCT', author.account);
    prefix.setText('JRN-ROLLBACK', byRollback ? 'RLBK' : '');
    if (data) value.set(data, PREFIX_LENGTH);
    return { key: numberKey(++this.lastNumber), value };
  }

  /** Writes a record that no rollback takes back. */
  write(access: Access, event: JournalEvent, author: Author): void {
    const { key, value } = this.entryFor(event, author);
    access.direct.put(JOURNAL, key, value);
  }
}
