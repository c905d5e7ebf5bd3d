import type { Waiting } from '../../../../cobol/waiting.ts';
import { Status } from '../../status.ts';
import type { Rights } from '../descriptor.ts';
import type { OpenFile, Owner } from '../open-file.ts';
import type { StoredFile } from './storage.ts';

/** What dynamic files and edit buffers have in common once they are open. */
export abstract class OpenStoredFile implements OpenFile {
  readonly physicalName: string;
  finished = false;
  /** The status for a file that is not open, and so for one that another process has erased. */
  protected abstract readonly notOpen: Status;

  constructor(
    protected readonly owner: Owner,
    protected readonly stored: StoredFile,
    protected readonly may: Rights,
  ) {
    this.physicalName = `tip/dynamic/${stored.header.id}`;
  }

  /** False if either this process or another wants the file to itself, and both have it. */
  join(exclusive: boolean): Waiting<boolean> {
    return this.owner.claims.tryClaim(this.physicalName, exclusive ? 'exclusive' : 'shared');
  }

  leave(): void {
    this.owner.claims.release(this.physicalName);
  }

  *scratch(): Waiting<Status> {
    if (!this.may.write) return Status.WRONG_MODE;
    yield* this.erase();
    this.finished = true;
    return Status.GOOD;
  }

  *erase(): Waiting {
    yield* this.perform(true, this.eraseStored());
  }

  /** Runs a function, if it is allowed, with no other process in the file. */
  protected *perform(allowed: boolean, work: Waiting<Status>): Waiting<Status> {
    return allowed ? yield* this.owner.claims.alone(this.physicalName, this.ifStillThere(work)) : Status.WRONG_MODE;
  }

  private *ifStillThere(work: Waiting<Status>): Waiting<Status> {
    return (yield* this.stored.exists()) ? yield* work : this.notOpen;
  }

  private *eraseStored(): Waiting<Status> {
    yield* this.stored.erase();
    return Status.GOOD;
  }
}
