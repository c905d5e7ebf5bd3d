// Programs that build their own 3270 data streams. The bytes are from IBM's 3270 Data Stream Programmer's Reference.
import { expect, test } from 'vitest';
import { cancellations, get, io, noted, run, say } from './support.ts';

const hex = (text) => text.replaceAll(' ', '');
/** Erase/Write: `ROOM`, and an input field of three cells at address 6, with the cursor in it. */
const ASK = hex('27F5C3 1D60 D9D6D6D4 1D40 13 1140C9 1D60');
const expectBytes = (bytes) => ` IF DAT = X'${hex(bytes)}' ${say("'AS A 3270 SENDS'")} ELSE PERFORM NOTE-IT END-IF `;

test('CCP-53: record and block Puts gather until a message Put', async () => {
  const A =
    io(2, { hex: ASK.slice(0, 8) }) +
    io(34, { hex: ASK.slice(8) }) +
    io(20, { data: ' 000001   ' }) +
    io(50, { out: 0 }) +
    get();
  const { app, terminal } = await run({ programs: { A } }, 'A');
  expect(terminal).not.toShow('ROOM');
  await app.clock.advance({ seconds: 1 });
  expect(terminal.text).toBe(' ROOM');
  expect(terminal).toHaveCursorAt({ row: 1, column: 7 });
});

test.each(['screen', 'line'])(
  'CCP-54: input from a %s terminal has two addresses, the AID, the cursor and the fields',
  async (kind) => {
    const A = io(50, { hex: ASK }) + get() + expectBytes('4040 F3 40C6 1140C6 C1F7') + get() + expectBytes('4040 6C');
    const { app, terminal } = await run({ programs: { A }, terminal: { kind } }, 'A');
    await terminal.type('ROOM', 'a7').press('F3');
    await terminal.press('PA1');
    expect(app.notes()).toEqual(['AS A 3270 SENDS', 'AS A 3270 SENDS']);
  },
);

test('CCP-55: CLEAR gives 7 and no AID, and leaves a screen without fields', async () => {
  const A = io(50, { hex: ASK }) + noted(1, { data: 'KEPT', max: 20 }) + get() + expectBytes('4040 7D 40C2 C8C9');
  const { app, terminal } = await run({ programs: { A } }, 'A');
  await terminal.press('CLEAR');
  expect(terminal.text).toBe('');
  await terminal.enter('HI');
  expect(app.notes()).toEqual(['7 0 TERM01|KEPT', 'AS A 3270 SENDS']);
});

test('a screen without attributes comes back whole, from a pipe too', async () => {
  const A = io(50, { hex: hex('27F5C3 D5D66F 13') }) + get() + say('DAT (6:)');
  for (const kind of ['screen', 'line']) {
    expect((await run({ programs: { A }, terminal: { kind } }, 'A', '12')).notes).toEqual(['NO?12']);
  }
});

test('a field that wraps on a 12 by 40 screen is typed in row by row', async () => {
  const A = {
    procedure: io(50, { hex: hex('27F5C3 1140E5 1D40 13 11406B 1D60') }) + get() + say('DAT (9:)'),
    options: { screenModel: 1 },
  };
  const { app, terminal } = await run({ programs: { A } }, 'A');
  expect([terminal.field({ row: 1, column: 39 }).length, terminal.field({ row: 2, column: 1 }).length]).toEqual([2, 3]);
  await terminal.enter('ABCDE');
  expect(app.notes()).toEqual(['ABCDE']);
});

test('a bad data stream ends its program and says where it was bad', async () => {
  const streams = { A: '27', B: '27F6', C: '27F5C311', D: '27F5C3117F7F', E: '27F5C31D' };
  const programs = Object.fromEntries(Object.entries(streams).map(([id, bytes]) => [id, io(50, { hex: bytes })]));
  programs.F = `${io(2, { hex: '27F5C3' })} MOVE SPACES TO DAT MOVE 150 TO OUL PERFORM IO 700 TIMES`;
  programs.G = io(50, { data: 'NO ESCAPE' });
  const reasons = await cancellations({ programs, ccp: { terminals: { TERM01: { type: 'display' } } } });
  const causes = [
    'has nothing',
    "has X'F6'",
    'inside an address',
    'address 4095',
    'inside an order',
    'over 100000 bytes',
    'must start with an escape',
  ];
  expect(Object.values(reasons)).toEqual(causes.map((cause) => expect.stringContaining(cause)));
});

test('a 3270 printer prints its buffer when the write control character says so', async () => {
  const name = 'PRNT01';
  const A = `${io(9, { name })} ${io(50, { hex: hex('27F540 C1 15 15 C2 19 C3') })} ${io(50, { hex: hex('27F1C8') })}
    ${io(50, { hex: hex('27F5D8 C4 11C150 1D6C C5 1D60 C6') })}`;
  const { app } = await run({ programs: { A }, ccp: { terminals: { [name]: { type: 'printer' } } } }, 'A');
  expect(app.spool).toEqual([{ name, text: 'A\n\nB\nD\n   F\n' }]);
});
