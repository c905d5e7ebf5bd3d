// The system operator's console, which is the monitor's log one way and operator commands the other.
import type { Waiting } from '../../cobol/waiting.ts';
import { Signal } from '../../monitor/signal.ts';
import type { Task } from '../../monitor/task.ts';
import { printable } from '../../screen/field-data.ts';
import { KeyboardDevice } from './devices/keyboard-device.ts';
import type { Run } from './run.ts';

/** A script may have no operator behind it, and must not hang for want of one. */
const SCRIPT_PATIENCE_MS = 10_000;

export class Console {
  /** The physical file that FILE has given each symbolic one. */
  readonly files = new Map<string, string>();
  /** The Put-Then-Gets that wait for a reply, oldest first. */
  readonly questions = new Map<Run, { text: string; reply?: string }>();
  private readonly changed = new Signal();
  private closed = false;

  write(task: Task, from: string, text: string): void {
    task.output(() => task.kernel.log.info({ task: task.name }, `${from}: ${printable(text)}`));
  }

  /** Nothing, if no operator answers before a stop, or before a script's patience ends. */
  *ask(run: Run, text: string): Waiting<string | undefined> {
    const question: { text: string; reply?: string } = { text: printable(text) };
    this.write(run.task, run.code, `${question.text} (answer with REPLY ${run.number})`);
    const device = run.origin.station?.device;
    const patienceMs =
      device instanceof KeyboardDevice && device.terminal.kind === 'line' ? SCRIPT_PATIENCE_MS : Infinity;
    this.questions.set(run, question);
    try {
      yield* run.waitUntil(() => question.reply !== undefined || this.closed, [this.changed], patienceMs);
    } finally {
      this.questions.delete(run);
    }
    return question.reply;
  }

  answer(run: Run, reply: string): void {
    Object.assign(this.questions.get(run) ?? {}, { reply });
    this.questions.delete(run);
    this.changed.notify();
  }

  close(): void {
    this.closed = true;
    this.changed.notify();
  }
}
