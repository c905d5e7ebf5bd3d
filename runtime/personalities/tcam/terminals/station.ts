// A connected terminal: it enters messages, and is sent those in its queue.
import { Fault } from '../../../cobol/fault.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Task } from '../../../monitor/task.ts';
import type { Terminal } from '../../../monitor/terminal.ts';
import type { Input } from '../../../screen/input.ts';
import { commandIn, obey } from '../commands.ts';
import type { Run } from '../run.ts';
import type { System } from '../system.ts';
import type { Entry } from '../table.ts';
import { Display } from './display.ts';

/** A keyboard stays locked until the answer has come, but no longer than this. */
const ANSWER_MS = 1000;
const RETRY_MS = 10_000;

export class Station {
  private readonly display: Display;
  /** Until when the keyboard waits for the programs. */
  private answerDueMs = 0;
  /** In lock mode: an inquiry has gone, and `run` has read it. */
  private inquiry: { run?: Run } | undefined;
  private readonly notices: string[] = [];
  /** Counts what has happened that no signal tells. */
  private news = 0;

  constructor(
    private readonly system: System,
    readonly task: Task,
    private readonly terminal: Terminal,
    private readonly entry: Entry,
  ) {
    this.display = new Display(task, terminal, system.page, entry.raw);
  }

  get isOperator(): boolean {
    return this.entry.secterm && this.system.settings.control !== undefined;
  }

  *serve(): Waiting {
    const { terminal, task, display } = this;
    const { closedown, queues, runs } = this.system;
    const always = [terminal.changed, queues.changed(this.entry), closedown.changed];
    const heard = (): number => always.reduce((sum, { notifications }) => sum + notifications, this.news);
    while (terminal.connected) {
      const seen = heard();
      const last = closedown.stage === 'closed';
      const mayInvite = this.mayInvite();
      const input = terminal.inputs.shift();
      if (input) yield* this.accept(input);
      for (const line of this.notices.splice(0)) display.tell(line);
      if ((yield* this.deliverNext()) || input) continue;
      if (last) return terminal.hangUp(task);
      if (terminal.inputEnded && terminal.connected && !closedown.mode) closedown.begin('flush', { patient: true });
      if (mayInvite && heard() === seen) display.invite();
      if (display.invited || closedown.mode) yield* task.until(() => heard() > seen, always);
      else yield* task.until(() => heard() > seen || this.mayInvite(), [...always, runs.resting], this.patienceMs());
    }
  }

  tell(line: string): void {
    this.notices.push(line);
    this.wake();
  }

  /** The program that read this terminal's message has asked for another, so it has said what it had to. */
  programMovedOn(): void {
    this.answerDueMs = 0;
    this.wake();
  }

  inquiryRead(run: Run): void {
    if (this.inquiry) this.inquiry.run = run;
  }

  awaitsReplyFrom(run: Run | undefined): boolean {
    return run !== undefined && this.inquiry?.run === run;
  }

  unlock(): void {
    this.inquiry = undefined;
    this.wake();
  }

  runEnded(run: Run): void {
    if (this.awaitsReplyFrom(run)) this.unlock();
  }

  private wake(): void {
    this.news++;
    this.task.wake();
  }

  /** A script waits for every program, so that it gives the same output each time. */
  private patienceMs(): number {
    return this.terminal.kind === 'line' ? Infinity : this.answerDueMs - this.task.kernel.clock.now();
  }

  private mayInvite(): boolean {
    const { closedown, runs } = this.system;
    return !this.display.invited && !closedown.mode && (this.patienceMs() <= 0 || !runs.busy);
  }

  /** A message is marked as sent only when it has left, so a crash may repeat one but cannot lose one. */
  private *deliverNext(): Waiting<boolean> {
    const { task, entry, terminal } = this;
    const { queues, closedown } = this.system;
    if (closedown.mode === 'quick' || (this.inquiry && closedown.stage !== 'closed')) return false;
    try {
      const next = yield* queues.next(task, entry);
      if (!next) return false;
      let shown = false;
      this.display.show(next.message);
      task.output(() => (shown = terminal.connected));
      yield* task.giveWay();
      if (shown) yield* queues.change(task, (own) => queues.markSent(own, entry, next));
    } catch (thrown) {
      if (!isStoreFailure(thrown)) throw thrown;
      yield* task.until(() => terminal.inputs.length > 0 || !terminal.connected, [terminal.changed], RETRY_MS);
    }
    return true;
  }

  private *accept(input: Input): Waiting {
    const { system, task } = this;
    const text = this.display.take(input);
    const command = this.isOperator ? commandIn(system, input.line) : undefined;
    if (text.length === 0) return;
    try {
      if (command !== undefined) this.notices.push(...(yield* obey(system, task, command)));
      else this.notices.push(...(yield* system.queues.change(task, (own) => this.enter(own, input.line, text))));
    } catch (thrown) {
      if (!isStoreFailure(thrown)) throw thrown;
      this.inquiry = undefined;
      this.notices.push('MESSAGE NOT ACCEPTED');
    }
  }

  /** Returns what the terminal must be told. */
  private *enter(task: Task, line: string, text: Uint8Array): Waiting<string[]> {
    const { entry } = this;
    const { router, queues, closedown, table } = this.system;
    const destination = router.destinationOf(entry, line);
    if (closedown.mode) return ['CLOSEDOWN IN PROGRESS'];
    for (const each of [entry, ...(destination ? table.members(destination) : [])]) {
      const refuses = each === entry || each.kind === 'get';
      if (refuses && (yield* queues.state(task, each)).inputDisabled) return ['INPUT DISABLED'];
    }
    if (!destination) return ['INVALID DESTINATION'];
    if (yield* router.isFull(task, destination)) return ['QUEUE FULL'];
    yield* router.forward(task, { name: entry.name, entry }, destination, { text });
    if (destination.kind === 'get') this.answerDueMs = task.kernel.clock.now() + ANSWER_MS;
    if (destination.kind === 'get' && entry.lock) this.inquiry ??= {};
    return [];
  }
}

function isStoreFailure(thrown: unknown): boolean {
  return thrown instanceof Fault && thrown.code === 'commit-failed';
}
