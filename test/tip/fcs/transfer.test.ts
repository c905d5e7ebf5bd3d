import { linkSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { folderWith } from '../../support/folder.ts';
import { set, startScripts, step } from './support.ts';

const data = `01 PC-FILE. COPY TC-PCFIL OF TIP.
01 PC-INFO. COPY TC-PCINF OF TIP.
01 PC-BUFFER. COPY TC-PCBUF OF TIP.
01 PC-RECORD. COPY TC-PCREC OF TIP.
   15 FILLER PIC X(1000).`;

function calls(entryPoint) {
  const call = (name, third, before = '') =>
    step(`${before}\nCALL '${entryPoint}' USING FCS-${name} PC-FILE ${third} PC-BUFFER`, 'PCFIL-STATUS');
  const record =
    (name) =>
    (content, length, control = '') =>
      call(
        name,
        'PC-RECORD',
        `MOVE ${content} TO PCREC-DATA ${set({ 'PCREC-LENGTH': length + 4, 'PCREC-CONTROL': control })}`,
      );
  return {
    call,
    open(name, options = {}, drive = 'A') {
      const info = Object.entries({ 'BUF-LEN': 768, ...options }).map(([field, value]) => [`PCINF-${field}`, value]);
      const packet = { 'PCFIL-DRIVE': drive, 'PCFIL-FILE-NAME': name, 'PCFIL-EXTENSION': 'DAT' };
      return call('OPEN', 'PC-INFO', `MOVE SPACES TO PC-INFO\n${set({ ...packet, ...Object.fromEntries(info) })}`);
    },
    put: record('PUT'),
    get: (length) => record('GET')('SPACES', length),
    getMasked: (mask, length) => record('GET')(mask, length, 'M'),
    close: () => call('CLOSE', 'REC'),
  };
}

const [toPc, fromPc] = [calls('TIPH2P'), calls('TIPP2H')];
const refused = (call) => call.gives('B').leaves('PCFIL-ACKNOWLEDGE', 'NAK4');

/** Plays a script after `prepare` has had the transfer folder. Returns a reader of drive A. */
async function transfer(script, prepare = () => {}) {
  const { app, play } = await startScripts({ MAIN: script }, { data });
  const root = join(app.dataFolder, 'transfer');
  mkdirSync(root, { recursive: true });
  prepare(root);
  await play('MAIN');
  return (name, encoding = 'utf8') => readFileSync(join(root, 'A', `${name}.DAT`), encoding);
}

const holding = (files) => (root) => {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), content);
  }
};

