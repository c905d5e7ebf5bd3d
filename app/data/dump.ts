import type { Kernel } from '../../runtime/monitor/kernel.ts';
import { RecordFile } from '../../runtime/monitor/record-file.ts';
import type { FileDefinition, StoredRecord } from '../../runtime/monitor/record-file.ts';
import { at } from './form.ts';
import type { RecordWriter } from './form.ts';

/** What is held in memory between writes. */
const BATCH_BYTES = 1 << 18;

/** An indexed file comes in the order of its primary key, and the others in that of their record numbers. */
export async function* storedRecords(kernel: Kernel, definition: FileDefinition): AsyncGenerator<StoredRecord[]> {
  const file = new RecordFile(definition);
  const order = definition.organization === 'indexed' ? definition.primaryKey : 'number';
  const batchLength = Math.min(2000, Math.ceil(BATCH_BYTES / definition.recordLength));
  for (let position: string | undefined = ''; position !== undefined;) {
    let after: string = position;
    const batch: StoredRecord[] = await kernel.run('DATA', function* (task) {
      const records: StoredRecord[] = [];
      for (
        let record;
        records.length < batchLength && (record = yield* file.step(task.unit.data, order, '>', after));
      ) {
        records.push(record);
        after = record.position;
      }
      return records;
    });
    if (batch.length > 0) yield batch;
    position = batch.at(-1)?.position;
  }
}

/** `counted` hears the number of records so far. */
export async function* dumped(
  kernel: Kernel,
  definition: FileDefinition,
  writer: RecordWriter,
  counted: (count: number) => void,
): AsyncGenerator<Buffer> {
  if (writer.header) yield Buffer.from(writer.header);
  let count = 0;
  for await (const batch of storedRecords(kernel, definition)) {
    const pieces = batch.map(({ bytes, number }) => {
      const place = `record ${definition.organization === 'relative' ? number : count + 1} of ${definition.name}`;
      const piece = at(place, () => writer.write(bytes, number));
      count++;
      return typeof piece === 'string' ? Buffer.from(piece) : piece;
    });
    counted(count);
    yield Buffer.concat(pieces);
  }
}
