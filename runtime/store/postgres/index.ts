// A store in a PostgreSQL schema, which docs/postgresql.md describes. Import it only when it is wanted: it loads `pg`.
import type { LockMode, PeerListener, Peers, Place } from '../peers.ts';
import { StoreRefusal } from '../store.ts';
import type { Change, Entry, Eventually, Key, Relation, Store, StoreUse } from '../store.ts';
import { parseAddress } from './address.ts';
import { Cache } from './cache.ts';
import { Link } from './link.ts';
import type { Found } from './link.ts';
import { Membership } from './membership.ts';
import { lockId } from './requests.ts';
import type { Request } from './requests.ts';
import { causeOf, encodeNotice, MEMBERSHIP, Session } from './session.ts';
import type { Notice } from './session.ts';

/** The most entries that a browse reads ahead. */
const LONGEST_RUN = 256;

export class PostgresStore implements Store, Peers {
  readonly peers: Peers = this;
  private readonly link: Link;
  private readonly cache = new Cache();
  /** By the names of the locks held. */
  private readonly guarded = new Map<string, Place>();
  private listener: PeerListener | undefined;

  private constructor(
    private readonly membership: Membership,
    session: Session,
  ) {
    this.link = new Link(membership, session, {
      noticed: (notice) => this.noticed(notice),
      lost: (cause) => {
        this.cache.clear();
        this.guarded.clear();
        this.listener?.lost(cause);
      },
      back: () => this.listener?.back(),
      evicted: (reason) => this.listener?.evicted(reason),
    });
  }

  /** Makes the schema, if need be. Throws a StoreRefusal. */
  static async open(url: string, use: StoreUse = 'monitor'): Promise<PostgresStore> {
    const membership = new Membership(parseAddress(url), use);
    try {
      return new PostgresStore(membership, await membership.join());
    } catch (error) {
      if (error instanceof StoreRefusal) throw error;
      throw new StoreRefusal(`${membership.address.name} cannot be opened: ${causeOf(error)}.`);
    }
  }

  /** Removes a store with all its data. */
  static async drop(url: string): Promise<void> {
    const session = await Session.open(parseAddress(url), { makesSchema: false });
    await session.query(`DROP SCHEMA IF EXISTS "${session.address.schema}" CASCADE`).finally(() => session.close());
  }

  get shared(): boolean {
    return this.membership.shared;
  }

  get seat(): number {
    return this.membership.seat;
  }

  get lockLimit(): number {
    return this.link.session.lockLimit;
  }

  get(space: string, key: Key): Eventually<Uint8Array | undefined> {
    const known = this.cache.find(space, key);
    if (known) return known.value;
    if (this.shared) return this.ask('read', [{ verb: 'get', text: space, key }], ([found]) => found?.[0].value);
    // The next entry costs no more, and shows a gap in which a load may find its other keys.
    return this.ask('read', [{ verb: '>=', text: space, key, number: 1 }], ([found = []]) => {
      const value = found[0]?.key === key ? found[0].value : undefined;
      if (this.shared) return value;
      if (value) this.cache.keep({ space, key, value });
      else this.cache.keepRun(space, { from: key, entries: found, isWhole: found.length === 0 });
      return value;
    });
  }

  seek(space: string, relation: Relation, key: Key): Eventually<Entry | undefined> {
    if (this.shared || relation.startsWith('<'))
      return this.ask('read', [{ verb: relation, text: space, key, number: 1 }], ([found]) => found?.[0]);
    const from = relation === '>' ? `${key}\0` : key;
    const known = this.cache.next(space, from);
    if (known) return known.entry;
    const number = Math.min(LONGEST_RUN, 4 * this.cache.lengthOfRunBefore(space, from) || 1);
    return this.ask('read', [{ verb: '>=', text: space, key: from, number }], ([entries = []]) => {
      if (!this.shared) this.cache.keepRun(space, { from, entries, isWhole: entries.length < number });
      return entries.at(0);
    });
  }

