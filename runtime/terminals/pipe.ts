// Standard input and output as a printing terminal, for scripts.
import type { Readable, Writable } from 'node:stream';
import type { Switchboard, TerminalPort } from '../monitor/terminal-port.ts';
import { TypingRefusal } from '../screen/keyboard.ts';
import { MAX_MESSAGE_BYTES } from './limits.ts';
import { readLines, TOO_LONG } from './piped/lines.ts';
import { Printer } from './piped/printer.ts';
import { typeLine } from './piped/typing.ts';
import { closing, nextTurn } from './turn.ts';

interface Complaints {
  write(text: string): unknown;
}

/** Resolves when the terminal has closed. A line that cannot be typed is reported to `errors`, and passed over. */
export async function servePipe(
  switchboard: Switchboard,
  input: Readable,
  output: Writable,
  errors: Complaints = process.stderr,
): Promise<void> {
  const port = switchboard.connect({ kind: 'line' });
  const printer = new Printer(port.screen, output);
  port.listen((event) => printer.hear(event));
  // The reader has gone, as `head` does.
  output.on('error', () => port.disconnect());
  const closed = closing(port);
  try {
    await Promise.race([closed, typeLines(switchboard, port, input, errors)]);
    await closed;
  } finally {
    port.disconnect();
    input.destroy();
  }
}

async function typeLines(
  switchboard: Switchboard,
  port: TerminalPort,
  input: Readable,
  errors: Complaints,
): Promise<void> {
  let number = 0;
  for await (const line of readLines(input)) {
    number++;
    if (!(await wanted(switchboard, port))) return;
    try {
      if (line === TOO_LONG) throw new TypingRefusal('overflow', `It is longer than ${MAX_MESSAGE_BYTES} bytes`);
      typeLine(port, line);
    } catch (error) {
      if (!(error instanceof TypingRefusal)) throw error;
      errors.write(`Input line ${number} was not sent: ${error.message}.\n`);
    }
  }
  if (await wanted(switchboard, port)) port.endInput();
}

/** Waits until a program wants input and the work of the last line is done. False if the terminal closed instead. */
async function wanted(switchboard: Switchboard, port: TerminalPort): Promise<boolean> {
  do {
    await nextTurn(port);
    await switchboard.idle();
  } while (port.connected && !port.hasTurn);
  return port.connected;
}
