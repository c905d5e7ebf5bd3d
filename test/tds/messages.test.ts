import { describe, expect, test } from 'vitest';
import { ask, dialogue, next, RECEIVE, send, show, startTds } from './support.ts';

const STATUS = show('OUT-STATUS', 'OUT-ERROR');
const piece = ` RECEIVE CDIN MESSAGE INTO PIECE ${show('PIECE', '"/"', 'IN-LENGTH', 'IN-END', 'IN-STATUS')}`;
const inPieces = { data: '01 PIECE PIC X(4) VALUE "....".', receives: false };

describe('RECEIVE', () => {
  test('TDS-15: a short message is not filled with spaces, and the CD says when and whence it came', async () => {
    const A = piece + show('IN-DATE', 'IN-TIME', 'IN-SOURCE');
    expect(await dialogue({ tprs: { A }, all: inPieces }, 'A')).toEqual([
      'A.../0001300',
      '89050109000000T001',
      'READY',
    ]);
  });

  test('TDS-16, TDS-17: a long message comes in pieces over several TPRs, and nothing can be sent until it has', async () => {
    const tprs = { A: piece + send('EARLY') + STATUS + next('A2'), A2: piece + piece + send('NOW') };
    expect(await dialogue({ tprs, all: inPieces }, 'A 3456789')).toEqual([
      'A 34/0004000',
      'F00',
      '5678/0004000',
      '9678/0001300',
      'NOW',
    ]);
  });

  test('TDS-18: with no input it does not wait', async () => {
    const A = `MOVE SPACES TO IN-SOURCE RECEIVE CDIN MESSAGE INTO IN-TEXT NO DATA ${show('"NONE "', 'IN-STATUS', 'IN-SOURCE')}.
      RECEIVE CDIN MESSAGE INTO IN-TEXT ${show('IN-STATUS')}`;
    expect(await dialogue({ tprs: { A } }, 'A')).toEqual(['NONE 00T001', 'F0', 'READY']);
  });

  test("TDS-19: the CD must name the application's queue, for ENABLE and DISABLE too", async () => {
    const A = `DISABLE INPUT CDIN WITH KEY "K" ${show('IN-STATUS')} MOVE "OTHER" TO IN-QUEUE
      RECEIVE CDIN MESSAGE INTO IN-TEXT ${show('IN-STATUS', 'IN-ID')}
      MOVE SPACES TO IN-STATUS ENABLE INPUT CDIN WITH KEY "K" ${show('IN-STATUS')}
      MOVE "NOBODY" TO OUT-DESTINATION ENABLE OUTPUT CDOUT WITH KEY "K" ${STATUS}`;
    expect(await dialogue({ tprs: { A }, all: { receives: false } }, 'A')).toEqual(['00', 'G0', 'G0', '201', 'READY']);
  });

  test('TDS-28: only ACCEPT counts the waiting message', async () => {
    const count = ` ACCEPT CDIN MESSAGE COUNT ${show('IN-COUNT')}`;
    const A = count + RECEIVE + show('IN-COUNT') + count;
    expect(await dialogue({ tprs: { A }, all: { receives: false } }, 'A')).toEqual([
      '000001',
      '000001',
      '000000',
      'READY',
    ]);
  });
});

