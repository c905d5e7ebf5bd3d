// One program's place in one queue.
import type { Waiting } from '../../cobol/waiting.ts';
import type { Task } from '../../monitor/task.ts';
import type { Message } from './message.ts';
import type { Queued } from './queues.ts';
import { Reading } from './reading.ts';
import type { Records } from './reading.ts';
import type { Run } from './run.ts';
import type { Entry } from './table.ts';

export class Reader {
  /** The message that has been begun. It stays at the head of the queue until all of it has been read. */
  current: (Queued & { reading: Reading }) | undefined;
  private lastSource = '';
  private unserviced = false;

  constructor(
    private readonly run: Run,
    readonly queue: Entry,
    private readonly view: (message: Message) => Records,
  ) {}

  /** Begins the next message, if there is one to be had. */
  *begin(source?: string): Waiting<boolean> {
    const { run } = this;
    const { queues, stations, closedown } = run.system;
    stations.get(this.lastSource)?.programMovedOn();
    this.lastSource = '';
    if (closedown.mode === 'quick') return false;
    yield* queues.change(run.task, (task) => this.claim(task, source));
    if (!this.current) return false;
    run.origin = this.lastSource = this.current.message.source;
    stations.get(run.origin)?.inquiryRead(run);
    run.idling.progress();
    return true;
  }

  /** The whole message has been read. */
  *finish(): Waiting {
    const { run, queue, current } = this;
    if (!current) return;
    yield* run.system.queues.change(run.task, (task) => run.system.queues.markSent(task, queue, current));
    this.unserviced = true;
    run.finished++;
    this.letGo();
  }

  /** A message that was half read will come again, from its start. So will the last whole one, with `again`. */
  *close(again: boolean): Waiting {
    const { queues } = this.run.system;
    this.letGo();
    if (this.unserviced && !again) yield* queues.change(this.run.task, (task) => queues.service(task, this.queue));
    this.unserviced = false;
  }

  letGo(): void {
    const { begun, queues } = this.run.system;
    if (!this.current) return;
    this.current = undefined;
    begun.delete(this.queue);
    queues.changed(this.queue).notify();
  }

  private *claim(task: Task, source: string | undefined): Waiting {
    const { begun, queues } = this.run.system;
    const queued = begun.has(this.queue) ? undefined : yield* queues.next(task, this.queue, source);
    if (!queued) return;
    begun.set(this.queue, this);
    this.current = { ...queued, reading: new Reading(queued.message, this.view(queued.message)) };
  }
}
