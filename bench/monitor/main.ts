// npm run bench:monitor
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Argument, program } from 'commander';
import { execaNode, getOneMessage, sendMessage } from 'execa';
import { Cluster } from '../../test/postgres/cluster.ts';
import { count } from '../../test/simulation/count.ts';
import { ACCOUNTS, openBank, TERMINALS } from './bank.ts';
import type { Bank } from './bank.ts';
import { bareStore, pgbenchTps } from './baselines.ts';
import { besideLoop, besideWaitingTerminals, memoryOverTime, throughput } from './in-process.ts';
import { overTn3270 } from './tn3270.ts';

/** Each runs in a new process, so that none inherits another's heap or compiled code. */
const JOBS = { openBank, bareStore, throughput, overTn3270, besideWaitingTerminals, besideLoop, memoryOverTime };

async function alone(job: keyof typeof JOBS, ...args: unknown[]) {
  const options = { nodeOptions: [...process.execArgv, '--expose-gc'], stderr: 'inherit', env: { BENCH_JOB: job } };
  return (await execaNode(process.argv[1], { ...options, ipcInput: args })).ipcOutput[0];
}

const ROUNDS = 3;

/** The best of several runs of each job, taken in turn so that a busy spell slows them alike. */
async function inTurn(...jobs: Parameters<typeof alone>[]) {
  const best = jobs.map(() => ({ tps: 0 }));
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, job] of jobs.entries()) {
      const figures = await alone(...job);
      if (figures.tps > best[index].tps) best[index] = figures;
    }
  }
  return best;
}

class Run {
  private readonly banks = new Map<string, Bank>();

  constructor(
    readonly scratch: string,
    readonly seconds: number,
  ) {}

  async bank(personality = 'tip', { accounts = ACCOUNTS, store }: Partial<Bank> = {}) {
    const folder = join(this.scratch, [personality, accounts, store ? 'postgres' : 'sqlite'].join('-'));
    if (!this.banks.has(folder)) await alone('openBank', { folder, accounts, store }, personality);
    this.banks.set(folder, { folder, accounts, store });
    return this.banks.get(folder);
  }

  async withCluster<T>(work: (cluster: Cluster) => Promise<T>) {
    const cluster = await Cluster.start({ shared_buffers: '512MB' });
    return work(cluster).finally(() => cluster.remove());
  }
}

/** The keys of `{ tps: 1 }`, for `tds`, become `tdsTps`. */
function prefixed(prefix: string, figures: object) {
  return Object.fromEntries(
    Object.entries(figures).map(([key, value]) => [prefix + key[0].toUpperCase() + key.slice(1), value]),
  );
}

const PARTS: Record<string, (run: Run) => Promise<object>> = {
  tip: async (run) => {
    const [bank, { scratch, seconds }] = [await run.bank(), run];
    const [ours, bare] = await inTurn(['throughput', bank, seconds], ['bareStore', scratch, seconds]);
    return { ...ours, ...prefixed('bareStore', bare) };
  },
  tn3270: async (run) => prefixed('tn3270', (await inTurn(['overTn3270', await run.bank(), run.seconds]))[0]),
  pgbench: (run) => run.withCluster(async (cluster) => ({ pgbenchTps: await pgbenchTps(cluster, run.seconds) })),
  tds: async (run) => prefixed('tds', await alone('throughput', await run.bank('tds'), run.seconds)),
  postgres: (run) =>
    run.withCluster(async (cluster) => {
      const bank = await run.bank('tip', { store: cluster.newStore() });
      return {
        ...prefixed('postgres', await alone('overTn3270', bank, run.seconds)),
        ...prefixed('postgresTwo', await alone('overTn3270', bank, run.seconds, 2)),
      };
    }),
  waiting: async (run) => prefixed('waiting', await alone('besideWaitingTerminals', await run.bank(), run.seconds)),
  loop: async (run) => ({
    ...prefixed('loop', await alone('besideLoop', await run.bank(), run.seconds, TERMINALS)),
    ...prefixed('loopOne', await alone('besideLoop', await run.bank(), run.seconds, 1)),
  }),
  memory: async (run) => prefixed('memory', await alone('memoryOverTime', await run.bank())),
  large: async (run) => {
    const banks = [await run.bank('tip', { accounts: 10 * ACCOUNTS }), await run.bank()];
    const [large, usual] = await inTurn(...banks.map((bank) => ['throughput', bank, run.seconds]));
    return prefixed('large', { ...large, tpsUsual: usual.tps });
  },
};

/** The others take minutes, and are run by name. */
const USUAL_PARTS = ['tip', 'tn3270', 'pgbench', 'tds', 'postgres'];

async function main(parts: string[], { seconds, json }: { seconds: number; json?: boolean }) {
  const run = new Run(mkdtempSync(join(tmpdir(), 'cobmon-bench-')), seconds);
  process.env.COBMON_CACHE = join(run.scratch, 'cache');
  const figures = {};
  try {
    for (const part of parts.includes('all') ? Object.keys(PARTS) : parts.length > 0 ? parts : USUAL_PARTS) {
      const found = await PARTS[part](run);
      Object.assign(figures, found);
      for (const [key, value] of Object.entries(found)) (json ? console.error : console.log)(key.padEnd(26), value);
    }
  } finally {
    rmSync(run.scratch, { recursive: true, force: true });
  }
  if (json) console.log(JSON.stringify(figures));
}

const job = process.env.BENCH_JOB;
if (job) await sendMessage((await JOBS[job](...(await getOneMessage()))) ?? null);
else
  await program
    .name('npm run bench:monitor --')
    .addArgument(
      new Argument('[parts...]', `default: ${USUAL_PARTS.join(' ')}`).choices([...Object.keys(PARTS), 'all']),
    )
    .option('--seconds <count>', 'how long each figure is measured for', count, 8)
    .option('--json', 'print the figures as one object')
    .action(main)
    .parseAsync();
