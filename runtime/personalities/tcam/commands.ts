// Operator commands. The verbs are those of Application Programming, chapter 4; operands and replies are cobmon's own.
import type { Waiting } from '../../cobol/waiting.ts';
import type { Task } from '../../monitor/task.ts';
import { LONGEST_OPTION } from './manifest.ts';
import { setHeld } from './holding.ts';
import { firstWord, MONITOR } from './routing.ts';
import type { System } from './system.ts';
import type { Entry } from './table.ts';

interface Command {
  verb: string;
  short?: string;
  operands: string;
  /** Nothing, if the operands are wrong. `rest` is all that follows the verb, as it was typed. */
  run(system: System, task: Task, operand: string, rest: string): Waiting<string[] | undefined>;
}

/** X'37' in EBCDIC. */
const END_OF_TRANSMISSION = '\x04';

export const COMMANDS: readonly Command[] = [
  { verb: 'DISPLAY', short: 'D', operands: '[name]', run: display },
  { verb: 'HOLD', short: 'H', operands: 'name', run: (system, task, name) => hold(system, task, name, true) },
  { verb: 'RELEASE', short: 'A', operands: 'name', run: (system, task, name) => hold(system, task, name, false) },
  { verb: 'MODIFY', short: 'F', operands: 'name,OPT=text', run: modify },
  { verb: 'HALT', short: 'Z', operands: 'QUICK or FLUSH', run: halt },
  { verb: 'START', operands: 'queue', run: start },
  { verb: 'CLOSE', operands: 'queue or list', run: close },
  { verb: 'REPLY', short: 'R', operands: 'number,text', run: reply },
];

/** What follows the control word, if the text begins with it. */
export function commandIn({ settings: { control } }: System, text: string): string | undefined {
  return control !== undefined && firstWord(text) === control ? text.trimStart().slice(control.length) : undefined;
}

/** Returns the lines of the reply. */
export function* obey(system: System, task: Task, text: string): Waiting<string[]> {
  const [line] = text.trim().split(END_OF_TRANSMISSION);
  const word = firstWord(line);
  const rest = line.slice(word.length).trim();
  const command = COMMANDS.find(({ verb, short }) => word === verb || word === short);
  return (command && (yield* command.run(system, task, firstWord(rest), rest))) ?? ['INVALID COMMAND'];
}

export function help(): string[] {
  return COMMANDS.map(({ verb, short, operands }) => `${verb} ${operands}${short ? ` (or ${short})` : ''}`);
}

/** With no name: every entry but the terminals that have come and gone, and the questions that wait. */
function* display(system: System, task: Task, name: string): Waiting<string[] | undefined> {
  const { table, stations, questions } = system;
  const entry = table.find(name);
  if (name) return entry && [yield* statusOf(system, task, entry)];
  const lines: string[] = [];
  for (const each of table.all()) {
    const line = yield* statusOf(system, task, each);
    if (!each.guest || stations.has(each.name) || !line.includes('QUEUED=0')) lines.push(line);
  }
  return [...lines, ...questions.unanswered];
}

function* statusOf({ queues }: System, task: Task, entry: Entry): Waiting<string> {
  const { held = entry.held, waiting, nextIn, nextOut, inputDisabled } = yield* queues.state(task, entry);
  const counts = `QUEUED=${waiting} INSEQ=${nextIn} OUTSEQ=${nextOut}`;
  return `${entry.name} ${held ? 'HELD' : 'ACTIVE'} ${counts}${inputDisabled ? ' INPUT DISABLED' : ''}`;
}

/** RELEASE also undoes a DISABLE INPUT, whose program may never run again to do so. */
function* hold(system: System, caller: Task, name: string, held: boolean): Waiting<string[] | undefined> {
  const { table, queues } = system;
  const entry = table.destination(name);
  if (!entry) return undefined;
  yield* queues.change(caller, function* (task) {
    yield* setHeld(system, task, entry, held);
    for (const member of held ? [] : table.members(entry)) yield* queues.update(task, member, { inputDisabled: false });
  });
  return [`${name} ${held ? 'HELD' : 'RELEASED'}`];
}

function* modify({ table, queues }: System, caller: Task, _: string, rest: string): Waiting<string[] | undefined> {
  const [, name, option] = /^([^,\s]+),OPT=(\S*)/i.exec(rest) ?? [];
  const entry = table.find(name);
  if (!entry || option.length > LONGEST_OPTION) return undefined;
  yield* queues.change(caller, (task) => queues.update(task, entry, { option }));
  return [`${entry.name} MODIFIED`];
}

function* halt({ closedown }: System, _: Task, mode: string): Waiting<string[] | undefined> {
  if (!['QUICK', 'FLUSH', ''].includes(mode)) return undefined;
  closedown.begin(mode === 'QUICK' ? 'quick' : 'flush');
  return ['CLOSEDOWN IN PROGRESS'];
}

function* start({ table, runs, closedown, started }: System, _: Task, name: string): Waiting<string[] | undefined> {
  const program = table.find(name, 'get')?.program;
  if (!program || !started) return undefined;
  if (closedown.mode) return ['CLOSEDOWN IN PROGRESS'];
  if (runs.isRunning(program)) return [`${name} ALREADY STARTED`];
  runs.start(program, true);
  return [`${name} STARTED`];
}

function* close({ table, queues, router, page }: System, caller: Task, name: string): Waiting<string[] | undefined> {
  const entry = table.find(name, 'get') ?? table.find(name, 'list');
  if (!entry) return undefined;
  yield* queues.change(caller, (task) => router.forward(task, MONITOR, entry, { text: page.encode('CLOSE') }, true));
  return [`${name} CLOSE QUEUED`];
}

function* reply({ questions }: System, _: Task, __: string, rest: string): Waiting<string[] | undefined> {
  const [, number, answer] = /^(\d+)[, ](.*)/.exec(rest) ?? [];
  return questions.reply(Number(number), answer) ? [`REPLY TO ${number.padStart(2, '0')} ACCEPTED`] : undefined;
}
