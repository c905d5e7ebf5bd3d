import { expect, test } from 'vitest';
import { dialogue, direct, expectLogicErrors, note, say, startTps, text, WORD } from './support.ts';

const ORDR = {
  fields: [
    { line: 1, column: 3, text: 'ORDER' },
    { line: 3, column: 1, text: 'PART' },
    { line: 3, column: 7, length: 4 },
    { line: 3, column: 13, text: 'QTY' },
    { line: 3, column: 18, length: 3, name: 'QTY' },
  ],
  outputSets: {
    2: [
      { line: 5, column: 1, length: 4 },
      { line: 5, column: 7, length: 3 },
      { line: 6, column: 1, length: 'M' },
    ],
  },
};
const manifest = {
  formats: { ORDR },
  messages: { 1: 'ACCEPTED', 200: 'REFUSED' },
  repeatedBroadcasts: { 1: 'CLOSING AT FIVE', 2: 'FIRE DRILL' },
  terminals: { 3: { noBroadcast: true }, 9: { printer: true } },
};
const FORM = ['  ORDER', 'PART        QTY'];
const SEND = 'TPSCES 0 0 0 "X" 0';
const ECHO = 'TPSCSCO; TPSCSD 0 3 TPS-MESSAGE-COUNT 0 "X" 0';
const talk = (routines, ...inputs) => dialogue({ routines, manifest }, ...inputs);

async function withThree(routines, all = {}) {
  const app = await startTps({ routines, all, manifest });
  const terminals = [await app.teletype(), await app.teletype(), await app.teletype()];
  const heard = async (...inputs) => [await terminals[0].say(...inputs), terminals[1].news(), terminals[2].news()];
  return { app, heard };
}

test('TPS-35: option 1 sends text as it is at the exit, and options 0 and 2 as it was at the call', async () => {
  const series = (start) => `MOVE "EARLY" TO REC TPSCEOS ${start}; TPSCTXT 1 1 REC 5; MOVE "LATE" TO REC ${SEND}`;
  const routines = {
    TCR1: series('0 0'),
    PUT: series('0 1 W'),
    CPY: `${series('0 2 W AREA-1')}; DISPLAY AREA-1 (1:6)`,
  };
  const app = await startTps({ routines, manifest: { transactions: { OWN: 'TCR1' } } });
  expect(await (await app.teletype()).say('OWN', 'PUT', 'CPY')).toEqual(['EARLY', 'LATE', 'EARLY']);
  expect(app.notes()).toEqual(['EARLY ']);
});

test('TPS-36, TPS-37: text is cut to its length, and a zero co-ordinate keeps that of the cursor', async () => {
  const RUN = [
    'MOVE "XABCDEFG" TO REC MOVE 3 TO W TPSCEOS 1 0; TPSCTXT 07 05 REC (2:) W; TPSCRTC BACK',
    `${text(0, 0, 'same')} ${text(0, 20, 'row')} ${text(8, 0, 'column')} MOVE 200 TO W TPSCMSG 2 2 W;
     ${text(30, 1, 'A^*B^1^QC')} ${SEND}`,
  ];
  expect(await talk({ RUN }, 'RUN')).toEqual([
    ' REFUSED',
    '    ABCsame        row',
    `${' '.repeat(22)}column`,
    'A',
    'BC',
  ]);
});

test('TPS-38, TPS-43: output goes to the originator, a terminal, a list or everybody not excluded', async () => {
  const start = `TPSCEOS 0 0; ${text(1, 1, 'HI')}`;
  const routines = {
    OWN: `MOVE 2 TO TPS-TERMINAL ${start} ${SEND}`,
    TWO: `${start} TPSCES 0 0 02 "X" 0`,
    PRT: `${start} TPSCES 0 0 09 "X" 0`,
    ESB: `${start} TPSCESB 0 0 "X" 0`,
    ESL: `${start} TPSCESL 0 0 LIST "X" 0`,
    LST: `TPSCLST 0 0 0 0 W LIST "X" 0; ${text(1, 1, 'HI')}`,
    BDC: `TPSCBDC 0 0 0 0 W "X" 0; ${text(1, 1, 'HI')}`,
  };
  const data = `01 LIST. ${[3, 77, 1, -1, 2].map((number) => `02 FILLER ${WORD} VALUE ${number}.`).join(' ')}`;
  const { app, heard } = await withThree(routines, { data });
  expect(await heard('OWN')).toEqual([['HI'], [], []]);
  expect(await heard('TWO', 'PRT')).toEqual([[], ['HI'], []]);
  expect(await heard('ESB')).toEqual([['HI'], ['HI'], []]);
  expect(await heard('ESL', 'LST')).toEqual([['HI', 'HI'], [], ['HI', 'HI']]);
  expect(await heard('BDC')).toEqual([['HI'], ['HI'], ['HI']]);
  expect(app.spool).toEqual([{ name: 'T009', text: 'HI\n' }]);
});

