// TDS COBOL Programmer's Guide, 6. Correspondent Pool Handling Procedures. The only pool is that of the DUMMY sessions.
import type { Arguments } from '../../../monitor/arguments.ts';
import { ControlBlock, lengthOf, text } from '../../../monitor/control-block.ts';
import { DUMMY } from '../correspondents.ts';
import { MAX_DUMMIES } from '../manifest.ts';
import type { Session } from '../session.ts';
import { comp1 } from '../storages.ts';
import type { Calls } from './call.ts';
import { Coc, forMaster, hasVersion, optionOf } from './operator-status.ts';
import type { CocStatus } from './operator-status.ts';

export const H_DC_TP_DISPPOOL = {
  'COC-CONNECT-COUNT': comp1(20),
  'COC-DISPP-POOL-DUX1': text(20, 6),
  'COC-ENTRY-COUNT': comp1(26),
};
const POOL_ENTRY = { name: text(0, 4), state: comp1(4), reservation: comp1(6), user: text(8, 12) };
const [LOGGED, FREE, ALLOCATED] = [2, 2, 3];

export const H_DC_TP_MODPOOL = { 'COC-SES-NB-FG': text(39, 1), 'COC-SES-NB': comp1(55) };

export const POOL_CALLS: Calls = {
  'DISP-POOL': forMaster(5, ({ system }, args) => {
    if (!optionOf(args, 2) || !hasVersion(args, 3, '12')) return Coc.badArgument;
    if (args.trimmed(0, 12) !== DUMMY) return noSuchPartner(args);
    if (args.trimmed(1, 8) || optionOf(args, 2) === 'S') return Coc.badArgument;
    const { dummies, dummyCount } = system.correspondents;
    const pool = args.block(3, H_DC_TP_DISPPOOL, H_DC_TP_DISPPOOL['COC-ENTRY-COUNT'].offset);
    pool.slice('COC-DISPP-POOL-DUX1').fill(0);
    pool.setNumber('COC-CONNECT-COUNT', dummyCount);
    if (hasVersion(args, 3, '2')) listSessions(args, dummies.slice(0, MAX_DUMMIES));
    return Coc.done;
  }),

  'MODIFY-POOL': forMaster(4, ({ system }, args) => {
    if (!hasVersion(args, 2)) return Coc.badArgument;
    if (args.trimmed(0, 12) !== DUMMY) return noSuchPartner(args);
    const change = args.block(2, H_DC_TP_MODPOOL);
    if (args.trimmed(1, 8) || !/^[YN]$/.test(change.text('COC-SES-NB-FG'))) return Coc.badArgument;
    if (change.text('COC-SES-NB-FG') === 'N') return Coc.done;
    const wanted = system.correspondents.dummyCount + change.number('COC-SES-NB');
    const count = Math.min(Math.max(wanted, 0), MAX_DUMMIES);
    system.control.setDummies(count);
    return count === wanted ? Coc.done : Coc.notAll;
  }),

  'LIST-POOL': forMaster(4, (_, args) => (args.trimmed(0, 12) === DUMMY ? Coc.badArgument : noSuchPartner(args))),
  'OPEN-POOL': forMaster(5, (_, args) => (args.trimmed(0, 12) === DUMMY ? Coc.badArgument : noSuchPartner(args))),
  'CLOSE-POOL': forMaster(7, (_, args) => (args.trimmed(0, 12) === DUMMY ? Coc.wrongType : noSuchPartner(args))),
};

function noSuchPartner(args: Arguments): CocStatus {
  return args.trimmed(0, 12) ? Coc.unknown : Coc.badArgument;
}

function listSessions(args: Arguments, sessions: readonly Session[]): void {
  const [start, entryLength] = [lengthOf(H_DC_TP_DISPPOOL), lengthOf(POOL_ENTRY)];
  const pool = args.block(3, H_DC_TP_DISPPOOL, start + sessions.length * entryLength);
  pool.setNumber('COC-ENTRY-COUNT', sessions.length);
  sessions.forEach(({ context }, index) => {
    const entry = new ControlBlock(POOL_ENTRY, pool.bytes.subarray(start + index * entryLength), args.page);
    entry.setText('name', `DU${String(index).padStart(2, '0')}`);
    entry.setNumber('state', LOGGED);
    entry.setNumber('reservation', context ? ALLOCATED : FREE);
    entry.setText('user', '');
  });
}
