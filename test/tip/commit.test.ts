// PIB-LOCK-INDICATOR, as program control examines it.
import { describe, expect, test } from 'vitest';
import { answer, say, startTip, transfer } from './support.ts';

const data = `01 PKT. 05 FILLER PIC X(8) VALUE 'STOCK'. 05 FILLER PIC X.
  01 REC. 05 REC-ID PIC X. 05 FILLER PIC X. 05 REC-TEXT PIC X(6).
  01 SECONDS PIC S9(9) COMP.`;
const fcs = (code) => ` CALL 'TIPFCS' USING ${code} PKT REC `;
const add = (id) => `MOVE '${id} NEW' TO REC ${fcs('FCS-ADD')}`;
const lock = (id) => `MOVE '${id}' TO REC ${fcs('FCS-GETUP')}`;
const indicator = (letter) => ` MOVE '${letter}' TO PIB-LOCK-INDICATOR `;
const WAIT = " CALL 'PROMPT' USING CDA ";
const FAIL = " CALL 'TIPDUMP' ";

/** Record A exists. `kept` gives the ids that are committed, and `locked` those of A and B that another user finds held. */
async function start(procedures) {
  const programs = {
    ...procedures,
    SEED: add('A'),
    PROBE: ['A', 'B'].map((id) => `${lock(id)} IF PIB-HELD ${say(`'${id}'`)} END-IF `).join(''),
  };
  const app = await startTip({
    programs: Object.fromEntries(
      Object.entries(programs).map(([id, procedure]) => [
        id,
        { data, mcs: 'COPY FORM.', procedure, options: { files: ['STOCK'] } },
      ]),
    ),
    manifest: {
      files: { STOCK: { organization: 'indexed', recordLength: 8, keys: [{ position: 1, length: 1 }], hold: 'TR' } },
    },
    sources: { 'form.screen': 'screen FORM\n| [XXXX] | WORD\n' },
  });
  const [terminal, other] = [await app.terminal(), await app.terminal()];
  await terminal.enter('SEED');
  const kept = async () => (await app.file('STOCK').all()).map((record) => record[0]).join('');
  const locked = async () => {
    const before = other.lines.length;
    await other.enter('PROBE');
    await app.clock.advance({ seconds: 2 });
    return other.lines.slice(before).join('');
  };
  return { app, terminal, kept, locked };
}

describe('with a blank indicator', () => {
  test('TIP-28: input and every transfer commit, so that a later abort undoes nothing', async () => {
    const { terminal, kept } = await start({
      FAILS: FAIL,
      INPUT: add('B') + WAIT + FAIL,
      SUB: add('C') + transfer('TIPSUB', 'FAILS'),
      XCTL: add('D') + transfer('TIPXCTL', 'FAILS'),
      JUMP: add('E') + transfer('TIPJUMP', 'FAILS'),
      FORK: add('F') + transfer('TIPFORK', 'FAILS') + FAIL,
      DXC: add('G') + say("'?'") + transfer('TIPDXC', 'FAILS'),
      NONE: add('H') + transfer('TIPSUB', 'NOSUCH') + FAIL,
    });
    for (const line of ['INPUT', '', 'SUB', 'XCTL', 'JUMP', 'FORK', 'NONE', 'DXC', '']) await terminal.enter(line);
    expect(await kept()).toBe('ABCDEFG');
  });

  test('TIP-28: input frees all locks', async () => {
    const { terminal, locked } = await start({ MAIN: lock('A') + add('B') + WAIT });
    await terminal.enter('MAIN');
    expect(await locked()).toBe('');
  });
});

test('TIP-29: O undoes the updates since the last transaction end, and no earlier ones', async () => {
  const { terminal, kept } = await start({ MAIN: add('B') + WAIT + add('C') + indicator('O') + "CALL 'TIPRTN'" });
  await terminal.enter('MAIN');
  await terminal.enter('');
  expect(await kept()).toBe('AB');
});

