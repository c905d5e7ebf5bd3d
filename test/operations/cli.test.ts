import { expect, onTestFinished, test } from 'vitest';
import { builtCli, cobmon } from '../support/cli.ts';
import { folderWith } from '../support/folder.ts';
import { call, openTerminal } from '../terminals/support/http.ts';
import { tmux } from '../terminals/support/tmux.ts';
import { eventually, testWith } from '../terminals/support/tools.ts';
import { WORKSHOP } from './support.ts';

async function start(...flags) {
  const cwd = folderWith(WORKSHOP);
  const monitor = cobmon(['start', '--web', '0', '--log', 'json', ...flags], { cwd, input: '' });
  onTestFinished(() => void monitor.kill('SIGKILL'));
  let log = '';
  monitor.stderr.on('data', (chunk) => (log += chunk));
  await eventually(() => expect(log).toContain('for operators'));
  const [url, operatorsUrl] = log.match(/http:\/\/[\d.:]+/g);
  return { cwd, monitor, url, operatorsUrl };
}

test('the console takes one command or a script, and its shutdown waits for the end', async () => {
  const { cwd, monitor, url, operatorsUrl } = await start('--operations', '0');
  const healthAt = async (site) => (await call(`${site}/health`, 'GET')).status;
  expect([await healthAt(url), await healthAt(operatorsUrl), (await openTerminal(operatorsUrl)).status]).toEqual([
    404, 200, 404,
  ]);
  const terminal = await openTerminal(url);
  const script = await cobmon(['console'], { cwd, input: 'send T001 Hello\r\n\r\ncancel 9\r\nshutdown\r\n' });
  expect(script).toMatchObject({ stdout: 'Sent to 1 terminal.', stderr: 'cobmon: There is no task 9.', exitCode: 1 });
  expect((await call(terminal.url, 'GET')).body.notice).toBe('Operator: Hello');
  const { stdout } = await cobmon(['console', '.', 'terminals', '--json'], { cwd });
  expect(JSON.parse(stdout)).toMatchObject({ total: 1, rows: [{ name: 'T001', ready: true }] });
  expect((await cobmon(['console', '.', 'shutdown'], { cwd })).exitCode).toBe(0);
  expect((await cobmon(['console', '.', 'status'], { cwd })).stderr).toContain('No monitor is running');
  expect((await monitor).exitCode).toBe(0);
});

testWith('tmux')('at a keyboard, the console goes on after a mistake', async () => {
  const { cwd } = await start();
  const window = await tmux(`'${process.execPath}' '${builtCli()}' console '${cwd}'; echo "left with $?"; cat`);
  await window.shows('cobmon>');
  await window.keys('cancel', 'Enter', 'locks', 'Enter', 'quit', 'Enter');
  await window.shows('left with 0');
  expect(await window.text()).toMatch(/Write: cancel TASK[^]*No locks/);
});

test('at SIGTERM a running transaction commits and is answered, and every line of the log is JSON', async () => {
  const { cwd, monitor, url } = await start();
  const answer = (await openTerminal(url)).send({ line: 'SLOW' });
  await eventually(async () => expect(await (await fetch(`${url}/metrics`)).text()).toContain('cobmon_inputs_total 1'));
  monitor.kill('SIGTERM');
  expect((await answer).body.lines).toEqual(['DONE']);
  const { exitCode, stderr } = await monitor;
  expect(stderr.split('\n').map((line) => JSON.parse(line).code)).toEqual([
    'listening',
    'listening',
    'stopping',
    'stopped',
  ]);
  expect([exitCode, (await cobmon(['file', 'dump', '.', 'PARTS'], { cwd })).stdout]).toEqual([
    0,
    expect.stringContaining('DONE'),
  ]);
});

test('a failure to start is JSON too', async () => {
  const { exitCode, stderr } = await cobmon(['start', folderWith(), '--log', 'json']);
  expect([exitCode, JSON.parse(stderr)]).toMatchObject([1, { level: 'error', code: 'failed' }]);
});
