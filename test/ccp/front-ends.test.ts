// One program with its own data stream and one with a format, at every kind of terminal.
import { PassThrough, Readable } from 'node:stream';
import { expect, onTestFinished, test } from 'vitest';
import { startApplication } from '../../app/start.ts';
import { VirtualClock } from '../../runtime/monitor/clock.ts';
import { servePipe } from '../../runtime/terminals/pipe.ts';
import { ready, rowsOn, useBrowser } from '../terminals/support/browser.ts';
import { listen } from '../terminals/support/listen.ts';
import { s3270 } from '../terminals/support/s3270.ts';
import { eventually, testWith } from '../terminals/support/tools.ts';
import { accept, ccpFolder, field, get, io, noted, put, release, say } from './support.ts';

const programs = {
  // NAME, and a field of five cells; then HELLO and what was typed, on the second row.
  RAW: `${io(50, { hex: '27F5C31D60D5C1D4C51D401311404B1D60' })} ${get()}
    MOVE DAT (9:5) TO DAT (13:) MOVE X'27F1C311C150C8C5D3D3D640' TO DAT (1:12) ${io(50, { out: 17 })}`,
  FORM: {
    procedure: `${put('$ZFORM??')} ${get()} MOVE DAT (2:2) TO DAT (7:) MOVE '$ZFORM' TO DAT (1:6) ${io(50, { out: 8 })}`,
    options: { dff: true },
  },
  ASK: noted(1, { max: 1 }),
  PEN: { procedure: put('$ZPEN ') + get(9) + say('DAT (1:9)'), options: { dff: true } },
  NEP: { procedure: `${release()} ${accept()} ${say("'CLOSING'")}`, options: { neverEnding: true } },
};
const dff = [
  'C$ZFORM      2Y X',
  field('QTY', 1, 2, 2, '  3      0'),
  field('ECHO', 1, 6, 2, '1E'),
  'C$ZPEN       2Y X',
  field('TEA', 2, 3, 3, '       1', 'TEA'),
];

async function started(clock = undefined) {
  const logged = [];
  const note = (_, message) => logged.push(message);
  const running = await startApplication(ccpFolder({ programs, dff }), {
    clock,
    log: { info: note, warn: note, error: note },
  });
  onTestFinished(() => running.stop({ drainMs: 0 }));
  return { running, logged };
}

async function listening() {
  const { running } = await started();
  return listen(running, { log: running.application.kernel.log, clock: running.application.kernel.clock });
}

test('a pipe prints screens, and at its end a read gets 8 and a never-ending program 4', async () => {
  const { running, logged } = await started();
  const output = new PassThrough();
  await servePipe(running, Readable.from(['nep\nraw\nann\nform\n7\nform\n']), output);
  await running.stop();
  expect(String(output.read()).split('\n')).toEqual([
    ...['RELEASED FROM NEP', ' NAME', ' NAME ANN', 'HELLO ANN', 'RAW ENDED'],
    ...['     ??', '     07', 'FORM ENDED', '     ??', ''],
  ]);
  expect(logged).toEqual(expect.arrayContaining(['NEP: CLOSING', expect.stringContaining('no terminal of this')]));
});

test('at a stop, an operator has five seconds, and then the read gets 8', async () => {
  const clock = new VirtualClock(0);
  const { running, logged } = await started(clock);
  running.connect({ kind: 'screen' }).press('ENTER', { line: 'ASK' });
  await running.idle();
  const stopped = running.stop();
  await new Promise(setImmediate);
  await running.idle();
  await clock.advance(4999, () => running.idle());
  expect(logged).toEqual([]);
  await clock.advance(1, () => running.idle());
  await stopped;
  expect(logged).toEqual([expect.stringMatching(/^ASK: +8 +0 TERM01/)]);
});

testWith('s3270')('a 3270 with a wider screen', async () => {
  const { run, rows } = await s3270(`127.0.0.1:${(await listening()).port}`, '-model', '5');
  await run('String("raw")', 'Enter()', 'String("ann")', 'Enter()');
  expect((await rows()).slice(0, 2)).toEqual([' NAME ANN', 'HELLO ANN']);
  await run('String("form")', 'Enter()', 'String("7")', 'Enter()');
  expect((await rows())[0]).toBe('     07');
});

testWith('s3270')('a 3270 selects a pen field by typing in its designator', async () => {
  const { running, logged } = await started();
  const { log, clock } = running.application.kernel;
  const { run, rows } = await s3270(`127.0.0.1:${(await listen(running, { log, clock })).port}`);
  await run('String("pen")', 'Enter()');
  expect((await rows())[1]).toBe(' ? TEA');
  await run('MoveCursor(1,1)', 'String("x")', 'Enter()');
  expect(logged).toEqual(["PEN: 'TEA"]);
});

const open = useBrowser();

testWith('chromium')('a browser', async () => {
  const page = await open((await listening()).url);
  for (const [typed, top] of [
    ['raw', ' NAME'],
    ['ann', ' NAME ANN'],
    ['form', '     ??'],
    ['7', '     07'],
  ]) {
    await ready(page);
    await page.keyboard.type(typed);
    await page.keyboard.press('Enter');
    await eventually(async () => expect((await rowsOn(page))[0]).toBe(top));
  }
});
