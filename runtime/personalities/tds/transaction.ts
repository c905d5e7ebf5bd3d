// A transaction's chain of TPRs and its commitments. TDS COBOL Programmer's Guide, 2.4.6 Chaining TPRs.
import type { Waiting } from '../../cobol/waiting.ts';
import { Abort, Disconnection } from './aborts.ts';
import type { Area, Progress, Received, Role } from './checkpoint.ts';
import { CommitmentUnit } from './commitment-unit.ts';
import type { Context } from './context.ts';
import { keptPositions } from './files/index.ts';
import { awaitChange, offerTurn, takeInput } from './input.ts';
import { displayAfter } from './lines/line.ts';
import { excludedBy } from './manifest.ts';
import type { TransactionEntry } from './manifest.ts';
import { Recovery } from './recovery.ts';
import type { Session } from './session.ts';
import { Tpr } from './tpr.ts';
import { traceCommitmentUnit, traceTransaction } from './trace.ts';

/** The values of NEXT-TPR that end a transaction. */
const LAST_WORDS = ['', 'BYE', 'BYEWEAK', 'CANCELTX', 'ENTERTX'] as const;

/** `interrupted` and `disconnected` leave the transaction on the session's stack, if it can be resumed. */
export type Ending = (typeof LAST_WORDS)[number] | 'aborted' | 'interrupted' | 'disconnected';

export interface Start {
  id: string;
  entry: TransactionEntry;
  role: Role;
  input: Received;
  storage?: Area;
  priorTpr?: string;
}

/** Makes a new transaction the running one. */
export function* begin(session: Session, { id, entry, role, input, storage, priorTpr = '' }: Start): Waiting {
  const { system, task } = session;
  const progress: Progress = {
    id,
    role,
    serialNumber: yield* system.serialNumbers.next(task),
    tprCount: 0,
    priorTpr,
    nextTpr: entry.program,
    onAbortTpr: '',
    turn: 'transaction',
    input,
    nonConcurrent: !entry.manuallyNonConcurrent,
  };
  session.display = { forms: session.display.forms };
  session.enter(progress, storage);
  session.checkpoint = session.snapshot();
  session.counts.transactions++;
  system.counts.transactions++;
  traceTransaction(session, progress);
}

/** Runs the session's transaction for as long as it is the running one. */
export function* runTransaction(session: Session): Waiting<Ending> {
  const recovery = new Recovery(session);
  let ending: Ending | undefined;
  while (ending === undefined) {
    let tpr: Tpr | undefined;
    try {
      const context = session.context as Context;
      yield* awaitNextTpr(session, context);
      tpr = new Tpr(session, context, session.unit ?? (yield* openUnit(session, context)));
      yield* runTpr(tpr);
      ending = yield* endTpr(tpr);
    } catch (thrown) {
      ending = yield* recovery.from(thrown, tpr);
    }
  }
  session.context = undefined;
  session.activity = 'command';
  session.passThrough?.close();
  return ending;
}

/** 4.16 The EXIT Verb: the next TPR starts on the terminal's reply, at the end of WAIT-TIME, or at once. */
function* awaitNextTpr(session: Session, { progress }: Context): Waiting {
  const { alerts, line, task } = session;
  session.activity = 'between-tprs';
  if (progress.cancelled) throw new Abort(progress.cancelled, 'The transaction was cancelled while it was interrupted');
  yield* task.pause();
  if (session.passThrough) return yield* session.passThrough.awaitEvent(progress);
  for (alerts.check(); progress.turn === 'terminal' || progress.wakeAtMs !== undefined; alerts.check()) {
    const listens = progress.turn === 'terminal';
    if (listens) progress.input = takeInput(session);
    if ((listens && progress.input) || task.kernel.clock.now() >= (progress.wakeAtMs ?? Infinity)) break;
    if (alerts.closing || (listens && line.inputEnded)) throw new Disconnection('end of input');
    if (session.unit) session.storeCheckpoint();
    session.counts.waits++;
    yield* listens ? offerTurn(session, progress.wakeAtMs) : awaitChange(session, progress.wakeAtMs);
  }
  progress.turn = 'transaction';
  progress.wakeAtMs = undefined;
}

/** The checkpoint takes in the unit's first input, so that a restart need not ask for it again. */
function* openUnit(session: Session, { progress, entry }: Context): Waiting<CommitmentUnit> {
  const { nonConcurrency, counts } = session.system;
  const claim = progress.nonConcurrent ? { id: progress.id, excludes: excludedBy(entry) } : undefined;
  const unit = (session.unit = new CommitmentUnit(claim));
  session.checkpoint = session.snapshot();
  traceCommitmentUnit(session, progress);
  if (!claim) return unit;
  nonConcurrency.join(claim);
  if (nonConcurrency.blockerOf(claim)) counts.nonConcurrentWaits++;
  for (; nonConcurrency.blockerOf(claim); session.alerts.check()) {
    session.activity = 'blocked';
    yield* awaitChange(session, Infinity, [nonConcurrency.changed]);
  }
  return unit;
}

