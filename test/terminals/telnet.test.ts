// Clients that are odd, slow or broken, played byte by byte.
import { once } from 'node:events';
import { connect } from 'node:net';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { TelnetReader } from '../../runtime/terminals/tn3270/telnet.ts';
import { serve } from './support/listen.ts';
import { echo, form, heading, show } from './support/script.ts';
import { eventually } from './support/tools.ts';

const bytes = (hex) => Buffer.from(hex.replaceAll(' ', ''), 'hex');
const hexOf = (text) => Buffer.from(text).toString('hex');

/** WONT TN3270E; WILL TERMINAL-TYPE and the type; WILL and DO for END-OF-RECORD and BINARY. */
const hello = (type) => `fffc28 fffb18 fffa1800 ${hexOf(type)} fff0 fffb19 fffd19 fffb00 fffd00`;

async function client(port, greeting) {
  const socket = connect(port, '127.0.0.1');
  onTestFinished(() => void socket.destroy());
  let received = Buffer.alloc(0);
  socket.on('data', (chunk) => (received = Buffer.concat([received, chunk]))).on('error', () => {});
  const closed = new Promise((resolve) => socket.on('close', resolve));
  const send = (hex) => socket.write(bytes(hex));
  const gets = (hex) => eventually(() => expect(received.includes(bytes(hex))).toBe(true));
  await once(socket, 'connect');
  if (greeting) send(greeting);
  return { socket, closed, send, gets };
}

async function terminal(port, type = 'IBM-3278-2') {
  const line = await client(port, hello(type));
  await line.gets('13 ffef');
  return line;
}

test('a record is the same however packets divide it, and whatever commands are inside it', () => {
  const stream = bytes('7d 40 fff1 c4 ffef 6d ffef 7d ffff fffd06 fffa1800ffff41fff0 40 ffef');
  const property = fc.property(fc.uniqueArray(fc.nat(stream.length)), (cuts) => {
    const heard = [];
    const note =
      (kind) =>
      (...parts) =>
        heard.push(`${kind} ${Buffer.from(parts.flatMap((part) => (part.length ? [...part] : part))).toString('hex')}`);
    const reader = new TelnetReader({ record: note('record'), option: note('option'), subnegotiation: note('sub') });
    [0, ...cuts.sort((a, b) => a - b)].forEach((cut, index, all) => reader.read(stream.subarray(cut, all[index + 1])));
    expect(heard).toEqual(['record 7d40c4', 'record 6d', 'option fd06', 'sub 1800ff41', 'record 7dff40']);
  });
  fc.assert(property, { seed: 3270 });
});

test.each([
  ['nulls dropped', '7d 40c4 11c26b c2f7', { PART: 'B7' }],
  ['nulls sent', '7d 40c4 11c26b c2f7 00000000', { PART: 'B7' }],
  ['blanks sent', '7d 40c4 11c26b c2f7 40404040', { PART: 'B7' }],
  ['fourteen-bit addresses', '7d 0004 1100ab c2f7', { PART: 'B7' }],
  ['more than the field holds', '7d 40c4 11c26b f1f2f3f4f5f6f7f8', { PART: '123456' }],
  ['text for a protected field', '7d 40c4 11c76b f0', {}],
])('input with %s', async (_name, record, typed) => {
  const { port, heard } = await serve(form());
  (await terminal(port)).send(`${record} ffef`);
  await eventually(() => expect(heard).toHaveLength(1));
  expect(heard[0].typed).toEqual(typed);
});

test.each([
  ['an unknown key', (line) => line.send('01 4040 ffef')],
  ['an address off the screen', (line) => line.send('7d 7f7f ffef')],
  ['half an address', (line) => line.send('7d 4040 1140 ffef')],
  ['a record without end', (line) => line.send('40'.repeat(70_000))],
  ['a subnegotiation without end', (line) => line.send(`fffa${'40'.repeat(300)}`)],
  ['a reset', (line) => line.socket.resetAndDestroy()],
])('%s ends that connection only, and rolls back its work', async (_name, misbehave) => {
  const undone = [];
  const { port, kernel, heard } = await serve(function* (task, port, read) {
    task.unit.afterRollback(() => undone.push(port.name));
    yield* form()(task, port, read);
  });
  const [bad, good] = [await terminal(port), await terminal(port)];
  misbehave(bad);
  await eventually(() => expect(undone).toEqual(['T1']));
  good.send('6d ffef');
  await eventually(() => expect(heard).toMatchObject([{ key: 'CLEAR' }]));
  expect([...kernel.terminals.keys()]).toEqual(['T2']);
});

test.each([
  ['a browser', hexOf('GET / HTTP/1.1\r\n\r\n')],
  ['telnet', `fffc28 fffb18 ${`fffa1800${hexOf('XTERM')}fff0`.repeat(8)}`],
])('%s is told what the port is for', async (_name, greeting) => {
  const line = await client((await serve(echo)).port, greeting);
  await line.gets(hexOf('This port is for 3270 displays'));
  await line.closed;
});

test('TN3270E rejects a printer and a name in use, with the reasons of RFC 2355', async () => {
  const { port } = await serve(echo);
  await terminal(port, 'IBM-3278-2@DESK');
  const line = await client(port, `fffb28 fffa280207 ${hexOf('IBM-3287-1')} fff0`);
  await line.gets('fffa28 02 06 05 04 fff0');
  line.send(`fffa280207 ${hexOf('IBM-3278-2')} 01 ${hexOf('DESK')} fff0`);
  await line.gets('fffa28 02 06 05 01 fff0');
  line.send(`fffa280207 ${hexOf('IBM-3278-2')} fff0 fffa280307 fff0`);
  await line.gets(`fffa28 02 04 ${hexOf('IBM-3278-2')} 01 ${hexOf('T1')} fff0 fffa28 03 04 fff0 0000000000 f5`);
});

test('a silent client is dropped', async () => {
  const { port, advance } = await serve(echo);
  const line = await client(port);
  await line.gets('fffd28');
  await advance(15_000);
  await line.closed;
});

test('connections past the limit are closed at once', async () => {
  const { port, kernel } = await serve(echo, { maxConnections: 1 });
  await terminal(port);
  await (
    await client(port, hello('IBM-3278-2'))
  ).closed;
  expect(kernel.terminals.size).toBe(1);
});

test('a client that stops reading is dropped', async () => {
  const { port, logged } = await serve(function* (task, terminal) {
    while (terminal.connected) {
      show(task, terminal, [heading(1, 1, '['.repeat(1900))]);
      yield* task.giveWay();
    }
  });
  (await client(port, hello('IBM-3278-2-E'))).socket.pause();
  await eventually(() => expect(logged.join()).toContain('It has stopped reading its output'));
});
