import { describe, expect, test } from 'vitest';
import { aborted, next, send, show, startTds } from './support.ts';

const FORMS = {
  'ITEM.fdl': `UF LINE IS 1 COL IS 2 VALUE IS "ITEM FORM"
    NF ITEM-NAME LINE IS 2 COL IS 2 SCREEN-PIC IS X(6) UL
    NF ITEM-COST LINE IS 2 COL IS 12 SCREEN-PIC IS 99.99
    NF ITEM-DEBT LINE IS 2 COL IS 22 SCREEN-PIC IS $Z,ZZ9.9-
    NF ITEM-NOTE LINE IS 3 COL IS 2 SCREEN-PIC IS X(8) VALUE IS "NOTE" PR`,
  'ASK.fdl': 'UF LINE IS 1 COL IS 1 VALUE IS "ASK:" NF ANSWER LINE IS 1 COL IS 6 SCREEN-PIC IS XXX',
};
const DATA = ['ITEM', 'ASK']
  .map((form) => `01 ${form}-ID. COPY ${form}I. 01 ${form}-VECTOR. COPY ${form}V. 01 ${form}-DATA. COPY ${form}R.`)
  .join('\n');

const get = (form, level = '3') => ` CALL "CDGET" USING CDO ${form}-ID "${level}" `;
const flags = (text, form = 'ITEM') => ` MOVE "${text}" TO ${form}-V `;
const receive = (form = 'ITEM', wait = '0') => ` CALL "CDRECV" USING CDI ${form}-DATA "${wait}" ${form}-VECTOR `;
const put = (level = '3') => ` CALL "CDSEND" USING CDO ITEM-DATA "${level}" ITEM-VECTOR `;
const attribute = (name, level = '3') => ` CALL "CDATTR" USING CDO ITEM-VECTOR "${name}" "${level}" `;
const mechanism = (name, level = '3') => ` CALL "CDMECH" USING CDO "${name}" "${level}" `;
const PURGE = ' CALL "CDPURGE" USING CDI ';
const STATUS = show('OUT-STATUS');
const tell = (...operands) => ` DISPLAY ${operands.join(' ')} UPON ALTERNATE CONSOLE `;

/** Starts transaction A. The TPRs after it take the form's input themselves. */
async function run(tprs, manifest = {}) {
  const parts = Object.entries(tprs).map(([id, procedure]) => [
    id,
    { procedure, receives: id.length === 1 || id === 'BREAK' },
  ]);
  const app = await startTds({
    tprs: Object.fromEntries(parts),
    all: { data: DATA },
    sources: FORMS,
    manifest,
    allowAborts: true,
  });
  const ann = await app.user();
  await ann.say('A');
  return { app, ann };
}

const rowsOf = (terminal) => terminal.text.split('\n').map((row) => row.trimEnd());

describe('a call that is wrong', () => {
  test('TDS-68, TDS-70: has a bad level, form, destination, vector, attribute or mechanism, or comes too early', async () => {
    const { app } = await run({
      A: [
        get('ITEM', '4'),
        put(),
        `MOVE "NONE" TO ASK-ID (2:8) ${get('ASK')}`,
        `MOVE "NOBODY" TO OUT-DESTINATION ${get('ITEM')} MOVE IN-SOURCE TO OUT-DESTINATION`,
        'CALL "CDGET" USING CDO ITEM-ID',
        `MOVE 1 TO ITEM-VO ${put()} MOVE 0 TO ITEM-VO`,
        attribute('XX'),
        mechanism('SPIN'),
        mechanism('POPUP'),
        `${flags(' ?')} ${put()}`,
        put(),
      ]
        .map((call) => call + tell('OUT-STATUS'))
        .join('\n'),
    });
    expect(app.console).toEqual(['97', 'A1', 'A4', '9H', '00', 'A7', 'A6', 'A6', 'AE', 'AF', 'A0']);
  });

  test('TDS-68: the level defaults to 1, which sends nothing by itself', async () => {
    const { ann } = await run({ A: 'CALL "CDGET" USING CDO ITEM-ID' });
    expect([ann.format, ann.lines.at(-1)]).toEqual([undefined, 'READY']);
  });

  test('TDS-74: CDSEND with input unread aborts', async () => {
    const { ann } = await run({ A: get('ITEM') + next('A2'), A2: put() });
    expect(await ann.say('X')).toEqual([aborted('SNDVIOL', 'A2')]);
  });
});

