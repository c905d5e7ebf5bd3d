// ENABLE and DISABLE.
import type { Cd, SwitchRequest } from '../../../cobol/communication.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import { setHeld } from '../holding.ts';
import type { Run } from '../run.ts';
import { Key, receivingArea } from './areas.ts';
import type { SendingArea } from './areas.ts';
import { branchesOf } from './receive.ts';

export function* switchInput(run: Run, cd: Cd, { enable, path, key }: SwitchRequest): Waiting {
  const { system } = run;
  const { queues, table, page } = system;
  const area = receivingArea(cd, page);
  const terminal = table.find(area.trimmed('source'), 'terminal');
  const entries = path === 'input' ? branchesOf(run, cd).map(({ queue }) => queue) : terminal ? [terminal] : [];
  if (!system.acceptsPassword(key)) return area.setText('status', Key.badPassword);
  if (entries.length === 0) return area.setText('status', path === 'input' ? Key.unknown : Key.unknownSource);
  let status: Key = Key.already;
  yield* queues.change(run.task, function* (task) {
    for (const entry of entries) {
      if (!(yield* queues.state(task, entry)).inputDisabled === enable) continue;
      yield* queues.update(task, entry, { inputDisabled: !enable });
      status = Key.done;
    }
  });
  area.setText('status', status);
}

export function* switchOutput(
  { system, task: caller }: Run,
  area: SendingArea,
  { enable, key }: SwitchRequest,
): Waiting {
  const { destinations } = area;
  if (!destinations) return area.refuse(Key.badCount);
  if (!system.acceptsPassword(key)) return area.refuse(Key.badPassword);
  const keys: Key[] = [];
  yield* system.queues.change(caller, function* (task) {
    for (const entry of destinations.map((name) => system.table.destination(name))) {
      keys.push(!entry ? Key.unknown : (yield* setHeld(system, task, entry, !enable)) ? Key.done : Key.already);
    }
  });
  area.report(keys);
}
