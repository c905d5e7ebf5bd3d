import { once } from 'node:events';
import { get } from 'node:https';
import { expect, test } from 'vitest';
import { Users } from '../../runtime/terminals/access/users.ts';
import { builtCli, cobmon } from '../support/cli.ts';
import { folderWith } from '../support/folder.ts';
import { basic, openTerminal } from './support/http.ts';
import { SAMPLE, serveSample } from './support/sample.ts';
import { tmux } from './support/tmux.ts';
import { certificate, testWith } from './support/tools.ts';

test('users are added, changed and removed while the monitor runs', async () => {
  const data = folderWith();
  const { url, stop } = await serveSample([], data);
  const user = async (verb, words = [], input = '') => {
    const { stdout, stderr } = await cobmon(['user', verb, SAMPLE, ...words, '--data', data], { input });
    return stdout + stderr;
  };
  const statusOf = async (password) => (await openTerminal(url, {}, basic('ada', password))).status;
  expect(await user('add', ['ada', '--operator'], '\ufefffirst word\r\n')).toBe('Added ADA.');
  expect([await statusOf('other'), await statusOf('first word')]).toEqual([401, 201]);
  expect(await user('list')).toBe('ADA  operator');
  await user('password', ['ada'], 'second word');
  await user('role', ['ada', 'user']);
  expect(await new Users(data).verify('ada', 'second word')).toEqual({ name: 'ADA', operator: false });
  expect(await user('remove', ['ada'])).toContain('No users are left');
  expect((await stop()).exitCode).toBe(0);
});

testWith('tmux')('at a keyboard, a password is asked for twice and not shown', async () => {
  const data = folderWith();
  const window = await tmux(`'${process.execPath}' '${builtCli()}' user add '${SAMPLE}' ada --data '${data}'; cat`);
  for (const question of ['Password:', 'The same again:']) {
    await window.shows(question);
    await window.keys('open-sesame', 'Enter');
  }
  await window.shows('Added ADA.');
  expect(await window.text()).not.toContain('sesame');
  expect(await new Users(data).verify('ada', 'open-sesame')).toBeDefined();
});

testWith('openssl')('the page is served over TLS', async () => {
  const { certPath, keyPath, cert } = certificate();
  const { url } = await serveSample(['--tls-cert', certPath, '--tls-key', keyPath]);
  const [response] = await once(get(url, { ca: cert }), 'response');
  expect(response.resume().headers['content-type']).toMatch(/^text\/html/);
});

test.each([
  ['--web 0.0.0.0:0', 1, 'Add one with `cobmon user add`, or say --allow-anonymous'],
  ['--web 70000', 2, 'Write PORT or HOST:PORT'],
  ['--web 0 --tls-cert cert.pem', 2, '--tls-cert needs --tls-key'],
])('start %s is refused', async (flags, exitCode, message) => {
  const result = await cobmon(['start', SAMPLE, '--data', folderWith(), ...flags.split(' ')]);
  expect(result).toMatchObject({ exitCode, stderr: expect.stringContaining(message) });
});

test('a piped order is placed, and is there after a restart', async () => {
  const start = ['start', SAMPLE, '--data', folderWith()];
  const placed = await cobmon(start, { input: 'ORDER\n1002\tROPE\t3\n<F4>\n' });
  expect(placed).toMatchObject({ exitCode: 0, stdout: expect.stringContaining('Order 50007 is placed') });
  expect((await cobmon(start, { input: 'CUST 1002\n' })).stdout).toMatch(/50007.*149\.85/);
});
