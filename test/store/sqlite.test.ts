import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { execaSync } from 'execa';
import { expect, test } from 'vitest';
import { SqliteStore } from '../../runtime/store/sqlite.ts';
import { FORMAT_VERSION, StoreRefusal } from '../../runtime/store/store.ts';
import { folderWith } from '../support/folder.ts';
import { storeSuite } from './suite.ts';

const newPath = (files = {}) => join(folderWith(files), 'store.db');

storeSuite('SQLite', async () => {
  const path = newPath();
  return async () => new SqliteStore(path);
});

test('every commit is synced, in a new store and in one opened again', () => {
  const FULL = 2;
  const path = newPath();
  for (const key of ['new', 'again']) {
    const store = new SqliteStore(path);
    store.write([{ space: 's', key, value: Buffer.of(1) }]);
    // The setting belongs to the connection, so it cannot be seen from outside.
    expect(store['database'].pragma('synchronous', { simple: true })).toBe(FULL);
    expect(store['database'].pragma('journal_mode', { simple: true })).toBe('wal');
    store.close();
  }
});

test('a second user of the store is refused until the first has closed it', () => {
  const path = newPath();
  new SqliteStore(path).close();
  const first = new SqliteStore(path);
  expect(() => new SqliteStore(path)).toThrow(/in use by another process.*--data/);
  const read = `new (require('better-sqlite3'))(process.argv[1], { timeout: 0 }).pragma('user_version')`;
  expect(execaSync('node', ['-e', read, path], { reject: false }).stderr).toContain('database is locked');
  first.close();
  new SqliteStore(path).close();
});

test('a store from a newer version is refused, untouched', () => {
  const path = newPath();
  new SqliteStore(path).close();
  new Database(path).exec(`PRAGMA user_version = ${FORMAT_VERSION + 1}`).close();
  const before = readFileSync(path);
  expect(() => new SqliteStore(path)).toThrow(/format version 2.*newer cobmon/);
  expect(readFileSync(path).equals(before)).toBe(true);
});

test("someone else's database, or no database, is refused untouched", () => {
  const foreign = newPath();
  new Database(foreign).exec('CREATE TABLE mine (x)').close();
  for (const path of [foreign, newPath({ 'store.db': 'some text '.repeat(100) })]) {
    const before = readFileSync(path);
    expect(() => new SqliteStore(path)).toThrow(StoreRefusal);
    expect(() => new SqliteStore(path)).toThrow('is not a cobmon store');
    expect(readFileSync(path).equals(before)).toBe(true);
  }
});