test('TIP-30: R frees what was only read for update, and keeps updates pending and locked', async () => {
  const { terminal, kept, locked } = await start({ MAIN: lock('A') + add('B') + indicator('R') + WAIT });
  await terminal.enter('MAIN');
  expect([await kept(), await locked()]).toEqual(['A', 'B']);
});

test('TIP-31: H keeps everything across input and into the next program, and the last TIPRTN commits it', async () => {
  const { terminal, kept, locked } = await start({
    MAIN: lock('A') + add('B') + indicator('H') + WAIT + indicator('H') + transfer('TIPXCTL', 'NEXT'),
    NEXT: indicator('H') + WAIT + indicator('H'),
  });
  for (const line of ['MAIN', '']) {
    await terminal.enter(line);
    expect([await kept(), await locked()]).toEqual(['A', 'AB']);
  }
  await terminal.enter('');
  expect([await kept(), await locked()]).toEqual(['AB', '']);
});

test('TIP-32: the indicator becomes a space when it is examined, and only then', async () => {
  const shown = say("'['", 'PIB-LOCK-INDICATOR', "']'");
  const { terminal } = await start({
    MAIN: `${indicator('H')} MOVE 0 TO SECONDS CALL 'TIPTIMER' USING SECONDS ${transfer('TIPSUB', 'NOSUCH')} ${shown} ${WAIT} ${shown}`,
  });
  await terminal.enter('MAIN');
  await terminal.enter('');
  expect(terminal.lines).toEqual(['[H]', '[ ]']);
});

test('TIP-33: an abort, or a dropped line, rolls back and frees all locks whatever the indicator', async () => {
  const { terminal, kept, locked } = await start({
    MAIN: lock('A') + add('B') + indicator('H') + WAIT + indicator('H') + FAIL,
  });
  await terminal.enter('MAIN');
  await terminal.enter('');
  expect([await kept(), await locked()]).toEqual(['A', '']);
  await terminal.enter('MAIN');
  await terminal.disconnect();
  expect([await kept(), await locked()]).toEqual(['A', '']);
});

test('TIP-34: TIPTIMER keeps locks for up to 60 seconds, and aborts a program that asks for more', async () => {
  const { terminal, locked } = await start({
    MAIN: `${lock('A')} MOVE CDA-PARAM-9 (1) TO SECONDS CALL 'TIPTIMER' USING SECONDS`,
  });
  expect(await answer(terminal, 'MAIN 61')).toEqual([expect.stringContaining('Resources locked, waiting TIPTIMER')]);
  await terminal.enter('MAIN 60');
  expect(await locked()).toBe('A');
});

test('TIP-35: waiting for input with a file in sequential mode aborts', async () => {
  const { terminal } = await start({ MAIN: `CALL 'TIPFCS' USING FCS-SETL PKT ${WAIT}` });
  expect(await answer(terminal, 'MAIN')).toEqual([expect.stringContaining('Resources locked; waiting input')]);
});

test('TIP-36: MCS-HOLD H holds across TIPMSGI, and is cleared', async () => {
  const { terminal, kept, locked } = await start({
    MAIN: `${add('B')} MOVE 'FORM' TO MCS-NAME CALL 'TIPMSGO' USING MCS
      MOVE 'H' TO MCS-HOLD CALL 'TIPMSGI' USING MCS ${say("'['", 'MCS-HOLD', "']'")}`,
  });
  await terminal.enter('MAIN');
  expect([await kept(), await locked()]).toEqual(['A', 'B']);
  expect(await answer(terminal, '')).toEqual(['[ ]']);
});

test('an escape is refused while records are held, as its end would commit them', async () => {
  const { terminal, kept } = await start({ MAIN: add('B') + indicator('H') + WAIT });
  await terminal.enter('MAIN');
  expect(await answer(terminal, '@NOTE hello')).toEqual(['No escape while records are held']);
  expect(await kept()).toBe('A');
});
