// The state as lines of text.
import { describeFailure } from '../../runtime/cobol/fault.ts';
import { MAX_COUNTED_DEPTH } from './state.ts';
import type { List, Lists, Part, State, TaskName, TaskRow } from './state.ts';

type Cell = string | number | undefined;

const RATE_SAMPLES = 10;
const WAITS: Readonly<Record<TaskRow['state'], string>> = {
  running: 'running',
  lock: 'waits for a lock',
  terminal: 'waits for input',
  waiting: 'waits',
};

const REPORTS: { [Which in Part]: (rows: Lists[Which]['rows']) => string[] } = {
  terminals: (rows) =>
    table(
      ['TERMINAL', 'KIND', 'USER', 'TRANSACTION', 'SCREEN', 'STATE'],
      rows.map((row) => [row.name, row.kind, row.user, row.transaction, row.format, row.ready ? 'ready' : 'busy']),
    ),
  tasks: (rows) =>
    table(
      ['ID', 'TASK', 'USER', 'TRANSACTION', 'STATE', 'FOR', 'LOCKS', 'AT'],
      rows.map(({ id, name, user, transaction, state, waitedMs, locks, at }) => [
        ...[id, name, user, transaction, WAITS[state], state === 'running' ? undefined : duration(waitedMs), locks],
        at && `${at.file}:${at.line}`,
      ]),
    ),
  locks: (rows) =>
    table(
      ['LOCK', 'MODE', 'HELD BY', 'AWAITED BY'],
      rows.map(({ name, mode, holders, waiters }) => [name, mode, names(holders) || 'another monitor', names(waiters)]),
    ),
  queues: (rows) =>
    table(
      ['QUEUE', 'ITEMS'],
      rows.map(({ name, depth }) => [name, depth < MAX_COUNTED_DEPTH ? depth : `${depth}+`]),
    ),
  aborts: (rows) => rows.flatMap((row) => `${timeOf(row.time)} ${row.task} ${describeFailure(row)}`.split('\n')),
};

export function listReport<Which extends Part>(part: Which, list: Lists[Which]): string[] {
  const { total, rows, trouble }: List<unknown> = list;
  if (total === 0) return [trouble ?? `No ${part}.`];
  const rest = total > rows.length ? [`And ${total - rows.length} more. Narrow the list with: ${part} TEXT`] : [];
  return [...REPORTS[part](list.rows), ...rest];
}

export function statusReport(state: State): string[] {
  const { application, monitor, stopping, started, time, counts, terminals, tasks, locks, queues } = state;
  const latest = state.throughput.slice(-RATE_SAMPLES);
  const counted = (name: 'inputs' | 'commits' | 'aborts'): string =>
    `${counts[name]}, now ${(latest.reduce((sum, each) => sum + each[name], 0) / (latest.length || 1)).toFixed(1)} a second`;
  return [
    `${application} (${monitor}) ${stopping ? 'is stopping' : `has run for ${duration(time - started)}`}.`,
    ...aligned([
      ['Terminals', terminals.total],
      ['Tasks', tasks.total],
      ['Locks', `${locks.total}, of which ${locks.rows.filter(({ waiters }) => waiters.length > 0).length} awaited`],
      ['Queues', queues.trouble ?? queues.total],
      ['Inputs', counted('inputs')],
      ['Commits', counted('commits')],
      ['Aborts', counted('aborts')],
      ['Deadlocks', counts.deadlocks],
      ['Failed commits', counts.failedCommits],
    ]),
  ];
}

export function aligned(rows: Cell[][]): string[] {
  const texts = rows.map((row) => row.map((cell) => String(cell ?? '') || '-'));
  const widths = texts[0].map((_, column) => Math.max(...texts.map((row) => row[column].length)));
  return texts.map((row) =>
    row
      .map((text, column) => text.padEnd(widths[column]))
      .join('  ')
      .trimEnd(),
  );
}

function table(headings: string[], rows: Cell[][]): string[] {
  return aligned([headings, ...rows]);
}

function names(tasks: TaskName[]): string {
  return tasks.map(({ id, name }) => `${name} (${id})`).join(', ');
}

function duration(ms: number): string {
  const minutes = Math.floor(ms / 60_000);
  if (minutes === 0) return `${Math.floor(ms / 1000)} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

function timeOf(ms: number): string {
  const date = new Date(ms);
  return new Date(ms - date.getTimezoneOffset() * 60_000).toISOString().slice(0, 19).replace('T', ' ');
}
