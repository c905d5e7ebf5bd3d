import type { Clock } from '../../monitor/clock.ts';
import type { Log } from '../../monitor/kernel.ts';
import { LOGON_WINDOW_MS, MAX_FAILED_LOGONS } from '../limits.ts';
import { MAX_USER_NAME } from './users.ts';
import type { User, Users } from './users.ts';

export const LOGON_REFUSALS = {
  wrong: 'The user or the password is wrong.',
  locked: 'Too many log-ons have failed. Try again in a minute.',
} as const;

type Verdict = User | keyof typeof LOGON_REFUSALS;

/** Decides who gets a terminal. All listeners share one, so that they share its count of failures. */
export class Gate {
  /** Those of the last `LOGON_WINDOW_MS`, of which there can be no more than passwords can be hashed in that time. */
  private failures: { address: string; atMs: number }[] = [];
  /** The latest attempt from each address. Attempts take turns, or a burst of them would all pass the count. */
  private readonly attempts = new Map<string, Promise<unknown>>();

  constructor(
    readonly users: Users,
    /** Whether terminals need no log-on for as long as there are no users. */
    private readonly mayBeOpen: boolean,
    private readonly clock: Clock,
    private readonly log: Log,
  ) {}

  /** Throws UsersRefusal if the users cannot be read, so that a damaged file lets nobody in. */
  needsLogon(): boolean {
    return !this.mayBeOpen || this.users.list().length > 0;
  }

  async logOn(address: string, name: string, password: string): Promise<Verdict> {
    const check = (): Promise<Verdict> => this.check(address, name, password);
    const attempt = this.attempts.get(address)?.then(check, check) ?? check();
    this.attempts.set(address, attempt);
    try {
      return await attempt;
    } finally {
      if (this.attempts.get(address) === attempt) this.attempts.delete(address);
    }
  }

  private async check(address: string, name: string, password: string): Promise<Verdict> {
    this.failures = this.failures.filter(({ atMs }) => this.clock.now() - atMs < LOGON_WINDOW_MS);
    if (this.failures.filter((each) => each.address === address).length >= MAX_FAILED_LOGONS) return 'locked';
    const user = await this.users.verify(name.slice(0, MAX_USER_NAME + 1), password);
    if (user) return user;
    // The name stays out of the log, as it is so often a password typed in the wrong field.
    this.log.warn({ code: 'logon-failed', address }, `A log-on from ${address} failed`);
    this.failures.push({ address, atMs: this.clock.now() });
    return 'wrong';
  }
}
