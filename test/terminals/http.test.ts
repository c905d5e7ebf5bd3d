import { once } from 'node:events';
import { request } from 'node:http';
import { expect, onTestFinished, test } from 'vitest';
import { WebSocket } from 'ws';
import { parse } from 'yaml';
import { basic, call, openTerminal } from './support/http.ts';
import { serve } from './support/listen.ts';
import { echo, form } from './support/script.ts';
import { eventually } from './support/tools.ts';

function watch(url, options) {
  const socket = new WebSocket(`${url.replace('http', 'ws')}/screens`, options);
  const screens = [];
  socket.on('message', (data) => screens.push(JSON.parse(data))).on('error', () => {});
  onTestFinished(() => socket.terminate());
  return { socket, screens };
}

test('fields go in and come out by name, and hidden ones never come out', async () => {
  const { url, heard } = await serve(form());
  const terminal = await openTerminal(url, { name: 'desk' });
  expect(terminal).toMatchObject({
    status: 201,
    body: { terminal: 'DESK', ready: true, format: 'FORM', prompt: null },
  });
  const cursor = { row: 7, column: 3 };
  const { body } = await terminal.send({ fields: { part: 'b7', COUNT: 12, SECRET: 'sesame' }, key: 'f4', cursor });
  expect(heard).toMatchObject([{ key: 'F4', cursor, typed: { PART: 'B7', COUNT: '  12', SECRET: 'sesame' } }]);
  expect(body.fields).toEqual({ PART: 'B7', COUNT: '12', NOTE: 'fragile', SECRET: '', PRICE: '12.50' });
  expect(body.layout[4]).toMatchObject({ name: 'COUNT', label: 'Count', accepts: 'numeric', protected: false });
  expect(JSON.stringify(body)).not.toContain('sesame');
});

test('line mode gives the lines since the last input, and the last screen says that it is the last', async () => {
  const terminal = await openTerminal((await serve(echo)).url);
  expect((await terminal.send({ line: 'one' })).body).toMatchObject({ lines: ['HEARD one'], prompt: 'SAY?' });
  expect((await terminal.send({ line: 'BYE' })).body).toMatchObject({ lines: ['GOODBYE'], connected: false });
  expect((await call(terminal.url, 'GET')).status).toBe(404);
});

test('a flood of lines is cut to the latest, and says so', async () => {
  const { url } = await serve(function* (task, terminal, read) {
    for (let line = 1; line <= 25_000; line++) terminal.writeLine(task, `${line}`);
    yield* read();
  });
  const { lines, linesDropped } = (await openTerminal(url)).body;
  expect([lines[0], lines.at(-1), linesDropped]).toEqual(['15001', '25000', 15_000]);
});

test.each([
  [{ fields: { PART: 'A', PRICE: '1' } }, 422, { code: 'protected', field: 'PRICE' }],
  [{ fields: { PART: 'A', COUNT: 'x' } }, 422, { code: 'numeric', field: 'COUNT' }],
  [{ fields: { PART: 'TOO LONG' } }, 422, { code: 'overflow' }],
  [{ fields: { PRAT: 'A' } }, 422, { code: 'no-field', message: expect.stringContaining('PART, COUNT') }],
  [{ line: 'A' }, 422, { code: 'no-prompt' }],
  [{ key: 'F25' }, 400, { code: 'request' }],
  [{ feilds: {} }, 400, { message: expect.stringContaining('feilds') }],
  [{ cursor: { row: 25, column: 1 } }, 400, { code: 'request' }],
  ['{"fields":', 400, { message: 'The body is not JSON.' }],
  [' '.repeat(70_000), 413, { code: 'too-large' }],
])('bad input %# is refused and types nothing', async (input, status, error) => {
  const { url, heard } = await serve(form());
  const terminal = await openTerminal(url);
  expect(await terminal.send(input)).toMatchObject({ status, body: { error } });
  await terminal.send({});
  expect(heard.map(({ typed }) => typed)).toEqual([{}]);
});

test('a body of unstated length is read, up to the limit', async () => {
  const terminal = await openTerminal((await serve(echo)).url);
  const statusOf = async (text) =>
    (await fetch(`${terminal.url}/input`, { method: 'POST', body: new Blob([text]).stream(), duplex: 'half' })).status;
  expect([await statusOf('{"line":"one"}'), await statusOf(' '.repeat(70_000))]).toEqual([200, 413]);
});

