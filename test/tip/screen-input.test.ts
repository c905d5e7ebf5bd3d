import { getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { FILL_IN, RECEIVE, REPORT, rowsOn, SEND, startScreens } from './screen-support.ts';

const LOOP = `CONTINUE.\nAGAIN. ${FILL_IN} MOVE '_' TO MCS-FILLER ${SEND} ${RECEIVE} ${REPORT} GO TO AGAIN`;

test('TIP-67: XMIT stores the input fields without their fill, and keeps the protected ones', async () => {
  const { app, terminal } = await startScreens(LOOP);
  await terminal.press('ENTER');
  await terminal.fill({ NAME: 'bob___', OWES: '', REMARK: 'a_b' }).press('ENTER');
  expect(app.console).toEqual(['  |22|22|ANN   GOLD-1234.50hi    |', '  |22|22|BOB   GOLD+0000.00a_b   |']);
});

test('a number aligns on its point, or is whole; its sign may lead or trail', async () => {
  const { app, terminal } = await startScreens(LOOP);
  const cases = {
    12: '+0012.00',
    '1,234.5': '+1234.50',
    '.05-': '-0000.05',
    '- 7': '-0007.00',
    '-0': '+0000.00',
    '3.140': '+0003.14',
  };
  for (const typed of Object.keys(cases)) await terminal.type('OWES', typed).press('ENTER');
  expect(app.console.map((line) => line.slice(19, 27))).toEqual(Object.values(cases));
});

test('a number that cannot be read blinks, and the program is not woken until it can', async () => {
  const { app, terminal } = await startScreens(
    `${FILL_IN} ${SEND} ${RECEIVE} ${REPORT} MOVE 50 TO N CALL 'TIPTIMER' USING N`,
  );
  for (const typed of ['1.2.3', '12345', '1.234', '-1-', '1 2']) {
    await terminal.type('OWES', typed).press('ENTER');
    expect([terminal.field(terminal.cursor), app.console]).toMatchObject([{ name: 'OWES', blink: true }, []]);
  }
  await terminal.type('OWES', '1').press('ENTER');
  expect([terminal.field('OWES').blink, app.console.length]).toEqual([false, 1]);
});

test('a numeric field takes back the marks that its own mask shows, and no others', async () => {
  const { app, terminal } = await startScreens(`MOVE 'MARKS' TO MCS-NAME ${SEND} ${RECEIVE} DISPLAY MCS-DATA (1:9)`, {
    sources: { 'marks.screen': 'screen MARKS\n| [99/99/99] [$**9CR] | DUE PAID\n' },
  });
  expect(() => terminal.type('DUE', '$5')).toThrow('does not take "$"');
  await terminal.fill({ DUE: '12/31/89', PAID: '$*41CR' }).press('ENTER');
  expect(app.console).toEqual(['12318904J']);
});

test('TIP-70: a function key or MSG WAIT sets MCS-STATUS and transfers no data', async () => {
  const { app, terminal } = await startScreens(LOOP);
  for (const key of ['F1', 'F10', 'F22', 'PA1', 'CLEAR']) await terminal.type('NAME', 'LOST').press(key);
  expect(app.console).toEqual([...'1AM0N'].map((code) => ` ${code}|00|22|ANN   GOLD-1234.50hi    |`));
});

test('TIP-69, TIP-74: a transmit to the cursor sends only so far, unless the function is A; TIPMSGRV reads the rest', async () => {
  const again = (row) => `MOVE ${row} TO ROW-NO CALL 'TIPMSGRV' USING MCS ROW-NO ${REPORT}`;
  const { app, terminal } = await startScreens(
    `${FILL_IN} ${SEND} ${RECEIVE} ${REPORT} ${again(3)} ${again(99)} ${FILL_IN} ${SEND} MOVE 'A' TO MCS-FUNCTION ${RECEIVE} ${REPORT}`,
  );
  for (let screen = 0; screen < 2; screen++) {
    terminal
      .fill({ NAME: 'ROBERT', OWES: '5', REMARK: 'new' })
      .moveTo({ row: 2, column: terminal.field('NAME').column + 2 });
    await terminal.press('ENTER', { toCursor: true });
  }
  expect(app.console).toEqual([
    '  |06|22|ROB   GOLD-1234.50hi    |',
    '  |16|22|ROBERTGOLD+0005.00hi    |',
    '  |22|22|ROBERTGOLD+0005.00new   |',
    '  |22|22|ROBERTGOLD+0005.00new   |',
  ]);
});

test('TIP-53: TIPMSGI heeds PIB-WAIT-TIME, and may follow a time-out but not another input', async () => {
  const timed = `MOVE 30 TO PIB-WAIT-TIME ${RECEIVE} DISPLAY PIB-STATUS NAME `;
  const { app, terminal } = await startScreens(FILL_IN + SEND + timed + timed + RECEIVE);
  terminal.type('NAME', 'SLOW');
  await app.clock.advance({ seconds: 30 });
  await terminal.press('ENTER');
  expect(app.console.slice(0, 3)).toEqual(['TANN', 'MSLOW', 'INPUT REQUEST WHEN OUTPUT IS DUE']);
});

test('an input-only field is never sent, and an output-only one never read', async () => {
  const { app, terminal } = await startScreens(
    `MOVE 'WAYS' TO MCS-NAME MOVE 'ABCD' TO MCS-DATA MOVE 4 TO MCS-COUNT ${SEND} ${RECEIVE} DISPLAY MCS-DATA (1:4)`,
    { sources: { 'ways.screen': 'screen WAYS\n| [XX] [XX] | ONE TWO\nONE: input\nTWO: output\n' } },
  );
  expect(terminal.fields).toEqual({ ONE: '', TWO: 'CD' });
  await terminal.fill({ ONE: 'xx', TWO: 'yy' }).press('ENTER');
  expect(app.console).toEqual(['xxCD']);
});

test('an MCS area too short for its format aborts the program', async () => {
  const { terminal } = await startScreens(`MOVE 'WIDE' TO MCS-NAME ${SEND} ${RECEIVE}`, {
    sources: { 'wide.screen': `screen WIDE\n| [${'X'.repeat(30)}] | WORDS\n` },
  });
  expect(terminal.lines).toEqual([expect.stringContaining('TIPMSGI needs 50 bytes at argument 1 (MCS)')]);
});

test('a format comes back as it was after an escape, and survives an unsolicited line', async () => {
  const { app, terminal } = await startScreens(LOOP);
  await terminal.fill({ NAME: '@NOTE', REMARK: 'kept' }).press('ENTER');
  expect(terminal.lines).toEqual(['']);
  await app.command('MSG/T001 Lunch is served');
  await terminal.press('PA1');
  expect(rowsOn(terminal).at(-1)).toBe('From CONSOLE: Lunch is served');
  await terminal.press('ENTER');
  expect(app.console).toEqual(['  |22|22|      GOLD-1234.50kept  |']);
});

test('a program that leaves a PERFORM by GO TO on every message does not grow', async () => {
  setFlagsFromString('--expose-gc');
  const collectGarbage = runInNewContext('gc');
  const { terminal } = await startScreens(
    `${FILL_IN}.\nAGAIN. PERFORM CONVERSE THRU CONVERSED. CALL 'TIPDUMP'.
     CONVERSE. ADD 1 TO N MOVE N TO OWES ${SEND} ${RECEIVE} IF MCS-XMIT GO TO AGAIN.\nCONVERSED. EXIT`,
  );
  const heapAfter = async (messages) => {
    for (let message = 0; message < messages; message++) await terminal.press('ENTER');
    collectGarbage();
    return getHeapStatistics().used_heap_size;
  };
  const before = await heapAfter(2000);
  // A single frame left behind by each message would take several times this.
  expect((await heapAfter(20_000)) - before).toBeLessThan(20_000 * 40);
  expect(terminal.fields.OWES).toBe('2,001.00');
});
