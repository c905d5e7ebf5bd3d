// Chapter 9, "Model 15 CCP File Sharing Considerations". Each write stands alone, and nothing undoes it.
import type { CloseOption, FileDescription, FileStatus, OpenMode } from '../../../cobol/files/file.ts';
import { FileTrouble, Status } from '../../../cobol/files/status.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import { StoredFile } from '../../../monitor/files/stored-file.ts';
import type { RecordFile } from '../../../monitor/record-file.ts';
import type { Task } from '../../../monitor/task.ts';
import { cancel, Termination } from '../codes.ts';
import type { System } from '../system.ts';

export class DiskFile extends StoredFile {
  /** Held while the file is open: alone, by a program that is loading it or has it in `exclusiveFiles`. */
  private readonly openLock: string;
  private hasRewritten = false;

  constructor(
    description: FileDescription,
    records: RecordFile,
    private readonly system: System,
    private readonly task: Task,
    private readonly isExclusive: boolean,
  ) {
    const { name } = records.definition;
    const access = task.unit.access({ reads: 'isolated', writes: 'direct' });
    const slots = system.application.files.get(name)?.records ?? Infinity;
    super(description, records, { task, access, locking: 'record', slots });
    this.openLock = `ccp/open/${name}`;
  }

  override *open(mode: OpenMode, option?: 'no-rewind' | 'reversed'): Waiting<FileStatus> {
    if (this.isOpen) return yield* super.open(mode, option);
    this.mode = mode;
    const status = (yield* this.share(mode)) || (yield* super.open(mode, option));
    if (!this.isOpen) this.task.unit.unlock(this.openLock);
    this.hasRewritten = false;
    return status;
  }

  override *close(option?: CloseOption): Waiting<FileStatus> {
    const wasOpen = this.isOpen;
    const status = yield* super.close(option);
    if (wasOpen && !this.isOpen) this.task.unit.unlock(this.openLock);
    return status;
  }

  override readNext(): Waiting<FileStatus> {
    this.hasRewritten = false;
    return super.readNext();
  }

  override readKey(key: number): Waiting<FileStatus> {
    this.hasRewritten = false;
    return super.readKey(key);
  }

  override *rewrite(length: number): Waiting<FileStatus> {
    if (this.hasRewritten)
      cancel(`${this.description.name} is rewritten twice with no READ between`, Termination.updateWithoutRead);
    const status = yield* super.rewrite(length);
    this.hasRewritten = status < Status.atEnd;
    return status;
  }

  /** Waits for the programs that stand in the way, unless one of them will never end. */
  private *share(mode: OpenMode): Waiting<FileStatus> {
    const { task, openLock, system } = this;
    const lockMode = mode === 'output' || this.isExclusive ? 'exclusive' : 'shared';
    if (task.unit.tryLock(openLock, lockMode)) return Status.ok;
    const keeper = [...system.runs].find(
      (run) => run.entry.neverEnding && run.task !== task && run.task.unit.locks.has(openLock),
    );
    if (keeper) return this.note(new FileTrouble(Status.inUse, `the never-ending program ${keeper.code} has it open`));
    if ((yield* task.unit.lock(openLock, lockMode)) === 'granted') return Status.ok;
    return this.note(new FileTrouble(Status.inUse, 'a program that is waiting for this one has it open'));
  }
}
