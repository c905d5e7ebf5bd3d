// 3.15, "TIPFCS for Sequential Files".
import type { Waiting } from '../../../../cobol/waiting.ts';
import type { Arguments } from '../../../../monitor/arguments.ts';
import type { StoredRecord } from '../../../../monitor/record-file.ts';
import { Status } from '../../status.ts';
import { OpenDataFile } from './open-data-file.ts';

export class SequentialFile extends OpenDataFile {
  *get(args: Arguments): Waiting<Status> {
    const area = this.areaIn(args);
    if (!this.may.read) return Status.WRONG_MODE;
    this.owner.user.task.kernel.sharing.requireAlone(`the read position of sequential file ${this.file.name}`);
    const record = yield* this.owner.claims.alone(this.file.name, this.takeNext());
    return record ? this.deliver(record, area) : Status.EOF;
  }

  put(args: Arguments): Waiting<Status> {
    return this.append(this.areaIn(args));
  }

  *append(bytes: Uint8Array): Waiting<Status> {
    if (!this.may.rewrite) return Status.WRONG_MODE;
    const record = yield* this.records.insert(this.access, bytes);
    if (this.file.images) this.owner.transaction.journal.change(this.file, undefined, record, true);
    return Status.GOOD;
  }

  /** The last user's leaving rewinds the file, as under OPEN=NO, which the manual advises for input. */
  override leave(): void {
    super.leave();
    if (this.file.users === 0) this.file.readPosition = '';
  }

  private *takeNext(): Waiting<StoredRecord | undefined> {
    const record = yield* this.records.step(this.access, 'number', '>', this.file.readPosition);
    if (record) this.file.readPosition = record.position;
    return record;
  }
}
