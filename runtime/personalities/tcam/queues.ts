// The message queues data set. Messages wait in the kernel's queues, as `tcam/NAME`; message.ts has their layout.
//
//   space          key                                     value
//   tcam/entries   NAME                                    State, as UTF-8 JSON
//   tcam/sent      NAME, 0, how many it had been sent (6)  a message that has been sent to that destination
//   tcam/entered   NAME, 0, how many it had entered (6)    a message that came from that source
//
// A message moves to `tcam/sent` as soon as it has been wholly delivered. If it is not serviced by the next start, it
// moves back.
import type { Waiting } from '../../cobol/waiting.ts';
import type { Kernel } from '../../monitor/kernel.ts';
import type { QueueItem } from '../../monitor/queue.ts';
import type { Signal } from '../../monitor/signal.ts';
import type { Task } from '../../monitor/task.ts';
import { keyNumber, numberKey } from '../../store/keys.ts';
import { LAST_NUMBER } from './manifest.ts';
import { pack, unpack } from './message.ts';
import type { Message } from './message.ts';
import { hasQueue } from './table.ts';
import type { Entry, TerminalTable } from './table.ts';

const ENTRIES = 'tcam/entries';
const SPACES = { sent: 'tcam/sent', entered: 'tcam/entered' };
const LOCK = 'tcam/queues';

export interface State {
  /** Complete messages in the queue. */
  waiting: number;
  entered: number;
  sent: number;
  /** Of those sent, how many are serviced; how many had been read at the last CKREQ; how many are no longer kept. */
  serviced: number;
  checkpoint: number;
  forgotten: number;
  nextIn: number;
  nextOut: number;
  /** These two follow the manifest until something changes them. */
  held?: boolean;
  option?: string;
  inputDisabled?: boolean;
  guest?: boolean;
}

export interface Queued {
  item: QueueItem;
  message: Message;
}

const NEW: State = { waiting: 0, entered: 0, sent: 0, serviced: 0, checkpoint: 0, forgotten: 0, nextIn: 1, nextOut: 1 };

/** Methods that write must be called within `change`. */
export class MessageQueues {
  private recovered = false;

  constructor(
    private readonly kernel: Kernel,
    private readonly table: TerminalTable,
  ) {}

  /** Does some work alone and wholly, and returns when it is durable. */
  *change<T>(task: Task, work: (task: Task) => Waiting<T>): Waiting<T> {
    // A commit frees every lock, and a program may be holding a record of an ordinary file.
    if (task.unit.locks.size > 0)
      return yield* task.settle(this.kernel.run(task.name, (own) => this.change(own, work)));
    try {
      yield* task.unit.lock(LOCK);
      const result = yield* work(task);
      yield* task.unit.commit();
      return result;
    } catch (thrown) {
      task.unit.rollback();
      throw thrown;
    }
  }

  /** Notified when there may be something new to take. */
  changed(entry: Entry): Signal {
    return this.kernel.queues.changed(queueOf(entry));
  }

  *state(task: Task, { name }: Entry): Waiting<State> {
    return stateIn(yield* task.unit.data.get(ENTRIES, name));
  }

  *isHeld(task: Task, entry: Entry): Waiting<boolean> {
    return (yield* this.state(task, entry)).held ?? entry.held;
  }

  *update(task: Task, entry: Entry, changes: Partial<State>): Waiting {
    this.save(task, entry, { ...(yield* this.state(task, entry)), ...changes });
    task.unit.afterCommit(() => this.changed(entry).notify());
  }

  /** Gives a message its input sequence number, and keeps it for retrieval by that number. */
  *enter(task: Task, source: Entry, message: Message): Waiting<Message> {
    const state = yield* this.state(task, source);
    const numbered = { ...message, inSeq: state.nextIn };
    const entered = state.entered + 1;
    const keep = keptBy(source);
    if (keep > 0) task.unit.data.put(SPACES.entered, keyOf(source, entered), pack(numbered));
    if (keep > 0 && entered > keep) task.unit.data.remove(SPACES.entered, keyOf(source, entered - keep));
    this.save(task, source, { ...state, entered, nextIn: following(state.nextIn) });
    return numbered;
  }

  *add(task: Task, entry: Entry, message: Message, first = false): Waiting {
    const state = yield* this.state(task, entry);
    yield* this.kernel.queues.put(task, queueOf(entry), pack({ ...message, destination: entry.name }), { first });
    this.save(task, entry, { ...state, waiting: state.waiting + 1 });
  }

  /** The message that goes next, or the first from one source. Nothing while the destination is held. */
  *next(task: Task, entry: Entry, source?: string): Waiting<Queued | undefined> {
    const { waiting, held = entry.held } = yield* this.state(task, entry);
    if (held || waiting === 0) return undefined;
    if (source) return (yield* this.waiting(task, entry)).find(({ message }) => message.source === source);
    const { item } = yield* this.kernel.queues.head(task, queueOf(entry));
    return item && { item, message: unpack(item.body) };
  }