describe('SEND', () => {
  test('TDS-20: a wrong count, length, destination or empty portion sends nothing', async () => {
    const A = `MOVE 2 TO OUT-COUNT ${send('X')} ${STATUS} MOVE 1 TO OUT-COUNT
      MOVE 81 TO OUT-LENGTH SEND CDOUT FROM OUT-TEXT WITH EGI ${STATUS}
      MOVE 0 TO OUT-LENGTH SEND CDOUT FROM OUT-TEXT ${STATUS}
      MOVE "NOBODY" TO OUT-DESTINATION ${send('X')} ${STATUS}
      MOVE "AWAY" TO OUT-DESTINATION ${send('X', 'WITH EMI')} ${STATUS}`;
    const manifest = { correspondents: { AWAY: {} } };
    expect(await dialogue({ tprs: { A }, manifest }, 'A')).toEqual(['300', '500', '600', '201', 'K10', 'READY']);
  });

  test('TDS-21: portions join into a segment, which starts a line unless ADVANCING says otherwise', async () => {
    const A = `${send('ON', '')} ${send('E', 'WITH ESI')} ${send('+', 'WITH ESI AFTER ADVANCING 0 LINES')}
      ${send('TWO', 'WITH ESI AFTER ADVANCING 2 LINES')} ${send('!', 'WITH ESI BEFORE ADVANCING 1 LINE')}
      ${send('END', '')} MOVE 3 TO KIND SEND CDOUT WITH KIND AFTER ADVANCING 0 LINES`;
    expect(await dialogue({ tprs: { A }, all: { data: '01 KIND PIC 9.' } }, 'A')).toEqual(['ONE+', '', 'TWO!', 'END']);
  });

  test('a new page clears the screen, and line controls are honoured while others are dropped', async () => {
    const A = `STRING FF "A" HT "B" NL BLK "XXC" CR "YY" DC3 "!!" SCM DELIMITED BY SIZE INTO OUT-TEXT
      MOVE 18 TO OUT-LENGTH SEND CDOUT FROM OUT-TEXT WITH EGI`;
    const app = await startTds({ tprs: { A, B: send('TOP', 'WITH EGI AFTER ADVANCING PAGE') } });
    const ann = await app.user();
    await ann.say('A');
    expect(ann.text.trim()).toBe('A       B\nYYC');
    await ann.say('B');
    expect(ann.text.trim()).toBe('TOP');
  });

  test('a message is cut at messageLength', async () => {
    const A = `${send('123456', 'WITH ESI')} ${send('7890')} ${STATUS}`;
    expect(await dialogue({ tprs: { A }, manifest: { messageLength: 8 } }, 'A')).toEqual(['940', '123456', '78']);
  });

  test('TDS-22: what is still in quarantine is dropped at the end of the TPR', async () => {
    const tprs = { A: send('WHOLE', 'WITH EMI') + send('PART', 'WITH ESI') + next('A2'), A2: send('NEXT') };
    expect(await dialogue({ tprs }, 'A')).toEqual(['WHOLE', 'NEXT']);
  });

  test('TDS-23: EMI keeps the turn, and after EGI the reply goes to the next TPR', async () => {
    const tprs = { A: send('ONE', 'WITH EMI') + ask('TWO', 'A2') + send('THREE') + STATUS, A2: show('IN-TEXT') };
    expect(await dialogue({ tprs }, 'A', 'REPLY')).toEqual(['ONE', 'F00', 'TWO', 'REPLY', 'READY']);
  });

  test('TDS-24: a message leaves at the next SEND, and the last only if the TPR ends normally', async () => {
    const A = `${send('ONE', 'WITH EMI')} ${show('"-"')} ${send('TWO', 'WITH EMI')} ${show('"-"')} CALL "ABORT"`;
    expect(await dialogue({ tprs: { A } }, 'A')).toEqual(['-', 'ONE', '-', expect.stringContaining('ABORT')]);
  });

  test('TDS-25: a last EMI gives the turn, and READY follows only a last TPR that sent nothing', async () => {
    const tprs = { A: send('ONLY', 'WITH EMI'), B: send('EARLIER', 'WITH EMI') + next('QUIET'), QUIET: 'CONTINUE' };
    expect(await dialogue({ tprs }, 'A', 'B')).toEqual(['ONLY', 'EARLIER', 'READY']);
  });

  test('TDS-26: another terminal can be sent whole messages, but not the turn', async () => {
    const A = `MOVE "T002" TO OUT-DESTINATION ${send('TURN')} ${STATUS} ${send('HELLO', 'WITH ESI')}
      MOVE IN-SOURCE TO OUT-DESTINATION ${send('MINE', 'WITH ESI')} ${STATUS}
      MOVE "T002" TO OUT-DESTINATION SEND CDOUT WITH EMI ${STATUS}`;
    const app = await startTds({ tprs: { A } });
    const [ann, bob] = [await app.user('ANN'), await app.user('BOB')];
    expect(await ann.say('A')).toEqual(['G10', 'G30', '000', 'READY']);
    expect(bob.lines).toEqual(['READY', 'HELLO']);
  });

  test("a terminal's printer is the spool", async () => {
    const app = await startTds({ tprs: { A: `MOVE "PRT1" TO OUT-DESTINATION (9:4) ${send('RECEIPT', 'WITH EMI')}` } });
    expect(await (await app.user()).say('A')).toEqual(['READY']);
    expect(app.spool).toEqual([{ name: 'T001-PRT1', text: 'RECEIPT\n' }]);
  });
});

