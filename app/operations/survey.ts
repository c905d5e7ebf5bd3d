// The lists that an operator sees, each with what most needs attention first.
import { basename } from 'node:path';
import type { CobolFrame } from '../../runtime/cobol/fault.ts';
import type { Waiting } from '../../runtime/cobol/waiting.ts';
import type { Kernel } from '../../runtime/monitor/kernel.ts';
import type { Task } from '../../runtime/monitor/task.ts';
import type { RunningApplication } from '../start.ts';
import { describeLock } from './lock-names.ts';
import { OWN_TASK } from './looker.ts';
import type { Looker } from './looker.ts';
import type { Probes } from './probes.ts';
import { MAX_COUNTED_DEPTH, MAX_ROWS } from './state.ts';
import type { List, Lists, TaskName, TaskRow } from './state.ts';

const URGENCY: readonly TaskRow['state'][] = ['lock', 'running', 'waiting', 'terminal'];

type Activity = { user?: string; transaction?: string };

/** Each list keeps the rows that have `match` in a name. */
export class Survey {
  private readonly kernel: Kernel;
  private readonly ids = new WeakMap<Task, number>();
  private lastId = 0;

  constructor(
    private readonly running: RunningApplication,
    private readonly probes: Probes,
    private readonly looker: Looker,
  ) {
    this.kernel = running.application.kernel;
  }

  /** By id, if the word is one, or else by name. */
  tasksCalled(word: string): Task[] {
    const tasks = this.others();
    const numbered = tasks.filter((task) => String(this.ids.get(task)) === word);
    return numbered.length > 0 ? numbered : tasks.filter(({ name }) => name.toUpperCase() === word.toUpperCase());
  }

  nameOf(task: Task): TaskName {
    if (!this.ids.has(task)) this.ids.set(task, ++this.lastId);
    return { id: this.ids.get(task) as number, name: task.name };
  }

  terminals(match: string): Lists['terminals'] {
    const activities = new Map(Array.from(this.activities(), ([task, activity]) => [task.name, activity]));
    const rows = Array.from(this.kernel.terminals.values(), ({ name, kind, user, screen, hasTurn }) => {
      const activity = activities.get(name);
      const { format } = screen;
      return { name, kind, user: activity?.user ?? user, transaction: activity?.transaction, format, ready: hasTurn };
    });
    return listOf(rows.filter(({ name, user, transaction }) => matches(match, name, user, transaction)));
  }

  async tasks(match: string): Promise<Lists['tasks']> {
    const all = this.taskRows(this.others()).filter(([, { name, user, transaction }]) =>
      matches(match, name, user, transaction),
    );
    const { total, rows } = listOf(all.sort(([, a], [, b]) => byUrgency(a, b)));
    const shown = rows.map(([task]) => task);
    await this.looker.look('tasks', (own) => this.probes.locate(own, shown));
    // They may have moved on meanwhile.
    const fresh = this.taskRows(shown.filter(({ ended }) => !ended));
    return {
      total: total - (shown.length - fresh.length),
      rows: fresh.map(([task, row]) => ({ ...row, at: shortened(this.probes.frameOf(task)) })),
    };
  }

  locks(match: string): Lists['locks'] {
    const named = (tasks: Iterable<Task>): TaskName[] => Array.from(tasks, (task) => this.nameOf(task));
    const rows = Array.from(this.kernel.locks.survey(), ({ name, holders, waiters }) => ({
      name: describeLock(name, this.running.application),
      mode: [...holders.values()].includes('shared') ? 'shared' : 'exclusive',
      holders: named(holders.keys()),
      waiters: named(waiters),
    })).filter(({ name, holders, waiters }) => matches(match, name, ...[...holders, ...waiters].map((t) => t.name)));
    return listOf(rows.sort((a, b) => b.waiters.length - a.waiters.length));
  }

  async queues(match: string): Promise<Lists['queues']> {
    const outcome = await this.looker.look('queues', (own) => this.readQueues(own, match));
    return 'value' in outcome ? outcome.value : { total: 0, rows: [], trouble: outcome.trouble };
  }

  aborts(match: string): Lists['aborts'] {
    const { failures, counts } = this.kernel;
    const rows = failures.toReversed().map(({ atMs, task, code, reason, frames }, age) => {
      return { number: counts.aborts - age, time: atMs, task, code, reason, frames: frames.map(shortened) };
    });
    return listOf(rows.filter(({ task, frames }) => matches(match, task, frames.at(0)?.program)));
  }

  others(): Task[] {
    return [...this.kernel.tasks].filter(({ name }) => name !== OWN_TASK);
  }

  private *readQueues(own: Task, match: string): Waiting<Lists['queues']> {
    const { queues } = this.kernel;
    const names = listOf((yield* queues.names(own)).filter((name) => matches(match, name)));
    const rows = [];
    for (const name of names.rows) {
      rows.push({ name, depth: yield* queues.depth(own, name, MAX_COUNTED_DEPTH) });
      yield* own.pause();
    }
    return { total: names.total, rows };
  }

  private activities(): Map<Task, Activity> {
    const activities = this.running.monitor.activities?.() ?? [];
    return new Map(
      Array.from(activities, ({ task, user, transaction }) => [task, { user, transaction: transaction || undefined }]),
    );
  }

  private taskRows(tasks: readonly Task[]): [Task, TaskRow][] {
    const { locks, terminals } = this.kernel;
    const activities = this.activities();
    const blocked = new Set([...locks.survey()].flatMap(({ waiters }) => waiters));
    const nowMs = performance.now();
    return tasks.map((task) => {
      const { waitingSinceMs, unit } = task;
      const terminal = terminals.get(task.name);
      const activity = activities.get(task);
      const awaited = blocked.has(task) ? 'lock' : terminal?.hasTurn ? 'terminal' : 'waiting';
      const row: TaskRow = {
        id: this.nameOf(task).id,
        name: task.name,
        user: activity?.user ?? terminal?.user,
        transaction: activity?.transaction,
        state: waitingSinceMs === undefined && awaited !== 'lock' ? 'running' : awaited,
        waitedMs: Math.round(nowMs - (waitingSinceMs ?? nowMs)),
        locks: unit.locks.size,
        uncommitted: unit.hasChanges,
      };
      return [task, row];
    });
  }
}

function byUrgency(a: TaskRow, b: TaskRow): number {
  const rank = ({ state, locks }: TaskRow): number => (state !== 'lock' && locks > 0 ? 0.5 : URGENCY.indexOf(state));
  return rank(a) - rank(b) || a.id - b.id;
}

function listOf<Row>(rows: Row[]): List<Row> {
  return { total: rows.length, rows: rows.slice(0, MAX_ROWS) };
}

function matches(match: string, ...names: (string | undefined)[]): boolean {
  return match === '' || names.some((name) => name?.toUpperCase().includes(match.toUpperCase()));
}

function shortened<Frame extends CobolFrame | undefined>(frame: Frame): Frame {
  return frame && { ...frame, file: basename(frame.file) };
}
