import { describe, expect, test } from 'vitest';
import { FILL_IN, RECEIVE, rowsOn, SEND, startScreens } from './screen-support.ts';
import { say, SAY_STATUS } from './support.ts';

const SHOW = SEND + RECEIVE;
const BLINKING = (terminal) => Object.keys(terminal.fields).filter((name) => terminal.field(name).blink);
const cursorIn = (terminal) => terminal.field(terminal.cursor).name;

describe('TIPMSGO', () => {
  test('shows headings, the date and edited data, with the cursor in the first input field', async () => {
    const { terminal } = await startScreens(FILL_IN + SHOW);
    expect(rowsOn(terminal)).toEqual([
      'ACME  01 MAY 89   09:00',
      'Name   ANN      GOLD',
      'Owes   -1,234.50',
      'Note   hi',
      'Thanks',
    ]);
    expect(cursorIn(terminal)).toBe('NAME');
  });

  test('TIP-64: erases the screen and says so when there is no such format', async () => {
    const { terminal } = await startScreens(`${FILL_IN} ${SHOW} MOVE 'NOSUCH' TO MCS-NAME ${SEND} ${SAY_STATUS}`);
    await terminal.enter('');
    expect(rowsOn(terminal).filter(Boolean)).toEqual(['UNDEFINED FORMAT: NOSUCH', '[N]', 'TIP?>']);
  });

  test("TIP-65: seeks a format by the user's language and groups", async () => {
    const { app, terminal } = await startScreens(`MOVE 'HELLO_' TO MCS-NAME ${SHOW}`, {
      sources: {
        'hello.screen': 'screen HELLOA\n| Hello\nscreen HELLOF\n| Bonjour\nscreen HELLOF\ngroup PAY\n| Salut\n',
      },
      manifest: { users: { LUC: { language: 'F' }, EVE: { language: 'F', groups: ['PAY'] } } },
    });
    const terminals = [terminal, await app.terminal({ user: 'LUC' }), await app.terminal({ user: 'EVE' })];
    for (const other of terminals.slice(1)) await other.enter('MAIN');
    expect(terminals.map((each) => each.text.trim())).toEqual(['Hello', 'Bonjour', 'Salut']);
  });

  test('TIP-66: uses MCS-COUNT bytes; later fields get their default or the fill', async () => {
    const counted = (count) => `${FILL_IN} MOVE '*' TO MCS-FILLER MOVE ${count} TO MCS-COUNT ${SHOW}`;
    const { terminal } = await startScreens(counted(8) + counted(0));
    expect(rowsOn(terminal).slice(1, 4)).toEqual(['Name   ANN***   GO', 'Owes   *********', 'Note   none**']);
    await terminal.enter('');
    expect(rowsOn(terminal)[1]).toBe('Name   ******');
  });

  test('TIP-67: fills after text and before numbers, in input fields only, with _ unless told otherwise', async () => {
    const { terminal } = await startScreens(
      `${FILL_IN} MOVE LOW-VALUE TO MCS-FILLER MOVE 'AU' TO KIND MOVE 7 TO OWES ${SHOW}`,
    );
    expect(rowsOn(terminal).slice(1, 4)).toEqual(['Name   ANN___   AU', 'Owes   _____7.00', 'Note   hi____']);
  });

  test('shows nothing for a field of spaces, low-values or high-values', async () => {
    const all = (value) => `${FILL_IN} MOVE ${value} TO MCS-DATA ${SHOW}`;
    const { terminal } = await startScreens(all('SPACES') + all('LOW-VALUES') + all('HIGH-VALUES'));
    for (let screen = 0; screen < 3; screen++) {
      expect(terminal.fields).toEqual({ NAME: '', KIND: '', OWES: '', REMARK: '' });
      await terminal.enter('');
    }
  });

  test('TIP-68: function D leaves the headings, and each field of low-values', async () => {
    const { app, terminal } = await startScreens(
      `${FILL_IN} ${SHOW} MOVE LOW-VALUES TO MCS-DATA MOVE 'IRON' TO KIND MOVE 'D' TO MCS-FUNCTION ${SHOW}`,
    );
    await app.clock.advance({ hours: 1 });
    await terminal.type('NAME', 'bob').press('ENTER');
    expect(rowsOn(terminal).slice(0, 3)).toEqual([
      'ACME  01 MAY 89   09:00',
      'Name   BOB      IRON',
      'Owes   -1,234.50',
    ]);
  });

  test('function S stops with the data', async () => {
    const { terminal } = await startScreens(`${FILL_IN} MOVE 10 TO MCS-COUNT MOVE 'S' TO MCS-FUNCTION ${SHOW}`);
    expect(rowsOn(terminal).slice(1)).toEqual(['Name   ANN      GOLD']);
  });

  test('function P, and TIPCOP, print the screen', async () => {
    const { app } = await startScreens(
      `${FILL_IN} MOVE 'P' TO MCS-FUNCTION ${SEND} MOVE 2 TO ROW-NO CALL 'TIPCOP' USING ROW-NO ${RECEIVE}`,
    );
    expect(app.spool.map(({ name, text }) => [name, text.trim().split('\n').at(-1).trim()])).toEqual([
      ['T001-AUX1', 'Thanks'],
      ['T001-AUX1', 'Name   ANN      GOLD'],
    ]);
  });

  test('PIB-ALT-MCS-ROW moves a movable format only, and the rows above it stay', async () => {
    const { app, terminal } = await startScreens(
      `MOVE 9 TO PIB-ALT-MCS-ROW MOVE 'TOP' TO MCS-NAME ${SEND} ${FILL_IN} ${SHOW} DISPLAY NAME`,
      { sources: { 'top.screen': 'screen TOP\n| Fixed\n' } },
    );
    expect([rowsOn(terminal)[0], terminal.field('NAME').row]).toEqual(['Fixed', 10]);
    await terminal.enter('EVE');
    expect(app.console).toEqual(['EVE']);
  });

  test('numbers follow the currency and decimal comma of the site, both ways', async () => {
    const { app, terminal } = await startScreens(
      `MOVE 'PRICE' TO MCS-NAME MOVE '0123450' TO MCS-DATA MOVE 7 TO MCS-COUNT MOVE SPACE TO MCS-FILLER ${SHOW} DISPLAY MCS-DATA (1:7)`,
      {
        sources: { 'price.screen': 'screen PRICE\n| [$$$,$$9.99] | COST\n' },
        manifest: { currency: '£', decimalComma: true },
      },
    );
    expect(terminal.fields.COST).toBe('£1.234,50');
    await terminal.type('COST', '£2.000,5').press('ENTER');
    expect(app.console).toEqual(['0200050']);
  });

  test('TIP-36: the keyboard is free while the program sleeps, unless MCS-HOLD is L; waiting input shows in MCS-STATUS', async () => {
    const nap = "MOVE 10 TO N CALL 'TIPTIMER' USING N";
    const { app, terminal } = await startScreens(
      `${FILL_IN} MOVE 'L' TO MCS-HOLD ${SEND} ${nap} ${SEND} ${nap} ${SEND} DISPLAY MCS-STATUS ${RECEIVE} DISPLAY NAME`,
    );
    expect(terminal.hasTurn).toBe(false);
    await app.clock.advance({ seconds: 10 });
    expect(terminal.hasTurn).toBe(true);
    await terminal.enter('EVE');
    expect(app.console).toEqual(['M', 'EVE']);
  });

  test('TIP-75: PIB-LAST-MCS-NAME is the last format, until there is other output; TIPERASE clears the screen', async () => {
    const last = "IF PIB-LAST-MCS-NAME = LOW-VALUES DISPLAY 'NONE' ELSE DISPLAY PIB-LAST-MCS-NAME END-IF";
    const { app, terminal } = await startScreens(
      `${last} ${FILL_IN} ${SEND} ${last} ${say("'X'")} ${last} ${SEND} CALL 'TIPERASE' ${last}`,
    );
    expect(app.console).toEqual(['NONE', 'FORM', 'NONE', 'NONE']);
    expect(terminal.text.trim()).toBe('TIP?>');
  });
});

