// What a terminal shows: a scrolling page with a line to type on, or whatever a 3270 data stream paints.
import type { CodePage } from '../../../cobol/code-page.ts';
import type { Task } from '../../../monitor/task.ts';
import type { Terminal } from '../../../monitor/terminal.ts';
import { DataStreamError } from '../../../screen/3270/codes.ts';
import { Emulator } from '../../../screen/3270/emulator.ts';
import type { Input } from '../../../screen/input.ts';
import type { Screen } from '../../../screen/screen.ts';
import type { Content } from '../message.ts';
import { Carriage } from './carriage.ts';
import type { Step } from './carriage.ts';

export class Display {
  /** The operator has been given the turn, and has not used it. */
  invited = false;
  private readonly carriage: Carriage;
  private readonly emulator: Emulator | undefined;
  private painted = false;

  constructor(
    private readonly task: Task,
    private readonly terminal: Terminal,
    private readonly page: CodePage,
    raw: boolean,
  ) {
    this.carriage = new Carriage(page);
    this.emulator = raw ? new Emulator(page, terminal.screen.rows, terminal.screen.columns) : undefined;
  }

  show(message: Content): void {
    if (!this.emulator) return this.write(this.carriage.print(message));
    const { task, terminal } = this;
    try {
      const { show, alarm } = this.emulator.write(message.text);
      this.painted = true;
      terminal.paint(task, show);
      if (alarm) terminal.alarm(task);
      if (this.invited) terminal.giveTurn(task);
    } catch (error) {
      if (!(error instanceof DataStreamError)) throw error;
      task.kernel.log.warn({ task: task.name, code: 'data-stream' }, error.message);
      this.tell('INVALID DATA STREAM');
    }
  }

  /** A line from the monitor itself. */
  tell(line: string): void {
    this.carriage.leaveLine();
    this.write([{ line }]);
  }

  invite(): void {
    this.invited = true;
    if (!this.painted) this.terminal.prompt(this.task, '');
    this.terminal.giveTurn(this.task);
  }

  /** The text of the message that an input makes. It is empty if there is none. */
  take(input: Input): Uint8Array {
    const { task, terminal, emulator, painted } = this;
    this.invited = false;
    this.carriage.leaveLine();
    if (input.key === 'CLEAR') this.clear();
    const typed = this.page.encode(input.key === 'CLEAR' ? '' : input.line);
    // On a screen with no fields, a 3270 sends what was typed with no address before it.
    if (emulator)
      return painted ? emulator.read(input) : Buffer.concat([emulator.read({ ...input, fields: [] }), typed]);
    if (typed.length === 0 && terminal.screen.reply) task.output(() => dropLastRow(terminal.screen));
    return typed;
  }

  private clear(): void {
    this.painted = false;
    this.task.output(() => this.terminal.screen.clear());
  }

  /** Lines go above the one that is being typed. */
  private write(steps: readonly Step[]): void {
    const { task, terminal, invited } = this;
    const { screen } = terminal;
    let typing: { text: string; column: number } | undefined;
    if (steps.length === 0) return;
    this.painted = false;
    task.output(() => {
      if (!terminal.hasTurn || !screen.reply) return;
      typing = { text: screen.reply.text, column: screen.cursor.column };
      dropLastRow(screen);
    });
    for (const step of steps) {
      if (step === 'page') this.clear();
      else if (step.again) task.output(() => dropLastRow(screen));
      if (step !== 'page') terminal.writeLine(task, step.line);
    }
    if (!invited) return;
    this.invite();
    task.output(() => {
      if (!typing || !screen.reply) return;
      Object.assign(screen.reply, { text: typing.text, modified: typing.text !== '' });
      screen.cursor.column = typing.column;
    });
  }
}

/** Scrolls back by one row. */
function dropLastRow(screen: Screen): void {
  screen.fields = screen.fields.filter(({ row }) => row < screen.rows);
  for (const field of screen.fields) field.row++;
  screen.reply = undefined;
}
