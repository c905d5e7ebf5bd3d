// 9.3 TIP/30 Operator Commands. Each gives the lines of its answer.
import { Fault } from '../../../cobol/fault.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Task } from '../../../monitor/task.ts';
import { printable } from '../../../screen/field-data.ts';
import { Purged } from '../process.ts';
import type { Process } from '../process.ts';
import type { System } from '../system.ts';
import { beginEndOfJob, execute } from './life-cycle.ts';
import { dateReport, fileReport, flagReport, statistics, systemDump, terminalReport, userReport } from './reports.ts';
import { selects } from './syntax.ts';

export interface Order {
  system: System;
  task: Task;
  /** Who is named as the sender of a message. */
  sender: string;
  /** What follows the command's name after a slash. */
  options: string;
  parameters: string;
}

type OperatorCommand = (order: Order) => Waiting<string[]>;

const MESSAGE_LENGTH = 60;
const LAST_FLAG = 31;
/** The manual prints the letters that may be left off in lower case. */
const ABBREVIATIONS: Readonly<Record<string, string>> = { DO: 'DOWN', PA: 'PAUSE' };

export const OPERATOR_COMMANDS: Readonly<Record<string, OperatorCommand>> = {
  WHOSON: atOnce(({ system, parameters }) => userReport(system, parameters.toUpperCase())),
  TERM: atOnce(({ system }) => terminalReport(system)),
  FILES: atOnce(({ system, options, parameters }) => fileReport(system, options, parameters.toUpperCase())),
  STAT: atOnce(({ system }) => statistics(system)),
  DATE: atOnce(({ system }) => dateReport(system)),
  FLAG: atOnce(({ system }) => flagReport(system)),
  MSG: atOnce(message),
  APB: atOnce(broadcast),
  QCLEAR: toProcesses('has no messages waiting', (process, { task }) => process.station?.clearQueue(task)),
  ON: atOnce((order) => setFlags(order, true)),
  OFF: atOnce((order) => setFlags(order, false)),
  EXEC: exec,
  SET: atOnce(({ system, parameters }) => set(system, parameters)),
  DIE: toProcesses('is cancelled', cancel),
  PURGE: toProcesses('is purged', purge),
  PAUSE: toProcesses('is paused', (process) => (process.paused = true)),
  GO: toProcesses('goes on', resume),
  CLOSE: atOnce((order) => setFiles(order, false)),
  OPEN: atOnce((order) => setFiles(order, true)),
  EOJ: atOnce(endOfJob),
  STOP: atOnce(stop),
  CRASH: atOnce((order) => [...systemDump(order.system), ...stop(order)]),
  UP: atOnce((order) => setTerminal(order, true)),
  DOWN: atOnce((order) => setTerminal(order, false)),
  LMON: toProcesses('is traced', ({ station }) => station && (station.traced = true)),
  LMOFF: toProcesses('is not traced', ({ station }) => station && (station.traced = false)),
  DUMP: atOnce(({ system }) => systemDump(system)),
  DUMPF: atOnce(({ system }) => systemDump(system)),
};

export function* operatorCommand(system: System, task: Task, line: string): Waiting<string[]> {
  const [, word, options = '', parameters] = /^([^\s/]*)(?:\/(\S*))?\s*(.*)$/s.exec(line.trim()) as string[];
  const name = word.toUpperCase();
  const command = OPERATOR_COMMANDS[ABBREVIATIONS[name] ?? name];
  if (!command) return [`There is no command ${name}. Choose from ${Object.keys(OPERATOR_COMMANDS).join(', ')}.`];
  return yield* command({ system, task, sender: 'CONSOLE', options: options.toUpperCase(), parameters });
}

function atOnce(command: (order: Order) => string[]): OperatorCommand {
  return function* (order) {
    return command(order);
  };
}

/** A command whose operand is a user or a terminal, after a slash or a space. */
function toProcesses(outcome: string, act: (process: Process, order: Order) => unknown): OperatorCommand {
  return atOnce((order) => {
    const [pattern] = operandsOf(order);
    if (!pattern) return ['Name a user or a terminal'];
    const processes = processesNamed(order.system, pattern);
    for (const process of processes) act(process, order);
    return processes.length > 0 ? processes.map(({ task }) => `${task.name} ${outcome}`) : [notFound(pattern)];
  });
}

function operandsOf({ options, parameters }: Order): string[] {
  return listOf(options || parameters);
}

function listOf(text: string): string[] {
  return text.toUpperCase().match(/[^\s,]+/g) ?? [];
}

