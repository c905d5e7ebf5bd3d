// What the stores do with no monitor in the way.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import type { Cluster } from '../../test/postgres/cluster.ts';
import { ACCOUNTS, BRANCHES, TELLERS, TERMINALS } from './bank.ts';
import { upTo } from './load.ts';

const PGBENCH_CLIENTS = [4, 8, 16, 32, 64];

/** The same three reads, three updates and insert, on records of the same sizes, in tables keyed by integers. */
export function bareStore(folder: string, seconds: number) {
  const path = join(folder, 'bare.db');
  const database = new Database(path);
  database.pragma('locking_mode = EXCLUSIVE');
  database.pragma('journal_mode = WAL');
  database.pragma('synchronous = FULL');
  const [account, teller, branch, history] = ['account', 'teller', 'branch', 'history'].map((name) =>
    tableIn(database, name),
  );
  database.transaction(() => {
    for (const [table, count] of [
      [account, ACCOUNTS],
      [teller, TELLERS],
      [branch, BRANCHES],
    ] as const)
      for (let id = 1; id <= count; id++) table.insert(id, Buffer.alloc(100));
  })();
  let slips = 0;
  const postGroup = database.transaction(() => {
    for (let i = 0; i < TERMINALS; i++) {
      const [tellerId, cents] = [upTo(TELLERS), upTo(200_000) - 100_000];
      account.add(upTo(ACCOUNTS), cents);
      teller.add(tellerId, cents);
      branch.add(1 + (tellerId % BRANCHES), cents);
      history.insert(++slips, Buffer.alloc(50));
    }
  });
  const runFor = (durationMs: number) => {
    const [before, startedMs] = [slips, performance.now()];
    while (performance.now() - startedMs < durationMs) postGroup();
    return Math.round(((slips - before) * 1000) / (performance.now() - startedMs));
  };
  runFor(2000);
  const tps = runFor(seconds * 1000);
  database.close();
  rmSync(path);
  return { tps };
}

function tableIn(database: Database.Database, name: string) {
  database.exec(`CREATE TABLE ${name} (id INTEGER PRIMARY KEY, record BLOB NOT NULL)`);
  const select = database.prepare<[number], Buffer>(`SELECT record FROM ${name} WHERE id = ?`).pluck();
  const update = database.prepare(`UPDATE ${name} SET record = ? WHERE id = ?`);
  const insert = database.prepare(`INSERT INTO ${name} VALUES (?, ?)`);
  return {
    insert: (id: number, record: Buffer) => insert.run(id, record),
    add(id: number, cents: number) {
      const record = select.get(id);
      record.writeIntBE(record.readIntBE(8, 6) + cents, 8, 6);
      update.run(record, id);
    },
  };
}

/** The best of several numbers of clients, with prepared statements. Scale 10 is the same size of bank. */
export async function pgbenchTps(cluster: Cluster, seconds: number) {
  await cluster.run('pgbench', ['--initialize', `--scale=${BRANCHES}`, cluster.url]);
  let best = 0;
  for (const clients of PGBENCH_CLIENTS) {
    const flags = [`--client=${clients}`, '--jobs=2', `--time=${seconds}`, '--protocol=prepared'];
    const { stdout } = await cluster.run('pgbench', [...flags, cluster.url]);
    best = Math.max(best, Math.round(Number(/^tps = ([\d.]+)/m.exec(stdout)[1])));
  }
  return best;
}
