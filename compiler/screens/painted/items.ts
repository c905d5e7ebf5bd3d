import type { ItemLayout } from '../../compilation.ts';

/** An item, with the groups that it lies in below the record, outermost first. */
export interface Placed {
  item: ItemLayout;
  groups: ItemLayout[];
}

/** Everything under a record, in order; or the record itself, if it is elementary. */
export function itemsOf(record: ItemLayout): Placed[] {
  const under = (group: ItemLayout, groups: ItemLayout[]): Placed[] =>
    group.children.flatMap((item) => [{ item, groups }, ...under(item, [...groups, item])]);
  return record.children.length > 0 ? under(record, []) : [{ item: record, groups: [] }];
}

/** The items that hold the record's data: named, elementary, and no part of a redefinition. */
export function dataItemsOf(record: ItemLayout): Placed[] {
  return itemsOf(record).filter(
    ({ item, groups }) =>
      item.children.length === 0 &&
      item.length > 0 &&
      item.name !== 'FILLER' &&
      ![...groups, item].some((each) => each !== record && each.redefines),
  );
}

/** The tables that an item lies in, outermost first. */
export function tablesOf({ item, groups }: Placed): { times: number; stride: number }[] {
  return [...groups, item].flatMap(({ occurs, length }) => (occurs ? [{ times: occurs.max, stride: length }] : []));
}

export function occurrenceCount(placed: Placed): number {
  return tablesOf(placed).reduce((count, { times }) => count * times, 1);
}

/** The subscripts of an occurrence, counting from 0 in storage order. Past the last, the first runs out of bounds. */
export function subscriptsAt(placed: Placed, occurrence: number): number[] {
  const subscripts: number[] = [];
  const tables = tablesOf(placed);
  for (const { times } of tables.slice(1).reverse()) {
    subscripts.unshift((occurrence % times) + 1);
    occurrence = Math.floor(occurrence / times);
  }
  return tables.length > 0 || occurrence > 0 ? [occurrence + 1, ...subscripts] : [];
}

export function offsetAt(placed: Placed, subscripts: readonly number[]): number {
  return tablesOf(placed).reduce((sum, { stride }, at) => sum + (subscripts[at] - 1) * stride, placed.item.offset);
}

/** Whether `NAME OF GROUP OF ...` can mean this item. */
export function answersTo({ item, groups }: Placed, [name, ...qualifiers]: readonly string[]): boolean {
  const unmet = groups.reduceRight((left, group) => (group.name === left[0] ? left.slice(1) : left), qualifiers);
  return item.name === name && unmet.length === 0;
}
