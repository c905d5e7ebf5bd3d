// Puts records into a stored file: all of them or none, however many there are.
import type { Waiting } from '../../runtime/cobol/waiting.ts';
import type { Access } from '../../runtime/monitor/access.ts';
import type { Kernel } from '../../runtime/monitor/kernel.ts';
import { RecordFile } from '../../runtime/monitor/record-file.ts';
import { Refusal } from '../errors.ts';
import { storeDefinition } from './catalogue.ts';
import type { Definition } from './catalogue.ts';
import { hex } from './form.ts';
import type { DataOptions, IncomingRecord, Shape } from './form.ts';
import { Input } from './input.ts';
import { readRecords } from './transfer.ts';

/** What is held in memory between writes to the store. */
const BATCH_RECORDS = 2000;
const BATCH_BYTES = 4_000_000;

export interface LoadOptions extends DataOptions {
  /** The definition under which the records to be removed first were stored. */
  replacing?: Definition;
  /** What messages call the input, if not its path. */
  name?: string;
  examine?: (record: IncomingRecord) => void;
  progress?: (bytesRead: number, size: number) => void;
}

/** Returns the number of records. No task may be using the store meanwhile. */
export async function loadFile(kernel: Kernel, shape: Shape, path: string, options: LoadOptions): Promise<number> {
  const input = new Input(path, options.encoding);
  const records = readRecords(input, shape, options);
  const { store } = kernel;
  const work = async (): Promise<number> => {
    while (options.replacing && (await removeSome(kernel, options.replacing)));
    const file = new RecordFile(shape.definition);
    let count = 0;
    for await (const batch of batchesOf(records, store.atomically !== undefined)) {
      await committing(kernel, function* (access) {
        storeDefinition(access, shape.definition);
        for (const record of batch) yield* insert(access, file, record, shape);
      });
      if (options.examine) batch.forEach(options.examine);
      count += batch.length;
      options.progress?.(input.position, input.size);
    }
    return count;
  };
  try {
    return await (store.atomically ? store.atomically(work) : work());
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new Refusal(`${options.name ?? path}: ${error.message}\nNothing was loaded into ${shape.definition.name}.`);
  }
}

export function committing<T>(kernel: Kernel, work: (access: Access) => Waiting<T>): Promise<T> {
  return kernel.run('DATA', function* (task) {
    const result = yield* work(task.unit.data);
    yield* task.unit.commit();
    return result;
  });
}

/** There is always a last batch, if only an empty one. */
async function* batchesOf(
  records: ReturnType<typeof readRecords>,
  maySplit: boolean,
): AsyncGenerator<IncomingRecord[]> {
  let [batch, bytes] = [[] as IncomingRecord[], 0];
  for await (const record of records) {
    bytes += record.bytes.length;
    if ((batch.push(record) < BATCH_RECORDS && bytes < BATCH_BYTES) || !maySplit) continue;
    yield batch;
    [batch, bytes] = [[], 0];
  }
  yield batch;
}

/** False when none is left. */
function removeSome(kernel: Kernel, definition: Definition): Promise<boolean> {
  const file = new RecordFile(definition);
  return committing(kernel, function* (access) {
    for (let count = 0, position = ''; count < BATCH_RECORDS; count++) {
      const record = yield* file.step(access, 'number', '>', position);
      if (!record) return false;
      yield* file.remove(access, record);
      position = record.position;
    }
    return true;
  });
}

function* insert(access: Access, file: RecordFile, { bytes, number, place }: IncomingRecord, shape: Shape): Waiting {
  const { keys } = shape.definition;
  if (keys.some(({ offset, length }) => offset + length > bytes.length)) {
    throw new Refusal(`${place}: its ${bytes.length} bytes end before its key does.`);
  }
  if (yield* file.insert(access, bytes, number)) return;
  for (const [order, { offset, length, duplicates }] of keys.entries()) {
    if (duplicates || !(yield* file.find(access, order, '=', file.keyIn(bytes, order)))) continue;
    const text = shape.page.decode(bytes, offset, length);
    const key = /\p{Cc}/u.test(text) ? hex(bytes.subarray(offset, offset + length)) : `"${text}"`;
    throw new Refusal(`${place}: another record already has the key ${key} (bytes ${offset + 1}-${offset + length}).`);
  }
  throw new Refusal(`${place}: there already is a record number ${number}.`);
}
