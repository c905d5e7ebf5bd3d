// A transaction in pass-through mode: each TPR is started by one event, from its terminal or from the other
// application. TDS COBOL Programmer's Guide, appendix E.
import type { Waiting } from '../../../cobol/waiting.ts';
import { Abort, Disconnection } from '../aborts.ts';
import type { Progress } from '../checkpoint.ts';
import { awaitChange, offerTurn, takeInput } from '../input.ts';
import type { Session } from '../session.ts';
import type { Tpr } from '../tpr.ts';
import type { Remote } from './remote.ts';

/** E.3.3 The CALL "TEVENT" Procedure. */
export const Event = {
  remoteTimer: 29,
  openedWithTurn: 30,
  openedWithoutTurn: 31,
  remoteClosed: 32,
  remoteData: 33,
  remoteCredit: 34,
  terminalClosed: 40,
  terminalData: 41,
  terminalCredit: 42,
  terminalBreak: 43,
  terminalLost: 44,
  stopping: 45,
  timeout: 46,
  ignore: 71,
} as const;

export class PassThrough {
  /** Whether the transaction may TSEND. */
  hasTurn = false;
  /** Sent at level 1, and waiting for the rest of its message. */
  unsent = '';
  /** What TRECV will deliver. */
  arrived: { text: string; level: number } | undefined;
  /** When the other application will have been silent for too long. */
  remoteDueMs = Infinity;
  /** Events that are known already, oldest first. */
  readonly events: number[] = [];
  /** The transaction has yet to hear that its terminal has gone, and so may still run. */
  reportsLoss = true;
  /** The event of the running TPR, which a restart of that TPR finds again. */
  private event: number | undefined;
  /** The TPR that opened the session or has called TEVENT. */
  private informed: Tpr;
  private opening = true;

  constructor(
    private readonly session: Session,
    readonly remote: Remote,
    opener: Tpr,
    private readonly keepsFirstTurn: boolean,
  ) {
    this.informed = opener;
  }

  /** For TEVENT. */
  eventFor(tpr: Tpr): number {
    const event = this.informed === tpr ? undefined : this.event;
    this.informed = tpr;
    if (event === Event.remoteClosed) this.session.passThrough = undefined;
    return event ?? Event.ignore;
  }

  checkFirstCall(tpr: Tpr, call: string): void {
    if (tpr === this.informed || call === 'TEVENT') return;
    throw new Abort('UBUGERR', `In pass-through mode a TPR must call TEVENT first, but ${tpr.name} began with ${call}`);
  }

  /** `keptTurn` says that the TPR sent its terminal a message and asked for no reply. */
  endTpr(keptTurn: boolean): void {
    const { event } = this;
    if (event === Event.terminalClosed || event === Event.terminalLost || event === Event.stopping)
      this.reportsLoss = false;
    this.event = undefined;
    if (keptTurn) this.events.push(Event.terminalCredit);
  }

  *awaitEvent(progress: Progress): Waiting {
    const { session, remote } = this;
    for (
      session.alerts.check();
      !(this.event ??= this.terminalEvent(progress) ?? this.remoteEvent(progress));
      session.alerts.check()
    ) {
      const untilMs = Math.min(progress.wakeAtMs ?? Infinity, this.remoteDueMs);
      yield* (progress.turn === 'terminal' ? offerTurn : awaitChange)(session, untilMs, [remote.changed]);
    }
  }

  /** `abruptly` drops the line, where otherwise the other application logs the session off. */
  close({ abruptly = false } = {}): void {
    if (abruptly) this.remote.drop(this.session.task);
    else this.remote.end(this.session.task);
    this.session.passThrough = undefined;
  }

  private terminalEvent(progress: Progress): number | undefined {
    const { session } = this;
    const { alerts, line, task } = session;
    const listens = progress.turn === 'terminal';
    const input = listens ? takeInput(session) : undefined;
    const timedOut = task.kernel.clock.now() >= (progress.wakeAtMs ?? Infinity);
    if (input || timedOut) {
      Object.assign(progress, { input, turn: 'transaction', wakeAtMs: undefined });
      return input ? Event.terminalData : Event.timeout;
    }
    if (alerts.pendingBreak) {
      alerts.pendingBreak = undefined;
      return Event.terminalBreak;
    }
    const loss = !line.connected
      ? Event.terminalLost
      : alerts.closing
        ? Event.stopping
        : listens && line.inputEnded
          ? Event.terminalClosed
          : undefined;
    if (loss && !this.reportsLoss) throw new Disconnection('pass-through');
    return loss ?? this.events.shift();
  }

  /** After a WAIT-TIME with no reply asked for, nothing from the other application starts the next TPR. */
  private remoteEvent(progress: Progress): number | undefined {
    const { remote, session } = this;
    if (progress.turn === 'transaction' && progress.wakeAtMs !== undefined) return undefined;
    if (this.opening && (!this.keepsFirstTurn || remote.hasTurn)) return this.acknowledge();
    if (remote.hasData && !this.opening) return this.takeData();
    if (!remote.connected) return Event.remoteClosed;
    if (session.task.kernel.clock.now() < this.remoteDueMs) return undefined;
    this.remoteDueMs = Infinity;
    return Event.remoteTimer;
  }

  /** A transaction that keeps the first turn is spared the other application's greeting. */
  private acknowledge(): number {
    this.opening = false;
    this.hasTurn = this.keepsFirstTurn;
    if (this.hasTurn) this.remote.take();
    return this.hasTurn ? Event.openedWithTurn : Event.openedWithoutTurn;
  }

  private takeData(): number {
    const { remote } = this;
    const text = [...(this.arrived ? [this.arrived.text] : []), ...remote.take()].join('\r\n');
    this.arrived = { text, level: !remote.connected ? 5 : remote.hasTurn ? 3 : 1 };
    this.hasTurn = remote.hasTurn;
    this.remoteDueMs = Infinity;
    return Event.remoteData;
  }
}
