// Standard input and output as one of the monitor's terminals.
import { join } from 'node:path';
import type { RunningApplication } from '../app/start.ts';
import type { Switchboard } from '../runtime/monitor/terminal-port.ts';
import { servePipe } from '../runtime/terminals/pipe.ts';
import { serveTty } from '../runtime/terminals/tty/index.ts';
import type { LogOutput } from './log-output.ts';

const LOG_FILE = 'monitor.log';
const MAX_HINT_LENGTH = 78;

/** Resolves when the terminal has closed. `switchboard` may stand between it and the application. */
export function serveOwnTerminal(
  running: RunningApplication,
  switchboard: Switchboard,
  logs: LogOutput,
  logsAreJson: boolean,
): Promise<void> {
  const { stdin, stdout } = process;
  const { log } = running.application.kernel;
  const errors = logsAreJson ? { write: (text: string) => log.warn({ code: 'not-sent' }, text.trimEnd()) } : undefined;
  if (!stdin.isTTY || !stdout.isTTY || process.env.TERM === 'dumb')
    return servePipe(switchboard, stdin, stdout, errors);
  const greeting: Switchboard = {
    connect(request) {
      const port = switchboard.connect(request);
      for (const line of hint([...running.application.transactions.keys()])) port.screen.writeLine(line);
      return port;
    },
    idle: () => switchboard.idle(),
  };
  return logs.heldDuring(join(running.application.dataFolder, LOG_FILE), () =>
    serveTty(greeting, stdin, stdout, logs.news),
  );
}

function hint([first, ...others]: readonly string[]): string[] {
  if (first === undefined) return [];
  const all = `Other transactions: ${others.join(' ')}`;
  const shown = all.length > MAX_HINT_LENGTH ? `${all.slice(0, MAX_HINT_LENGTH - 3).replace(/\S*$/, '')}...` : all;
  return [`Type ${first} and press Enter. Ctrl-C leaves.`, ...(others.length > 0 ? [shown] : [])];
}
