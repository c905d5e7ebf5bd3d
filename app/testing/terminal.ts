import type { TerminalEvent, TerminalPort } from '../../runtime/monitor/terminal-port.ts';
import type { AttentionKey } from '../../runtime/screen/input.ts';
import { fillField, fillFields, Keyboard, TypingRefusal } from '../../runtime/screen/keyboard.ts';
import type { Position } from '../../runtime/screen/screen.ts';
import { findField, NoSuchField, stateOf } from './fields.ts';
import type { FieldState, FieldTarget } from './fields.ts';
import { pictureOf } from './picture.ts';

export type Key = AttentionKey;

const KEY = /^(ENTER|CLEAR|ATTN|PA[1-3]|F([1-9]|1\d|2[0-4]))$/;

/** An operator at a terminal. Whatever sends resolves once every program has done all that it can. */
export class TestTerminal {
  readonly #port: TerminalPort;
  readonly #settle: () => Promise<void>;
  readonly #lines: string[] = [];
  #prompt = '';

  /** @internal */
  constructor(port: TerminalPort, settle: () => Promise<void>) {
    this.#port = port;
    this.#settle = settle;
    port.listen((event) => this.#note(event));
  }

  get name(): string {
    return this.#port.name;
  }

  /** The screen as the operator sees it, a line a row, without trailing spaces or trailing blank rows. */
  get text(): string {
    return this.#port.screen.lines().join('\n').trimEnd();
  }

  /** Every line written in line mode so far, without trailing spaces. Prompts and replies are not among them. */
  get lines(): string[] {
    return [...this.#lines];
  }

  /** The prompt that waits for a reply, if one does. */
  get prompt(): string | undefined {
    return this.#port.screen.reply && this.#prompt;
  }

  /** The name of the screen format on show, if one is. */
  get format(): string | undefined {
    return this.#port.screen.format;
  }

  get cursor(): Position {
    return { ...this.#port.screen.cursor };
  }

  /** The value of every named field. */
  get fields(): Record<string, string> {
    return Object.fromEntries(
      this.#port.screen.fields.flatMap(({ name, text }) => (name ? [[name, text.trim()]] : [])),
    );
  }

  /** Whether a program is waiting for this terminal's input, rather than for a lock, say. */
  get hasTurn(): boolean {
    return this.#port.hasTurn;
  }

  get connected(): boolean {
    return this.#port.connected;
  }

  get messageWaiting(): boolean {
    return this.#port.messageWaiting;
  }

  field(target: FieldTarget): FieldState {
    return stateOf(this.#showing(() => findField(this.#port.screen, target)));
  }

  /** Erases a field and types into it. Throws where an operator's keyboard would lock. */
  type(target: FieldTarget, text: string | number): this {
    this.#showing(() => fillField(findField(this.#port.screen, target), String(text)));
    return this;
  }

  /** Types into several fields, or into none if one refuses. */
  fill(values: Readonly<Record<string, string | number>>): this {
    const { screen } = this.#port;
    this.#showing(() => fillFields(Object.entries(values).map(([name, text]) => [findField(screen, name), `${text}`])));
    return this;
  }

  /** Puts the cursor at the start of a field, or on any cell. Typing leaves it where it is. */
  moveTo(target: FieldTarget): this {
    const { screen } = this.#port;
    const { row, column } = typeof target === 'string' ? this.field(target) : target;
    if (!(row >= 1 && row <= screen.rows && column >= 1 && column <= screen.columns)) {
      throw this.#failure(`Row ${row}, column ${column} is off the screen.`);
    }
    screen.cursor = { row, column };
    return this;
  }

  /** Types a line at the prompt, or on a formatted screen at the cursor, and presses ENTER. */
  async enter(line = ''): Promise<void> {
    const { screen } = this.#port;
    const keyboard = new Keyboard(screen);
    const isFormatted = !screen.reply && this.hasTurn && screen.fields.some((field) => !field.protected);
    if (isFormatted) this.#showing(() => keyboard.type(line));
    keyboard.finish();
    await this.#send('ENTER', isFormatted ? {} : { line });
  }

  /** With `toCursor`, only the fields up to the cursor are sent, as on a Uniscope. */
  async press(key: Key, { toCursor }: { toCursor?: boolean } = {}): Promise<void> {
    if (!KEY.test(key)) throw new Error(`There is no key ${key}. Press ENTER, CLEAR, ATTN, PA1 to PA3, or F1 to F24.`);
    await this.#send(key, { toCursor });
  }

  /** Drops the line, as pulling the plug would. */
  async disconnect(): Promise<void> {
    this.#port.disconnect();
    await this.#settle();
  }

  /** The screen in a frame, as failures and snapshots show it. */
  toString(): string {
    return pictureOf(this.#port.screen, this.name);
  }

  async #send(key: Key, options: { line?: string; toCursor?: boolean }): Promise<void> {
    if (!this.connected) throw this.#failure(`${key} was pressed, but the terminal is no longer connected.`);
    if (!this.#port.press(key, options)) throw this.#failure('The keyboard is locked: no program is reading it.');
    try {
      await this.#settle();
    } catch (error) {
      if (error instanceof Error) error.message += `\n\n${this.toString()}`;
      throw error;
    }
  }

  #note(event: TerminalEvent): void {
    if (event.type === 'line') this.#lines.push(event.text.trimEnd());
    if (event.type === 'prompt') this.#prompt = event.text.trimEnd();
  }

  #showing<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      throw error instanceof TypingRefusal || error instanceof NoSuchField ? this.#failure(error.message) : error;
    }
  }

  #failure(message: string): Error {
    return new Error(`${message}\n\n${this.toString()}`);
  }
}
