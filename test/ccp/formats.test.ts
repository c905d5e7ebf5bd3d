import { expect, test } from 'vitest';
import { cancellations, field, get, invite, io, noted, put, run, say, startCcp } from './support.ts';

const FORM = [
  'C$ZFORMQTY   2Y X',
  field('TITLE', 1, 1, 5, '2F', 'PARTS'),
  field('NOTE', 1, 10, 4, '1E'),
  field('PART', 2, 2, 4, '  1Y'),
  field('QTY', 2, 7, 4, '    3E'),
  field('STATE', 3, 2, 2, '    7E'),
  field('SHUT', 3, 6, 2, '    5G', 'NO'),
  field('ERROR', 4, 2, 3, '5G', 'BAD'),
];
const SHOW = put('$ZFORMNOTE0012S1');
const READ = noted(1, { data: '', max: 13 });
const start = (A, dff = FORM, more = {}) =>
  run({ programs: { A }, dff, all: { options: { dff: true } }, ...more }, 'A');

test('CCP-56, CCP-57, CCP-58, CCP-60: a format shows its fields, and returns those that are not output', async () => {
  const { app, terminal } = await start(SHOW + READ);
  expect(terminal.text).toBe('PARTS    NOTE\n      0012');
  expect(terminal.format).toBe('$ZFORM');
  expect(terminal).toHaveCursorAt('QTY');
  expect(terminal.field({ row: 1, column: 1 })).toMatchObject({ intensity: 'bright', protected: true });
  expect(['PART', 'QTY'].map((name) => terminal.field(name))).toMatchObject([
    { length: 4, numeric: false },
    { length: 4, numeric: true },
  ]);
  expect(() => terminal.type({ row: 2, column: 12 }, 'X')).toThrow('no field');
  await terminal.type('PART', 'ab').press('F10');
  expect(app.notes()).toEqual(['0 13 TERM01|:AB  0012S1']);
});

test('CCP-57: a field at the very top comes first in the record, though a 3270 sends it last', async () => {
  const dff = ['C$ZTOP       1Y X', field('FIRST', 1, 1, 2, '    1G', 'AA'), field('LAST', 12, 30, 2, '    1G', 'ZZ')];
  expect((await start(put('$ZTOP ') + READ, dff)).terminal).toHaveCursorAt('FIRST');
  const { app, terminal } = await start(put('$ZTOP ') + READ, dff);
  await terminal.press('ENTER');
  expect(app.notes()).toEqual(["0 5 TERM01|'AAZZ"]);
});

test('CCP-55, CCP-59: what is not received is blank, a PA key brings its AID alone, and CLEAR nothing', async () => {
  const { app, terminal } = await start(SHOW + READ + READ + noted(1, { data: 'GONE' }));
  await terminal.type('QTY', '').press('ENTER');
  await terminal.press('PA2');
  await terminal.press('CLEAR');
  expect(app.notes()).toEqual(["0 13 TERM01|'        S1", '0 1 TERM01|>', '7 0 TERM01|']);
});

test('CCP-61, CCP-62: numbers are right-justified and not checked, and a minus goes over the last digit', async () => {
  const { app, terminal } = await start(
    `${put('$ZFORMNOTE003NS1')} PERFORM 5 TIMES ${get()} ${say("'['", 'DAT (6:4)', "']'")} END-PERFORM`,
  );
  expect(terminal).toHaveField('QTY', '035-');
  await terminal.press('ENTER');
  for (const typed of ['7', '1X', '35-', '-']) await terminal.type('QTY', typed).press('ENTER');
  expect(app.notes()).toEqual(['[ 03N]', '[   7]', '[  1X]', '[  3N]', '[   }]']);
});

/** The table of chapter 8, "Data in Numeric Input Edited Fields". X'D0' is `}`. */
const EDITED = {
  '   56': '00056 00560 05600 56000 60000',
  '2.86': '00002 00028 00286 02860 28600',
  '-34': '0003M 0034} 0340} 3400} 4000}',
  '121-': '0012J 0121} 1210} 2100} 1000}',
  '.1234': '00000 00001 00012 00123 01234',
  '3/2/5': '00325 03250 32500 25000 50000',
  '1A2BC': '00012 00120 01200 12000 20000',
  '1-2-3': '00123 01230 12300 23000 30000',
  '1-ABC': '00001 00010 00100 01000 10000',
  '1 2.3': '00012 00123 01230 12300 23000',
  '$1.23': '00001 00012 00123 01230 12300',
  '1.2.3': '00012 00123 01230 12300 23000',
  $36CR: '00036 00360 03600 36000 60000',
};

