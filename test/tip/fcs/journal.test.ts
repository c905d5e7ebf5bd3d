import { describe, expect, it } from 'vitest';
import { cobmon } from '../../support/cli.ts';
import { folderWith } from '../../support/folder.ts';
import { program } from '../../support/program.ts';
import { transaction } from '../support.ts';
import {
  ABORT,
  ANNA,
  ASK_HOLDING,
  BERT,
  CLEO,
  DAVE,
  file,
  flagged,
  playScript,
  renamed,
  startScripts,
  tren,
  withStaff,
} from './support.ts';

/** Shows the fields given, and then the data, of each record. */
const reader = (id, fields) =>
  program({
    id,
    data: '01 ENTRY-AREA. COPY TC-JRN OF TIP. 01 IMAGE PIC X(20).',
    procedure: `
      CALL 'TIPJRNOP'
      CALL 'TIPJRNGT' USING JRN-RECORD
      PERFORM UNTIL JRN-REC-LEN = 0
        MOVE SPACES TO IMAGE
        IF JRN-REC-LEN > 56 AND NOT JRN-LGON AND NOT JRN-LGOF MOVE JRN-DATA (1:JRN-REC-LEN - 56) TO IMAGE END-IF
        INSPECT IMAGE REPLACING ALL HIGH-VALUE BY '#'
        DISPLAY JRN-REC-TYPE ' ' ${fields} ' ' IMAGE
        CALL 'TIPJRNGT' USING JRN-RECORD
      END-PERFORM
      CALL 'TIPJRNCL'
      STOP RUN`,
  });

const sources = {
  'list.cbl': reader('LIST', 'JRN-ROLLBACK'),
  'who.cbl': reader('WHO', `JRN-UID JRN-TRID JRN-LFD JRN-TID ' ' JRN-DATE ' ' JRN-TIME ' ' JRN-DIRECT-BLK-NO`),
  'recover.cbl': program({
    id: 'RECOVER',
    data: '01 COMMANDS PIC X(120).',
    procedure: `ACCEPT COMMANDS CALL 'TB$RCV' USING COMMANDS STOP RUN`,
  }),
};

async function journalOf(app, by = 'LIST') {
  const { output } = await app.run(by);
  return output
    .split('\n')
    .filter(Boolean)
    .map((line) => line.replace(/ +/g, ' ').trim());
}

const staff = file('STAFF');
const [ANN, ERIN] = [renamed(ANNA, 'ann'), 'E1 D1B9erin'];
const work = [staff.add(ERIN), staff.getup('A1'), staff.put(ANN), staff.getup('A2'), staff.delete(null)];
const userRecord = (text) => [
  `MOVE ALL '?' TO JRN-PREFIX MOVE '${text}...' TO JRN-DATA MOVE ${56 + text.length} TO JRN-REC-LEN`,
  `CALL 'TIPFCS' USING FCS-JOURNAL REPLY JRN-RECORD`,
];
const data = '01 ENTRY-AREA. COPY TC-JRN OF TIP.';

