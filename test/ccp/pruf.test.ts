import { expect, test } from 'vitest';
import { accept, field, get, io, noted, put, run, say } from './support.ts';

const NEXT = [field('PROG', 1, 2, 6, '    7E'), field('NAME', 3, 2, 4, '  1')];
const dff = [
  'C$ZASK       2Y X',
  ...NEXT,
  field('NOTE', 3, 10, 4, '1F', 'KEPT'),
  'C$ZREAD      2Y X',
  ...NEXT,
  field('MORE', 5, 2, 2, '  1'),
];
const all = { options: { dff: true, endMsg: false } };
const leave = (name, code = 114) => io(code, { data: `$ZASK ${name.padEnd(6)}` });
const pruf = (procedure, options = {}) => ({
  procedure,
  options: { prufLength: 40, prufFormat: '$ZREAD', ...options },
});
const ACCEPT = noted(4, { max: 20 });

test("CCP-72, CCP-73, CCP-74: the screen names the next program, whose own format lays it out and is then the terminal's", async () => {
  const programs = { A: leave('B'), B: pruf(ACCEPT + io(2162, { data: 'BNAME  2  ' })) };
  const { app, terminal } = await run({ programs, dff, all }, 'A');
  expect(await app.command('DISPLAY')).toEqual(['NO TASK IS RUNNING', 'TERM01 DISPLAY PRUF']);
  await terminal.enter('ann');
  expect(terminal).toHaveField('NAME', { intensity: 'bright' });
  await terminal.type('NAME', 'BOB').press('F2');
  expect(app.notes()).toEqual(["0 13 TERM01|'B     ANN", '0 13 TERM01|2B     BOB']);
});

test('CCP-73: without DFF the request is the data stream, as far as prufLength', async () => {
  const procedure = `${accept()} IF DAT = X'40407DC2E51140C1C2404040404011C261C1D5' ${say("'AS A 3270 SENDS'")} END-IF`;
  const B = { procedure, options: { prufLength: 19, dff: false } };
  expect((await run({ programs: { A: leave('B'), B }, dff, all }, 'A', 'ANNA')).notes).toEqual(['AS A 3270 SENDS']);
});

test.each([
  ['nothing', '', {}, 'PRUF'],
  ['a plain Put', leave('B', 50), {}, 'COMMAND'],
  ['CLEAR', get(), {}, 'COMMAND'],
  ['Accept Input with prufOff', '', { prufOff: true }, 'COMMAND'],
])('CCP-72: after %s in the next program, the terminal is as it should be', async (step, procedure, ccp, mode) => {
  const { app, terminal } = await run(
    { programs: { A: leave('B'), B: pruf(accept() + procedure) }, dff, all, ccp },
    'A',
    '',
  );
  if (step === 'CLEAR') await terminal.press('CLEAR');
  expect(await app.command('DISPLAY')).toContain(`TERM01 DISPLAY ${mode}`);
});

test('CCP-75, CCP-77: a request for a program that is not PRUF is rejected in positions 82 to 160', async () => {
  const { app, terminal } = await run({ programs: { A: leave('B'), B: say("'RAN'") }, dff, all }, 'A', 'ANN');
  expect(terminal.text).toBe('\n B IS NOT A PRUF PROGRAM: PRESS CLEAR FIRST\n ANN     KEPT');
  await terminal.press('PA1');
  expect(terminal).toShow('THE SCREEN NAMES NO PROGRAM');
  await terminal.press('CLEAR');
  await terminal.enter('B');
  expect(app.notes()).toEqual(['RAN']);
});

test('CCP-76: a plain request to a PRUF program gives 2 and plain data, also from the field of a plain Put', async () => {
  const programs = { A: put('$ZASK B DATA'), B: pruf(noted(4, { max: 4 })) };
  const { notes } = await run({ programs, dff, all }, 'B HI', 'B TOO LONG', 'A', 'LOST');
  expect(notes).toEqual(['2 2 TERM01|HI', '3 4 TERM01|TOO', '2 4 TERM01|DATA']);
});
