// The records of indexed and serial files. Each is its own bucket, so an LBN that a program passes adds nothing.
import type { Waiting } from '../../../cobol/waiting.ts';
import type { StoredRecord } from '../../../monitor/record-file.ts';
import type { Key } from '../../../store/store.ts';
import { REPLY } from '../control-block.ts';
import type { Reply } from '../control-block.ts';
import { onFile } from '../files/file-use.ts';
import type { FileUse, Needs } from '../files/file-use.ts';
import type { Parameters } from '../parameters.ts';
import { request } from './call.ts';
import type { Call, Calls } from './call.ts';

const ANY: Needs['organizations'] = ['indexed', 'sequential'];
const RECORD = 1;
const LOCK = 2;

type Transfer = (use: FileUse, parameters: Parameters, locks: boolean) => Waiting<Reply | void>;

export const RECORD_CALLS: Calls = {
  TPSCRR: transfer(5, { organizations: ['indexed'], writes: false }, function* (use, p, locks) {
    const id = keyAt(use, p, 4);
    if (locks) yield* use.locks.take(id);
    const record = yield* use.dataSet.read(use.data, id);
    return record ? deliver(use, p, record) : REPLY.notFound;
  }),

  TPSCRRN: transfer(3, { organizations: ANY, writes: false }, (use, p, locks) => readOn(use, p, locks, 'next')),
  TPSCRRS: transfer(3, { organizations: ANY, writes: false }, (use, p, locks) => readOn(use, p, locks, 'serial')),

  TPSCWR: transfer(4, { organizations: ANY, writes: true }, add),
  TPSCWRN: transfer(3, { organizations: ANY, writes: true }, add),
  TPSCWRS: transfer(3, { organizations: ANY, writes: true }, add),
  TPSCWRF: transfer(3, { organizations: ['sequential'], writes: true }, add),
  TPSCWRB: transfer(2, { organizations: ['sequential'], writes: true }, add),

  // A serial file has no key, so its record is the one that this terminal last read.
  TPSCWRU: transfer(4, { organizations: ANY, writes: true }, function* (use, p) {
    const bytes = recordAt(use, p);
    const id = isIndexed(use) ? use.dataSet.keyIn(bytes) : use.next.read;
    const old = id === undefined ? undefined : yield* readToChange(use, id);
    if (!old) return REPLY.notFound;
    if (!(yield* use.dataSet.replace(use.data, old, bytes))) return REPLY.alreadyPresent;
    return use.done('written', old.id, old.number);
  }),

  TPSCDR: request(3, (transaction, p) =>
    onFile(transaction, p.number(0, 'file'), { organizations: ['indexed'], writes: true }, function* (use) {
      const old = yield* readToChange(use, keyAt(use, p, 1));
      if (!old) return REPLY.notFound;
      yield* use.dataSet.remove(use.data, old);
      return use.done('deleted', old.id, old.number);
    }),
  ),
};

/** A call whose parameters start with a file, a record area and, if there are more, a lock. */
function transfer(count: number, needs: Needs, work: Transfer): Call {
  return request(count, (transaction, p) => {
    const locks = count > LOCK && p.flag(LOCK, 'lock');
    return onFile(transaction, p.number(0, 'file'), needs, (use) => work(use, p, locks));
  });
}

function isIndexed({ dataSet }: FileUse): boolean {
  return dataSet.definition.organization === 'indexed';
}

/** A short literal is filled out with spaces. */
function keyAt({ dataSet }: FileUse, p: Parameters, index: number): Key {
  const { keys, primaryKey } = dataSet.definition;
  const { length } = keys[primaryKey];
  const bytes = p.list[index].name === undefined ? p.page.encode(p.text(index, length)) : p.area(index, length);
  return dataSet.keyFrom(bytes, length);
}

/** A copy, as the area may be common to transactions that run while this one waits. */
function recordAt({ recordLength }: FileUse, p: Parameters): Uint8Array {
  return Uint8Array.from(p.bytes(RECORD, recordLength));
}

function deliver(use: FileUse, p: Parameters, { id, number, bytes }: StoredRecord): void {
  p.area(RECORD, use.recordLength).set(use.whole(bytes));
  use.done('read', id, number);
}

function* readToChange(use: FileUse, id: Key): Waiting<StoredRecord | undefined> {
  yield* use.locks.take(id);
  return yield* use.dataSet.read(use.data, id);
}

/** While this waits for the store or a lock, others may change the record, or move the file's position past it. */
function* readOn(use: FileUse, p: Parameters, locks: boolean, whose: 'next' | 'serial'): Waiting<Reply | void> {
  const { dataSet, data } = use;
  const positions = use[whose];
  const order = isIndexed(use) ? dataSet.definition.primaryKey : 'number';
  for (let taken: Key | undefined; ;) {
    const from = positions.read;
    const record = yield* dataSet.step(data, order, '>', from ?? '');
    if (positions.read !== from) continue;
    if (taken !== undefined && taken !== record?.id) use.locks.release(taken);
    if (!record) return REPLY.endOfFile;
    if (!locks || use.locks.has(record.id)) {
      deliver(use, p, record);
      positions.read = record.id;
      return REPLY.done;
    }
    yield* use.locks.take((taken = record.id));
  }
}

/** By its key, or at the end of a serial file. */
function* add(use: FileUse, p: Parameters): Waiting<Reply | void> {
  const { dataSet, data, locks } = use;
  const bytes = recordAt(use, p);
  yield* isIndexed(use) ? locks.take(dataSet.keyIn(bytes)) : locks.join();
  const record = yield* dataSet.insert(data, bytes);
  if (!record) return REPLY.alreadyPresent;
  yield* locks.take(record.id);
  return use.done('written', record.id, record.number);
}
