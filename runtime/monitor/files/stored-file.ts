import type { Cursor } from '../../cobol/files/connector.ts';
import type { FileDescription } from '../../cobol/files/file.ts';
import { KeyedFile } from '../../cobol/files/keyed-file.ts';
import type { RecordFile } from '../record-file.ts';
import { DirectRecords } from './direct-records.ts';
import type { FilePolicy } from './policy.ts';
import { StoredRecords } from './stored-records.ts';

export class StoredFile extends KeyedFile {
  constructor(
    description: FileDescription,
    file: RecordFile,
    private readonly policy: FilePolicy,
  ) {
    const direct = policy.slots !== undefined && description.organization === 'relative';
    super(description, new (direct ? DirectRecords : StoredRecords)(description, file, policy));
    this.mode = policy.openAs;
    this.isOpen = policy.openAs !== undefined;
  }

  protected override get cursor(): Cursor {
    return this.policy.cursor ?? super.cursor;
  }
}
