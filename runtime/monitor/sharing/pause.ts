import type { Waiting } from '../../cobol/waiting.ts';
import { Signal } from '../signal.ts';
import type { Task } from '../task.ts';

/** Waits in real time, which is what other processes work in; no longer than for a signal, or the kernel's timeout. */
export function* pause(task: Task, realMs: number, signal = new Signal(), timeoutMs = Infinity): Waiting {
  const seen = signal.notifications;
  let isOver = false;
  const timer = setTimeout(() => {
    isOver = true;
    task.wake();
  }, realMs);
  try {
    yield* task.until(() => isOver || signal.notifications > seen, [signal], timeoutMs);
  } finally {
    clearTimeout(timer);
  }
}
