// Named queues in the store. Putting and taking belong to the task's unit of work, as changes to files do.
//
//   space    key                                                   value
//   queues   name (UTF-8), 0, priority (1), lane (1), place (12)   when it was put (6), then the body
//
//   lane       place
//   0 front    zero (6), then the item's number counted down from 2^48 - 1 (6)
//   1 back     zero (6), then the item's number (6)
//   2 timed    when it is due (6), then the item's number (6)
//
// Times are milliseconds since 1970. Numbers come from the counter `queues`.
import type { Waiting } from '../cobol/waiting.ts';
import { bytesOf, keyNumber, keyOf, NUMBER_KEY_LENGTH, numberKey } from '../store/keys.ts';
import type { Change, Entry, Key } from '../store/store.ts';
import { Counter } from './counter.ts';
import { Signal } from './signal.ts';
import type { Task } from './task.ts';

const SPACE = 'queues';
const [FRONT, BACK, TIMED] = [0, 1, 2];
const HIGHEST_NUMBER = 2 ** 48 - 1;
/** The bytes of a key after its queue's name and the zero. */
const POSITION_LENGTH = 2 + 2 * NUMBER_KEY_LENGTH;
const NUMBERS_RESERVED = 1000;
/** How soon an item that another monitor is taking is tried again, in case that rolls back or dies. */
const RETRY_MS = 250;

export interface PutOptions {
  /** 0 to 255, and 0 if absent. Lower numbers are taken first. */
  priority?: number;
  /** Goes ahead of all that have its priority. Not for a timed item. */
  first?: boolean;
  /** Cannot be taken before this time, when it joins the back of its priority. */
  dueMs?: number;
}

export interface QueueItem {
  /** Shared with the store: copy from it, never into it. */
  body: Uint8Array;
  priority: number;
  putAtMs: number;
  dueMs?: number;
  /** What identifies it. */
  key: Key;
}

export interface QueueHead {
  /** The item to be taken next, if any is ready. */
  item?: QueueItem;
  /** Otherwise, when the first timed item falls due; Infinity if there is none. */
  dueMs: number;
}

/** Every queue of a store. A queue exists while it holds something. Begin its name with its owner's: `tds/jobs`. */
export class Queues {
  private readonly numbers = new Counter(SPACE, NUMBERS_RESERVED, 1);
  private readonly signals = new Map<string, Signal>();
  private readonly takenElsewhere = new Set<Key>();

  /** Other tasks find the item once this one has committed. */
  *put(task: Task, queue: string, body: Uint8Array, { priority = 0, first, dueMs }: PutOptions = {}): Waiting {
    const number = yield* this.numbers.next(task);
    const lane = dueMs !== undefined ? TIMED : first ? FRONT : BACK;
    const place = numberKey(Math.max(0, Math.ceil(dueMs ?? 0))) + numberKey(lane ? number : HIGHEST_NUMBER - number);
    const value = Buffer.allocUnsafe(NUMBER_KEY_LENGTH + body.length);
    value.writeUIntBE(Math.floor(task.kernel.clock.now()), 0, NUMBER_KEY_LENGTH);
    value.set(body, NUMBER_KEY_LENGTH);
    task.unit.data.put(SPACE, prefixOf(queue) + String.fromCharCode(priority, lane) + place, value);
    task.unit.afterCommit(() => this.notify(queue));
  }

  /** The next item that is ready, if any. No other task gets it, unless this one rolls back. */
  *take(task: Task, queue: string): Waiting<QueueItem | undefined> {
    for (;;) {
      const { item } = yield* this.head(task, queue);
      if (!item || (yield* this.remove(task, queue, item))) return item;
    }
  }

  /** As `take`, but waits for an item. Nothing if the time runs out. */
  *takeWhenReady(task: Task, queue: string, timeoutMs = Infinity): Waiting<QueueItem | undefined> {
    const { clock } = task.kernel;
    const deadlineMs = clock.now() + timeoutMs;
    const changed = this.changed(queue);
    for (;;) {
      const seen = changed.notifications;
      const { item, dueMs } = yield* this.head(task, queue);
      if (item && (yield* this.remove(task, queue, item))) return item;
      if (item) continue;
      if (clock.now() >= deadlineMs) return undefined;
      yield* task.until(() => changed.notifications > seen, [changed], Math.min(dueMs, deadlineMs) - clock.now());
    }
  }

  /**
   * Notified when an item is committed to the queue or rolled back into it. To wait for that among other things, note
   * its `notifications` before asking for the `head`.
   */
  changed(queue: string): Signal {
    const signal = this.signals.get(queue) ?? new Signal();
    this.signals.set(queue, signal);
    return signal;
  }

  notify(queue: string): void {
    this.signals.get(queue)?.notify();
  }

  notifyAll(): void {
    for (const signal of this.signals.values()) signal.notify();
  }

