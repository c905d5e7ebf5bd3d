// Turns an operator's strokes into typing and sending, and says what the status line should show.
import type { TerminalPort } from '../../monitor/terminal-port.ts';
import { attentionKey } from '../../screen/input.ts';
import type { AttentionKey } from '../../screen/input.ts';
import { Keyboard, TypingRefusal } from '../../screen/keyboard.ts';
import { mayInterrupt } from '../turn.ts';
import type { Status } from './frame.ts';
import type { Stroke } from './keys.ts';

/** More than a screenful, pasted. */
const MAX_WAITING_STROKES = 8192;
/** A key struck this long after the last was sent is meant for the busy program; sooner, for its next screen. */
const PATIENCE_MS = 500;
const KEY_QUESTION = ' Key to send (F1-F24, PA1-PA3, Clear, Attn): ';

export class Operator {
  /** Takes the status line until the next stroke. */
  notice = '';
  private readonly keyboard: Keyboard;
  /** Typed ahead, while the program had the turn. */
  private waiting: Stroke[] = [];
  /** What has been typed in answer to `KEY_QUESTION`, while it is asked. */
  private keyName: string | undefined;
  private sentAtMs = performance.now();

  constructor(
    private readonly port: TerminalPort,
    private readonly ring: () => void,
  ) {
    this.keyboard = new Keyboard(port.screen);
  }

  get status(): Status {
    const { name, hasTurn, messageWaiting, screen } = this.port;
    if (this.keyName !== undefined) {
      return { left: KEY_QUESTION + this.keyName, right: 'Esc cancels ', urgent: true, hasCursor: true };
    }
    if (this.notice) return { left: ` ${this.notice}`, right: '', urgent: true, hasCursor: false };
    const state = [name, hasTurn ? 'Ready' : 'Wait', this.keyboard.inserting && 'Insert', messageWaiting && 'Message'];
    const place = [screen.cursor.row, screen.cursor.column].map((number) => String(number).padStart(2, '0')).join('/');
    const right = `Ctrl-K more keys   Ctrl-C quit   ${place} `;
    return { left: ` ${state.filter(Boolean).join('  ')}`, right, urgent: false, hasCursor: false };
  }

  strike(stroke: Stroke): void {
    this.notice = '';
    if (this.keyName !== undefined) this.answerKeyQuestion(this.keyName, stroke);
    else if (stroke.does === 'name-key') this.keyName = '';
    else if (stroke.does === 'reset') this.waiting = [];
    else if (stroke.does === 'send' && this.interrupts(stroke.key)) this.send(stroke.key);
    else if (this.waiting.length >= MAX_WAITING_STROKES) this.refuse('Too much has been typed ahead');
    else this.waiting.push(stroke);
    this.catchUp();
  }

  /** Acts on what was typed ahead, for as long as the terminal has the turn. */
  catchUp(): void {
    try {
      while (this.port.hasTurn && this.waiting.length > 0) this.perform(this.waiting.splice(0, 1)[0]);
    } catch (error) {
      if (!(error instanceof TypingRefusal)) throw error;
      // What follows was typed in the belief that this had gone in.
      this.waiting = [];
      this.refuse(error.kind === 'protected' ? `${error.message}. Tab goes to the next field` : error.message);
    }
  }

  private perform(stroke: Stroke): void {
    if (stroke.does === 'type') this.keyboard.type(stroke.text);
    else if (stroke.does === 'edit') stroke.edit(this.keyboard);
    else if (stroke.does === 'send') this.send(stroke.key);
  }

  private interrupts(key: AttentionKey): boolean {
    if (this.port.hasTurn || !mayInterrupt(key)) return false;
    return key === 'ATTN' || (this.waiting.length === 0 && performance.now() - this.sentAtMs > PATIENCE_MS);
  }

  private send(key: AttentionKey): void {
    this.keyboard.finish();
    this.sentAtMs = performance.now();
    if (this.port.press(key)) return;
    this.refuse(
      this.port.hasTurn ? 'The monitor is stopping' : 'The program has not yet read the keys before this one',
    );
  }

  private answerKeyQuestion(name: string, stroke: Stroke): void {
    if (stroke.does === 'type') this.keyName = (name + stroke.text).slice(0, 8);
    else if (stroke.does === 'edit') this.keyName = name.slice(0, -1);
    else this.keyName = undefined;
    if (stroke.does !== 'send' || !name) return;
    const key = attentionKey(name);
    if (key) this.strike({ does: 'send', key });
    else this.refuse(`There is no key called ${name}`);
  }

  private refuse(notice: string): void {
    this.notice = `${notice}.`;
    this.ring();
  }
}
