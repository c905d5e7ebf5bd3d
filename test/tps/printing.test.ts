import { expect, test } from 'vitest';
import { PARK, startTps } from './support.ts';

const NUMBERS = (count) => Array.from({ length: count }, (_, index) => `N (${index + 1})`).join(' ');
const CALLS = {
  EPS: `S ${NUMBERS(1)}`,
  API: `S D 4 ${NUMBERS(1)}`,
  POD: `S D ${NUMBERS(5)}`,
  PAD: `S D ${NUMBERS(2)}`,
  RPR: `S D ${NUMBERS(1)}`,
  RPO: `S D ${NUMBERS(3)}`,
  SPO: 'S D',
  PCD: 'S D',
  PDS: 'S',
  RPW: '',
  TPW: '',
};

/** One transaction makes each call of its message in turn. A call is 30 characters: its name, S, D and five numbers. */
const RUN = {
  linkage: `01 SCRIPT. 02 FILLER PIC X(8). 02 CALLS. 03 VERB PIC XXX. 03 S PIC X(6). 03 D PIC X(6).
    03 N PIC S99 SIGN LEADING SEPARATE OCCURS 5. 03 LATER PIC X(900).`,
  using: 'SCRIPT',
  steps: [
    `EVALUATE VERB ${Object.entries(CALLS)
      .map(([call, rest]) => `WHEN "${call}" TPSC${call} WELL ${rest} TELL`)
      .join('\n')}
     WHEN "WT" ${PARK} WHEN "ABT" TPSCABT; WHEN OTHER TPSCEND; END-EVALUATE`,
    'MOVE LATER TO AREA-2 MOVE AREA-2 TO CALLS GO TO STEP-0',
  ],
  data: '01 AREA-2 PIC X(900).',
};

/** `run` takes calls such as `POD stream demand 1 9 0 -1 0` as one transaction, and gives their replies. */
async function printing(options = {}) {
  const app = await startTps({
    routines: { RUN },
    manifest: {
      programs: { RUN: { linkage: ['CONTROL', 'MESSAGE', 'TCR', 'MESSAGE'] } },
      printWells: { WELL: { id: 5 } },
      terminals: { 8: { printer: true, name: 'SPARE', open: false }, 9: { printer: true, name: 'LP' } },
      streamsPerTerminal: 2,
    },
    ...options,
  });
  const encode = (call) => {
    const [verb, ...operands] = call.split(' ');
    const [stream = '', demand = ''] = operands.filter((each) => /^[A-Z]/.test(each));
    const numbers = operands.filter((each) => !/^[A-Z]/.test(each)).map(Number);
    const signed = numbers.map((each) => (each < 0 ? '-' : '+') + String(Math.abs(each)).padStart(2, '0'));
    return (verb.padEnd(3) + stream.padEnd(6) + demand.padEnd(6) + signed.join('')).padEnd(30);
  };
  const runner =
    (terminal) =>
    async (...calls) => {
      app.notes();
      await terminal.enter(`RUN ${calls.map(encode).join('')}`);
      return app
        .notes()
        .filter((line) => line.length === 1)
        .join('');
    };
  const seen = new Map();
  const printed = (printer = 'LP') => {
    const lines = app.spool.filter(({ name }) => name === printer).flatMap(({ text }) => text.trimEnd().split('\n'));
    const fresh = lines.slice(seen.get(printer) ?? 0);
    seen.set(printer, lines.length);
    return fresh.join(' ');
  };
  const ann = await app.teletype();
  return { app, ann, run: runner(ann), runner, printed };
}

test('TPS-58: only the creating terminal adds to a stream, until it ends, and has only so many', async () => {
  const { app, run, runner } = await printing();
  const other = runner(await app.teletype());
  expect(await run('API A ONE 0', 'EPS A 0', 'EPS A 0', 'API A ONE 0', 'EPS B 0', 'EPS C 0', 'TPW')).toBe('1020080');
  expect(await other('API A TWO 0', 'EPS C 0')).toBe('90');
  expect(await run('API A END 4', 'API A MORE 0', 'EPS D 0')).toBe('080');
  expect(await app.queue('A')).toEqual(['ONE ', 'END ']);
});

test('TPS-59: a demand starts when its transaction ends, and not at all if that aborts', async () => {
  const { app, ann, run, printed } = await printing({ allowAborts: true });
  await run('EPS A 0', 'API A ONE 0', 'API A TWO 4');
  await run('POD A LOST 1 9 0 0 0', 'ABT');
  ann.news();
  await run('POD A D 1 9 2 0 0', 'WT');
  expect(printed()).toBe('');
  await app.clock.advance(1000);
  expect([printed(), ann.news()]).toEqual(['A ONE TWO A', ['PRINTING OF A COMPLETE']]);
  expect(await run('POD A D 1 9 0 0 0')).toBe('1');
});

