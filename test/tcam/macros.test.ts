import { expect, test } from 'vitest';
import { call, GET, OPEN, put, receive, REOPEN, show, shown, startTcam, times } from './support.ts';

const data = 'COPY TCENTRY. COPY TCQCB. COPY TCDTS. 01 ECB PIC XX. 01 ANALYSIS PIC X(126). 01 FIVE PIC X(5).';
const tcopy = (name) => call('TCOPY', `"${name}"`, 'TERMINAL-ENTRY');
const tchng = (name, ...password) => call('TCHNG', `"${name}"`, 'TERMINAL-ENTRY', ...password);
const qcopy = (name, ...limit) => ` MOVE "${name}" TO WORD ${call('QCOPY', 'WORD', 'QUEUE-BLOCK', ...limit)}`;
const release = (name, ...password) => call('MRELEASE', `"${name}"`, ...password);

test('TCAM-34: the network macros give 12 until a queue file is open or a CD is used', async () => {
  const all = tcopy('A') + qcopy('A') + tchng('A') + release('A') + call('MCPCLOSE');
  const P = `${all} OPEN OUTPUT TPOUT ${tcopy('A')} CLOSE TPOUT ${tcopy('A') + receive() + tcopy('A')}`;
  expect(await shown({ data, P })).toEqual([...Array(5).fill('12'), '00', '12', 'NO DATA 00', '00']);
});

test('TCAM-35, TCAM-36: MCOUNT counts whole messages and takes none; an output file has none', async () => {
  const count = (file) => call('MCOUNT', file, 'FULL') + show('FULL');
  const P = count('TPIN') + OPEN + count('TPIN') + count('"DDIN"') + GET + count('TPIN') + count('TPOUT');
  expect(await shown({ input: '', Q: { recdel: ';' }, P }, 'A;B;C', 'D')).toEqual([
    ...['08', '00', '00', '02', '00', '02'],
    ...['[A;]', '00', '01', '12', '00'],
  ]);
});

test("TCAM-44: TPDATE's area is filled by later READs, with the time of arrival and the source", async () => {
  const facts = ' IF DTS-TIME = X"09013050" DISPLAY "ON TIME" END-IF COMPUTE FULL = DTS-DATE - 89100 ';
  const P = `${OPEN + call('TPDATE', 'TPIN', 'DTS-AREA') + GET + facts + show('FULL')} DISPLAY DTS-AREA (9:8)`;
  const app = await startTcam({ data, Q: { date: true }, P });
  await app.clock.advance(90_500);
  await app.say('HI');
  await app.clock.advance({ days: 3 });
  // The first of May is day 121.
  expect(await app.go()).toEqual(['00', '[HI]', 'ON TIME', '21', 'A']);
});

test('TCAM-45: TPDATE strips delimiters and reports the delimiter; with no date key its stamp is zeros', async () => {
  const P = `${OPEN + call('TPDATE', 'TPIN', 'DTS-AREA', '"Y"', 'WORD')} DISPLAY WORD (1:1) ${times(2, GET)}
    IF DTS-AREA (1:8) = LOW-VALUES DISPLAY "UNDATED" END-IF`;
  expect(await shown({ data, input: '', Q: { recdel: ';' }, P }, 'A;BC;')).toEqual([
    '00',
    ';',
    '[A]',
    '[BC]',
    'UNDATED',
  ]);
});

test('TCAM-46: a held terminal still sends, and its output waits for MRELEASE, which works once', async () => {
  const P = OPEN + put('A       LATE') + GET + release('A') + release('A') + release('ALL');
  const manifest = { terminals: { A: { forward: 'Q', held: true } }, lists: { ALL: { members: ['A'] } } };
  const app = await startTcam({ P, manifest });
  await app.go();
  expect(app.a.lines).toEqual([]);
  expect([await app.say('HI'), app.a.lines]).toEqual([['[HI]', '00', '04', '08'], ['LATE']]);
});

test('TCAM-47: an unknown name gives 32; too small an area 24; an entry with no queue 4', async () => {
  const small = call('TCOPY', '"A"', 'WORD') + call('QCOPY', '"A"', 'WORD');
  const P = OPEN + tcopy('X') + qcopy('X') + tchng('X') + release('X') + small + qcopy('PUT');
  expect(await shown({ data, P })).toEqual(['32', '32', '32', '32', '24', '24', '04']);
});

test('TCAM-48: a wrong or missing password gives 20, and nothing happens', async () => {
  const P = `${OPEN + tcopy('B')} SET TRM-HELD TO TRUE ${tchng('B') + tchng('B', '"GUESS"') + release('B')}
    ${call('MCPCLOSE') + call('MCPCLOSE', '"QUICK"', '"GUESS"') + put('B       SENT') + release('B', '"SESAME"')}`;
  const app = await startTcam({ data, P, manifest: { password: 'SESAME' } });
  expect([await app.go(), app.b.lines, app.b.connected]).toEqual([
    ['00', ...Array(5).fill('20'), '04'],
    ['SENT'],
    true,
  ]);
});

