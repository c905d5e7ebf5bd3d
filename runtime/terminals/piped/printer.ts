import type { Writable } from 'node:stream';
import type { TerminalEvent } from '../../monitor/terminal-port.ts';
import type { Screen } from '../../screen/screen.ts';

/** Prints a terminal's output as text. A format that is painted in several steps prints once. */
export class Printer {
  private painting: { format: string | undefined; text: string } | undefined;

  constructor(
    private readonly screen: Screen,
    private readonly output: Writable,
  ) {}

  hear(event: TerminalEvent): void {
    if (event.type === 'painted') return this.notePainting();
    if (event.type === 'alarm' || event.type === 'status') return;
    this.printPainting();
    if (event.type === 'line' || event.type === 'notice' || (event.type === 'prompt' && event.text)) {
      this.output.write(`${event.text.replace(/(?!\t)\p{Cc}/gu, ' ').trimEnd()}\n`);
    }
  }

  private notePainting(): void {
    const text = this.screen.lines().join('\n').trimEnd();
    if (!text || this.screen.format !== this.painting?.format) this.printPainting();
    this.painting = { format: this.screen.format, text };
    queueMicrotask(() => this.printPainting());
  }

  private printPainting(): void {
    if (this.painting?.text) this.output.write(`${this.painting.text}\n`);
    this.painting = undefined;
  }
}
