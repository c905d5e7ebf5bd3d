import { expect, test } from 'vitest';
import { operationRoutes } from '../../app/operations/routes.ts';
import { useBrowser } from '../terminals/support/browser.ts';
import { basic, call, openTerminal } from '../terminals/support/http.ts';
import { listen } from '../terminals/support/listen.ts';
import { s3270 } from '../terminals/support/s3270.ts';
import { testWith } from '../terminals/support/tools.ts';
import { operate } from './support.ts';

const SHOP = 'https://shop.example';
const ADA = basic('ada', 'first word');
const open = useBrowser();

async function serve({ operator = true } = {}) {
  const monitor = await operate();
  const { running, operations, log, clock } = monitor;
  const routes = (surroundings) => operationRoutes(operations, surroundings);
  const site = await listen(running, { log, clock, web: { routes, origins: [SHOP] } });
  if (operator) await site.users.add('ada', 'first word', true);
  const state = (headers) => call(`${site.url}/operations/state`, 'GET', undefined, headers);
  const give = (command, headers) => call(`${site.url}/operations/commands`, 'POST', { command }, headers);
  async function session() {
    const { body } = await call(`${site.url}/operations/session`, 'POST', {}, ADA);
    return { Authorization: `Bearer ${body.token}` };
  }
  return { ...monitor, ...site, state, give, session };
}

const refusalOf = ({ status, body }) => `${status} ${body.error?.code}`;

test('only an operator may look or act, on loopback too', async () => {
  const { state, give, users, running } = await serve({ operator: false });
  expect(refusalOf(await state())).toBe('403 no-operator');
  await Promise.all([users.add('ada', 'first word', true), users.add('bob', 'other word')]);
  expect(refusalOf(await give('shutdown'))).toBe('401 logon');
  expect(refusalOf(await give('shutdown', { Authorization: 'Bearer guess' }))).toBe('401 logon');
  expect(refusalOf(await give('shutdown', basic('bob', 'other word')))).toBe('403 not-operator');
  expect(running.isStopping).toBe(false);
  expect((await state(ADA)).body).toMatchObject({ operator: 'ADA', monitor: 'tip' });
});

test("no other site's page may, even one that may use the terminals and has an operator's credentials", async () => {
  const { give, session, url } = await serve();
  const token = await session();
  for (const from of [{ Origin: SHOP }, { Origin: 'null' }, { 'Sec-Fetch-Site': 'same-site' }]) {
    expect(refusalOf(await give('shutdown', { ...token, ...from }))).toBe('403 origin');
  }
  expect((await give('flag', { ...token, Origin: url })).body).toEqual({ lines: ['All flags are off'] });
  expect(refusalOf(await give('cancel 9', token))).toBe('409 refused');
});

test.each([
  ['a change of role', ({ users }) => users.setOperator('ada', false)],
  ['a change of password', ({ users }) => users.setPassword('ada', 'second word')],
  ['a log-off', ({ url }, token) => call(`${url}/operations/session`, 'DELETE', undefined, token)],
  ['twelve hours', ({ clock }) => clock.advance(12 * 3_600_000, async () => {})],
])('a session ends with %s', async (_what, end) => {
  const monitor = await serve();
  const token = await monitor.session();
  expect((await monitor.state(token)).status).toBe(200);
  await end(monitor, token);
  expect((await monitor.state(token)).status).toBe(401);
});

test('metrics are open to whoever may have a terminal', async () => {
  const { url, terminal, users } = await serve({ operator: false });
  for (const line of ['BOOM', 'HOLD', 'HOLD']) await terminal(line);
  await fetch(`${url}/metrics`);
  const lines = (await (await fetch(`${url}/metrics`)).text()).split('\n');
  const wanted = ['inputs_total 3', 'aborts_total 1', 'terminals 3', 'tasks 3', 'lock_waiters 1'];
  expect(lines).toEqual(expect.arrayContaining(wanted.map((line) => `cobmon_${line}`)));
  await users.add('bob', 'other word');
  expect((await fetch(`${url}/metrics`)).status).toBe(401);
  expect((await fetch(`${url}/metrics`, { headers: basic('bob', 'other word') })).status).toBe(200);
});

test('health needs no log-on, and tells of a store that fails and of a stop', async () => {
  const { url, running, operations } = await serve();
  const health = () => call(`${url}/health`, 'GET').then(({ status, body }) => `${status} ${body.status}`);
  expect(await health()).toBe('200 ok');
  operations.kernel.store.get = () => Promise.reject(new Error('The connection is lost'));
  expect(await health()).toBe('503 store-unavailable');
  await running.stop();
  expect(await health()).toBe('503 stopping');
});

test('a network terminal cannot stop TIP, unless an operator is at it', async () => {
  const { url, users } = await serve({ operator: false });
  const answerTo = async (line, user) => (await (await openTerminal(url, {}, user)).send({ line })).body.lines;
  for (const line of ['EOJ', '.EOJ', 'FCLOSE PARTS'])
    expect(await answerTo(line)).toEqual(['Invalid transaction code']);
  await users.add('ada', 'first word', true);
  expect(await answerTo('EOJ', ADA)).toEqual(['EOJ is pending']);
});

testWith('s3270')('a message reaches a 3270 and spares what is being typed', async () => {
  const { port, say } = await serve({ operator: false });
  const emulator = await s3270(`127.0.0.1:${port}`);
  await emulator.run('Wait(InputField)', 'String("NOTE hal")');
  await say('send * Closing at six');
  await expect.poll(() => emulator.text()).toContain('Operator: Closing at six');
  await emulator.run('String("f")', 'Enter()');
  expect(await emulator.text()).toMatch(/^HALF$/m);
});

testWith('chromium')('the page logs on, shows a blocked task, cancels its blocker, sends and shuts down', async () => {
  const { url, terminal, running, advance } = await serve();
  const [holder] = [await terminal('HOLD'), await advance(1000), await terminal('HOLD')];
  const page = await open(`${url}/operations`);
  const press = (name) => page.getByRole('button', { name, exact: true }).click();
  await page.getByLabel('Operator').fill('ada');
  await page.getByLabel('Password').fill('first word');
  await press('Log on');
  await page.getByRole('row', { name: 'PARTS key <b>1 exclusive T001 T002' }).waitFor();
  expect(await page.locator('#chart polyline.inputs').count()).toBe(1);
  await press('Cancel T001');
  await press('Cancel it');
  await page.getByRole('row', { name: 'T001 Process Cancel' }).waitFor();

  await page.reload();
  const heard = new Promise((resolve) => holder.listen(resolve));
  await press('Message T001');
  await page.keyboard.type('Sorry\n');
  expect(await heard).toEqual({ type: 'notice', text: 'Operator: Sorry' });
  await press('Shut down');
  await page.getByRole('dialog').getByRole('button', { name: 'Shut down' }).click();
  await running.stopped;
});
