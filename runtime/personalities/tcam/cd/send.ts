// SEND and PURGE.
import type { SendRequest } from '../../../cobol/communication.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Task } from '../../../monitor/task.ts';
import { Draft } from '../message.ts';
import type { Break } from '../message.ts';
import type { Run } from '../run.ts';
import type { Entry } from '../table.ts';
import { Key } from './areas.ts';
import type { SendingArea } from './areas.ts';

const [NONE, ESI, EGI] = [0, 1, 3];

export function* send(run: Run, area: SendingArea, request: SendRequest): Waiting {
  const { table, queues } = run.system;
  const { destinations } = area;
  const { from = new Uint8Array(0), indicator } = request;
  const length = request.from ? area.textLength : 0;
  if (!destinations) return area.refuse(Key.badCount);
  if (!(length <= from.length)) return area.refuse(Key.badLength);
  if (length === 0 && indicator === NONE) return area.refuse(Key.emptyPortion);
  const entries = destinations.map((name) => table.destination(name));
  const keys = new Map<Entry | undefined, Key>([[undefined, Key.unknown]]);
  yield* queues.change(run.task, function* (task) {
    for (const entry of entries) {
      if (entry && !keys.has(entry))
        keys.set(entry, yield* sendTo(run, task, entry, from.subarray(0, length), request));
    }
  });
  run.idling.progress();
  area.report(entries.map((entry) => keys.get(entry) ?? Key.unknown));
}

export function purge({ system, cds }: Run, area: SendingArea): void {
  const { destinations } = area;
  if (!destinations) return area.refuse(Key.badCount);
  const entries = destinations.map((name) => system.table.destination(name));
  area.report(entries.map((entry) => (!entry ? Key.unknown : cds.drafts.has(entry) ? Key.done : Key.nothingToPurge)));
  for (const entry of entries) if (entry) cds.drafts.delete(entry);
}

function* sendTo(run: Run, task: Task, destination: Entry, text: Uint8Array, request: SendRequest): Waiting<Key> {
  const { router, queues, closedown } = run.system;
  const { drafts } = run.cds;
  const draft = drafts.get(destination) ?? new Draft();
  const complete = request.indicator > ESI;
  if (!draft.hasRoomFor(text.length) || (complete && (yield* router.isFull(task, destination)))) return Key.full;
  let waits = closedown.mode === 'quick';
  for (const target of yield* router.targets(task, destination)) waits ||= yield* queues.isHeld(task, target);
  draft.add(text, endingOf(request));
  drafts.set(destination, draft);
  if (complete) {
    drafts.delete(destination);
    const content = { ...draft.content(), endOfFile: request.indicator === EGI };
    yield* router.forward(task, { name: run.program, run }, destination, content);
  }
  return waits ? Key.disabled : Key.done;
}

/** ADVANCING means nothing for a portion that has no end indicator. */
function endingOf({ indicator, advancing, replacingLine }: SendRequest): Omit<Break, 'at'> | undefined {
  if (indicator === NONE || (indicator !== ESI && !advancing)) return undefined;
  return { segment: indicator === ESI || undefined, advancing, replacingLine };
}
