// Everything here is seen through s3270 or c3270.
import { expect } from 'vitest';
import { serve } from './support/listen.ts';
import { s3270 } from './support/s3270.ts';
import { echo, form, heading, input } from './support/script.ts';
import { tmux } from './support/tmux.ts';
import { certificate, eventually, testWith } from './support/tools.ts';

const test = testWith('s3270');

async function connect(script, prefix = '', ...flags) {
  const monitor = await serve(script);
  return { ...monitor, ...(await s3270(`${prefix}127.0.0.1:${monitor.port}`, ...flags)) };
}

for (const [prefix, state] of [
  ['', 'connected-tn3270e'],
  ['N:', 'connected-3270'],
]) {
  for (const [model, rows, columns] of [
    [2, 24, 80],
    [3, 32, 80],
    [4, 43, 80],
    [5, 27, 132],
  ]) {
    test(`model ${model} is ${state} under its own name, and uses its whole screen`, async () => {
      const terminal = await connect(echo, `${prefix}desk7@`, '-model', `${model}`);
      expect(await terminal.run('Query(ConnectionState)')).toEqual([state]);
      expect(await terminal.run('Query(ScreenCurSize)')).toEqual([`${rows} ${columns}`]);
      await terminal.run('String("Hello")', 'Enter()');
      expect((await terminal.rows()).slice(rows - 3)).toEqual(['SAY? Hello', 'HEARD Hello', 'SAY?']);
      expect([...terminal.kernel.terminals.keys()]).toEqual(['DESK7']);
    });
  }

  test(`every key arrives when ${state}, and Clear brings the screen back`, async () => {
    const { run, heard, text } = await connect(form(), prefix);
    const numbers = Array.from({ length: 24 }, (_, index) => index + 1);
    await run(...numbers.map((n) => `PF(${n})`), 'PA(1)', 'PA(2)', 'PA(3)', 'Clear()');
    expect(await text()).toContain('PARTS');
    await run('Attn()');
    const keys = [...numbers.map((n) => `F${n}`), 'PA1', 'PA2', 'PA3', 'CLEAR', 'ATTN'];
    await eventually(() => expect(heard.map(({ key }) => key)).toEqual(keys));
  });
}

test('fields have their attributes, and what is typed comes back without the fill', async () => {
  const { run, heard } = await connect(form());
  const buffer = (await run('ReadBuffer(Ascii)')).map((row) => row.split(' '));
  expect(buffer[23][79]).toBe('SF(c0=f8,42=f7)');
  expect([2, 3, 5, 6].map((row) => buffer[row][10])).toEqual([
    'SF(c0=c0,42=f5,41=f4)',
    'SF(c0=d0,42=f5,41=f4)',
    'SF(c0=cc,42=f5,41=f4)',
    'SF(c0=f0,42=f6,41=f2)',
  ]);
  await run('String("b7\\t12\\tag\\tsesame")', 'Enter()');
  expect(heard[0]).toMatchObject({
    typed: { PART: 'B7', COUNT: '  12', NOTE: 'agagile', SECRET: 'sesame' },
    cursor: { row: 6, column: 18 },
  });
  expect((await run('ReadBuffer(Ascii)'))[5]).not.toContain('73 65 73');
  await run('Enter()');
  expect(heard[1].typed).toEqual(heard[0].typed);
});

test('a terminal without extended attributes is sent none', async () => {
  const { run } = await connect(form(), 'N:', '-tn', 'IBM-3278-2');
  expect((await run('ReadBuffer(Ascii)')).join()).not.toMatch(/4[12]=/);
  expect(await run('Ascii(6,11,5)')).toEqual(['12.50']);
});

test('letters in a numeric field are refused, and can be put right', async () => {
  const { run, heard, text } = await connect(form());
  await run('String("b7\\tx")', 'Enter()');
  expect(await text()).toContain('COUNT is numeric, and does not take "x".');
  expect(heard).toEqual([]);
  await run('String("3")', 'Enter()');
  expect(heard[0].typed).toEqual({ PART: 'B7', COUNT: '   3' });
  expect(await text()).not.toContain('numeric');
});

