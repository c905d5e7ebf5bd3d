import type { Access } from '../../../../monitor/access.ts';
import type { StoredRecord } from '../../../../monitor/record-file.ts';
import type { FileUser } from '../../file-system.ts';
import type { DataFile } from '../data/data-file.ts';
import { JOURNAL } from './journal.ts';
import type { Journal, JournalEntry, JournalEvent } from './journal.ts';

interface Change {
  file: DataFile;
  before: StoredRecord | undefined;
  after: StoredRecord | undefined;
  /** It came from FCS-ADD, even if there was a record before. */
  added: boolean;
}

/**
 * One process's journal records. Images of HOLD=TR files are stored with the end of their transaction, so that after a
 * crash the journal tells of no change that the files lack.
 */
export class JournalWriter {
  private waiting: JournalEntry[] = [];
  private undoable: Change[] = [];

  constructor(
    private readonly journal: Journal,
    private readonly user: FileUser,
  ) {}

  write(event: JournalEvent): void {
    this.journal.write(this.user.task.unit.data, event, this.user);
  }

  change(file: DataFile, before: StoredRecord | undefined, after: StoredRecord | undefined, added: boolean): void {
    const change = { file, before, after, added };
    if (file.hold === 'TR') this.undoable.push(change);
    for (const image of imagesOf(change)) {
      if (file.hold === 'TR') this.hold(image);
      else this.write(image);
    }
  }

  /** Tells of the rollback of one file's changes, or of all. */
  undo(only?: DataFile): void {
    const isUndone = ({ file }: Change): boolean => only === undefined || file === only;
    for (const { file, before, after } of this.undoable.filter(isUndone).reverse()) {
      const reverse = { file, before: after, after: before, added: !after };
      for (const image of imagesOf(reverse)) this.hold({ ...image, byRollback: true });
    }
    this.undoable = this.undoable.filter((change) => !isUndone(change));
  }

  /** Stores the transaction's images and its end marker. */
  end(access: Access): void {
    if (this.waiting.length === 0) return;
    this.hold({ type: 'TREN' });
    for (const { key, value } of this.waiting) access.put(JOURNAL, key, value);
    this.waiting = [];
    this.undoable = [];
  }

  private hold(event: JournalEvent): void {
    this.waiting.push(this.journal.entryFor(event, this.user));
  }
}

function imagesOf({ file, before, after, added }: Change): JournalEvent[] {
  const isDirect = file.definition.organization === 'relative';
  const image = (type: JournalEvent['type'], { number, bytes }: StoredRecord): JournalEvent => ({
    type,
    file: file.name,
    number: isDirect ? number : 0,
    data: bytes,
  });
  if (!after) return before ? [image('DELT', before)] : [];
  const images = before && file.images?.before ? [image('BEFR', before)] : [];
  if (added || file.images?.after) images.push(image(added ? 'NEW' : 'AFTR', after));
  return images;
}
