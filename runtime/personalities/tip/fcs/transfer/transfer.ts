// 3.20, "PC File Transfer": what TIPH2P and TIPP2H have in common.
import { Fault } from '../../../../cobol/fault.ts';
import type { Waiting } from '../../../../cobol/waiting.ts';
import type { Arguments } from '../../../../monitor/arguments.ts';
import { Status } from '../../status.ts';
import type { ActiveFiles } from '../active-files.ts';
import { isStorageFailure } from '../failure.ts';
import { PACKET, RECORD, verbIn } from '../function-codes.ts';
import { BUFFER } from '../interfaces.ts';
import type { Owner } from '../open-file.ts';
import { CODINGS, isPrintable } from './coding.ts';
import type { Coding } from './coding.ts';
import { FromPc } from './from-pc.ts';
import { PCBUF, PCFIL, PCINF, PCREC, PCREC_HEADER_LENGTH } from './packets.ts';
import { ToPc } from './to-pc.ts';

const MIN_BUFFER = 768;

const VERBS = { 'to-pc': ['open', 'put', 'flush', 'close'], 'from-pc': ['open', 'get', 'close'] };

/** PCFIL-ACKNOWLEDGE, by the system's name for a failure. Any other is NAK4. */
const REFUSALS: Readonly<Partial<Record<string, string>>> = {
  ENOSPC: 'NAK1',
  EDQUOT: 'NAK1',
  EFBIG: 'NAK1',
  EROFS: 'NAK3',
  EACCES: 'NAK3',
  EPERM: 'NAK3',
};

export type Direction = keyof typeof VERBS;

export interface TransferOptions {
  coding: Coding;
  bufferLength: number;
  /** Only a program that sets PCINF-OPTIONS is held to its buffer's length. */
  longestRecord: number;
}

export interface PcRecord {
  /** PCREC-DATA, as far as PCREC-LENGTH goes. */
  data: Uint8Array;
  isMask: boolean;
  setLength(dataLength: number): void;
}

export interface Transfer {
  get?(record: PcRecord): Waiting<Status>;
  put?(record: PcRecord): Waiting<Status>;
  flush?(): Waiting<Status>;
  close(): Waiting<Status>;
  leave(): void;
}

export function* transfer(files: ActiveFiles, direction: Direction, args: Arguments): Waiting<Status> {
  const packet = args.block(PACKET, PCFIL);
  let status: Status = Status.BREAK;
  let refusal = 'NAK4';
  try {
    status = yield* perform(files, direction, args);
  } catch (error) {
    if (!isStorageFailure(error)) throw error;
    files.control.reportFailure(files.user, args.call, error);
    refusal = REFUSALS[(error as NodeJS.ErrnoException).code ?? ''] ?? refusal;
  }
  packet.setText('PCFIL-STATUS', status);
  packet.setText('PCFIL-ACKNOWLEDGE', status === Status.BREAK ? refusal : 'ACK');
  return status;
}

function* perform(files: ActiveFiles, direction: Direction, args: Arguments): Waiting<Status> {
  const verb = verbIn(args);
  if (!verb || !VERBS[direction].includes(verb)) return Status.FUNCTION;
  const name = direction + args.text(PACKET, PCFIL['PCFIL-STATUS'].offset);
  if (verb === 'open') return yield* files.transfers.open(name, args, open(files, direction, args));
  const job = files.transfers.find(name, args);
  if (job && verb === 'close') return yield* files.transfers.close(job);
  if (job?.flush && verb === 'flush') return yield* job.flush();
  if (job?.put && verb === 'put') return yield* job.put(recordIn(args));
  if (job?.get && verb === 'get') return yield* job.get(recordIn(args, 1));
  return Status.BREAK;
}

function* open(owner: Owner, direction: Direction, args: Arguments): Waiting<Transfer | Status> {
  const packet = args.block(PACKET, PCFIL);
  const info = args.block(RECORD, PCINF);
  const bufferLength = info.number('PCINF-BUF-LEN');
  const coding = CODINGS[info.trimmed('PCINF-CONTROL-CODE')];
  if (bufferLength < MIN_BUFFER) return Status.NO_MEM;
  if (!coding || !/^[1-8?]?$/.test(info.trimmed('PCINF-INDEX'))) return Status.WRONG_MODE;
  args.block(BUFFER, PCBUF, MIN_BUFFER).setNumber('PCBUF-LENGTH', bufferLength);
  const options = { coding, bufferLength, longestRecord: info.trimmed('PCINF-OPTIONS') ? bufferLength : Infinity };
  const name = {
    drive: packet.trimmed('PCFIL-DRIVE'),
    name: packet.trimmed('PCFIL-FILE-NAME'),
    extension: packet.trimmed('PCFIL-EXTENSION'),
  };
  const { transferFolder } = owner.control;

  if (direction === 'to-pc') {
    const comments = info.trimmed('PCINF-COMMENTS');
    if (!isPrintable(comments)) return Status.WRONG_MODE;
    const output = transferFolder.create(name);
    return output
      ? new ToPc(owner, output, options, comments.padEnd(PCINF['PCINF-COMMENTS'].length))
      : Status.NOT_FOUND;
  }
  const file = transferFolder.read(name);
  if (!file) return Status.NOT_FOUND;
  const input = new FromPc(owner, file, options);
  info.setText('PCINF-COMMENTS', input.comments);
  return input;
}

function recordIn(args: Arguments, leastData = 0): PcRecord {
  const header = args.block(RECORD, PCREC, PCREC_HEADER_LENGTH);
  const length = header.number('PCREC-LENGTH');
  if (length < PCREC_HEADER_LENGTH + leastData) {
    throw new Fault(
      'pc-record',
      `PCREC-LENGTH is ${length}; before each call, set it to 4 more than the data's length`,
    );
  }
  return {
    data: args.bytes(RECORD, length).subarray(PCREC_HEADER_LENGTH),
    isMask: header.text('PCREC-CONTROL') === 'M',
    setLength: (dataLength) => header.setNumber('PCREC-LENGTH', PCREC_HEADER_LENGTH + dataLength),
  };
}
