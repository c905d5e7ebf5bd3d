import { describe, expect, test } from 'vitest';
import { aborted, ask, next, RECEIVE, send, show, showNumbers, startTds, tdsFolder } from './support.ts';

const DATA = `01 TARGET. 02 TARGET-NAME PIC X(8). 02 TARGET-NODE PIC X(4) VALUE SPACES. 02 FILLER PIC X(12). 02 FIRST-TURN PIC X VALUE "A".
  02 FILLER PIC X(95) VALUE SPACES. 01 BUFFER. 02 LEVEL COMP-1. 02 USED COMP-1. 02 CARRIED PIC X(60). 01 EVENT COMP-1. 01 REASON COMP-1.`;
const open = (name) => ` MOVE "${name}" TO TARGET-NAME CALL "TOPEN" USING ADDRESS OF TARGET HALF FULL `;
const status = (call) => call + showNumbers('HALF');
const EVENT = ' CALL "TEVENT" USING EVENT REASON FULL ';
const TRECV = ' MOVE 60 TO USED CALL "TRECV" USING ADDRESS OF BUFFER HALF FULL ';
const tsend = (level) => ` MOVE ${level} TO LEVEL CALL "TSEND" USING ADDRESS OF BUFFER HALF FULL `;
const interrupt = (to, type) => ` CALL "TSENDIT" USING "${to}" "${type}" ADDRESS OF USED HALF FULL `;

/** Passes everything both ways, as the PT command does. */
const RELAY = {
  receives: false,
  procedure: `${EVENT} ${next('RELAY')} EVALUATE EVENT
    WHEN 33 ${TRECV} MOVE USED TO OUT-LENGTH IF LEVEL = 3 SEND CDOUT FROM CARRIED WITH EGI ELSE SEND CDOUT FROM CARRIED WITH EMI END-IF
    WHEN 41 RECEIVE CDIN MESSAGE INTO CARRIED MOVE IN-LENGTH TO USED ${tsend(3)}
    WHEN 43 ${interrupt(1, 1)} ${interrupt(2, 0)}
    WHEN 44 MOVE 35 TO REASON CALL "TCLOSE" USING REASON HALF FULL DISPLAY "LOST" UPON ALTERNATE CONSOLE ${next(' ')}
    WHEN 32 ${send('CLOSED')} ${next(' ')} END-EVALUATE`,
};
const REMOTE = { Q: ask('NAME?', 'Q2'), Q2: show('"HELLO "', 'IN-ID', '" "', 'SYMBOLIC-QUEUE', 'USER-ID') };

const start = (tprs, manifest = {}) => startTds({ tprs, all: { data: DATA }, manifest, allowAborts: true });
const withPartner = () => ({ applications: { FAR: tdsFolder({ tprs: REMOTE, manifest: { tdsName: 'FAR' } }) } });

describe('a transaction in pass-through mode', () => {
  test('TDS-80: relays a conversation with another application, where breaks and question marks go too', async () => {
    const app = await start({ P: open('FAR') + next('RELAY'), RELAY }, withPartner());
    const ann = await app.user();
    expect(await ann.say('P', 'Q', '?', 'JO')).toEqual([
      'READY',
      'NAME?',
      'NAME?',
      'HELLO JO FAR         ANN',
      'READY',
    ]);
    expect(await ann.say('Q', '$*$BRK', 'BYE')).toEqual(['NAME?', aborted('BREAK', 'Q2'), 'ANN LOGGED OFF', 'CLOSED']);
  });

  test('can reach its own application, and hears that its terminal has gone', async () => {
    const app = await start({
      P: open('TDS1') + next('RELAY'),
      RELAY,
      ...REMOTE,
      S: `CALL "SIMBRK" USING "ANN" ST ${show('ST')}`,
    });
    const ann = await app.user();
    expect(await ann.say('P', 'Q', 'JO')).toEqual(['READY', 'NAME?', 'HELLO JO TDS1        T002', 'READY']);
    expect(await (await app.user('BOB')).say('S')).toEqual(['5', 'READY']);
    await ann.disconnect();
    expect(app.console).toEqual(['LOST']);
  });

  test('TDS-80: must call TEVENT first in each TPR', async () => {
    const app = await start({ P: open('TDS1') + next('P2'), P2: { receives: false, procedure: RECEIVE + EVENT } });
    expect(await (await app.user()).say('P')).toEqual([aborted('UBUGERR', 'P2')]);
  });

  test('is told what is wrong with each call', async () => {
    const app = await start({
      P: `${status(TRECV)} ${status(open('ELSE'))} MOVE "MARS" TO TARGET-NODE ${status(open('TDS1'))} MOVE SPACES TO TARGET-NODE
        MOVE "I" TO FIRST-TURN ${status(open('TDS1'))} ${status(open('TDS1'))} MOVE 1 TO USED ${status(tsend(3))} ${next('P2')}`,
      P2: {
        receives: false,
        procedure: `${EVENT} ${showNumbers('EVENT')} MOVE 61 TO USED ${status(tsend(3))} MOVE 1 TO USED ${status(tsend(4))}
          ${status(interrupt(3, 0))} ${status(interrupt(1, 0))} ${status(interrupt(2, 1))}
          ${status('CALL "TRCVIT" USING ADDRESS OF BUFFER HALF FULL')} MOVE "X" TO CARRIED ${tsend(3)} ${next('P3')}`,
      },
      P3: {
        receives: false,
        procedure: `${EVENT} MOVE 7 TO USED ${status('CALL "TRECV" USING ADDRESS OF BUFFER HALF FULL')} ${show('CARRIED (1:7)')}
          MOVE 1 TO REASON ${status('CALL "TCLOSE" USING REASON HALF FULL')}`,
      },
    });
    expect((await (await app.user()).say('P')).join(' ')).toBe(
      '105 4 64 0 104 38 30 80 81 83 82 72 71 37 UNKNOWN 84 READY',
    );
  });

  test('is woken by its own WAIT-TIME, and by the timer on the other application', async () => {
    const app = await start({
      P: `MOVE "I" TO FIRST-TURN ${open('TDS1')} ${next('P2')}`,
      P2: {
        receives: false,
        procedure: `${EVENT} ${showNumbers('EVENT')} IF EVENT NOT = 46 ${next('P2')} END-IF IF EVENT = 29 MOVE 2 TO WAIT-TIME END-IF
          IF EVENT = 30 MOVE 3 TO LEVEL MOVE 1 TO USED MOVE "W" TO CARRIED MOVE 5 TO REASON
            CALL "TSEND" USING ADDRESS OF BUFFER HALF FULL EVENT REASON`,
      },
      W: `MOVE 60 TO WAIT-TIME ${next('W')}`,
    });
    const ann = await app.user();
    await ann.say('P');
    await app.clock.advance(7000);
    expect(ann.lines).toEqual(['READY', '30', '29', '46', 'READY']);
  });
});

test('PT joins the terminal to an application that the manifest names, until it logs off there', async () => {
  const app = await start({}, withPartner());
  const ann = await app.user();
  expect(await ann.say('PT APPL=FAR', 'Q', 'JO', 'BYE')).toEqual([
    ...['READY', 'NAME?', 'HELLO JO FAR         ANN', 'READY', 'ANN LOGGED OFF'],
    ...['SESSION TERMINATED BY REMOTE APPLICATION', 'READY'],
  ]);
  expect(await ann.say('PT APPL=../FAR', 'PT APPL=FAR USER=BOSS')).toEqual([
    'CONNECTION REJECTED, REASON 4',
    'PT PARAMETER USER IS NOT SUPPORTED',
  ]);
});
