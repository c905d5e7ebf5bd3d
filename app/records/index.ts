// Records as objects, through a copybook's layout. docs/testing.md describes the objects.
import type { ItemLayout } from '../../compiler/compilation.ts';
import { didYouMean } from '../../compiler/diagnostics/diagnostics.ts';
import type { CodePage } from '../../runtime/cobol/code-page.ts';
import { cellsOf } from './cells.ts';
import type { Cell, Cells } from './cells.ts';
import { BadField, isNumeric, readValue, writeValue } from './values.ts';
import type { Value } from './values.ts';

export { BadField } from './values.ts';
export type { Value } from './values.ts';

/** Keys are the names of elementary items and of tables. A table is a list, of values or of such objects. */
export interface RecordObject {
  [name: string]: Value | RecordObject | RecordList;
}
export type RecordList = (Value | RecordObject | RecordList)[];

export class RecordCodec {
  /** Every elementary item but FILLER, one for each occurrence, in order: the columns of a table of records. */
  readonly cells: readonly Cell[];
  /** Of the longest record. */
  readonly length: number;
  private readonly variable: Cells['variable'];
  /** By name and by path. */
  private readonly lookup = new Map<string, Cell>();
  private readonly blank: Uint8Array;

  /** `choose` names the redefinitions (or level-01 records) to use in place of the first, or items inside them. */
  constructor(
    records: readonly ItemLayout[],
    private readonly page: CodePage,
    choose: readonly string[] = [],
  ) {
    const layout = cellsOf(records, choose.map(canonical));
    [this.cells, this.length, this.variable] = [layout.cells, layout.length, layout.variable];
    this.blank = new Uint8Array(this.length).fill(page.space);
    for (const cell of this.cells) {
      this.lookup.set(cell.name, cell).set(cell.path.join('.'), cell);
      if (isNumeric(cell)) writeValue(cell, 0, this.blank, page);
    }
  }

  /** In any letter case. */
  cell(name: string): Cell | undefined {
    return this.lookup.get(name) ?? this.lookup.get(canonical(name));
  }

  /** Throws BadField. */
  decode(bytes: Uint8Array): RecordObject {
    const record: RecordObject = {};
    this.decodeRow(bytes).forEach((value, at) => setAt(record, this.cells[at].path, value));
    return record;
  }

  /** A value for each of `cells`; undefined for those beyond a DEPENDING ON count. Throws BadField. */
  decodeRow(bytes: Uint8Array): (Value | undefined)[] {
    const count = this.variable && this.countIn(bytes, this.variable);
    return this.cells.map((cell) => {
      const fits = cell.offset + cell.item.length <= bytes.length;
      if (cell.occurrence && (count === undefined ? !fits : cell.occurrence > count)) return undefined;
      return this.read(cell, bytes);
    });
  }

  /** Items left out are zero or spaces. A key may also be the name of a cell, such as `QTY(3)`. Throws BadField. */
  encode(record: object): Uint8Array {
    const bytes = this.blank.slice();
    const given = new Set<Cell>();
    for (const [path, value] of leavesOf(record)) {
      const cell = this.cell(path.join('.')) ?? this.refuseUnknown(path);
      writeValue(cell, value, bytes, this.page);
      given.add(cell);
    }
    return this.variable ? this.cutToCount(bytes, given, this.variable) : bytes;
  }

  private read(cell: Cell, bytes: Uint8Array): Value {
    const end = cell.offset + cell.item.length;
    if (end > bytes.length) throw new BadField(cell.name, `ends at byte ${end}, in a record of ${bytes.length} bytes.`);
    return readValue(cell, bytes, this.page);
  }

  private countIn(bytes: Uint8Array, { table, counter }: NonNullable<Cells['variable']>): number {
    const count = Number(this.read(counter, bytes));
    const { min = 0, max = 0 } = table.occurs ?? {};
    if (count >= min && count <= max) return count;
    throw new BadField(counter.name, `is ${count}, but ${table.name} occurs ${min} to ${max} times.`);
  }

  private cutToCount(bytes: Uint8Array, given: Set<Cell>, variable: NonNullable<Cells['variable']>): Uint8Array {
    const { table, counter } = variable;
    const used = [...given].reduce((most, { occurrence = 0 }) => Math.max(most, occurrence), 0);
    if (!given.has(counter)) writeValue(counter, Math.max(used, table.occurs?.min ?? 0), bytes, this.page);
    const count = this.countIn(bytes, variable);
    if (used > count) throw new BadField(counter.name, `is ${count}, but ${used} of ${table.name} are given.`);
    return bytes.subarray(0, table.offset + count * table.length);
  }

  private refuseUnknown(path: readonly (string | number)[]): never {
    const key = canonical(String(path.findLast((part) => typeof part === 'string')));
    const written = path.map((part) => (typeof part === 'number' ? `[${part}]` : `.${part}`)).join('');
    const keys = new Set(this.cells.flatMap((cell) => cell.path.filter((part) => typeof part === 'string')));
    const near = this.cells.findLast((cell) => cell.path.includes(key));
    const hint = near ? `The last of that name is ${near.name}.` : didYouMean(key, keys);
    throw new BadField(written.slice(1), `is not an elementary item of the record. ${hint ?? ''}`.trim());
  }
}

/** The values in an object, each with the keys and indexes that lead to it. */
export function* leavesOf(value: unknown, path: (string | number)[] = []): Generator<[(string | number)[], unknown]> {
  const isContainer = Array.isArray(value) || Object.prototype.toString.call(value) === '[object Object]';
  if (!isContainer) {
    if (value !== undefined) yield [path, value];
    return;
  }
  for (const [key, inner] of Object.entries(value as object)) {
    yield* leavesOf(inner, [...path, Array.isArray(value) ? Number(key) : key]);
  }
}

/** A name as the compiler spells it. */
export function canonical(name: string): string {
  return name
    .trim()
    .toUpperCase()
    .replace(/\s+(?:OF|IN)\s+/g, ' OF ')
    .replace(/\s*([(,)])\s*/g, '$1');
}

/** An absent value still makes its table, so that one with no occurrences is an empty list. */
function setAt(record: RecordObject, path: readonly (string | number)[], value: Value | undefined): void {
  let holder = record as Record<string | number, unknown>;
  for (const [at, part] of path.entries()) {
    if (value === undefined && typeof part === 'number') return;
    if (at === path.length - 1) holder[part] = value;
    else holder = (holder[part] ??= typeof path[at + 1] === 'number' ? [] : {}) as typeof holder;
  }
}
