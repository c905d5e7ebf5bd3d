// ASSIGN TO KEYBOARD and ASSIGN TO DISPLAY. They go the way of ACCEPT and DISPLAY, so that a program can mix them.
import type { CodePage } from '../code-page.ts';
import type { Paper } from './printer.ts';
import type { RecordSource } from './records.ts';

export interface FileConsole {
  accept(device: string): string | undefined;
  display(text: string, device: string, advancing: boolean): void;
}

export function keyboardSource(console: FileConsole, page: CodePage): RecordSource {
  return {
    next() {
      const line = console.accept('');
      return line === undefined ? undefined : page.encode(line.replace(/ +$/, ''));
    },
  };
}

export function displayPaper(console: FileConsole, page: CodePage): Paper {
  return {
    print: (record, length) => console.display(page.decode(record, 0, length), '', false),
    feed: (control, count) => console.display(control.repeat(count), '', false),
  };
}
