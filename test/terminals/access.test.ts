import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { inPackage } from '../../app/package-folder.ts';
import { Users } from '../../runtime/terminals/access/users.ts';
import { startListeners } from '../../runtime/terminals/listeners.ts';
import { folderWith } from '../support/folder.ts';
import { openTerminal } from './support/http.ts';
import { serve } from './support/listen.ts';
import { echo, scriptedMonitor } from './support/script.ts';

/** Version 1 of the file, whose hash of "correct horse" is from Python's hashlib.scrypt. */
const STORED = {
  version: 1,
  users: [
    {
      name: 'ADA',
      operator: true,
      password: {
        scrypt: { N: 1024, r: 8, p: 1 },
        salt: 'c2FsdHNhbHRzYWx0c2FsdA==',
        hash: 'A9lBa6RTbfBovWqamVIqXKovIl4Vk6OZyVojLJmYmSI=',
      },
    },
  ],
};
const withAda = () => new Users(folderWith({ 'users.json': JSON.stringify(STORED) }));

async function listenOn(host, options) {
  const { switchboard, log, clock } = scriptedMonitor(echo);
  const web = { host, port: 0, hosts: [], origins: [], packageFolder: inPackage() };
  const listeners = await startListeners(switchboard, { web, users: new Users(folderWith()), log, clock, ...options });
  onTestFinished(() => listeners.close());
  return `http://127.0.0.1:${listeners.web.port}`;
}

test('a stored password is checked with the costs that it was stored with', async () => {
  const users = withAda();
  expect(await users.verify('ada', 'correct horse')).toEqual({ name: 'ADA', operator: true });
  expect(await users.verify('ada', 'Correct horse')).toBeUndefined();
});

test('passwords are stored salted and hashed, for the owner alone', async () => {
  const users = new Users(folderWith());
  await Promise.all([users.add('ada', 'correct horse'), users.add('bob', 'correct horse')]);
  const text = readFileSync(users.path, 'utf8');
  expect(text).not.toContain('horse');
  expect(new Set(JSON.parse(text).users.map(({ password }) => password.hash)).size).toBe(2);
  expect(statSync(users.path).mode & 0o077).toBe(0);
});

test('a change that is refused leaves the users as they were', async () => {
  const users = withAda();
  await expect(users.add('Ada', 'long enough')).rejects.toThrow('There is already a user ADA.');
  await expect(users.add('a b', 'long enough')).rejects.toThrow("A user's name is");
  await expect(users.setPassword('ada', 'short')).rejects.toThrow('8 to 60 characters');
  expect(() => users.remove('bob')).toThrow('There is no user BOB.');
  expect(JSON.parse(readFileSync(users.path, 'utf8'))).toEqual(STORED);
});

test.each([
  ['{"version": 1, "us', 'cannot be read'],
  ['null', 'is not a list of users'],
  ['{"version": 2}', 'a later release'],
])('a users file that holds %j lets nobody in, and is not overwritten', async (text, message) => {
  const { url, users } = await serve(echo);
  writeFileSync(users.path, text);
  expect((await openTerminal(url)).status).toBe(500);
  expect(() => users.remove('ada')).toThrow(message);
  expect(readFileSync(users.path, 'utf8')).toBe(text);
});

test('beyond loopback, a listener needs users or the flag', async () => {
  await expect(listenOn('0.0.0.0')).rejects.toThrow('--allow-anonymous');
  await expect(listenOn('::')).rejects.toThrow('--allow-anonymous');
  expect((await openTerminal(await listenOn('0.0.0.0', { allowAnonymous: true }))).status).toBe(201);
});

test('removing the last user does not open such a listener', async () => {
  const users = withAda();
  const url = await listenOn('0.0.0.0', { users });
  users.remove('ada');
  expect((await openTerminal(url)).status).toBe(401);
});

test('a port in use and a bad certificate are refused in plain words', async () => {
  const { listeners } = await serve(echo);
  await expect(serve(echo, { web: listeners.web })).rejects.toThrow('another program is using that port');
  const tls = { cert: Buffer.from('not'), key: Buffer.from('PEM') };
  await expect(serve(echo, { tls })).rejects.toThrow('must be a pair, in PEM form');
});
