// What is left in a data folder, and what must be found there afterwards. Between them they use every stored layout.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { startApplication } from '../../app/testing/index.ts';
import { testStoreOf } from '../../app/testing/store.ts';
import { Users } from '../../runtime/terminals/access/users.ts';
import { Cluster } from '../postgres/cluster.ts';
import { cobmon } from '../support/cli.ts';
import { folderWith } from '../support/folder.ts';
import { program } from '../support/program.ts';
import { ANNA, BERT, CLEO, file, STAFF, startScripts } from '../tip/fcs/support.ts';

const sample = (name, data) => startApplication(join(import.meta.dirname, '../../samples', name), { data });

const [staff, work, text, member] = ['STAFF', 'WORK', 'TEXT', 'MEMBER'].map(file);
const TABLES = { 'USER-ID': 'EDP', CATALOG: 'TAX', 'FILE-NAME': 'TABLES', 'FCS-CLASS': 'P' };
const NOTES = { CATALOG: 'NOTES', 'FCS-CLASS': 'E' };
const element = (permission) => ({ 'FILE-NAME': 'SRC', ELEMENT: 'HELLO', 'FCS-PERM': permission });

const LIST_JOURNAL = program({
  id: 'LIST',
  data: '01 ENTRY-AREA. COPY TC-JRN OF TIP.',
  procedure: `
    CALL 'TIPJRNOP' CALL 'TIPJRNGT' USING JRN-RECORD
    PERFORM UNTIL JRN-REC-LEN = 0
      IF JRN-REC-TYPE = 'NEW' DISPLAY JRN-DATA (1:11) END-IF
      CALL 'TIPJRNGT' USING JRN-RECORD
    END-PERFORM
    STOP RUN`,
});

async function playTip(data, script) {
  const files = { STAFF: { ...STAFF, journal: true } };
  const options = { files, manifest: { libraries: { SRC: {} } }, sources: { 'list.cbl': LIST_JOURNAL } };
  const { app, play } = await startScripts({ MAIN: script }, { ...options, start: { data } });
  await play('MAIN');
  return app;
}

const tip = {
  async leave(data) {
    const app = await playTip(data, [
      ...[ANNA, BERT, CLEO].map((record) => staff.add(record)),
      ...[work.create(TABLES), work.put('block', 3), work.close()],
      ...[text.open(NOTES), text.add('note', 1), text.close()],
      ...[member.open(element('W')), member.put('line'), member.close()],
    ]);
    await app.stop();
    await new Users(data).add('ANN', 'ann-of-format-1', true);
  },
  async find(data) {
    const app = await playTip(data, [
      ...[staff.get('D2', 2).reads(ANNA), staff.get('B3', 3).reads(BERT), staff.get('B1').reads(CLEO)],
      ...[work.access(TABLES), work.get(3).reads('block')],
      ...[text.open(NOTES), text.get(1).reads('note')],
      ...[member.open(element('R')), member.get().reads('line')],
    ]);
    expect((await app.run('LIST')).output.trimEnd().split('\n')).toEqual([ANNA, BERT, CLEO]);
    expect(await new Users(data).verify('ann', 'ann-of-format-1')).toEqual({ name: 'ANN', operator: true });
  },
};

const tds = {
  async leave(data) {
    const app = await sample('tds-box-office', data);
    const clerk = await app.terminal({ user: 'ANN' });
    await clerk.enter('BOOK 1');
    await clerk.fill({ Row: 'F', 'First seat': 3, 'How many': 2, Name: 'MR QUILL' }).press('ENTER');
    await app.stop();
  },
  async find(data) {
    const app = await sample('tds-box-office', data);
    const clerk = await app.terminal({ user: 'ANN' });
    expect(clerk).toHaveField('To pay', 25);
    await clerk.enter('Y');
    expect(await app.file('BOOKINGS').all()).toMatchObject([{ 'BOOKING-NO': 1, 'BOOKING-NAME': 'MR QUILL' }]);
  },
};

