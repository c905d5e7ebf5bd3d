import type { Waiting } from '../../../cobol/waiting.ts';
import type { Access } from '../../../monitor/access.ts';
import type { FileDefinition, RecordFile } from '../../../monitor/record-file.ts';
import type { Key } from '../../../store/store.ts';
import { REPLY } from '../control-block.ts';
import type { Reply } from '../control-block.ts';
import type { Transaction, Work } from '../transaction.ts';
import { LARGEST_WORD } from '../words.ts';
import { FileLocks } from './file-locks.ts';
import type { LogicalFile, Positions } from './logical-file.ts';

/** What a call needs of its file. */
export interface Needs {
  organizations: readonly FileDefinition['organization'][];
  writes: boolean;
}

/** An open file, for the length of one request. */
export class FileUse {
  readonly dataSet: RecordFile;
  readonly recordLength: number;
  readonly data: Access;
  readonly locks: FileLocks;
  /** The positions of the terminal that sent the message, and those of the file itself. */
  readonly next: Positions;
  readonly serial: Positions;

  constructor(
    readonly transaction: Transaction,
    file: LogicalFile,
  ) {
    ({ dataSet: this.dataSet, serial: this.serial } = file);
    this.recordLength = this.dataSet.definition.recordLength;
    this.data = transaction.task.unit.data;
    this.locks = FileLocks.of(transaction, this.dataSet);
    this.next = file.positionsOf(transaction.station.number);
  }

  /** Notes a transfer in the Control Block and in the terminal's position. */
  done(how: keyof Positions | 'deleted', id: Key, number: number): void {
    const lbn = ((number - 1) % LARGEST_WORD) + 1;
    this.transaction.worksheet.control.setNumber('TPS-LBN', lbn);
    this.locks.note(id, lbn, how !== 'read');
    if (how !== 'deleted') this.next[how] = id;
  }

  /** A record that was loaded short is filled out with spaces. */
  whole(bytes: Uint8Array): Uint8Array {
    if (bytes.length === this.recordLength) return bytes;
    const record = new Uint8Array(this.recordLength).fill(this.transaction.system.page.space);
    record.set(bytes.subarray(0, this.recordLength));
    return record;
  }
}

/** The work of a request on a file, which is done only if the file is open and fit for it. */
export function onFile(
  transaction: Transaction,
  number: number,
  { organizations, writes }: Needs,
  work: (use: FileUse) => Waiting<Reply | void>,
): Work {
  return () => {
    const file = transaction.system.files.find(number);
    if (typeof file === 'number') return file;
    if (!file.isOpen) return REPLY.fileClosed;
    const isFit = organizations.includes(file.dataSet.definition.organization) && !(writes && file.mode === 'input');
    return isFit ? work(new FileUse(transaction, file)) : REPLY.wrongCall;
  };
}
