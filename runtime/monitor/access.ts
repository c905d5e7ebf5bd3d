import { Fault } from '../cobol/fault.ts';
import type { Waiting } from '../cobol/waiting.ts';
import type { Entry, Key, Relation } from '../store/store.ts';
import type { Slot } from './pending-changes.ts';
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

/**
 * A task's view of the data: the store, under the changes that it may see. Take a lock before changing a key that
 * other tasks change too. Values are shared, so never alter one that was read or written.
 */
export class Access {
  constructor(
    private readonly task: Task,
    private readonly changed: Set<Slot>,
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
    return version ? version.value : yield* this.task.settle(store.get(space, key));
  }

  /** The nearest entry whose key stands in that relation to `key`. */
  *seek(space: string, relation: Relation, key: Key): Waiting<Entry | undefined> {
    const { store } = this.task.kernel;
    const upwards = relation.startsWith('>');
    for (;;) {
      const answer = store.seek(space, relation, key);
      // A change may reach the store, and so stop being pending, after a late answer was made and before it arrives.
      const changes = this.changesFrom(space, relation, key, answer instanceof Promise ? undefined : answer?.key);
      const stored = yield* this.task.settle(answer);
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

  /** The visible changes from a key on, as far as `last` or the first that is no removal. */
  private changesFrom(space: string, relation: Relation, key: Key, last: Key | undefined): (Version & { key: Key })[] {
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
    if (this.isClaimed(space, key)) throw new Fault('conflict', `Another task has an uncommitted change in ${space}`);
    if (this.mode.writes === 'direct') {
      pending.commit(pending.slot(space, key), value);
      pending.group.dependants.add(task);
      return;
    }
    if (changed.size >= MAX_PENDING_CHANGES) {
      throw new Fault('unit-too-large', `One unit of work may hold ${MAX_PENDING_CHANGES} changes; commit more often`);
    }
    const slot = pending.slot(space, key);
    slot.uncommitted = { owner: task, value };
    changed.add(slot);
  }

  private visible({ uncommitted, committed }: Slot): Version | undefined {
    if (uncommitted && (uncommitted.owner === this.task || this.mode.reads === 'dirty')) return uncommitted;
    if (committed) this.task.kernel.pending.group.dependants.add(this.task);
    return committed;
  }
}