test('TCAM-49: QCOPY with a limit searches onward, and changes the name', async () => {
  const P = `${OPEN} MOVE 2 TO FULL ${qcopy('A', 'FULL')} DISPLAY WORD QCB-NAME QCB-STATE ${show('QCB-COUNT') + qcopy('A', 3)}`;
  expect(await shown({ data, P }, 'ONE', 'TWO')).toEqual(['00', 'Q       Q       A', '02', '32']);
});

test("TCAM-50: TCHNG changes state, numbers and option, not the option's length, and masks the rest", async () => {
  const entry = ` DISPLAY TRMSTATE TRMTYPE TRMOPTION (1:TRMOPT) ${show('TRMOUTSQ')}`;
  const P = `${OPEN + tcopy('B') + entry} MOVE 2 TO TRMOPT ${tchng('B')} MOVE 3 TO TRMOPT MOVE "NEW" TO TRMOPTION
    MOVE "L" TO TRMTYPE SET TRM-HELD TO TRUE MOVE 42 TO TRMOUTSQ ${tchng('B') + tcopy('B') + entry}`;
  const lines = await shown({ data, P, manifest: { terminals: { B: { option: 'OLD' } } } });
  expect(lines).toEqual(['00', 'ATOLD', '01', '68', '00', '00', 'HTNEW', '42']);
});

test('TCAM-51: TCBINCNV blanks leading zeros, gives four hex digits, and stops at a non-digit or the fifth', async () => {
  const text = (mode) => ` MOVE ALL "*" TO FIVE CALL "TCBINCNV" USING "${mode}" HALF FIVE DISPLAY "[" FIVE "]" `;
  const from = (digits) => ` CALL "TCBINCNV" USING "BIN" "${digits}" HALF `;
  const P =
    from('171,9') + text('DEC') + text('HEX') + from('6553599') + text('DEC') + text('HEX') + from('X') + text('DEC');
  expect(await shown({ data, P })).toEqual(['[  171]', '[00AB*]', '[65535]', '[FFFF*]', '[    0]']);
});

test('CHECK and SYNADAF describe the last READ or WRITE', async () => {
  const check = (file) => `${call('CHECK', file, 'ECB')} DISPLAY ECB `;
  const analyse = (file) => ` CALL "SYNADAF" USING ${file} ANALYSIS DISPLAY ANALYSIS (51:) `;
  const P = [OPEN, GET, check('TPIN'), analyse('TPIN'), REOPEN, GET, check('TPIN'), GET, check('TPIN')];
  const writes = [put('3NOBODY  X'), check('TPOUT'), analyse('TPOUT'), put('2B       X'), check('TPOUT')];
  const description = { data, size: 3, output: 'WUC', Q: { seteof: 'END' }, P: [...P, ...writes].join('') };
  expect(await shown(description, 'LONG', 'END')).toEqual([
    ...['30', '08', '52', 'P       ,P       ,      ,DDIN    ,GET   ,WORKAREA OFLOW ,**************,TCAM'],
    ...['[END]', '00', '7F', '10', '04', '70'],
    ...['30', '12', '54', 'P       ,P       ,      ,DDOUT   ,PUT   ,INVALID DEST   ,**************,TCAM'],
    ...['30', '08', '58'],
  ]);
});

test('COREDSP shows characters, zones and digits, and asks only if an operator is there', async () => {
  const app = await startTcam({
    data: '01 SEEN. 02 PIC X(2) VALUE "A1". 02 PIC X VALUE LOW-VALUE.',
    P: call('COREDSP', 'SEEN', '"HERE"', '"Y"'),
    manifest: { control: 'OP', terminals: { OPER: { secterm: true } } },
  });
  const display = ['DKJ860I HERE     -A1.', 'DKJ860I AT ADDR  -CF0', 'DKJ860I 000000   -110'];
  const question = '*01 DKJ871D HERE     -STARTUP-ENTER GO, NO, OR AD=';
  expect(await app.go()).toEqual([...display, '00']);
  const operator = await app.connect('OPER');
  await app.go();
  expect(operator.lines).toEqual([...display, question]);
  await operator.enter('OP R 1,AD=MORE');
  await operator.enter('OP R 1,NO');
  expect(app.news()).toEqual(['DKJ862I HERE     - 00003C IS AN INVALID CORE ADDRESS', question, '04']);
});

test("DKJFND is refused by name, and an application's own program wins over a macro", async () => {
  const programs = { MCOUNT: 'MOVE 77 TO RETURN-CODE GOBACK' };
  const lines = await shown({ programs, P: call('DKJFND') + call('MCOUNT') });
  expect(lines).toEqual([expect.stringMatching(/^DKJFND is not supported/), '04', '77']);
});

test.each([
  ['CALL "MCOUNT" USING TPIN', 'MCOUNT takes 2 arguments, but was given 1'],
  ['CALL "CHECK" USING TPIN WORD', 'CHECK needs an open queue file, and TPIN is none'],
])('%s ends the program', async (P, message) => {
  await expect(shown({ P })).rejects.toThrow(message);
});
