import { Fault } from '../../../cobol/fault.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import type { Input } from '../../../screen/input.ts';
import type { EntryPointTable } from '../entry-point.ts';
import { lineOf } from '../mcs/keys.ts';
import type { Process } from '../process.ts';
import { Status } from '../status.ts';

const LONGEST_WITH_LOCKS_S = 60;
const SHORTEST_IN_BACKGROUND_S = 4;
const PREVIEW_LENGTH = 12;

export const TIMER: EntryPointTable<Process> = { TIPTIMER: { takes: [1, 3], run: tipTimer } };

/** 1.28 Timer Services. */
function* tipTimer(process: Process, args: Arguments): Waiting<Status> {
  const seconds = secondsToWait(process, args.fullword(0));
  if (seconds > LONGEST_WITH_LOCKS_S && process.files.holdsLocks) {
    throw new Fault('resources-locked', 'Resources locked, waiting TIPTIMER');
  }
  if (args.has(2)) args.area(2, PREVIEW_LENGTH);
  if (seconds === 0) yield* process.task.giveWay();
  const input = yield* sleep(process, seconds * 1000);
  const status = input ? Status.MSG_AVAIL : Status.TIMED_OUT;
  if (args.has(1)) args.setText(1, 1, status);
  if (args.has(2) && input) args.setText(2, PREVIEW_LENGTH, lineOf(input));
  return status;
}

function secondsToWait({ system, terminal }: Process, asked: number): number {
  if (asked === -1) return system.settings.timeoff * 60;
  if (asked <= 0) return 0;
  return terminal ? asked : Math.max(asked, SHORTEST_IN_BACKGROUND_S);
}

/** Gives the input that ended the sleep, and leaves it to be read. */
function* sleep(process: Process, durationMs: number): Waiting<Input | undefined> {
  const { system, station } = process;
  let dueMs = process.now() + durationMs;
  try {
    do {
      const { eoj } = system;
      if (durationMs > 0) station?.unlockFormat(process.task);
      const woken = (): boolean => system.eoj !== eoj || Boolean(station?.terminal.inputs.length);
      yield* process.wait(woken, [system.eojChanged], dueMs - process.now());
      const input = station?.announce(process);
      if (input) return input;
      if (system.eoj && system.eoj !== eoj && !(station && system.eoj.backgroundOnly)) {
        dueMs = Math.min(dueMs, system.eoj.timersDueMs);
      }
    } while (process.now() < dueMs);
    return undefined;
  } finally {
    if (station) station.terminal.hasTurn = false;
  }
}
