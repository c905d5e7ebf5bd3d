import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dialogue, expectLogicErrors, note, noted, notedBy, PARK, say, startTps, WORD } from './support.ts';

const train = (program, ...followedBy) => ({ program, followedBy });
const ECHO = 'TPSCSD 0 3 TPS-MESSAGE-COUNT 0 "X" 0';

test('TPS-01, TPS-02, TPS-03, TPS-05: every entry is at the top, with zero or Z in the re-entry word', async () => {
  const source = `
       IDENTIFICATION DIVISION.
       PROGRAM-ID. TOP.
       ENVIRONMENT DIVISION.
       CONFIGURATION SECTION.
       SOURCE-COMPUTER. ICL-1904.
       OBJECT-COMPUTER. ICL-1904 MEMORY 8000 WORDS.
       DATA DIVISION.
       WORKING-STORAGE SECTION.
       77  SHOWN PIC 99.
       77  Z     PIC 9(6) COMP SYNC RIGHT VALUE 2.
       LINKAGE SECTION.
       COPY TPSCB.
       PROCEDURE DIVISION USING TPS-CONTROL-BLOCK.
       P0. MOVE TPS-RE-ENTRY TO SHOWN. DISPLAY "TOP" SHOWN.
           GO TO P1 P2 DEPENDING ON TPS-RE-ENTRY.
           IF SHOWN = 70 ENTER TPS TPSCEND EXIT PROGRAM.
           ENTER TPS TPSCTPW USING 01 0 01.
           EXIT PROGRAM.
       P1. ENTER TPS TPSCTPW USING 01 ZERO Z.
           EXIT PROGRAM.
       P2. ENTER TPS TPSCTPW USING 01 "0" "70".
           EXIT PROGRAM.`;
  const application = { sources: { 'TOP.cbl': source }, manifest: { transactions: { TOP: 'TOP' } } };
  expect(await noted(application, 'TOP', 'TOP')).toBe('TOP00 TOP01 TOP02 TOP70 TOP00 TOP01 TOP02 TOP70');
});

test('TPS-04, TPS-12: a routine reached from another sees zero, and a new train is followed from its position', async () => {
  const routines = {
    ONE: [
      `${note('TPS-RE-ENTRY')} IF TCR-COUNT = 0 TPSCRTC BACK ELSE TPSCNXT 1 END-IF`,
      'MOVE 1 TO TCR-COUNT TPSCNRT "SUBT" 2',
    ],
    AWAY: 'DISPLAY "AWAY" TPSCNXT 1',
    LAST: 'DISPLAY TPS-MESSAGE-TYPE TPSCEND',
  };
  const transactions = { SUBT: { ...train('LAST', 'AWAY', 'ONE', 'LAST'), internal: true } };
  const app = await startTps({ routines, manifest: { transactions } });
  expect(await (await app.teletype()).say('ONE', 'SUBT')).toEqual(['UNKNOWN MESSAGE TYPE']);
  expect(app.notes()).toEqual(['00000', 'AWAY', '00000', 'SUBT']);
});

test('TPS-06: a request does nothing until the exit, and a later one replaces it', async () => {
  const steps = [
    'MOVE "MINE" TO TCR-TEXT TPSCRTC BACK; DISPLAY TCR-TEXT (1:4)',
    'DISPLAY TCR-TEXT (1:4) MOVE "KEPT" TO TCR-TEXT TPSCRTC BACK; TPSCTPW 1 BACK',
    'DISPLAY TCR-TEXT (1:4) TPSCEND',
  ];
  expect(await notedBy(steps)).toBe('MINE 0000 KEPT');
});

test('TPS-07, TPS-08, TPS-09, TPS-21: Y steps along the train or ends, and the reply goes with it', async () => {
  const routines = {
    FIRST1: { data: '01 Y PIC X.', steps: ['MOVE TPS-MESSAGE-TEXT (5:1) TO Y TPSCOPF 9 Y 0'] },
    NEXT2: 'DISPLAY "SECOND" TPS-REPLY-CODE TPSCEND',
    THIRD: `DISPLAY "THIRD" TPS-REPLY-CODE ${say('DONE')}`,
  };
  const manifest = { transactions: { RUN: train('FIRST1', 'NEXT2', 'THIRD', 'NEXT2') } };
  expect(await noted({ routines, manifest }, 'RUN 1', 'RUN 2', 'RUN X')).toBe('SECOND0004 THIRD0004');
});

