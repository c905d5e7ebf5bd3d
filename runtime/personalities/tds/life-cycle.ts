// A session from log-on to log-off. TDS COBOL Programmer's Guide, 12. Special-purpose Transactions.
import type { Waiting } from '../../cobol/waiting.ts';
import { ControlBlock, lengthOf } from '../../monitor/control-block.ts';
import { readCheckpoint } from './checkpoint.ts';
import type { Checkpoint, Role, SavedContext } from './checkpoint.ts';
import { nextCommand } from './commands/command-mode.ts';
import { correspondentName } from './correspondents.ts';
import { show } from './recovery.ts';
import type { Session } from './session.ts';
import { LOGON_STORAGE } from './storages.ts';
import { endTrace } from './trace.ts';
import { begin, runTransaction } from './transaction.ts';
import type { Ending, Start } from './transaction.ts';

/** How a session ends: by asking, at the end of its input, or with its checkpoint left behind. */
export type Departure = 'BYE' | 'ended' | 'disconnected';

/** The whole of a user's session. */
export function* serveUser(session: Session): Waiting {
  const { system, task, line, user } = session;
  const { sessions, left, frozen } = system.correspondents;
  if (!(yield* task.kernel.sharing.occupy(task, correspondentName(user)))) {
    session.say(`${user} is already logged on, at another monitor`, { builtIn: true });
    return line.hangUp(task);
  }
  // The user's last session may still be running its DISCNCT transaction.
  yield* task.until(() => !sessions.has(user), [left]);
  yield* present(session, function* () {
    const earlierRun = frozen.get(user)?.earlierRun ?? true;
    const previous = yield* readCheckpoint(task.unit.data, user);
    frozen.delete(user);
    if (previous) session.adopt(earlierRun ? afterWarmRestart(previous) : previous);
    const departure = (yield* logOn(session, previous !== undefined)) ?? (yield* work(session));
    // A batch program that has ended will not come back to its conversation.
    const isOver = line.kind === 'batch' && (line.inputEnded || session.alerts.closing);
    const staysAway = departure === 'disconnected' || (departure === 'ended' && session.stack.length > 0);
    yield* staysAway && !isOver ? freeze(session) : logOff(session, departure);
    line.hangUp(task);
  });
}

/** A DUMMY session finishes what an earlier run left it, and then takes spawns. */
export function* serveDummy(session: Session): Waiting {
  yield* present(session, function* () {
    const previous = yield* readCheckpoint(session.task.unit.data, session.owner as string);
    if (previous) session.adopt(afterWarmRestart(previous));
    if ((yield* work(session)) !== 'disconnected') yield* session.forget();
  });
}

/** Runs a special-purpose transaction, if the application has it. */
export function* runSpecial(session: Session, role: Role, start: Partial<Start> = {}): Waiting<Ending | undefined> {
  const id = start.id ?? role;
  const entry = session.system.special(id);
  if (!entry) return undefined;
  yield* begin(session, { id, entry, role, input: {}, ...start });
  return yield* runTransaction(session);
}

/** Lists the session among the correspondents for as long as `body` runs. */
function* present(session: Session, body: () => Waiting): Waiting {
  const { sessions, left } = session.system.correspondents;
  const { line, alerts } = session;
  const owner = session.owner as string;
  sessions.set(owner, session);
  line.changed.add(alerts);
  try {
    yield* body();
  } finally {
    session.undo();
    session.passThrough?.close();
    endTrace(session);
    line.changed.remove(alerts);
    sessions.delete(owner);
    left.notify();
  }
}

function afterWarmRestart(checkpoint: Checkpoint): Checkpoint {
  const restarted = (saved: SavedContext): SavedContext => ({
    ...saved,
    progress: { ...saved.progress, restart: 'warm' },
  });
  return { ...checkpoint, contexts: checkpoint.contexts.map(restarted) };
}

/** Nothing if the user is accepted. */
function* logOn(session: Session, returning: boolean): Waiting<Departure | undefined> {
  const { settings, messageOfTheDay } = session.system;
  if (messageOfTheDay) session.say(messageOfTheDay);
  session.owesReady = true;
  const ending = yield* runSpecial(session, 'LOGON', {
    storage: { bytes: yield* logonStorage(session, returning), extensions: [] },
  });
  if (ending === 'BYE' || ending === 'aborted') return returning ? 'disconnected' : 'BYE';
  if (ending === 'disconnected') return ending;
  if (settings.cancelContextAtReconnection && !session.keepsContexts) session.stack = [];
  yield* session.commit();
  const interrupted = session.stack.at(-1);
  if (!interrupted || interrupted.progress.cancelled) return yield* departureAfter(session, ending);
  return yield* departureAfter(session, yield* runSpecial(session, 'RESTART', takingOver(interrupted)));
}

