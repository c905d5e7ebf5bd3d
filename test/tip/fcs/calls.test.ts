import { describe, expect, it } from 'vitest';
import { startTip } from '../support.ts';
import {
  ANNA,
  ASK,
  BERT,
  file,
  playScript,
  set,
  STAFF,
  startScripts,
  step,
  sub,
  withStaff,
  wrapStore,
} from './support.ts';

const staff = file('STAFF');
const unlisted = { options: { MAIN: {} } };

describe('the active file table', () => {
  it('FCS-01, FCS-02, FCS-03: has a file only between its open and its close, and each name once', () =>
    playScript(
      [
        staff.get('A1').gives('G'),
        staff.open(),
        staff.open().gives('C'),
        staff.get('A1').reads(ANNA),
        staff.call('FLUSH'),
        staff.close(),
        staff.get('A1').gives('G'),
        staff.close().gives('G'),
        file('NOSUCH').open().gives('N'),
        file('NOSUCH').open({}).gives('N'),
      ],
      withStaff({}, unlisted),
    ));

  it("FCS-04: starts with the transaction's files, and with a bad status if one is closed", async () => {
    const { play } = await startScripts(
      {
        MAIN: [step('CONTINUE').gives('L'), staff.get('A1').reads(ANNA), file('SHUT').open().gives('L')],
        ADMIT: [`MOVE 'SHUT' TO CDA-PARAM (1) CDA-TEXT`, sub('FOPEN'), file('SHUT').open()],
      },
      withStaff(
        {},
        { files: { SHUT: { ...STAFF, closed: true } }, options: { ADMIT: {} }, manifest: { defaultSecurity: 1 } },
      ),
    );
    await play('MAIN');
    await play('ADMIT');
  });

  it('FCS-05: is shared with a called program, whose listed files end with it', async () => {
    const other = file('OTHER');
    const { begin } = await startScripts(
      {
        MAIN: [sub('INNER'), other.get('A1').gives('G'), staff.get('A1').reads(ANNA)],
        INNER: [staff.get('A2').reads(BERT), other.add(ANNA)],
      },
      withStaff({}, { files: { OTHER: STAFF }, options: { MAIN: { files: ['STAFF'] }, INNER: { files: ['OTHER'] } } }),
    );
    (await begin('MAIN')).done('INNER');
  });

  it('is emptied at the command line', async () => {
    const { begin } = await startScripts({ MAIN: [staff.open()] }, withStaff({}, unlisted));
    const { terminal, done } = await begin('MAIN');
    await terminal.enter('MAIN');
    done('MAIN');
  });

  it('FCS-06: takes any label for the file that a descriptor or an alias names', () =>
    playScript(
      [
        file('LABEL').open({ 'FILE-NAME': 'STAFF' }),
        file('LABEL').get('A1').reads(ANNA),
        file('BADGES').open(),
        file('BADGES').get('B3').reads(BERT),
        file('BADGES').get('A1', 1).reads(ANNA),
      ],
      withStaff({}, { ...unlisted, manifest: { fileAliases: { badges: { file: 'staff', keyRef: 3 } } } }),
    ));
});