function* runTpr(tpr: Tpr): Waiting {
  const { session, context, task } = tpr;
  const { counts, kernel } = session.system;
  const { tprCount, restart } = context.progress;
  const [startMs, spentMs] = [kernel.clock.now(), task.processorMs];
  session.activity = 'tpr';
  session.counts.tprs++;
  counts.tprs++;
  session.trace?.write('FLOW', `BEGINNING OF TPR ${tpr.name} PRSN: ${tprCount + 1} RESTART STATUS: ${restart ? 2 : 0}`);
  try {
    yield* session.alerts.during(tpr.run());
  } finally {
    counts.elapsedMs += kernel.clock.now() - startMs;
    counts.processorMs += task.processorMs - spentMs;
  }
  session.passThrough?.checkFirstCall(tpr, 'EXIT PROGRAM');
}

function* endTpr(tpr: Tpr): Waiting<Ending | undefined> {
  const { session, context, output, storage } = tpr;
  const next = storage.trimmed('NEXT-TPR').toUpperCase();
  const ending = LAST_WORDS.find((word) => word === next);
  const ended = ending !== undefined;
  const converses = context.progress.turn === 'terminal' && !ended;
  const waitTime = storage.number('WAIT-TIME');
  if (!ended) checkChaining(tpr, next, converses);
  const implicit = context.entry.commitment === 'implicit' && (converses || waitTime > 0);
  const commits = ended || session.passThrough !== undefined || (tpr.commits ?? implicit);
  advance(tpr, next, waitTime);
  session.trace?.write('TRST', 'TRANSACTION STORAGE', session.system.page.decode(context.both));
  if (ending === 'CANCELTX') cancelInterrupted(session, context.progress.role);
  if (commits) yield* commit(tpr, ended);
  else tpr.unit.spansTprs = true;
  output.finish({ closes: ended ? 'transaction' : commits ? 'commitment' : 'tpr', final: ended || converses });
  session.passThrough?.endTpr(output.hasSent && !converses);
  session.owesReady = !output.hasSent;
  const what = ended ? 'TRANSACTION' : commits ? 'TPR WITH COMMITMENT' : 'TPR';
  session.trace?.write('FLOW', `NORMAL END OF A ${what}${waitTime > 0 ? ` WAIT-TIME: ${waitTime}` : ''}`);
  return ending;
}

function checkChaining({ session, context, name, system }: Tpr, next: string, converses: boolean): void {
  if (!system.kernel.programs.find(next))
    throw new Abort('NOMATCH', `${name} names ${next} as NEXT-TPR: there is none`);
  if (!converses) return;
  if (context.entry.inquiry) throw new Abort('RESVIOL', `${name} asks for a reply, but an inquiry has one exchange`);
  if (session.line.kind === 'dummy') throw new Abort('SNDVIOL', `${name} asks for a reply, but has no terminal`);
}

function advance({ context: { progress }, storage, name, system }: Tpr, next: string, waitTime: number): void {
  progress.tprCount++;
  progress.priorTpr = name;
  progress.nextTpr = next;
  progress.onAbortTpr = storage.trimmed('ON-ABORT-TPR').toUpperCase();
  progress.abort &&= { ...progress.abort, exception: undefined };
  progress.restart = undefined;
  progress.wakeAtMs = waitTime > 0 ? system.kernel.clock.now() + waitTime * 1000 : undefined;
}

/** 12.2 and 12.4: a BREAK transaction cancels the one that it interrupted, and LOGON cancels them all. */
function cancelInterrupted(session: Session, role: Role): void {
  const all = role !== 'BREAK' && role !== 'command';
  session.stack = session.stack.map((saved, index, { length }) =>
    all || index === length - 1
      ? { ...saved, progress: { ...saved.progress, cancelled: all ? 'CANEVT' : 'BREAK' } }
      : saved,
  );
}

/** Files, controlled common, spawns, jobs, reports and the checkpoint become durable together. */
function* commit(tpr: Tpr, ended: boolean): Waiting {
  const { session, context, unit, system } = tpr;
  const { progress } = context;
  progress.positions = undefined;
  progress.nonConcurrent = unit.nextNonConcurrent ?? progress.nonConcurrent;
  if (unit.invalidated) invalidate(tpr);
  else yield* release(tpr);
  const display = displayAfter(session.display, { parts: tpr.output.lastParts() });
  yield* session.commit(session.snapshot({ display, ended }));
  session.lastTpr = ended ? '' : tpr.name;
  session.counts.commitments++;
  system.counts.commitments++;
}

function* release({ session, context, unit, system, task }: Tpr): Waiting {
  const { entry, progress } = context;
  if (entry.debug && !system.validated.has(progress.id)) task.unit.undo((space) => system.files.ownsSpace(space));
  if (unit.deletesSpawns) yield* system.spawns.deleteAll(task, session.user);
  for (const spawn of unit.spawns) yield* system.spawns.put(task, spawn);
  for (const report of unit.reports) if (report.text) yield* system.reports.release(task, report);
  progress.positions = keptPositions(unit);
}

/** 9.4 The CALL "INVCMIT" Procedure. */
function invalidate({ session, context, task }: Tpr): void {
  const { contexts, privateStorage } = session.checkpoint;
  task.unit.rollback();
  context.load('P', privateStorage);
  context.load('T', contexts[contexts.length - 1].transactionStorage);
  context.progress.restart = 'other';
}