describe('errors', () => {
  const complain = (field, text) => `MOVE HIGH-VALUES TO ${field} MOVE '${text}' TO MESSAGE-TEXT
    CALL 'TIPMSGE' USING MCS MESSAGE-TEXT IF MCS-COUNT = 0 ${RECEIVE} END-IF `;

  test('TIP-71: TIPMSGE pours its text through the error fields, and blinks marked fields until function R', async () => {
    const { terminal } = await startScreens(
      `${FILL_IN} ${SHOW} MOVE 'IRON' TO KIND ${complain('OWES REMARK', 'WRONGAMOUNT')} ${complain('NAME', 'NO')}
       MOVE 'R' TO MCS-FUNCTION ${complain('REMARK', 'STILL')}`,
    );
    await terminal.enter('');
    expect(rowsOn(terminal).slice(1)).toEqual([
      'Name   ANN      GOLD',
      'Owes   -1,234.50',
      'Note   hi',
      'Thanks',
      'WRONG',
      'AMOUNT',
    ]);
    expect([BLINKING(terminal), cursorIn(terminal)]).toEqual([['OWES', 'REMARK'], 'OWES']);
    await terminal.enter('');
    expect([BLINKING(terminal), rowsOn(terminal).at(-1)]).toEqual([['NAME', 'OWES', 'REMARK'], 'NO']);
    await terminal.enter('');
    expect(BLINKING(terminal)).toEqual(['REMARK']);
  });

  test('TIP-71: TIPMSGE looks for marks only within MCS-COUNT', async () => {
    const { terminal } = await startScreens(`${FILL_IN} ${SEND} MOVE 10 TO MCS-COUNT ${complain('REMARK', 'NO')}`);
    expect([BLINKING(terminal), cursorIn(terminal)]).toEqual([[], 'NAME']);
  });

  test('TIP-72: TIPMSGEO takes its text at the next TIPMSGO, and only that one', async () => {
    const { terminal } = await startScreens(
      `MOVE 'EARLY' TO MESSAGE-TEXT CALL 'TIPMSGEO' USING MESSAGE-TEXT MOVE 'LATE' TO MESSAGE-TEXT ${FILL_IN} ${SHOW} ${SHOW}`,
    );
    expect(rowsOn(terminal).at(-1)).toBe('LATE');
    await terminal.enter('');
    expect(rowsOn(terminal).at(-1)).toBe('Thanks');
  });
});

