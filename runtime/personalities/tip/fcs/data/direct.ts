// 3.14, "TIPFCS for Direct Files".
import type { Waiting } from '../../../../cobol/waiting.ts';
import type { Arguments } from '../../../../monitor/arguments.ts';
import { numberKey } from '../../../../store/keys.ts';
import type { Key } from '../../../../store/store.ts';
import { Status } from '../../status.ts';
import { UpdatableFile } from './updatable.ts';

const NUMBER = 3;
/** FCS-NOUP takes no record area. */
const NUMBER_TO_RELEASE = 2;

export class DirectFile extends UpdatableFile {
  /** The record number last referred to, which FCS-PUT and FCS-DELETE may leave out. */
  private number = 0;

  *add(args: Arguments): Waiting<Status> {
    const area = this.areaIn(args);
    this.number = args.fullword(NUMBER);
    if (!this.may.write) return Status.WRONG_MODE;
    if (this.number < 1) return Status.NOT_FOUND;
    const adding = (yield* this.isPastEnd())
      ? this.owner.claims.alone(this.file.name, this.append(area))
      : this.write(area);
    const status = yield* adding;
    if (status === Status.GOOD) args.setFullword(NUMBER, this.number);
    return status;
  }

  *delete(args: Arguments): Waiting<Status> {
    const area = this.areaIn(args);
    return this.may.write ? yield* this.deleteHeld(this.heldId(args), area) : Status.WRONG_MODE;
  }

  *get(args: Arguments): Waiting<Status> {
    const area = this.areaIn(args);
    this.number = args.fullword(NUMBER);
    if (!this.may.read) return Status.WRONG_MODE;
    if (yield* this.isPastEnd()) return Status.EOF;
    return this.deliver(this.number < 1 ? undefined : yield* this.records.read(this.access, this.id), area);
  }

  *getup(args: Arguments): Waiting<Status> {
    const area = this.areaIn(args);
    this.number = args.fullword(NUMBER);
    if (!this.may.read) return Status.WRONG_MODE;
    this.dropEarlierLock(this.id);
    if (this.number < 1 || (yield* this.isPastEnd())) return Status.NOT_FOUND;
    const hold = yield* this.lockAndRead(this.id);
    return hold ? this.deliverHeld(hold, area) : Status.HELD;
  }

  *noup(args: Arguments): Waiting<Status> {
    return this.cancelUpdate(args.has(NUMBER_TO_RELEASE) ? numberKey(args.fullword(NUMBER_TO_RELEASE)) : undefined);
  }

  *put(args: Arguments): Waiting<Status> {
    const area = this.areaIn(args);
    return this.may.rewrite ? yield* this.rewriteHeld(this.heldId(args), area) : Status.WRONG_MODE;
  }

  private get id(): Key {
    return numberKey(this.number);
  }

  private heldId(args: Arguments): Key {
    if (args.has(NUMBER)) this.number = args.fullword(NUMBER);
    return this.id;
  }

  private *isPastEnd(): Waiting<boolean> {
    return this.number > (yield* this.records.lastNumber(this.access));
  }

  private *append(area: Uint8Array): Waiting<Status> {
    for (this.number = (yield* this.records.lastNumber(this.access)) + 1; ; this.number++) {
      const hold = yield* this.lockAndRead(this.id);
      if (!hold) return Status.HELD;
      if (!hold.record) return yield* this.addHeld(hold, area, this.number);
      // Another monitor was adding this one, and had not yet committed.
      this.owner.transaction.release(hold);
    }
  }

  private *write(area: Uint8Array): Waiting<Status> {
    const hold = yield* this.lockAndRead(this.id);
    return hold ? yield* this.addHeld(hold, area, this.number) : Status.HELD;
  }
}