function processesNamed(system: System, pattern: string): Process[] {
  // With `!`, a process is spared if either of its names is.
  const others = pattern.startsWith('!');
  const wanted = others ? `*${pattern.slice(1)}` : pattern;
  return system
    .processes()
    .filter(({ userId, task }) => (selects(wanted, userId) || selects(wanted, task.name)) !== others);
}

function notFound(pattern: string): string {
  return `There is no user or terminal ${pattern}`;
}

function message(order: Order): string[] {
  if (!order.options) return ['Write MSG/name text, with the name of a user or a terminal'];
  const receivers = processesNamed(order.system, order.options).filter(({ station }) => station);
  return receivers.length > 0 ? send(order, receivers) : [notFound(order.options)];
}

function broadcast(order: Order): string[] {
  const { foreground, settings } = order.system;
  // Where nobody has to log on, everyone at a terminal is a user.
  const all = order.options === 'ALL' || !settings.logon;
  const receivers = [...foreground.values()].filter(({ user }) => all || user.loggedOn);
  return send(order, receivers);
}

function send({ task, sender, parameters }: Order, receivers: Process[]): string[] {
  const line = `From ${sender}: ${printable(parameters.slice(0, MESSAGE_LENGTH))}`;
  const count = receivers.filter(({ station }) => station?.queue(task, { line })).length;
  return [`Sent to ${count} ${count === 1 ? 'terminal' : 'terminals'}`];
}

function setFlags(order: Order, on: boolean): string[] {
  const flags = operandsOf(order);
  if (flags.length === 0 || !flags.every((flag) => /^\d+$/.test(flag) && Number(flag) <= LAST_FLAG)) {
    return [`Name flags from 0 to ${LAST_FLAG}`];
  }
  const mask = flags.reduce((bits, flag) => bits | (1 << Number(flag)), 0);
  order.system.useFlags().change(mask, on);
  return flagReport(order.system);
}

function* exec({ system, task, parameters }: Order): Waiting<string[]> {
  const setting = /^SET\s+(.*)$/is.exec(parameters);
  if (setting) return set(system, setting[1]);
  return [(yield* execute(system, task, parameters)) ?? `Started ${parameters}`];
}

function set(system: System, text: string): string[] {
  const setting = text.trim().toUpperCase();
  if (setting !== 'LOGONS' && setting !== 'NOLOGONS') return ['Write SET LOGONS or SET NOLOGONS'];
  system.logonsBarred = setting === 'NOLOGONS';
  return [system.logonsBarred ? 'Logons are barred' : 'Logons are allowed'];
}

/** False if the process runs no program. */
export function cancel(process: Process): boolean {
  resume(process);
  if (process.level > 0) process.task.interrupt(() => new Fault('cancelled', 'Process Cancel'));
  return process.level > 0;
}

function purge(process: Process): void {
  resume(process);
  process.vacant = false;
  process.task.interrupt(() => new Purged());
}

function resume(process: Process): void {
  process.paused = false;
  process.task.wake();
}

function setFiles({ system, options, parameters }: Order, open: boolean): string[] {
  const patterns = listOf(parameters);
  if (patterns.length === 0) return ['Name the files'];
  if (!['', ...(open ? ['SRD', 'EXCR'] : [])].includes(options)) return [`There is no option ${options}`];
  return patterns.flatMap((pattern) => {
    const files = system.files.files().filter(({ name }) => selects(pattern, name));
    for (const { name } of files) system.files.setOpen(name, open, options === 'SRD');
    if (files.length === 0) return [`There is no file ${pattern}`];
    return files.map(({ name, users }) =>
      open ? `${name} is open` : `${name} is closed${users > 0 ? `, and still has ${users} using it` : ''}`,
    );
  });
}

function endOfJob(order: Order): string[] {
  const { system } = order;
  const [minutes = system.settings.timeoff] = operandsOf(order);
  if (minutes === 'OFF') {
    system.setEoj(undefined);
    return ['EOJ is withdrawn'];
  }
  if (!(Number(minutes) >= 0)) return ['Write EOJ, EOJ minutes or EOJ OFF'];
  beginEndOfJob(system, Number(minutes));
  return ['EOJ is pending'];
}

function stop({ system, task }: Order): string[] {
  system.shutdownDone = true;
  task.output(() => system.application.requestStop());
  return ['Stopping'];
}

function setTerminal(order: Order, up: boolean): string[] {
  const { down, foreground } = order.system;
  const [name] = operandsOf(order);
  if (!name) return ['Name a terminal'];
  const process = foreground.get(name);
  if (up) down.delete(name);
  else down.add(name);
  if (!up && process) purge(process);
  return [`${name} is ${up ? 'up' : 'down'}`];
}
