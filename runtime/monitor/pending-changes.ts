// Changes that the store does not hold yet: those that a unit of work has yet to commit, and those committed into the
// group that this turn will write. Reads look here first.
import type { Change, Key, Relation } from '../store/store.ts';
import type { Task } from './task.ts';

/** What has happened to one key. A version whose value is absent is a removal. */
export interface Slot {
  readonly space: string;
  readonly key: Key;
  uncommitted?: { owner: Task; value: Uint8Array | undefined };
  committed?: Change;
}

/** The commits that share one store transaction. */
export interface Group {
  changes: Change[];
  /** Tasks that made or read these changes, and so fail if the group does. */
  dependants: Set<Task>;
  whenDurable: (() => void)[];
}

class Space {
  readonly slots = new Map<Key, Slot>();
  /** Kept only while someone browses, as most spaces are only ever read by key. */
  sorted: Key[] | undefined;
}

/** A group that the store has taken, and through `next` all since. An answer that comes late may be older than they. */
export class Written {
  next: Written | undefined;
  private spaces: Map<string, Map<Key, Change>> | undefined;

  constructor(private readonly changes: readonly Change[]) {}

  /** What each later group changed in a space, oldest first. */
  *since(space: string): Generator<ReadonlyMap<Key, Change>> {
    for (let later = this.next; later; later = later.next) {
      const changes = (later.spaces ??= bySpace(later.changes)).get(space);
      if (changes) yield changes;
    }
  }
}

export class PendingChanges {
  lastWritten = new Written([]);
  private readonly spaces = new Map<string, Space>();
  private open: Group | undefined;

  /** The group that commits join now. */
  get group(): Group {
    return (this.open ??= { changes: [], dependants: new Set(), whenDurable: [] });
  }

  get hasOpenGroup(): boolean {
    return this.open !== undefined;
  }

  find(space: string, key: Key): Slot | undefined {
    return this.spaces.get(space)?.slots.get(key);
  }

  /** The slots that stand in this relation to a key, nearest first. */
  *from(name: string, relation: Relation, key: Key): Generator<Slot> {
    const space = this.spaces.get(name);
    if (!space) return;
    const sorted = (space.sorted ??= [...space.slots.keys()].sort());
    const step = relation.startsWith('>') ? 1 : -1;
    const boundary = countBelow(sorted, key, relation === '>' || relation === '<=');
    for (let index = step > 0 ? boundary : boundary - 1; index >= 0 && index < sorted.length; index += step) {
      yield space.slots.get(sorted[index]) as Slot;
    }
  }

  *uncommitted(): Generator<{ space: string; key: Key; owner: Task }> {
    for (const { slots } of this.spaces.values()) {
      for (const { space, key, uncommitted } of slots.values()) {
        if (uncommitted) yield { space, key, owner: uncommitted.owner };
      }
    }
  }

  slot(name: string, key: Key): Slot {
    let space = this.spaces.get(name);
    if (!space) this.spaces.set(name, (space = new Space()));
    let slot = space.slots.get(key);
    if (!slot) {
      space.slots.set(key, (slot = { space: name, key, uncommitted: undefined, committed: undefined }));
      space.sorted?.splice(countBelow(space.sorted, key, false), 0, key);
    }
    return slot;
  }

  /** Puts a value into the group. A key that several commits change is written once. */
  commit(slot: Slot, value: Uint8Array | undefined): void {
    if (slot.committed) slot.committed.value = value;
    else this.group.changes.push((slot.committed = { space: slot.space, key: slot.key, value }));
  }

  undo(slot: Slot): void {
    slot.uncommitted = undefined;
    this.dropIfEmpty(slot);
  }

  /** No task runs between this and `forget`. */
  closeGroup(): Group | undefined {
    const group = this.open;
    this.open = undefined;
    return group;
  }

  noteWritten({ changes }: Group): void {
    this.lastWritten = this.lastWritten.next = new Written(changes);
  }

  /** The store now has the group's changes, or never will. */
  forget(group: Group): void {
    for (const { space, key } of group.changes) {
      const slot = this.find(space, key) as Slot;
      slot.committed = undefined;
      this.dropIfEmpty(slot);
    }
  }

  private dropIfEmpty(slot: Slot): void {
    if (slot.committed || slot.uncommitted) return;
    const space = this.spaces.get(slot.space) as Space;
    space.slots.delete(slot.key);
    space.sorted = undefined;
    if (space.slots.size === 0) this.spaces.delete(slot.space);
  }
}

function bySpace(changes: readonly Change[]): Map<string, Map<Key, Change>> {
  const spaces = new Map<string, Map<Key, Change>>();
  for (const change of changes)
    spaces.set(change.space, (spaces.get(change.space) ?? new Map()).set(change.key, change));
  return spaces;
}

function countBelow(sorted: readonly Key[], key: Key, orEqual: boolean): number {
  let low = 0;
  for (let high = sorted.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (sorted[middle] < key || (orEqual && sorted[middle] === key)) low = middle + 1;
    else high = middle;
  }
  return low;
}
