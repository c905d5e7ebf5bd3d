import { Signal } from '../../../monitor/signal.ts';
import type { Task } from '../../../monitor/task.ts';
import { Screen } from '../../../screen/screen.ts';
import type { FormLibrary } from '../forms/library.ts';
import { paintForms } from '../forms/paint.ts';
import type { Line, Message, Part, Typed } from './line.ts';
import { withoutOuterFeeds } from './text.ts';

/** A batch program's pseudo-terminal. It takes whole messages, and sees a form as lines of text. */
export class BatchLine implements Line {
  readonly kind = 'batch';
  readonly rows = 24;
  readonly columns = 80;
  readonly changed = new Signal();
  /** Notified when the program has a message or the turn, or the session is over. */
  readonly answered = new Signal();
  /** Oldest first. */
  readonly messages: Message[] = [];
  hasTurn = false;
  connected = true;
  inputEnded = false;
  private input: string | undefined;

  constructor(
    readonly name: string,
    readonly model: string,
    private readonly library: FormLibrary,
  ) {}

  // What the session does.

  send(task: Task, message: Message): void {
    if (message.parts.some(({ kind }) => kind !== 'release')) this.answer(task, () => this.messages.push(message));
  }

  invite(task: Task): void {
    this.answer(task, () => (this.hasTurn = this.input === undefined));
  }

  withdraw(task: Task): void {
    this.answer(task, () => (this.hasTurn = false));
  }

  take(): Typed | undefined {
    const text = this.input;
    this.input = undefined;
    return text === undefined ? undefined : { text };
  }

  takeBreak(): boolean {
    return this.input?.trim() === '$*$BRK' && this.take() !== undefined;
  }

  hangUp(task: Task): void {
    this.answer(task, () => {
      this.connected = this.hasTurn = false;
      this.endInput();
    });
  }

  // What the batch program does.

  enter(text: string): void {
    this.input = text;
    this.hasTurn = false;
    this.changed.notify();
  }

  endInput(): void {
    this.inputEnded = true;
    this.changed.notify();
  }

  textOf({ parts }: Message): string {
    return withoutOuterFeeds(parts.map((part) => this.partText(part)).join(''));
  }

  private partText(part: Part): string {
    if (part.kind !== 'forms') return part.kind === 'text' ? part.text : '';
    const screen = new Screen(this.rows, this.columns);
    paintForms(screen, part.forms, this.library);
    return `\n${screen.lines().join('\n').trimEnd()}`;
  }

  private answer(task: Task, change: () => void): void {
    task.output(() => {
      change();
      this.answered.notify();
    });
  }
}
