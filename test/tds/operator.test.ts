import { describe, expect, test } from 'vitest';
import { aborted, addTo, ask, dialogue, send, show, showNumbers, startTds, startWithAccounts } from './support.ts';

const COC = show('COC-EXTERNAL-STATUS');
const withStatus = (...copies) => ({
  data: ['STAT', ...copies].map((name, index) => `01 BLOCK-${index}. COPY H-DC-TP-${name}.`).join('\n'),
});
const call = (name, operands) => ` CALL "${name}" USING ${operands} COC-STATUS ${COC}\n`;

async function asMaster(tprs, all) {
  const app = await startTds({ tprs, all, manifest: { master: 'BOSS', correspondents: { AWAY: {} } } });
  return { app, boss: await app.user('BOSS') };
}

describe('control-operator calls', () => {
  test('TDS-79: are for the master only, and act at once, whatever becomes of the unit', async () => {
    const limits = call('DISP-SESLIMIT', '"D" COC-TDS-LIMIT') + showNumbers('COC-MXNB-OF-TMSES', 'COC-CNB-OF-TMSES');
    const { app, boss } = await asMaster(
      {
        L: limits,
        N: `MOVE IN-WORD TO COC-TM-FG ${call('MD-NEWCONNECT', 'COC-NEW-CONNECT')} ${show('COC-TM-FG')} CALL "ABORT"`,
      },
      withStatus('TDSLIMIT', 'NWCNCT'),
    );
    expect(await (await app.user()).say('N N')).toEqual(['3', 'N', aborted('USERREQ')]);
    expect(await boss.say('N X', 'N N', 'L')).toEqual([
      '2',
      'X',
      aborted('USERREQ'),
      '0',
      '1',
      aborted('USERREQ'),
      '0',
      '0',
      '2',
      'READY',
    ]);
    await expect(app.user('BOB')).rejects.toThrow('not allowed');
    await boss.say('N Y');
    expect((await app.user('BOB')).connected).toBe(true);
  });

  test('LIST-COR and DISP-COR describe those connected and frozen', async () => {
    const list = `${call('LIST-COR', '"1" "D" COC-LIST-COR')} ${show('COC-COR-LIST (1)')}`;
    const one = (name, option) => call('DISP-COR', `"${name}" "${option}" COC-COR-ATTRIB`);
    const { app, boss } = await asMaster(
      {
        L: `MOVE 0 TO COC-C-INDEX MOVE 1 TO COC-C-LIST-MAX-SIZE ${list} ${list} ${call('LIST-COR', '"4" "S" COC-LIST-COR')}`,
        D: `${one('BOSS', 'D')} ${show('COC-MAILBOX', 'COC-STATE')} ${showNumbers('COC-TXACC')} ${one('AWAY', 'D')} ${one('AWAY', 'S')}`,
      },
      withStatus('LISTCOR REPLACING MAX-COR-NB BY 5', 'DISPCOR'),
    );
    await (await app.user()).disconnect();
    expect(await boss.say('L', 'D')).toEqual([
      'F',
      'BOSS        C',
      '0',
      'ANN         D',
      '2',
      'READY',
      '0',
      'T001    C',
      '2',
      'B',
      '0',
      'READY',
    ]);
  });

  test('the pool of DUMMY sessions can be seen and changed, and there are no others', async () => {
    const { app, boss } = await asMaster(
      {
        C: `MOVE "Y" TO COC-SES-NB-FG MOVE -8 TO COC-SES-NB IF IN-WORD = "UP" MOVE 2 TO COC-SES-NB END-IF ${call('MODIFY-POOL', '"DUMMY" " " COC-MOD-POOL')}`,
        D: `MOVE "2" TO COC-DISP-POOL-VERSION ${call('DISP-POOL', '"DUMMY" " " "D" COC-DISP-POOL')} ${showNumbers('COC-CONNECT-COUNT', 'COC-ENTRY-COUNT')}`,
        S: 'CALL "SPAWN" USING "DUMMY" "H" ST',
        H: send('DUMMY RAN'),
        X: ['DUMMY', 'OTHER']
          .map(
            (name) =>
              call('LIST-POOL', `"${name}" "D" COC-LIST-POOL`) +
              call('OPEN-POOL', `"${name}" "Y" " " COC-OPEN-POOL`) +
              call('CLOSE-POOL', `"${name}" "Y" " " "N" "N" "N"`),
          )
          .join(''),
      },
      withStatus('MODPOOL', 'DISPPOOL', 'OPENPOOL', 'LISTPOOL REPLACING MAX-POOL-NB BY 2'),
    );
    expect(await boss.say('X')).toEqual([...'22GBBB', 'READY']);
    await boss.say('C', 'S');
    expect(app.console).toEqual([]);
    expect(await boss.say('C UP', 'D')).toEqual(['0', 'READY', '0', '2', '2', 'READY']);
    expect(app.console).toEqual(['DUMMY RAN']);
  });
});

