// TDS COBOL Programmer's Guide, 8. COMMON-STORAGE Handling Procedures.
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import { Abort } from '../aborts.ts';
import { COMMON_LOCK, controlledLock, readControlled, writeControlled } from '../common-storage.ts';
import type { Tpr } from '../tpr.ts';
import { setStatus } from './call.ts';
import type { Calls } from './call.ts';

export const COMMON_CALLS: Calls = {
  'LENGTH-COMMON'({ system }, args) {
    args.expect(1);
    args.setFullword(0, system.common.length);
  },

  'READ-COMMON': copyOut,

  *'TAKE-COMMON'(tpr, args) {
    yield* tpr.lock(COMMON_LOCK);
    copyOut(tpr, args);
  },

  'FREE-COMMON'(tpr, args) {
    copyIn(tpr, args);
    tpr.task.unit.unlock(COMMON_LOCK);
  },

  'KEEP-COMMON'(tpr, args) {
    copyIn(tpr, args);
    tpr.system.common.save(tpr.task.unit.data);
  },

  'SAVE-COMMON'(tpr, args) {
    copyIn(tpr, args);
    tpr.system.common.save(tpr.task.unit.data);
    tpr.task.unit.unlock(COMMON_LOCK);
  },

  'CLENGTH-COMMON'({ system }, args) {
    args.expect(3);
    const length = system.settings.controlledCommon.get(args.trimmed(0, 12).toUpperCase());
    if (length) args.setFullword(1, length);
    setStatus(args, 2, length ? 0 : 1);
  },

  *'CREAD-COMMON'(tpr, args) {
    const controlled = yield* lockControlled(tpr, args);
    controlled?.area.set(controlled.bytes.subarray(0, controlled.area.length));
  },

  *'CWRITE-COMMON'(tpr, args) {
    tpr.willUpdate('controlled common storage');
    const controlled = yield* lockControlled(tpr, args);
    if (!controlled) return;
    controlled.bytes.set(controlled.area);
    writeControlled(tpr.task.unit.data, controlled.name, controlled.bytes);
  },
};

/** The caller's bytes to move. A length that is absent or out of range means all; none go past the caller's record. */
function areaOf(args: Arguments, index: number, whole: number): Uint8Array {
  const length = args.has(index + 1) ? args.fullword(index + 1) : 0;
  return args.area(index).subarray(0, length > 0 && length < whole ? length : whole);
}

function copyOut({ system: { common } }: Tpr, args: Arguments): void {
  args.expect(1, 2);
  const area = areaOf(args, 0, common.length);
  area.set(common.bytes.subarray(0, area.length));
}

function copyIn({ system: { common }, task }: Tpr, args: Arguments): void {
  args.expect(1, 2);
  if (!task.unit.locks.has(COMMON_LOCK)) throw new Abort('RESVIOL', `${args.call} was called without TAKE-COMMON`);
  common.bytes.set(areaOf(args, 0, common.length));
}

/** Sets the status, and gives nothing for an unknown name. */
function* lockControlled(
  tpr: Tpr,
  args: Arguments,
): Waiting<{ name: string; bytes: Uint8Array; area: Uint8Array } | undefined> {
  args.expect(4);
  const name = args.trimmed(0, 12).toUpperCase();
  const length = tpr.system.settings.controlledCommon.get(name);
  setStatus(args, 3, length ? 0 : 1);
  if (!length) return undefined;
  yield* tpr.lock(controlledLock(name), tpr.context.entry.inquiry ? 'shared' : 'exclusive');
  return { name, bytes: yield* readControlled(tpr.task.unit.data, name, length), area: areaOf(args, 1, length) };
}
