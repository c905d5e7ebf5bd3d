import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { PostgresStore } from '../../runtime/store/postgres/index.ts';
import { FORMAT_VERSION } from '../../runtime/store/store.ts';
import { storeSuite } from '../store/suite.ts';
import { cobmon } from '../support/cli.ts';
import { folderWith } from '../support/folder.ts';
import { withPostgres } from './support.ts';

const entry = (key: string) => ({ space: 's', key, value: Buffer.from(key) });

async function open(url: string, use?) {
  const store = await PostgresStore.open(url, use);
  onTestFinished(() => store.close());
  return store;
}

test.each([
  'postgres://ada:se/cret@127.0.0.1/db',
  'postgres://ada:se?cret@127.0.0.1/db',
  'postgres://ada:se#cret@127.0.0.1/db',
  'mysql://ada:secret@127.0.0.1/db',
])('%s is refused without being repeated', async (url) => {
  const { message } = await PostgresStore.open(url).catch((error) => error);
  expect(message).toMatch(/^A store is written postgres:/);
  expect(message).not.toContain('cret');
});

withPostgres((cluster) => {
  storeSuite('PostgreSQL', async () => {
    const url = cluster().newStore();
    return () => PostgresStore.open(url);
  });

  storeSuite('shared PostgreSQL', async () => {
    const url = cluster().newStore();
    return async () => {
      const store = await PostgresStore.open(url);
      store.share();
      return store;
    };
  });

  test('commits wait for the disk, though the server would not', async () => {
    const { session } = (await open(cluster().newStore()))['link'];
    expect(await cluster().query('SHOW synchronous_commit')).toEqual([{ synchronous_commit: 'off' }]);
    expect(await session.query('SHOW synchronous_commit')).toEqual([{ synchronous_commit: 'on' }]);
  });

  test("a newer store, and somebody else's schema, are refused untouched", async () => {
    const [newer, foreign] = ['newer', 'theirs'].map((schema) => `${cluster().url}?schema=${schema}`);
    await (await PostgresStore.open(newer)).close();
    await cluster().query('UPDATE newer.cobmon_store SET format = format + 1');
    await cluster().query('CREATE SCHEMA theirs CREATE TABLE entries (x integer)');
    await expect(PostgresStore.open(newer)).rejects.toThrow(/format version 2.*newer cobmon/);
    await expect(PostgresStore.open(foreign)).rejects.toThrow('is not a cobmon store');
    expect(await cluster().query('TABLE newer.cobmon_store')).toEqual([{ format: FORMAT_VERSION + 1, arrivals: '1' }]);
    expect(await cluster().query(`SELECT 1 FROM pg_tables WHERE schemaname = 'theirs'`)).toHaveLength(1);
  });

  test('a refusal names the store and the cause, and never the password', async () => {
    const url = `postgres://cobmon:secret@127.0.0.1:${cluster().port}/absent?password=secret`;
    await expect(PostgresStore.open(url)).rejects.toThrow(
      `postgres://127.0.0.1:${cluster().port}/absent?schema=cobmon cannot be opened: database "absent" does not exist.`,
    );
  });

  test('a write that the server refuses makes no change, and spares the reads that went with it', async () => {
    const store = await open(`${cluster().url}?schema=strict`);
    await store.write([entry('a')]);
    await cluster().query(`ALTER TABLE strict.entries ADD CHECK (key <> 'bad')`);
    const [read, written] = [store.seek('s', '<', 'z'), store.write([entry('b'), entry('bad')])];
    await expect(written).rejects.toThrow('check constraint');
    expect([(await read)?.key, await store.get('s', 'b')]).toEqual(['a', undefined]);
  });

  test('a load keeps all its writes or none, and keeps monitors out', async () => {
    const url = cluster().newStore();
    const store = await open(url, 'sole');
    const failing = store.atomically(async () => {
      await store.write([entry('a')]);
      throw new Error('planted');
    });
    await expect(failing).rejects.toThrow('planted');
    await store.atomically(() => store.write([entry('b')]));
    expect([await store.get('s', 'a'), (await store.seek('s', '>', ''))?.key]).toEqual([undefined, 'b']);
    await expect(PostgresStore.open(url)).rejects.toThrow('in use by a batch run or a load');
  });

  test('a snapshot sees one moment, while a monitor goes on', async () => {
    const url = cluster().newStore();
    const store = await open(url);
    await store.write([entry('a')]);
    const snapshot = await open(url, 'snapshot');
    expect((await snapshot.seek('s', '>', ''))?.key).toBe('a');
    await store.write([entry('b')]);
    expect(await snapshot.seek('s', '>', 'a')).toBeUndefined();
  });

  test('the commands load, run, start and dump on one store, and backup points to pg_dump', async () => {
    const app = folderWith({
      'cobmon.yaml': 'monitor: tip\nfiles:\n  PARTS: { recordLength: 4, keys: [{ position: 1, length: 1 }] }\n',
      'parts.txt': 'B222\nA111\n',
      'ADDPART.cbl': `       >>SOURCE FORMAT IS FREE
        IDENTIFICATION DIVISION. PROGRAM-ID. ADDPART. ENVIRONMENT DIVISION. INPUT-OUTPUT SECTION. FILE-CONTROL.
        SELECT PARTS ASSIGN TO PARTS ORGANIZATION INDEXED ACCESS RANDOM RECORD KEY PART-ID.
        DATA DIVISION. FILE SECTION. FD PARTS. 01 PART. 02 PART-ID PIC X. 02 FILLER PIC XXX.
        PROCEDURE DIVISION. OPEN I-O PARTS MOVE "C333" TO PART WRITE PART CLOSE PARTS STOP RUN.`,
    });
    const store = cluster().newStore();
    const run = (...args) => cobmon([...args, '--store', store], { input: '' });
    const quietly = { exitCode: 0, stderr: '' };
    expect(await run('file', 'load', app, 'PARTS', join(app, 'parts.txt'))).toMatchObject(quietly);
    expect(await run('run', join(app, 'ADDPART.cbl'), '--app', app)).toMatchObject(quietly);
    expect(await run('start', app)).toMatchObject(quietly);
    expect((await run('file', 'dump', app, 'PARTS')).stdout).toBe('A111\nB222\nC333');
    expect((await run('backup', app, join(app, 'copy'))).stderr).toContain('pg_dump');
    expect((await cobmon(['file', 'dump', app, 'PARTS'])).stdout).toBe('');
  });
});
