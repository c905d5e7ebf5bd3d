import { expect, test } from 'vitest';
import { expectLogicErrors, note, notedBy, PARK, say, startTps, WORD } from './support.ts';

const files = {
  CUST: { recordLength: 8, keys: [{ position: 1, length: 2 }] },
  LOG: { organization: 'sequential', recordLength: 8 },
  SLOTS: { organization: 'relative', recordLength: 8 },
  SHUT: { id: 20, recordLength: 8, open: false },
};
const manifest = { files, printWells: { WELL: { id: 30 } } };
const KEY = 'TPS-MESSAGE-TEXT (5:2)';
const FROM_MESSAGE = 'MOVE TPS-MESSAGE-TEXT (5:8) TO REC';
const put = (record, call) => `MOVE "${record}" TO REC ${call}`;
const SHOW = 'DISPLAY REC';
const SHOW_AND_END = 'IF TPS-DONE DISPLAY REC (1:2) ELSE DISPLAY TPS-REPLY-CODE END-IF TPSCEND';

async function withCustomers(routines, more = {}) {
  const app = await startTps({ routines, manifest, ...more });
  await app.file('CUST').seed(['A1ANN', 'B2BOB', 'C3CAT']);
  return Object.assign(app, { ann: await app.teletype(), bob: await app.teletype() });
}

test('TPS-22, TPS-23, TPS-24, TPS-25: records are read, added, replaced and deleted by key', async () => {
  const RUN = [
    'MOVE "B2" TO AREA-1 TPSCRR 01 REC 0 W AREA-1 TELL',
    `${SHOW} TPSCRR CUST REC 1 0 "ZZ" TELL`,
    put('B2AGAIN', 'TPSCWR CUST REC 0 0 TELL'),
    put('D4DOT', 'TPSCWR "01" REC 0 0 TELL'),
    put('A1ANNE', 'MOVE 1 TO W TPSCWRU W REC 0 0 TELL'),
    put('E5EVE', 'TPSCWRU CUST REC 0 0 TELL'),
    'MOVE 77 TO W TPSCDR CUST AREA-1 W TELL',
    'TPSCDR CUST AREA-1 W TELL',
  ];
  const app = await withCustomers({ RUN });
  await app.ann.say('RUN');
  expect(app.notes()).toEqual(['0', 'B2BOB   ', '1', '2', '0', '0', '1', '0', '1']);
  expect(await app.file('CUST').all()).toEqual(['A1ANNE', 'C3CAT', 'D4DOT']);
});

test('TPS-26: a sequence follows the ICL order of keys, or the order of a serial file', async () => {
  const keys = ['B', ' A', '9', '*', '?'];
  const browse = (file) => keys.flatMap(() => [`TPSCRRS ${file} REC 0 BACK`, 'DISPLAY REC (1:2) TPSCTPW WELL BACK']);
  const steps = [
    ...keys.map((key, index) => put(key, `${index % 2 ? 'TPSCWRN' : 'TPSCWRS'} CUST REC 0 BACK`)),
    ...['TPSCWRB LOG REC', 'TPSCWRF LOG REC 0', 'TPSCWRS LOG REC 0', 'TPSCWRN LOG REC 0', 'TPSCWR LOG REC 0 0'].map(
      (call, index) => put(keys[index], `${call} BACK`),
    ),
    ...browse('CUST'),
    'TPSCRRS CUST REC 0 TELL',
    ...browse('LOG'),
    'TPSCRRS LOG REC 0 TELL',
  ];
  expect(await notedBy(steps, manifest)).toBe('9  ?   A *  B  3 B   A 9  *  ?  3');
});

test("TPS-27: the next record is the terminal's, the sequence is the file's, and both outlive a transaction", async () => {
  const routines = {
    NXT: ['TPSCRRN CUST REC 0 BACK', SHOW_AND_END],
    SEQ: ['TPSCRRS CUST REC 1 BACK', SHOW_AND_END],
    GET: [`TPSCRR CUST REC 0 0 ${KEY} BACK`, SHOW_AND_END],
    NEW: ['TPSCCLF CUST BACK', 'TPSCOPF CUST "X" 0'],
  };
  const { ann, bob, notes } = await withCustomers(routines);
  await ann.say('NXT', 'NXT');
  await bob.say('NXT', 'GET C3', 'NXT');
  expect(notes()).toEqual(['A1', 'B2', 'A1', 'C3', '0003']);
  await ann.say('SEQ');
  await bob.say('SEQ', 'NXT');
  await ann.say('NXT', 'NEW', 'NXT', 'SEQ');
  expect(notes()).toEqual(['A1', 'B2', 'C3', 'B2', 'A1', 'A1']);
});

