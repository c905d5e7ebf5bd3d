import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { ABORT, ASK, file, playScript, set, sleep, startScripts, step, withStaff } from './support.ts';

const data = `01 INFO. COPY TC-PRINT OF TIP.
01 LINE-AREA. COPY TC-PLINE OF TIP.
   05 FILLER PIC X(200).
01 BUFFER-AREA. COPY TC-PBUFR OF TIP.
01 SPACING. COPY TC-DI OF TIP.`;

const call = (name, third, before = '') =>
  step(`${before}\nCALL 'TIPPRINT' USING FCS-${name} PKT ${third} BUFFER-AREA`, 'PKT-STATUS');

function open(destination, options = {}) {
  const all = { 'BUF-LEN': 1024, 'NOW-PRINTING': 'N', ...options };
  const moves = set(Object.fromEntries(Object.entries(all).map(([name, value]) => [`PRINT-${name}`, value])));
  return call('OPEN', 'INFO', `MOVE '${destination}' TO PKT MOVE SPACES TO INFO\n${moves}`);
}

const lineOf = (text, control) =>
  `${set({ 'LI-DATA': text, 'LI-LENGTH': text.length + 5 })} MOVE ${control} TO LI-DI-CONTROL`;
const put = (text, control = 'TC-DI-PRINT-SPACE1') => call('PUT', 'PRINT-LINE', lineOf(text, control));
const putMany = (count, text) => `PERFORM ${count} TIMES ${put(text).cobol} END-PERFORM`;
const flush = () => call('FLUSH', 'REC');
const close = () => call('CLOSE', 'REC');

/** What a script leaves in the spool, by name. */
async function printed(script, options = {}) {
  const { app } = await playScript(script, { data, ...options });
  return app.spool.map(({ name, text }) => [name, text]);
}