test('TPS-10: "L" keeps other transactions out of the routine until it has been re-entered', async () => {
  const first = `MOVE TPS-MESSAGE-TEXT (5:4) TO REC DISPLAY "IN " REC (1:4) TPSCSL 1 Y 1`;
  const routines = {
    LOK: ['TPSCSL 1 BACK', PARK],
    USE: {
      data: '01 Y PIC X.',
      steps: [`MOVE TPS-MESSAGE-TEXT (10:1) TO Y ${first}`, 'DISPLAY "OUT " REC (1:4) TPSCEND'],
    },
  };
  const app = await startTps({ routines, manifest: { files: { F: { recordLength: 8 } } } });
  const [holder, ann, bob] = [await app.teletype(), await app.teletype(), await app.teletype()];
  const run = async (y) => {
    await holder.say('LOK');
    await ann.say(`USE ANN1 ${y}`);
    await bob.say(`USE BOB2 ${y}`);
    await app.clock.advance(1000);
    return app.notes();
  };
  expect(await run('L')).toEqual(['IN ANN1', 'OUT ANN1', 'IN BOB2', 'OUT BOB2']);
  // Without it, the second transaction overwrites the one Working-Storage.
  expect(await run('0')).toEqual(['IN ANN1', 'IN BOB2', 'OUT BOB2', 'OUT BOB2']);
});

test('TPS-11, TPS-20: TPSCNXT takes a literal, a PIC 9 or a word, by ENTER or by CALL', async () => {
  const routines = {
    BY1: 'DISPLAY "A" TPSCNXT 1',
    BY2: { data: '01 N PIC 9 VALUE 2.', steps: ['DISPLAY "B" CALL "TPSCNXT" USING N'] },
    BY3: 'DISPLAY "C" MOVE 3 TO W TPSCNXT W',
    OUT: 'DISPLAY "D" CALL "TPSCOPF" USING 01 "X" ZERO',
  };
  const transactions = { RUN: train('BY1', 'BY2', 'OUT', 'BY3', 'BY1', 'BY1', 'OUT') };
  expect(await noted({ routines, manifest: { transactions } }, 'RUN')).toBe('A B C D');
});

test('TPS-13: TPSCINP drops a preamble and routes again, with the same worksheet', async () => {
  const routines = {
    STRIP: [
      `IF TPS-MESSAGE-TEXT (1:1) = "*" TPSCGS 1 1 1 BACK ELSE ${say('WHAT?')} END-IF`,
      'MOVE "CELL" TO C TPSCINP 0 02',
    ],
    ECH: `DISPLAY TPS-MESSAGE-TYPE C TPS-MESSAGE-TEXT (1:9) "." ${note('TPS-SERIAL')} ${note('TPS-RE-ENTRY')} ${ECHO}`,
  };
  const all = { linkage: '01 C PIC X(4).', using: 'C' };
  const manifest = { transactions: { INTP: 'STRIP' }, defaultTransaction: 'INTP' };
  const app = await startTps({ routines, all, manifest });
  expect(await (await app.teletype()).say('nothing', '**ech one')).toEqual(['WHAT?', 'ECH ONE']);
  expect(app.notes()).toEqual(['ECH CELLECH ONE  .', '00002', '00000']);
});

test('a message names its type in four characters, or in three before anything but a letter', async () => {
  const application = { routines: { ENQ: ECHO, FOUR: say('FOUR') }, manifest: { transactions: { ENQ2: 'FOUR' } } };
  const lines = await dialogue(application, 'enq', 'ENQ1', 'ENQ2X', 'ENQUIRE', '', `ENQ ${'X'.repeat(2045)}`);
  expect(lines).toEqual(['ENQ', 'ENQ1', 'FOUR', 'UNKNOWN MESSAGE TYPE', 'UNKNOWN MESSAGE TYPE', 'MESSAGE TOO LONG']);
});

test('TPS-14: TPSCULE2 never returns', async () => {
  const app = await startTps({ routines: { BAD: 'TPSCULE2 "7012"; DISPLAY "RETURNED" TPSCEND' }, allowAborts: true });
  expect(await (await app.teletype()).say('BAD')).toEqual(['TPS LOGIC ERROR LE2 7012']);
  expect(app.notes()).toEqual(['LE2 7012', expect.stringMatching(/at STEP-0 of BAD/)]);
});