const tcam = {
  async leave(data) {
    const app = await sample('tcam-relay', data);
    const north = await app.terminal({ name: 'NORTH' });
    for (const signal of ['First', 'Second']) await north.enter(`TO SOUTH ${signal}`);
    await app.stop();
  },
  async find(data) {
    const south = await (await sample('tcam-relay', data)).terminal({ name: 'SOUTH' });
    expect(south.lines).toEqual(['FROM NORTH    NR 0001 AT 0900', 'First', 'FROM NORTH    NR 0002 AT 0900', 'Second']);
  },
};

async function atTheCard(data) {
  const app = await sample('tps-snail-derby', data);
  const punter = await app.terminal();
  await punter.enter('CARD');
  return { app, punter };
}

const tps = {
  async leave(data) {
    const { app, punter } = await atTheCard(data);
    await punter.fill({ Snail: 2, Stake: 20 }).press('ENTER');
    await app.stop();
  },
  async find(data) {
    const { punter } = await atTheCard(data);
    expect(punter).toShow(/GASTRO PODGE +0 +0 +£30.00/);
    expect(punter).toShow(/YOUR PURSE +£0.00/);
  },
};

async function runOnKeyedFiles(data, procedure) {
  const environment = `INPUT-OUTPUT SECTION. FILE-CONTROL.
    SELECT PARTS ASSIGN TO 'parts.dat' ORGANIZATION INDEXED ACCESS RANDOM
      RECORD KEY PART-NO ALTERNATE RECORD KEY PART-NAME WITH DUPLICATES.
    SELECT BINS ASSIGN TO 'bins.dat' ORGANIZATION RELATIVE ACCESS RANDOM RELATIVE KEY BIN-NO.`;
  const layouts = `FILE SECTION. FD PARTS. 01 PART. 05 PART-NO PIC 99. 05 PART-NAME PIC X(4). FD BINS. 01 BIN PIC X(4).
    WORKING-STORAGE SECTION. 01 BIN-NO PIC 99 VALUE 7.`;
  const source = program({ environment, data: layouts, procedure: `${procedure} CLOSE PARTS BINS STOP RUN` });
  const run = await cobmon(['run', join(folderWith({ 'main.cbl': source }), 'main.cbl')], { cwd: data });
  expect(run.exitCode, run.stderr).toBe(0);
  return run.stdout;
}

const batch = {
  leave: (data) =>
    runOnKeyedFiles(
      data,
      `OPEN OUTPUT PARTS BINS WRITE PART FROM '01NUT' WRITE PART FROM '02BOLT' WRITE BIN FROM 'FULL'`,
    ),
  async find(data) {
    const reading = `OPEN INPUT PARTS BINS MOVE 'BOLT' TO PART-NAME READ PARTS KEY PART-NAME READ BINS DISPLAY PART BIN`;
    expect(await runOnKeyedFiles(data, reading)).toBe('02BOLTFULL');
  },
};

/** Until the test ends, applications keep their records on a new server. */
async function onPostgres() {
  const cluster = await Cluster.start({ fsync: 'off' });
  vi.stubEnv('COBMON_TEST_STORE', cluster.url);
  onTestFinished(() => (vi.unstubAllEnvs(), cluster.remove()));
  return cluster;
}

const schemaOf = (data) => new URL(testStoreOf(data)).searchParams.get('schema');

const postgres = {
  async leave(data) {
    const cluster = await onPostgres();
    await tcam.leave(data);
    await cluster.query(`ALTER SCHEMA ${schemaOf(data)} RENAME TO kept`);
    const { stdout } = await cluster.run('pg_dump', ['--schema=kept', '--inserts', '--no-owner', cluster.url]);
    writeFileSync(join(data, 'store.sql'), stdout.replace(/^(--|\\|SET |SELECT |$).*\n?/gm, ''));
  },
  async find(data) {
    const cluster = await onPostgres();
    await cluster.query(
      `${readFileSync(join(data, 'store.sql'), 'utf8')} ALTER SCHEMA kept RENAME TO ${schemaOf(data)}`,
    );
    await tcam.find(data);
  },
};

export const STORIES = { tip, tds, tcam, tps, batch, postgres };
