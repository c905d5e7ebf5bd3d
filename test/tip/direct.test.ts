// TIPTERM.
import { expect, test } from 'vitest';
import { answer, say, SAY_STATUS, sayNumbers, startTipTerminal } from './support.ts';

const data = `01 TERM-CODES. COPY TC-DCIO OF TIP. 01 SECONDS PIC 9(9) COMP VALUE 50.
  01 INCOMING. COPY TC-DCINP OF TIP. 10 FILLER PIC X(20).
  01 OUTGOING. COPY TC-DCOUT OF TIP. 10 FILLER PIC X(40).`;
const put = (operands, count, code = 'T-PUT') => ` STRING ${operands} DELIMITED BY SIZE INTO DCIO-OUT-DATA
  MOVE ${count} TO DCIO-OUT-COUNT CALL 'TIPTERM' USING ${code} DCIO-OUT-PKT `;
const get = (room, code = 'T-GET') => ` MOVE SPACES TO DCIO-INP-DATA MOVE ${room} TO DCIO-INP-BUF-LEN
  CALL 'TIPTERM' USING ${code} DCIO-INP-PKT
  ${say("'['", 'PIB-STATUS', 'DCIO-INP-STATUS', "']'", 'DCIO-INP-DATA')} ${sayNumbers('DCIO-INP-COUNT')}`;

async function start(procedure, { mcs, ...rest } = {}) {
  const started = await startTipTerminal({
    programs: { MAIN: { data, mcs, procedure: `MOVE LOW-VALUES TO OUTGOING ${procedure}` } },
    ...rest,
  });
  await started.terminal.enter('MAIN');
  return started;
}

test('TIP-77: T-PUT sends exactly its count; T-GET keeps case, cuts to its buffer and reports keys', async () => {
  const { terminal } = await start(
    `${put("'Hello there'", 5)} ${get(20)} ${say('DCIO-INP-TERM-ID')} ${get(4)} MOVE 9 TO PIB-WAIT-TIME ${get(20)}
     ${put("'X'", 0)} ${say('DCIO-OUT-STATUS')}`,
  );
  await terminal.enter('Mixed Case');
  await terminal.enter('Too long');
  await terminal.press('F11');
  expect(terminal.lines).toEqual(['Hello', '[  ]Mixed Case', '10', 'T001', '[ E]Too', '4', '[MF]B', '1', 'G']);
});

test('T-PUT clears the screen and places the cursor, and drops other control codes', async () => {
  const { terminal } = await start(
    `${say("'Old'")} ${put("='1001010127D4' ='10010305' 'Third row' ='27C1' ='10010307' 'o'", 26)}
     CALL 'TIPTIMER' USING SECONDS`,
  );
  expect(terminal.text).toBe('\n\n    Thord row');
});

test('T-TEST reads only input that is already waiting', async () => {
  const { terminal } = await start(`${get(20, 'T-TEST')} CALL 'TIPTIMER' USING SECONDS ${get(20, 'T-TEST')}`);
  await terminal.enter('stop');
  expect(terminal.lines).toEqual(['[ E]', '0', '[  ]stop', '4']);
});

test('TIP-76: output goes to the terminal named, as unsolicited with T-UN, or to its printer', async () => {
  const { app, terminal } = await start(
    `MOVE 'DESK' TO DCIO-OUT-TERM-ID ${put("'Now'", 3)} ${put("'Later'", 5, 'T-UN')}
     MOVE ='02' TO DCIO-OUT-AUX-DVC ${put("'On' ='0D' 'paper'", 8)}`,
  );
  expect(terminal.lines).toEqual(['Now']);
  const desk = await app.terminal({ name: 'DESK' });
  await terminal.enter('MAIN');
  expect([desk.lines, desk.messageWaiting]).toEqual([['Now'], true]);
  await desk.press('PA1');
  expect(desk.lines).toEqual(['Now', 'Later']);
  expect(app.spool.at(-1)).toEqual({ name: 'DESK-AUX2', text: 'On\npaper\n' });
});

test('the functions that the manual only names are refused', async () => {
  const names = ['READ', 'SEND', 'MSGO', 'MSGI', 'MSGE', 'PHN', 'DISC', 'HELD'];
  const { terminal } = await start(names.map((name) => `CALL 'TIPTERM' USING T-${name} ${SAY_STATUS}`).join(''));
  expect(terminal.lines).toEqual(names.map(() => '[G]'));
});

test('TIPCPAGE chooses what T-GET receives from a format', async () => {
  const { terminal } = await start(
    `CALL 'TIPCPAGE' USING CDA-PARAM (1) ${SAY_STATUS}
     MOVE 'PAIR' TO MCS-NAME MOVE 'aabb' TO MCS-DATA MOVE 4 TO MCS-COUNT CALL 'TIPMSGO' USING MCS ${get(20)}`,
    { mcs: 'COPY PAIR.', sources: { 'pair.screen': 'screen PAIR\n| Both [XX] [XX] | ONE TWO\n' } },
  );
  expect(terminal.lines).toEqual(['[G]']);
  await terminal.press('ENTER');
  for (const [mode, sent] of Object.entries({ ALL: 'Both aa zz', CHAN: 'zz', VAR: 'aa zz' })) {
    expect(await answer(terminal, `MAIN ${mode}`)).toEqual(['[ ]']);
    await terminal.type('TWO', 'zz').press('ENTER');
    expect(terminal.lines.at(-2)).toBe(`[  ]${sent}`);
  }
});
