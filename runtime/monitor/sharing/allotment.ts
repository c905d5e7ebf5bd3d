import type { Waiting } from '../../cobol/waiting.ts';
import { bytesOf, keyNumber, keyOf, numberKey } from '../../store/keys.ts';
import type { Place } from '../../store/peers.ts';
import type { Access } from '../access.ts';
import type { Task } from '../task.ts';

/** Numbers that no other monitor gives. An entry of the store holds the highest that any of them has reserved. */
export class Allotment {
  private given = 0;
  private reserved = 0;
  private waiters = 0;
  private reserving: Promise<void> | undefined;

  /** With a `batch` of 1, numbers rise in the order of asking, whichever monitor asks. None is at or under `floor`. */
  constructor(
    private readonly place: Place,
    private readonly batch: number,
    private readonly floor?: (access: Access) => Waiting<number>,
  ) {}

  *next(task: Task): Waiting<number> {
    this.waiters++;
    try {
      while (this.given === this.reserved) yield* this.renew(task);
    } finally {
      this.waiters--;
    }
    return ++this.given;
  }

  /** Sees that the entry is no lower than the floor was when this monitor first used it. */
  *establish(task: Task): Waiting {
    if (this.reserved === 0) yield* this.renew(task);
  }

  /** In a task of its own, since no number may be used before its reservation is durable. */
  private renew(task: Task): Waiting {
    this.reserving ??= task.kernel
      .run('NUMBERS', (own) => this.reserve(own))
      .finally(() => (this.reserving = undefined));
    return task.settle(this.reserving);
  }

  private *reserve({ unit }: Task): Waiting {
    const { space, key } = this.place;
    yield* unit.lock(`${space}/${key}`);
    const stored = yield* unit.data.get(space, key);
    const highest = Math.max(stored ? keyNumber(keyOf(stored)) : 0, this.floor ? yield* this.floor(unit.data) : 0);
    const reserved = highest + Math.max(this.batch === 1 ? 0 : this.batch, this.waiters);
    unit.data.put(space, key, bytesOf(numberKey(reserved)));
    yield* unit.commit();
    [this.given, this.reserved] = [highest, reserved];
  }
}