function* logonStorage(session: Session, returning: boolean): Waiting<Uint8Array> {
  const { system, line, user, task } = session;
  const block = new ControlBlock(LOGON_STORAGE, new Uint8Array(lengthOf(LOGON_STORAGE)), system.page);
  const codes = system.correspondents.authorityCodesOf(user);
  const { project = '', billing = '' } = system.settings.correspondents.get(user) ?? {};
  block.bytes.fill(system.page.space);
  block.setText('USER-ID', user);
  block.setText('PROJECT', project);
  block.setText('BILLING', billing);
  block.setText('TERMINAL-ID', line.name);
  block.setText('TERMINAL-TYPE', line.model);
  block.setText('TERMINAL-MODE', session.preferences.passive ? 'P' : 'A');
  block.setText('CONTEXT-FLAG', session.stack.length > 0 ? 'F' : returning ? 'C' : ' ');
  block.setText('AUTHORITY-CODES', Array.from({ length: 32 }, (_, code) => (codes.includes(code) ? 1 : 0)).join(''));
  block.setNumber('SPAWNCOUNT', (yield* system.spawns.isWaiting(task, user)) ? 1 : 0);
  return block.bytes;
}

/** RESTART and DISCNCT begin with a copy of the interrupted transaction's storage. */
function takingOver(interrupted: SavedContext | undefined): Partial<Start> {
  return { storage: interrupted?.transactionStorage, priorTpr: interrupted?.progress.priorTpr };
}

/** Breaks come first, then interrupted transactions, then spawns and commands. */
function* work(session: Session): Waiting<Departure> {
  const { alerts, system } = session;
  let ending: Ending | undefined;
  for (;;) {
    if (system.settings.implicitRelease || alerts.pendingBreak) session.releaseForms();
    if (alerts.pendingBreak) {
      ending = yield* takeBreak(session);
    } else if (session.stack.length > 0 && ending !== 'ENTERTX') {
      ending = yield* resume(session);
    } else {
      const command = yield* nextCommand(session);
      if (command !== 'started' && command !== 'break') return command;
      ending = command === 'started' ? yield* runTransaction(session) : undefined;
    }
    const departure = yield* departureAfter(session, ending);
    if (departure) return departure;
  }
}

/** Nothing if the session goes on. A DUMMY session has nobody to log off. */
function* departureAfter(session: Session, ending: Ending | undefined): Waiting<Departure | undefined> {
  const { system, task, user, stack, line } = session;
  if (ending === 'disconnected') return ending;
  if (ending !== 'interrupted' && session.trace?.lasts !== 'session') endTrace(session);
  if (line.kind === 'dummy') return undefined;
  if (ending === 'BYEWEAK') session.leavesWhenIdle = !(yield* system.spawns.isWaiting(task, user));
  return ending === 'BYE' || (session.leavesWhenIdle && stack.length === 0) ? 'BYE' : undefined;
}

function* takeBreak(session: Session): Waiting<Ending | undefined> {
  const { id } = session.alerts.pendingBreak ?? {};
  session.alerts.pendingBreak = undefined;
  const ending = yield* runSpecial(session, 'BREAK', { id });
  if (ending !== undefined) return ending;
  session.preferences = { ...session.preferences, passive: undefined };
  session.owesReady = true;
  return undefined;
}

function* resume(session: Session): Waiting<Ending> {
  const { progress, transactionStorage, display } = session.stack[session.stack.length - 1];
  session.stack = session.stack.slice(0, -1);
  session.enter({ ...progress }, transactionStorage);
  show(session, progress.cancelled ? {} : display);
  session.checkpoint = session.snapshot();
  return yield* runTransaction(session);
}

function* freeze(session: Session): Waiting {
  const { line, task, alerts, system } = session;
  line.hangUp(task);
  alerts.pendingBreak = undefined;
  yield* session.commit();
  yield* runSpecial(session, 'DISCNCT', takingOver(session.stack.at(-1)));
  system.correspondents.frozen.set(session.user, { earlierRun: false });
}

function* logOff(session: Session, departure: Departure): Waiting {
  session.stack = [];
  session.alerts.pendingBreak = undefined;
  session.releaseForms();
  if (departure === 'BYE') session.say(`${session.user} LOGGED OFF`, { builtIn: true });
  yield* runSpecial(session, 'LOGOUT');
  yield* session.forget();
}
