// Files and print wells by number, and the start-of-day specifications that TPSCFLA leaves.
//
//   space              key                          value
//   tps/start-of-day   the file's name, in UTF-8    JSON: { dataSet: a stored file's name, mode: overlay, input or output }
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Access } from '../../../monitor/access.ts';
import type { Task } from '../../../monitor/task.ts';
import { keyOf } from '../../../store/keys.ts';
import { REPLY } from '../control-block.ts';
import type { Reply } from '../control-block.ts';
import { fileNumbers } from '../manifest.ts';
import type { TpsApplication } from '../manifest.ts';
import { DataSets } from './data-sets.ts';
import { LogicalFile } from './logical-file.ts';
import type { OpeningMode } from './logical-file.ts';

const START_OF_DAY = 'tps/start-of-day';

interface Specification {
  dataSet: string;
  mode: OpeningMode;
}

export class FileTable {
  readonly dataSets: DataSets;
  /** The names of the print wells, by number. */
  readonly wells = new Map<number, string>();
  private readonly files = new Map<number, LogicalFile>();

  constructor(private readonly application: TpsApplication) {
    this.dataSets = new DataSets(application.recordFiles);
    for (const [name, number] of fileNumbers(application)) {
      const stored = application.recordFiles.get(name);
      if (stored) this.files.set(number, new LogicalFile(number, name, stored));
      else this.wells.set(number, name);
    }
  }

  get all(): LogicalFile[] {
    return [...this.files.values()];
  }

  /** The file, or the reply for a number that is none's. */
  find(number: number): LogicalFile | Reply {
    return this.files.get(number) ?? (this.wells.has(number) ? REPLY.wrongCall : REPLY.fileClosed);
  }

  well(number: number): string | Reply {
    return this.wells.get(number) ?? (this.files.has(number) ? REPLY.wrongCall : REPLY.fileClosed);
  }

  *start(task: Task): Waiting {
    const { data } = task.unit;
    for (const file of this.files.values()) {
      const specification = yield* this.startOfDay(data, file);
      const dataSet = yield* this.dataSets.find(data, specification.dataSet, file.dataSet.definition);
      if (!dataSet) {
        const cause = `the records of ${specification.dataSet}, which TPSCFLA chose for it, no longer fit the manifest`;
        task.kernel.log.warn({ code: 'file-closed' }, `${file.name} stays closed: ${cause}`);
        continue;
      }
      [file.dataSet, file.mode] = [dataSet, specification.mode];
      if (this.application.files.get(file.name)?.open) yield* file.open(task);
    }
  }

  *startOfDay(data: Access, { name }: LogicalFile): Waiting<Specification> {
    const stored = yield* data.get(START_OF_DAY, keyOf(Buffer.from(name)));
    return stored ? (JSON.parse(Buffer.from(stored).toString()) as Specification) : { dataSet: name, mode: 'overlay' };
  }

  setStartOfDay(data: Access, { name }: LogicalFile, specification: Specification): void {
    data.direct.put(START_OF_DAY, keyOf(Buffer.from(name)), Buffer.from(JSON.stringify(specification)));
  }

  /** Whoever next has this terminal number starts from the beginning of each file. */
  forget(terminal: number): void {
    for (const file of this.files.values()) file.forget(terminal);
  }
}
