// A program's own data streams go both to the Emulator and, untouched, to s3270, and the two must agree.
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { codePage } from '../../runtime/cobol/code-page.ts';
import { Emulator } from '../../runtime/screen/3270/emulator.ts';
import { inputFields, Keyboard } from '../../runtime/screen/keyboard.ts';
import { Screen } from '../../runtime/screen/screen.ts';
import { Line } from '../../runtime/terminals/tn3270/line.ts';
import { s3270 } from './support/s3270.ts';
import { scriptedMonitor } from './support/script.ts';
import { testWith } from './support/tools.ts';

const page = codePage('037');

/** Hexadecimal, with text in quotes. */
const stream = (source) =>
  Buffer.concat(
    source.split("'").map((part, i) => (i % 2 ? page.encode(part) : Buffer.from(part.replaceAll(' ', ''), 'hex'))),
  );

const FORM =
  "f5c3 1d60'NAME' 1d40 13'OLD' 1140d4 1d60 11c150 1de8'CITY' 1dc1'ROME' 11c1f0 1d6c'HIDDEN' 1d61'KEPT' 1d60";

const CASES = {
  'a form': [FORM],
  'a write that resets the modified tags': [FORM, "f1c3 11c2e0'MORE'"],
  'a write that starts at the cursor': [FORM, "f1c2'NEW'"],
  'Erase All Unprotected': [FORM, '6f'],
  'Erase Unprotected to Address': [FORM, 'f1c2 114040 12c1d8'],
  'Program Tab': [FORM, "f1c2 114040 05'A' 05'BC'"],
  'Repeat to Address, round the end': ['f5c3 115df0 3c40c5 5c 1d40 13 11c150 1d60 3cc260 08a2'],
  'a field that wraps round the end': ["f5c3 1140c5 1d60 115d7c 1dc1 13'ABCDE'"],
  'extended orders': ["f5c3 2902c06042f2'RED' 2841f2'REV' 280000 1d60 13'OPEN' 1d60", 'f1c2 1140c7 2c01c040'],
  'no fields': ["f5c3'JUST TEXT' 13"],
};

async function realTerminal(streams) {
  const answers = [];
  const server = createServer((socket) => {
    const send = (bytes) => line.send((record) => record.push(...bytes));
    const line = new Line(socket, scriptedMonitor(), {
      claim: () => 'T1',
      ready: () => streams.forEach(send),
      record(bytes) {
        answers.push(Buffer.from(bytes).toString('hex'));
        send([0xf1, 0xc2]);
      },
      closed() {},
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { answers, ...(await s3270(`127.0.0.1:${server.address().port}`)) };
}

for (const [name, sources] of Object.entries(CASES)) {
  testWith('s3270')(`${name} shows and reads as on s3270`, async () => {
    const real = await realTerminal(sources.map(stream));
    const [emulator, screen] = [new Emulator(page), new Screen()];
    for (const source of sources) emulator.write(stream(source)).show(screen);
    const send = (key) => {
      const fields = inputFields(screen).map((field) => ({ field, text: field.text, modified: field.modified }));
      return Buffer.from(emulator.read({ key, cursor: screen.cursor, fields })).toString('hex');
    };
    // The first key also makes sure that s3270 has had every stream.
    await real.run('PA(1)');
    expect(screen.lines()).toEqual(await real.rows());
    await real.run('PF(3)', 'String("XY")', 'Enter()');
    const answers = [send('PA1'), send('F3')];
    new Keyboard(screen).type('XY');
    expect([...answers, send('ENTER')]).toEqual(real.answers);
  });
}

test.each([
  ['', 'must start with a write command, and this one has nothing'],
  ['f2', "this one has X'F2'"],
  ["f5c3'A' 11 7f7f", 'Byte 5 of the 3270 data stream has address 4095, beyond the screen'],
  ["f1c3'A' 11 40", 'ends inside an address'],
  ["f1c3'A' 1d", 'ends inside an order'],
  ["f1c3'A' 2c01c040", 'has no field'],
])('the stream %j is refused and changes nothing', (source, message) => {
  const [emulator, before, after] = [new Emulator(page), new Screen(), new Screen()];
  emulator.write(stream(FORM)).show(before);
  expect(() => emulator.write(stream(source))).toThrow(message);
  emulator.write(stream('f140')).show(after);
  expect(after).toEqual(before);
});