describe('the journal', () => {
  it.each([
    [{}, []],
    [{ journal: true }, [`NEW ${ERIN}`, `AFTR ${ANN}`, `AFTR ${flagged(BERT)}`]],
    [{ journal: 'before', delete: 'rcb' }, [`NEW ${ERIN}`, `BEFR ${ANNA}`, `DELT ${BERT}`]],
    [
      { journal: 'both', hold: 'TR' },
      [`NEW ${ERIN}`, `BEFR ${ANNA}`, `AFTR ${ANN}`, `BEFR ${BERT}`, `AFTR ${flagged(BERT)}`, 'TREN'],
    ],
  ])('FCS-80: has the images that %j asks for', async (entry, images) => {
    const { app } = await playScript(work, withStaff(entry, { sources }));
    expect(await journalOf(app)).toEqual(images);
  });

  it.each([
    ['PIB-ROLLBACK', tren('O')],
    ['FCS-BACK', staff.call('BACK')],
    ['an abort', ABORT],
  ])('FCS-80: marks the images that %s makes, and keeps USER records in their place', async (_, undo) => {
    const script = [...work, ...userRecord('NOTE'), undo];
    const { app } = await playScript(
      script,
      withStaff({ journal: true, hold: 'TR', delete: 'rcb' }, { sources, data }),
    );
    expect(await journalOf(app)).toEqual([
      `NEW ${ERIN}`,
      `AFTR ${ANN}`,
      `DELT ${BERT}`,
      'USER NOTE',
      `NEW RLBK ${BERT}`,
      `AFTR RLBK ${ANNA}`,
      `DELT RLBK ${ERIN}`,
      'TREN',
    ]);
  });

  it('FCS-79: says who wrote each record and when, whatever the program left in the prefix', async () => {
    const files = { SLOTS: { organization: 'relative', recordLength: 4, journal: true } };
    const { app, play } = await startScripts(
      { AUDIT: [...userRecord('NOTE'), file('SLOTS').add('SLOT', 5)] },
      { files, sources, data, start: { now: '1989-07-20T11:05:30' } },
    );
    await play('AUDIT', { name: 'T009' });
    expect(await journalOf(app, 'WHO')).toEqual([
      'USER TP AUDIT T009 890720 110530 00000000 NOTE',
      'NEW TP AUDIT SLOTS T009 890720 110530 00000001 SLOT',
    ]);
  });

  it('goes on after a crash, with no word of the transaction that was lost', async () => {
    const { app, play } = await startScripts(
      { DONE: userRecord('KEPT'), LOST: [...work, ASK_HOLDING] },
      withStaff({ journal: true, hold: 'TR' }, { sources, data }),
    );
    await play('DONE');
    await play('LOST');
    await app.restart({ crash: true });
    await play('DONE');
    expect(await journalOf(app)).toEqual(['USER KEPT', 'USER KEPT']);
  });

  it('tells of logons, library access and closed files, where the whole application is journalled', async () => {
    const manifest = { journal: true, users: { ANN: {} } };
    const script = [file('BOOK').open({ 'FILE-NAME': 'TIP', ELEMENT: 'TC-DI' })];
    const { app, play } = await startScripts({ MAIN: script }, withStaff({}, { sources, manifest }));
    await (await play('MAIN', { user: 'ANN' })).disconnect();
    await app.command('CLOSE STAFF');
    expect(await journalOf(app)).toEqual(['LGON', 'CKPT TC-DI SR', 'LGOF', 'CKPT']);
  });

  it('is read by cobmon run --app', async () => {
    const folder = folderWith({
      'app/cobmon.yaml': 'monitor: tip\ntransactions: { MARK: MARK }\n',
      'app/mark.cbl': transaction({
        id: 'MARK',
        data: `${data} 01 REPLY PIC X.`,
        procedure: userRecord('HELLO').join('\n'),
      }),
      'list.cbl': sources['list.cbl'],
    });
    await cobmon(['start', 'app'], { cwd: folder, input: 'MARK\n' });
    const { stdout, stderr } = await cobmon(['run', 'list.cbl', '--app', 'app'], { cwd: folder });
    expect([stdout.trim(), stderr]).toEqual(['USER      HELLO', '']);
  });
});

describe('offline recovery', () => {
  async function afterTwoTransactions() {
    const scripts = { FIRST: work, SECOND: [staff.getup('C1'), staff.put(renamed(DAVE, 'david'))] };
    const { app, play } = await startScripts(
      scripts,
      withStaff({ journal: 'both', hold: 'TR', delete: 'rcb' }, { sources, start: { allowAborts: false } }),
    );
    await play('FIRST');
    await app.clock.advance({ hours: 1 });
    await play('SECOND');
    return async (input) => {
      await app.run('RECOVER', { input });
      return app.file('STAFF').all();
    };
  }

  it('rolls files backward and forward, by transaction or by time', async () => {
    const recover = await afterTwoTransactions();
    expect(await recover('QUICK; ROLL BACKWARD STAFF FOR TRAN=SECOND;')).toEqual([ANN, CLEO, DAVE, ERIN]);
    expect(await recover('roll backward *all;')).toEqual([ANNA, BERT, CLEO, DAVE]);
    expect(await recover('ROLL FORWARD *ALL FROM 89/05/01 09:30;')).toEqual([ANNA, BERT, CLEO, renamed(DAVE, 'david')]);
    expect(await recover('ROLL FORWARD *ALL TO 89/05/01 09:30;')).toEqual([ANN, CLEO, renamed(DAVE, 'david'), ERIN]);
  });

  it('changes nothing if any command is wrong', async () => {
    const recover = await afterTwoTransactions();
    const before = await recover('QUICK;');
    await expect(recover('ROLL BACKWARD *ALL; ROLL SIDEWAYS;')).rejects.toThrow(
      '"ROLL SIDEWAYS" is no recovery command',
    );
    await expect(recover('ROLL FORWARD PRNTR;')).rejects.toThrow('needs hold: TR');
    expect(await recover('QUICK;')).toEqual(before);
  });
});
