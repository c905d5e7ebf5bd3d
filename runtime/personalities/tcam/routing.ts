// What a message handler does: takes a complete message, and puts it on the queues of its destination.
import type { Waiting } from '../../cobol/waiting.ts';
import type { Task } from '../../monitor/task.ts';
import type { Content, Message } from './message.ts';
import type { Run } from './run.ts';
import type { System } from './system.ts';
import type { Entry } from './table.ts';

export interface Sender {
  /** The message's source. */
  name: string;
  /** Absent for a program that uses a CD, and for the monitor itself. */
  entry?: Entry;
  run?: Run;
}

export const MONITOR: Sender = { name: '' };

export class Router {
  constructor(private readonly system: System) {}

  /** Where a terminal's input goes, if anywhere. */
  destinationOf(terminal: Entry, line: string): Entry | undefined {
    const { table, settings, application } = this.system;
    const word = firstWord(line);
    const transaction = application.transactions.get(word);
    const named = terminal.forward ?? transaction?.queue ?? word;
    return table.destination(named) ?? table.destination(settings.defaultQueue ?? settings.deadLetterQueue);
  }

  /** The queues that a message for this destination would go to now. */
  *targets(task: Task, destination: Entry): Waiting<Entry[]> {
    const members = this.system.table.members(destination);
    if (destination.kind !== 'list' || destination.type === 'distribution') return members;
    const counts: number[] = [];
    for (const member of members) counts.push((yield* this.system.queues.state(task, member)).waiting);
    return [members[counts.indexOf(Math.min(...counts))]];
  }

  *isFull(task: Task, destination: Entry): Waiting<boolean> {
    for (const target of yield* this.targets(task, destination)) {
      if (target.limit && (yield* this.system.queues.state(task, target)).waiting >= target.limit) return true;
    }
    return false;
  }

  /** Call it within `MessageQueues.change`. With no destination, the message is undeliverable. */
  *forward(task: Task, from: Sender, to: Entry | undefined, content: Content, urgent = false): Waiting {
    const { queues, table, settings, kernel, runs, stations } = this.system;
    const destination = to ?? table.destination(settings.deadLetterQueue);
    if (!destination) {
      const warning = `A message from ${from.name || 'the monitor'} has no destination, and is lost`;
      return kernel.log.warn({ task: task.name, code: 'undeliverable' }, `${warning}: there is no deadLetterQueue`);
    }
    const fresh = { ...content, source: from.name, atMs: kernel.clock.now(), inSeq: 0, outSeq: 0 };
    const addressed: Message = { ...fresh, destination: destination.name };
    const message = from.entry ? yield* queues.enter(task, from.entry, addressed) : addressed;
    for (const target of yield* this.targets(task, destination)) {
      const reply = stations.get(target.name)?.awaitsReplyFrom(from.run) || undefined;
      const endOfFile = content.endOfFile || this.marksEndOfFile(target, content) || undefined;
      yield* queues.add(task, target, { ...message, endOfFile, reply }, urgent || reply);
      task.unit.afterCommit(() => (reply ? stations.get(target.name)?.unlock() : runs.arrived(target, from.run)));
    }
  }

  private marksEndOfFile({ seteof }: Entry, { text }: Content): boolean {
    return seteof !== undefined && this.system.page.decode(text, 0, seteof.length) === seteof;
  }
}

export function firstWord(text: string): string {
  return text.trimStart().split(/\s/, 1)[0].toUpperCase();
}
