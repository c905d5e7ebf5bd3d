// A terminal that only prints. Each message becomes a file in the spool.
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Task } from '../../../monitor/task.ts';
import type { System } from '../system.ts';
import type { Entry } from '../table.ts';
import { Carriage } from './carriage.ts';

const RETRY_MS = 10_000;

export function* servePrinter(system: System, task: Task, printer: Entry): Waiting {
  const { closedown, queues } = system;
  const changed = queues.changed(printer);
  const isClosed = (): boolean => closedown.stage === 'closed';
  for (let last = false; !last;) {
    const seen = changed.notifications;
    let patienceMs = Infinity;
    last = isClosed();
    try {
      while (closedown.mode !== 'quick' && (yield* printNext(system, task, printer)));
    } catch (trouble) {
      // The message waits: a full disk may be mended.
      task.kernel.reportFailure(task, trouble);
      patienceMs = RETRY_MS;
    }
    yield* task.until(() => changed.notifications > seen || isClosed(), [changed, closedown.changed], patienceMs);
  }
}

function* printNext({ queues, page, application }: System, task: Task, printer: Entry): Waiting<boolean> {
  const next = yield* queues.next(task, printer);
  if (!next) return false;
  // What is printed cannot be taken back, so the message must be durable first.
  yield* task.giveWay();
  const steps = new Carriage(page).print(next.message);
  const text = steps.map((step) => (step === 'page' ? '\f' : `${step.line}\n`)).join('');
  if (text !== '') application.spool.publish({ name: printer.name, text });
  yield* queues.change(task, (own) => queues.markSent(own, printer, next));
  return true;
}
