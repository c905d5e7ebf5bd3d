// What an operator is shown. docs/openapi.yaml describes the same shapes for users. Times are milliseconds since 1970.
import type { CobolFrame } from '../../runtime/cobol/fault.ts';
import type { Counts } from '../../runtime/monitor/counts.ts';

export const PARTS = ['terminals', 'tasks', 'locks', 'queues', 'aborts'] as const;
export type Part = (typeof PARTS)[number];

/** The rows of one list. More would not be read, and finding where a task stands has a price. */
export const MAX_ROWS = 200;
/** A queue is counted an item at a time. */
export const MAX_COUNTED_DEPTH = 1000;

export interface TerminalRow {
  name: string;
  kind: string;
  user?: string;
  transaction?: string;
  format?: string;
  /** Whether a program waits for its input. */
  ready: boolean;
}

export interface TaskName {
  /** Never given twice in one run, as a name may be. */
  id: number;
  name: string;
}

export interface TaskRow extends TaskName {
  user?: string;
  transaction?: string;
  /** What it waits for, unless it is running. */
  state: 'running' | 'lock' | 'terminal' | 'waiting';
  waitedMs: number;
  locks: number;
  /** Whether it has changes that are not committed. */
  uncommitted: boolean;
  /** Absent unless it is in a COBOL program. */
  at?: CobolFrame;
}

export interface LockRow {
  name: string;
  mode: string;
  holders: TaskName[];
  waiters: TaskName[];
}

export interface QueueRow {
  name: string;
  depth: number;
}

export interface AbortRow {
  /** Counting from the monitor's start. */
  number: number;
  time: number;
  task: string;
  code: string;
  reason: string;
  frames: CobolFrame[];
}

/** What happened in one second. */
export interface Sample {
  time: number;
  inputs: number;
  commits: number;
  aborts: number;
  /** The mean; absent if nothing was answered. */
  answerMs?: number;
}

export interface Summary {
  application: string;
  monitor: string;
  stopping: boolean;
  started: number;
  time: number;
  counts: Counts;
  /** Oldest first. */
  throughput: Sample[];
}

export interface List<Row> {
  /** How many there are, of which `rows` has the first `MAX_ROWS`. */
  total: number;
  rows: Row[];
  /** Why it could not be read. */
  trouble?: string;
}

export interface Lists {
  terminals: List<TerminalRow>;
  tasks: List<TaskRow>;
  locks: List<LockRow>;
  queues: List<QueueRow>;
  aborts: List<AbortRow>;
}

export type State = Summary & Lists;
