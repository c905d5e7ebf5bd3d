import type { AttentionKey } from '../screen/input.ts';
import type { TerminalEvent, TerminalPort } from '../monitor/terminal-port.ts';

/** Resolves when the terminal has the turn or has closed. */
export function nextTurn(port: TerminalPort): Promise<void> {
  return port.hasTurn || !port.connected ? Promise.resolve() : nextEvent(port, ['turn', 'closed']);
}

export function closing(port: TerminalPort): Promise<void> {
  return port.connected ? nextEvent(port, ['closed']) : Promise.resolve();
}

/**
 * Whether a key may be sent to a program that is busy, and may be watching for one. Enter may not: an impatient second
 * press would answer the next screen with this one's fields.
 */
export function mayInterrupt(key: AttentionKey): boolean {
  return key !== 'ENTER';
}

function nextEvent(port: TerminalPort, types: TerminalEvent['type'][]): Promise<void> {
  return new Promise((resolve) => {
    const stop = port.listen(({ type }) => {
      if (!types.includes(type)) return;
      stop();
      resolve();
    });
  });
}
