// TDS COBOL Programmer's Guide, 5. Spawn Handling Procedures. Every refusal is first found as a status of SPAWNTX.
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import { Abort } from '../aborts.ts';
import { correspondentName } from '../correspondents.ts';
import type { Correspondents } from '../correspondents.ts';
import { Priority } from '../spawns.ts';
import { comp1 } from '../storages.ts';
import type { Tpr } from '../tpr.ts';
import { setStatus } from './call.ts';
import type { Calls } from './call.ts';

const MAX_SPAWNS_A_UNIT = 76;
const LONGEST_MESSAGE = 130;
const LATEST_HOUR = 22 * 24;

const Status = {
  done: 0,
  tooMany: 11,
  delayAndTime: 20,
  timePast: 21,
  badTime: 22,
  badDelay: 23,
  badPriority: 30,
  deferredNotMedium: 31,
  blankId: 40,
  unknownId: 41,
  requesterBarred: 42,
  recipientBarred: 43,
  badName: 50,
  noConnection: 51,
  emptyGroup: 53,
} as const;

/** How SPAWN, DSPAWN and TSPAWN put each of them. */
const ONE_DIGIT: Readonly<Record<number, number>> = {
  0: 0,
  11: 1,
  21: 5,
  22: 6,
  30: 5,
  40: 2,
  41: 2,
  42: 2,
  43: 2,
  50: 3,
  51: 3,
  53: 3,
};

const TIME_OF_DAY = { hour: comp1(0), minute: comp1(2), second: comp1(4) };
const TIMING = { version: comp1(0), delay: comp1(2), hour: comp1(4), minute: comp1(6), second: comp1(8) };

/** When a spawn starts, or the status that refuses it. */
type Timing = { priority: number; dueMs?: number } | number;

export const SPAWN_CALLS: Calls = {
  *SPAWN(tpr, args) {
    args.expect(3, 4);
    yield* spawnWithShortNames(tpr, args, immediately(args.has(3) ? args.text(3, 1) : String(Priority.medium)));
  },

  *DSPAWN(tpr, args) {
    args.expect(4);
    yield* spawnWithShortNames(tpr, args, after(tpr, args.halfword(3)));
  },

  *TSPAWN(tpr, args) {
    args.expect(4);
    const time = args.block(3, TIME_OF_DAY);
    yield* spawnWithShortNames(tpr, args, at(tpr, time.number('hour'), time.number('minute'), time.number('second')));
  },

  *SPAWNTX(tpr, args) {
    args.expect(5, 6);
    const length = args.halfword(1);
    if (length < 0 || length > LONGEST_MESSAGE)
      throw new Abort('ARGERR', `SPAWNTX takes a message of up to ${LONGEST_MESSAGE} bytes, not ${length}`);
    const text = args.text(1, length + 2).slice(2);
    const status = yield* spawn(tpr, args.trimmed(0, 12), text, timingOf(tpr, args));
    args.setText(4, 2, String(status).padStart(2, '0'));
    if (args.has(5)) args.setText(5, 2, '00');
  },

  *NBSPAWN({ system, task }, args) {
    args.expect(2);
    const user = system.correspondents.userNamed(args.trimmed(0, 12)) ?? args.trimmed(0, 12).replaceAll('\0', '');
    args.setHalfword(1, Math.min(yield* system.spawns.count(task, user), 32_767));
  },

  DELSPAWN({ unit }) {
    unit.deletesSpawns = true;
  },
};

/** 2.4.5.6: eight characters also stand for the first longer name that begins with them. */
function* spawnWithShortNames(tpr: Tpr, args: Arguments, timing: Timing): Waiting {
  const { correspondents } = tpr.system;
  const name = args.trimmed(0, 8);
  const isCut = name.length === 8 && !correspondents.userNamed(name);
  const longer = isCut ? correspondents.names().find((user) => user.startsWith(name)) : undefined;
  setStatus(args, 2, ONE_DIGIT[yield* spawn(tpr, longer ?? name, args.trimmed(1, 46), timing)]);
}

function* spawn({ system, session, unit }: Tpr, name: string, text: string, timing: Timing): Waiting<number> {
  const { correspondents } = system;
  if (unit.spawns.length >= MAX_SPAWNS_A_UNIT) return Status.tooMany;
  if (typeof timing === 'number') return timing;
  const id = yield* system.initialization.idOf(text, session.sender);
  const entry = system.command(id);
  if (!entry) return id === '' ? Status.blankId : Status.unknownId;
  if (!correspondents.mayRun(session.user, entry)) return Status.requesterBarred;
  if (!/^[\w$#@.-]*\*?$/.test(name) || name === '') return Status.badName;
  const isGroup = name.endsWith('*');
  const { sharing } = system.kernel;
  if (isGroup) sharing.requireAlone('spawns to a group of users');
  const users = recipients(correspondents, name);
  if (users.length === 0 && (yield* sharing.isOccupiedElsewhere(session.task, correspondentName(name))))
    users.push(name);
  if (users.length === 0) return isGroup ? Status.emptyGroup : Status.noConnection;
  if (!users.every((user) => correspondents.mayRun(user, entry))) return Status.recipientBarred;
  unit.spawns.push({ recipient: isGroup ? name : users[0], text, ...timing });
  return Status.done;
}

function recipients(correspondents: Correspondents, name: string): string[] {
  if (name.endsWith('*')) return correspondents.names().filter((user) => user.startsWith(name.slice(0, -1)));
  const user = correspondents.userNamed(name);
  return user ? [user] : [];
}

function timingOf(tpr: Tpr, args: Arguments): Timing {
  const block = args.block(2, TIMING);
  const [delay, hour, minute, second] = (['delay', 'hour', 'minute', 'second'] as const).map((name) =>
    block.number(name),
  );
  const isTimed = hour !== 0 || minute !== 0 || second !== 0;
  const timing = immediately(args.text(3, 1));
  if (delay !== 0 && isTimed) return Status.delayAndTime;
  if (delay < 0) return Status.badDelay;
  if (typeof timing === 'number' || (delay === 0 && !isTimed)) return timing;
  if (timing.priority !== Priority.medium) return Status.deferredNotMedium;
  return isTimed ? at(tpr, hour, minute, second) : after(tpr, delay);
}

function immediately(priority: string): Timing {
  return /^[1-4]$/.test(priority) ? { priority: Number(priority) } : Status.badPriority;
}

function after({ system }: Tpr, seconds: number): Timing {
  return { priority: Priority.medium, dueMs: seconds > 0 ? system.kernel.clock.now() + seconds * 1000 : undefined };
}

/** Hours count from today's midnight, in local time. */
function at({ system }: Tpr, hour: number, minute: number, second: number): Timing {
  if (Math.min(hour, minute, second) < 0 || hour > LATEST_HOUR || minute > 59 || second > 59) return Status.badTime;
  const nowMs = system.kernel.clock.now();
  const dueMs = new Date(nowMs).setHours(hour, minute, second, 0);
  return dueMs > nowMs ? { priority: Priority.medium, dueMs } : Status.timePast;
}