  /** Looks without taking. It reads only the first free item of each lane, however long the queue. */
  *head(task: Task, queue: string): Waiting<QueueHead> {
    const prefix = prefixOf(queue);
    const nowMs = task.kernel.clock.now();
    let item: QueueItem | undefined;
    let dueMs = Infinity;
    for (let after = prefix, entry; (entry = yield* nextEntry(task, prefix, after));) {
      after = entry.key;
      if (isBeingTaken(task, entry.key) || this.takenElsewhere.has(entry.key)) continue;
      const other = unpack(entry);
      if (item && other.priority > item.priority) break;
      if (other.dueMs !== undefined && other.dueMs > nowMs) dueMs = Math.min(dueMs, other.dueMs);
      else if (!item || inTakingOrder(other, item) < 0) item = other;
      after = entry.key.slice(0, prefix.length + 2) + '\xff'.repeat(POSITION_LENGTH);
    }
    return { item, dueMs };
  }

  /** Takes an item that `head` or `list` gave. False if another task got there first. */
  *remove(task: Task, queue: string, { key }: QueueItem): Waiting<boolean> {
    const { unit } = task;
    if (!unit.tryLock(lockName(key)) && !(yield* this.winFromOthers(task, queue, key))) return false;
    if (!(yield* unit.data.get(SPACE, key))) {
      unit.unlock(lockName(key));
      return false;
    }
    unit.data.remove(SPACE, key);
    unit.afterRollback(() => this.notify(queue));
    return true;
  }

  /** The items that this task can see, timed ones too, in the order in which they will be taken. */
  *list(task: Task, queue: string): Waiting<QueueItem[]> {
    const prefix = prefixOf(queue);
    const items: QueueItem[] = [];
    for (let after = prefix, entry; (entry = yield* nextEntry(task, prefix, after)); after = entry.key) {
      items.push(unpack(entry));
    }
    return items.sort(inTakingOrder);
  }

  /** For operators: how many items a queue holds, timed ones too, counting no further than `most`. */
  *depth(task: Task, queue: string, most: number): Waiting<number> {
    const prefix = prefixOf(queue);
    let count = 0;
    for (let after = prefix, entry; count < most && (entry = yield* nextEntry(task, prefix, after)); count++) {
      after = entry.key;
    }
    return count;
  }

  /** The queues that hold something and whose names begin so, in order. */
  *names(task: Task, beginning = ''): Waiting<string[]> {
    const prefix = keyOf(Buffer.from(beginning));
    const names: string[] = [];
    for (let after = prefix, entry; (entry = yield* nextEntry(task, prefix, after));) {
      const name = entry.key.slice(0, -POSITION_LENGTH - 1);
      names.push(Buffer.from(name, 'latin1').toString());
      after = `${name}\x01`;
    }
    return names;
  }

  private *winFromOthers({ kernel, unit }: Task, queue: string, key: Key): Waiting<boolean> {
    if (!kernel.sharing.active) return false;
    if ((yield* unit.lock(lockName(key), 'exclusive', 0)) === 'granted') return true;
    this.takenElsewhere.add(key);
    setTimeout(() => this.takenElsewhere.delete(key) && this.notify(queue), RETRY_MS).unref();
    return false;
  }
}

export function queuesAddedTo(changes: readonly Change[]): Set<string> {
  const added = changes.filter(({ space, value }) => space === SPACE && value);
  return new Set(added.map(({ key }) => bytesOf(key.slice(0, -POSITION_LENGTH - 1)).toString()));
}

function prefixOf(queue: string): Key {
  if (queue.includes('\0')) throw new Error('The name of a queue cannot hold a zero byte');
  return `${keyOf(Buffer.from(queue))}\0`;
}

function lockName(key: Key): string {
  return `${SPACE}/${key}`;
}

function isBeingTaken(task: Task, key: Key): boolean {
  return task.kernel.locks.holdersOf(lockName(key)).length > 0;
}

function* nextEntry(task: Task, prefix: Key, after: Key): Waiting<Entry | undefined> {
  const entry = yield* task.unit.data.seek(SPACE, '>', after);
  return entry?.key.startsWith(prefix) ? entry : undefined;
}

function laneOf(key: Key): number {
  return key.charCodeAt(key.length - POSITION_LENGTH + 1);
}

function unpack({ key, value }: Entry): QueueItem {
  return {
    body: value.subarray(NUMBER_KEY_LENGTH),
    priority: key.charCodeAt(key.length - POSITION_LENGTH),
    putAtMs: keyNumber(keyOf(value, 0, NUMBER_KEY_LENGTH)),
    dueMs: laneOf(key) === TIMED ? keyNumber(key.slice(0, -NUMBER_KEY_LENGTH)) : undefined,
    key,
  };
}

/** Within a lane the keys decide, so that setting the clock back reorders nothing there. */
function inTakingOrder(a: QueueItem, b: QueueItem): number {
  const byKey = a.key < b.key ? -1 : 1;
  if (a.priority !== b.priority || laneOf(a.key) + laneOf(b.key) !== BACK + TIMED) return byKey;
  return (a.dueMs ?? a.putAtMs) - (b.dueMs ?? b.putAtMs) || keyNumber(a.key) - keyNumber(b.key);
}
