// All that a front end (pipe, TTY, TN3270, browser, test driver) knows of the monitor.
import type { AttentionKey } from '../screen/input.ts';
import type { Screen } from '../screen/screen.ts';

export interface TerminalRequest {
  /** `line` is a printing terminal such as a pipe; `tn3270` is a real 3270 session; the rest are `screen`. */
  kind: 'line' | 'screen' | 'tn3270';
  /** The monitor picks a free one, if absent. */
  name?: string;
  /** Who logged on to the listener, if anyone had to. */
  user?: string;
  /** It came over the network, and whoever is at it has not logged on as an operator. */
  unprivileged?: boolean;
  rows?: number;
  columns?: number;
}

/** By the time a front end hears of an event, the port's `screen` shows it. */
export type TerminalEvent =
  | { type: 'line'; text: string }
  | { type: 'prompt'; text: string }
  | { type: 'painted' }
  | { type: 'alarm' }
  /** `messageWaiting` has changed. */
  | { type: 'status' }
  /** From the monitor's operator. It is no part of the screen, and no program knows of it. */
  | { type: 'notice'; text: string }
  /** A program waits for this terminal's input. */
  | { type: 'turn' }
  | { type: 'closed' };

export interface TerminalPort {
  readonly name: string;
  /** The operator types into its fields, setting `text` and `modified`, and moves its cursor. */
  readonly screen: Screen;
  readonly hasTurn: boolean;
  readonly connected: boolean;
  /** An unsolicited message waits for the operator to ask for it. */
  readonly messageWaiting: boolean;
  /** Returns a function that stops the listening. */
  listen(listener: (event: TerminalEvent) => void): () => void;
  /** Sends the screen. Without the turn, this is typing ahead; false if too much waits, or the monitor is stopping. */
  press(key: AttentionKey, options?: { line?: string; toCursor?: boolean }): boolean;
  /** No more input will come, but output is still wanted: the end of a pipe. */
  endInput(): void;
  /** The line has dropped. */
  disconnect(): void;
}

/** A name that is taken or not allowed, or a monitor that admits nobody now. The message is for the operator. */
export class ConnectionRefusal extends Error {}

export interface Switchboard {
  /** Throws ConnectionRefusal. No event comes before the caller has had the chance to listen. */
  connect(request: TerminalRequest): TerminalPort;
  /** Resolves when no task can run until a terminal or a timer acts, and all output has been delivered. */
  idle(): Promise<void>;
}
