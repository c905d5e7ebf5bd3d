// The system operator's commands. The operator's guide is another manual, so their forms are ours.
import { capitals } from '../../../screen/field-data.ts';
import { ReturnCode } from '../codes.ts';
import { isTerminalName } from '../manifest.ts';
import { typedRequest } from '../request.ts';
import type { Run } from '../run.ts';
import type { Station } from '../station.ts';
import type { System } from '../system.ts';
import { bindFile } from './terminal.ts';

const MINUTE_MS = 60_000;

interface Command {
  operands: string;
  /** Nothing, if the operands are wrong. `whole` is all of them, and `rest` those after the first. */
  obey(system: System, first: string, rest: string, whole: string): string[] | undefined;
}

const COMMANDS = new Map<string, Command>([
  ['DISPLAY', { operands: '', obey: display }],
  ['REPLY', { operands: '[task] text', obey: reply }],
  ['CANCEL', { operands: 'task|program', obey: cancelTasks }],
  ['VARY', { operands: 'terminal ON|OFF', obey: vary }],
  ['MSG', { operands: 'terminal|ALL text', obey: tell }],
  ['FILE', { operands: 'symbolic,physical', obey: bind }],
  ['SHUTDOWN', { operands: '[minutes]', obey: shutDown }],
]);

/** Any other text is a program request. A slash marks a command that has the name of a program. */
export function operatorCommand(system: System, text: string): string[] {
  const line = capitals(text).trim();
  const [, word = '', first = '', rest = ''] = /^(\S*) *([^ ,]*)[ ,]*(.*)$/s.exec(line) ?? [];
  const name = word.replace(/^\//, '');
  const command = system.application.transactions.has(word) ? undefined : COMMANDS.get(name);
  if (command)
    return command.obey(system, first, rest, line.slice(word.length).trim()) ?? [`ENTER ${name} ${command.operands}`];
  if (['', '?', 'HELP'].includes(name) && !system.application.transactions.has(word)) {
    return [
      'ENTER A PROGRAM REQUEST, OR:',
      ...Array.from(COMMANDS, ([each, { operands }]) => `  ${each} ${operands}`.trimEnd()),
    ];
  }
  if (system.shutdown === 'requested') return ['REQUEST REJECTED: CCP IS SHUTTING DOWN'];
  return [system.scheduler.submit(typedRequest(system, undefined, line)) ?? `${word} REQUESTED`];
}

function display({ runs, stations, scheduler, console, offline }: System): string[] {
  const tasks = Array.from(runs, (run) => {
    const question = console.questions.get(run);
    return [`TASK ${run.number} ${run.code}`, ...run.seats.keys(), ...(question ? [`ASKS ${question.text}`] : [])].join(
      ' ',
    );
  });
  const requests = scheduler.waiting.map(({ code, from }) => `QUEUED ${code} FOR ${from}`);
  const terminals = Array.from(stations.values(), (station) =>
    [station.name, station.device.kind, offline.has(station.name) ? 'OFFLINE' : modeOf(station)]
      .join(' ')
      .toUpperCase(),
  );
  return [...(tasks.length > 0 ? tasks : ['NO TASK IS RUNNING']), ...requests, ...terminals];
}

function modeOf(station: Station): string {
  if (station.seat) return station.interrupted ? 'INTERRUPTED' : 'DATA';
  if (!station.isCommandTerminal) return 'STANDBY';
  return !station.signedOn ? 'INITIAL' : station.pruf ? 'PRUF' : 'COMMAND';
}

function isNamed({ number, code }: Run, name: string): boolean {
  return name === code || name === String(number);
}

/** The task may be left out when only one is asking. */
function reply({ console }: System, first: string, rest: string, whole: string): string[] {
  const asking = [...console.questions.keys()];
  const named = rest === '' && asking.length === 1 ? undefined : asking.find((run) => isNamed(run, first));
  const run = named ?? (asking.length === 1 ? asking[0] : undefined);
  if (!run) return [asking.length === 0 ? 'NO TASK IS WAITING FOR A REPLY' : 'NAME THE TASK: DISPLAY LISTS THEM'];
  console.answer(run, named ? rest : whole);
  return [`REPLY SENT TO ${run.code}`];
}

function cancelTasks({ runs }: System, name: string): string[] | undefined {
  if (name === '') return undefined;
  const named = [...runs].filter((run) => isNamed(run, name));
  for (const run of named) run.cancel();
  return named.length > 0
    ? named.map(({ number, code }) => `CANCELLING TASK ${number} ${code}`)
    : [`${name} IS NOT RUNNING`];
}

function vary(system: System, name: string, state: string): string[] | undefined {
  const station = system.stations.get(name);
  if (!isTerminalName(name) || !/^(ON|OFF)(LINE)?$/.test(state)) return undefined;
  if (!station && !system.settings.terminals.has(name) && !system.offline.has(name))
    return [`THERE IS NO TERMINAL ${name}`];
  const isOn = state.startsWith('ON');
  if (isOn) system.offline.delete(name);
  else system.offline.add(name);
  if (!isOn && station?.seat?.isListening) station.seat.complete({ code: ReturnCode.offline });
  station?.notify();
  system.scheduler.dispatch();
  return [`${name} IS ${isOn ? 'ONLINE' : 'OFFLINE'}`];
}

function tell({ stations }: System, name: string, text: string): string[] | undefined {
  if (text === '') return undefined;
  const told = [...stations.values()].filter(
    (each) => each.device.kind !== 'printer' && [each.name, 'ALL'].includes(name),
  );
  for (const station of told) station.notify(`OPERATOR: ${text}`);
  return [told.length > 0 ? 'MESSAGE SENT' : `${name} IS NOT CONNECTED`];
}

function bind({ settings, console }: System, _first: string, _rest: string, whole: string): string[] {
  return [bindFile(settings, console.files, whole)];
}

/** Chapter 2, "Shutdown Inquiry". The monitor stops when the last program has ended. */
function shutDown(system: System, minutes: string): string[] | undefined {
  if (!/^\d{0,4}$/.test(minutes)) return undefined;
  const delayMs = Number(minutes) * MINUTE_MS;
  if (system.shutdown === 'requested') return ['SHUTDOWN HAS ALREADY BEEN REQUESTED'];
  system.shutdown = 'delayed';
  system.kernel.spawn('SHUTDOWN', function* (task) {
    yield* task.until(() => system.shutdown === 'requested', [system.changed], delayMs);
    system.requestShutdown();
    yield* task.until(() => system.isQuiet, [system.changed]);
    yield* task.giveWay();
    system.application.requestStop();
  });
  return [delayMs > 0 ? `SHUTDOWN IN ${Number(minutes)} MINUTES` : 'SHUTDOWN REQUESTED'];
}