test('a slow program is answered for, takes no Enter meanwhile, and can be waited for', async () => {
  const { url, heard, advance } = await serve(function* (task, terminal, read) {
    yield* read();
    yield* task.sleep(60_000);
    yield* echo(task, terminal, read);
  });
  const terminal = await openTerminal(url);
  const answer = terminal.send({});
  await eventually(() => expect(heard).toHaveLength(1));
  expect((await terminal.send({})).body.error.code).toBe('busy');
  await advance(25_000);
  expect((await answer).body.ready).toBe(false);
  await advance(34_000);
  const waiting = call(`${terminal.url}?wait=true`, 'GET');
  await advance(1000);
  expect((await waiting).body).toMatchObject({ ready: true, prompt: 'SAY?' });
});

test('a terminal ends when it is closed or left idle', async () => {
  const { url, kernel, advance } = await serve(echo);
  const [closed, , used] = [await openTerminal(url), await openTerminal(url), await openTerminal(url)];
  expect((await call(closed.url, 'DELETE')).status).toBe(204);
  await advance(14 * 60_000);
  await call(used.url, 'GET');
  await advance(60_000);
  expect([...kernel.terminals.keys()]).toEqual(['T3']);
});

test('a watcher is pushed each screen; one that goes silent is dropped, and a minute later its terminal', async () => {
  const { url, kernel, advance } = await serve(echo);
  const terminal = await openTerminal(url);
  const { socket, screens } = watch(terminal.url, { autoPong: false });
  await once(socket, 'open');
  await terminal.send({ line: 'one' });
  await eventually(() => expect(screens.at(-1).text).toContain('HEARD one'));
  await advance(60_000);
  await once(socket, 'close');
  await advance(59_000);
  expect(kernel.terminals.size).toBe(1);
  await advance(1000);
  expect(kernel.terminals.size).toBe(0);
});

test('names in use, bad names and terminals past the limit are refused', async () => {
  const { url } = await serve(echo, { maxConnections: 3 });
  const statuses = [];
  for (const name of ['A', 'a', '../x', 'B', 'C', 'D']) statuses.push((await openTerminal(url, { name })).status);
  expect(statuses).toEqual([201, 409, 409, 201, 201, 503]);
});

test("other sites' pages and names are refused unless allowed", async () => {
  const { url } = await serve(echo, { web: { hosts: ['orders.test'], origins: ['https://shop.test'] } });
  const statusWith = async (headers) => {
    const [response] = await once(request(`${url}/api/terminals`, { method: 'POST', headers }).end(), 'response');
    return response.resume().statusCode;
  };
  const refused = [
    { Origin: 'https://other.test' },
    { Origin: 'null' },
    { Origin: 'http://127.0.0.1:1' },
    { Host: 'other.test' },
    { Host: 'other.test', Origin: 'http://other.test' },
  ];
  const allowed = [{ Origin: url }, { Host: 'localhost:1' }, { Host: 'orders.test', Origin: 'https://orders.test' }];
  expect(await Promise.all(refused.map(statusWith))).toEqual(refused.map(() => 403));
  expect(await Promise.all(allowed.map(statusWith))).toEqual(allowed.map(() => 201));
  const terminal = await openTerminal(url, {}, { Origin: 'https://shop.test' });
  expect(terminal.headers.get('access-control-allow-origin')).toBe('https://shop.test');
  const [error] = await once(watch(terminal.url, { origin: 'https://other.test' }).socket, 'error');
  expect(error.message).toContain('403');
});

test('with users, opening needs a password, and a burst of wrong ones locks the address for a minute', async () => {
  const { url, users, kernel, advance } = await serve(echo);
  await users.add('ada', 'open: sésame');
  const statusOf = async (headers) => (await openTerminal(url, {}, headers)).status;
  const anonymous = await openTerminal(url);
  expect([anonymous.status, anonymous.headers.get('www-authenticate')]).toEqual([401, expect.stringMatching(/^Basic/)]);
  const burst = await Promise.all(
    Array.from({ length: 8 }, (_, i) => statusOf(basic(i % 2 ? 'ada' : 'nobody', 'wrong'))),
  );
  expect(burst.sort()).toEqual([401, 401, 401, 401, 401, 429, 429, 429]);
  expect(await statusOf(basic('ada', 'open: sésame'))).toBe(429);
  await advance(60_000);
  expect(await statusOf(basic('ada', 'open: sésame'))).toBe(201);
  expect([...kernel.terminals.values()].map(({ user }) => user)).toEqual(['ADA']);
});

test('the OpenAPI description is served, and has every property of an answer', async () => {
  const { url } = await serve(form());
  const { schemas } = parse(await (await fetch(`${url}/api/openapi.yaml`)).text()).components;
  const { body } = await openTerminal(url);
  expect(Object.keys(body).sort()).toEqual(Object.keys(schemas.Screen.properties).sort());
  expect(Object.keys(schemas.Field.properties)).toEqual(expect.arrayContaining(body.layout.flatMap(Object.keys)));
});