  async write(changes: readonly Change[]): Promise<void> {
    // Monitors that change the same rows without locks must not deadlock in the server.
    const ordered = this.shared ? changes.toSorted(byPlace) : changes;
    const requests = ordered.map(({ space: text, key, value }): Request => {
      return { verb: value ? 'put' : 'remove', text, key, value };
    });
    if (requests.length > 0) await this.ask('write', requests, () => ordered.forEach((change) => this.wrote(change)));
  }

  async atomically<T>(work: () => Promise<T>): Promise<T> {
    if (this.membership.use === 'snapshot') return work();
    await this.run('BEGIN');
    try {
      const result = await work();
      await this.run('COMMIT');
      return result;
    } catch (error) {
      // If this fails, the connection has gone and taken the transaction with it.
      await this.run('ROLLBACK').catch(() => {});
      this.cache.clear();
      throw error;
    }
  }

  close(): Promise<void> {
    return this.link.close();
  }

  attend(listener: PeerListener): void {
    this.listener = listener;
  }

  share(): void {
    this.membership.shared = true;
    this.cache.clear();
  }

  admit(): void {
    const number = lockId(this.membership.address.schema, 'store', MEMBERSHIP);
    this.post({ verb: 'lock shared', number }, { verb: 'unlock exclusive', number });
  }

  refuse(refusal: string): void {
    this.post({ verb: 'tell', text: encodeNotice({ refusal }) });
  }

  tryLock(name: string, mode: LockMode, guarded?: Place): Promise<boolean> {
    const requests: Request[] = [{ verb: `lock ${mode}`, number: this.idOf(name) }];
    if (guarded) requests.push({ verb: 'get', text: guarded.space, key: guarded.key });
    return this.ask('session', requests, ([granted, found]) => {
      if (granted && guarded) {
        this.guarded.set(name, guarded);
        this.cache.keep({ ...guarded, value: found?.[0].value });
      }
      return granted !== undefined;
    }).catch(() => false);
  }

  unlock(name: string, mode: LockMode): void {
    const guarded = this.guarded.get(name);
    if (guarded) this.cache.forget(guarded.space, guarded.key);
    this.guarded.delete(name);
    this.post({ verb: `unlock ${mode}`, number: this.idOf(name) });
  }

  tell(message: object): void {
    this.post({ verb: 'tell', text: encodeNotice({ message }) });
  }

  stopWaiting(): void {
    this.link.patient = false;
  }

  /** `take` runs as the answer arrives, so the cache learns of things in the order in which they happened. */
  private ask<T>(kind: 'read' | 'write' | 'session', requests: Request[], take: (found: Found) => T): Promise<T> {
    return new Promise((resolve, failed) =>
      this.link.send({ kind, requests, done: (found) => resolve(take(found)), failed }),
    );
  }

  /** For what is undone anyway if the session ends. */
  private post(...requests: Request[]): void {
    this.link.send({ kind: 'session', requests, done() {}, failed() {} });
  }

  private run(statement: 'BEGIN' | 'COMMIT' | 'ROLLBACK'): Promise<unknown> {
    const kind = statement === 'COMMIT' ? 'write' : 'session';
    return new Promise((done, failed) => this.link.send({ kind, requests: [], statement, done, failed }));
  }

  private wrote(change: Change): void {
    this.cache.forgetRun(change.space);
    if (!this.shared || this.cache.find(change.space, change.key)) this.cache.keep(change);
  }

  private noticed(notice: Notice): void {
    if ('message' in notice) this.listener?.heard(notice.message);
    else if (!('knock' in notice) || this.shared) return;
    else if (this.membership.use === 'monitor') this.listener?.knocked();
    else if (this.membership.use === 'sole')
      this.refuse('a batch run or a load. Start the monitor when that has ended.');
  }

  private idOf(name: string): bigint {
    return lockId(this.membership.address.schema, 'kernel', name);
  }
}

function byPlace(a: Place, b: Place): number {
  const [first, second] = a.space === b.space ? [a.key, b.key] : [a.space, b.space];
  return first < second ? -1 : Number(first > second);
}
