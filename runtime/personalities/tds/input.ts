// Waiting for a correspondent, and making a message of what it sends.
import type { Waiting } from '../../cobol/waiting.ts';
import type { Signal } from '../../monitor/signal.ts';
import { Disconnection } from './aborts.ts';
import type { Received } from './checkpoint.ts';
import { applyTyping } from './forms/typing.ts';
import { redisplay } from './lines/line.ts';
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
  const { line, system, task, display, profile } = session;
  for (let typed; (typed = line.take());) {
    if (typed.text.trim().toUpperCase() === '$*$DIS') throw new Disconnection('$*$DIS');
    const form = display.forms && applyTyping(display.forms, typed, system.forms);
    const repeats = (form?.changes ?? typed.text).trim() === system.settings.lastMessageCharacter;
    if (typed.repaint || (repeats && !session.passThrough)) {
      line.send(task, { parts: redisplay(display), final: true }, profile);
      continue;
    }
    system.counts.exchanges++;
    if (form) session.display = { forms: form.forms };
    const text = profile?.expandsTabs ? expandTabs(typed.text, profile.tabs) : typed.text;
    return form?.received ?? { text: text.slice(0, system.settings.messageLength) };
  }
  return undefined;
}
