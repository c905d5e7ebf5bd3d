// TDS COBOL Programmer's Guide, 14.2.2.4 PT.
import type { Waiting } from '../../../cobol/waiting.ts';
import { Disconnection } from '../aborts.ts';
import { awaitChange, offerTurn } from '../input.ts';
import { textPart } from '../lines/line.ts';
import { Rejection } from '../pass-through/partners.ts';
import type { Remote } from '../pass-through/remote.ts';
import type { Session } from '../session.ts';
import { LOCAL_NODE } from '../storages.ts';
import { parametersOf } from './parameters.ts';

/** Joins the terminal to another application until that logs it off. */
export function* passThroughCommand(session: Session, text: string): Waiting {
  const { system, task, user } = session;
  const { words, keywords } = parametersOf(text.toUpperCase());
  const unsupported = [...keywords.keys()].find((keyword) => keyword !== 'APPL');
  if (unsupported) return session.say(`PT PARAMETER ${unsupported} IS NOT SUPPORTED`, { builtIn: true });
  const isLocal = words.every((word) => word === 'NTERMSG' || word === LOCAL_NODE);
  const remote = isLocal
    ? yield* system.partners.connect(task, keywords.get('APPL') ?? 'IOF', user)
    : Rejection.unknownNode;
  if (typeof remote === 'number') return session.say(`CONNECTION REJECTED, REASON ${remote}`, { builtIn: true });
  session.releaseForms();
  try {
    yield* relay(session, remote);
  } finally {
    remote.drop(task);
  }
  if (!words.includes('NTERMSG')) session.say('SESSION TERMINATED BY REMOTE APPLICATION', { builtIn: true });
  session.owesReady = true;
}

function* relay(session: Session, remote: Remote): Waiting {
  const { line, task, alerts } = session;
  let isAnswered = true;
  for (;;) {
    isAnswered ||= remote.hasData;
    const lines = remote.take();
    if (lines.length > 0) session.send({ parts: [textPart(`\n${lines.join('\n')}\n`)], final: remote.hasTurn });
    if (!remote.connected) return;
    if (!line.connected || alerts.closing) throw new Disconnection('PT');
    const listens = remote.hasTurn && isAnswered;
    const typed = listens ? line.take() : undefined;
    if (alerts.pendingBreak) remote.interrupt(task);
    else if (typed) remote.enter(task, typed.text);
    else if (listens && line.inputEnded) remote.end(task);
    if (alerts.pendingBreak || typed || (listens && line.inputEnded)) isAnswered = false;
    alerts.pendingBreak = undefined;
    yield* (remote.hasTurn && isAnswered ? offerTurn : awaitChange)(session, Infinity, [remote.changed]);
  }
}
