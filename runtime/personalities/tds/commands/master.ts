// The master operator's commands. The programmer's guide names them, and their parameters are our own.
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Task } from '../../../monitor/task.ts';
import { removeCheckpoint } from '../checkpoint.ts';
import { correspondentName } from '../correspondents.ts';
import { CLOSED_FILES, firstMode } from '../files/table.ts';
import { textPart } from '../lines/line.ts';
import type { Session } from '../session.ts';
import type { System } from '../system.ts';
import { parametersOf } from './parameters.ts';
import type { Parameters } from './parameters.ts';

interface Request extends Parameters {
  system: System;
  task: Task;
  /** All that follows the command's name, as typed. */
  text: string;
}

interface Command {
  usage: string;
  obey(request: Request): Waiting<string[]>;
}

const LONGEST_MESSAGE_OF_THE_DAY = 46;

const COMMANDS = new Map<string, Command>(
  Object.entries({
    DISPLAY_TDS: { usage: '', obey: display },
    LIST_TDS_COR: { usage: '', obey: listUsers },
    OPEN_TDS_FILE: { usage: 'file', obey: (request) => switchFile(request, true) },
    CLOSE_TDS_FILE: { usage: 'file', obey: (request) => switchFile(request, false) },
    SEND_TDS_USER: { usage: 'user|* text', obey: sendText },
    MODIFY_TDS_MOT: { usage: '[text]', obey: setMessageOfTheDay },
    MODIFY_TX: { usage: 'id VALIDATE=1|0', obey: validate },
    CANCEL_TDS_COR: { usage: 'user', obey: cancelUser },
    ALLOW_NEW_TDS_COR: { usage: '', obey: (request) => admit(request, true) },
    PREVENT_NEW_TDS_COR: { usage: '', obey: (request) => admit(request, false) },
    PRINT_USER_JOURNAL: { usage: '', obey: printJournal },
    TERMINATE_TDS: { usage: '[STRONG=1] [MODE=COLD]', obey: terminate },
  } satisfies Record<string, Command>),
);

/** Returns the lines of its answer. The M before a command may be left out. */
export function* masterCommand(system: System, task: Task, line: string): Waiting<string[]> {
  const [, name = '', text = ''] = /^\s*(?:M\s+)?(\S*)\s*(.*)$/is.exec(line) ?? [];
  const command = COMMANDS.get(name.toUpperCase());
  if (command) return yield* command.obey({ system, task, text, ...parametersOf(text) });
  return [
    'UNKNOWN COMMAND. THE COMMANDS ARE:',
    ...Array.from(COMMANDS, ([known, { usage }]) => `  ${known} ${usage}`.trimEnd()),
  ];
}

function* display({ system }: Request): Waiting<string[]> {
  const { settings, counts, correspondents, files } = system;
  return [
    `TDS=${settings.tdsName} USERS=${correspondents.users.length} FROZEN=${correspondents.frozen.size} DUMMIES=${correspondents.dummyCount}`,
    `TX=${counts.transactions} TX-ABORT=${counts.transactionAborts} TPR=${counts.tprs} COMMIT=${counts.commitments} DEADLOCK=${counts.deadlocks}`,
    ...files.all.map(({ name, mode }) => `FILE ${name} ${mode ? `OPEN ${mode.toUpperCase()}` : 'CLOSED'}`),
  ];
}

function* listUsers({ system: { correspondents } }: Request): Waiting<string[]> {
  const describe = ({ owner = '', line, context }: Session): string =>
    `${owner.padEnd(12)} ${line.name.padEnd(8)} ${context?.progress.id ?? 'IDLE'}`;
  const working = [...correspondents.users, ...correspondents.dummies.filter(({ context }) => context)];
  const lines = [
    ...working.map(describe),
    ...Array.from(correspondents.frozen.keys(), (user) => `${user.padEnd(21)} FROZEN`),
  ];
  return lines.length > 0 ? lines : ['NO USERS'];
}

function* switchFile({ system, words: [name = ''] }: Request, opens: boolean): Waiting<string[]> {
  const file = system.files.named(name);
  if (!file) return [`UNKNOWN FILE ${name}`];
  system.kernel.sharing.requireAlone(CLOSED_FILES);
  file.mode = opens ? (file.mode ?? firstMode(file)) : undefined;
  return [`FILE ${name} ${opens ? 'OPEN' : 'CLOSED'}`];
}

function* sendText({ system: { correspondents }, task, words: [name = ''], text }: Request): Waiting<string[]> {
  const sessions = name === '*' ? correspondents.users : [correspondents.sessionOf(name) ?? []].flat();
  if (name !== '*' && sessions.length === 0) return [`UNKNOWN USER ${name}`];
  return [`SENT TO ${tell(task, sessions, text.slice(name.length).trim())} USERS`];
}

function* setMessageOfTheDay({ system, task, text }: Request): Waiting<string[]> {
  if (text.length > LONGEST_MESSAGE_OF_THE_DAY)
    return [`THE MESSAGE MAY HAVE ${LONGEST_MESSAGE_OF_THE_DAY} CHARACTERS`];
  system.messageOfTheDay = text;
  return [text ? `SENT TO ${tell(task, system.correspondents.users, text)} USERS` : 'NO MESSAGE OF THE DAY'];
}

/** Returns how many take mail. */
function tell(task: Task, sessions: readonly Session[], text: string): number {
  const listeners = sessions.filter(({ profile }) => profile?.mail ?? true);
  for (const { line, profile } of listeners) line.send(task, { parts: [textPart(text)] }, profile);
  return listeners.length;
}

function* validate({ system, words: [id = ''], keywords }: Request): Waiting<string[]> {
  const value = keywords.get('VALIDATE');
  if (!system.command(id)) return [`UNKNOWN TRANSACTION ${id}`];
  if (value !== '0' && value !== '1') return ['GIVE VALIDATE=1 OR VALIDATE=0'];
  if (value === '1') system.validated.add(id);
  else system.validated.delete(id);
  return [`${id} VALIDATE=${value}`];
}

function* cancelUser({ system: { correspondents }, task, words: [name = ''] }: Request): Waiting<string[]> {
  const session = correspondents.sessionOf(name);
  if (session) session.alerts.cancel();
  else if (yield* task.kernel.sharing.isOccupiedElsewhere(task, correspondentName(name)))
    return [`${name} IS AT ANOTHER MONITOR`];
  else if (correspondents.frozen.delete(name)) removeCheckpoint(task.unit.data.direct, name);
  else return [`UNKNOWN USER ${name}`];
  return [`${name} CANCELLED`];
}

function* admit({ system }: Request, allowed: boolean): Waiting<string[]> {
  system.correspondents.admitsUsers = allowed;
  return [`NEW CONNECTIONS ${allowed ? 'ALLOWED' : 'PREVENTED'}`];
}

function* printJournal({ system, task }: Request): Waiting<string[]> {
  return [`${yield* system.reports.printJournal(task)} RECORDS PRINTED`];
}

function* terminate({ system, keywords, words }: Request): Waiting<string[]> {
  const given = [...words, ...Array.from(keywords, ([keyword, value]) => `${keyword}=${value.toUpperCase()}`)];
  const unknown = given.find((parameter) => !/^(STRONG=[01]|MODE=(COLD|WARM))$/.test(parameter));
  if (unknown) return [`UNKNOWN PARAMETER ${unknown}`];
  system.control.terminate({ strong: given.includes('STRONG=1'), cold: given.includes('MODE=COLD') });
  return ['TDS IS TERMINATING'];
}
