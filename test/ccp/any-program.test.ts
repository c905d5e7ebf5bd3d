// Programs that issue operations at random, with operators who press keys at random, may be cancelled; but only for a
// reason of CCP's, and every terminal must be usable afterwards.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OPERATIONS } from '../../runtime/personalities/ccp/operations/index.ts';
import { field, put, startCcp } from './support.ts';

const dff = [
  'C$ZF         2Y X',
  field('A', 1, 1, 2, '    3E'),
  field('P', 3, 4, 2, '       1'),
  'C$ZG         1N',
  field('B', 2, 39, 4, '  1'),
  'H$ZP',
  'LA     01001002E',
];
const SCRIPTED = {
  select: 'SELECT SCRIPT ASSIGN TO DA-5444-S-SCRIPT.',
  fd: 'FD SCRIPT. 01 STEP. 02 S-CODE PIC 9(4). 02 S-OUT PIC 99. 02 S-AREA PIC X(26).',
  procedure: `OPEN INPUT SCRIPT. MOVE 20 TO INL.
    NEXT-STEP. READ SCRIPT AT END STOP RUN. MOVE S-CODE TO OPC MOVE S-OUT TO OUL MOVE S-AREA TO REC
    INSPECT DAT CONVERTING '^~' TO X'2711' PERFORM IO GO TO NEXT-STEP`,
};
const programs = {
  RAW: SCRIPTED,
  DFF: { ...SCRIPTED, options: { dff: true, endMsg: false } },
  MRT: { ...SCRIPTED, options: { mrtMax: 2, prufLength: 9, prufFormat: '$ZF' } },
  OK: { procedure: put('ALIVE'), options: { pgmData: false } },
};

const DATA = [
  '$ZF   12',
  '$ZG',
  '$ZP   12',
  'CA     4CM1J',
  'H',
  '^5C~A&HI',
  '^1H~',
  '^',
  'TEXT',
  'TERM01',
  'TERM02',
  ' 000001   ',
  'OK',
  '',
];
const step = fc
  .record({
    code: fc.oneof(fc.constantFrom(...OPERATIONS.keys()), fc.constantFrom(1, 4, 5, 41, 50, 114, 1025)),
    name: fc.constantFrom('', '', 'TERM01', 'TERM01', 'TERM02', 'PRNT01', 'CONSOL', 'OK'),
    data: fc.constantFrom(...DATA),
  })
  .map(
    ({ code, name, data }) => `${code}`.padStart(4, '0') + `${data.length}`.padStart(2, '0') + name.padEnd(6) + data,
  );
const action = fc.record({
  who: fc.nat(1),
  does: fc.constantFrom('RAW', 'DFF', 'MRT', '', '1', 'ATTN', '/RUN', '/RELEASE', '/Q', 'CLEAR', 'PA1'),
});

test('no sequence of operations harms the monitor', async () => {
  const ccp = { maxChain: 2, terminals: { PRNT01: { type: 'printer' } }, attributeSets: { 1: { dff: true } } };
  const app = await startCcp({ programs, dff, ccp, files: { SCRIPT: { recordLength: 32 } }, allowAborts: true });
  const opening = fc.constantFrom([], ['000400'], ['004100TERM02', '000900PRNT01'], ['005008      $ZF   12']);
  const property = fc.asyncProperty(
    opening,
    fc.array(step, { maxLength: 6 }),
    fc.array(action, { minLength: 3 }),
    async (first, steps, actions) => {
      await app.file('SCRIPT').clear();
      await app.file('SCRIPT').seed([...first, ...steps]);
      const terminals = [await app.terminal(), await app.terminal({ kind: 'line' })];
      for (const { who, does } of actions) {
        const terminal = terminals[who];
        if (!terminal.hasTurn) await app.clock.advance({ seconds: 1 });
        else if (/^(ATTN|CLEAR|PA1)$/.test(does)) await terminal.press(does);
        else await (terminal.format ? terminal.press('ENTER') : terminal.enter(does));
      }
      for (let round = 0; round < 3; round++)
        for (const name of ['RAW', 'DFF', 'MRT']) await app.command(`CANCEL ${name}`);
      for (const terminal of terminals) {
        expect(terminal.hasTurn).toBe(true);
        await terminal.press('CLEAR');
        await terminal.enter('OK');
        expect(terminal.lines).toContain('ALIVE');
        await terminal.disconnect();
      }
      expect(app.aborts.filter(({ code }) => !/^(operation|cancelled|2C|FF)$/.test(code))).toEqual([]);
    },
  );
  await fc.assert(property, { seed: 3270, numRuns: Number(process.env.COBMON_RUNS ?? 20) });
});
