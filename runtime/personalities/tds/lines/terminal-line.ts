import type { Signal } from '../../../monitor/signal.ts';
import type { Task } from '../../../monitor/task.ts';
import type { Terminal } from '../../../monitor/terminal.ts';
import type { Input } from '../../../screen/input.ts';
import type { Screen } from '../../../screen/screen.ts';
import type { Forms } from '../checkpoint.ts';
import type { FormLibrary } from '../forms/library.ts';
import { paintForms, paintNotice } from '../forms/paint.ts';
import type { Line, Message, Typed } from './line.ts';
import type { Profile } from './profile.ts';
import { pagesOf } from './text.ts';

const MODELS = { line: 'TTY', screen: 'DKU7107', tn3270: 'IBM3270' };

/** A real terminal. */
export class TerminalLine implements Line {
  readonly name: string;
  readonly kind: 'screen' | 'printing';
  readonly model: string;
  readonly rows: number;
  readonly columns: number;
  readonly changed: Signal;
  /** The forms on show. */
  private forms: Forms | undefined;
  /** The screen still shows released forms, and nothing has been written since. */
  private justReleased = false;

  constructor(
    private readonly terminal: Terminal,
    private readonly library: FormLibrary,
  ) {
    this.name = terminal.name;
    this.kind = terminal.kind === 'line' ? 'printing' : 'screen';
    this.model = MODELS[terminal.kind];
    this.rows = terminal.screen.rows;
    this.columns = terminal.screen.columns;
    this.changed = terminal.changed;
  }

  get connected(): boolean {
    return this.terminal.connected;
  }

  get inputEnded(): boolean {
    return this.terminal.inputEnded;
  }

  send(task: Task, { parts }: Message, profile?: Profile): void {
    for (const part of parts) {
      if (part.kind === 'text') this.write(task, part.text, profile);
      else if (part.kind === 'forms') this.paint(task, part.forms);
      else if (part.kind === 'release') this.release(task);
      else if (part.kind === 'clear') this.clear(task);
      else this.terminal.alarm(task);
    }
  }

  invite(task: Task): void {
    if (this.justReleased && this.kind === 'screen') this.terminal.paint(task, offerBottomRow);
    this.justReleased = false;
    this.terminal.giveTurn(task);
  }

  withdraw(task: Task): void {
    this.terminal.hasTurn = false;
    // An invitation that has not left yet would give the turn again.
    task.output(() => (this.terminal.hasTurn = false));
  }

  take(): Typed | undefined {
    const input = this.terminal.inputs.shift();
    if (!input) return undefined;
    const { key, line, cursor } = input;
    if (typedCommand(input) === '$*$DIS') return { text: '$*$DIS' };
    if (key === 'CLEAR' || key.startsWith('PA')) return { text: '', repaint: true };
    const fields = input.fields
      .filter(({ field }) => field.name)
      .map(({ field: { row, column }, text }) => ({ row, column, text }));
    const functionKey = key.startsWith('F') ? Number(key.slice(1)) : undefined;
    return {
      text: line,
      fields: fields.length > 0 ? fields : undefined,
      functionKey,
      cursor,
    };
  }

  takeBreak(): boolean {
    const { inputs } = this.terminal;
    const index = inputs.findIndex((input) => /^(ATTN|PA1)$/.test(input.key) || typedCommand(input) === '$*$BRK');
    return index >= 0 && inputs.splice(index, 1).length > 0;
  }

  hangUp(task: Task): void {
    this.terminal.hangUp(task);
  }

  private write(task: Task, text: string, profile: Profile | undefined): void {
    const { terminal, forms } = this;
    const pages = pagesOf(text, profile);
    this.justReleased = false;
    if (forms && this.kind === 'screen') {
      terminal.paint(task, (screen) => paintNotice(screen, pages.flat().join(' ').trim()));
      return;
    }
    pages.forEach((lines, index) => {
      if (index > 0) this.clear(task);
      for (const line of lines) terminal.writeLine(task, line);
    });
    // A printing terminal's next line still answers the form, which need not be printed again.
    if (forms) task.output(() => paintForms(terminal.screen, forms, this.library));
  }

  private paint(task: Task, forms: Forms): void {
    this.forms = forms;
    this.justReleased = false;
    this.terminal.paint(task, (screen) => paintForms(screen, forms, this.library));
  }

  private release(task: Task): void {
    if (!this.forms) return;
    this.forms = undefined;
    this.justReleased = true;
    const { screen } = this.terminal;
    task.output(() => {
      screen.format = undefined;
      screen.fields = screen.fields.map((field) => ({ ...field, name: undefined, protected: true, modified: false }));
    });
  }

  private clear(task: Task): void {
    this.terminal.paint(task, (screen) => screen.clear());
  }
}

/** A command to the network may be typed in any field of a form. */
function typedCommand({ line, fields }: Input): string {
  return (fields.find(({ field, text }) => field.name && text.includes('$*$'))?.text ?? line).trim().toUpperCase();
}

/** Takes the next command under a transaction's last form, where a prompt would scroll its first row away. */
function offerBottomRow(screen: Screen): void {
  if (screen.fields.some(({ row }) => row === screen.rows)) return;
  screen.cursor = { row: screen.rows, column: 2 };
  screen.reply = screen.place({ ...screen.cursor, length: screen.columns - 1, text: '', protected: false, look: {} });
}