test('GET-TDS-STAT reports counters, users and files, and checks its blocks', async () => {
  const stat = (blocks) => ` CALL "GET-TDS-STAT" USING TRS-CONTROL ${blocks} ${showNumbers('TRS-STATUS')}`;
  const app = await startWithAccounts({
    tprs: {
      A: `CALL "NOCMIT" ${ask('.', 'A')}`,
      S: {
        data: 'COPY TRS-CONTROL. COPY TRS-GENERALINFO. COPY TRS-USERINFO REPLACING 200 BY 2. COPY TRS-FILEINFO REPLACING 200 BY 2.',
        procedure: `${stat('')} MOVE 1 TO NB-UBLK NB-FBLK MOVE 2 TO NB-UENT NB-FENT ${stat('TRS-GENERALINFO TRS-USERINFO TRS-FILEINFO')}
          MOVE 2 TO MAX-USERS MAX-FILES ${stat('TRS-GENERALINFO TRS-USERINFO HALF')} MOVE "A*" TO SELECT-USERS
          ${stat('TRS-GENERALINFO TRS-USERINFO TRS-FILEINFO')} ${showNumbers('TX', 'USERS', 'NB-USERS', 'NB-FILES')}
          ${show('USERINFO (1) (3:43)')} ${show('FILEINFO (1) (1:10)')}`,
      },
    },
  });
  await (await app.user('ANN')).say('A');
  expect(await (await app.user('BOB')).say('S')).toEqual([
    '4',
    '5',
    '-2',
    '0',
    '2',
    '2',
    '1',
    '1',
    'ANN         23   M DKU7107 T001    A',
    'CACCT    O',
    'READY',
  ]);
});

describe("the master's commands", () => {
  test('list and cancel users, and set the message of the day', async () => {
    const app = await startWithAccounts({
      tprs: { A: `${addTo('A')} CALL "NOCMIT" ${ask('SURE?', 'A')}` },
      manifest: { master: 'BOSS' },
    });
    const [ann, boss] = [await app.user('ANN'), await app.user('BOSS')];
    await (await app.user('BOB')).disconnect();
    expect(await ann.say('M LIST_TDS_COR', 'A')).toEqual(['UNKNOWN TRANSACTION', 'SURE?']);
    expect(await boss.say('M LIST_TDS_COR')).toEqual([
      'ANN          T001     A',
      'BOSS         T002     IDLE',
      'BOB                   FROZEN',
    ]);
    await boss.say('M CANCEL_TDS_COR ANN', 'M CANCEL_TDS_COR BOB', 'M MODIFY_TDS_MOT Good morning');
    expect([ann.news(), await app.accounts()]).toEqual([[aborted('OPERATOR'), 'ANN LOGGED OFF'], 'A000 B000 C000']);
    expect((await app.user('CAT')).lines).toEqual(['Good morning', 'READY']);
    expect(await app.command('DISPLAY_TDS')).toEqual([
      expect.stringContaining('USERS=2 FROZEN=0'),
      expect.stringContaining('TX=1 TX-ABORT=1'),
      'FILE ACCT OPEN I-O',
    ]);
    expect(await app.command('HELP')).toContain('  TERMINATE_TDS [STRONG=1] [MODE=COLD]');
  });
});

test('the menu pages through the transactions that a user may run, and starts one', async () => {
  const ids = Array.from({ length: 19 }, (_, index) => [
    `T${index + 1}`,
    { program: 'A', prompt: `Number ${index + 1}` },
  ]);
  const transactions = { ...Object.fromEntries(ids), SECRET: { program: 'A', authorityCodes: [9] } };
  const lines = await dialogue(
    { tprs: { A: show('IN-TEXT') }, manifest: { transactions } },
    '/',
    '>',
    '2',
    '/',
    '/',
    '/',
    'A TYPED',
  );
  expect(lines.slice(0, 3)).toEqual(['1/2  TDS1', ' 1  A', ' 2  T1        Number 1']);
  expect(lines.slice(20, 26)).toEqual([
    '2/2  TDS1',
    ' 1  T18       Number 18',
    ' 2  T19       Number 19',
    '-->',
    'T19',
    'READY',
  ]);
  expect([lines[46], ...lines.slice(-2)]).toEqual(['READY', 'A TYPED', 'READY']);
});

describe('TRACE', () => {
  const tprs = { A: `DISPLAY "MODE " TX-MODE ${addTo('A')} ${send('DONE')}` };

  test('SEND shows the chosen events at the terminal, until it is turned off', async () => {
    const ann = await (await startWithAccounts({ tprs })).user();
    expect(await ann.say('TRACE SEND DISP MREC', 'A', 'TRACE OFF', 'A', 'TRACE SEND PCF')).toEqual([
      ...[
        'TERMINAL IN TRACE MODE OUTPUT ON HARD COPY ANN',
        'MODE 1',
        'REWRITE IFN: ACCT',
        'A001',
        'DONE',
        'READY',
        'DONE',
      ],
      ...['TRACE OPTION PCF IS NOT SUPPORTED', expect.stringMatching(/^TRACE PRINT/)],
    ]);
  });

  test("PRINT with TX prints each run of a transaction, and only the master may ask for another user's", async () => {
    const app = await startWithAccounts({ tprs, manifest: { master: 'BOSS' } });
    const [ann, boss] = [await app.user('ANN'), await app.user('BOSS')];
    expect(await ann.say('TRACE PRINT TX=A USER=*')).toEqual(['ONLY THE MASTER MAY TRACE OTHER USERS']);
    await boss.say('TRACE PRINT TX=A USER=ANN FLOW');
    await ann.say('A');
    expect(await boss.say('A', 'TRACE LIST', 'TRACE OFF TX=A', 'TRACE LIST')).toEqual([
      'DONE',
      'TX=A USER=ANN OPER=BOSS FLOW',
      'READY',
      'READY',
    ]);
    await ann.say('A');
    const text =
      'BEGINNING OF TRANSACTION A; TSN 1\nBEGINNING OF TPR A PRSN: 1 RESTART STATUS: 0\nNORMAL END OF A TRANSACTION\n';
    expect(app.spool).toEqual([{ name: 'A_ANN', text }]);
  });
});
