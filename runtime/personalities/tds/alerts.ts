// What reaches a session from outside while it works: a break, a dropped line, the operator, the monitor's stop.
import type { Waiting } from '../../cobol/waiting.ts';
import { Signal } from '../../monitor/signal.ts';
import { Abort, Break, Disconnection, Restart } from './aborts.ts';
import type { Session } from './session.ts';

/** 12.2 BREAK Transaction: further breaks are ignored. */
const MAX_INTERRUPTED = 16;

export interface BreakRequest {
  /** The transaction to run. */
  id: string;
  /** Whether it rolls a commitment unit back or waits for its end. If absent, the interrupted transaction decides. */
  onBreak?: 'rollback' | 'wait';
}

export class Alerts {
  /** Notified of each of them, and of the line's changes. */
  readonly changed = new Signal();
  pendingBreak: BreakRequest | undefined;
  /** The operator wants the running transaction aborted. */
  cancelled = false;
  /** `orderly` ends the session where it next waits for its terminal or a timer; `forced` ends it now. */
  closing: 'orderly' | 'forced' | undefined;
  /** A DUMMY session that its pool no longer needs ends when it is next idle. */
  retiring = false;
  private inTpr = false;
  private interrupting = false;

  constructor(private readonly session: Session) {}

  /** For the line's signal. */
  wake(): void {
    if (this.session.line.takeBreak()) this.requestBreak({ id: 'BREAK' });
    else this.notify();
  }

  requestBreak(request: BreakRequest): void {
    const { context, stack } = this.session;
    if ((context?.resumable ?? true) && stack.length < MAX_INTERRUPTED) this.pendingBreak ??= request;
    this.notify();
  }

  close(how: 'orderly' | 'forced'): void {
    if (this.closing !== 'forced') this.closing = how;
    this.notify();
  }

  /** Aborts the running transaction, if there is one. */
  abort(): void {
    this.cancelled = this.session.context !== undefined;
    this.notify();
  }

  /** Aborts the running transaction, and logs a user off. */
  cancel(): void {
    const { session } = this;
    this.cancelled = session.context !== undefined;
    session.leavesWhenIdle = session.line.kind !== 'dummy';
    if (session.leavesWhenIdle) this.close('orderly');
    else this.notify();
  }

  /** Whether a break is about to roll the commitment unit back. */
  get breaksNow(): boolean {
    const { pendingBreak, session } = this;
    if (!pendingBreak || session.passThrough) return false;
    const { context, system, unit } = session;
    const onBreak = pendingBreak.onBreak ?? context?.entry.onBreak ?? system.entryOf('BREAK').onBreak;
    return !unit || onBreak !== 'wait';
  }

  /** Throws whatever must stop the running transaction now. */
  check(): void {
    const makeAlert = this.due();
    if (makeAlert) throw makeAlert();
  }

  /** Runs a TPR, which an alert stops where it waits or loops, and at its end at the latest. */
  *during(tpr: Waiting): Waiting {
    this.inTpr = true;
    try {
      yield* tpr;
    } catch (thrown) {
      yield* this.settleInterruption();
      throw thrown;
    }
    yield* this.settleInterruption();
    this.check();
  }

  /** An interruption that the TPR never met must not spring on the monitor's own next wait. */
  private *settleInterruption(): Waiting {
    this.inTpr = false;
    if (this.interrupting) yield* this.session.task.until(() => true, []);
  }

  private notify(): void {
    this.changed.notify();
    if (!this.inTpr || this.interrupting || !this.due()) return;
    this.interrupting = true;
    this.session.task.interrupt(() => {
      this.interrupting = false;
      return this.due()?.() ?? new Restart('conflict');
    });
  }

  private due(): (() => unknown) | undefined {
    const { context, line, passThrough } = this.session;
    const needsLine = context?.progress.role !== 'DISCNCT' && !passThrough?.reportsLoss;
    if (this.cancelled) return () => new Abort('OPERATOR', 'The operator has cancelled the transaction');
    if (this.closing === 'forced' || (needsLine && !line.connected)) return () => new Disconnection('disconnection');
    return this.breaksNow ? () => new Break('break') : undefined;
  }
}
