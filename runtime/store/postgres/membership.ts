// A process's place among the users of a store, which outlasts its connections. The first to come has the store to
// itself. The next knocks, and the first either shares the membership lock or says why it will not.
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { StoreRefusal } from '../store.ts';
import type { StoreUse } from '../store.ts';
import type { Address } from './address.ts';
import { MEMBERSHIP, Session } from './session.ts';

const KNOCK_INTERVAL_MS = 50;
/** A monitor answers only once it has started, which may mean loading files. */
const LONGEST_KNOCKING_MS = 60_000;
/** The server needs a moment to notice that a process has gone. */
const LONGEST_LINGERING_MS = 1000;

/** Trying again will not help. */
export class Eviction extends Error {}

export class Membership {
  readonly id = randomUUID();
  shared = false;
  seat = 0;
  /** How many had ever joined when this one did. */
  private arrivals = '';

  constructor(
    readonly address: Address,
    readonly use: StoreUse,
  ) {}

  join(): Promise<Session> {
    return this.connect(true, async (session) => {
      if (this.use === 'snapshot') return void (await session.query('BEGIN ISOLATION LEVEL REPEATABLE READ'));
      await this.identify(session);
      await (this.use === 'sole' ? this.enterAlone(session) : this.enter(session));
      this.seat = await session.takeSeat(0);
      const count = 'UPDATE cobmon_store SET arrivals = arrivals + 1 RETURNING arrivals';
      [{ arrivals: this.arrivals }] = await session.query<{ arrivals: string }>(count);
    });
  }

  /** Before asking to come back in, tells `learn` the number of this process's last write that was committed. */
  rejoin(learn: (lastWrite: number) => void): Promise<Session> {
    return this.connect(false, async (session) => {
      await this.identify(session);
      learn(Number(await session.value('SELECT last_write FROM writers WHERE id = $1', [this.id])));
      await (this.shared ? this.enter(session) : this.returnAlone(session));
      this.seat = await session.takeSeat(this.seat);
    });
  }

  /** Frees the locks now, so that whoever comes next does not find them lingering. */
  async leave(session: Session): Promise<void> {
    await session.query('ROLLBACK; SELECT pg_advisory_unlock_all()');
    if (this.use !== 'snapshot') await session.query('DELETE FROM writers WHERE id = $1', [this.id]);
  }

  private async connect(makesSchema: boolean, settle: (session: Session) => Promise<void>): Promise<Session> {
    const session = await Session.open(this.address, { makesSchema });
    try {
      await settle(session);
      return session;
    } catch (error) {
      await session.close();
      throw error;
    }
  }

  /** While the server still has this process's last session, that may yet commit. So it is ended first. */
  private async identify(session: Session): Promise<void> {
    while (!(await session.tryLock(this.id))) {
      await session.endHolderOf(this.id);
      await sleep(KNOCK_INTERVAL_MS);
    }
  }

  private async enter(session: Session): Promise<void> {
    const { name } = this.address;
    let refusal: string | undefined;
    session.onNotice = (notice) => void ('refusal' in notice && (refusal = notice.refusal));
    for (let waitedMs = 0; waitedMs < LONGEST_KNOCKING_MS; waitedMs += KNOCK_INTERVAL_MS) {
      if (!this.shared && (await session.tryLock(MEMBERSHIP))) return;
      if (await session.tryLock(MEMBERSHIP, '_shared')) return void (this.shared = true);
      if (refusal !== undefined) throw new StoreRefusal(`${name} is in use by ${refusal}`);
      await session.knock();
      await sleep(KNOCK_INTERVAL_MS);
    }
    throw new StoreRefusal(`${name} is in use by another process, which does not answer.`);
  }

  private async enterAlone(session: Session): Promise<void> {
    for (let waitedMs = 0; !(await session.tryLock(MEMBERSHIP)); waitedMs += KNOCK_INTERVAL_MS) {
      if (waitedMs >= LONGEST_LINGERING_MS)
        throw new StoreRefusal(`${this.address.name} is in use by another process. Stop its monitors first.`);
      await sleep(KNOCK_INTERVAL_MS);
    }
  }

  /** A sole user keeps locks and numbers in its own memory, which hold only if nobody has been here meanwhile. */
  private async returnAlone(session: Session): Promise<void> {
    const isFree = await session.tryLock(MEMBERSHIP);
    if ((await session.value('SELECT arrivals FROM cobmon_store')) !== this.arrivals)
      throw new Eviction('another process took the store while this one was cut off');
    if (!isFree) throw new Error('The last session has not quite ended');
  }
}