test('TPS-39: a Phase 1 series starts with its request, and takes what is added before the exit', async () => {
  const routines = {
    OUT: `TPSCOUT 1 "ORDR" 3 7 AREA-1 0 "X" 0; ${text(3, 7, 'BOLT')} TPSCMSG 5 1 01`,
    MIX: 'TPSCOUT 0 0 0 0 AREA-1 0 "X" 0; TPSCTXT 0 0 -1 3; TPSCMSG 2 1 1',
    RAW: 'MOVE "AS^*IT IS" TO TPS-MESSAGE-TEXT TPSCOUT 0 0 0 0 AREA-1 0 "X" 0; MOVE 6 TO W TPSCTXT 0 0 -1 W',
  };
  expect(await talk(routines, 'OUT', 'RAW')).toEqual(['  ORDER', 'PART  BOLT  QTY', 'ACCEPTED', 'AS', 'IT']);
  expect(await talk(routines, 'MIX')).toEqual(['MIX', 'ACCEPTED']);
});

test('TPS-40: TPSCSD sends so many characters from the second word, sets the first, and names the next type', async () => {
  const routines = {
    ASK: [
      `MOVE "NAME?..." TO TPS-MESSAGE-TEXT MOVE 5 TO W TPSCSD "GOT" 3 W 0 BACK; ${note('TPS-MESSAGE-COUNT')}
       TPSCCO; ${note('TPS-REQUEST')} TPSCTR; ${note('TPS-REQUEST')}`,
      `TPSCEND; ${note('TPS-REQUEST')}`,
    ],
    GOT: ECHO,
  };
  const app = await startTps({ routines });
  const lines = await (await app.teletype()).say('ASK', 'ann\tlee', 'again');
  expect(lines).toEqual(['NAME?', 'ANN^4LEE', 'UNKNOWN MESSAGE TYPE']);
  expect(app.notes().map(Number)).toEqual([5, 8192, 12288, 0]);
});

const DISP = {
  data: `01 TEXTS PIC X(14) VALUE "BOLT012NUT0200".
    01 CONTROLS. 02 C-FORMAT PIC X(4) VALUE ZERO. 02 C-FLAGS PIC X(4). 02 C-LINE ${WORD} VALUE -1.
      02 C-COLUMN ${WORD} VALUE 2. 02 C-TERMINAL ${WORD} VALUE 0. 02 C-SHOW PIC X(4).
    01 PLACES. 02 FILLER ${WORD} VALUE 4. 02 FILLER PIC X(32) VALUE "0307000403180003050100030601000M".`,
  steps: [
    'MOVE TPS-MESSAGE-TEXT (5:8) TO CONTROLS (1:8) MOVE TPS-MESSAGE-TEXT (13:4) TO C-SHOW TPSCDISP TEXTS CONTROLS PLACES "X" 0',
  ],
};

test('TPS-41: the data of TPSCDISP has every field, and only indicators 5 to 9 show theirs', async () => {
  const lines = await talk({ DSP: DISP }, 'DSP 000000000545', 'DSP ORDR10019060', 'XPRE');
  const form = ['  ORDER', 'PART  BOLT  QTY', 'NUT'];
  expect(lines).toEqual([`${' '.repeat(17)}012`, 'REFUSED', ...form, ...form]);
});

test('on a screen, TPSCDISP sets attributes, places the cursor at a field and racks up', async () => {
  const routines = {
    DSP: DISP,
    AMEND: { ...DISP, steps: ['MOVE "0010" TO C-FLAGS MOVE "2300" TO C-SHOW TPSCDISP TEXTS CONTROLS PLACES "X" 0'] },
  };
  const app = await startTps({ routines, manifest: { ...manifest, transactions: { ORDR: 'AMEND' } } });
  const screen = await app.terminal();
  await screen.enter('DSP ORDR10009570');
  expect(screen.text).toBe('  ORDER\n\nPART  BOLT  QTY  012\n\nNUT');
  expect(screen).toHaveCursorAt('QTY');
  expect(screen.field({ row: 5, column: 1 })).toMatchObject({ protected: true, blink: true });
  await screen.press('ENTER');
  expect(screen.text).toBe('\nPART  BOLT  QTY  012\n\nNUT');
  expect(screen.field({ row: 2, column: 7 })).toMatchObject({ protected: true, blink: true, length: 4 });
  expect(screen).toHaveField('QTY', { protected: false, blink: true, value: '012' });
});

