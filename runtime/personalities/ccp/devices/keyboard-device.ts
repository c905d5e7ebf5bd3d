// A connected terminal. It shows either the 3270 buffer that programs write to, or lines that scroll above a prompt.
import type { Task } from '../../../monitor/task.ts';
import type { Terminal } from '../../../monitor/terminal.ts';
import { COMMAND, ORDER, pushAddress } from '../../../screen/3270/codes.ts';
import { Emulator } from '../../../screen/3270/emulator.ts';
import type { Written } from '../../../screen/3270/emulator.ts';
import { capitals } from '../../../screen/field-data.ts';
import type { Input } from '../../../screen/input.ts';
import { Screen } from '../../../screen/screen.ts';
import type { CcpApplication, TerminalEntry } from '../manifest.ts';
import { Device, MODELS } from './device.ts';
import { PEN_AID, pensOf, showPens, touchPens } from './pens.ts';
import { firstText, fromLine } from './reply.ts';
import type { Reply } from './reply.ts';

/** Positions 82 to 160. Chapter 3, "Program Request Under Format". */
const MESSAGE_AREA = { address: 81, length: 79 };
/** Both are as long. */
export const PROMPTS = { request: 'PROGRAM?', command: 'COMMAND?' };

export class KeyboardDevice extends Device {
  readonly kind: 'display' | 'typewriter';
  /** Whether the screen shows the buffer. */
  formatted = false;
  private hasPrompt = false;

  constructor(
    application: CcpApplication,
    readonly terminal: Terminal,
    type: TerminalEntry['type'],
  ) {
    super(application, terminal.name);
    this.kind = (type ?? terminal.kind) === 'line' ? 'typewriter' : 'display';
  }

  get connected(): boolean {
    return this.terminal.connected;
  }

  override get model(): 1 | 2 {
    return this.terminal.screen.columns < MODELS[2].columns ? 1 : 2;
  }

  /** Invites input. A line that a program has not ended is the prompt. */
  ask(task: Task, prompt = ''): void {
    if (this.partial !== '') this.unformat(task);
    if (!this.formatted && (!this.hasPrompt || this.partial !== '')) {
      this.terminal.prompt(task, this.partial || prompt);
      [this.partial, this.hasPrompt] = ['', true];
    }
    this.terminal.giveTurn(task);
  }

  override stopAsking(task: Task): void {
    task.output(() => (this.terminal.hasTurn = false));
  }

  read(task: Task, input: Input, upperCase: boolean): Reply {
    const { page } = this.application;
    const { key } = input;
    const raise = upperCase ? capitals : (text: string): string => text;
    this.hasPrompt = false;
    if (key === 'CLEAR') {
      this.forgetBuffer();
      this.terminal.paint(task, (screen) => screen.clear());
    }
    if (!this.formatted) return { key, text: key === 'CLEAR' ? '' : raise(input.line) };
    const attention = touchPens(this.emulator, input, page) && key === 'ENTER';
    const read = this.emulator.read({
      ...input,
      fields: input.fields.map((each) => ({ ...each, text: raise(each.text) })),
    });
    if (attention) read[0] = PEN_AID;
    const stream = fromLine(read);
    // A pipe can send a line although the screen has nowhere to type it.
    const isLoose = input.line !== '' && input.fields.every(({ field }) => field.protected);
    return isLoose ? { key, text: raise(input.line), stream, isLoose } : { key, text: firstText(stream, page), stream };
  }

  /** What the screen would send if nothing were typed. */
  get standingText(): string {
    const { page } = this.application;
    const untouched: Input = {
      key: 'ENTER',
      cursor: this.terminal.screen.cursor,
      line: '',
      fields: [],
      toCursor: false,
    };
    return firstText(fromLine(this.emulator.read(untouched)), page);
  }

  /** A message of the monitor's own. */
  tell(task: Task, text: string, keepFormat: boolean): void {
    if (!keepFormat || !this.formatted) return this.writeLine(task, text);
    const stream = [COMMAND.write, 0, ORDER.setBufferAddress];
    const bytes = new Uint8Array(MESSAGE_AREA.length);
    pushAddress(stream, MESSAGE_AREA.address);
    this.application.page.write(text.replace(/\p{Cc}/gu, ' '), bytes, 0, bytes.length);
    this.write(task, { stream: Uint8Array.from([...stream, ...bytes]), size: this.emulator, format: this.format });
  }

  /** Paper has no CLEAR key to press first, so the next line is taken whole, and not as the values of fields. */
  closeFields(task: Task): void {
    task.output(() => freeze(this.terminal.screen));
  }

  /** Goes back to lines. The picture stays where it is if it has room under it for `rows` of text and a prompt. */
  unformat(task: Task, rows = 0): void {
    if (!this.formatted) return;
    this.forgetBuffer();
    task.output(() => lower(this.terminal.screen, rows + promptRows(this.terminal.screen)));
  }

  protected writeLine(task: Task, text: string): void {
    this.unformat(task, Math.max(1, Math.ceil(text.length / this.terminal.screen.columns)));
    this.hasPrompt = false;
    this.terminal.writeLine(task, text);
  }

  protected show(task: Task, written: Written): void {
    const { format, terminal } = this;
    const pens = pensOf(this.emulator, this.application.page);
    const hasFields = this.emulator.buffer.some(({ attribute }) => attribute !== undefined);
    [this.formatted, this.hasPrompt] = [true, false];
    terminal.paint(task, (screen) => {
      written.show(screen);
      showPens(screen, pens);
      if (!hasFields && terminal.kind === 'line') protectBeforeCursor(screen);
      screen.format = format;
    });
    if (written.alarm) terminal.alarm(task);
  }

  private forgetBuffer(): void {
    this.formatted = false;
    this.emulator = new Emulator(this.application.page);
  }
}

function freeze(screen: Screen): void {
  for (const field of screen.fields) Object.assign(field, { protected: true, modified: false });
}

function promptRows({ rows, columns }: Screen): number {
  const trial = new Screen(rows, columns);
  trial.prompt(PROMPTS.request);
  return rows - trial.cursor.row + 1;
}

/** Moves the picture down, for the scrolling that follows to bring it back. */
function lower(screen: Screen, rows: number): void {
  freeze(screen);
  screen.format = undefined;
  screen.fields = screen.fields.filter(({ text, look }) => text.trim() !== '' && look.intensity !== 'hidden');
  for (const field of screen.fields) field.length = field.text.length;
  const distance = Math.min(rows, screen.rows - 1 - screen.lines().findLastIndex((line) => line !== ''));
  for (const field of screen.fields) field.row += distance;
}

/** A piped value replaces a whole field, and a screen without attributes is one field: keep the text before the answer. */
function protectBeforeCursor(screen: Screen): void {
  const cursor = screen.addressOf(screen.cursor);
  screen.fields = screen.fields.flatMap((field) => {
    const before = cursor - screen.addressOf(field);
    if (before <= 0) return field;
    const kept = {
      ...field,
      length: Math.min(before, field.length),
      text: field.text.slice(0, before),
      protected: true,
    };
    const open = { ...field, ...screen.cursor, length: field.length - before, text: field.text.slice(before) };
    return open.length > 0 ? [kept, open] : kept;
  });
}
