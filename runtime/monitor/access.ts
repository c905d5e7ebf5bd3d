import { Fault } from '../cobol/fault.ts';
import type { Waiting } from '../cobol/waiting.ts';
import type { Place } from '../store/peers.ts';
import type { Entry, Key, Relation } from '../store/store.ts';
import type { Slot, Written } from './pending-changes.ts';
import type { Task } from './task.ts';

export interface AccessMode {
  /** `dirty` reads also see what other tasks have not yet committed. */
  reads: 'isolated' | 'dirty';
  /** `direct` writes are committed as they are made, and no rollback undoes them. */
  writes: 'pending' | 'direct';
}

/** The changes that one unit of work may hold in memory: far above any transaction, and well short of the heap. */
const MAX_PENDING_CHANGES = 1_000_000;

type Version = { value: Uint8Array | undefined };
type KeyVersion = Version & { key: Key };

/**
 * A task's view of the data: the store, under the changes that it may see. Take a lock before changing a key that
 * other tasks change too. Values are shared, so never alter one that was read or written.
 */
export class Access {
  constructor(
    readonly task: Task,
    private readonly changed: Slot[],
    private readonly mode: AccessMode,
  ) {}

  /** The same view, with writes that no rollback undoes. */
  get direct(): Access {
    return new Access(this.task, this.changed, { ...this.mode, writes: 'direct' });
  }

  *get(space: string, key: Key): Waiting<Uint8Array | undefined> {
    const { pending, store } = this.task.kernel;
    const slot = pending.find(space, key);
    const version = slot && this.visible(slot);
    if (version) return version.value;
    const answer = store.get(space, key);
    if (!(answer instanceof Promise)) return answer;
    const { lastWritten } = pending;
    const value = yield* this.task.settle(answer);
    return (this.newerThan(lastWritten, space, key) ?? { value }).value;
  }

  /** The nearest entry whose key stands in that relation to `key`. */
  *seek(space: string, relation: Relation, key: Key): Waiting<Entry | undefined> {
    const { pending, store } = this.task.kernel;
    const upwards = relation.startsWith('>');
    for (;;) {
      const { lastWritten } = pending;
      const answer = store.seek(space, relation, key);
      const stored = answer instanceof Promise ? yield* this.task.settle(answer) : answer;
      const changes = this.changesFrom(space, relation, key, stored?.key);
      if (lastWritten.next) this.addMissed(changes, lastWritten, space, relation, key);
      let removed = false;
      for (const change of changes) {
        if (stored && (upwards ? change.key > stored.key : change.key < stored.key)) break;
        if (change.value) return { key: change.key, value: change.value };
        if (change.key === stored?.key) removed = true;
      }
      if (!stored || !removed) return stored;
      [relation, key] = [upwards ? '>' : '<', stored.key];
    }
  }

  put(space: string, key: Key, value: Uint8Array): void {
    this.change(space, key, value);
  }

  remove(space: string, key: Key): void {
    this.change(space, key, undefined);
  }

  /** Whether another task has changed this key and might yet commit or roll back. */
  isClaimed(space: string, key: Key): boolean {
    const owner = this.task.kernel.pending.find(space, key)?.uncommitted?.owner;
    return owner !== undefined && owner !== this.task;
  }

  /** Whether any of these keys has an entry or is claimed, as of the moment when this returns. */
  *isAnyTaken(places: readonly Place[]): Waiting<boolean> {
    const { lastWritten } = this.task.kernel.pending;
    for (const { space, key } of places) if (yield* this.get(space, key)) return true;
    return places.some(
      ({ space, key }) => this.isClaimed(space, key) || this.newerThan(lastWritten, space, key)?.value,
    );
  }

  /**
   * Does work under locks that then stay with its changes. Nothing, if one of the locks is not free or the work gives
   * nothing.
   */
  *claiming<T>(lockNames: readonly string[], work: Waiting<T | undefined>): Waiting<T | undefined> {
    const { unit } = this.task;
    const wanted = lockNames.filter((name) => !unit.locks.has(name));
    let result: T | undefined;
    try {
      for (const name of wanted) if ((yield* unit.lock(name, 'exclusive', 0)) !== 'granted') return undefined;
      return (result = yield* work);
    } finally {
      if (result === undefined || this.mode.writes === 'direct') for (const name of wanted) unit.unlock(name);
    }
  }

  /** What other tasks have made of a key while the store was answering, whether or not it has reached the store. */
  private newerThan(written: Written, space: string, key: Key): Version | undefined {
    const slot = this.task.kernel.pending.find(space, key);
    let version = slot && this.visible(slot);
    if (!version && written.next) for (const changes of written.since(space)) version = changes.get(key) ?? version;
    return version;
  }

  /** Adds the changes that have reached the store, and so stopped being pending, while it was answering a seek. */
  private addMissed(changes: KeyVersion[], written: Written, space: string, relation: Relation, from: Key): void {
    const sign = relation.startsWith('>') ? 1 : -1;
    for (const key of new Set([...written.since(space)].flatMap((missed) => [...missed.keys()]))) {
      const isMeant = key === from ? relation.endsWith('=') : key > from === sign > 0;
      if (isMeant) changes.push({ key, value: this.newerThan(written, space, key)?.value });
    }
    changes.sort((a, b) => (a.key < b.key ? -sign : sign));
  }

  /** The visible changes from a key on, as far as `last` or the first that is no removal. */
  private changesFrom(space: string, relation: Relation, key: Key, last: Key | undefined): KeyVersion[] {
    const changes = [];
    for (const slot of this.task.kernel.pending.from(space, relation, key)) {
      if (last !== undefined && (relation.startsWith('>') ? slot.key > last : slot.key < last)) break;
      const version = this.visible(slot);
      if (version) changes.push({ key: slot.key, value: version.value });
      if (version?.value) break;
    }
    return changes;
  }

  private change(space: string, key: Key, value: Uint8Array | undefined): void {
    const { task, changed } = this;
    const { pending } = task.kernel;
    task.unit.throwIfCutOff();
    if (this.isClaimed(space, key)) throw new Fault('conflict', `Another task has an uncommitted change in ${space}`);
    if (this.mode.writes === 'direct') {
      pending.commit(pending.slot(space, key), value);
      pending.group.dependants.add(task);
      return;
    }
    if (changed.length >= MAX_PENDING_CHANGES) {
      throw new Fault('unit-too-large', `One unit of work may hold ${MAX_PENDING_CHANGES} changes; commit more often`);
    }
    const slot = pending.slot(space, key);
    if (!slot.uncommitted) changed.push(slot);
    slot.uncommitted = { owner: task, value };
  }

  private visible({ uncommitted, committed }: Slot): Version | undefined {
    if (uncommitted && (uncommitted.owner === this.task || this.mode.reads === 'dirty')) return uncommitted;
    if (committed) this.task.kernel.pending.group.dependants.add(this.task);
    return committed;
  }
}