describe('CDGET', () => {
  const ask = (moves, level = '1') => ` MOVE ${moves.join(' MOVE ')} ${get('ASK', level)} `;

  test('TDS-69: appends a form below another, in place of those that were there', async () => {
    const below = (old, occurrence, number, level?) =>
      ask([`"${old}" TO ASK-OF`, `${occurrence} TO ASK-OO`, `${number} TO ASK-NO`], level);
    const { ann } = await run({
      A: get('ITEM', '1') + below('ITEM', 0, 1) + below('ASK', 1, 2, '3') + next('A2'),
      A2: PURGE + below('ITEM', 0, 3, '3') + next('A3'),
      A3: PURGE + get('ASK') + next('A3'),
    });
    expect(rowsOf(ann)).toEqual([' ITEM FORM', '', ' NOTE', 'ASK:', 'ASK:']);
    expect(ann.cursor).toEqual({ row: 5, column: 6 });
    await ann.press('ENTER');
    expect(rowsOf(ann)).toEqual([' ITEM FORM', '', ' NOTE', 'ASK:']);
    await ann.press('ENTER');
    expect(rowsOf(ann)).toEqual(['ASK:']);
  });

  test('TDS-69: an overlay freezes the rest, a window stacks until POPUP, and erase clears first', async () => {
    const { ann } = await run({
      A: get('ITEM') + next('OVER'),
      OVER: PURGE + ask(['"W" TO ASK-MD', '2 TO ASK-SL', '4 TO ASK-SC'], '3') + next('POP'),
      POP: PURGE + mechanism('POPUP') + next('FREEZE'),
      FREEZE: PURGE + ask(['"O" TO ASK-MD'], '3') + next('WIPE'),
      WIPE: PURGE + ask(['"E" TO ASK-MD', '3 TO ASK-SL', '2 TO ASK-SC'], '3') + next('WIPE'),
    });
    await ann.fill({ 'ITEM-NAME': 'WIDGET', 'ITEM-COST': '12.34' }).press('ENTER');
    expect([rowsOf(ann)[1], ann.fields]).toEqual([' WIASK:    12.34', { ANSWER: '' }]);
    await ann.press('ENTER');
    expect(ann).toHaveField('ITEM-NAME', { value: 'WIDGET', protected: false });
    await ann.press('ENTER');
    expect([rowsOf(ann), ann.fields]).toEqual([['ASK:', ' WIDGET    12.34', ' NOTE'], { ANSWER: '' }]);
    await ann.press('ENTER');
    expect(rowsOf(ann)).toEqual(['', '', ' ASK:']);
  });

  test('TDS-69: takes six forms at most, each once, and only where they fit', async () => {
    const { app } = await run({
      A: `${ask(['"E" TO ASK-MD', '25 TO ASK-SL'])} ${tell('OUT-STATUS')} MOVE "W" TO ASK-MD MOVE 1 TO ASK-SL
        PERFORM VARYING ASK-NO FROM 1 BY 1 UNTIL ASK-NO > 7 ${get('ASK', '1')} END-PERFORM ${tell('OUT-STATUS')}
        ${ask(['6 TO ASK-NO'])} ${tell('OUT-STATUS')}`,
    });
    expect(app.console).toEqual(['AE', '92', '9J']);
  });
});

