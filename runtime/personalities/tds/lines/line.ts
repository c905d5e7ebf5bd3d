// A session's correspondent, as the session sees it: a terminal, a batch program, or nobody.
import type { Signal } from '../../../monitor/signal.ts';
import type { Task } from '../../../monitor/task.ts';
import type { Position } from '../../../screen/screen.ts';
import type { Display, Forms } from '../checkpoint.ts';
import type { Profile } from './profile.ts';

export type Part =
  /** Characters as the program gave them, with a line feed for each line advanced. */
  | { kind: 'text'; text: string }
  | { kind: 'forms'; forms: Forms }
  /** Back to line mode. */
  | { kind: 'release' | 'clear' | 'alarm' };

export interface Message {
  parts: readonly Part[];
  /** What ends with it, which only a batch program is told. */
  closes?: 'tpr' | 'commitment' | 'transaction';
  /** The correspondent may get the turn next. */
  final?: boolean;
  error?: 'abort' | 'unknown-transaction';
}

export interface Typed {
  text: string;
  /** What each input field of the screen holds. Absent in line mode, or if the correspondent has no screen. */
  fields?: readonly (Position & { text: string })[];
  functionKey?: number;
  cursor?: Position;
  /** A key with no meaning to TDS, which asks only to see the screen again. */
  repaint?: boolean;
}

export interface Line {
  /** SYMBOLIC SOURCE. */
  readonly name: string;
  readonly kind: 'screen' | 'printing' | 'batch' | 'dummy';
  /** TERMINAL-TYPE. */
  readonly model: string;
  readonly rows: number;
  readonly columns: number;
  /** Notified when input or a break comes, input ends or the line drops. */
  readonly changed: Signal;
  readonly connected: boolean;
  readonly inputEnded: boolean;
  send(task: Task, message: Message, profile?: Profile): void;
  /** Gives the correspondent the turn. */
  invite(task: Task): void;
  /** Takes the turn back, though nothing was sent. */
  withdraw(task: Task): void;
  take(): Typed | undefined;
  /** Removes any break from what has been sent ahead, and says whether there was one. */
  takeBreak(): boolean;
  hangUp(task: Task): void;
}

export function textPart(text: string): Part {
  return { kind: 'text', text };
}

/** What a terminal shows once it has had a message. */
export function displayAfter(display: Display, { parts }: Message): Display {
  let { forms } = display;
  let text: string | undefined;
  for (const part of parts) {
    if (part.kind === 'text') text = (text ?? '') + part.text;
    else if (part.kind === 'forms') [forms, text] = [part.forms, ''];
    else if (part.kind === 'release') forms = undefined;
  }
  return { forms, lastText: text ?? display.lastText };
}

/** The message that shows it all again. */
export function redisplay({ forms, lastText }: Display): Part[] {
  return [...(forms ? [{ kind: 'forms', forms } as const] : []), ...(lastText ? [textPart(lastText)] : [])];
}
