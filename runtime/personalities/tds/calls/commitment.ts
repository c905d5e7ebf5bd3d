// TDS COBOL Programmer's Guide, 9. File Access Concurrency and Commitment Procedures.
import type { Arguments } from '../../../monitor/arguments.ts';
import { text } from '../../../monitor/control-block.ts';
import { Restart } from '../aborts.ts';
import { cursorIn } from '../files/data-file.ts';
import { comp1 } from '../storages.ts';
import { setStatus } from './call.ts';
import type { Calls } from './call.ts';

const RESOURCE = { identifier: comp1(0), type: text(2, 1) };
const LOCK_DESCRIPTION = { ...RESOURCE, mode: text(3, 1) };
const HIGHEST_RESOURCE = 16_383;

export const COMMITMENT_CALLS: Calls = {
  DFCMIT(tpr) {
    tpr.commits = true;
  },

  NOCMIT(tpr) {
    tpr.commits = false;
  },

  INVCMIT({ unit }) {
    unit.invalidated = true;
  },

  'ROLL-BACK'() {
    throw new Restart('roll-back');
  },

  'KEEP-CURRENCIES'(tpr, args) {
    args.expect(2);
    const { unit, context, system } = tpr;
    const file = system.files.named(args.trimmed(0, 8).toUpperCase());
    if (context.entry.inquiry) return setStatus(args, 1, 4);
    if (!file?.records) return setStatus(args, 1, 2);
    if (!file.mode) return setStatus(args, 1, 3);
    setStatus(args, 1, unit.keptFiles.has(file.name) ? 1 : 0);
    unit.keptFiles.add(file.name);
    // A position that this unit was given, and has not used, goes on too.
    cursorIn(tpr, file);
  },

  'CMIT-U-CNTXT'({ session, unit }, args) {
    args.expect(4);
    const [when, areas, length] = [args.trimmed(0, 4), args.trimmed(1, 4), args.fullword(2)];
    const valid = /^(I|B|R|BR)$/.test(when) && /^(P|T|PT)$/.test(areas) && (areas === 'P' || length > 0);
    setStatus(args, 3, valid ? 0 : 1);
    if (!valid) return;
    const kept = { privateStorage: areas !== 'T', transactionLength: areas === 'P' ? 0 : length };
    if (when !== 'I') return void (unit.keptAtRollback = when.endsWith('R') ? kept : undefined);
    session.keepStorage(kept);
    session.storeCheckpoint();
  },

  *LOCK(tpr, args) {
    args.expect(2);
    const resource = resourceOf(args);
    const mode = args.block(0, LOCK_DESCRIPTION).text('mode');
    if (!resource || (mode !== 'E' && mode !== 'S')) return setStatus(args, 1, 1);
    yield* tpr.lock(resource, mode === 'E' ? 'exclusive' : 'shared');
    setStatus(args, 1, 0);
  },

  UNLOCK({ task }, args) {
    args.expect(2);
    const resource = resourceOf(args);
    setStatus(args, 1, !resource ? 1 : task.unit.unlock(resource) ? 0 : 2);
  },

  'SET-NON-CONCURRENT'({ unit }) {
    unit.nextNonConcurrent = true;
  },

  'RESET-NON-CONCURRENT'({ unit }) {
    unit.nextNonConcurrent = false;
  },

  /** There is no XA resource manager to fall out of step with. */
  'GET-SYNCSTATE'(_, args) {
    args.expect(1);
    setStatus(args, 0, 0);
  },
};

/** The name of its lock, or nothing if the description is wrong. */
function resourceOf(args: Arguments): string | undefined {
  const block = args.block(0, RESOURCE);
  const [identifier, type] = [block.number('identifier'), block.text('type')];
  const valid = identifier >= 0 && identifier <= HIGHEST_RESOURCE && (type === 'L' || type === 'G');
  return valid ? `tds/resource/${type}${identifier}` : undefined;
}
