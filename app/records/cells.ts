// A record seen as a flat list of its elementary items, one for each occurrence.
import type { ItemLayout } from '../../compiler/compilation.ts';
import { didYouMean } from '../../compiler/diagnostics/diagnostics.ts';
import { Refusal } from '../errors.ts';

export interface Cell {
  /** As COBOL would refer to it: `CUST-NO`, `QTY(3)`, `CITY OF SHIP-TO`. */
  name: string;
  /** Where it lies in a record object: keys, and indexes from 0. */
  path: (string | number)[];
  item: ItemLayout;
  offset: number;
  /** Which occurrence of the DEPENDING ON table it lies in, from 1. */
  occurrence?: number;
}

export interface Cells {
  cells: Cell[];
  length: number;
  /** The table with DEPENDING ON, which ends the record. */
  variable?: { table: ItemLayout; counter: Cell };
}

interface Place {
  groups: ItemLayout[];
  /** The keys and indexes of the named tables above. */
  path: (string | number)[];
  /** The indexes of FILLER tables, which go after the next name. */
  loose: number[];
  subscripts: number[];
  shift: number;
  occurrence?: number;
}

/** An item, and everything under it. */
export function descendants(item: ItemLayout): ItemLayout[] {
  return [item, ...item.children.flatMap(descendants)];
}

/**
 * Several records, like redefinitions, describe the same bytes. Of each such set the first is taken, unless `chosen`
 * names another or an item inside another.
 */
export function cellsOf(records: readonly ItemLayout[], chosen: readonly string[]): Cells {
  const names = new Set(records.flatMap(descendants).map(({ name }) => name));
  const unknown = chosen.find((name) => !names.has(name));
  if (unknown) throw new Refusal(`The copybook has no item ${unknown}. ${didYouMean(unknown, names) ?? ''}`.trim());
  if (records.length === 0) throw new Refusal('The copybook describes no data.');
  const record = viewOf(records, chosen);
  const items = descendants(record);
  const repeated = new Set(items.map(({ name }) => name).filter((name, at, all) => all.indexOf(name) !== at));
  const cells = [...expand(record, { groups: [], path: [], loose: [], subscripts: [], shift: 0 }, repeated)];
  return { cells, length: record.length, variable: variablePart(record, cells) };
}

/** The chosen record, with only the chosen redefinitions in it. */
export function viewOf(records: readonly ItemLayout[], chosen: readonly string[]): ItemLayout {
  return view(choose(records, chosen), chosen);
}

function choose(alternatives: readonly ItemLayout[], chosen: readonly string[]): ItemLayout {
  const votes = alternatives.map((item) => descendants(item).filter(({ name }) => chosen.includes(name)).length);
  return alternatives[votes.indexOf(Math.max(...votes))];
}

/** The item with one of each set of redefinitions. */
function view(item: ItemLayout, chosen: readonly string[]): ItemLayout {
  const sets: ItemLayout[][] = [];
  for (const child of item.children) {
    if (child.redefines && sets.length > 0) sets[sets.length - 1].push(child);
    else sets.push([child]);
  }
  return { ...item, children: sets.map((set) => view(choose(set, chosen), chosen)) };
}

function* expand(item: ItemLayout, place: Place, repeated: ReadonlySet<string>): Generator<Cell> {
  const key = repeated.has(item.name) ? qualified(item, place.groups, repeated) : item.name;
  const isFiller = item.name === 'FILLER';
  const isElementary = item.children.length === 0;
  if (isElementary && (isFiller || item.length === 0)) return;
  for (let index = 0; index < (item.occurs?.max ?? 1); index++) {
    const loose = item.occurs ? [...place.loose, index] : place.loose;
    const isKey = isElementary || (item.occurs && !isFiller);
    const inner: Place = {
      groups: [...place.groups, item],
      path: isKey ? [...place.path, key, ...loose] : place.path,
      loose: isKey ? [] : loose,
      subscripts: item.occurs ? [...place.subscripts, index + 1] : place.subscripts,
      shift: place.shift + index * item.length,
      occurrence: item.occurs?.dependingOn ? index + 1 : place.occurrence,
    };
    if (isElementary) yield cellAt(item, key, inner);
    for (const child of item.children) yield* expand(child, inner, repeated);
  }
}

function cellAt(item: ItemLayout, key: string, { path, subscripts, shift, occurrence }: Place): Cell {
  const name = subscripts.length > 0 ? `${key}(${subscripts.join(',')})` : key;
  return { name, path, item, offset: item.offset + shift, occurrence };
}

/** Qualified by its groups, as far out as the first whose own name is unique. */
function qualified(item: ItemLayout, groups: readonly ItemLayout[], repeated: ReadonlySet<string>): string {
  const names = groups.map(({ name }) => name).filter((name) => name !== 'FILLER');
  const unique = names.findLastIndex((name) => !repeated.has(name));
  return [item.name, ...names.slice(Math.max(0, unique)).reverse()].join(' OF ');
}

function variablePart(record: ItemLayout, cells: readonly Cell[]): Cells['variable'] {
  const [table, second] = descendants(record).filter(({ occurs }) => occurs?.dependingOn);
  if (!table?.occurs) return undefined;
  if (second || table.offset + table.length * table.occurs.max < record.length) {
    throw new Refusal(`${table.name} has DEPENDING ON but does not end its record; such records are not supported.`);
  }
  const name = table.occurs.dependingOn?.split(' ')[0];
  const counter = cells.find(({ item, path }) => item.name === name && path.length === 1);
  // With its counter outside the record, the table is as long as the record's bytes allow.
  return counter && { table, counter };
}