test.each(['.', ','])("CCP-63: edited input gives the manual's table, with %s as the point", async (point) => {
  const places = [0, 1, 2, 3, 4];
  const dff = [
    `C$ZEDIT      2Y X   ${point === ',' ? 'I' : ''}`,
    ...places.map((n) => field(`N${n}`, n + 1, 2, 5, `  3      ${n}`)),
  ];
  const { app, terminal } = await start(
    `PERFORM 14 TIMES ${put('$ZEDIT')} ${get()} ${say('DAT (2:25)')} END-PERFORM`,
    dff,
  );
  for (const typed of Object.keys(EDITED)) {
    await terminal.fill(Object.fromEntries(places.map((n) => [`N${n}`, typed.replaceAll('.', point)]))).press('ENTER');
  }
  expect(app.notes()).toEqual(Object.values(EDITED).map((row) => row.replaceAll(' ', '')));
});

test("CCP-64: a short maximum brings whole fields, and an invite's maximum counts for nothing", async () => {
  const { app, terminal } = await start(
    SHOW + noted(1, { data: '*********', max: 8 }) + invite(undefined, 0) + noted(4, { max: 13 }),
  );
  await terminal.type('PART', 'AB').press('ENTER');
  await terminal.press('ENTER');
  expect(app.notes()).toEqual(["1 5 TERM01|'AB     *", "0 13 TERM01|'AB  0012S1"]);
});

test('CCP-65: input needs a format, and a wrong Put or override cancels', async () => {
  const override = (data) => SHOW + io(2098, { data });
  const cases = {
    GET: [get(), 'termination code FF'],
    INV: [invite(), 'termination code FF'],
    EAU: [io(82), 'termination code FF'],
    WIPED: [{ procedure: SHOW + get() + get(), input: ['CLEAR'] }, 'termination code FF'],
    PTG: [io(3, { data: '$ZFORM', max: 5 }), 'cannot be used under DFF'],
    RECORD: [io(2, { data: '$ZFORMNOTE0012S1' }), 'takes only Put Message'],
    NONE: [put('$ZNONE'), 'names the format "$ZNONE"'],
    SHORT: [put('$ZFORM'), '$ZFORM needs an output length of 16, not 6'],
    NODFF: [{ procedure: io(2098, { data: 'C' }), options: { dff: false } }, 'needs DFF'],
    FIXED: [override('CTITLE    '), 'no field "TITLE" that can be overridden'],
    ORDER: [override('CQTY      PART     '), 'PART cannot follow QTY'],
    FAMILY: [override('CQTY   1  '), 'is 3 or 4 or 6 or blank, not "1"'],
    INPUT: [override('CPART    MABCD'), 'is E or blank, not "M"'],
    CUT: [override('CNOTE    MAB'), 'ends inside the 4 bytes of NOTE'],
    STUB: [override('CNOTE'), 'ends inside the entry'],
  };
  const programs = Object.fromEntries(Object.entries(cases).map(([id, [procedure]]) => [id, procedure]));
  const reasons = await cancellations({ programs, dff: FORM, all: { options: { dff: true } } });
  expect(Object.values(reasons)).toEqual(Object.values(cases).map(([, cause]) => expect.stringContaining(cause)));
});

test('CCP-66: an overlay leaves the rest of the screen, and only its own fields come back', async () => {
  const dff = [...FORM, 'C$ZMORE      2NB', field('SURE', 6, 2, 1, '  1')];
  const { app, terminal } = await start(SHOW + put('$ZMORE') + READ, dff);
  expect(terminal).toHaveFields({ NOTE: 'NOTE', QTY: '0012' });
  await terminal.fill({ PART: 'LOST', SURE: 'Y' }).press('ENTER');
  expect(app.notes()).toEqual(["0 2 TERM01|'Y"]);
});

test('CCP-67: an override changes types, data and the cursor on the screen, and not in the format', async () => {
  const list = ['F', 'NOTE   CMLOOK', 'PART  2CE', 'QTY   4 M001J', 'SHUT  1  ', 'ERROR 2  '].join('');
  const { app, terminal } = await start(
    SHOW + get() + io(2098, { data: list }) + READ + io(2098, { data: 'BERROR 5  ' }) + get() + SHOW + get(),
  );
  await terminal.type('PART', 'XX').press('ENTER');
  expect(terminal.text).toBe('PARTS    LOOK\n      011-\n     NO\n BAD');
  expect(terminal).toHaveCursorAt('PART');
  expect(terminal).toHaveField('QTY', { intensity: 'bright' });
  await terminal.moveTo('SHUT').press('ENTER');
  expect(app.notes()).toEqual(["0 13 TERM01|'     01JS1NO"]);
  expect(terminal).toHaveCursorAt('SHUT');
  await terminal.press('ENTER');
  expect(terminal.text).toBe('PARTS    NOTE\n      0012');
});

test('CCP-68: an override that resets the modified tags selects the fields of the next input', async () => {
  const select = io(2098, { data: 'CNOTE     QTY      STATE 7  ' });
  const { app, terminal } = await start(SHOW + select + READ + io(2098, { data: 'B' }) + READ);
  await terminal.type('PART', 'AB').press('ENTER');
  await terminal.press('ENTER');
  expect(app.notes()).toEqual(["0 7 TERM01|'    S1", "0 13 TERM01|'AB      S1"]);
});

