// Builds records from entries, by their level numbers, and declares their names.
import { badClause, badLevel, badRedefines, orphanEntry, pictureOnGroup, unevenLevel } from '../diagnostics/data.ts';
import { didYouMean, reject } from '../diagnostics/diagnostics.ts';
import type { Word } from '../source/word.ts';
import type { Entry } from '../syntax/ast/program.ts';
import type { Area, Cd, Declarations, File, Item } from './model.ts';
import { storageOf } from './usage.ts';
import type { Inherited } from './usage.ts';

/** COBOL-85 asks for 7. */
const MAX_DIMENSIONS = 16;

export interface Records {
  records: Item[];
  /** Level 66 entries, which are placed once their records have been. */
  renames: Item[];
  /** Index names, which lie outside any record. */
  indexes: Item[];
}

export function buildRecords(entries: readonly Entry[], program: Declarations, holder?: File | Cd): Records {
  const builder = new RecordBuilder(program, holder);
  for (const entry of entries) program.source.diagnostics.attempt(() => builder.add(entry));
  for (const record of builder.records) builder.describe(record, {});
  return builder;
}

export function newItem(entry: Entry, parent: Item['parent'], global: boolean): Item {
  const item: Item = {
    kind: 'item',
    name: entry.name ?? 'FILLER',
    at: entry.at,
    parent,
    global,
    entry,
    children: [],
    category: 'group',
    picture: undefined,
    format: undefined,
    keepsAllBits: false,
    // The area and the record are set before anything reads them.
    area: undefined as unknown as Area,
    record: undefined as unknown as Item,
    offset: 0,
    length: 0,
    end: 0,
    table: undefined,
    dimensions: [],
    varying: [],
    redefines: undefined,
    indexes: undefined,
    exposed: false,
    broken: entry.broken ?? false,
  };
  item.record = parent?.kind === 'item' ? parent.record : item;
  return item;
}

class RecordBuilder implements Records {
  readonly records: Item[] = [];
  readonly renames: Item[] = [];
  readonly indexes: Item[] = [];
  /** The last item, and the groups around it. */
  private open: Item[] = [];
  private last: Item | undefined;

  constructor(
    private readonly program: Declarations,
    private readonly holder: File | Cd | undefined,
  ) {}

  add(entry: Entry): void {
    const { level, at } = entry;
    if (level === 88) return this.addCondition(entry);
    if (level === 78) return this.addConstant(entry);
    if (level === 1 || level === 77) this.open = [];
    else if (level > 49 && level !== 66) reject(badLevel(level), at);
    else if (this.open.length === 0) this.adoptOrphan(entry);
    const parent = level === 66 ? this.open[0] : this.parentFor(entry);
    const item = newItem(entry, parent ?? this.holder, (parent ?? this.holder)?.global || (entry.global ?? false));
    if (entry.name) this.program.scope.declare(item);
    this.last = item;
    if (level === 66) return void this.renames.push(item);
    const siblings = parent?.children ?? this.records;
    siblings.push(item);
    this.open.push(item);
    if (entry.redefines) item.redefines = redefined(item, entry.redefines, siblings);
  }

  /** Settles what each item is, now that it is known which have items under them. */
  describe(item: Item, outer: Inherited): void {
    const { entry, parent } = item;
    const { usage = outer.usage, sign = outer.sign, synchronized = outer.synchronized } = entry;
    const inherited = { usage, sign, synchronized };
    item.dimensions = parent?.kind === 'item' ? parent.dimensions : [];
    const described = this.program.source.diagnostics.attempt(() => {
      if (entry.occurs) this.addTable(item, entry.occurs);
      if (item.broken) return false;
      if (item.children.length > 0) return entry.picture ? reject(pictureOnGroup(item.name), item.at) : true;
      if (!entry.picture && !usage && !entry.values && this.program.source.options.dialect.emptyGroups) return true;
      Object.assign(item, storageOf(entry, inherited, this.program));
      if (synchronized) item.entry = { ...entry, synchronized };
      return true;
    });
    item.broken = !described;
    for (const child of item.children) this.describe(child, inherited);
  }

  private addTable(item: Item, { min, max, depending, indexes }: NonNullable<Entry['occurs']>): void {
    const refuse = (why: string): never => reject(badClause('this OCCURS', item.name, why), item.at);
    item.table = { element: item, max, stride: 0, depending, keys: [], indexes: [] };
    item.dimensions = [...item.dimensions, item.table];
    for (const word of indexes) {
      const index = newItem({ at: word, level: 77, name: word.text }, item, item.global);
      Object.assign(index, storageOf(index.entry, { usage: 'INDEX' }, this.program), {
        record: index,
        indexes: item.table,
      });
      item.table.indexes.push(index);
      this.indexes.push(index);
      this.program.scope.declare(index);
    }
    if (max < 1 || min > max) refuse('its greatest number must be at least 1, and no less than its least');
    if (item.dimensions.length > MAX_DIMENSIONS) refuse(`tables may be nested ${MAX_DIMENSIONS} deep`);
    if (depending) item.record.varying.push(item.table);
  }

  private parentFor(entry: Entry): Item | undefined {
    let closed: Item | undefined;
    while (this.open.length > 1 && this.open[this.open.length - 1].entry.level >= entry.level) closed = this.open.pop();
    if (closed && closed.entry.level !== entry.level) {
      this.program.source.diagnostics.report(unevenLevel(entry.level, closed.entry.level), entry.at);
    }
    return this.open.at(-1);
  }

  /** One error stands for all the entries that lack the record. */
  private adoptOrphan({ level, at }: Entry): void {
    this.program.source.diagnostics.report(orphanEntry(level), at);
    this.add({ at, level: 1, broken: true });
  }

  private addCondition(entry: Entry): void {
    const { name = 'FILLER', at } = entry;
    const parent = this.last ?? reject(orphanEntry(88), at);
    this.program.scope.declare({ kind: 'condition', name, at, parent, global: parent.global, entry });
    if (!entry.values && !entry.broken) reject(badClause('level 88', name, 'it has no VALUE'), at);
  }

  private addConstant({ name = 'FILLER', at, values }: Entry): void {
    const value = values?.[0].low;
    if (value?.kind !== 'number' && value?.kind !== 'text')
      reject(badClause('level 78', name, 'its VALUE is not one literal'), at);
    this.program.scope.declare({ kind: 'constant', name, at, global: true, value });
  }
}

/** Period compilers let an item name the last redefinition, as well as the item first defined. */
function redefined(item: Item, target: Word, siblings: readonly Item[]): Item {
  const previous = siblings.at(-2);
  const original = previous?.redefines ?? previous;
  for (let i = siblings.length - 2; original && i >= 0; i--) {
    if (siblings[i].name === target.text) return original;
    if (siblings[i] === original) break;
  }
  const cure = original && (didYouMean(target.text, [original.name]) ?? `Move it up, or redefine ${original.name}.`);
  return reject(badRedefines(item.name, target.text, cure), target);
}
