// ENABLE and DISABLE.
import type { Cd, SwitchRequest } from '../../../cobol/communication.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import { setHeld } from '../holding.ts';
import type { Run } from '../run.ts';
import { Key, receivingArea } from './areas.ts';
import type { SendingArea } from './areas.ts';
import { branchesOf } from './receive.ts';

export function* switchInput(run: Run, cd: Cd, request: SwitchRequest): Waiting {
  const { enable, path, key } = request;
  const { queues, table, page } = run.system;
  const area = receivingArea(cd, page);
  const terminal = table.find(area.trimmed('source'), 'terminal');
  const entries = path === 'input' ? branchesOf(run, cd).map(({ queue }) => queue) : terminal ? [terminal] : [];
  if (!run.system.acceptsPassword(key)) return area.setText('status', Key.badPassword);
  if (entries.length === 0) return area.setText('status', path === 'input' ? Key.unknown : Key.unknownSource);
  let status: Key = Key.already;
  yield* queues.change(run.task, function* (task) {
    for (const entry of entries) {
      const { inputDisabled } = yield* queues.state(task, entry);
      const changes = enable === (inputDisabled ?? false);
      if (changes) yield* queues.update(task, entry, { inputDisabled: !enable });
      if (changes || isOpening(request, inputDisabled)) status = Key.done;
    }
  });
  area.setText('status', status);
}

export function* switchOutput({ system, task: caller }: Run, area: SendingArea, request: SwitchRequest): Waiting {
  const { destinations } = area;
  if (!destinations) return area.refuse(Key.badCount);
  if (!system.acceptsPassword(request.key)) return area.refuse(Key.badPassword);
  const keys: Key[] = [];
  yield* system.queues.change(caller, function* (task) {
    for (const entry of destinations.map((name) => system.table.destination(name))) {
      const opening = entry && isOpening(request, (yield* system.queues.state(task, entry)).held);
      const changed = entry && (yield* setHeld(system, task, entry, !request.enable));
      keys.push(!entry ? Key.unknown : changed || opening ? Key.done : Key.already);
    }
  });
  area.report(keys);
}

/**
 * A program of 1974, which must give a KEY, begins by enabling its paths and knows no key 15. So it is not told that a
 * path which nothing has ever switched was enabled from the start.
 */
function isOpening({ enable, key }: SwitchRequest, switchedTo: boolean | undefined): boolean {
  return enable && key !== undefined && switchedTo === undefined;
}
