// The status of terminals, their access rights and their control records.
import { REPLY } from '../control-block.ts';
import type { Reply } from '../control-block.ts';
import { inRange, logicError } from '../logic-error.ts';
import { HIGHEST_NUMBER } from '../manifest.ts';
import { stationNumbered } from '../output/send.ts';
import type { Station } from '../stations.ts';
import type { Transaction } from '../transaction.ts';
import { immediate, request } from './call.ts';
import type { Call, Calls } from './call.ts';

const PASSWORD_LENGTH = 12;

const open = changing((station) => station.reopen());
const close = changing((station) => (station.open = false));

export const TERMINAL_CALLS: Calls = {
  TPSCOPT: open,
  TPSCCLT: close,
  // These two differ from the two above only under Communications Manager.
  TPSCPOT: open,
  TPSCDET: close,
  TPSCRA: changing((station) => (station.rights = station.entry.access)),

  TPSCSA: request(3, (transaction, p) => {
    const user = p.number(0, 'user');
    const password = p.written(1, PASSWORD_LENGTH);
    const onlyReports = p.number(2, 'action') !== 0;
    return () => setAccess(transaction, user, password, onlyReports);
  }),

  TPSCRTC: request(0, (transaction) => () => transaction.tcr.load(terminalInBlock(transaction))),
  TPSCWTC: request(0, (transaction) => () => transaction.tcr.store(terminalInBlock(transaction))),

  TPSCBCS: immediate(1, ({ system }, p) => {
    const number = p.number(0, 'broadcast', 1, 2);
    if (system.settings.repeatedBroadcasts[number] === undefined)
      logicError(`There is no repeated broadcast ${number}`);
    system.broadcasts.add(number);
  }),

  TPSCBCE: immediate(1, ({ system }, p) => {
    system.broadcasts.delete(p.number(0, 'broadcast', 1, 2));
  }),
};

function changing(change: (station: Station) => void): Call {
  return request(1, (transaction, p) => {
    const station = stationNumbered(transaction, p.terminal(0));
    return () => {
      change(station);
      if (station.entry.printer) transaction.system.printers.changed.notify();
    };
  });
}

/** Any number has a record, as a connection may yet be given it. */
function terminalInBlock({ worksheet }: Transaction): number {
  return inRange('The terminal number in the Control Block', worksheet.terminalNumber, 1, HIGHEST_NUMBER);
}

function setAccess(
  { system, station, task }: Transaction,
  number: number,
  password: string,
  onlyReports: boolean,
): Reply {
  const user = system.settings.accessUsers[number];
  const { attempts } = station;
  if (user?.password.trim().toUpperCase() === password.toUpperCase()) {
    station.rights = user.access;
    attempts.series = system.settings.seriesAttempts;
    return REPLY.done;
  }
  if (onlyReports) return REPLY.notPermitted;
  attempts.series = Math.max(0, attempts.series - 1);
  attempts.total = Math.max(0, attempts.total - 1);
  if (attempts.series === 0 || attempts.total === 0) {
    station.open = false;
    system.tellConsole(task, 'terminal-closed', `Terminal ${station.number} is closed after too many wrong passwords`);
  }
  return REPLY.notPermitted;
}
