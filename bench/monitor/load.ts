// The slips that clerks post, each the moment that the last is answered, and how long the answers take.
import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { TELLERS } from './bank.ts';

const WARM_UP_MS = 3000;
/** Response times are counted in steps of this, up to ten seconds, so that measuring takes no more memory as it goes. */
const STEP_MS = 0.02;

export interface Slip {
  number: number;
  account: number;
  teller: number;
  cents: number;
  sentAtMs: number;
}

export class Load {
  posted = 0;
  resent = 0;
  cents = 0;
  private readonly times = new Uint32Array(10_000 / STEP_MS);
  private unanswered = 0;
  private onDrained: (() => void) | undefined;
  private failure: string | undefined;

  constructor(
    private readonly accounts: number,
    private lastSlip: number,
  ) {}

  /** Nothing once the load has ended. */
  next(): Slip | undefined {
    if (this.onDrained) return undefined;
    this.unanswered++;
    const [account, teller, cents] = [upTo(this.accounts), upTo(TELLERS), upTo(200_000) - 100_000];
    return { number: ++this.lastSlip, account, teller, cents, sentAtMs: performance.now() };
  }

  answered(slip: Slip, isPosted: boolean) {
    if (!isPosted) this.failure ??= `Slip ${slip.number} was not posted`;
    this.posted++;
    this.cents += slip.cents;
    this.times[Math.min(this.times.length - 1, Math.ceil((performance.now() - slip.sentAtMs) / STEP_MS))]++;
    if (--this.unanswered === 0) this.onDrained?.();
  }

  async measure(seconds: number) {
    await setTimeout(WARM_UP_MS);
    this.times.fill(0);
    const [before, startedMs] = [this.posted, performance.now()];
    await setTimeout(seconds * 1000);
    const count = this.posted - before;
    assert(count > 0, 'No slip was answered');
    const tps = Math.round((count * 1000) / (performance.now() - startedMs));
    return { tps, medianMs: this.timeAt(count / 2), p99Ms: this.timeAt(count * 0.99), longestMs: this.timeAt(count) };
  }

  async end() {
    await new Promise<void>((resolve) => {
      this.onDrained = resolve;
      if (this.unanswered === 0) resolve();
    });
    assert.equal(this.failure, undefined);
    return { cents: this.cents, lastSlip: this.lastSlip };
  }

  private timeAt(rank: number) {
    let seen = 0;
    return Number((this.times.findIndex((count) => (seen += count) >= rank) * STEP_MS).toFixed(1));
  }
}

export function upTo(most: number) {
  return 1 + Math.floor(Math.random() * most);
}

/** What a clerk types in the four input fields. */
export function typed({ number, account, teller, cents }: Slip) {
  return [String(number), String(account), String(teller), (cents / 100).toFixed(2)];
}
