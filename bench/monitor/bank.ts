// The debit-credit application and its data.
import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { RecordCodec } from '../../app/records/index.ts';
import { startApplication } from '../../app/start.ts';
import type { RunningApplication } from '../../app/start.ts';

export const BRANCHES = 10;
export const TELLERS = 100;
export const ACCOUNTS = 1_000_000;
export const TERMINALS = 64;

const RECORDS_A_COMMIT = 20_000;

export interface Bank {
  folder: string;
  accounts: number;
  store?: string;
}

/** Makes the application in `folder`, with every balance zero. */
export async function openBank(bank: Bank, personality: 'tip' | 'tds') {
  const { folder, accounts } = bank;
  const filter = (path: string) => (personality === 'tip' ? !path.endsWith('.cobmon') : /(credit|\.cpy)$/.test(path));
  cpSync(join(import.meta.dirname, '../debit-credit'), folder, { recursive: true, filter });
  cpSync(join(import.meta.dirname, personality), folder, { recursive: true });
  const manifest = join(folder, 'cobmon.yaml');
  if (personality === 'tip')
    writeFileSync(manifest, readFileSync(manifest, 'utf8').replace(/^transactions:/m, '$&\n  LOOP: LOOP'));
  await withMonitor(bank, async (running) => {
    await load(running, 'BRANCH', BRANCHES);
    await load(running, 'TELLER', TELLERS, (id) => ({ 'TELLER-BRANCH': 1 + (id % BRANCHES) }));
    await load(running, 'ACCOUNT', accounts);
  });
}

export async function withMonitor<T>({ folder, store }: Bank, work: (running: RunningApplication) => Promise<T>) {
  const running = await startApplication(folder, { store });
  try {
    return await work(running);
  } finally {
    await running.stop({ drainMs: 0 });
  }
}

/** Every slip adds its cents to a teller and to a branch, and one record to the history. */
export async function totalsOf(running: RunningApplication) {
  const { kernel, recordFiles } = running.application;
  const centsIn = (name: string) =>
    kernel.run('TOTAL', function* ({ unit }) {
      let cents = 0;
      for (let record; (record = yield* recordFiles.get(name).step(unit.data, 0, '>', record?.position ?? ''));)
        cents += Math.round(100 * Number(codecOf(running, name).decode(record.bytes)[`${name}-BALANCE`]));
      return cents;
    });
  const cents = await centsIn('BRANCH');
  assert.equal(await centsIn('TELLER'), cents, 'The tellers and the branches disagree');
  const last = await kernel.run('LAST', ({ unit }) => recordFiles.get('HISTORY').step(unit.data, 0, '<', '\xff'));
  return { cents, lastSlip: last ? Number(codecOf(running, 'HISTORY').decode(last.bytes)['HISTORY-SLIP']) : 0 };
}

function load(running: RunningApplication, name: string, count: number, more = (_id: number) => ({})) {
  const { kernel, recordFiles } = running.application;
  const codec = codecOf(running, name);
  return kernel.run('LOAD', function* ({ unit }) {
    for (let id = 1; id <= count; id++) {
      yield* recordFiles.get(name).insert(unit.data, codec.encode({ [`${name}-ID`]: id, ...more(id) }));
      if (id % RECORDS_A_COMMIT === 0 || id === count) yield* unit.commit();
    }
  });
}

function codecOf({ build, application }: RunningApplication, name: string) {
  return new RecordCodec([build.files.find(({ definition }) => definition.name === name).layout], application.page);
}
