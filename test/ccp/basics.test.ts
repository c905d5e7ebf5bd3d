import { expect, test } from 'vitest';
import { accept, cancellations, get, io, NOTE, noted, put, release, run, say, startCcp } from './support.ts';

const TYPEWRITER = { kind: 'line' };
const matching = (reasons) =>
  Object.fromEntries(Object.entries(reasons).map(([id, text]) => [id, expect.stringContaining(text)]));

test('CCP-01, CCP-02, CCP-05, CCP-06: a Put sends its length to the requester, and stores only a code and a name', async () => {
  const A = `${noted(2, { data: 'HELLO THERE', out: 5, max: 33 })} MOVE OPC TO RTC MOVE INL TO OUL ${NOTE}`;
  const { terminal, notes } = await run({ programs: { A } }, 'A');
  expect(terminal.lines).toEqual(['HELLO', 'A ENDED']);
  expect(notes).toEqual(['0 5 TERM01|HELLO THERE', '2 33 TERM01|HELLO THERE']);
});

test('CCP-03, CCP-04, CCP-14: input is filled with blanks or cut to the maximum, and never ends a transmission', async () => {
  const A = [1, 17, 1].map((code) => noted(code, { data: '********', max: 5 })).join('');
  const { notes } = await run({ programs: { A } }, 'A', 'AB', 'ABCDE', 'ABCDEF');
  expect(notes).toEqual(['0 2 TERM01|AB   ***', '0 5 TERM01|ABCDE***', '1 5 TERM01|ABCDE***']);
});

test("CCP-07, CCP-08: a name must be one of the program's terminals", async () => {
  const programs = {
    MRT: { procedure: accept() + put('X', ''), options: { mrtMax: 2 } },
    GONE: release() + put('X', ''),
    NAMED: release() + put('X'),
    OTHER: put('X', 'TERM09'),
  };
  expect(await cancellations({ programs })).toEqual(
    matching({
      MRT: 'needs the name of a terminal in an MRT program',
      GONE: 'has a blank name',
      NAMED: '"TERM01", which is no terminal',
      OTHER: '"TERM09", which is no terminal',
    }),
  );
});

test.each([2, 34, 50, 6, 38, 54])(
  'CCP-09, CCP-10: operation %i starts and ends lines unless told not to',
  async (code) => {
    const [NEL, NNL] = [256, 512];
    const steps = [
      ['A', NEL],
      ['B', NNL + NEL],
      ['C', NNL],
      ['D', NNL],
      ['E', NEL],
      ['F', 0],
      ['G', NEL],
    ];
    const A = steps.map(([data, modifier]) => io(code + modifier, { data })).join('');
    const { terminal } = await run({ programs: { A }, terminal: TYPEWRITER }, 'A');
    expect(terminal.lines).toEqual(['ABC', 'D', 'E', 'F', 'G', 'A ENDED']);
  },
);

test('CCP-10: a 3270 ignores the line modifiers', async () => {
  const A = { procedure: io(818, { hex: '27F5C3C8C9' }), options: { endMsg: false } };
  expect((await run({ programs: { A } }, 'A')).terminal.text).toBe('HI');
});

test('CCP-11: Put-Then-Get replaces the question with the answer, and an unended line is the prompt', async () => {
  const A = noted(259, { data: 'YOUR NAME?', max: 10 }) + noted(51, { hex: 'C115C2', max: 3 });
  const { app, terminal } = await run({ programs: { A } }, 'A');
  expect(terminal.prompt).toBe('YOUR NAME?');
  await terminal.enter('ann');
  expect(terminal.lines).toEqual(['A', 'B']);
  await terminal.enter('LONG');
  expect(app.notes()).toEqual(['0 3 TERM01|ANN', '1 3 TERM01|LON']);
});

test('CCP-12: a bad parameter list ends its program, and says what was wrong', async () => {
  const programs = {
    MAX: get(0),
    OUT: io(2, { out: 0 }),
    MINUS: io(2, { out: -1 }),
    LONG: io(2, { out: 151 }),
    WIDE: get(151),
    CODE: io(7),
    MIXED: io(2 + 0x70 + 0x100),
    NOAREA: "MOVE 2 TO OPC CALL 'CCPCIO' USING PL",
    NOLIST: "CALL 'CCPCIO' USING SHOWN-RTC, REC",
    EXTRA: "CALL 'CCPCIO' USING PL, REC, REC",
    WAIT: io(20, { data: ' 1 HOUR   ' }),
    PORT: io(58, { name: 'PORT1', data: '/ON' }),
  };
  expect(await cancellations({ programs, terminal: TYPEWRITER })).toEqual(
    matching({
      MAX: 'GET needs a maximum input length above 0',
      OUT: 'PUT to a typewriter needs an output length above 0',
      MINUS: 'cannot have an output length of -1',
      LONG: 'an output length of 151, but its record area has 150 bytes',
      WIDE: 'a maximum input length of 151',
      CODE: 'CCPCIO has no operation 7',
      MIXED: 'CCPCIO has no operation 370',
      NOAREA: 'at least 2 arguments',
      NOLIST: 'needs 16 bytes at argument 1',
      EXTRA: '1 to 2 arguments',
      WAIT: 'needs a blank and then hhmmss',
      PORT: 'PCR is not supported',
    }),
  );
});

test('CCP-13: a request is in capitals unless sent with PF1, and later input follows the attribute set', async () => {
  const procedure = noted(4, { max: 9 }) + noted(1) + io(25, { out: 2 }) + noted(1);
  const app = await startCcp({
    programs: { A: { procedure, options: { pgmData: true } } },
    ccp: { attributeSets: { 2: { upperCase: false } } },
  });
  const terminal = await app.terminal();
  for (const line of ['a One', 'Two', 'Three']) await terminal.enter(line);
  await terminal.type(terminal.cursor, 'a Four').press('F1');
  expect(app.notes()).toEqual(['0 3 TERM01|ONE', '0 3 TERM01|TWO', '0 5 TERM01|Three', '0 4 TERM01|Four']);
});

test('CCP-47: a cancelled program gets no further, and its terminal and the console are told', async () => {
  const programs = { A: { procedure: io(7) + say("'AFTER'"), options: { endMsg: false } }, B: put('ALIVE') };
  const { app, terminal, notes } = await run({ programs, allowAborts: true }, 'A', 'B');
  expect(notes).toEqual([]);
  expect(terminal.lines).toEqual(['A CANCELLED: CCPCIO has no operation 7', 'ALIVE', 'B ENDED']);
  expect(app.console).toContain('A CANCELLED');
  expect(app.aborts[0].frames.map(({ paragraph }) => paragraph)).toEqual(['IO', 'FIRST-PARAGRAPH']);
});

test('CCP-78, CCP-79, CCP-80: COMP is zoned, COMP-4 is big-endian, and data is EBCDIC', async () => {
  const data = `01 TYPED. 02 SEVEN PIC 9(7) COMP. 02 REST PIC X.
    01 BIN. 02 FOUR PIC 9999 COMP-4 VALUE 4893. 02 FIVE PIC 9(5) COMP-4 VALUE 66051. 02 MARK PIC X VALUE QUOTE.`;
  const procedure = `${get()} MOVE DAT TO TYPED ADD 1 TO SEVEN ${say('TYPED')}
    IF BIN = X'131D0102037D' AND DAT (8:1) = X'C1' ${say("'AS THE MANUAL SAYS'")} END-IF`;
  const { notes } = await run({ programs: { A: { data, procedure } } }, 'A', '0001299A');
  expect(notes).toEqual(['0001300A', 'AS THE MANUAL SAYS']);
});
