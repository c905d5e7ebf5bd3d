import type { Waiting } from '../../waiting.ts';
import type { CloseOption, CobolFile, FileDescription, FileStatus, OpenMode, StartRelation } from '../file.ts';
import { KeyedFile } from '../keyed-file.ts';
import type { Surroundings } from '../location.ts';
import { DiskRecords } from './disk-records.ts';

/** A relative or indexed file of a batch run: the shared verbs, which on a disk never wait. */
export class DiskKeyedFile implements CobolFile {
  readonly linageCounter = 1;
  readonly endOfPage = false;
  private readonly records: DiskRecords;
  private readonly file: KeyedFile;

  constructor(
    readonly description: FileDescription,
    surroundings: Surroundings,
  ) {
    this.records = new DiskRecords(description, surroundings);
    this.file = new KeyedFile(description, this.records);
  }

  get mode(): OpenMode | undefined {
    return this.file.mode;
  }

  get length(): number {
    return this.file.length;
  }

  open(mode: OpenMode, option?: 'no-rewind' | 'reversed'): FileStatus {
    return atOnce(this.file.open(mode, option));
  }

  close(option?: CloseOption): FileStatus {
    return atOnce(this.file.close(option));
  }

  readNext(): FileStatus {
    return atOnce(this.file.readNext());
  }

  readPrevious(): FileStatus {
    return atOnce(this.file.readPrevious());
  }

  readKey(key: number): FileStatus {
    return atOnce(this.file.readKey(key));
  }

  start(relation: StartRelation, key: number, length: number): FileStatus {
    return atOnce(this.file.start(relation, key, length));
  }

  write(length: number): FileStatus {
    return atOnce(this.file.write(length));
  }

  rewrite(length: number): FileStatus {
    return atOnce(this.file.rewrite(length));
  }

  delete(): FileStatus {
    return atOnce(this.file.delete());
  }

  save(): void {
    const status = this.file.statusOf(() => this.records.save());
    if (status) this.fail(status);
  }

  fail(status: FileStatus): never {
    return this.file.fail(status);
  }

  abandon(): void {
    this.file.abandon();
  }
}

function atOnce(verb: Waiting<FileStatus>): FileStatus {
  return verb.next().value as FileStatus;
}