describe('PC transfer', () => {
  it('FCS-77: sends text as lines, with comments first, and reads both back', async () => {
    const read = await transfer([
      toPc.open('NOTES', { COMMENTS: 'Ledger' }).leaves('PCBUF-LENGTH', 768),
      toPc.put("'café'", 9).leaves('PCFIL-ACKNOWLEDGE', 'ACK'),
      toPc.put('LOW-VALUES', 2).gives('W'),
      toPc.call('FLUSH', 'REC'),
      toPc.put("'cut here'", 3),
      toPc.close(),
      fromPc.open('NOTES').leaves('PCINF-COMMENTS', 'Ledger'),
      fromPc.get(80).leaves('PCREC-LENGTH', 8),
      fromPc.get(80).leaves('PCREC-DATA', 'cut'),
      fromPc.get(80).gives('E'),
      fromPc.close(),
    ]);
    expect(read('NOTES')).toBe(`$*LIBHDR*$${'Ledger'.padEnd(60)}\ncafé\ncut\n`);
  });

  it('FCS-78: keeps or trims blanks, and sends raw or translated bytes, as the control code says', async () => {
    const send = (code, ...records) => [toPc.open(code, { 'CONTROL-CODE': code }), ...records, toPc.close()];
    const mixed = toPc.put("='C1C14040'", 4);
    const read = await transfer([
      ...send('N', toPc.put("'A'", 3)),
      ...send('H', mixed),
      ...send('B', mixed),
      ...send('T', mixed, toPc.put("='40004000'", 4, 'M'), mixed),
      fromPc.open('T', { 'CONTROL-CODE': 'T' }),
      fromPc.get(4).leaves('PCREC-DATA', 'AA'),
      fromPc.getMasked("='40004000'", 4).leaves('PCREC-DATA', 'AA'),
      fromPc.get(4).gives('E'),
      fromPc.open('H', { 'CONTROL-CODE': 'H' }),
      fromPc.get(3).leaves('PCREC-DATA', 'AA'),
      fromPc.get(3).leaves('PCREC-LENGTH', 5),
    ]);
    expect(['N', 'H', 'B', 'T'].map((name) => read(name, 'hex'))).toEqual([
      '4120200a',
      'c1c14040',
      'c1c1',
      '4141202041c12040',
    ]);
  });

  it.each([
    ['DOS', Buffer.from('caf\xe9\r\nlast\r\n\x1a', 'latin1')],
    ['UTF-16', Buffer.from('\ufeffcafé\r\nlast', 'utf16le')],
  ])('reads a %s text, named in any case, as a clean one', (_, bytes) =>
    transfer(
      [
        fromPc.open('IN'),
        fromPc.get(9).leaves('PCREC-DATA', 'café'),
        fromPc.get(9).leaves('PCREC-DATA', 'last'),
        fromPc.get(9).gives('E'),
      ],
      holding({ 'a/In.dat': bytes }),
    ),
  );

  it('does not take a list of mail addresses for EBCDIC', () =>
    transfer(
      [fromPc.open('IN'), fromPc.get(20).leaves('PCREC-DATA', 'josé@example.org')],
      holding({ 'A/IN.DAT': 'josé@example.org\n' }),
    ));

  it('tells of a line that is too long or has a character that the code page lacks', () =>
    transfer(
      [
        fromPc.open('IN'),
        fromPc.get(4).gives('M').leaves('PCREC-DATA', 'long'),
        fromPc.get(9).gives('W'),
        fromPc.get(9).leaves('PCREC-DATA', 'ok'),
      ],
      holding({ 'A/IN.DAT': 'longer\nΩ\nok\n' }),
    ));

  it('refuses what the manual refuses', () =>
    transfer([
      refused(toPc.put("'X'", 1)),
      refused(fromPc.open('MISSING')),
      toPc.open('X', { 'BUF-LEN': 767 }).gives('M'),
      toPc.open('X', { INDEX: '9' }).gives('W'),
      toPc.call('GET', 'PC-RECORD').gives('G'),
      step(`CALL 'TIPH2P' USING FCS-OPEN PC-FILE`).gives('F'),
      toPc.open('X', { OPTIONS: 'OWN' }),
      toPc.put("'X'", 769).gives('M'),
    ]));

  it('lets no name leave its folder', () =>
    transfer([
      ...['../X', '..', 'A/B', 'A\\B', '', 'NUL'].flatMap((name) => [
        toPc.open(name).gives('N'),
        fromPc.open(name).gives('N'),
      ]),
      ...['.', '/', ''].map((drive) => toPc.open('X', {}, drive).gives('N')),
    ]));

  it('follows no link out of its folder', async () => {
    const outside = folderWith({ 'SECRET.DAT': 'secret\n' });
    const secret = join(outside, 'SECRET.DAT');
    const overwrite = (name) => [refused(fromPc.open(name)), toPc.open(name), toPc.put("'NEW'", 3), toPc.close()];
    const read = await transfer(
      [
        ...overwrite('SOFT'),
        ...overwrite('HARD'),
        refused(fromPc.open('SECRET', {}, 'B')),
        refused(toPc.open('X', {}, 'B')),
      ],
      (root) => {
        mkdirSync(join(root, 'A'));
        symlinkSync(secret, join(root, 'A/SOFT.DAT'));
        linkSync(secret, join(root, 'A/HARD.DAT'));
        symlinkSync(outside, join(root, 'B'));
      },
    );
    expect([read('SOFT'), read('HARD'), readFileSync(secret, 'utf8'), readdirSync(outside)]).toEqual([
      'NEW\n',
      'NEW\n',
      'secret\n',
      ['SECRET.DAT'],
    ]);
  });
});
