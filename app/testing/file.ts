import type { ItemLayout } from '../../compiler/compilation.ts';
import type { CodePage } from '../../runtime/cobol/code-page.ts';
import type { Waiting } from '../../runtime/cobol/waiting.ts';
import type { Access } from '../../runtime/monitor/access.ts';
import type { RecordFile, StoredRecord } from '../../runtime/monitor/record-file.ts';
import { numberKey } from '../../runtime/store/keys.ts';
import type { Key } from '../../runtime/store/store.ts';
import { descendants } from '../records/cells.ts';
import { canonical, leavesOf, RecordCodec } from '../records/index.ts';
import type { RecordObject } from '../records/index.ts';

/** What a TestFile needs of the application. It is asked for each time, as a restart replaces all of it. */
export interface OpenFile {
  file: RecordFile;
  page: CodePage;
  /** Absent if the file has no copybook. */
  layout?: readonly ItemLayout[];
  /** Runs work in a unit of work of its own, and commits it. */
  transact<T>(work: (data: Access) => Waiting<T>): Promise<T>;
}

/** A file of the application, as committed. Records are objects, or text if the file has no copybook. */
export class TestFile<Row = RecordObject | string> {
  readonly #open: () => OpenFile;
  readonly #redefines: readonly string[];

  /** @internal */
  constructor(open: () => OpenFile, redefines: readonly string[] = []) {
    this.#open = open;
    this.#redefines = redefines;
  }

  /** Adds records, all or none. One whose primary key is already there takes the old one's place. */
  async seed(records: readonly (Partial<Row> | string)[]): Promise<void> {
    const open = this.#open();
    const { file } = open;
    const { name, organization } = file.definition;
    const images = records.map((record, at) =>
      naming(`Record ${at + 1} for ${name}`, () => this.#encode(open, record)),
    );
    await open.transact(function* (data) {
      for (const [at, bytes] of images.entries()) {
        const old = organization === 'indexed' ? yield* file.read(data, file.keyIn(bytes)) : undefined;
        const stored = old ? yield* file.replace(data, old, bytes) : yield* file.insert(data, bytes);
        if (!stored) throw new Error(`Record ${at + 1} for ${name} has a unique key that another record has.`);
      }
    });
  }

  /** By primary key: its value, or an object with its items. A file without keys takes a record number, from 1. */
  async get(key: string | number | Partial<Row>): Promise<Row | undefined> {
    const open = this.#open();
    const id = naming(`The key for ${open.file.definition.name}`, () => this.#keyOf(open, key));
    const record = await open.transact((data) => open.file.read(data, id));
    return record && this.#decoder(open)(record);
  }

  /** In the order of the primary key, or of record numbers. */
  async all(): Promise<Row[]> {
    const open = this.#open();
    const records = await open.transact((data) => recordsOf(open.file, data));
    return records.map(this.#decoder(open));
  }

  async clear(): Promise<void> {
    const { file, transact } = this.#open();
    await transact(function* (data) {
      for (const record of yield* recordsOf(file, data)) yield* file.remove(data, record);
    });
  }

  #decoder({ file, page, layout }: OpenFile): (record: StoredRecord) => Row {
    const codec = layout && new RecordCodec(layout, page, this.#redefines);
    const decode = (bytes: Uint8Array): unknown => codec?.decode(bytes) ?? page.decode(bytes).replace(/(?<! ) +$/, '');
    return ({ number, bytes }) => naming(`Record ${number} of ${file.definition.name}`, () => decode(bytes) as Row);
  }

  #encode({ file, page, layout }: OpenFile, record: Partial<Row> | string): Uint8Array {
    const { recordLength } = file.definition;
    if (typeof record === 'string') return padded(textIn(page, record), recordLength, page);
    if (!layout) throw new Error('the file has no copybook, so give text, or name one: file(name, { copybook })');
    // The items that a record gives say which redefinitions it is written in.
    const names = new Set(layout.flatMap(descendants).map(({ name }) => name));
    const given = [...leavesOf(record)].flatMap(([path]) => path).map((part) => canonical(`${part}`).split(/[ (]/)[0]);
    const codec = new RecordCodec(layout, page, [...this.#redefines, ...given.filter((name) => names.has(name))]);
    const bytes = codec.encode(record);
    return padded(bytes, bytes.length < codec.length ? bytes.length : recordLength, page);
  }

  #keyOf(open: OpenFile, key: string | number | Partial<Row>): Key {
    const { file, page, layout } = open;
    if (file.definition.organization !== 'indexed') return numberKey(Number(key));
    if (typeof key === 'object') return file.keyIn(this.#encode(open, key));
    const { offset, length } = file.definition.keys[file.definition.primaryKey];
    const cells = layout ? new RecordCodec(layout, page, this.#redefines).cells : [];
    const cell = cells.find((each) => each.offset === offset && each.item.length === length);
    if (cell) return file.keyIn(this.#encode(open, { [cell.name]: key } as Partial<Row>));
    const text = typeof key === 'number' ? String(key).padStart(length, '0') : key;
    return file.keyFrom(padded(textIn(page, text), length, page), length);
  }
}

function* recordsOf(file: RecordFile, data: Access): Waiting<StoredRecord[]> {
  const { organization, primaryKey } = file.definition;
  const order = organization === 'indexed' ? primaryKey : 'number';
  const records: StoredRecord[] = [];
  for (
    let record;
    (record = yield* file.step(data, order, records.length > 0 ? '>' : '>=', records.at(-1)?.position ?? ''));
  ) {
    records.push(record);
  }
  return records;
}

function textIn(page: CodePage, text: string): Uint8Array {
  const foreign = [...text].find((character) => page.byteOf(character) === undefined);
  if (foreign) throw new Error(`code page ${page.name} has no ${JSON.stringify(foreign)}`);
  return page.encode(text);
}

function padded(bytes: Uint8Array, length: number, page: CodePage): Uint8Array {
  if (bytes.length > length) throw new Error(`it has ${bytes.length} bytes, and there is room for ${length}`);
  const whole = new Uint8Array(length).fill(page.space);
  whole.set(bytes);
  return whole;
}

function naming<T>(subject: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw new Error(`${subject}: ${(error as Error).message}`, { cause: error });
  }
}
