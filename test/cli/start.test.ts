import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { GREETER } from '../app/greeter.ts';
import { cobmon } from '../support/cli.ts';
import { folderWith } from '../support/folder.ts';

const SHOP = {
  ...GREETER,
  'cobmon.yaml': `${GREETER['cobmon.yaml']}files: { PARTS: { copybook: PART, keys: [PART-NO], load: parts.csv } }`,
  'PART.cpy': '       01 PART. 05 PART-NO PIC 99. 05 PRICE PIC 9V99 COMP-3.',
  'parts.csv': 'PART-NO,PRICE\n1,0.25\n',
  'more.csv': 'PART-NO,PRICE\n2,9.99\n',
};

test('a pipe is a terminal, and its end is the end of the monitor', async () => {
  const cwd = folderWith(GREETER);
  const { stdout, exitCode } = await cobmon(['start', '--data', 'elsewhere'], { cwd, input: 'HI\n' });
  expect(stdout).toContain('FIRST');
  expect(exitCode).toBe(0);
  expect(readdirSync(cwd).sort()).toEqual(['cobmon.yaml', 'elsewhere', 'hello.cbl']);
});

test('a running monitor is backed up and dumped, keeps others out, and drains on SIGTERM', async () => {
  // Deep enough that the control socket's path is too long to be used as it is.
  const deep = 'x'.repeat(100);
  const cwd = join(
    folderWith(Object.fromEntries(Object.entries(SHOP).map(([name, text]) => [`${deep}/${name}`, text]))),
    deep,
  );
  const monitor = cobmon(['start', '--log', 'json'], { cwd });
  onTestFinished(() => void monitor.kill('SIGKILL'));
  await once(monitor.stdout, 'data');

  const [backup, dump, load, second] = await Promise.all(
    ['backup . ../monday', 'file dump . PARTS', 'file load . PARTS more.csv --append', 'start'].map((line) =>
      cobmon(line.split(' '), { cwd, input: '' }),
    ),
  );
  expect(backup.stdout).toContain('while its monitor ran');
  expect(dump.stdout).toBe('PART-NO,PRICE\n1,0.25');
  expect(load.stderr).toContain('Stop it before loading');
  expect(second.stderr).toContain('in use by another process');

  monitor.kill('SIGTERM');
  const { exitCode, stderr } = await monitor;
  expect(exitCode).toBe(0);
  expect(stderr.split('\n').map((line) => JSON.parse(line).code)).toContain('stopping');

  expect((await cobmon(['file', 'load', '.', 'parts', 'more.csv'], { cwd })).stderr).toContain('--replace');
  await cobmon(['file', 'load', '.', 'parts', 'more.csv', '--append'], { cwd });
  const [now, then] = await Promise.all(
    [[], ['--data', '../monday']].map((data) => cobmon(['file', 'list', ...data], { cwd })),
  );
  expect(now.stdout).toMatch(/PARTS +2 {2}indexed, 4 bytes, key at 1-2/);
  expect(then.stdout).toMatch(/PARTS +1 /);
});
