import { Transfer } from '../cobol/fault.ts';
import type { Waiting } from '../cobol/waiting.ts';
import type { AttentionKey, Input } from '../screen/input.ts';
import { Screen } from '../screen/screen.ts';
import type { Kernel } from './kernel.ts';
import { Signal } from './signal.ts';
import type { Task } from './task.ts';
import type { TerminalEvent, TerminalPort, TerminalRequest } from './terminal-port.ts';

/** No operator gets further ahead of a program than this. */
const MAX_TYPED_AHEAD = 16;

/** Thrown by a read from a terminal that will send nothing more. */
export class LineDropped extends Transfer {
  constructor(readonly terminal: Terminal) {
    super('line dropped');
  }
}

/** Both ends of a terminal. A personality's methods take the task, whose output is held until it is safe to show. */
export class Terminal implements TerminalPort {
  readonly screen: Screen;
  readonly kind: TerminalRequest['kind'];
  readonly user: string | undefined;
  readonly unprivileged: boolean;
  /** Notified when input comes, input ends or the line drops. */
  readonly changed = new Signal();
  /** Sent and not yet read, oldest first. */
  readonly inputs: Input[] = [];
  hasTurn = false;
  connected = true;
  inputEnded = false;
  messageWaiting = false;
  /** Set when the monitor drains, or busy terminals would never let it finish. */
  refusesInput = false;
  /** When the oldest input that has had no answer was sent. */
  private askedAtMs: number | undefined;
  private readonly listeners = new Set<(event: TerminalEvent) => void>();

  constructor(
    private readonly kernel: Kernel,
    readonly name: string,
    { kind, user, unprivileged = false, rows, columns }: TerminalRequest,
  ) {
    this.screen = new Screen(rows, columns);
    this.kind = kind;
    this.user = user;
    this.unprivileged = unprivileged;
    kernel.terminals.set(name, this);
  }

  // What a personality does.

  writeLine(task: Task, text: string): void {
    this.send(task, { type: 'line', text }, () => this.screen.writeLine(text));
  }

  prompt(task: Task, text: string): void {
    this.send(task, { type: 'prompt', text }, () => this.screen.prompt(text));
  }

  /** `change` runs later, when the output leaves: it must not read the program's storage. */
  paint(task: Task, change: (screen: Screen) => void): void {
    this.send(task, { type: 'painted' }, () => change(this.screen));
  }

  alarm(task: Task): void {
    this.send(task, { type: 'alarm' });
  }

  signalMessage(task: Task, waiting: boolean): void {
    this.send(task, { type: 'status' }, () => (this.messageWaiting = waiting));
  }

  /** Invites input. A screen with nowhere to type gets an empty prompt. */
  giveTurn(task: Task): void {
    task.output(() => {
      if (this.inputs.length > 0 || !this.connected) return;
      const { screen } = this;
      if (!screen.format && screen.fields.every((field) => field.protected)) {
        screen.prompt('');
        this.emit({ type: 'prompt', text: '' });
      }
      this.hasTurn = true;
      this.countAnswer();
      this.emit({ type: 'turn' });
    });
  }

  /** Gives the turn and waits. Nothing if the time runs out; throws LineDropped if no input can come. */
  *read(task: Task, timeoutMs = Infinity): Waiting<Input | undefined> {
    if (this.inputs.length === 0) this.giveTurn(task);
    try {
      yield* task.until(() => this.inputs.length > 0 || this.inputEnded, [this.changed], timeoutMs);
    } finally {
      this.hasTurn = false;
    }
    if (this.inputs.length === 0 && this.inputEnded) throw new LineDropped(this);
    return this.inputs.shift();
  }

  /** Ends the connection once the output before it has left. */
  hangUp(task: Task): void {
    task.outputRegardless(() => this.disconnect());
  }

  /** For the monitor's operator: shows a line, and leaves the screen and what is being typed on it alone. */
  notify(text: string): void {
    this.emit({ type: 'notice', text });
  }

  // What a front end does.

  listen(listener: (event: TerminalEvent) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  press(key: AttentionKey, { line, toCursor = false }: { line?: string; toCursor?: boolean } = {}): boolean {
    if (this.inputEnded || this.refusesInput || this.inputs.length >= MAX_TYPED_AHEAD) return false;
    const { reply, cursor } = this.screen;
    if (reply && line !== undefined) reply.text = line;
    const fields = this.screen.fields
      .filter((field) => !field.protected || field.modified)
      .map((field) => ({ field, text: field.text, modified: field.modified ?? false }));
    line ??= (reply ? reply.text : fields.map(({ text }) => text.trim()).join(' ')).trimEnd();
    this.inputs.push({ key, cursor: { ...cursor }, line, fields, toCursor });
    this.kernel.counts.inputs++;
    this.askedAtMs ??= performance.now();
    this.hasTurn = false;
    this.changed.notify();
    return true;
  }

  endInput(): void {
    this.inputEnded = true;
    this.changed.notify();
  }

  disconnect(): void {
    if (!this.connected) return;
    this.inputs.length = 0;
    this.hasTurn = this.connected = false;
    this.kernel.terminals.delete(this.name);
    this.endInput();
    this.emit({ type: 'closed' });
  }

  private countAnswer(): void {
    if (this.askedAtMs === undefined) return;
    const { counts } = this.kernel;
    counts.answers++;
    counts.answerMs += performance.now() - this.askedAtMs;
    this.askedAtMs = undefined;
  }

  private send(task: Task, event: TerminalEvent, change?: () => void): void {
    task.output(() => {
      if (!this.connected) return;
      change?.();
      this.emit(event);
    });
  }

  private emit(event: TerminalEvent): void {
    for (const listener of this.listeners) listener(event);
  }
}
