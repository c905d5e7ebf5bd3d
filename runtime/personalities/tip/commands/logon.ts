import { createHash, timingSafeEqual } from 'node:crypto';
import type { Waiting } from '../../../cobol/waiting.ts';
import { passwordMatches, readPassword } from '../../../monitor/passwords.ts';
import { loggedOnUser, userRecord } from '../identity.ts';
import type { Identity } from '../identity.ts';
import { MARK } from '../mcs/line-input.ts';
import type { Station } from '../mcs/station.ts';
import type { Process } from '../process.ts';

/** After this many failures in a row, the terminal is disconnected. */
export const LOGON_ATTEMPTS = 3;

export function promptForLogon(process: Process, station: Station): void {
  const { calendar, settings } = process.system;
  const { screen } = station.terminal;
  station.writeLine(process, `${calendar.inWords(calendar.today)}  Site = ${settings.siteId}`);
  station.writeLine(process, 'Please logon: User-Id/Password/Account-No');
  station.prompt(process, MARK);
  process.task.output(() => {
    if (screen.reply) screen.reply.look = { intensity: 'hidden' };
  });
}

/** Reads `user/password/account`. Case does not count, as in all of TIP's line input. */
export function* authenticate({ system: { settings }, task }: Process, line: string): Waiting<Identity | undefined> {
  const [id, password = '', account = ''] = line
    .toUpperCase()
    .split('/')
    .map((part) => part.trim());
  const record = userRecord(settings, id);
  const wanted = record?.password ?? '';
  const hashed = readPassword(wanted);
  const matches = hashed
    ? yield* task.settle(passwordMatches(password, hashed))
    : timingSafeEqual(digest(password), digest(wanted.toUpperCase()));
  return record && matches ? loggedOnUser(settings, id, account.slice(0, 4)) : undefined;
}

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}
