// TDS COBOL Programmer's Guide, 4. TPR Control Procedures: the stack of contexts, and their storages.
import type { AreaName } from '../context.ts';
import { comp2 } from '../storages.ts';
import type { Tpr } from '../tpr.ts';
import { setStatus } from './call.ts';
import type { Calls } from './call.ts';

export const TDS_USER_AREA = {
  'TDS-STORAGE-PTR': comp2(0),
  'TDS-STORAGE-LGTH': comp2(4),
  'CST-STORAGE-PTR': comp2(8),
  'CST-STORAGE-LGTH': comp2(12),
  'PRV-STORAGE-PTR': comp2(16),
  'PRV-STORAGE-LGTH': comp2(20),
  'TX-STORAGE-PTR': comp2(24),
  'TX-STORAGE-LGTH': comp2(28),
};

/** Of one storage. The manual says that there is a limit, but not what it is. */
const MAX_EXTENSIONS = 32;

export const CONTEXT_CALLS: Calls = {
  CANCELCTX({ session, context }, args) {
    args.expect(1);
    if (['STARTUP', 'SHUTDOWN', 'LOGOUT'].includes(context.progress.role)) return args.setHalfword(0, -1);
    args.setHalfword(0, session.stack.length);
    session.stack = session.stack.slice(0, -1);
  },

  NOCANCELCTX({ session, context }, args) {
    args.expect(1);
    const inLogon = context.progress.role === 'LOGON';
    session.keepsContexts ||= inLogon;
    args.setHalfword(0, inLogon ? 0 : 1);
  },

  RESTORE({ session, context }, args) {
    args.expect(1);
    const rank = Math.max(0, session.stack.length - (context.progress.restored ?? 0));
    if (rank > 0) {
      context.load('P', session.stack[rank - 1].privateStorage);
      context.load('T', session.stack[rank - 1].transactionStorage);
      context.progress.restored = (context.progress.restored ?? 0) + 1;
    }
    args.setHalfword(0, rank);
  },

  GETTPRPAR({ session, context, storage, constants, runUnit }, args) {
    args.expect(3);
    const option = args.trimmed(1, 13);
    setStatus(args, 2, option === 'NBCTXT' || option === 'TDS-USER-AREA' ? 0 : 1);
    if (option === 'NBCTXT') args.setHalfword(0, session.stack.length);
    if (option !== 'TDS-USER-AREA') return;
    const block = args.block(0, TDS_USER_AREA);
    const describe = (name: 'TDS' | 'CST' | 'PRV' | 'TX', bytes: Uint8Array, length = bytes.length): void => {
      block.setNumber(`${name}-STORAGE-PTR`, length > 0 ? runUnit.addresses.of(bytes) : 0);
      block.setNumber(`${name}-STORAGE-LGTH`, length);
    };
    describe('TDS', storage.bytes);
    describe('CST', constants);
    describe('PRV', context.area('P'), context.lengthOf('P'));
    describe('TX', context.area('T'), context.lengthOf('T'));
  },

  'GETSP-U-CNTXT'(tpr, args) {
    args.expect(5);
    const [id, area, size] = [args.trimmed(0, 8), args.text(1, 1), args.halfword(2)];
    const space = id && size >= 0 && (area === 'P' || area === 'T') ? spaceIn(tpr, area, id, size) : 1;
    if (typeof space !== 'number') args.setHalfword(2, space.length);
    args.setFullword(3, typeof space === 'number' ? 0 : tpr.runUnit.addresses.of(space));
    setStatus(args, 4, typeof space === 'number' ? space : 0);
  },
};

/** The named part of a storage, allocated if need be; or the status that refuses it. */
function spaceIn(
  { context, system: { settings } }: Tpr,
  area: AreaName,
  id: string,
  size: number,
): Uint8Array | number {
  const maximum = area === 'P' ? settings.maxPrivateStorageSize : settings.maxTransactionStorageSize;
  if (maximum === undefined) return 5;
  const extensions = context.extensions[area];
  const known = id === '-STATIC-' ? context.area(area) : extensions.get(id);
  if (known) return size === 0 || size === known.length ? known : 2;
  if (size === 0) return 6;
  if (context.lengthOf(area) + (area === 'T' ? settings.privateStorageSize : 0) + size > maximum) return 3;
  if (extensions.size >= MAX_EXTENSIONS) return 4;
  const space = new Uint8Array(size);
  extensions.set(id, space);
  return space;
}
