// A terminal that outlives any one request or page: its client finds it again by a secret id.
import { randomBytes } from 'node:crypto';
import type { Clock } from '../../monitor/clock.ts';
import type { TerminalEvent, TerminalPort } from '../../monitor/terminal-port.ts';
import type { AttentionKey } from '../../screen/input.ts';
import { ANSWER_MS, IDLE_MS, MAX_KEPT_LINES, REJOIN_MS } from '../limits.ts';
import { describeScreen } from './description.ts';

export class WebTerminal {
  readonly id = randomBytes(24).toString('base64url');
  /** Called after each change. While there are any, the terminal is not idle. */
  private readonly watchers = new Set<() => void>();
  private version = 0;
  private alarms = 0;
  private prompt = '';
  private notice: string | null = null;
  private lines: string[] = [];
  private linesDropped = 0;
  private withdrawExpiry: (() => void) | undefined;
  private noticeDue = false;

  constructor(
    readonly port: TerminalPort,
    private readonly clock: Clock,
  ) {
    port.listen((event) => this.hear(event));
    this.touch();
  }

  /** All that a page needs. */
  get view(): object {
    const { name, hasTurn, connected, messageWaiting, screen } = this.port;
    const { id, version, alarms, notice } = this;
    const prompt = screen.reply ? this.prompt : null;
    return {
      id,
      terminal: name,
      version,
      ready: hasTurn,
      connected,
      messageWaiting,
      alarms,
      notice,
      prompt,
      ...describeScreen(screen),
    };
  }

  /** The view, and the lines written since the last input, some of which may have scrolled off it. */
  get state(): object {
    const excess = Math.max(0, this.lines.length - MAX_KEPT_LINES);
    return { ...this.view, lines: this.lines.slice(excess), linesDropped: this.linesDropped + excess };
  }

  press(key: AttentionKey): boolean {
    if (!this.port.press(key)) return false;
    this.lines = [];
    this.notice = null;
    this.linesDropped = 0;
    this.changed();
    return true;
  }

  /** Resolves when the terminal has the turn, or has closed, or the client has waited long enough. */
  answered(): Promise<void> {
    const isOver = (): boolean => this.port.hasTurn || !this.port.connected;
    if (isOver()) return Promise.resolve();
    return new Promise((resolve) => {
      const finish = (): void => {
        unwatch();
        withdraw();
        resolve();
      };
      const unwatch = this.watch(() => isOver() && finish(), IDLE_MS);
      const withdraw = this.clock.after(ANSWER_MS, finish);
    });
  }

  /** Returns a function that stops the watching, after which the terminal lasts for `graceMs`. */
  watch(watcher: () => void, graceMs = REJOIN_MS): () => void {
    this.watchers.add(watcher);
    this.touch();
    return () => {
      this.watchers.delete(watcher);
      this.touch(graceMs);
    };
  }

  /** Puts off disconnection for idleness. */
  touch(delayMs = IDLE_MS): void {
    this.withdrawExpiry?.();
    const idle = this.port.connected && this.watchers.size === 0;
    this.withdrawExpiry = idle ? this.clock.after(delayMs, () => this.port.disconnect()) : undefined;
  }

  private hear(event: TerminalEvent): void {
    if (event.type === 'alarm') this.alarms++;
    else if (event.type === 'notice') this.notice = event.text;
    else if (event.type === 'prompt') this.prompt = event.text.trimEnd();
    else if (event.type === 'line') this.keepLine(event.text.trimEnd());
    else if (event.type === 'closed') this.touch();
    this.changed();
  }

  /** Old lines go in bulk, since taking them one at a time would move all the others each time. */
  private keepLine(line: string): void {
    if (this.lines.push(line) < 2 * MAX_KEPT_LINES) return;
    this.linesDropped += this.lines.splice(0, MAX_KEPT_LINES).length;
  }

  private changed(): void {
    this.version++;
    if (this.noticeDue) return;
    this.noticeDue = true;
    queueMicrotask(() => {
      this.noticeDue = false;
      for (const watcher of this.watchers) watcher();
    });
  }
}