test('TPSCDISPLAY takes its places from an output set, and its data fixed or parted', async () => {
  const display = (fields, controls) =>
    `MOVE "${fields}" TO AREA-1 MOVE "ORDR02${controls}" TO TPS-MESSAGE-TEXT TPSCDISPLAY AREA-1 TPS-MESSAGE-TEXT "X" 0`;
  const routines = {
    FIX: display('0000BOLT0120001', '0110000000050005'),
    VAR: display('1000NUT^47^4200^4', '0000000000060505'),
  };
  expect(await talk(routines, 'FIX', 'VAR')).toEqual([...FORM, 'BOLT', 'ACCEPTED', 'NUT   7', 'REFUSED']);
});

test('TPS-42: XPRE has the format and the included items, until the screen is cleared', async () => {
  const routines = {
    NEW: `TPSCEOS 1 0; TPSCFMT "ORDR"; ${text(5, 1, 'GONE')} ${text(0, 0, 'KEPT', 'TPSCTXI')} TPSCMSG 6 1 1; TPSCMSI 7 1 1; ${SEND}`,
    MOR: `TPSCEOS 0 0; TPSCTXI 8 1 TPS-MESSAGE-TEXT 5; ${SEND}`,
    CLR: `TPSCEOS 1 0; ${SEND}`,
    RES: `TPSCRM "ORDR"; ${say('QUIET')}`,
    SD1: direct('ONE', 1),
    SD2: direct('TWO', 2),
    SD3: direct('THREE', 3),
    ORDER1: ECHO,
  };
  const ann = await (
    await startTps({ routines, manifest: { ...manifest, transactions: { ORDR: 'ORDER1' } } })
  ).teletype();
  await ann.say('NEW', 'MOR A', 'MOR B');
  expect(await ann.say('XPRE')).toEqual([...FORM, '    KEPT', 'ACCEPTED', 'MOR B']);
  expect(await ann.say('CLR', 'XPRE')).toEqual([]);
  expect(await ann.say('SD2', 'SD1', 'SD2', 'SD3', 'xpre')).toEqual(['TWO', 'ONE', 'TWO', 'THREE', 'ONE', 'TWO']);
  expect(await ann.say('RES', 'XPRE', 'EXPECTED')).toEqual(['QUIET', ...FORM, 'EXPECTED']);
});

test('TPS-43, TPS-44: a repeated broadcast rides on later output, but not to excluded terminals', async () => {
  const routines = {
    BCS: 'TPSCBCS TPS-MESSAGE-TEXT (5:1); TPSCEND',
    BCE: 'TPSCBCE 1; TPSCEND',
    BDC: `TPSCBDC 0 0 0 0 W "X" 0; ${text(1, 1, 'HI')}`,
    LOW: 'MOVE "LOW^*" TO TPS-MESSAGE-TEXT MOVE 5 TO W TPSCBCF W 1; TPSCBCF W 3; TPSCSD 0 3 W 0 "X" 0',
  };
  const { heard } = await withThree(routines);
  expect(await heard('BCS 1')).toEqual([[], [], []]);
  expect(await heard('BDC')).toEqual([['HI', 'CLOSING AT FIVE'], ['HI', 'CLOSING AT FIVE'], ['HI']]);
  expect((await heard('BCS 2', 'LOW'))[0]).toEqual(['LOW', 'CLOSING AT FIVE FIRE DRILL']);
  expect((await heard('BCE', 'BDC'))[0]).toEqual(['HI', 'FIRE DRILL']);
});

test('formats, messages and a series can be put in the Message Area', async () => {
  const routines = {
    XRF: ['MOVE 0 TO TPS-MESSAGE-COUNT TPSCXRF "ORDR" BACK', 'TPSCXRM 01 BACK', ECHO],
    XPB: [`TPSCEOS 0 0; ${text(1, 2, 'ABCDEF')} ${text(2, 1, 'G')} ${text(3, 1, 'H')} TPSCXPB 4 2 BACK`, ECHO],
  };
  expect(await talk(routines, 'XRF', 'XPB')).toEqual(['  ORDER^*^*PART        QTYACCEPTED', ' ABC^*G']);
});