describe('CDRECV', () => {
  const reporting = (selection) => ({
    A: get('ITEM') + next('A2'),
    A2: `MOVE ALL "*" TO ITEM-DATA ${flags(selection)} ${receive()} ${tell('IN-STATUS', '" "', 'ITEM-V', '" "', 'ITEM-DATA (1:12)')}
      ${mechanism('CLEAR')} ${next('A2')}`,
  });

  test('TDS-71, TDS-72: fills the selected fields that hold something, aligning numbers on the point', async () => {
    const { app, ann } = await run(reporting(' SSSS'));
    for (const cost of ['12.34', '1.23', '1.2', '1.234', '$1.2', '1234', '', '+1.23'])
      await ann.type('ITEM-COST', cost).press('ENTER');
    await ann.type('ITEM-NAME', 'NUT').press('ENTER');
    expect(app.console).toEqual([
      '00  SRSS ********1234',
      '00  SRSS ********0123',
      '00  SRSS ********0120',
      'AB  STSS ********0123',
      'AB  SASS ************',
      'AB  SOSS ************',
      '00  SSSS ************',
      'AB  S+SS ************',
      '00  RSSS **NUT   ****',
    ]);
  });

  test('TDS-73: reports input that was not selected, and the function key', async () => {
    const unselected = await run(reporting('  S'));
    await unselected.ann.type('ITEM-NAME', 'LOST').press('ENTER');
    await unselected.ann.press('F3');
    expect(unselected.app.console).toEqual(['A8  LS   ************', '91   S   ************']);
    const selected = await run(reporting('S'));
    await selected.ann.press('F12');
    expect(selected.app.console).toEqual(['00 R     12**********']);
  });

  test('TDS-73: with no input says so, unless it was told to expect a time-out', async () => {
    const { app } = await run({
      A: `${get('ITEM')} MOVE 1 TO WAIT-TIME ${next('A2')}`,
      A2: receive() + tell('IN-STATUS') + receive('ITEM', '1') + tell('IN-STATUS'),
    });
    await app.clock.advance(1000);
    expect(app.console).toEqual(['A3', '00']);
  });

  test('takes several forms one at a time, as CDFIDI names them, and marks the cursor after CPON', async () => {
    const take = (form) =>
      ` CALL "CDFIDI" USING CDI OUT-TEXT ${flags(' S', form)} ${receive(form)} ${tell('OUT-TEXT (1:11)', 'IN-END', `${form}-V (2:1)`)}`;
    const { app, ann } = await run({
      A: `${get('ITEM', '1')} MOVE "ITEM" TO ASK-OF ${get('ASK', '1')} ${mechanism('CPON')} ${next('A2')}`,
      A2: take('ITEM') + take('ASK'),
    });
    await ann.fill({ 'ITEM-NAME': 'NUT', ANSWER: 'YES' }).press('ENTER');
    expect(app.console).toEqual(['ITEM    0001R', 'ASK     0003X']);
  });

  test('RECEIVE gives the fields of a form between tabs', async () => {
    const { app, ann } = await run({
      A: get('ITEM') + next('A2'),
      A2: `RECEIVE CDIN MESSAGE INTO IN-TEXT INSPECT IN-TEXT REPLACING ALL HT BY "/" ${tell('IN-TEXT (1:8)')}`,
    });
    await ann.fill({ 'ITEM-NAME': 'NUT', 'ITEM-DEBT': '12' }).press('ENTER');
    expect(app.console).toEqual(['NUT//12 ']);
  });
});

describe('CDSEND and attributes', () => {
  test('TDS-74: CDSEND edits numbers, which come back unchanged, and flags one with bad digits', async () => {
    const { app, ann } = await run({
      A: `${get('ITEM', '1')} MOVE "BOLT" TO ITEM-NAME MOVE "12AB" TO ITEM-DATA (9:4) MOVE -1234.5 TO ITEM-DEBT
        ${flags(' SSSC')} ${put()} ${tell('OUT-STATUS', 'ITEM-V')} ${next('A2')}`,
      A2: `${flags(' SSS')} ${receive()} IF ITEM-DEBT = -1234.5 ${tell('ITEM-V')}`,
    });
    expect(ann.fields).toEqual({ 'ITEM-NAME': 'BOLT', 'ITEM-COST': '', 'ITEM-DEBT': '$1,234.5-', 'ITEM-NOTE': '' });
    await ann.press('ENTER');
    expect(app.console).toEqual(['AB SASC', ' RSR ']);
  });

  test('TDS-75: attributes last until changed, and INITAT restores them and clears only what is unprotected', async () => {
    const { ann } = await run({
      A: `${get('ITEM', '1')} ${flags('  S')} CALL "CDATTL" USING CDO ITEM-VECTOR "003RV  FREDCP  " "3" ${next('A2')}`,
      A2: PURGE + flags(' S') + attribute('PR', '1') + flags('   B') + attribute('HL') + next('A3'),
      A3: PURGE + mechanism('INITAT') + next('A4'),
      A4: PURGE + mechanism('INIT') + next('A4'),
    });
    expect(ann).toHaveCursorAt('ITEM-COST');
    await ann.fill({ 'ITEM-NAME': 'KEPT', 'ITEM-COST': '1', 'ITEM-DEBT': '2' }).press('ENTER');
    expect(ann).toHaveField('ITEM-COST', { value: '1', reverse: true, colour: 'red' });
    expect(ann).toHaveField('ITEM-DEBT', { value: '', intensity: 'bright' });
    await ann.press('ENTER');
    expect(ann).toHaveField('ITEM-NAME', { value: 'KEPT', protected: false, underline: true });
    expect(ann).toHaveField('ITEM-COST', { value: '', reverse: false, colour: undefined });
    await ann.press('ENTER');
    expect(ann).toHaveFields({ 'ITEM-NAME': '', 'ITEM-NOTE': 'NOTE' });
  });

  test('PROTCT protects the active forms at the next CDGET', async () => {
    const { ann } = await run({
      A: `${get('ITEM', '1')} ${mechanism('PROTCT', '1')} MOVE "ITEM" TO ASK-OF ${get('ASK')} ${next('A')}`,
    });
    expect([ann.field('ITEM-NAME').protected, ann.field('ANSWER').protected]).toEqual([true, false]);
  });
});

