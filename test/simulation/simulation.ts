// Debit-credit through terminals on the real kernel, while things go wrong. The seed decides everything: what is typed,
// what fails, when time passes, how late the store answers and where a task loses the processor.
import assert from 'node:assert/strict';
import { buildApplication } from '../../app/build/application.ts';
import { startBuilt } from '../../app/start.ts';
import { VirtualClock } from '../../runtime/monitor/clock.ts';
import { SqliteStore } from '../../runtime/store/sqlite.ts';
import { audit } from './audit.ts';
import { loadBank, randomSlip, TERMINALS } from './bank.ts';
import { Clerk } from './clerk.ts';
import { FaultyStore, turns } from './faulty-store.ts';
import { Random } from './random.ts';

const STEPS = 80;

/** What may happen in a step besides typing, and its odds. */
const MISHAPS = [
  [3, (run) => run.clock.advance(100 + run.random.below(900), () => run.running.idle())],
  [15, (run) => run.dropLine()],
  [20, (run) => run.cancelProgram()],
  [12, (run) => (run.store.nextWrite = 'fails')],
  [25, (run) => (run.store.nextReadFails = true)],
  [40, (run) => (run.store.full = true)],
  [4, (run) => (run.store.full = false)],
  [40, (run) => (run.store.nextWrite = run.random.pick(['crash before', 'crash after']))],
  [80, (run) => run.store.crash()],
];

/** Throws, naming the seed, if the books go wrong. Returns how often each kind of thing happened. */
async function simulate(build, seed, { forgetful = false } = {}) {
  const run = new Run(build, seed, forgetful);
  const realNow = performance.now;
  let processorMs = 0;
  performance.now = () => (processorMs += run.random.oneIn(30) ? 5 : 0);
  try {
    await run.play();
    return run.counts;
  } catch (error) {
    throw new Error(`Seed ${seed}: ${error.message}`, { cause: error });
  } finally {
    await run.running?.stop({ drainMs: 0 });
    run.disk.close();
    performance.now = realNow;
  }
}

class Run {
  readonly disk = new SqliteStore(':memory:');
  readonly clock = new VirtualClock(Date.UTC(1989, 6, 20));
  readonly counts = {};
  readonly replies = [];
  readonly random;
  running;
  store;
  private readonly ways;
  private readonly internalErrors = [];
  private clerks = [];
  private slips = 0;

  constructor(
    private readonly build,
    seed,
    forgetful,
  ) {
    this.random = new Random(seed);
    this.ways = { late: this.random.oneIn(2), forgetful };
  }

  async play() {
    await this.start();
    await loadBank(this.running);
    for (let step = 0; step < STEPS; step++) {
      await this.step();
      if (this.store.crashed) await this.recover();
    }
    await this.finishInPeace();
    this.store.crash();
    await this.recover();
    assert.deepEqual(this.internalErrors, []);
  }

  dropLine() {
    const clerk = this.random.pick(this.clerks);
    if (!clerk.port.hasTurn) this.count('line dropped at work');
    clerk.port.disconnect();
  }

  cancelProgram() {
    const { monitor, application } = this.running;
    const command = `DIE/${this.random.pick(this.clerks).port.name}`;
    application.kernel.spawn('OPERATOR', function* (task) {
      yield* monitor.command(task, command);
    });
  }

  private async step() {
    this.connectClerks();
    for (const clerk of this.clerks) if (this.random.oneIn(2)) clerk.work(() => randomSlip(this.random, ++this.slips));
    await turns(this.random.below(4));
    for (const [odds, happen] of MISHAPS) if (this.random.oneIn(odds)) await happen(this);
    await (this.random.oneIn(2) ? this.running.idle() : turns(1));
  }

  /** Once nothing fails any more, no lock may be left over: a slip goes through for every account and teller. */
  private async finishInPeace() {
    Object.assign(this.store, { full: false, nextWrite: undefined, nextReadFails: false });
    await this.running.idle();
    await this.clock.advance(10_000, () => this.running.idle());
    const clerk = this.newClerk('DC');
    await this.running.idle();
    clerk.work();
    for (let i = 0; i < 6; i++) {
      await this.running.idle();
      clerk.work(() => ({ number: ++this.slips, account: i + 1, teller: (i % 4) + 1, cents: 1 }));
      await this.running.idle();
      const { slip, outcome } = this.replies.at(-1) ?? {};
      assert.deepEqual([slip?.number, outcome], [this.slips, 'POSTED'], 'With nothing failing, a slip was not posted');
    }
    await audit(this.running, this.replies);
  }

  private async start() {
    this.store = new FaultyStore(this.disk, this.random, this.ways, (what) => this.count(what));
    const note = ({ code }, message) => {
      if (code === 'internal' && !/bad sector|power is off/.test(message)) this.internalErrors.push(message);
      if (/Abended/.test(message) && !this.store.crashed) this.count('abort');
    };
    const log = { info: note, warn: note, error: note };
    this.running = await startBuilt(this.build, { store: this.store, clock: this.clock, log });
    this.countDeadlocks();
  }

  private async recover() {
    this.count('restart');
    await this.running.stop({ drainMs: 0 });
    await this.start();
    await audit(this.running, this.replies);
  }

  private connectClerks() {
    this.clerks = this.clerks.filter(({ port }) => port.connected);
    while (this.clerks.length < TERMINALS) this.clerks.push(this.newClerk(this.random.oneIn(4) ? 'CONTRARY' : 'DC'));
  }

  private newClerk(transaction) {
    const { store } = this;
    return new Clerk(this.running.connect({ kind: 'screen' }), transaction, (slip, outcome) => {
      // What a monitor without power goes on to say reaches nobody.
      if (store.crashed) return;
      this.replies.push({ slip, outcome });
      this.count(outcome);
    });
  }

  private countDeadlocks() {
    const { locks } = this.running.application.kernel;
    const wait = locks.wait.bind(locks);
    const count = (what) => this.count(what);
    locks.wait = function* (...request) {
      const outcome = yield* wait(...request);
      if (outcome === 'deadlock') count('deadlock');
      return outcome;
    };
  }

  private count(what) {
    this.counts[what] = (this.counts[what] ?? 0) + 1;
  }
}

/** Runs a range of seeds, and adds up what happened. */
export async function simulateAll(folder, first, count, options) {
  const build = buildApplication(folder);
  const counts = {};
  for (let seed = first; seed < first + count; seed++) {
    for (const [what, times] of Object.entries(await simulate(build, seed, options))) {
      counts[what] = (counts[what] ?? 0) + times;
    }
  }
  return counts;
}