test('TIP-73: modifier tables change the attributes of fields, and place the cursor', async () => {
  const modified = (...pairs) => `${FILL_IN} MOVE LOW-VALUES TO FCC-MODS
    ${pairs.map((pair, n) => (pair ? `STRING ${pair} DELIMITED BY SIZE INTO FCC-MOD (${n + 1})` : '')).join('\n')}`;
  const { terminal } = await startScreens(
    `${modified('FCC-PROTECT', 'FCC-UNPROTECT', 'FCC-BLINK', "' *'")} CALL 'TIPMSGO' USING MCS FCC-MODS ${RECEIVE}
     ${modified('FCC-M-TAB-LOW-CHG FCC-N-NUMERIC', '', "' ' FCC-N-PROTECT", 'FCC-M-OFF FCC-N-ANY-RIGHT')}
     MOVE '   *' TO CURSOR-MODS CALL 'TIPMSGE' USING MCS MESSAGE-TEXT FCC-MODS CURSOR-MODS ${RECEIVE}`,
  );
  const states = () => Object.keys(terminal.fields).map((name) => terminal.field(name));
  expect(states()).toMatchObject([
    { protected: true },
    { protected: false },
    { blink: true },
    { protected: false, blink: false },
  ]);
  expect(cursorIn(terminal)).toBe('REMARK');
  await terminal.press('F1');
  expect(states()).toMatchObject([
    { protected: false, numeric: true, intensity: 'dim', modified: true },
    { protected: false },
    { protected: true, blink: true },
    { intensity: 'hidden', modified: false },
  ]);
  expect(cursorIn(terminal)).toBe('REMARK');
});

describe('another terminal', () => {
  const to = (option) => `${FILL_IN} MOVE CDA-PARAM (1) TO MCS-TERM MOVE '${option}' TO MCS-FUNCTION ${SEND}`;

  test('TIP-76: gets output that MCS-TERM sends it, while an unknown name means its own', async () => {
    const { app, terminal } = await startScreens(
      { MAIN: 'CONTINUE', SHOW: to(' ') },
      { manifest: { clusters: { BOSS: { slaves: ['T001'] } } } },
    );
    const boss = await app.terminal({ name: 'BOSS' });
    await terminal.enter('SHOW *MST');
    expect([boss.format, terminal.text.includes('ACME')]).toEqual(['FORM', false]);
    await terminal.enter('SHOW GONE');
    expect(terminal.text).toContain('Name');
  });

  test('output from background goes to the terminal that forked it, as unsolicited', async () => {
    const { terminal } = await startScreens({ MAIN: 'CONTINUE', SHOW: to(' ') });
    await terminal.enter('.SHOW');
    expect([terminal.messageWaiting, terminal.text.includes('Name')]).toEqual([true, false]);
    await terminal.press('PA1');
    expect([terminal.text.includes('Name'), terminal.prompt]).toEqual([true, 'TIP?>']);
  });

  test('TIP-76: is signalled of an unsolicited format, sees it on MSG WAIT, and then gets its own back', async () => {
    const { app, terminal } = await startScreens({
      MAIN: `${FILL_IN} MOVE 'MINE' TO NAME ${SHOW} DISPLAY NAME`,
      TELL: to('T'),
    });
    await (await app.terminal()).enter('TELL T001');
    expect([terminal.messageWaiting, terminal.fields.NAME, app.spool.length]).toEqual([true, 'MINE', 0]);
    await terminal.type('NAME', 'TYPED').press('PA1');
    expect([terminal.messageWaiting, terminal.fields.NAME, app.spool.length]).toEqual([false, 'ANN', 1]);
    await terminal.press('ENTER');
    await terminal.press('ENTER');
    expect(app.console).toEqual(['TYPED']);
  });
});