describe('a call', () => {
  it('FCS-07: cannot write to an input file, or beyond its permission', () =>
    playScript(
      [
        file('INPUT').add(ANNA).gives('W'),
        file('INPUT').put(ANNA).gives('W'),
        file('R').open({ 'FILE-NAME': 'STAFF', 'FCS-PERM': 'R' }),
        file('R').add('Z1').gives('W'),
        file('R').put(ANNA).gives('W'),
        file('U').open({ 'FILE-NAME': 'STAFF', 'FCS-PERM': 'U' }),
        file('U').add('Z1').gives('W'),
        file('U').getup('A1'),
        file('U').put(ANNA),
        file('W').open({ 'FILE-NAME': 'STAFF', 'FCS-PERM': 'W' }),
        file('W').get('A1').gives('W'),
      ],
      withStaff({}, { files: { INPUT: { ...STAFF, io: 'input' } } }),
    ));

  it('FCS-60: is refused for an unknown function, one of another kind of file, or an index that the file lacks', () =>
    playScript(
      [
        step(`MOVE 'STAFF' TO PKT CALL 'TIPFCS' USING '?' PKT`, 'PKT-STATUS').gives('G'),
        staff.call('SCRATCH').gives('W'),
        staff.get('A1', 4).gives('G'),
        staff.get('A1', 0).gives('G'),
      ],
      withStaff(),
    ));

  it('FCS-08: has its status put in words by TIPFCER, from the packet', () =>
    playScript(
      [
        staff.add(ANNA).gives('D'),
        step(`CALL 'TIPFCS' USING FCS-TREN CALL 'TIPFCER' USING PKT REC`).reads(
          "FCS Error=D, File=STAFF, Meaning='Duplicate key'",
        ),
      ],
      withStaff(),
    ));

  it.each([
    [`CALL 'TIPFCS' USING FCS-GET PKT`, 'TIPFCS takes at least 3 arguments, but was given 2'],
    [`CALL 'TIPFCS' USING FCS-GET PKT SHORT`, 'TIPFCS needs 12 bytes at argument 3 (SHORT)'],
    [`CALL 'TIPFCS' USING FCS-GET PKT REC REC IDX NUM NUM`, 'TIPFCS takes 1 to 6 arguments'],
    [`CALL 'TIPDMS' USING REC`, 'cause 97'],
    [`CALL 'XR3IMS'`, 'needs a DMS database'],
    [`CALL 'TIPJRNOP'`, 'cobmon run --app'],
  ])('%s aborts the program with the reason, and rolls it back', async (call, reason) => {
    const script = [staff.add('Z1'), call, ASK];
    const { app } = await playScript(script, withStaff({ hold: 'TR' }, { data: '01 SHORT PIC X(4).' }));
    expect(app.console.join('\n')).toContain(reason);
    expect(await app.file('STAFF').get('Z1')).toBeUndefined();
  });

  it('gives PIB-IO-ERROR when the store cannot be read, and tells the operator why', async () => {
    wrapStore('get', (call, _space, key) => {
      if (key === '\xc2\xc1') throw new Error('bad sector');
      return call();
    });
    const script = [
      staff.getup('BA').gives('F'),
      staff.noup().gives('X'),
      set({ REC: '' }),
      staff.get('A1').reads(ANNA),
    ];
    const { app } = await playScript(script, withStaff());
    expect(app.console.join('\n')).toContain('File STAFF: bad sector');
  });
});

describe('the manifest', () => {
  const sequential = { organization: 'sequential', recordLength: 5 };
  const key = { position: 1, length: 1 };

  it.each([
    [{ files: { LOG: sequential } }, 'The sequential file LOG has no direction'],
    [
      { files: { LOG: { ...sequential, io: 'output' } }, transactions: { T: { program: 'MAIN', files: ['LOG'] } } },
      'LOG is sequential',
    ],
    [{ transactions: { T: { program: 'MAIN', files: ['GONE'] } } }, 'There is no file GONE'],
    [{ files: { F: { ...STAFF, keys: Array(6).fill(key) } } }, 'at most 5 keys'],
    [{ files: { F: { ...STAFF, delete: { position: 2, char: 'D' } } } }, 'The delete flag lies in a key'],
    [{ files: { F: { ...STAFF, delete: { position: 13 } } } }, 'past the end'],
    [{ files: { F: STAFF }, fileAliases: { G: { file: 'F', keyRef: 4 } } }, 'F has no key 4'],
    [
      { files: { F: { ...STAFF, recordLength: 9000 } }, journal: true },
      'The journal holds records of up to 8184 bytes',
    ],
    [{ files: { F: { ...STAFF, hold: 'ALWAYS' } } }, 'TR'],
  ])('is refused where its keys disagree: %#', async (manifest, message) => {
    await expect(startTip({ programs: { MAIN: 'CONTINUE' }, manifest })).rejects.toThrow(message);
  });
});
