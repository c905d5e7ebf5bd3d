import { Fault } from '../../../cobol/fault.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import type { EntryPointTable, TipEntryPoint } from '../entry-point.ts';
import { Status } from '../status.ts';
import type { ActiveFiles } from './active-files.ts';
import { BATCH_CALLS } from './batch.ts';
import { isStorageFailure } from './failure.ts';
import { FUNCTIONS, PACKET } from './function-codes.ts';
import { BUFFER } from './interfaces.ts';
import { tipprint } from './print/tipprint.ts';
import { tipfcer } from './tipfcer.ts';
import { LFN_LENGTH, tipfcs } from './tipfcs.ts';
import { transfer } from './transfer/transfer.ts';

type EntryPoint = TipEntryPoint<ActiveFiles>;
type Service = (files: ActiveFiles, args: Arguments) => Waiting<Status>;

const supported = (...names: string[]): EntryPoint['functions'] =>
  Object.fromEntries(names.map((name) => [name, 'supported']));

/** These answer a list of the wrong length with PIB-IO-ERROR, where other calls abort. */
function withBuffer(service: Service, ...functions: string[]): EntryPoint {
  return {
    takes: [0, Infinity],
    functions: supported(...functions),
    *run(files, args) {
      return args.count === BUFFER + 1 ? yield* service(files, args) : Status.IO_ERROR;
    },
  };
}

function* print(files: ActiveFiles, args: Arguments): Waiting<Status> {
  const packet = args.area(PACKET, LFN_LENGTH + 1);
  let status: Status = Status.BREAK;
  try {
    status = yield* tipprint(files, args);
  } catch (error) {
    if (!isStorageFailure(error)) throw error;
    files.control.reportFailure(files.user, args.call, error);
  }
  args.page.write(status, packet, LFN_LENGTH, 1);
  return status;
}

function refusal(state: EntryPoint['state'], code: string, reason: string): EntryPoint {
  return {
    takes: [0, Infinity],
    state,
    run(_files, { call }) {
      throw new Fault(code, `${call} ${reason}`);
    },
  };
}

const dms = refusal(
  'refused',
  'unsupported',
  'needs a DMS database, which is not supported (cause 97: DBMS not running)',
);
const batchOnly = refusal('batch', 'batch-only', 'is for batch programs: use cobmon run --app');

export const FCS_ENTRY_POINTS: EntryPointTable<ActiveFiles> = {
  // A program may pass parameters that its function does not use, as one paragraph often serves for all functions.
  TIPFCS: { takes: [1, 6], functions: supported(...Object.keys(FUNCTIONS)), run: tipfcs },
  TIPFCER: { takes: [2, 2], run: (_files, args) => tipfcer(args) },
  TIPPRINT: withBuffer(print, 'FCS-OPEN', 'FCS-PUT', 'FCS-FLUSH', 'FCS-CLOSE'),
  TIPH2P: withBuffer((files, args) => transfer(files, 'to-pc', args), 'FCS-OPEN', 'FCS-PUT', 'FCS-FLUSH', 'FCS-CLOSE'),
  TIPP2H: withBuffer((files, args) => transfer(files, 'from-pc', args), 'FCS-OPEN', 'FCS-GET', 'FCS-CLOSE'),
  ...Object.fromEntries(Object.keys(BATCH_CALLS).map((name) => [name, batchOnly])),
  TIPDMS: dms,
  XR3IMS: dms,
};