test('TPS-28, TPS-29, TPS-30: conditional opens are counted, and a plain close ignores them', async () => {
  const PROBE = 'TPSCRRS SHUT REC 0';
  const calls = [
    ...[PROBE, 'TPSCOPF 20', 'TPSCOPF 20', 'TPSCCLF 20', 'TPSCCLF 20'],
    ...['TPSCOFC 20', 'TPSCOFC 20', 'TPSCCFC 20', PROBE, 'TPSCCFC 20', PROBE],
    ...['TPSCOFC 20', 'TPSCOFC 20', 'TPSCCLF 20', PROBE, 'TPSCOFC 20', 'TPSCCFC 20', PROBE, 'TPSCOPF 21'],
  ];
  expect(
    await notedBy(
      calls.map((call) => `${call} TELL`),
      manifest,
    ),
  ).toBe('4 0 5 0 4 0 0 0 3 0 4 0 0 0 4 0 0 4 4');
});

test('TPS-31, TPS-32: buckets are moved in words, and the multiple calls cross their ends', async () => {
  const reading = (call) => [`MOVE ALL "." TO AREA-1 ${call} TELL`, 'DISPLAY AREA-1 (1:14) TPSCTPW WELL BACK'];
  const steps = [
    'MOVE "AAAABBBBCCCCDDDD" TO AREA-1 TPSCWBM SLOTS AREA-1 0 3 2 BACK',
    put('XXXXYYYY', 'TPSCWB SLOTS REC 0 01 2 BACK'),
    ...reading('TPSCRB SLOTS AREA-1 0 0 2'),
    ...reading('TPSCRB SLOTS AREA-1 0 1 3'),
    ...reading('TPSCRBM SLOTS AREA-1 0 3 1'),
    ...reading('TPSCRB SLOTS AREA-1 0 0 3'),
    ...reading('TPSCRB SLOTS AREA-1 0 0 4'),
  ];
  expect(await notedBy(steps, manifest)).toBe(
    '0 XXXXBBBB...... 0 CCCC.......... 0 00000000XXXX.. 0 CCCC0000...... 1 ..............',
  );
});

test('TPS-27: buckets have positions for reading and for writing, by terminal and by file', async () => {
  const LBN = `${note('TPS-LBN')} TPSCEND`;
  const routines = {
    WBN: [`${FROM_MESSAGE} TPSCWBN SLOTS REC 0 0 BACK`, LBN],
    WBS: [`${FROM_MESSAGE} TPSCWBS SLOTS REC 0 0 BACK`, LBN],
    RBN: ['TPSCRBN SLOTS REC 0 0 BACK', SHOW_AND_END],
    RBS: ['TPSCRBS SLOTS REC 1 1 BACK', SHOW_AND_END],
  };
  const { ann, bob, notes } = await withCustomers(routines);
  await ann.say('WBS S1', 'WBN N2', 'WBN N3');
  await bob.say('WBN B1', 'WBS S2');
  expect(notes().map(Number)).toEqual([1, 2, 3, 1, 2]);
  await ann.say('RBS', 'RBN', 'RBN', 'RBN');
  await bob.say('RBN', 'RBS');
  expect(notes()).toEqual(['B1', 'S2', 'N3', '0003', 'B1', 'S2']);
});

