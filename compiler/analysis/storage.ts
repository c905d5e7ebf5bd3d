// Lays the records of the data division out in areas.
import { badClause } from '../diagnostics/data.ts';
import { reject } from '../diagnostics/diagnostics.ts';
import { unsupported } from '../diagnostics/syntax.ts';
import type { Reference } from '../syntax/ast/operands.ts';
import type { Entry } from '../syntax/ast/program.ts';
import { allocate } from './layout.ts';
import type { Area, Declarations, Item } from './model.ts';
import { buildRecords } from './records.ts';
import type { Records } from './records.ts';
import { expectKind } from './scope.ts';

export function newArea(owner: Declarations, kind: Area['kind'], name: string): Area {
  const area = { kind, name, owner, length: 0, records: [] };
  owner.areas.push(area);
  return area;
}

export function workingArea(program: Declarations): Area {
  return program.areas[0] ?? newArea(program, 'working', 'WORKING-STORAGE');
}

export function declareSection(
  entries: readonly Entry[],
  kind: 'working' | 'local' | 'linked',
  program: Declarations,
): Item[] {
  const built = buildRecords(entries, program);
  const working = workingArea(program);
  const common = kind === 'local' && entries.length > 0 ? newArea(program, 'local', 'LOCAL-STORAGE') : working;
  const shared = program.source.options.sharedRecords ?? [];
  for (const sharing of withRedefinitions(built.records)) {
    const [{ name, entry }] = sharing;
    if (kind === 'linked') allocate(newArea(program, 'linked', name), sharing);
    else allocate(entry.external || shared.includes(name) ? newArea(program, 'external', name) : common, sharing);
  }
  finishRecords(built, program);
  return built.records;
}

function withRedefinitions(records: readonly Item[]): Item[][] {
  const groups: Item[][] = [];
  for (const record of records) {
    if (record.redefines) groups[groups.length - 1].push(record);
    else groups.push([record]);
  }
  return groups;
}

/** What can only be settled once the records have been placed. */
export function finishRecords({ records, renames, indexes }: Records, program: Declarations): void {
  const { diagnostics } = program.source;
  for (const index of indexes) allocate(workingArea(program), [index]);
  for (const item of renames) item.broken = !diagnostics.attempt(() => placeRename(item, program));
  const visit = (item: Item): void => {
    if (item.table) diagnostics.attempt(() => findKeys(item, program));
    item.children.forEach(visit);
  };
  records.forEach(visit);
}

function findKeys(element: Item, program: Declarations): void {
  const { table, entry, dimensions } = element;
  if (table?.depending && dimensions.length > 1)
    reject(unsupported('OCCURS DEPENDING ON inside another table'), element.at);
  for (const { keys, descending } of entry.occurs?.keys ?? []) {
    for (const key of keys) table?.keys.push({ item: itemWithin(element, key, program), descending });
  }
}

/** A name in an entry's own clauses needs no qualifying by the item or file that it must be part of. */
export function itemWithin(holder: Item['parent'], reference: Reference, { scope }: Declarations): Item {
  const inside = scope.matches(reference.name, reference.qualifiers).filter((meaning) => {
    for (let outer: typeof meaning | undefined = meaning; outer; outer = outer.parent)
      if (outer === holder) return true;
    return false;
  });
  return expectKind('item', inside.length === 1 ? inside[0] : scope.resolve(reference), reference.at);
}

function placeRename(item: Item, program: Declarations): boolean {
  const refuse = (why: string): never => reject(badClause('level 66', item.name, why), item.at);
  if (item.broken) return false;
  const { first: from, last: to } = item.entry.renames ?? refuse('it has no RENAMES');
  const first = itemWithin(item.record, from, program);
  const last = to ? itemWithin(item.record, to, program) : first;
  if (first.record !== item.record || last.record !== item.record) refuse('what it renames is in another record');
  if (first.dimensions.length + last.dimensions.length > 0) refuse('what it renames is in a table');
  const length = last.offset + last.length - first.offset;
  if (last.offset < first.offset) refuse(`${last.name} comes before ${first.name}`);
  Object.assign(item, { area: first.area, offset: first.offset, length });
  const { category, picture, format, keepsAllBits } = first;
  if (!to) Object.assign(item, { category, picture, format, keepsAllBits, entry: { ...first.entry, level: 66 } });
  item.exposed = item.record.exposed = true;
  return true;
}
