// The data sets that TPSCFLA points files at. Generation 0 of NAME is the stored file NAME, and generation n is NAME.n.
//
//   space           key                   value
//   tps/data-sets   the stored file's name   JSON: the shape of its records, as `shapeOf` gives it
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Access } from '../../../monitor/access.ts';
import { RecordFile } from '../../../monitor/record-file.ts';
import type { FileDefinition } from '../../../monitor/record-file.ts';
import { bytesOf, keyOf } from '../../../store/keys.ts';

const DATA_SETS = 'tps/data-sets';

export class DataSets {
  private readonly inUse: Map<string, RecordFile>;

  constructor(private readonly declared: ReadonlyMap<string, RecordFile>) {
    this.inUse = new Map(declared);
  }

  /** The stored name of a generation. A negative one is the highest that there is. */
  *nameOf(data: Access, name: string, generation: number): Waiting<string> {
    if (generation >= 0) return generation === 0 ? name : `${name}.${generation}`;
    const prefix = `${name}.`;
    const known = [...this.declared.keys()];
    let entry = yield* data.seek(DATA_SETS, '>', prefix);
    for (; entry?.key.startsWith(prefix); entry = yield* data.seek(DATA_SETS, '>', entry.key)) known.push(entry.key);
    const generations = known
      .filter((each) => each.startsWith(prefix))
      .map((each) => Number(each.slice(prefix.length)) || 0);
    return yield* this.nameOf(data, name, Math.max(0, ...generations));
  }

  /** Makes it, empty, if it is new. Nothing if its records are not of this shape. */
  *find(data: Access, name: string, like: FileDefinition): Waiting<RecordFile | undefined> {
    const declared = this.declared.get(name);
    if (declared) return shapeOf(declared.definition) === shapeOf(like) ? declared : undefined;
    const stored = yield* data.get(DATA_SETS, name);
    if (stored && keyOf(stored) !== shapeOf(like)) return undefined;
    if (!stored) data.direct.put(DATA_SETS, name, bytesOf(shapeOf(like)));
    const file = this.inUse.get(name) ?? new RecordFile({ ...like, name });
    this.inUse.set(name, file);
    return file;
  }
}

function shapeOf({ organization, recordLength, keys, primaryKey }: FileDefinition): string {
  const places = keys.map(({ offset, length, duplicates }) => [offset, length, Boolean(duplicates)]);
  return JSON.stringify([organization, recordLength, places, primaryKey]);
}
