// The language of the console, which the page speaks too.
import { Refusal } from '../errors.ts';
import type { Operations } from './index.ts';
import { aligned, listReport, statusReport } from './reports.ts';
import type { Part } from './state.ts';

export interface Answer {
  lines: string[];
  /** What a report was made from. */
  data?: object;
  /** The monitor has been asked to stop. */
  stopping?: boolean;
}

interface Command {
  /** Those in brackets may be left out. TEXT is the rest of the line. */
  operands: string;
  does: string;
  /** It changes nothing, and so is not logged. */
  looks?: boolean;
  obey(operations: Operations, ...operands: string[]): Answer | Promise<Answer>;
}

const COMMANDS: Readonly<Record<string, Command>> = {
  status: { operands: '', does: 'Totals and rates', looks: true, obey: status },
  terminals: listing('terminals', 'Who is connected'),
  tasks: listing('tasks', 'What is running or waiting, and at which line'),
  locks: listing('locks', 'Who holds each lock, and who waits for it'),
  queues: listing('queues', 'The queues that hold something'),
  aborts: listing('aborts', 'The latest aborts, newest first'),
  cancel: {
    operands: 'TASK',
    does: "Abort a task's program, by the task's id or name",
    obey: async (operations, task) => ({ lines: [`Cancelled the program of ${await operations.cancel(task)}.`] }),
  },
  send: {
    operands: 'TERMINAL TEXT',
    does: 'Show a message at a terminal, or with * at all',
    obey(operations, terminal, text) {
      const count = operations.send(terminal, text);
      return { lines: [`Sent to ${count} ${count === 1 ? 'terminal' : 'terminals'}.`] };
    },
  },
  disconnect: {
    operands: 'TERMINAL',
    does: 'Drop its line',
    obey(operations, terminal) {
      operations.disconnect(terminal);
      return { lines: [`Disconnected ${terminal.toUpperCase()}.`] };
    },
  },
  shutdown: {
    operands: '',
    does: 'Let running work finish, and stop',
    obey({ running }) {
      running.application.requestStop();
      return { lines: ['Stopping when the running work is done.'], stopping: true };
    },
  },
  monitor: {
    operands: 'TEXT',
    does: "One of the personality's commands, even if it has one of these names",
    obey: async (operations, text) => ({ lines: await operations.command(text) }),
  },
  help: { operands: '', does: 'This list', looks: true, obey: help },
};

export const COMMAND_NAMES = Object.keys(COMMANDS);

/** `operator` is who the log says gave it. Throws a Refusal. */
export async function obey(operations: Operations, line: string, operator: string): Promise<Answer> {
  const text = line.trim();
  if (text === '') return { lines: [] };
  const [word, rest] = splitWord(text);
  const isOurs = Object.hasOwn(COMMANDS, word.toLowerCase());
  const [name, operands] = isOurs ? [word.toLowerCase(), rest] : ['monitor', text];
  const values = operandsOf(name, operands);
  if (!COMMANDS[name].looks) {
    operations.kernel.log.info({ code: 'operator', operator }, `${operator}: ${text.replace(/\s+/g, ' ')}`);
  }
  return COMMANDS[name].obey(operations, ...values);
}

function operandsOf(name: string, text: string): string[] {
  const { operands } = COMMANDS[name];
  const wanted = operands.split(' ').filter(Boolean);
  const values = wanted.map((operand) => {
    const [value, rest] = operand.includes('TEXT') ? [text, ''] : splitWord(text);
    text = rest;
    return value;
  });
  if (text === '' && wanted.every((operand, i) => values[i] !== '' || operand.startsWith('['))) return values;
  throw new Refusal(`Write: ${`${name} ${operands}`.trim()}`);
}

function splitWord(text: string): [string, string] {
  const [word] = text.split(/\s/, 1);
  return [word, text.slice(word.length).trim()];
}

function listing(part: Part, does: string): Command {
  return {
    operands: '[TEXT]',
    does,
    looks: true,
    async obey(operations, match) {
      const data = await operations.list(part, match);
      return { lines: listReport(part, data), data };
    },
  };
}

async function status(operations: Operations): Promise<Answer> {
  const data = await operations.state();
  return { lines: statusReport(data), data };
}

function help({ running }: Operations): Answer {
  const rows = Object.entries(COMMANDS).map(([name, { operands, does }]) => [`${name} ${operands}`, does]);
  const personality = running.build.personality.name.toUpperCase();
  const rest = running.monitor.command ? [`Any other line is one of ${personality}'s own operator commands.`] : [];
  return { lines: [...aligned(rows), ...rest] };
}