describe('TIPPRINT', () => {
  it('FCS-70: refuses a small buffer, a short list, another function, an unknown name and a printer that is not open', () =>
    playScript(
      [
        open('PRNTR', { 'BUF-LEN': 1023 }).gives('M'),
        step(`CALL 'TIPPRINT' USING FCS-OPEN PKT INFO`).gives('F'),
        open('NOWHERE').gives('N'),
        put('x').gives('G'),
        open('PRNTR'),
        call('GET', 'REC').gives('G'),
      ],
      { data },
    ));

  it('FCS-74: makes a spool file of each report, in capitals unless told otherwise', async () => {
    const script = [
      open('PRNTR'),
      put('one'),
      flush(),
      put('two'),
      close(),
      open('PRNTR', { 'UPPER-CASE': 'N' }),
      put('three'),
      close(),
    ];
    expect(await printed(script)).toEqual([
      ['PRNTR', 'ONE\nTWO\n'],
      ['PRNTR', 'three\n'],
    ]);
  });

  it('takes its defaults from the manifest', async () => {
    const manifest = { print: { upperCase: false, topOfForm: true, linesPerPage: 2 } };
    const script = [
      open('PRNTR', { 'PAG-LEN': 9 }).leaves('BU-PAGE-LENGTH', 2),
      put('', 'TC-DI-HOME'),
      put('a'),
      put('b').gives('O'),
      close(),
    ];
    expect(await printed(script, { manifest })).toEqual([['PRNTR', '\fa\nb\n\f']]);
  });

  it('FCS-71: counts the header in LI-LENGTH, and cuts the data at 250', async () => {
    const sized = (length) =>
      call('PUT', 'PRINT-LINE', `MOVE ALL 'X' TO LINE-AREA MOVE ='01' TO LI-DI-CONTROL MOVE ${length} TO LI-LENGTH`);
    expect(await printed([open('PRNTR'), sized(8), sized(300), close()])).toEqual([
      ['PRNTR', `XXX\n${'X'.repeat(250)}\n`],
    ]);
  });

  it('FCS-72: moves the paper after a line for a device-independent code, and before it for a FORTRAN code', async () => {
    const script = [
      open('PRNTR'),
      put('A', 'TC-DI-PRINT-SPACE3'),
      put('B'),
      put('LOST', "'?'").gives('N'),
      put('LOST', 'TC-DI-HOME'),
      put('C', "' '"),
      put('D', "'0'"),
      put('E', "'-'"),
      put('F', "'1'"),
      put('G', "' '"),
      close(),
    ];
    expect(await printed(script)).toEqual([['PRNTR', 'A\n\n\nB\n\fC\n\nD\n\n\nE\n\fF\nG\n']]);
  });

  it('skips to the line of a channel, or to the next page if it has none', async () => {
    const script = [
      open('AUX1', { 'VFB-INFO': 'Y', 'VFB-CHANNEL (5)': 4 }),
      put('A', "='15'"),
      put('B', "='15'"),
      put('C', "='13'"),
      close(),
    ];
    expect((await printed(script))[0][1]).toBe('A\n\n\nB\n\f\n\n\nC\n\f');
  });

  it('prints banners and title pages in block letters, and raw lines as they are', async () => {
    const script = [open('AUX1', { TITLE: 'Y', SUBJECT: 'Payroll' }), put('HL', "'B'"), put('raw', "'V'"), close()];
    const [title, body] = (await printed(script))[0][1].split('\f');
    expect(title).toMatch(/^TTTTTT {2}PPPP\n[^]*\nPAYROLL\n/);
    expect(body).toBe('HH  HH  LL\nHH  HH  LL\nHHHHHH  LL\nHH  HH  LL\nHH  HH  LLLLLL\n\nraw\n');
  });

  it('gives PRINT-TITLE S a title page only on a batch printer', async () => {
    const report = (name) => [open(name, { TITLE: 'S', SUBJECT: 'PAYROLL' }), put('X'), close()];
    const texts = await printed([...report('PRNTR'), ...report('AUX1')]);
    expect(texts.map(([, text]) => text.includes('PAYROLL'))).toEqual([true, false]);
  });

  it('FCS-73: tells of each full page, and goes on', async () => {
    const script = [
      open('AUX1', { 'PAG-LEN': 2 }).leaves('BU-PAGE-LENGTH', 2),
      put('A'),
      put('B').gives('O'),
      put('C'),
      put('D').gives('O'),
      close(),
    ];
    expect((await printed(script))[0][1]).toBe('A\nB\nC\nD\n');
  });

  it('FCS-75: merges overprinted lines on an auxiliary printer, and delivers at each flush', async () => {
    const noSpace = 'TC-DI-PRINT-NO-SPACE';
    const { app, play } = await startScripts(
      { MAIN: [open('COP2'), put('NET  PAY', noSpace), put('_________', noSpace), put('     D    1'), flush(), ASK] },
      { data },
    );
    await play('MAIN', { name: 'T007' });
    expect(app.spool).toEqual([{ name: 'T007-AUX2', text: 'NET__DAY_ 1\n' }]);
  });

  it('FCS-76: cannot empty a full buffer while a file is in sequential mode', async () => {
    const wide = 'W'.repeat(99);
    const script = [
      open('AUX1'),
      file('STAFF').setl('SETL'),
      putMany(10, wide),
      put(wide).gives('Z'),
      put('LOST').gives('L'),
      file('STAFF').call('ESETL'),
      put('LAST'),
      close(),
    ];
    expect((await printed(script, withStaff()))[0][1]).toBe(`${`${wide}\n`.repeat(11)}LAST\n`);
  });

  it('makes a second user of a printer wait, or with *RET tells it so', async () => {
    const { app, begin, play } = await startScripts(
      {
        FIRST: [open('AUX1PRT1'), sleep(5), put('1'), close()],
        HASTY: [open('AUX1PRT1', { 'ERR-TERM': '*RET' }).gives('L')],
        PATIENT: [open('AUX1PRT1'), put('2'), close()],
      },
      { data },
    );
    await begin('FIRST');
    await play('HASTY');
    const { terminal, done } = await begin('PATIENT');
    expect(terminal.lines).toEqual(['Waiting for printer']);
    await app.clock.advance(5000);
    done();
    expect(app.spool.map(({ text }) => text)).toEqual(['1\n', '2\n']);
  });

  it('shows NOW PRINTING from the open to the close', async () => {
    const { begin } = await startScripts({ MAIN: [open('PRNTR', { 'NOW-PRINTING': '' }), ASK, close()] }, { data });
    const { terminal } = await begin('MAIN');
    expect(terminal.text).toContain('NOW PRINTING');
    await terminal.enter('');
    expect(terminal.text).not.toContain('NOW PRINTING');
  });

  it('can be interrupted between two buffers', async () => {
    const script = [
      open('AUX1', { 'NOW-PRINTING': 'Y' }),
      putMany(11, 'W'.repeat(99)),
      `MOVE 5 TO I CALL 'TIPTIMER' USING I`,
      put('X').gives('B'),
      put('X').gives('B'),
    ];
    const { terminal, done } = await (await startScripts({ MAIN: script }, { data })).begin('MAIN');
    await terminal.press('PA1');
    await terminal.enter('NO');
    done();
  });

  it('rolls lines to the terminal', async () => {
    const { terminal } = await playScript(
      [open('ROLL', { 'NOW-PRINTING': 'Y' }), put('rolled', 'TC-DI-PRINT-SPACE3'), close()],
      { data },
    );
    expect(terminal.lines.filter((line) => !line.startsWith('#'))).toEqual(['ROLLED']);
  });

  it('shows AUX0 a screenful at a time, until the operator says no', async () => {
    const script = [open('AUX0', { 'PAG-LEN': 99 }), putMany(46, 'ROW'), put('ROW').gives('B')];
    const { terminal, done } = await (await startScripts({ MAIN: script }, { data })).begin('MAIN');
    const rows = () => terminal.lines.filter((line) => line === 'ROW').length;
    expect([rows(), terminal.prompt]).toEqual([23, expect.stringContaining('Continue?')]);
    await terminal.enter('YES');
    await terminal.enter('NO');
    expect(rows()).toBe(46);
    done();
  });

  it('writes PC, office and UNIX files to the transfer folder', async () => {
    const report = (name, options) => [open(name, options), put(name), close()];
    const { app } = await playScript(
      [
        ...report('A:SHORT'),
        ...report('WORKING'),
        ...report('ANY', {
          'FULL-FILE-INFO': 'D',
          'MS-DOS-DRIVE': 'C',
          'MS-DOS-FILE': 'LONGNAME',
          'MS-DOS-EXTENSION': 'TXT',
        }),
        open('A:../X').gives('N'),
      ],
      { data },
    );
    const read = (path) => readFileSync(join(app.dataFolder, 'transfer', path), 'utf8');
    expect(['A/SHORT.PRN', 'OFIS/WORKING.TP', 'C/LONGNAME.TXT'].map(read)).toEqual(['A:SHORT\n', 'WORKING\n', 'ANY\n']);
  });

  it('writes lines with their headers to a sequential file', async () => {
    const files = { LISTING: { organization: 'sequential', recordLength: 10, io: 'output' } };
    const { app } = await playScript([open('LISTING'), put('one', "'0'"), close()], { data, files });
    expect(await app.file('LISTING').all()).toEqual([expect.stringMatching(/^.{4}0one$/s)]);
  });

  it('keeps a report that an abort cut short', async () => {
    expect(await printed([open('PRNTR'), put('SO FAR', "' '"), ABORT])).toEqual([['PRNTR', 'SO FAR\n']]);
  });

  it('gives PIB-BREAK and tells the error terminal when the spool cannot be written', async () => {
    const { app, play } = await startScripts(
      { MAIN: [open('PRNTR', { 'ERR-TERM': '*CON' }), put('X'), close().gives('B').leaves('BU-ICAM-STATUS', 'F')] },
      { data },
    );
    mkdirSync(app.dataFolder, { recursive: true });
    writeFileSync(join(app.dataFolder, 'spool'), 'in the way');
    await play('MAIN', { name: 'T001' });
    expect(app.console.join('\n')).toContain("PRINT ERROR AT T001, ERROR = 'Disk Error'");
  });
});