test('TPS-19, TPS-33: a lock holds until it is freed or the end, and only its owner can free it', async () => {
  const routines = {
    LOK: [`TPSCRR CUST REC 1 0 ${KEY} BACK`, 'MOVE TPS-LBN TO W TPSCWT BACK', 'TPSCFL CUST W TELL', PARK],
    FRE: ['TPSCRR CUST REC 0 0 "A1" BACK', 'TPSCFL CUST TPS-LBN TELL', 'TPSCFL CUST 0 TELL'],
    GET: [`TPSCRR CUST REC 1 0 ${KEY} BACK`, say('GOT')],
    CHG: [put('B2BILL', 'TPSCWRU CUST REC 0 0 BACK'), 'TPSCFL CUST TPS-LBN TELL', PARK],
  };
  const app = await withCustomers(routines);
  const { ann, bob } = app;
  await ann.say('LOK A1');
  expect(await bob.say('GET A1')).toEqual([]);
  await app.clock.advance(1000);
  expect([app.notes(), bob.news()]).toEqual([['0'], ['GOT']]);

  await ann.say('CHG');
  expect([await bob.say('GET B2'), app.notes()]).toEqual([[], ['0']]);
  await app.clock.advance(1000);
  expect(bob.news()).toEqual(['GOT']);

  await ann.say('LOK A1');
  await bob.say('FRE');
  expect(app.notes()).toEqual(['6', '6', '0']);
});

test('TPS-33: a file lock waits for the records, keeps out all but plain reads, and is freed by LBN 0', async () => {
  const routines = {
    ALL: ['TPSCRR CUST REC 1 0 "C3" BACK', 'TPSCSL CUST TELL', PARK, 'TPSCFL CUST 0 TELL', 'TPSCFL CUST 0 TELL', PARK],
    ONE: ['TPSCRR CUST REC 1 0 "A1" BACK', PARK],
    ADD1: ['TPSCRR CUST REC 0 0 "B2" BACK', say('READ', 'BACK'), put('D4', 'TPSCWR CUST REC 0 0 BACK'), say('ADDED')],
  };
  const app = await withCustomers(routines, { manifest: { ...manifest, transactions: { PUT: 'ADD1' } } });
  await app.bob.say('ONE');
  await app.ann.say('ALL');
  expect(app.notes()).toEqual([]);
  await app.clock.advance(1000);
  expect([app.notes(), await app.bob.say('PUT')]).toEqual([['0'], ['READ']]);
  await app.clock.advance(1000);
  expect([app.notes(), app.bob.news()]).toEqual([['0', '6'], ['ADDED']]);
});

test('a deadlock is a logic error for one transaction, and the other goes on', async () => {
  const TWO = [`TPSCRR CUST REC 1 0 ${KEY} BACK`, PARK, 'TPSCRR CUST REC 1 0 TPS-MESSAGE-TEXT (7:2) BACK', say('BOTH')];
  const app = await withCustomers({ TWO }, { allowAborts: true });
  await app.ann.say('TWO A1B2');
  await app.bob.say('TWO B2A1');
  await app.clock.advance(1000);
  expect([app.ann.news(), app.bob.news()]).toEqual([
    ['BOTH'],
    ['TPS LOGIC ERROR Deadlock over a record of CUST, at the exit of TWO'],
  ]);
});

test('an abort or a crash undoes files and the TCR, but not what was sent or closed', async () => {
  const change = [put('D4', 'ADD 1 TO TCR-COUNT TPSCWR CUST REC 0 0 BACK'), 'TPSCWTC BACK', 'TPSCCLF LOG BACK'];
  const routines = {
    ABT: [...change, say('SENT', 'BACK'), 'TPSCABT'],
    HNG: [...change, PARK],
    SEE: [`${note('TCR-COUNT')} TPSCRRS LOG REC 0 TELL`],
    ADD1: [put('E5', 'ADD 5 TO TCR-COUNT TPSCWR CUST REC 0 0 BACK'), say('ADDED')],
  };
  const app = await withCustomers(routines, {
    allowAborts: true,
    manifest: { ...manifest, transactions: { PUT: 'ADD1' } },
  });
  expect(await app.ann.say('ABT', 'SEE', 'PUT', 'HNG')).toEqual(['SENT', 'TPS TRANSACTION ABORTED', 'ADDED']);
  expect(app.notes().slice(-2)).toEqual(['00000', '4']);
  await app.restart({ crash: true });
  await (await app.teletype()).say('SEE');
  expect(app.notes()).toEqual(['00005', '3']);
  expect(await app.file('CUST').all()).toEqual(['A1ANN', 'B2BOB', 'C3CAT', 'E5']);
});

