// RECEIVE and ACCEPT MESSAGE COUNT.
import { clockText } from '../../../cobol/clock-text.ts';
import type { Cd } from '../../../cobol/communication.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Run } from '../run.ts';
import type { Branch } from '../table.ts';
import { inputArea, Key, NAME_LENGTH, receivingArea } from './areas.ts';

/** TEXT LENGTH has four digits. */
const LONGEST_PORTION = 9999;

export interface Receipt {
  bySegment: boolean;
  into: Uint8Array;
  wait: boolean;
}

/** The queues that a CD stands for: none, if it names one that is unknown. An I-O CD has those of its program. */
export function branchesOf({ system, program }: Run, cd: Cd): Branch[] {
  const { table, page } = system;
  if (cd.direction === 'i-o') {
    return table.all('get').flatMap((queue) => (queue.program === program ? table.branches(queue) : []));
  }
  const names = inputArea(cd, page).trimmed('names').toUpperCase();
  const path = (names.match(new RegExp(`.{1,${NAME_LENGTH}}`, 'gs')) ?? []).map((name) => name.trimEnd());
  const root = table.find(path[0], 'get');
  return root ? table.branches(root).filter((branch) => path.every((name, level) => branch.path[level] === name)) : [];
}

export function setQueueNames({ system }: Run, cd: Cd, path: readonly string[]): void {
  inputArea(cd, system.page).setText('names', path.map((name) => name.padEnd(NAME_LENGTH)).join(''));
}

/** Whether data came. */
export function* receive(run: Run, cd: Cd, { bySegment, into, wait }: Receipt): Waiting<boolean> {
  const { table, page } = run.system;
  const area = receivingArea(cd, page);
  const branches = branchesOf(run, cd);
  const source = cd.direction === 'i-o' ? area.trimmed('source').toUpperCase() : '';
  const status = source && !table.find(source) ? Key.unknownSource : branches.length > 0 ? Key.done : Key.unknown;
  area.setText('status', status);
  if (status !== Key.done) return false;
  const readers = branches.map(({ queue }) => run.cds.readerOf(queue));
  const reader = yield* run.firstWithMessage(readers, { wait, source });
  if (!reader?.current) return false;
  const { message, reading } = reader.current;
  const { bytes, last, endsRecord } = reading.take(Math.min(into.length, LONGEST_PORTION), bySegment);
  if (last) yield* reader.finish();
  into.set(bytes);
  if (cd.direction === 'input') setQueueNames(run, cd, branches[readers.indexOf(reader)].path);
  area.setText('date', clockText('DATE', message.atMs));
  area.setText('time', clockText('TIME', message.atMs));
  area.setText('source', message.source);
  area.setText('length', String(bytes.length).padStart(4, '0'));
  area.setText('endKey', last ? (message.endOfFile ? '3' : '2') : endsRecord ? '1' : '0');
  return true;
}

export function* acceptCount(run: Run, cd: Cd): Waiting {
  const area = inputArea(cd, run.system.page);
  const queues = new Set(branchesOf(run, cd).map(({ queue }) => queue));
  area.setText('status', queues.size > 0 ? Key.done : Key.unknown);
  if (queues.size === 0) return;
  let count = 0;
  for (const queue of queues) count += yield* run.count(queue);
  area.setText('count', String(Math.min(count, 999_999)).padStart(6, '0'));
  yield* run.idling.polled();
}
