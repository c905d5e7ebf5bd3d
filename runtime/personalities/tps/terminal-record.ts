// How Terminal Control Records lie in the store. A terminal that has none has zeros.
//
//   space     key                               value
//   tps/tcr   the terminal's number, 6 bytes    the user's part of the record
import type { Waiting } from '../../cobol/waiting.ts';
import { numberKey } from '../../store/keys.ts';
import type { Transaction } from './transaction.ts';

const RECORDS = 'tps/tcr';

/** Moves a transaction's TCR area from and to the store. */
export class TerminalRecord {
  /** The terminal that the area was last loaded for, and what the store has for it. */
  private loaded = { terminal: 0, image: Buffer.alloc(0) };

  constructor(private readonly transaction: Transaction) {}

  *load(terminal: number): Waiting {
    const { task, worksheet, system } = this.transaction;
    const stored = yield* task.unit.data.get(RECORDS, numberKey(terminal));
    worksheet.tcr.fill(system.page.zero);
    if (stored) worksheet.tcr.set(stored.subarray(0, worksheet.tcr.length));
    this.loaded = { terminal, image: Buffer.from(worksheet.tcr) };
  }

  *store(terminal: number): Waiting {
    const { task, worksheet } = this.transaction;
    yield* this.transaction.lock(`${RECORDS}/${terminal}`, `the TCR of terminal ${terminal}`);
    const image = Buffer.from(worksheet.tcr);
    task.unit.data.put(RECORDS, numberKey(terminal), image);
    if (terminal === this.loaded.terminal) this.loaded.image = image;
  }

  /** An enquiry leaves its record alone, and so need not wait for the disc. */
  *storeIfChanged(): Waiting {
    if (!this.loaded.image.equals(this.transaction.worksheet.tcr)) yield* this.store(this.loaded.terminal);
  }
}
