// 3.22.2, "Batch Journal File Access".
import { Fault } from '../../../../cobol/fault.ts';
import type { Waiting } from '../../../../cobol/waiting.ts';
import type { Access } from '../../../../monitor/access.ts';
import type { Arguments } from '../../../../monitor/arguments.ts';
import type { Key } from '../../../../store/store.ts';
import { JOURNAL } from './journal.ts';

export class JournalReader {
  /** Present while the journal is open. */
  private position: Key | undefined;

  constructor(private readonly access: Access) {}

  open(): void {
    this.position = '';
  }

  *get(args: Arguments): Waiting {
    const entry = yield* this.access.seek(JOURNAL, '>', this.openPosition(args));
    if (!entry) return args.setHalfword(0, 0);
    args.area(0, entry.value.length).set(entry.value);
    this.position = entry.key;
  }

  close(args: Arguments): void {
    this.openPosition(args);
    this.position = undefined;
  }

  private openPosition({ call }: Arguments): Key {
    if (this.position === undefined) throw new Fault('journal-closed', `${call} needs a call to TIPJRNOP before it`);
    return this.position;
  }
}
