// Carries requests to the server, all that are waiting in each round trip, and outlives the loss of its connection.
import { setTimeout as sleep } from 'node:timers/promises';
import type { PeerListener } from '../peers.ts';
import { OutcomeUnknown } from '../store.ts';
import type { Entry } from '../store.ts';
import { Eviction } from './membership.ts';
import type { Membership } from './membership.ts';
import { exchange } from './requests.ts';
import type { Request } from './requests.ts';
import { causeOf } from './session.ts';
import type { Notice, Session } from './session.ts';

const RECONNECT_INTERVAL_MS = 200;

export type Found = (Entry[] | undefined)[];

/** Requests that belong together. Only a `read` means the same in another session. */
interface Errand {
  kind: 'read' | 'write' | 'session';
  requests: readonly Request[];
  /** In place of requests, for a transaction that spans round trips. */
  statement?: 'BEGIN' | 'COMMIT' | 'ROLLBACK';
  done(found: Found): void;
  failed(error: Error): void;
}

export interface LinkListener extends Pick<PeerListener, 'lost' | 'back' | 'evicted'> {
  noticed(notice: Notice): void;
}

export class Link {
  /** Whether a lost connection is tried again until it is back, or only once. */
  patient = true;
  private waiting: Errand[] = [];
  private sending: Promise<void> | undefined;
  /** The number of the last write known to be committed. */
  private writes = 0;
  private inTransaction: boolean;
  /** Once set, the answer to everything. */
  private ending: Error | undefined;

  constructor(
    private readonly membership: Membership,
    public session: Session,
    private readonly listener: LinkListener,
  ) {
    this.inTransaction = membership.use === 'snapshot';
    this.watch(session);
  }

  /** Errands are answered in order, and each before the next is. */
  send(errand: Errand): void {
    if (this.ending) return errand.failed(this.ending);
    this.waiting.push(errand);
    this.begin();
  }

  async close(): Promise<void> {
    this.patient = false;
    while (this.sending) await this.sending;
    this.end(new Error('The store has been closed'));
    // The server forgets a session that has gone, so a failure here loses nothing.
    if (this.session.failure === undefined) await this.membership.leave(this.session).catch(() => {});
    await this.session.close();
  }

  private watch(session: Session): void {
    session.onNotice = (notice) => this.listener.noticed(notice);
    session.onFailure = () => this.begin();
  }

  /** Not at once: the rest of the kernel's turn goes in the same batch. */
  private begin(): void {
    this.sending ??= Promise.resolve().then(async () => {
      while (!this.ending && (this.waiting.length > 0 || this.session.failure !== undefined)) {
        await (this.session.failure === undefined ? this.deliver(this.nextBatch()) : this.recover([]));
      }
      this.sending = undefined;
    });
  }

  private nextBatch(): Errand[] {
    const stop = this.waiting.findIndex(({ statement }) => statement);
    return this.waiting.splice(0, stop < 0 ? Infinity : Math.max(stop, 1));
  }

  private async deliver(batch: Errand[]): Promise<void> {
    const [{ statement }] = batch;
    const writes = batch.some(({ kind }) => kind === 'write');
    const requests = batch.flatMap((errand) => errand.requests);
    if (writes) requests.push({ verb: 'wrote', text: this.membership.id, number: this.writes + 1 });
    let found: Found;
    try {
      found = requests.length > 0 ? await exchange(this.session.client, requests) : [];
      if (statement) await this.session.client.query(statement);
    } catch (error) {
      return this.mishap(batch, causeOf(error));
    }
    if (statement) this.inTransaction = statement === 'BEGIN';
    if (writes && !this.inTransaction) this.writes++;
    this.answer(batch, found);
  }

  /** The session's end may arrive with its last answer. The locks granted there are gone, so `recover` fails those. */
  private answer(batch: Errand[], found: Found): void {
    const hasLostLocks = this.membership.shared && this.session.failure !== undefined;
    let place = 0;
    for (const errand of batch) {
      const own = found.slice(place, (place += errand.requests.length));
      if (hasLostLocks && errand.kind === 'session') this.waiting.push(errand);
      else errand.done(own);
    }
  }

  private async mishap(batch: Errand[], cause: string): Promise<void> {
    const { session } = this;
    // The driver's timeout leaves the statement running, and it may yet commit.
    if (/timeout/.test(cause) || !(await session.isAlive())) {
      session.fail(cause);
      return this.recover(batch);
    }
    const blamesWrite = batch.some(({ kind }) => kind === 'write') && !this.inTransaction;
    this.retry(batch, ({ kind }) => blamesWrite && kind === 'read', cause);
    // No rollback undoes what the batch did to the session's locks, so the only sure state is to hold none.
    if (this.membership.shared && batch.some(({ kind }) => kind === 'session')) session.fail(cause);
  }

  /** `doubtful` was on its way when the connection went. */
  private async recover(doubtful: Errand[]): Promise<void> {
    const { membership, listener } = this;
    const cause = `the connection to the database was lost (${this.session.failure})`;
    // Whatever rested on locks has lost its ground. A sole user's locks are its own, and it loses nothing.
    const isGood = ({ kind }: Errand): boolean => kind === 'read' || !membership.shared;
    this.retry(this.waiting.splice(0), isGood, cause);
    listener.lost(cause);
    void this.session.close();
    const learn = (lastWrite: number): void => {
      const committed = lastWrite > this.writes;
      if (committed) for (const errand of doubtful) if (errand.kind === 'write') errand.done([]);
      const undone = doubtful.splice(0).filter(({ kind }) => !(committed && kind === 'write'));
      if (lastWrite < this.writes) this.evict('the database has lost commits that it had confirmed');
      else if (this.inTransaction && !committed) this.evict(cause);
      [this.writes, this.inTransaction] = [lastWrite, false];
      this.retry(undone, isGood, cause);
    };
    const doubts = doubtful.some(({ kind, statement }) => kind === 'write' && (!this.inTransaction || statement));
    if (this.inTransaction && !doubts) learn(this.writes);
    else await this.reconnect(learn, cause);
    for (const errand of doubtful) errand.failed(new (errand.kind === 'write' ? OutcomeUnknown : Error)(cause));
  }

  private async reconnect(learn: (lastWrite: number) => void, cause: string): Promise<void> {
    while (!this.ending) {
      try {
        this.watch((this.session = await this.membership.rejoin(learn)));
        return this.ending ? undefined : this.listener.back();
      } catch (error) {
        if (error instanceof Eviction) this.evict(error.message);
        else if (this.patient) await sleep(RECONNECT_INTERVAL_MS);
        else this.end(new Error(cause));
      }
    }
  }

  /** Sends some errands again, ahead of those that wait, and fails the rest. */
  private retry(errands: Errand[], isRetried: (errand: Errand) => boolean, cause: string): void {
    const again = this.ending ? [] : errands.filter(isRetried);
    for (const errand of errands) if (this.ending || !isRetried(errand)) errand.failed(new Error(cause));
    this.waiting = [...again, ...this.waiting];
  }

  private evict(reason: string): void {
    if (this.ending) return;
    this.end(new Error(reason));
    this.listener.evicted(reason);
  }

  private end(error: Error): void {
    this.ending ??= error;
    for (const errand of this.waiting.splice(0)) errand.failed(error);
  }
}
