// Transactions that wait to be started for a correspondent. TDS COBOL Programmer's Guide, 2.4.5.
//
//   queue                  priority                    body
//   tds/spawns/RECIPIENT   2 high, 3 medium, 4 low     the message, in UTF-8
//
// The recipient is a user, DUMMY, or the start of users' names followed by a star.
import type { Waiting } from '../../cobol/waiting.ts';
import type { QueueItem, Queues } from '../../monitor/queue.ts';
import { Signal } from '../../monitor/signal.ts';
import type { Task } from '../../monitor/task.ts';
import { DUMMY } from './correspondents.ts';

const PREFIX = 'tds/spawns/';

export const Priority = { express: 1, high: 2, medium: 3, low: 4 } as const;

export interface Spawn {
  recipient: string;
  text: string;
  priority: number;
  dueMs?: number;
}

export class Spawns {
  /** Notified when a spawn to any group is committed. */
  private readonly groupsChanged = new Signal();
  /** The groups that have been spawned to, with their stars. */
  private readonly groups = new Set<string>();

  constructor(private readonly queues: Queues) {}

  *load(task: Task): Waiting {
    const names = yield* this.queues.names(task, PREFIX);
    for (const name of names.filter((each) => each.endsWith('*'))) this.groups.add(name.slice(PREFIX.length));
  }

  *put(task: Task, { recipient, text, priority, dueMs }: Spawn): Waiting {
    if (recipient.endsWith('*')) {
      this.groups.add(recipient);
      task.unit.afterCommit(() => this.groupsChanged.notify());
    }
    const options = { priority: Math.max(priority, Priority.high), first: priority === Priority.express, dueMs };
    yield* this.queues.put(task, PREFIX + recipient, Buffer.from(text), options);
  }

  /** The message of the user's next spawn, which this takes; or else when the first timed one falls due. */
  *take(task: Task, user: string): Waiting<{ text?: string; dueMs: number }> {
    for (;;) {
      const { queue, item, dueMs } = yield* this.next(task, user);
      if (!item) return { dueMs };
      if (yield* this.queues.remove(task, queue, item)) return { text: Buffer.from(item.body).toString(), dueMs };
    }
  }

  *isWaiting(task: Task, user: string): Waiting<boolean> {
    return (yield* this.next(task, user)).item !== undefined;
  }

  /** Those to the user by name, without the timed ones. */
  *count(task: Task, user: string): Waiting<number> {
    return (yield* this.queues.list(task, PREFIX + user)).filter(({ dueMs }) => dueMs === undefined).length;
  }

  /** The messages of those to one user or group by name, timed ones too. */
  *list(task: Task, recipient: string): Waiting<string[]> {
    return (yield* this.queues.list(task, PREFIX + recipient)).map(({ body }) => Buffer.from(body).toString());
  }

  *deleteAll(task: Task, user: string): Waiting {
    for (const item of yield* this.queues.list(task, PREFIX + user))
      yield* this.queues.remove(task, PREFIX + user, item);
  }

  /** Notified when the user may have a new spawn. */
  signalsOf(user: string): Signal[] {
    return [this.queues.changed(PREFIX + user), this.groupsChanged];
  }

  private *next(task: Task, user: string): Waiting<{ queue: string; item?: QueueItem; dueMs: number }> {
    const groups = user === DUMMY ? [] : [...this.groups].filter((group) => user.startsWith(group.slice(0, -1)));
    let best: { queue: string; item?: QueueItem } = { queue: '' };
    let dueMs = Infinity;
    for (const recipient of [user, ...groups]) {
      const head = yield* this.queues.head(task, PREFIX + recipient);
      dueMs = Math.min(dueMs, head.dueMs);
      if (head.item && head.item.priority < (best.item?.priority ?? Infinity))
        best = { queue: PREFIX + recipient, ...head };
    }
    return { ...best, dueMs };
  }
}
