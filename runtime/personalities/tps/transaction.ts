// 1.2 Entry and Re-entry to the Application Routine, and 1.3 Exit to TPS.
import { Fault } from '../../cobol/fault.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import type { LockMode } from '../../monitor/locks.ts';
import type { RecordFile } from '../../monitor/record-file.ts';
import type { Task } from '../../monitor/task.ts';
import type { Reply } from './control-block.ts';
import type { FileLocks } from './files/file-locks.ts';
import { logicError } from './logic-error.ts';
import type { Series } from './output/series.ts';
import type { Station } from './stations.ts';
import type { System } from './system.ts';
import { TerminalRecord } from './terminal-record.ts';
import { WORD } from './words.ts';
import { Worksheet } from './worksheet.ts';

const MISTAKES = ['logic-error', 'short-argument'];

/** Where control goes when a request has been performed. */
export type Next =
  | { kind: 'same'; reentry: number; locked: boolean }
  | { kind: 'step'; by: number }
  | { kind: 'train'; type: string; position: number }
  | { kind: 'end' };

/** Gives the reply, or nothing for a function that cannot fail. */
export type Work = () => Waiting<Reply | void> | Reply | void;

/** What a routine has asked for, to be done at its exit. */
export interface Request {
  call: string;
  work?: Work;
  /** The work may change it. */
  next: Next;
}

/** The processing of one message, which is one unit of work. */
export class Transaction {
  readonly worksheet: Worksheet;
  readonly tcr = new TerminalRecord(this);
  readonly fileLocks = new Map<RecordFile, FileLocks>();
  /** What is left for a normal end, under the name of the call that left it. */
  readonly deferred = new Map<string, () => Waiting>();
  request: Request | undefined;
  series: Series | undefined;
  /** TPSCSCO has been called. */
  literalOutput = false;
  /** It waits for another transaction: in TPSCWT, or for a lock. */
  held = false;
  type = '';
  private train: readonly string[] = [];
  private position = 0;

  constructor(
    readonly system: System,
    readonly task: Task,
    readonly station: Station,
    readonly serial: number,
  ) {
    this.worksheet = new Worksheet(new Uint8Array(system.settings.tcrWords * WORD), system.page);
    this.worksheet.control.setNumber('TPS-TERMINAL', station.number);
    this.worksheet.control.setNumber('TPS-SERIAL', serial);
  }

  get routine(): string {
    return this.train[this.position - 1] ?? '';
  }

  /** Runs to a normal end, which it commits, or throws. */
  *run(type: string, message: string): Waiting {
    this.worksheet.message.fill(message);
    this.join(type, 1);
    yield* this.tcr.load(this.station.number);
    for (let next; (next = yield* this.perform(yield* this.enter())).kind !== 'end';) {
      this.follow(next);
      yield* this.task.pause();
    }
    yield* this.prepareToEnd();
    yield* this.task.unit.commit();
  }

  /** A later request replaces an earlier one. */
  ask(request: Request): void {
    this.request = request;
    this.worksheet.control.setNumber('TPS-REQUEST', 0);
  }

  /** For the work of a request: goes on there, whatever the routine asked. */
  redirect(next: Next): void {
    if (this.request) this.request.next = next;
  }

  /** Does all that may wait or fail before the commit. A last reply is sent after this, and so leaves with the commit. */
  *prepareToEnd(): Waiting {
    for (const [call, work] of this.deferred) {
      this.deferred.delete(call);
      yield* work();
    }
    yield* this.tcr.storeIfChanged();
  }

  /** `what` names the thing for a person. */
  *lock(name: string, what: string, mode: LockMode = 'exclusive'): Waiting {
    this.held = true;
    const outcome = yield* this.task.unit.lock(name, mode);
    this.held = false;
    if (outcome !== 'granted') logicError(`Deadlock over ${what}`);
  }

  private *enter(): Waiting<Request> {
    const { routine, system, task } = this;
    const lock = `tps/routine/${routine}`;
    yield* this.lock(lock, `the routine ${routine}`);
    yield* system.routines.enter(this);
    const { next } = this.request ?? logicError(`${routine} made its exit with no request`);
    if (next.kind !== 'same' || !next.locked) task.unit.unlock(lock);
    return this.request as Request;
  }

  private *perform(request: Request): Waiting<Next> {
    try {
      const outcome = request.work?.();
      this.worksheet.setReply((typeof outcome === 'object' ? yield* outcome : outcome) ?? undefined);
    } catch (thrown) {
      // The routine has made its exit, so no COBOL line will say whose request this was.
      if (thrown instanceof Fault && MISTAKES.includes(thrown.code))
        thrown.message += `, at the exit of ${this.routine}`;
      throw thrown;
    }
    this.request = undefined;
    // A Phase 1 series belongs to its request, even if another has replaced that.
    if (this.series?.isPhase1) this.series = undefined;
    return request.next;
  }

  private follow(next: Next): void {
    if (next.kind === 'step') this.join(this.type, this.position + next.by);
    if (next.kind === 'train') this.join(next.type, next.position);
    this.worksheet.control.setNumber('TPS-RE-ENTRY', next.kind === 'same' ? next.reentry : 0);
  }

  private join(type: string, position: number): void {
    const train = this.system.train(type);
    if (position > train.length) {
      logicError(`${this.routine} asked for routine ${position} of the train of ${type}, which has ${train.length}`);
    }
    if (type !== this.type) this.worksheet.control.setText('TPS-MESSAGE-TYPE', type);
    [this.type, this.train, this.position] = [type, train, position];
  }
}
