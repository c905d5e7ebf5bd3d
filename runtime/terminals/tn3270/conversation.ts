// Keeps a 3270 showing a terminal's screen, and passes on what its operator sends.
import type { TerminalEvent, TerminalPort } from '../../monitor/terminal-port.ts';
import { WCC } from '../../screen/3270/codes.ts';
import type { Inbound } from '../../screen/3270/inbound.ts';
import type { Painter } from '../../screen/3270/painter.ts';
import { fillFields, TypingRefusal } from '../../screen/keyboard.ts';
import type { Line } from './line.ts';

export class Conversation {
  /** The 3270 may not be showing what the screen holds. */
  private stale = true;
  private alarm = false;
  private flushDue = false;
  /** The operator's, which stays on show until the next key. */
  private notice: { text: string; shown: boolean } | undefined;

  constructor(
    private readonly line: Line,
    private readonly port: TerminalPort,
    private readonly painter: Painter,
  ) {
    port.listen((event) => this.hear(event));
    // The monitor may have spoken while the line was still negotiating.
    if (port.hasTurn || !port.connected || port.screen.fields.length > 0) this.flush();
  }

  /** Nothing stands for a key that means nothing here, after which the keyboard must still be given back. */
  receive(inbound: Inbound | undefined): void {
    if (!inbound) return this.flush();
    const { screen } = this.port;
    if (!takeTyping(this.line, this.painter, inbound)) return;
    if (inbound.cursor !== undefined) screen.cursor = screen.positionOf(inbound.cursor);
    this.stale = true;
    this.notice = undefined;
    this.port.press(inbound.key);
  }

  attention(): void {
    this.port.press('ATTN');
  }

  private hear(event: TerminalEvent): void {
    const { type } = event;
    if (type === 'notice') this.notice = { text: event.text, shown: false };
    if (type === 'alarm' || type === 'notice' || (type === 'status' && this.port.messageWaiting)) this.alarm = true;
    else if (type === 'line' || type === 'prompt' || type === 'painted') this.stale = true;
    if (this.flushDue) return;
    // All that one turn of the kernel delivers goes out as one record.
    this.flushDue = true;
    queueMicrotask(() => this.line.guard(() => this.flush()));
  }

  private flush(): void {
    const { hasTurn, connected } = this.port;
    const control = (hasTurn || !connected ? WCC.unlock : 0) | (this.alarm ? WCC.alarm : 0);
    if (this.stale) this.line.send((stream) => this.painter.paint(stream, control));
    else if (control) this.line.send((stream) => this.painter.signal(stream, control));
    const { notice } = this;
    if (notice && (this.stale || !notice.shown)) this.line.send((stream) => this.painter.tell(stream, notice.text));
    if (notice) notice.shown = true;
    this.stale = this.alarm = this.flushDue = false;
    if (!connected) this.line.end();
  }
}

/** Few emulators enforce a field's rules. If they were broken, this tells the operator and returns false. */
export function takeTyping(line: Line, painter: Painter, inbound: Inbound): boolean {
  try {
    fillFields(painter.typed(inbound));
    return true;
  } catch (error) {
    if (!(error instanceof TypingRefusal)) throw error;
    const { field = painter.screen.cursor, message } = error;
    line.send((stream) => painter.complain(stream, WCC.unlock | WCC.alarm, field, `${message}.`));
    return false;
  }
}