test('TPS-34: a call must suit its file, and a serial file replaces the record last read', async () => {
  const calls = [
    ...['TPSCWRB CUST REC', 'TPSCWRF CUST REC 0', 'TPSCRB CUST REC 0 0 1', 'TPSCRRN SLOTS REC 0'],
    ...['TPSCRR LOG REC 0 0 REC', 'TPSCRRS WELL REC 0', 'TPSCTPW CUST'],
    ...['TPSCWRB LOG REC', 'TPSCWRU LOG REC 0 0', 'TPSCRRN LOG REC 1', 'TPSCWRU LOG REC 0 0'],
  ];
  expect(
    await notedBy(
      calls.map((call) => `${call} TELL`),
      manifest,
    ),
  ).toBe('7 7 7 7 7 7 7 0 1 0 0');
});

test('TPS-34: TPSCFLA points a closed file at another generation, now or from the next start', async () => {
  const data = `01 SPEC. 02 NAME PIC X(12). 02 GENERATION ${WORD}. 02 RENUMBERED ${WORD}.
    01 ASKED. 02 A-NAME PIC X(5). 02 A-GENERATION PIC S9 SIGN LEADING SEPARATE. 02 A-NEW PIC S9 SIGN LEADING SEPARATE.
    02 A-STATUS PIC X. 02 A-MODE PIC 9.`;
  const FLA = 'TPSCFLA LOG SPEC A-STATUS 01 A-MODE TELL';
  const routines = {
    TRY: ['MOVE "LOG" TO NAME MOVE "C" TO A-STATUS MOVE 0 TO A-MODE TPSCTPW WELL BACK', FLA],
    USE: [
      `MOVE TPS-MESSAGE-TEXT (5:) TO ASKED MOVE A-NAME TO NAME MOVE A-GENERATION TO GENERATION MOVE A-NEW TO RENUMBERED
       TPSCCLF LOG BACK`,
      FLA,
      'TPSCOPF LOG "X" 0',
    ],
    PUT: [`${FROM_MESSAGE} TPSCWRB LOG REC TELL`],
    GET: ['TPSCRRS LOG REC 0 BACK', SHOW_AND_END],
  };
  const app = await startTps({ routines, all: { data }, manifest });
  let ann = await app.teletype();
  const run = async (...inputs) => (await ann.say(...inputs), app.notes().join(' '));
  expect(await run('PUT G0', 'TRY', 'USE CUST +0-1C0')).toBe('0 5 7');
  expect(await run('USE LOG  +3-1C0', 'GET', 'PUT G3', 'USE LOG  -1+7C3', 'PUT G7')).toBe('0 0003 0 0 0');
  expect(await run('USE LOG  -1-1C2', 'GET', 'PUT NO', 'USE LOG  +0-1C1', 'GET')).toBe('0 G7 7 0 G0');
  expect(await run('USE LOG  +7-1C3', 'GET', 'USE LOG  +3-1S2', 'PUT OK')).toBe('0 0003 0 0');
  await app.restart();
  ann = await app.teletype();
  expect(await run('GET', 'PUT NO')).toBe('G3 7');
  expect(await app.file('LOG').all()).toEqual(['G0']);
});

test('a transfer may run past its item, but not past its record', () =>
  expectLogicErrors(
    [
      ['TPSCWR CUST W 0 0 0 1', 'TPSCWR needs 8 characters at W, but its record or cell ends after 4'],
      ['TPSCWBM SLOTS AREA-1 0 11 1 0 1', 'needs 44 characters'],
      ['TPSCWB SLOTS AREA-1 0 3 1 0 1', 'length of TPSCWB is 3, and must be 0 to 2'],
      ['TPSCRB SLOTS REC 0 0 0 0 1', 'LBN of TPSCRB is 0'],
      ['TPSCRRN CUST REC 2 0 1', 'lock of TPSCRRN is 2'],
      ['TPSCFLA SHUT AREA-1 "C" 1 0 0 1', 'cannot be the name of a file'],
      ['TPSCFLA SHUT AREA-1 "Z" 1 0 0 1', 'must be C or S'],
    ],
    { manifest },
  ));
