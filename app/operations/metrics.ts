// Prometheus metrics. They are read from the kernel's counts at each scrape, so they cost a transaction nothing.
import { collectDefaultMetrics, Counter, Gauge, Registry } from 'prom-client';
import type { Counts } from '../../runtime/monitor/counts.ts';
import type { Operations } from './index.ts';
import { MAX_COUNTED_DEPTH } from './state.ts';

const COUNTERS: readonly [name: string, help: string, read: (counts: Counts) => number][] = [
  ['inputs', 'Lines, screens and keys sent by terminals', (counts) => counts.inputs],
  ['answers', 'Inputs after which the terminal had the turn again', (counts) => counts.answers],
  ['answer_seconds', 'The time from those inputs to the turn', (counts) => counts.answerMs / 1000],
  ['commits', 'Units of work made durable', (counts) => counts.commits],
  ['failed_commits', 'Store transactions that failed', (counts) => counts.failedCommits],
  ['aborts', 'Programs that failed', (counts) => counts.aborts],
  ['lock_waits', 'Waits for a lock', (counts) => counts.lockWaits],
  ['deadlocks', 'Waits refused because they could never end', (counts) => counts.deadlocks],
];

export function metricsOf(operations: Operations): Registry {
  const { kernel } = operations;
  const register = new Registry();
  const about = (name: string, help: string): { name: string; help: string; registers: Registry[] } => ({
    name: `cobmon_${name}`,
    help,
    registers: [register],
  });
  const gauge = (name: string, help: string, read: () => number): void => {
    const metric: Gauge = new Gauge({ ...about(name, help), collect: () => metric.set(read()) });
  };
  for (const [name, help, read] of COUNTERS) {
    const metric: Counter = new Counter({
      ...about(`${name}_total`, help),
      collect() {
        metric.reset();
        metric.inc(read(kernel.counts));
      },
    });
  }
  gauge('terminals', 'Terminals connected', () => kernel.terminals.size);
  gauge('tasks', 'Tasks, whether running or waiting', () => operations.taskCount);
  gauge('locks', 'Locks held', () => [...kernel.locks.survey()].length);
  gauge(
    'lock_waiters',
    'Tasks that wait for a lock',
    () => [...kernel.locks.survey()].flatMap((l) => l.waiters).length,
  );
  const depths: Gauge = new Gauge({
    ...about('queue_items', `Items in each queue that has any, up to ${MAX_COUNTED_DEPTH}`),
    labelNames: ['queue'],
    async collect() {
      const { rows } = await operations.list('queues');
      depths.reset();
      for (const { name, depth } of rows) depths.set({ queue: name }, depth);
    },
  });
  collectDefaultMetrics({ register });
  return register;
}
