// What follows when a transaction stops short. TDS COBOL Programmer's Guide, 1.1.12 and 2.4.6.
import { Fault } from '../../cobol/fault.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import { Abort, ABORT_CODES, abortCodeOf, Break, Disconnection, isRequested, nameOfCode, Restart } from './aborts.ts';
import type { Display } from './checkpoint.ts';
import type { Context } from './context.ts';
import { redisplay } from './lines/line.ts';
import type { Session } from './session.ts';
import type { Tpr } from './tpr.ts';
import type { Ending } from './transaction.ts';

const MAX_ABORT_TPRS = 3;
/** A unit that calls ROLL-BACK this often without committing or waiting is in a loop. */
const MAX_ROLL_BACKS = 1000;

export class Recovery {
  private rollBacks = 0;
  private lastHeadway = 0;

  constructor(private readonly session: Session) {}

  /** Nothing if the transaction goes on. `tpr` is absent if it stopped between two TPRs. */
  *from(thrown: unknown, tpr: Tpr | undefined): Waiting<Ending | undefined> {
    if (thrown instanceof Restart) return yield* this.restart(thrown, tpr);
    if (thrown instanceof Disconnection) return yield* this.suspend('disconnected');
    if (thrown instanceof Break) return yield* this.interrupt(tpr);
    // The transaction had moved on as though its commitment would succeed.
    if (thrown instanceof Fault && thrown.code === 'commit-failed') this.session.rollBack();
    return yield* this.abort(thrown, tpr);
  }

  private *restart({ cause }: Restart, tpr: Tpr | undefined): Waiting<Ending | undefined> {
    const { session } = this;
    const { commitments, waits } = session.counts;
    if (commitments + waits !== this.lastHeadway) [this.lastHeadway, this.rollBacks] = [commitments + waits, 0];
    if (cause === 'roll-back' && ++this.rollBacks > MAX_ROLL_BACKS) {
      return yield* this.abort(new Abort('TIMELIM', `ROLL-BACK was called ${MAX_ROLL_BACKS} times in a row`), tpr);
    }
    const { display } = session.rollBack();
    (session.context as Context).progress.restart = cause === 'roll-back' ? cause : 'other';
    session.system.counts.tprAborts++;
    session.trace?.write('FLOW', 'ABNORMAL END OF A COMMITMENT UNIT');
    if (display.forms !== session.display.forms) show(session, { forms: display.forms });
    // Whoever won the conflict goes first.
    yield* session.task.giveWay();
    return undefined;
  }

  /** 12.2 BREAK Transaction. */
  private *interrupt(tpr: Tpr | undefined): Waiting<Ending | undefined> {
    const { alerts, system, trace } = this.session;
    trace?.write('FLOW', 'BREAK REQUEST');
    if (system.special(alerts.pendingBreak?.id ?? 'BREAK')) return yield* this.suspend('interrupted');
    alerts.pendingBreak = undefined;
    this.session.preferences = { ...this.session.preferences, passive: undefined };
    return yield* this.abort(new Abort('BREAK', 'The terminal sent a break'), tpr);
  }

  /** Puts the transaction on the stack as it was at its last commitment. */
  private *suspend(ending: 'interrupted' | 'disconnected'): Waiting<Ending> {
    const { session } = this;
    const isRestart = session.unit !== undefined || ending === 'disconnected';
    const { display } = session.rollBack();
    const context = session.context as Context;
    if (isRestart) context.progress.restart = 'other';
    if (context.resumable) session.stack = [...session.stack, context.save(display)];
    session.context = undefined;
    yield* session.commit();
    return ending;
  }

  /** The storages stay as the fault left them, for ON-ABORT-TPR to look at. */
  private *abort(thrown: unknown, tpr: Tpr | undefined): Waiting<Ending | undefined> {
    const { session } = this;
    const { system, task } = session;
    const { progress } = session.context as Context;
    const failure = isRequested(thrown)
      ? system.kernel.programs.explain(thrown)
      : system.kernel.reportFailure(task, thrown);
    const code = abortCodeOf(thrown);
    const line = failure.frames.at(0)?.line ?? 0;
    const name = tpr?.name ?? progress.nextTpr;
    const onAbortTpr = tpr?.storage.trimmed('ON-ABORT-TPR').toUpperCase() ?? progress.onAbortTpr;
    const count = (progress.abort?.count ?? 0) + 1;
    const goesOn = onAbortTpr !== '' && count <= MAX_ABORT_TPRS;
    session.undo();
    if (session.alerts.cancelled) session.stack = [];
    session.alerts.cancelled = false;
    system.counts.tprAborts++;
    session.trace?.write(
      'FLOW',
      `ABNORMAL END OF A ${goesOn ? 'TPR' : 'TRANSACTION'} AT: ${line} G4=${nameOfCode(code)}`,
    );
    Object.assign(progress, {
      tprCount: progress.tprCount + (tpr ? 1 : 0),
      priorTpr: tpr?.name ?? progress.priorTpr,
      nextTpr: onAbortTpr,
      onAbortTpr: '',
      abort: { count, code, line, exception: code === ABORT_CODES.PROCEXP ? '0001' : '0000' },
      turn: 'transaction',
      ...{ input: undefined, wakeAtMs: undefined, restart: undefined, cancelled: undefined, positions: undefined },
    });
    session.passThrough?.close();
    yield* session.commit(session.snapshot({ ended: !goesOn }));
    if (goesOn) return undefined;
    system.counts.transactionAborts++;
    session.releaseForms();
    session.say(`ABORT (${line}) RC=TDS, ${nameOfCode(code)} (${name})`, { error: 'abort' });
    return 'aborted';
  }
}

/** Brings the terminal back to what it showed. */
export function show(session: Session, display: Display): void {
  if (!display.forms) session.releaseForms();
  const parts = redisplay(display);
  if (parts.length > 0) session.send({ parts, final: true });
}
