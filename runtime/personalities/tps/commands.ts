// The operator's commands. What survives of the manual has none, so these are our own.
import type { Waiting } from '../../cobol/waiting.ts';
import type { Task } from '../../monitor/task.ts';
import { allDemands } from './printing/demands.ts';
import type { Station } from './stations.ts';
import type { System } from './system.ts';

interface Command {
  usage: string;
  does: string;
  /** Nothing if the operands are wrong. */
  run(system: System, task: Task, operands: string[]): Waiting<string[] | undefined>;
}

const COMMANDS: readonly Command[] = [
  {
    usage: 'STATIONS',
    does: 'lists the terminals by number',
    *run(system) {
      return system.stations.all.map((station) => describeStation(system, station));
    },
  },
  {
    usage: 'SPECIFICATIONS',
    does: 'lists the files by number',
    *run({ files }) {
      return files.all.map(({ number, name, isOpen, mode, dataSet }) =>
        row(number, name, isOpen ? 'open' : 'closed', mode, dataSet.definition.name),
      );
    },
  },
  {
    usage: 'DEMANDS',
    does: 'lists the print demands',
    *run(_system, task) {
      return (yield* allDemands(task.unit.data)).map(({ printer, well, stream, name, state, priority }) =>
        row(printer, well, stream, name, state, `priority ${priority}`),
      );
    },
  },
  { usage: 'OPEN terminal', does: "accepts a terminal's input", run: setting((station) => station.reopen()) },
  { usage: 'CLOSE terminal', does: "rejects a terminal's input", run: setting((station) => (station.open = false)) },
  {
    usage: 'REPEAT 1|2 ON|OFF',
    does: 'starts or ends a repeated broadcast',
    *run({ settings, broadcasts }, _task, [number, state]) {
      if (!/^[12] (ON|OFF)$/.test(`${number} ${state}`)) return undefined;
      if (settings.repeatedBroadcasts[number] === undefined) return [`There is no repeated broadcast ${number}`];
      if (state === 'ON') broadcasts.add(Number(number));
      else broadcasts.delete(Number(number));
      return [`Repeated broadcast ${number} is ${state.toLowerCase()}`];
    },
  },
];

export function* operatorCommand(system: System, task: Task, text: string): Waiting<string[]> {
  const [verb, ...operands] = text.trim().toUpperCase().split(/\s+/);
  const command = COMMANDS.find(({ usage }) => usage.split(' ')[0] === verb);
  if (!command)
    return ['The commands of TPS are:', ...COMMANDS.map(({ usage, does }) => `  ${usage.padEnd(19)}${does}`)];
  const fits = operands.length === command.usage.split(' ').length - 1;
  const answer = fits ? yield* command.run(system, task, operands) : undefined;
  return answer?.length === 0 ? ['There are none'] : (answer ?? [`Type ${command.usage}`]);
}

function setting(change: (station: Station) => void): Command['run'] {
  return function* (system, _task, [which]) {
    const station = system.stations.find(Number(which)) ?? system.stations.named(which);
    if (!station) return [`There is no terminal ${which}`];
    change(station);
    system.printers.changed.notify();
    return [describeStation(system, station)];
  };
}

function describeStation({ running }: System, station: Station): string {
  const { number, name, open, entry, terminal } = station;
  const transaction = [...running].find((each) => each.station === station);
  const doing = transaction ? `${transaction.type} in ${transaction.routine}` : terminal ? 'idle' : 'not connected';
  return row(number, name, open ? 'open' : 'closed', entry.printer ? 'printer' : doing);
}

function row(number: number, ...cells: string[]): string {
  return `${String(number).padStart(4)}  ${cells.map((cell) => cell.padEnd(13)).join(' ')}`.trimEnd();
}
