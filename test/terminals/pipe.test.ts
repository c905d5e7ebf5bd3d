import { PassThrough, Readable } from 'node:stream';
import { expect, test } from 'vitest';
import { servePipe } from '../../runtime/terminals/pipe.ts';
import { echo, form, heading, scriptedMonitor, show } from './support/script.ts';

function pipe(script, input) {
  const monitor = scriptedMonitor(script);
  const [output, errors] = [new PassThrough(), new PassThrough()];
  const source = input instanceof Readable ? input : Readable.from([input].flat());
  const done = servePipe(monitor.switchboard, source, output, errors).then(() => ({
    output: String(output.read() ?? ''),
    errors: String(errors.read() ?? ''),
    heard: monitor.heard,
  }));
  return Object.assign(done, monitor, { output });
}

const byteByByte = (bytes) => Array.from(bytes, (byte) => Buffer.from([byte]));

test.each([
  ['UTF-8', Buffer.from('café\n\n€5\n')],
  ['no last line end', Buffer.from('café\n\n€5')],
  ['a byte order mark and CRLF', Buffer.from('\ufeffcafé\r\n\r\n€5\r\n')],
  ['CR alone', Buffer.from('café\r\r€5\r')],
  ['Windows-1252 and Ctrl-Z', Buffer.from('caf\xe9\r\n\r\n\x805\r\n\x1a', 'latin1')],
  ['UTF-16', Buffer.from('\ufeffcafé\r\n\r\n€5\r\n', 'utf16le')],
  ['big-endian UTF-16', Buffer.from('\ufeffcafé\n\n€5\n', 'utf16le').swap16()],
])('a script in %s is read alike, whole or a byte at a time', async (_name, bytes) => {
  for (const chunks of [bytes, byteByByte(bytes)]) {
    expect((await pipe(echo, chunks)).output).toBe('SAY?\nHEARD café\nSAY?\nHEARD\nSAY?\nHEARD €5\nSAY?\n');
  }
});

test('a line is typed only when a program waits for it, and the end of input lets the program finish', async () => {
  const run = pipe(function* (task, terminal, read) {
    for (;;) {
      const { line } = yield* read();
      yield* task.sleep(1000);
      terminal.writeLine(task, `${line} with ${terminal.inputs.length} waiting`);
    }
  }, 'A\nB\n');
  for (const count of [1, 2]) {
    await expect.poll(() => run.heard.length).toBe(count);
    await run.advance(1000);
  }
  expect((await run).output).toBe('A with 0 waiting\nB with 0 waiting\n');
});

test('a screen prints as text, once however many steps paint it, and also when nothing reads it', async () => {
  const { output } = await pipe(function* (task, terminal) {
    show(task, terminal, [heading(1, 1, 'ONE')]);
    terminal.paint(task, (screen) => screen.place(heading(3, 3, 'TWO')));
    show(task, terminal, [heading(1, 2, 'THREE')], 'OTHER');
    terminal.writeLine(task, 'END\x1b[2J');
  }, '');
  expect(output).toBe('ONE\n\n  TWO\n THREE\nEND [2J\n');
});

test.each([
  ['b7\t12', 'ENTER', { PART: 'B7', COUNT: '  12' }],
  ['\t\t \tx', 'ENTER', { NOTE: '', SECRET: 'x' }],
  ['note=a=b\tx<pf4>', 'F4', { NOTE: 'a=b', SECRET: 'x' }],
  ['a=b\t\t\t\t\t', 'ENTER', { PART: 'A=B' }],
  ['<F3><ENTER>', 'ENTER', { PART: '<F3>' }],
  ['<Clear>', 'CLEAR', {}],
])('%j fills the fields and presses its key', async (line, key, typed) => {
  const { heard } = await pipe(form(), `${line}\n`);
  expect(heard.map((input) => [input.key, input.typed])).toEqual([[key, typed]]);
});

test('a line that cannot be typed is reported by number, and types nothing', async () => {
  const { errors, heard } = await pipe(form(), ['a\tten\n', 'a\t1\tb\tc\td\n', 'x'.repeat(70_000), 'x\n\t2\n']);
  expect(errors.split('\n')).toEqual([
    'Input line 1 was not sent: COUNT is numeric, and does not take "t".',
    "Input line 2 was not sent: It has values beyond the screen's 4 input fields.",
    'Input line 3 was not sent: It is longer than 65536 bytes.',
    '',
  ]);
  expect(heard.map(({ typed }) => typed)).toEqual([{ COUNT: '   2' }]);
});

test('the pipe ends when the monitor hangs up, though its input stays open', async () => {
  const input = new PassThrough();
  input.write('BYE\n');
  expect((await pipe(echo, input)).output).toBe('SAY?\nGOODBYE\n');
  expect(input.destroyed).toBe(true);
});

test('the pipe ends when its reader has gone', async () => {
  const run = pipe(echo, new PassThrough());
  run.output.destroy(new Error('EPIPE'));
  await run;
  expect(run.kernel.terminals.size).toBe(0);
});
