import { expect } from 'vitest';
import { fromSource, tmux } from './support/tmux.ts';
import { testWith } from './support/tools.ts';

const test = testWith('tmux');

/** The shell says afterwards whether the window's modes are as they were. */
async function start(size) {
  const program = fromSource('test/terminals/support/tty-program.ts');
  const window = await tmux(
    `echo BEFORE; modes=$(stty -g); ${program}; [ "$(stty -g)" = "$modes" ] && echo RESTORED; cat`,
    size,
  );
  await window.shows('Ready');
  return window;
}

test('shows a form in colour, edits its fields and keeps what is typed ahead', async () => {
  const window = await start();
  const rows = await window.rows();
  expect(rows[4]).toBe(' Note:     fragile_____________');
  expect(rows[8]).toMatch(/^ pid \d+ {2}\[2J$/);
  expect(rows[24]).toMatch(/^ T1 {2}Ready +Ctrl-K more keys {3}Ctrl-C quit {3}03\/12$/);
  expect(await window.text('-e')).toContain('\x1b[7m\x1b[33m12.50');
  await window.keys('b7x', 'BSpace', 'Tab', '5', 'Tab', 'DC', 'DC', 'IC', 'é', 'Tab', 'sesame');
  await window.shows('Insert');
  expect(await window.text()).not.toContain('sesame');
  await window.keys('Enter');
  await window.shows('1 ENTER {"PART":"B7","COUNT":"   5","NOTE":"éagile","SECRET":"sesame"}');
  await window.keys('one', 'Enter', 'two', 'F2');
  await window.shows('3 F2 {"PART":"TWO"}');
  await window.keys('Tab', 'x');
  await window.shows('COUNT is numeric, and does not take "x".');
  await window.keys('Left', '1');
  await window.shows('Row 4, column 11 is protected.');
});

test('sends every kind of key, and fits its status line into 24 rows', async () => {
  const window = await start({ rows: 24 });
  const keys = {
    F1: ['F1'],
    F13: ['S-F1'],
    F23: ['S-F11'],
    PA1: ['M-1'],
    CLEAR: ['M-c'],
    ATTN: ['M-a'],
    F24: ['C-k', 'f24', 'Enter'],
  };
  for (const [key, strokes] of Object.entries(keys)) {
    await window.keys(...strokes);
    await window.shows(` ${key} {}`);
  }
  expect((await window.rows())[23]).toContain('Ctrl-C quit');
});

const ENDINGS = {
  'Ctrl-C': (window) => window.keys('C-c'),
  'a hang-up, whose last words stay': (window) => window.keys('F10').then(() => window.shows('BEFORE\nGOODBYE')),
  'a crash': (window) => window.keys('F12'),
  SIGTERM: async (window) => process.kill(Number(/pid (\d+)/.exec(await window.text())[1])),
};

for (const [name, end] of Object.entries(ENDINGS)) {
  test(`the window is restored after ${name}`, async () => {
    const window = await start({ rows: 60 });
    await end(window);
    await window.shows('RESTORED');
    expect(await window.text()).toMatch(/^BEFORE\n/);
    expect(await window.ask('#{alternate_on} #{cursor_flag} #{wrap_flag}')).toBe('0 1 1');
  });
}
