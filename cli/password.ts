// Passwords are never arguments, which other users of the machine can see.
import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { Refusal } from '../app/errors.ts';
import { readLines } from '../runtime/terminals/piped/lines.ts';

/** Asks twice at a keyboard; otherwise takes the first line of standard input. */
export async function readPassword(): Promise<string> {
  if (process.stdin.isTTY) return askTwice();
  for await (const line of readLines(process.stdin)) if (typeof line === 'string') return line;
  throw new Refusal('There is no password on standard input.');
}

async function askTwice(): Promise<string> {
  const unseen = new Writable({ write: (_chunk, _encoding, done) => done() });
  const keyboard = createInterface({ input: process.stdin, output: unseen, terminal: true, historySize: 0 });
  const lines = keyboard[Symbol.asyncIterator]();
  const ask = async (question: string): Promise<string> => {
    process.stderr.write(question);
    const { value, done } = await lines.next();
    process.stderr.write('\n');
    if (done) throw new Refusal('No password was given.');
    return value;
  };
  try {
    const password = await ask('Password: ');
    if (password !== (await ask('The same again: '))) throw new Refusal('The two passwords differ.');
    return password;
  } finally {
    keyboard.close();
  }
}
