// Three monitor processes run debit-credit on one database. In each round their sessions are ended, the database is
// restarted, and one of them is killed.
import { EventEmitter, once } from 'node:events';
import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { execaNode } from 'execa';
import { RecordCodec } from '../../../app/records/index.ts';
import { startApplication } from '../../../app/start.ts';
import { audit } from '../../simulation/audit.ts';
import { makeBank, SIZE } from '../../simulation/bank.ts';
import type { Cluster } from '../cluster.ts';

const MONITORS = 3;
/** How many slips every living monitor must post between one fault and the next. */
const SLIPS_A_STEP = 50;
/** A session must end at just the wrong moment to do harm, and ending one costs far less than a restart. */
const CUTS_A_ROUND = 5;
const END_SESSIONS = "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE application_name = 'cobmon'";
const LONGEST_STEP_MS = 120_000;
/** Under TDS, odd slips lock their teller before their account, which makes deadlocks for the monitors to break. */
const FIRST_LOCK = 'MOVE SLIP-ACCOUNT TO ACCOUNT-ID.';
const CONTRARY_LOCK = `MOVE SLIP-TELLER TO TELLER-ID.
           IF FUNCTION MOD (SLIP-NUMBER, 2) = 1 READ TELLER-FILE.
           `;

type Reply = { slip: { number: number }; outcome: string };

class Bank {
  readonly replies: Reply[] = [];
  readonly monitors: ReturnType<Bank['start']>[] = [];
  private readonly events = new EventEmitter();
  private started = 0;

  constructor(
    private readonly folder: string,
    private readonly store: string,
  ) {}

  start() {
    const options = { nodeOptions: ['--import', 'tsx'], reject: false, buffer: { stdout: false } };
    const args = [this.folder, this.store, String(++this.started)];
    const child = execaNode(join(import.meta.dirname, 'monitor.ts'), args, options);
    const lines = createInterface(child.stdout);
    const monitor = { child, posted: 0, failure: '', ended: Promise.all([child, once(lines, 'close')]) };
    lines.on('line', (line) => {
      this.replies.push(JSON.parse(line));
      if (line.includes('"POSTED"')) monitor.posted++;
      this.events.emit('change');
    });
    void child.then(({ stderr }) => {
      monitor.failure = `A monitor ended before it was killed\n${stderr}`;
      this.events.emit('change');
    });
    return monitor;
  }

  async killOldest() {
    const [monitor] = this.monitors.splice(0, 1);
    monitor.child.kill('SIGKILL');
    await monitor.ended;
  }

  async everyMonitorPosts(when: string) {
    const goals = this.monitors.map(({ posted }) => posted + SLIPS_A_STEP);
    const signal = AbortSignal.timeout(LONGEST_STEP_MS);
    while (this.monitors.some(({ posted }, i) => posted < goals[i])) {
      const { failure } = this.monitors.find((monitor) => monitor.failure) ?? {};
      if (failure) throw new Error(failure);
      if (signal.aborted) throw new Error(`A monitor posted too few slips ${when}`);
      await once(this.events, 'change', { signal }).catch(() => {});
    }
  }
}

/** Throws if the books disagree, or a monitor stops posting. */
export async function failOver(cluster: Cluster, personality: 'tip' | 'tds', rounds: number) {
  const [folder, store] = [folderFor(personality), cluster.newStore()];
  const bank = new Bank(folder, store);
  try {
    await withMonitor(folder, store, openAccounts);
    for (let round = 1; round <= rounds; round++) {
      while (bank.monitors.length < MONITORS) bank.monitors.push(bank.start());
      await bank.everyMonitorPosts('after a monitor joined');
      for (let i = 0; i < CUTS_A_ROUND; i++) {
        await cluster.query(END_SESSIONS);
        await bank.everyMonitorPosts('after its session was ended');
      }
      await cluster.down(round % 2 ? 'immediate' : 'fast');
      await cluster.up();
      await bank.everyMonitorPosts('after the database restarted');
      await bank.killOldest();
      await bank.everyMonitorPosts('after another was killed');
    }
    while (bank.monitors.length > 0) await bank.killOldest();
    const posted = await withMonitor(folder, store, (running) => audit(running, bank.replies));
    const aborted = bank.replies.filter(({ outcome }) => outcome.startsWith('ABORT')).length;
    return { replies: bank.replies.length, aborted, posted };
  } finally {
    while (bank.monitors.length > 0) await bank.killOldest();
    rmSync(folder, { recursive: true });
  }
}

function folderFor(personality: string) {
  const folder = makeBank();
  if (personality === 'tip') return folder;
  for (const name of ['DEBCRED.cbl', 'DCLOAD.cbl', 'CONTRARY.cbl', 'SLIP.screen']) rmSync(join(folder, name));
  cpSync(join(import.meta.dirname, '../../../bench/monitor/tds'), folder, { recursive: true });
  const [before, after] = readFileSync(join(folder, 'DCPOST.cbl'), 'utf8').split(FIRST_LOCK);
  writeFileSync(join(folder, 'DCPOST.cbl'), before + CONTRARY_LOCK + FIRST_LOCK + after);
  return folder;
}

function openAccounts({ application, build }) {
  const counts = { ACCOUNT: SIZE.accounts, TELLER: SIZE.tellers, BRANCH: SIZE.branches };
  return application.kernel.run('OPEN', function* ({ unit }) {
    for (const [name, count] of Object.entries(counts)) {
      const codec = new RecordCodec(
        [build.files.find((file) => file.definition.name === name).layout],
        application.page,
      );
      for (let id = 1; id <= count; id++) {
        const branch = name === 'TELLER' ? { 'TELLER-BRANCH': 1 + (id % SIZE.branches) } : {};
        yield* application.recordFiles.get(name).insert(unit.data, codec.encode({ [`${name}-ID`]: id, ...branch }));
      }
    }
    yield* unit.commit();
  });
}

async function withMonitor(folder, store, work) {
  const running = await startApplication(folder, { store });
  try {
    return await work(running);
  } finally {
    await running.stop();
  }
}