test('TPS-15: TPSCWT resumes when another transaction ends, or after a second if none can', async () => {
  const app = await startTps({ routines: { WAI: [PARK, say('AWAKE')], NOP: 'TPSCEND' } });
  const [ann, bob] = [await app.teletype(), await app.teletype()];
  expect(await ann.say('WAI')).toEqual([]);
  await bob.say('NOP');
  expect(ann.news()).toEqual(['AWAKE']);
  await ann.say('WAI');
  await app.clock.advance(999);
  expect(ann.news()).toEqual([]);
  await app.clock.advance(1);
  expect(ann.news()).toEqual(['AWAKE']);
});

test('TPS-16: words of the Control Block may be separate items, and common areas are shared', async () => {
  const RUN = {
    linkage: `01 AGAIN ${WORD}. 01 ANSWER ${WORD}. 01 WHO ${WORD}. 01 SERIAL ${WORD}. 01 TOTAL ${WORD}.`,
    parameters: 'TOTAL SERIAL WHO ANSWER AGAIN TPS-CONTROL-BLOCK',
    steps: [
      'TPSCOPF 7 BACK',
      `ADD 10 TO TOTAL ${['AGAIN', 'ANSWER', 'WHO', 'SERIAL', 'TOTAL'].map(note).join('')} TPSCEND`,
    ],
  };
  const linkage = ['sums', 'SERIAL', 'TERMINAL', 'REPLY', 'REENTRY', 'CONTROL'];
  const app = await startTps({
    routines: { RUN },
    manifest: { programs: { RUN: { linkage } }, commonAreas: { SUMS: 1 } },
  });
  const [ann, bob] = [await app.teletype(), await app.teletype()];
  await ann.say('RUN');
  await bob.say('RUN');
  expect(app.notes().map(Number)).toEqual([1, 4, 1, 1, 10, 1, 4, 2, 2, 20]);
});

test('TPS-17, TPS-18, TPS-19: cells are distinct, reach later routines, and go when freed or at the end', async () => {
  const cells = ['A', 'B', 'C', 'D', 'E'];
  const routines = {
    GET: {
      linkage: cells.map((cell) => `01 ${cell} PIC X(4).`).join(' '),
      using: cells.join(' '),
      steps: [
        'TPSCGS 5 01 1 02 1 03 2 04 2 05 1 BACK',
        `DISPLAY A ${cells.map((cell) => `MOVE ALL "${cell}" TO ${cell}`).join(' ')} TPSCFS 2 01 03 1 0`,
      ],
    },
    LATER: {
      linkage: '01 X PIC X(4). 01 Y PIC X(4). 01 Z PIC X(4).',
      parameters: 'X Y Z',
      steps: ['DISPLAY X Y IF X = "EEEE" DISPLAY Z END-IF TPSCEND'],
    },
  };
  const programs = { LATER: { linkage: ['LINK5', 'LINK2', 'LINK3'] } };
  const manifest = { transactions: { GET: train('GET', 'LATER') }, programs, cellChains: { 1: 1, 2: 8 } };
  const app = await startTps({ routines, manifest, allowAborts: true });
  const lines = await (await app.teletype()).say('GET', 'GET');
  expect(lines).toEqual(Array(2).fill(expect.stringMatching(/^TPS LOGIC ERROR Z, at the empty LINK3/)));
  expect(app.notes().filter((line) => /^\w+$/.test(line))).toEqual(['0000', 'EEEEBBBB', '0000', 'EEEEBBBB']);
});

test('a record that is longer than its area is reported, once', async () => {
  expect(await noted({ routines: { RUN: 'TPSCEND' }, manifest: { tcrWords: 2 } }, 'RUN', 'RUN')).toBe(
    'TCR of RUN has 12 characters, but TCR has 8: what is stored beyond that is lost',
  );
});

test('Working-Storage, ALTER and subprograms persist, but a PERFORM does not outlive its entry', async () => {
  const source = (id, body) => `       >>SOURCE FORMAT IS FREE
    IDENTIFICATION DIVISION. PROGRAM-ID. ${id}. DATA DIVISION. WORKING-STORAGE SECTION. 01 N PIC 9 VALUE 0. ${body}`;
  const sources = {
    'RUN.cbl': source(
      'RUN',
      `LINKAGE SECTION. COPY TPSCB. PROCEDURE DIVISION USING TPS-CONTROL-BLOCK.
      SWITCH. GO TO ONCE.
      ONCE. ALTER SWITCH TO PROCEED TO USUAL. DISPLAY "ONCE".
      USUAL. IF TPS-RE-ENTRY = 1 GO TO TAIL. PERFORM LEAVE THRU TAIL. DISPLAY "RETURNED".
      LEAVE. ENTER TPS TPSCRTC USING 0 01. EXIT PROGRAM.
      TAIL. ADD 1 TO N. DISPLAY N.
      LAST-ONE. CALL "SUB". ENTER TPS TPSCEND. EXIT PROGRAM.`,
    ),
    'SUB.cbl': source('SUB', 'PROCEDURE DIVISION. ADD 2 TO N. DISPLAY "SUB" N. EXIT PROGRAM.'),
  };
  expect(await noted({ sources, manifest: { transactions: { RUN: 'RUN' } } }, 'RUN', 'RUN')).toBe('ONCE 1 SUB2 2 SUB4');
});

