import type { Waiting } from '../../../../cobol/waiting.ts';
import type { Access } from '../../../../monitor/access.ts';
import type { Arguments } from '../../../../monitor/arguments.ts';
import type { RecordFile, StoredRecord } from '../../../../monitor/record-file.ts';
import { Status } from '../../status.ts';
import { rightsOf } from '../descriptor.ts';
import type { Rights } from '../descriptor.ts';
import { RECORD } from '../function-codes.ts';
import type { OpenFile, Owner } from '../open-file.ts';
import type { DataFile } from './data-file.ts';

/** What indexed, direct and sequential files have in common once they are open. */
export abstract class OpenDataFile implements OpenFile {
  protected readonly records: RecordFile;
  protected readonly access: Access;
  protected readonly may: Rights;

  constructor(
    protected readonly owner: Owner,
    protected readonly file: DataFile,
    permission: string,
  ) {
    const { io } = file.options;
    this.records = file.records;
    this.access = owner.transaction.accessTo(file);
    this.may = rightsOf(permission);
    if (io === 'input' || file.readOnly) this.may.rewrite = this.may.write = false;
    if (io === 'output') this.may.read = false;
    file.users++;
  }

  get physicalName(): string {
    return this.file.name;
  }

  leave(): void {
    this.file.users--;
  }

  /** The store needs no closing and reopening to keep what was added. */
  *flush(): Waiting<Status> {
    return Status.GOOD;
  }

  protected areaIn(args: Arguments): Uint8Array {
    return args.bytes(RECORD, this.file.definition.recordLength);
  }

  /** A record that is flagged as deleted is delivered too, with PIB-NOT-FOUND. */
  protected deliver(record: StoredRecord | undefined, area: Uint8Array): Status {
    const { pib } = this.owner.user;
    pib.setNumber('PIB-DETAIL-STATUS', 0);
    if (!record) return Status.NOT_FOUND;
    this.file.deliver(record.bytes, area);
    pib.setNumber('PIB-MIRAM-REL-REC-NUM', record.number);
    return this.file.isFlagged(record.bytes) ? Status.NOT_FOUND : Status.GOOD;
  }
}
