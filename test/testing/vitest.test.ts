// These run vitest itself, on a project such as a user would have.
import { readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { execa } from 'execa';
import { expect, test } from 'vitest';
import { recording } from '../../app/testing/recorder.ts';
import { startApplication } from '../../app/start.ts';
import { VirtualClock } from '../../runtime/monitor/clock.ts';
import { fillField } from '../../runtime/screen/keyboard.ts';
import { cobmon } from '../support/cli.ts';
import { doublerFolder } from './support.ts';

const KIT = JSON.stringify(resolve('app/testing/index.ts'));
const CONFIG = `
  import { cobolCoverage } from ${KIT};
  export default {
    resolve: { alias: { 'cobmon/testing': ${KIT} } },
    test: { reporters: ['default', cobolCoverage()], testTimeout: 60000, maxWorkers: 1, isolate: false },
  };`;
const AWKWARD = "'\\`${x}";

/** Types into the screen as a front end does, with a minute's wait in the middle. */
async function recordOnScreen(folder) {
  const clock = new VirtualClock(Date.UTC(2001, 1, 3));
  const running = await startApplication(folder, { clock, data: join(folder, '.first') });
  const save = (text) => writeFileSync(join(folder, 'screen.test.ts'), text);
  const port = recording(running, { folder: './', clock, save }).connect({ kind: 'screen' });
  const send = async (key, texts, line?) => {
    await running.idle();
    for (const field of port.screen.fields) if (field.name in texts) fillField(field, texts[field.name]);
    port.press(key, { line });
    await running.idle();
  };
  await send('ENTER', {}, 'DOUBLE');
  await send('ENTER', { 'S-NAME': AWKWARD, 'S-PIN': 'wxyz', 'S-AMOUNT': '21' });
  await send('F2', {});
  await clock.advance(60_000, () => running.idle());
  await running.stop({ drainMs: 0 });
}

test('recorded dialogues run as tests, whose coverage is added up across files', async () => {
  const folder = doublerFolder({ 'vitest.config.js': CONFIG, 'package.json': '{ "type": "module" }' });
  symlinkSync(resolve('node_modules'), join(folder, 'node_modules'), 'junction');
  await recordOnScreen(folder);
  await cobmon(['start', '--record', 'test/piped.test.ts'], { cwd: folder, input: 'NOTE HELLO\nDOUBLE\n' });

  const recorded = readFileSync(join(folder, 'screen.test.ts'), 'utf8');
  expect(recorded).not.toMatch(/wxyz/i);
  expect(recorded).toContain("terminal.type('S-PIN', process.env.COBMON_SECRET_S_PIN ?? '');");
  expect(recorded).toMatch(/'S-DOUBLED': '- *42\.00'/);
  expect(recorded).toMatch(/advance\(\{ seconds: 60 \}\);\n.*'S-NAME': 'RESTED'/);
  expect(readFileSync(join(folder, 'test/piped.test.ts'), 'utf8')).toContain(
    "expect(terminal.lines).toContain('HELLO');",
  );

  const { stdout } = await execa('vitest', ['run'], { cwd: folder, preferLocal: true, env: { NO_COLOR: '1' } });
  expect(stdout).toMatch(/Tests +2 passed/);
  // Of the doubler's 13 lines of statements, filing and giving up never ran.
  expect(stdout).toMatch(/^doubler\.cbl +10\/13 +76\.9 +26-27, 31$/m);
  expect(stdout).toMatch(/^total\.cbl +0\/9 +0\.0 +15-23$/m);
  expect(readFileSync(join(folder, 'coverage/cobol/lcov.info'), 'utf8')).toMatch(
    /^SF:doubler\.cbl\nDA:17,2\nDA:19,4\n/,
  );
});

test('a recording never replaces a file', async () => {
  const cwd = doublerFolder({ 'mine.test.ts': 'mine' });
  const { stderr } = await cobmon(['start', '--record', 'mine.test.ts'], { cwd, input: '', reject: false });
  expect(stderr).toContain('mine.test.ts already exists');
  expect(readFileSync(join(cwd, 'mine.test.ts'), 'utf8')).toBe('mine');
});
