// Waiting for a correspondent, and making a message of what it sends.
import type { Waiting } from '../../cobol/waiting.ts';
import type { Signal } from '../../monitor/signal.ts';
import { Disconnection } from './aborts.ts';
import type { Received } from './checkpoint.ts';
import { applyTyping } from './forms/typing.ts';
import { redisplay } from './lines/line.ts';
import type { Typed } from './lines/line.ts';
import { expandTabs } from './lines/text.ts';
import type { Session } from './session.ts';

/** Waits until an alert or the line changes, one of `others` is notified, or the time comes. */
export function* awaitChange(session: Session, untilMs = Infinity, others: readonly Signal[] = []): Waiting {
  const { task, alerts } = session;
  const signals = [alerts.changed, ...others];
  const seen = notificationsOf(signals);
  yield* task.until(() => notificationsOf(signals) > seen, signals, untilMs - task.kernel.clock.now());
}

export function notificationsOf(signals: readonly Signal[]): number {
  return signals.reduce((sum, { notifications }) => sum + notifications, 0);
}

/** As `awaitChange`, with the turn at the terminal meanwhile. */
export function* offerTurn(session: Session, untilMs?: number, others?: readonly Signal[]): Waiting {
  const { line, task } = session;
  line.invite(task);
  const seen = line.changed.notifications;
  yield* awaitChange(session, untilMs, others);
  if (line.changed.notifications === seen) line.withdraw(task);
}

/** The next thing sent that is meant for a transaction. Commands to the network and `?` are obeyed here. */
export function takeInput(session: Session): Received | undefined {
  const { line, system, task } = session;
  for (let typed; (typed = line.take());) {
    const text = typed.text.trim();
    if (text.toUpperCase() === '$*$DIS') throw new Disconnection('$*$DIS');
    const repeats = text === system.settings.lastMessageCharacter && !session.passThrough;
    if (!repeats && !typed.repaint) return receive(session, typed);
    line.send(task, { parts: redisplay(session.display), final: true }, session.profile);
  }
  return undefined;
}

function receive(session: Session, typed: Typed): Received {
  const { display, profile, system } = session;
  system.counts.exchanges++;
  if (!display.forms) {
    const text = profile?.expandsTabs ? expandTabs(typed.text, profile.tabs) : typed.text;
    return { text: text.slice(0, system.settings.messageLength) };
  }
  const { forms, received } = applyTyping(display.forms, typed, system.forms);
  session.display = { forms };
  return received;
}
