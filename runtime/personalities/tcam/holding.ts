// Holding and releasing a destination, which commands, macros and the Communication module all do.
import type { Waiting } from '../../cobol/waiting.ts';
import type { Task } from '../../monitor/task.ts';
import type { System } from './system.ts';
import type { Entry } from './table.ts';

/** Call it within `MessageQueues.change`. False if it was so already; of a list, if every member was. */
export function* setHeld(system: System, task: Task, destination: Entry, held: boolean): Waiting<boolean> {
  const { table, queues, runs } = system;
  let changed = false;
  for (const entry of table.members(destination)) {
    if ((yield* queues.isHeld(task, entry)) === held) continue;
    changed = true;
    yield* queues.update(task, entry, { held });
    if (!held) task.unit.afterCommit(() => runs.arrived(entry));
  }
  return changed;
}