test('CCP-69: Erase empties what can be typed in, and puts the cursor in the first', async () => {
  const { app, terminal } = await start(SHOW + get() + io(82, { out: 0 }) + READ);
  await terminal.type('PART', 'AB').press('ENTER');
  expect(terminal.text).toBe('PARTS    NOTE');
  expect(terminal).toHaveCursorAt('PART');
  await terminal.press('ENTER');
  expect(app.notes()).toEqual(["0 13 TERM01|'        S1"]);
});

test('CCP-70: typing in a designator stands for the pen', async () => {
  const pens = [
    field('TEA', 2, 3, 3, '       1', 'TEA'),
    field('JAM', 3, 3, 3, '       4E'),
    field('GO', 4, 3, 2, '       6', 'GO'),
  ];
  const show = put('$ZPENSJAM');
  const { app, terminal } = await start(show + READ + READ + show + READ, ['C$ZPENS      2Y X', ...pens]);
  expect(terminal.text).toBe('\n ?TEA\n >JAM\n  GO');
  await terminal.press('ENTER');
  await terminal.fill({ 'TEA?': 'X', 'JAM?': '' }).press('ENTER');
  await terminal.type('GO?', 'X').press('ENTER');
  expect(app.notes()).toEqual(["0 9 TERM01|'   JAM", "0 9 TERM01|'TEA", '0 9 TERM01|=   >  >']);
});

test('CCP-71: Copy carries the screen, its format and its selected fields, unless the screen is locked', async () => {
  const dff = [...FORM, 'C$ZLOCK      2Y X', field('SECRET', 1, 2, 1, '1G', 'X')];
  const copy = (name, data = 'TERM01') => noted(66, { name, data });
  const procedure = `${SHOW} ${io(2098, { data: 'CQTY   3  ' })} ${io(41, { name: 'TERM02' })} ${copy('TERM02')} ${READ}
    ${copy('TERM02', 'TERM01B')} ${get()} ${io(9, { name: 'PRNT01' })} ${copy('PRNT01')} ${put('$ZLOCK', 'TERM01')} ${copy('TERM02')}`;
  const ccp = { terminals: { PRNT01: { type: 'printer' } } };
  const app = await startCcp({ programs: { A: { procedure, options: { dff: true } } }, dff, ccp });
  const [a, b] = await app.terminals(2);
  await a.enter('A');
  expect([b.text, b.format]).toEqual([a.text, '$ZFORM']);
  await b.press('ENTER');
  expect(b.text).toBe('PARTS    NOTE');
  await b.press('ENTER');
  expect(app.notes()).toEqual([
    '0 6 TERM02|TERM01',
    "0 5 TERM02|'0012",
    '0 7 TERM02|TERM01B',
    '0 6 PRNT01|TERM01',
    '-26 6 TERM02|TERM01',
  ]);
  expect(app.spool).toEqual([{ name: 'PRNT01', text: 'PARTS    NOTE\n      0012\n' }]);
});

test("a program's data cannot hold orders, and an attribute set turns DFF on", async () => {
  const procedure = `${io(25, { name: 'TERM01', out: 1 })} MOVE '$ZFORM    0012S1' TO DAT MOVE X'C1111DC2' TO DAT (7:4) ${io(50, { out: 16 })} ${get()}`;
  const { terminal } = await start({ procedure, options: { dff: false } }, FORM, {
    ccp: { attributeSets: { 1: { dff: true } } },
  });
  expect(terminal).toHaveField('NOTE', 'A  B');
});

test('a printer format is shown as lines at a terminal', async () => {
  const { terminal } = await start(put('$ZLINEHI'), ['H$ZLINE', 'LTEXT  02003002E']);
  expect(terminal.lines).toEqual(['', '  HI', 'A ENDED']);
});

test('a printer format prints its pages, at once or after an override', async () => {
  const line = (name, place, length, rest, text = '') => `L${name.padEnd(6)}${place}${length}${rest}`.padEnd(31) + text;
  const dff = [
    'H$ZSLIP2304010X    N',
    line('RULE', '01001', '005', 'FX', '=-'),
    line('ITEM', '03003', '004', 'E'),
    line('@@@DP', '04', '', ''),
    line('FOOT', '02001', '003', 'G', 'END'),
    line('@@@FF', '', '', ''),
  ];
  const procedure = io(9, { name: 'PRNT01' }) + put('$ZSLIPNAILBOLT') + io(2098, { data: 'HD04003  MRIVE' });
  const { app } = await start(procedure, dff, { ccp: { terminals: { PRNT01: { type: 'printer' } } } });
  expect(app.spool).toEqual([{ name: 'PRNT01', text: '=----\n\n  NAIL\n  RIVE\n\f\nEND\n\f' }]);
});