  *waiting(task: Task, entry: Entry): Waiting<Queued[]> {
    return (yield* this.kernel.queues.list(task, queueOf(entry))).map((item) => ({ item, message: unpack(item.body) }));
  }

  /** A terminal's message is now serviced. A program's is not yet, but the one before it is. */
  *markSent(task: Task, entry: Entry, { item, message }: Queued): Waiting {
    const state = yield* this.state(task, entry);
    if (!(yield* this.kernel.queues.remove(task, queueOf(entry), item))) return;
    const sent = state.sent + 1;
    const serviced = entry.kind === 'terminal' ? sent : state.sent;
    task.unit.data.put(SPACES.sent, keyOf(entry, sent), pack({ ...message, outSeq: state.nextOut }));
    const after = { ...state, sent, serviced, waiting: state.waiting - 1, nextOut: following(state.nextOut) };
    this.save(task, entry, forgetOld(task, entry, after));
  }

  /** All that has been sent is serviced, and with `checkpoint` will not come again after any restart. */
  *service(task: Task, entry: Entry, checkpoint = false): Waiting {
    const state = yield* this.state(task, entry);
    const after = { ...state, serviced: state.sent, checkpoint: checkpoint ? state.sent : state.checkpoint };
    this.save(task, entry, forgetOld(task, entry, after));
  }

  /** The messages that are kept, newest first. */
  *kept(task: Task, entry: Entry, which: keyof typeof SPACES, most = Infinity): Waiting<Message[]> {
    const messages: Message[] = [];
    for (let before = `${entry.name}\x01`; messages.length < most;) {
      const found = yield* task.unit.data.seek(SPACES[which], '<', before);
      if (!found || found.key !== keyOf(entry, keyNumber(found.key))) break;
      messages.push(unpack(found.value));
      before = found.key;
    }
    return messages;
  }

  /** Puts the last messages that were sent back at the head of the queue, to go again with the same numbers. */
  *reset(task: Task, entry: Entry, count: number): Waiting {
    for (const message of yield* this.kept(task, entry, 'sent', count)) {
      yield* this.add(task, entry, { ...message, outSeq: 0 }, true);
      const state = yield* this.state(task, entry);
      const sent = state.sent - 1;
      task.unit.data.remove(SPACES.sent, keyOf(entry, state.sent));
      const [serviced, checkpoint] = [Math.min(state.serviced, sent), Math.min(state.checkpoint, sent)];
      this.save(task, entry, { ...state, sent, serviced, checkpoint, nextOut: message.outSeq });
    }
  }

  /** A warm restart. Only the first call does anything. */
  *recover(caller: Task): Waiting {
    if (this.recovered) return;
    this.recovered = true;
    yield* this.change(caller, (task) => this.recoverEntries(task));
  }

  private *recoverEntries(task: Task): Waiting {
    for (let key = '', found; (found = yield* task.unit.data.seek(ENTRIES, '>', key)); key = found.key) {
      const state = stateIn(found.value);
      const entry = this.table.find(found.key) ?? (state.guest ? this.table.addGuest(found.key) : undefined);
      if (!entry || !hasQueue(entry)) {
        const warning = `${state.waiting} messages are kept for ${found.key}, which the manifest no longer has`;
        if (state.waiting > 0) this.kernel.log.warn({ code: 'orphan-queue' }, warning);
      } else if (entry.storage === 'main') yield* this.empty(task, entry);
      else yield* this.reset(task, entry, state.sent - safelyDone(entry, state));
    }
  }

  private *empty(task: Task, entry: Entry): Waiting {
    while (yield* this.kernel.queues.take(task, queueOf(entry)));
    yield* this.update(task, entry, { waiting: 0 });
    yield* this.service(task, entry, true);
  }

  private save(task: Task, { name, guest }: Entry, state: State): void {
    task.unit.data.put(ENTRIES, name, Buffer.from(JSON.stringify({ ...state, guest })));
  }
}

function forgetOld(task: Task, entry: Entry, state: State): State {
  let { forgotten } = state;
  const last = Math.min(safelyDone(entry, state), state.serviced - keptBy(entry));
  while (forgotten < last) task.unit.data.remove(SPACES.sent, keyOf(entry, ++forgotten));
  return { ...state, forgotten };
}

/** How many of the messages sent would not go again after a restart. */
function safelyDone({ ckptsyn }: Entry, { checkpoint, serviced, forgotten }: State): number {
  return Math.max(forgotten, ckptsyn ? checkpoint : serviced);
}

function keptBy({ storage, keep }: Entry): number {
  return storage === 'main' ? 0 : keep;
}

function stateIn(stored: Uint8Array | undefined): State {
  return stored ? { ...NEW, ...JSON.parse(Buffer.from(stored).toString()) } : NEW;
}

function following(number: number): number {
  return (number % LAST_NUMBER) + 1;
}

function queueOf({ name }: Entry): string {
  return `tcam/${name}`;
}

function keyOf({ name }: Entry, count: number): string {
  return `${name}\0${numberKey(count)}`;
}