describe('how long a form lasts', () => {
  test('TDS-76: CDRELS and the end of the transaction return to line mode without clearing', async () => {
    const { ann } = await run({
      A: get('ITEM'),
      B: `${get('ITEM', '1')} CALL "CDRELS" USING CDO "2" ${put()} ${STATUS}`,
    });
    expect([rowsOf(ann)[0], ann.format]).toEqual([' ITEM FORM', undefined]);
    expect(await ann.say('B')).toEqual(['A1']);
    expect(ann).toShow('NOTE');
  });

  test('without implicit release it takes the next command, and that transaction receives it', async () => {
    const app = await startTds({
      tprs: {
        A: get('ITEM'),
        B: { receives: false, procedure: flags(' SS') + receive() + tell('ITEM-COST') + mechanism('CLEAR') },
      },
      all: { data: DATA },
      sources: FORMS,
      manifest: { implicitRelease: false },
    });
    const ann = await app.user();
    await ann.say('A');
    await ann.fill({ 'ITEM-NAME': 'B', 'ITEM-COST': '7' }).press('ENTER');
    expect([app.console, ann.format]).toEqual([['0700'], 'ITEM']);
  });

  test('TDS-77: it reappears with its contents after a rollback, a break and a crash', async () => {
    const { app, ann } = await run({
      A: `${get('ITEM', '1')} MOVE "SENT" TO ITEM-NOTE ${flags('    S')} ${put()} ${next('A2')}`,
      A2: `${PURGE} IF RESTART-STATUS = 0 ${get('ASK', '2')} ${mechanism('ALARM', '2')} CALL "ROLL-BACK" END-IF ${mechanism('ALARM')} ${next('A2')}`,
      BREAK: send('BROKEN') + next('A3'),
      A3: 'CONTINUE',
    });
    const contents = { 'ITEM-NAME': 'TYPED', 'ITEM-NOTE': 'SENT' };
    await ann.type('ITEM-NAME', 'TYPED').press('ENTER');
    expect(ann).toHaveFields(contents);
    await ann.press('ATTN');
    expect([ann.format, ann.news()]).toEqual([undefined, ['BROKEN']]);
    await ann.enter();
    expect(ann).toHaveFields(contents);
    await app.restart({ crash: true });
    expect(await app.user()).toHaveFields(contents);
  });

  test('a question mark alone shows it again, whatever its other fields hold', async () => {
    const { ann } = await run({
      A: get('ITEM') + next('A2'),
      A2: PURGE + mechanism('ALARM') + next('A3'),
      A3: 'CONTINUE',
    });
    await ann.type('ITEM-COST', '12').press('ENTER');
    await ann.type('ITEM-NAME', '?').press('ENTER');
    expect(ann).toHaveFields({ 'ITEM-NAME': '', 'ITEM-COST': '12' });
  });

  test('a message from elsewhere leaves it in place', async () => {
    const { app, ann } = await run({ A: get('ITEM') + next('A') });
    ann.type('ITEM-NAME', 'HALF');
    await app.command('SEND_TDS_USER ANN Closing at five');
    expect([rowsOf(ann)[23], ann.field('ITEM-NAME').value]).toEqual(['Closing at five', 'HALF']);
  });
});