test('a screen sends its format and every unprotected field, and Clear lets any message be typed', async () => {
  const routines = {
    NEW: `TPSCEOS 1 0; TPSCFMT "ORDR"; ${text(30, 1, 'LOW')} ${SEND}`,
    XRF: ['MOVE "0002^," TO TPS-MESSAGE-AREA TPSCXRF "ORDR" BACK', 'TPSCSD "ORDR" 3 TPS-MESSAGE-COUNT 0 "X" 0'],
    TAKE: 'DISPLAY TPS-MESSAGE-TEXT (1:TPS-MESSAGE-COUNT) "." TPSCEND',
  };
  const app = await startTps({ routines, manifest: { ...manifest, transactions: { ORDR: 'TAKE' } } });
  const screen = await app.terminal();
  await screen.enter('NEW');
  expect(screen.text.split('\n').at(23)).toBe('LOW');
  expect(screen).toHaveCursorAt('PART');
  await screen.fill({ PART: 'nut', QTY: 7 }).press('ENTER');
  await screen.moveTo({ row: 3, column: 9 }).press('ENTER', { toCursor: true });
  await screen.press('CLEAR');
  await screen.enter('XPRE');
  expect(screen.text).toBe('  ORDER\n\nPART        QTY');
  await screen.press('CLEAR');
  await screen.enter('XRF');
  await screen.fill({ PART: 'a', QTY: 'b' }).press('ENTER');
  expect(app.notes()).toEqual(['ORDR^4NUT ^47  .', 'ORDR^4NU.', 'ORDR^4A   ^4B  .']);
});

test('a screen with no form scrolls, and output from elsewhere leaves its typing alone', async () => {
  const routines = { SAY: direct('ONE^*TWO'), ESB: `TPSCBCS 2; TPSCEOS 0 0; ${text(0, 0, 'NEWS')} TPSCESB 0 0 "X" 0` };
  const app = await startTps({ routines, manifest });
  const screen = await app.terminal({ rows: 6 });
  await screen.enter('SAY');
  await screen.enter('NONE');
  expect(screen.text).toBe(' SAY\nONE\nTWO\n NONE\nUNKNOWN MESSAGE TYPE');
  await screen.enter('SAY');
  expect(screen.text).toBe(' NONE\nUNKNOWN MESSAGE TYPE\n SAY\nONE\nTWO');
  screen.type(screen.cursor, 'HALF');
  await (await app.teletype()).say('ESB');
  expect(screen.text).toBe(' SAY\nONE\nTWO\nNEWS\n HALF\nFIRE DRILL');
});

test('output calls outside their series, and unknown things, are logic errors', () =>
  expectLogicErrors(
    [
      [text(1, 1, 'A'), 'TPSCTXT is outside an output series'],
      [SEND, 'TPSCES is outside a series that TPSCEOS started'],
      [`TPSCOUT 0 0 0 0 W 0 "X" 0; TPSCMSI 1 1 1`, 'TPSCMSI is outside'],
      ['TPSCEOS 0 0; TPSCOUT 0 0 0 0 W 0 "X" 0', 'TPSCOUT cannot be used'],
      ['TPSCEOS 0 1', 'TPSCEOS takes 3 arguments'],
      ['TPSCEOS 0 2 W REC; TPSCTXT 1 1 AREA-1 9', 'needs 9 characters at REC'],
      ['TPSCEOS 0 0; TPSCTXT 1 1 REC 9', 'needs 9 characters at REC'],
      ['TPSCEOS 0 0; TPSCTXT 31 1 REC 1', 'line of TPSCTXT is 31'],
      ['TPSCEOS 0 0; TPSCFMT "NONE"', 'no format NONE'],
      ['TPSCEOS 0 0; TPSCMSG 1 1 2', 'no standard message 2'],
      ['TPSCEOS 0 0; TPSCES 0 0 44 "X" 0', 'no terminal 44'],
      ['TPSCEOS 0 0; PERFORM 20000 TIMES TPSCMSG 1 1 1 END-PERFORM', 'may have 10000 items'],
      ['TPSCCO', 'between TPSCSD and the exit'],
      ['TPSCSD 0 3 2048 0 "X" 0', 'length of TPSCSD is 2048'],
      ['MOVE 2045 TO TPS-MESSAGE-COUNT TPSCXRM 1 "X" 0', 'Message Area holds 2048'],
      ['MOVE "ORDR01" TO AREA-1 TPSCDISPLAY REC AREA-1 "X" 0', 'no output set 1'],
    ],
    { manifest },
  ));
