import type { Log } from '../../../monitor/kernel.ts';
import { Signal } from '../../../monitor/signal.ts';
import type { Task } from '../../../monitor/task.ts';
import type { Line, Message } from './line.ts';
import { pagesOf } from './text.ts';

/** No terminal: what is sent goes to the operator's log, and nothing ever comes back. */
export class DummyLine implements Line {
  readonly kind = 'dummy';
  readonly model = 'DUMMY';
  readonly rows = 24;
  readonly columns = 80;
  readonly changed = new Signal();
  readonly connected = true;
  readonly inputEnded = false;

  constructor(
    readonly name: string,
    private readonly log: Log,
  ) {}

  send(task: Task, { parts }: Message): void {
    const lines = parts.flatMap((part) => (part.kind === 'text' ? pagesOf(part.text).flat() : []));
    for (const line of lines) task.output(() => this.log.info({ task: task.name }, line));
  }

  invite(): void {}

  withdraw(): void {}

  take(): undefined {}

  takeBreak(): boolean {
    return false;
  }

  hangUp(): void {}
}
