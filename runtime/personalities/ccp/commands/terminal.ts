// The commands that a terminal's operator starts with a slash. Their codes are in Appendix A, and their texts are ours.
import { createHash, timingSafeEqual } from 'node:crypto';
import { capitals } from '../../../screen/field-data.ts';
import { ReturnCode } from '../codes.ts';
import type { Settings } from '../manifest.ts';
import type { Seat } from '../seat.ts';
import type { Session } from './session.ts';

/** The line is dropped after so many, which makes guessing cost a connection. */
const MAX_WRONG_PASSWORDS = 3;

interface Command {
  modes: readonly ('initial' | 'command' | 'interrupt')[];
  obey(session: Session, operand: string): string;
}

export const TERMINAL_COMMANDS: Readonly<Record<string, Command>> = {
  '/ON': { modes: ['initial', 'command'], obey: signOn },
  '/OFF': { modes: ['command'], obey: signOff },
  '/Q': { modes: ['command'], obey: ({ station }) => ((station.queues = true), 'A03 REQUESTS WILL BE QUEUED') },
  '/NOQ': { modes: ['command'], obey: ({ station }) => ((station.queues = false), 'A04 REQUESTS WILL NOT BE QUEUED') },
  '/FILE': {
    modes: ['command'],
    obey: ({ system, station }, operand) => bindFile(system.settings, station.files, operand),
  },
  '/NAME': { modes: ['command'], obey: rename },
  '/MSG': { modes: ['command', 'interrupt'], obey: tellOperator },
  '/RUN': { modes: ['interrupt'], obey: resume },
  '/RELEASE': { modes: ['interrupt'], obey: release },
};

export function terminalCommand(session: Session, text: string): string {
  const { interrupted, signedOn } = session.station;
  const mode = interrupted ? 'interrupt' : signedOn ? 'command' : 'initial';
  const [word] = text.split(' ', 1);
  const command = TERMINAL_COMMANDS[capitals(word)] as Command | undefined;
  if (command?.modes.includes(mode)) return command.obey(session, text.slice(word.length).trim());
  const allowed = Object.keys(TERMINAL_COMMANDS).filter((name) => TERMINAL_COMMANDS[name].modes.includes(mode));
  return `${command ? 'NOT NOW' : 'NO SUCH COMMAND'} - ENTER ${allowed.join(' ')}`;
}

/** `symbolic,physical` binds a file, `symbolic` frees it, and nothing frees them all. */
export function bindFile({ symbolicFiles }: Settings, files: Map<string, string>, operand: string): string {
  const [symbolic, physical] = capitals(operand).split(/[ ,]+/);
  const allowed = symbolicFiles.get(symbolic);
  if (symbolic === '') files.clear();
  else if (!allowed) return `${symbolic} IS NOT A SYMBOLIC FILE`;
  else if (!physical) files.delete(symbolic);
  else if (allowed.includes(physical)) files.set(symbolic, physical);
  else return `${symbolic} MAY BE ${allowed.join(' OR ')}`;
  return 'A06 FILE COMMAND ACCEPTED';
}

function signOn(session: Session, given: string): string {
  const { password } = session.system.settings;
  const digest = (text: string): Buffer => createHash('sha256').update(capitals(text)).digest();
  if (password !== undefined && password !== null && !timingSafeEqual(digest(given), digest(String(password)))) {
    if (++session.wrongPasswords >= MAX_WRONG_PASSWORDS) session.terminal.disconnect();
    return 'WRONG PASSWORD';
  }
  session.station.signedOn = true;
  return 'A01 SIGNED ON - PROCEED';
}

function signOff({ station }: Session): string {
  station.signedOn = station.queues = station.pruf = false;
  station.files.clear();
  return 'A10 SIGNED OFF';
}

function rename({ system, station, terminal }: Session, operand: string): string {
  const { stations, settings, offline } = system;
  const name = capitals(operand) || terminal.name;
  if (name !== terminal.name && !settings.terminals.has(name)) return `${name} IS NOT A DEFINED TERMINAL NAME`;
  if ((stations.get(name) ?? station) !== station || offline.has(name)) return `${name} IS NOT FREE`;
  stations.delete(station.name);
  stations.set((station.name = name), station);
  return `A05 THIS TERMINAL IS NOW ${name}`;
}

function tellOperator({ system, station, task }: Session, text: string): string {
  if (text === '') return 'GIVE THE TEXT AFTER /MSG';
  system.console.write(task, station.name, text);
  return 'A02 MESSAGE SENT';
}

function resume({ station }: Session): string {
  const seat = station.seat as Seat;
  station.interrupted = false;
  if (seat.isListening) seat.complete({ code: ReturnCode.clear });
  else seat.hasResumed = true;
  return `A09 ${seat.run.code} RESUMED`;
}

function release({ station }: Session): string {
  const seat = station.seat as Seat;
  seat.abandon();
  return `A08 RELEASED FROM ${seat.run.code}`;
}