test('demands are printed by priority and then in order, and can be amended while they wait', async () => {
  const { app, run, printed } = await printing();
  await run(...['A', 'B', 'C', 'D'].flatMap((name) => [`EPS ${name} 0`, `API ${name} ${name} 4`]));
  await run('POD D X 5 9 0 -1 0', 'POD A X 1 9 0 -1 0', 'POD B X 5 9 0 -1 0', 'POD C X 1 9 0 -1 0', 'RPR C X 9');
  expect(printed()).toBe('C D B A');
  expect(await run('POD A X 1 8 0 -1 0', 'POD A X 1 8 0 -1 0', 'POD B X 1 8 0 -1 0', 'POD C X 1 1 0 -1 0')).toBe(
    '0208',
  );
  expect(await run('PAD A NO 9 0', 'PAD A X 8 0', 'PAD A X 0 1', 'PAD A X 9 0')).toBe('1880');
  expect([printed(), await app.command('DEMANDS')]).toEqual(['A', [expect.stringMatching(/8 +WELL +B +X +waiting/)]]);
  await app.restart({ crash: true });
  await app.command('OPEN SPARE');
  await app.clock.advance(0);
  expect(printed('SPARE')).toBe('B');
});

test('a demand keeps its printer while its stream grows, unless it lets go at section ends', async () => {
  const { run, printed } = await printing();
  await run('EPS Z 0', 'API Z Z 4', 'EPS A 0', 'API A A1 0', 'POD A D 1 9 0 0 1');
  expect(printed()).toBe('');
  expect(await run('API A A2 2', 'API A A3 0')).toBe('00');
  expect([await run('POD Z D 9 9 0 -1 0', 'PAD A D 8 0'), printed()]).toEqual(['08', 'A1 A2']);
  await run('API A A4 4', 'EPS B 0', 'API B B1 0', 'POD B D 1 9 0 0 2');
  expect(printed()).toBe('A3 A4 Z B1');
  await run('POD Z D 9 9 0 -1 0', 'API B B2 2', 'API B B3 0');
  expect(printed()).toBe('B2 Z B3');
});

test('TPS-59: a demand is suspended, and resumed from a restart point with or without its line-up', async () => {
  const { run, printed } = await printing();
  await run('EPS A 1', 'API A UP 0', 'API A P1 1', 'API A P2 1', 'API A P3 0', 'POD A D 1 9 0 -1 0');
  expect([await run('RPO A D 1 0 0', 'SPO A D', 'API A P4 0'), printed()]).toEqual(['800', 'UP P1 P2 P3']);
  const resume = async (operands) => [await run('SPO A D', `RPO A D 1 ${operands}`), printed()];
  expect(await resume('0 0')).toEqual(['00', 'P4']);
  expect(await resume('-1 1')).toEqual(['00', 'UP P3 P4']);
  expect(await resume('-2 0')).toEqual(['00', 'P2 P3 P4']);
  expect(await resume('1 0')).toEqual(['00', 'P1 P2 P3 P4']);
  expect(await resume('3 0')).toEqual(['00', 'P3 P4']);
  expect(await resume('4 0')).toEqual(['01', '']);
});

test('a stream that is being destroyed stops at a restart point, and keeps as many as its depth', async () => {
  const { app, run, printed } = await printing();
  await run('EPS A 0', 'API A P1 1', 'API A P2 0', 'POD A D 1 9 0 1 0');
  await run('SPO A D');
  await run('API A P3 1', 'API A P4 4');
  expect([printed(), await app.queue('A')]).toEqual(['P1 P2 P3', ['P2  ', 'P3  ', 'P4  ']]);
  expect([await run('RPO A D 1 1 0', 'RPO A D 1 -1 0'), printed()]).toEqual(['80', 'P2 P3 P4']);
  expect(await app.queue('A')).toEqual([]);
});

test('TPS-59, TPS-60: streams go at the end, by one TPSCPCD and one TPSCPDS, and no demand follows a destroying one', async () => {
  const { run } = await printing();
  await run(...['A', 'B', 'C'].flatMap((name) => [`EPS ${name} 0`, `API ${name} X 4`]));
  expect(await run('POD A D1 1 8 0 -1 0', 'POD A D2 1 8 0 0 0', 'POD A D3 1 8 0 -1 0', 'PDS A')).toBe('0088');
  expect(await run('PCD A NO', 'PCD A D2', 'PCD A D1')).toBe('108');
  expect(await run('PCD A D1', 'EPS A 0', 'PDS B', 'EPS B 0', 'PDS C')).toBe('02028');
  expect(await run('EPS A 0', 'EPS B 0', 'EPS C 0')).toBe('002');
  expect(await run('POD C D 1 8 0 -1 0', 'RPW', 'PCD C D', 'EPS C 0', 'EPS D 0', 'PCD C D')).toBe('001001');
});
