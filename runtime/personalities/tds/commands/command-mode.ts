// A terminal with no transaction running. TDS COBOL Programmer's Guide, 14.2 Command Mode.
import type { Waiting } from '../../../cobol/waiting.ts';
import { Disconnection, nameOfCode, abortCodeOf } from '../aborts.ts';
import type { Received } from '../checkpoint.ts';
import { EMPTY_AREA } from '../context.ts';
import { notificationsOf, offerTurn, takeInput } from '../input.ts';
import type { Departure } from '../life-cycle.ts';
import type { Session } from '../session.ts';
import { begin } from '../transaction.ts';
import { masterCommand } from './master.ts';
import { Menu } from './menu.ts';
import { passThroughCommand } from './pass-through.ts';
import { traceCommand } from './trace.ts';

/** `started` leaves a new transaction ready to run. */
export type CommandOutcome = 'started' | 'break' | Departure;

/** Obeys the monitor's own commands until a spawn or a command starts a transaction, or the session is over. */
export function* nextCommand(session: Session): Waiting<CommandOutcome> {
  try {
    return yield* new CommandMode(session).run();
  } catch (thrown) {
    if (thrown instanceof Disconnection) return 'disconnected';
    throw thrown;
  }
}

class CommandMode {
  /** The menu that the next input answers. */
  private menu: Menu | undefined;

  constructor(private readonly session: Session) {}

  *run(): Waiting<CommandOutcome> {
    const { session } = this;
    const { system, task, user, line, alerts } = session;
    const signals = system.spawns.signalsOf(user);
    for (;;) {
      yield* task.pause();
      if (!line.connected || alerts.closing === 'forced') return 'disconnected';
      if (session.leavesWhenIdle && alerts.closing) return 'BYE';
      if (alerts.pendingBreak) return 'break';
      if (alerts.retiring) return 'ended';
      const seen = notificationsOf([alerts.changed, ...signals]);
      const spawn = yield* system.spawns.take(task, user);
      const input = spawn.text === undefined ? takeInput(session) : undefined;
      const outcome =
        spawn.text !== undefined ? yield* this.startSpawn(spawn.text) : input && (yield* this.obey(input));
      if (outcome) return outcome;
      if (spawn.text !== undefined || input || notificationsOf([alerts.changed, ...signals]) > seen) continue;
      if (session.owesReady && !session.preferences.passive && !session.display.forms && line.kind !== 'dummy')
        session.say('READY');
      if (alerts.closing || line.inputEnded) return 'ended';
      yield* offerTurn(session, spawn.dueMs, signals);
    }
  }

  /** The spawn leaves its queue in the commit that makes its transaction part of the checkpoint. */
  private *startSpawn(text: string): Waiting<'started' | undefined> {
    const { session } = this;
    const { system, line, user } = session;
    const isMenu = text === system.settings.menuCharacter;
    // Each spawn to DUMMY is a correspondent of its own.
    if (line.kind === 'dummy') session.checkpoint = { ...session.checkpoint, privateStorage: EMPTY_AREA };
    const started = !isMenu && (yield* this.start({ text }));
    yield* session.commit();
    if (isMenu) this.showMenu();
    else if (!started)
      system.kernel.log.warn({ user }, `A spawn to ${user} names no transaction that it may run: ${text}`);
    return started ? 'started' : undefined;
  }

  private *obey(input: Received): Waiting<CommandOutcome | undefined> {
    const { session, menu } = this;
    const { system } = session;
    this.menu = undefined;
    if (session.preferences.passive) return undefined;
    const chosen = menu?.answer(input.text ?? '');
    if (chosen instanceof Menu) return this.showMenu(chosen);
    const text = chosen ?? input.text ?? '';
    const [word] = text.trim().toUpperCase().split(/\s/, 1);
    const rest = text.trim().slice(word.length).trim();
    session.owesReady = true;
    if (word === 'BYE') return 'BYE';
    if (word === system.settings.menuCharacter && !rest) this.showMenu();
    else if (word === 'TRACE') this.answer(traceCommand(session, rest));
    else if (word === 'M' && session.isMaster) this.answer(yield* masterCommand(system, session.task, rest));
    else if (word === 'PT' && !system.command(word)) yield* passThroughCommand(session, rest);
    else if (word || (system.settings.transactionInitialization && !menu)) {
      if (yield* this.start(chosen === undefined ? input : { text })) return 'started';
      if (session.owesReady && word) session.say('UNKNOWN TRANSACTION', { error: 'unknown-transaction' });
    }
    return undefined;
  }

  /** False if the message names no transaction that the user may run. */
  private *start(input: Received): Waiting<boolean> {
    const { session } = this;
    const { system } = session;
    const id = yield* this.idOf(input.text ?? '');
    const entry = system.command(id);
    if (!entry || !system.correspondents.mayRun(session.user, entry)) return false;
    yield* begin(session, { id, entry, role: 'command', input });
    return true;
  }

  private *idOf(text: string): Waiting<string> {
    const { session } = this;
    const { system, task } = session;
    try {
      return yield* system.initialization.idOf(text, session.sender);
    } catch (thrown) {
      const line = system.kernel.reportFailure(task, thrown).frames.at(0)?.line ?? 0;
      const routine = system.settings.transactionInitialization;
      session.say(`ABORT (${line}) RC=TDS, ${nameOfCode(abortCodeOf(thrown))} (${routine})`, { error: 'abort' });
      return '';
    }
  }

  private showMenu(menu = new Menu(this.session)): undefined {
    this.session.releaseForms();
    this.session.say(menu.text, { builtIn: true });
    this.menu = menu;
  }

  private answer(lines: readonly string[]): void {
    if (lines.length > 0) this.session.say(lines.join('\n'), { builtIn: true });
  }
}
