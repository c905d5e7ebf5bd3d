import type { Task } from '../../../monitor/task.ts';
import type { Terminal } from '../../../monitor/terminal.ts';
import { spareRow } from '../../../screen/appearance.ts';
import type { Input } from '../../../screen/input.ts';
import type { Field, Screen } from '../../../screen/screen.ts';
import type { McsFormat } from '../catalogue.ts';
import type { Process } from '../process.ts';
import type { System } from '../system.ts';
import { keyNumber, MSG_WAIT } from './keys.ts';

/** Unsolicited messages that one terminal may have waiting: more than anyone would page through. */
const MAX_QUEUED = 100;

export interface ShownFormat {
  format: McsFormat;
  /** The screen row of its first row. */
  top: number;
}

export type Unsolicited = { line: string } | { paint: (screen: Screen) => void };

/** A terminal, and what TIP remembers of it. Output takes its sender, which may be another terminal's process. */
export class Station {
  /** The last message was an input, so another may not be asked for. */
  outputDue = false;
  /** The format that the last output showed or changed. */
  shown: ShownFormat | undefined;
  /** By MCS-HOLD `L`. */
  keyboardLocked = false;
  /** By TIPCPAGE. */
  transmit: 'ALL' | 'VAR' | 'CHAN' = 'VAR';
  /** By the operator's LMON. */
  traced = false;
  received = 0;
  sent = 0;
  private readonly unsolicited: Unsolicited[] = [];
  /** Puts back what an unsolicited screen has covered. */
  private uncover: (() => void) | undefined;

  constructor(
    private readonly system: System,
    readonly terminal: Terminal,
  ) {}

  writeLine(sender: Process, text: string): void {
    this.terminal.writeLine(sender.task, text);
    this.noteOutput(sender, text);
  }

  prompt(sender: Process, text: string): void {
    this.terminal.prompt(sender.task, text);
    this.noteOutput(sender, text);
  }

  /** `change` runs when the output leaves. Give `shown` if a format is on the screen afterwards. */
  paint(sender: Process, change: (screen: Screen) => void, shown?: ShownFormat): void {
    this.terminal.paint(sender.task, change);
    this.noteOutput(sender, shown?.format.definition.name ?? 'screen', shown);
  }

  /** Prints the screen, as it is once the output so far has left, on the terminal's printer. */
  printScreen(task: Task, throughRow?: number): void {
    task.output(() => this.print(this.terminal.screen.lines().slice(0, throughRow).join('\n').trimEnd()));
  }

  /** Call it from `Task.output`. */
  print(text: string, device = 1): void {
    this.system.application.spool.publish({ name: `${this.terminal.name}-AUX${device}`, text: `${text}\n` });
  }

  noteInput(input: Input): void {
    this.outputDue = true;
    this.received++;
    this.system.counts.received++;
    if (!this.traced) return;
    const secret = input.fields.some(({ field }) => field.look.intensity === 'hidden');
    this.system.console(`LMON ${this.terminal.name} < ${input.key} ${secret ? '(hidden)' : input.line}`);
  }

  /** Lets the operator fill in a format while its program sleeps. A pipe types only what is asked for. */
  unlockFormat(task: Task): void {
    if (this.shown && !this.keyboardLocked && this.terminal.kind !== 'line') this.terminal.giveTurn(task);
  }

  /** The input that is waiting for the program, if any. It may then be read with no output first. */
  announce(process: Process): Input | undefined {
    const { inputs } = this.terminal;
    while (inputs.length > 0 && this.takeUnsolicited(process, inputs[0])) inputs.shift();
    if (inputs.length > 0) this.outputDue = false;
    return inputs.at(0);
  }

  /** Signals a message, which waits until the operator presses MSG WAIT. False if too many are waiting. */
  queue(task: Task, message: Unsolicited): boolean {
    if (this.unsolicited.length >= MAX_QUEUED) {
      this.system.console(`A message for ${this.terminal.name} was dropped: ${MAX_QUEUED} are waiting already`);
      return false;
    }
    // Its place is taken now, so that the limit holds; the signal waits for the sender's commits, as all output does.
    this.unsolicited.push(message);
    this.terminal.signalMessage(task, true);
    this.terminal.alarm(task);
    return true;
  }

  /** Drops the messages that are waiting, and says how many there were. */
  clearQueue(task: Task): number {
    this.terminal.signalMessage(task, false);
    return this.unsolicited.splice(0).length;
  }

  /** Whether this input only asks for an unsolicited message, or dismisses one. If so, that has been done. */
  takeUnsolicited(process: Process, input: Input): boolean {
    if (this.uncover) {
      this.uncover();
      this.uncover = undefined;
      return true;
    }
    if (!this.terminal.messageWaiting || keyNumber(input) !== MSG_WAIT) return false;
    const message = this.unsolicited.shift();
    if (this.unsolicited.length === 0) this.terminal.signalMessage(process.task, false);
    if (!message) return true;
    const { shown } = this;
    if ('paint' in message) {
      const restore = shown && this.saveScreen(process);
      this.paint(process, message.paint);
      this.uncover = restore;
    } else if (shown) this.paint(process, (screen) => showNotice(screen, message.line), shown);
    else this.writeLine(process, message.line);
    return true;
  }

  /** Gives a function that puts the screen back as it is now. `edit` may change the saved fields. */
  saveScreen(process: Process, edit?: (fields: Field[]) => void): () => void {
    const { shown } = this;
    const { screen } = this.terminal;
    let saved: Partial<Screen> = {};
    process.task.output(() => {
      const fields = screen.fields.map((field) => ({ ...field }));
      edit?.(fields);
      saved = { fields, cursor: screen.cursor, format: screen.format, reply: undefined };
    });
    return () => this.paint(process, () => Object.assign(screen, saved), shown);
  }

  private noteOutput(sender: Process, text: string, shown?: ShownFormat): void {
    this.outputDue = this.keyboardLocked = false;
    this.shown = shown;
    this.uncover = undefined;
    this.sent++;
    this.system.counts.sent++;
    if (this.traced) this.system.console(`LMON ${this.terminal.name} > ${text}`);
    sender.noteOutput();
  }
}

/** Shows a line without scrolling a format away: on an empty row, or else on the lowest that has no data field. */
function showNotice(screen: Screen, line: string): void {
  const taken = new Set(screen.fields.filter(({ name }) => name).map(({ row }) => row));
  let row = spareRow(screen) ?? screen.rows;
  while (row > 1 && taken.has(row)) row--;
  screen.place({ row, column: 1, length: screen.columns, text: line, protected: true, look: { intensity: 'bright' } });
}