describe('a print file under TIPFCS', () => {
  const write = (lfn, text, control = "='01'") => {
    const writing = file(lfn).call('PUT', { 'PRINT-LINE': null });
    writing.cobol = `${lineOf(text, control)}\n${writing.cobol}`;
    return writing;
  };
  const setting = { manifest: { print: { linesPerPage: 2 } }, files: { FORMS: { print: 'skip' } } };

  it('reports a full page or skips to the next, and refuses a bad spacing code', async () => {
    const [prntr, forms] = [file('PRNTR'), file('FORMS')];
    const script = [
      prntr.open(),
      write('PRNTR', 'a'),
      write('PRNTR', 'x', "'?'").gives('W'),
      write('PRNTR', 'b').gives('O'),
      prntr.get().gives('W'),
      prntr.close(),
      forms.open(),
      write('FORMS', 'a'),
      write('FORMS', 'b'),
      write('FORMS', 'c'),
      forms.close(),
    ];
    expect(await printed(script, setting)).toEqual([
      ['PRNTR', 'a\nb\n'],
      ['FORMS', 'a\nb\n\fc\n'],
    ]);
  });

  it('PUNCH takes cards', async () => {
    const punch = file('PUNCH');
    expect(await printed([punch.open(), punch.put('card 1'), punch.put('card 2'), punch.close()])).toEqual([
      ['PUNCH', 'card 1\ncard 2\n'],
    ]);
  });
});
