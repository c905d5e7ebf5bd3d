import { EventEmitter } from 'node:events';
import { appendFileSync, writeFileSync } from 'node:fs';
import { printable } from './output.ts';

/** What is shown once the window is free again. The file has all of it. */
const MAX_HELD_ENTRIES = 200;

/** Standard error, except while a full-screen terminal has the same window: then a file, and the window afterwards. */
export class LogOutput {
  /** Emits `notice` for the status line of a full-screen terminal. */
  readonly news = new EventEmitter();
  private held: { file: string; entries: string[] } | undefined;

  write(text: string): void {
    if (!this.held) return void process.stderr.write(text);
    const { file, entries } = this.held;
    if (entries.push(text) > MAX_HELD_ENTRIES) entries.shift();
    unlessFailing(() => appendFileSync(file, text));
  }

  /** For what cannot wait until the window is free. One line has room for a file's name, but not for its folders. */
  announce(message: string): void {
    const [first] = message.split('\n');
    this.news.emit('notice', printable(first.replace(/^[^:]*\/(?=[^:/]+:\d)/, '')));
  }

  async heldDuring(file: string, work: () => Promise<void>): Promise<void> {
    if (!process.stderr.isTTY) return work();
    const entries: string[] = [];
    this.held = { file, entries };
    unlessFailing(() => writeFileSync(file, ''));
    try {
      await work();
    } finally {
      this.held = undefined;
      process.stderr.write(entries.join(''));
    }
  }
}

/** A full disk must not take the monitor down by way of its log. */
function unlessFailing(write: () => void): void {
  try {
    write();
  } catch {
    // The entries are still held in memory.
  }
}
