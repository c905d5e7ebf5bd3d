import { Signal } from '../../../monitor/signal.ts';
import type { Task } from '../../../monitor/task.ts';
import type { TerminalEvent, TerminalPort } from '../../../monitor/terminal-port.ts';
import { inputFields } from '../../../screen/keyboard.ts';

/** The far end of a pass-through session: a line terminal of the other application, worked from here. */
export class Remote {
  readonly changed = new Signal();
  /** Sent by the other application, and not yet taken. */
  private lines: string[] = [];
  /** It has given the turn, and nobody here has been told. */
  private turnIsNew = false;

  /** `expectAnswer` is called whenever the other application has been given something to do. */
  constructor(
    private readonly port: TerminalPort,
    private readonly expectAnswer: () => void,
  ) {
    port.listen((event) => this.hear(event));
    expectAnswer();
  }

  get connected(): boolean {
    return this.port.connected;
  }

  get hasTurn(): boolean {
    return this.port.hasTurn;
  }

  get hasData(): boolean {
    return this.lines.length > 0 || this.turnIsNew;
  }

  take(): string[] {
    this.turnIsNew = false;
    return this.lines.splice(0);
  }

  /** On a form, tabs separate the fields. */
  enter(task: Task, line: string): void {
    this.act(task, () => {
      const { screen } = this.port;
      const values = screen.format ? line.split('\t') : [];
      inputFields(screen).forEach((field, index) => {
        if (values[index]) Object.assign(field, { text: values[index].slice(0, field.length), modified: true });
      });
      this.port.press('ENTER', { line });
    });
  }

  interrupt(task: Task): void {
    this.act(task, () => this.port.press('ATTN'));
  }

  /** The other application finishes what it is doing, and logs the session off. */
  end(task: Task): void {
    this.act(task, () => this.port.endInput());
  }

  drop(task: Task): void {
    this.act(task, () => this.port.disconnect());
  }

  /** As with any output, the other application hears nothing that a crash could undo. */
  private act(task: Task, action: () => void): void {
    task.output(() => {
      action();
      this.expectAnswer();
    });
  }

  private hear(event: TerminalEvent): void {
    if (event.type === 'line' || (event.type === 'prompt' && event.text)) this.lines.push(event.text);
    else if (event.type === 'painted')
      this.lines.push(...(this.port.screen.lines().join('\n').trimEnd().match(/^.*$/gm) ?? []));
    else if (event.type === 'turn') this.turnIsNew = true;
    this.changed.notify();
  }
}