test('room is found for attributes where fields touch, and in column 1', async () => {
  const { run, rows, heard } = await connect(
    form([
      input(1, 1, 3, 'FIRST'),
      heading(2, 1, 'x'.repeat(80)),
      heading(3, 1, 'RED', { colour: 'red' }),
      heading(3, 4, 'BLUE', { colour: 'blue' }),
      heading(4, 3, '('),
      input(4, 4, 3, 'BOXED'),
      heading(4, 7, ')'),
      heading(5, 1, 'Date: '),
      input(5, 7, 2, 'DAY'),
      input(5, 9, 2, 'MONTH', { text: '12' }),
      input(5, 11, 4, 'YEAR'),
      heading(6, 1, 'Cut:'),
      input(6, 5, 76, 'TO-THE-EDGE'),
      input(7, 1, 2, 'NEXT-ROW'),
    ]),
  );
  await run('String("abcdef")', 'MoveCursor(4,10)', 'String("1999")', 'MoveCursor(6,0)', 'String("z")', 'Enter()');
  expect((await rows()).slice(0, 7)).toEqual([
    'abc',
    'x'.repeat(80),
    'REDBLUE',
    ' ( def )',
    'Date:   121999',
    'Cut',
    'z',
  ]);
  expect(heard[0].typed).toEqual({ FIRST: 'abc', BOXED: 'def', YEAR: '1999', 'NEXT-ROW': 'z' });
  expect((await run('ReadBuffer(Ascii)'))[2]).toMatch(/42=f2.* 52 45 44 .*42=f1.* 42 4c 55 45/);
});

for (const [charset, codepage] of [
  ['037', 'bracket'],
  ['037', 'cp037'],
  ['273', 'cp273'],
]) {
  test(`text in code page ${charset} is the same on an emulator set to ${codepage}`, async () => {
    const { port, heard } = await serve(form([heading(1, 2, '[ä] ┌─┬┐│├┼┤└┴┘ @ 日\x1d'), input(2, 2, 9, 'A')]), {
      charset,
    });
    const { run, text } = await s3270(`127.0.0.1:${port}`, '-codepage', codepage);
    expect(await text()).toBe('[ä] ┌─┬┐│├┼┤└┴┘ @ ?');
    await run('String("[Ü]@!")', 'Enter()');
    expect(heard[0].typed).toEqual({ A: '[Ü]@!' });
  });
}

test('a name that is in use is refused, and the first holder goes on', async () => {
  const { port, run, text, kernel } = await connect(echo, 'DESK@');
  await s3270(`DESK@127.0.0.1:${port}`).catch(() => {});
  await run('String("still here")', 'Enter()');
  expect(await text()).toContain('HEARD still here');
  expect(kernel.terminals.size).toBe(1);
});

test('with users, a terminal comes only after a log-on', async () => {
  const { port, users, kernel } = await serve(echo);
  await users.add('ada', 'open sesame');
  const { run, text } = await s3270(`DESK@127.0.0.1:${port}`);
  await run('String("ada\\twrong one")', 'Enter()');
  expect(await text()).toContain('The user or the password is wrong.');
  expect(kernel.terminals.size).toBe(0);
  await run('String("open sesame")', 'Enter()');
  expect(await text()).toBe('SAY?');
  expect(kernel.terminals.get('DESK').user).toBe('ADA');
});

testWith('s3270', 'openssl')('TLS carries a session whose certificate is verified', async () => {
  const { cert, key, certPath } = certificate();
  const { port } = await serve(echo, { tls: { cert, key } });
  const { run, text } = await s3270(`L:127.0.0.1:${port}`, '-cafile', certPath, '-accepthostname', 'localhost');
  await run('String("secure")', 'Enter()');
  expect(await text()).toContain('HEARD secure');
  expect(await run('Query(Tls)')).toEqual(['secure host-verified']);
});

testWith('c3270', 'tmux')('c3270 shows a form and sends it', async () => {
  const { port, heard } = await serve(form());
  const window = await tmux(`c3270 -model 2 127.0.0.1:${port}`, { rows: 28 });
  await window.shows(' Note:     fragile_____________');
  await window.keys('b7', 'Tab', '3', 'F5');
  await eventually(() => expect(heard).toMatchObject([{ key: 'F5', typed: { PART: 'B7', COUNT: '   3' } }]));
});