test('a routine that loops for long is not entered by another transaction meanwhile', async () => {
  const SUM = 'MOVE 0 TO W PERFORM 300000 TIMES ADD 1 TO W END-PERFORM MOVE W TO N DISPLAY N TPSCEND';
  const app = await startTps({ routines: { SUM }, all: { data: '01 N PIC 9(6).' } });
  const terminals = [await app.teletype(), await app.teletype()];
  await Promise.all(terminals.map((terminal) => terminal.enter('SUM')));
  expect(app.notes()).toEqual(['300000', '300000']);
});

test('each mistake is a logic error that names its cause, and the monitor goes on', () =>
  expectLogicErrors(
    [
      ['CONTINUE', 'BAD made its exit with no request'],
      ['TPSCRTC "Q" 0', 'sequencing parameter of TPSCRTC is "Q"'],
      ['TPSCRTC 10 0', 'must be 0 to 9, L or X'],
      ['TPSCRTC "X" 01', 'must be zero when its sequencing is X'],
      ['TPSCRTC 0 -1', 're-entry parameter of TPSCRTC is -1'],
      ['TPSCRTC 1 0', 'routine 2 of the train of BAD, which has 1'],
      ['TPSCRTC 0', 'TPSCRTC takes 2 arguments'],
      ['TPSCNXT 0', 'must be 1 to 9'],
      ['TPSCNXT "A"', 'not a whole number'],
      ['TPSCNRT "NONE" 1', 'no message type NONE'],
      ['TPSCNRT "BAD" 2', 'position of TPSCNRT is 2'],
      ['TPSCWT 0 0', 'TPSCWT needs'],
      ['TPSCGS 1 1 3 0 1', 'no cell chain 3'],
      ['TPSCGS 2 1 1 1 1 0 1', 'link word 1, which has a cell already'],
      ['TPSCGS 6 0 1', 'number of cells'],
      ['TPSCFS 1 4 0 1', 'link word 4, which is empty'],
      ['TPSCULE2 "7777"', 'must be octal'],
      ['TPSCULE2 7001', 'LE2 7001'],
      ['STOP RUN', 'STOP RUN in BAD'],
      ['DIVIDE 0 INTO W', 'zero'],
      ['TPSCRTC 0 0', 'probably in a loop'],
      ['PERFORM UNTIL W = 1 MOVE 0 TO W END-PERFORM', 'probably in a loop'],
    ],
    { manifest: { cellChains: { 1: 4 }, timeLimit: 0.1 } },
  ));

test('the journal keeps what TPSCWJE gives it even after an abort, and TPSCDGN goes to the log', async () => {
  const steps = [
    'MOVE "PAID IN FULL" TO AREA-1 MOVE "12345678" TO REC TPSCDGN "AB" 2 REC; TPSCWJE "CASH" 0 AREA-1 04 0 0 BACK',
    'TPSCWJE "CASH" 3 AREA-1 12 REC 01 BACK',
    'TPSCWJE "SNAP" 4 AREA-1 1 0 0 BACK',
    'TPSCABT',
  ];
  const app = await startTps({ routines: { RUN: steps }, allowAborts: true });
  expect(await (await app.teletype()).say('RUN')).toEqual(['TPS TRANSACTION ABORTED']);
  expect(app.notes()).toEqual(expect.arrayContaining(['DIAGNOSTIC AB (2): 12345678', 'CASH PAID IN FULL']));
  const entries = readFileSync(join(app.dataFolder, 'journal.jsonl'), 'utf8').trim().split('\n');
  expect(entries.map((line) => JSON.parse(line))).toMatchObject([
    { id: 'CASH', text: 'PAID', terminal: 1, serial: 1 },
    { text: 'PAID IN FULL', area: '1234' },
    { id: 'SNAP', worksheet: { MESSAGE: '0003RUN' } },
  ]);
});