describe('the terminal', () => {
  test('TDS-27: a lone question mark repeats the last message, and no TPR sees it', async () => {
    const tprs = { A: ask('NAME', 'A2'), A2: show('IN-TEXT') + send('THANKS') };
    expect(await dialogue({ tprs }, 'A', '?', '??', '?')).toEqual(['NAME', 'NAME', '??', 'THANKS', 'THANKS']);
  });

  test('a passive terminal takes no commands until a spawn makes it active, or it sends a break', async () => {
    const app = await startTds({
      tprs: { P: 'CALL "SET-PASSIVE"', A: 'CALL "SET-ACTIVE"', S: 'CALL "SPAWN" USING "ANN" "A" ST', H: send('HI') },
    });
    const ann = await app.user();
    expect(await ann.say('P', 'H')).toEqual([]);
    await (await app.user('BOB')).say('S');
    expect(ann.news()).toEqual(['READY']);
    expect(await ann.say('H', 'P', 'H', '$*$BRK', 'H')).toEqual(['HI', 'READY', 'HI']);
  });

  test('TERMID describes it, and aborts if the area is too short', async () => {
    const facts = `01 FACTS. 02 WHO PIC X(36). 02 MODEL COMP-1. 02 KIND PIC XXX. 02 PAGEL COMP-1. 02 LINEL COMP-1.
      02 FILLER PIC X(18).`;
    const tprs = {
      A: `CALL "TERMID" USING ADDRESS OF FACTS IF PAGEL = 24 AND LINEL = 80 ${show('WHO (1:16)', 'KIND')}`,
      B: 'CALL "TERMID" USING ADDRESS OF IN-TEXT',
    };
    const manifest = { correspondents: { ANN: { project: 'SHOP' } } };
    expect(await dialogue({ tprs, all: { data: facts }, manifest, allowAborts: true }, 'A', 'B')).toEqual([
      'ANN         SHOP110',
      'READY',
      expect.stringContaining('ARGERR'),
    ]);
  });

  test("SETMGPRES frames the monitor's messages", async () => {
    const set = (which, length, value) =>
      ` MOVE ${which} TO HALF MOVE ${length} TO SIZE-OF CALL "setmgpres" USING HALF SIZE-OF "${value}" ST ${show('ST')}`;
    const A = set(5, 2, '4C') + set(1, 3, '4C') + set(1, 2, 'XY') + set(1, 2, '4c') + set(2, 4, '6E6E');
    expect(await dialogue({ tprs: { A }, all: { data: '01 SIZE-OF COMP-1.' } }, 'A')).toEqual([...'12300', '<READY>>']);
  });
});

describe('the terminal adapter', () => {
  const all = { data: '01 PROFILE. COPY PROFILE-DESC. COPY PROFILE-STATUS.' };
  const change = (moves) =>
    `CALL "RDPROF" USING PROFILE ST ${moves} CALL "MDPROF" USING PROFILE PROFILE-STATUS ${show('PROFILE-STATUS')}`;

  test('is ignored unless the manifest asks for it', async () => {
    const A = `CALL "RDPROF" USING PROFILE ST CALL "MDPROF" USING PROFILE PROFILE-STATUS ${show('ST', 'STATUS-S')}`;
    expect(await dialogue({ tprs: { A }, all }, 'A')).toEqual(['24', 'READY']);
  });

  test('keeps the valid changes to a profile, and refuses any while output is in quarantine', async () => {
    const tprs = {
      A: change('MOVE 5 TO PL-D MOVE 40 TO PW-D MOVE 2 TO CSET-D'),
      B: `CALL "RDPROF" USING PROFILE ST ${show('PL-D', 'PW-D', 'TA-D')} ${send('X', 'WITH ESI')}
        CALL "MDPROF" USING PROFILE PROFILE-STATUS ${show('STATUS-S')} CALL "RDPROF" USING HALF ST ${show('ST')}`,
    };
    const lines = await dialogue({ tprs, all, manifest: { terminalAdapter: true } }, 'A', 'B');
    expect(lines).toEqual(['20100020000', 'READY', '0240400', '5', '1', 'READY']);
  });

  test('folds lines, loses a message longer than a page, and cuts or refuses those from others', async () => {
    const app = await startTds({
      tprs: {
        A: change('MOVE 1 TO TA-D MOVE 36 TO PW-D MOVE 11 TO PL-D'),
        F: send('X'.repeat(40)),
        L: send('LOW', 'WITH EMI AFTER ADVANCING 12 LINES') + STATUS,
        N: change('MOVE 0 TO MAIL-D'),
        T: `MOVE "ANN" TO OUT-DESTINATION ${send('Y'.repeat(63), 'WITH EMI')} ${STATUS}`,
      },
      all,
      manifest: { terminalAdapter: true },
    });
    const [ann, bob] = [await app.user('ANN'), await app.user('BOB')];
    await ann.say('A');
    expect(await ann.say('F', 'L')).toEqual(['X'.repeat(36), 'XXXX', 'A30', 'READY']);
    expect(await bob.say('T')).toEqual(['A20', 'READY']);
    expect(ann.news().join('')).toBe('Y'.repeat(62));
    await ann.say('N');
    expect(await bob.say('T')).toEqual(['A10', 'READY']);
  });
});
