// The buckets of direct files. A bucket is one record of a relative file, and its LBN is the record's number.
import type { Waiting } from '../../../cobol/waiting.ts';
import { keyNumber, LAST_KEY, numberKey } from '../../../store/keys.ts';
import { REPLY } from '../control-block.ts';
import type { Reply } from '../control-block.ts';
import { onFile } from '../files/file-use.ts';
import type { FileUse } from '../files/file-use.ts';
import type { Positions } from '../files/logical-file.ts';
import { inRange } from '../logic-error.ts';
import { LARGEST_WORD, WORD, zeros } from '../words.ts';
import { request } from './call.ts';
import type { Call, Calls } from './call.ts';

/** Which bucket: the one whose LBN is given, or the one after the terminal's or the file's last. */
type Which = 'given' | 'next' | 'serial';

export const BUCKET_CALLS: Calls = {
  TPSCRB: transfer('read', 'given'),
  TPSCRBN: transfer('read', 'next'),
  TPSCRBS: transfer('read', 'serial'),
  TPSCRBM: transfer('read', 'given', { multiple: true }),
  TPSCWB: transfer('written', 'given'),
  TPSCWBN: transfer('written', 'next'),
  TPSCWBS: transfer('written', 'serial'),
  TPSCWBM: transfer('written', 'given', { multiple: true }),
};

/** File, record area, lock, length in words and perhaps LBN. */
function transfer(how: keyof Positions, which: Which, { multiple = false } = {}): Call {
  return request(which === 'given' ? 5 : 4, (transaction, p) => {
    const locks = p.flag(2, 'lock');
    const words = p.number(3, 'length');
    const given = which === 'given' ? p.number(4, 'LBN') : 0;
    const needs = { organizations: ['relative'] as const, writes: how === 'written' };
    return onFile(transaction, p.number(0, 'file'), needs, (use) => {
      const { recordLength } = use;
      if (!multiple) inRange(`The length of ${p.call}`, words, 0, Math.ceil(recordLength / WORD));
      const wanted = words * WORD || recordLength;
      const area = p.bytes(1, multiple ? wanted : Math.min(wanted, recordLength));
      if (which !== 'given')
        return how === 'read' ? readOn(use, area, use[which], locks) : writeOn(use, area, use[which]);
      inRange(`The LBN of ${p.call}`, given, 1, LARGEST_WORD);
      return how === 'read' ? readGiven(use, area, given, locks) : write(use, area, given);
    });
  });
}

/** Each bucket that a transfer from `first` touches, with its part of the area. */
function partsOf({ recordLength }: FileUse, area: Uint8Array, first: number): { lbn: number; part: Uint8Array }[] {
  return Array.from({ length: Math.ceil(area.length / recordLength) }, (_, index) => ({
    lbn: first + index,
    part: area.subarray(index * recordLength, (index + 1) * recordLength),
  }));
}

function* exists({ dataSet, data }: FileUse, lbn: number): Waiting<boolean> {
  const highest = yield* dataSet.step(data, 'number', '<=', LAST_KEY);
  return highest !== undefined && lbn <= highest.number;
}

function* readGiven(use: FileUse, area: Uint8Array, first: number, locks: boolean): Waiting<Reply | void> {
  const parts = partsOf(use, area, first);
  if (locks) for (const { lbn } of parts) yield* use.locks.take(numberKey(lbn));
  for (const { lbn } of parts) use.locks.note(numberKey(lbn), lbn, false);
  if (!(yield* exists(use, first + parts.length - 1))) return REPLY.notFound;
  for (const { lbn, part } of parts) yield* read(use, part, lbn);
}

function* readOn(use: FileUse, area: Uint8Array, positions: Positions, locks: boolean): Waiting<Reply | void> {
  for (;;) {
    const from = positions.read;
    const lbn = after(from);
    const isThere = yield* exists(use, lbn);
    // Another transaction may have taken this bucket while the store was answering.
    if (positions.read !== from) continue;
    if (!isThere) return REPLY.endOfFile;
    positions.read = numberKey(lbn);
    if (locks) yield* use.locks.take(numberKey(lbn));
    return yield* read(use, area, lbn);
  }
}

/** A bucket that has never been written holds zeros. */
function* read(use: FileUse, part: Uint8Array, lbn: number): Waiting {
  const stored = yield* use.dataSet.read(use.data, numberKey(lbn));
  if (stored) part.set(use.whole(stored.bytes).subarray(0, part.length));
  else part.fill(use.transaction.system.page.zero);
  use.done('read', numberKey(lbn), lbn);
}

function writeOn(use: FileUse, area: Uint8Array, positions: Positions): Waiting {
  const lbn = after(positions.written);
  positions.written = numberKey(lbn);
  return write(use, area, lbn);
}

/** A short write keeps the rest of its bucket. */
function* write(use: FileUse, area: Uint8Array, first: number): Waiting {
  const { dataSet, data, recordLength, transaction } = use;
  for (const { lbn, part } of partsOf(use, Uint8Array.from(area), first)) {
    yield* use.locks.take(numberKey(lbn));
    const old = yield* dataSet.read(data, numberKey(lbn));
    const bytes = old ? Uint8Array.from(use.whole(old.bytes)) : zeros(recordLength, transaction.system.page);
    bytes.set(part);
    yield* old ? dataSet.replace(data, old, bytes) : dataSet.insert(data, bytes, lbn);
    use.done('written', numberKey(lbn), lbn);
  }
}

function after(position: string | undefined): number {
  return position === undefined ? 1 : keyNumber(position) + 1;
}
