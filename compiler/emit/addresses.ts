// Where an item's bytes are.
import type { Item, Table } from '../analysis/model.ts';
import { reject } from '../diagnostics/diagnostics.ts';
import { sliceOutside, subscriptOutside } from '../diagnostics/procedure.ts';
import type { Slice } from '../syntax/ast/operands.ts';
import { quote } from './code.ts';
import type { Context } from './context.ts';
import { countOf } from './numbers.ts';
import { stored } from './terms.ts';
import type { Place, Stored } from './terms.ts';
import { constant, sum, tight } from './values.ts';

/** A receiving group that holds its own DEPENDING ON item is taken at its greatest length. */
export function addressOf(cx: Context, place: Place, role: 'sending' | 'receiving' = 'sending'): Stored {
  if (place.located) return place.located;
  const { item, slice } = place;
  cx.module.membersOf(item.area.owner).pinned.add(item);
  const bytes = cx.member(item.area);
  const offset = offsetOf(cx, place, bytes);
  const shrinks = item.record.varying.filter(
    (table) => holds(item, table) && !(role === 'receiving' && holdsCount(cx, item, table)),
  );
  const length =
    shrinks.length === 0 ? item.length : [item.length, ...shrinks.map((table) => unusedBytes(cx, table))].join(' - ');
  return slice ? sliced(cx, place, slice, stored(bytes, offset, length)) : stored(bytes, offset, length);
}

/** The same place, unmoved by later changes to its subscripts. */
export function settled(cx: Context, place: Place): Place {
  if (place.located || (place.subscripts.length === 0 && !place.slice)) return place;
  const { bytes, offset, length, size } = addressOf(cx, place);
  const isPlain = /^\w+( \+ \d+)?$/.test(offset);
  return {
    ...place,
    located: stored(bytes, isPlain ? offset : cx.constant('offset', offset), size ?? cx.constant('length', length)),
  };
}

/** An item inside a group that has been located. */
export function partOf(group: Place, item: Item, located: Stored): Place {
  const offset = plus(located.offset, item.offset - group.item.offset);
  return { kind: 'place', at: group.at, item, subscripts: [], located: stored(located.bytes, offset, item.length) };
}

export function plus(offset: string, distance: number): string {
  if (distance === 0) return offset;
  return /^\d+$/.test(offset) ? String(Number(offset) + distance) : `${offset} + ${distance}`;
}

/** How many occurrences a table has now. */
export function countIn(cx: Context, { depending, max, element }: Table): string {
  return depending ? cx.call('occurrences', countOf(cx, depending).code, max, quote(element.name)) : String(max);
}

function offsetOf(cx: Context, { item, subscripts }: Place, bytes: string): string {
  const isChecked = cx.dialect.subscriptLimit === 'table';
  const terms = [cx.module.offsetOf(item)];
  let distance = 0;
  for (const [index, { stride, max }] of item.dimensions.entries()) {
    const value = countOf(cx, subscripts[index]);
    if (value.constant === undefined) {
      const before = isChecked ? cx.call('subscript', value.code, max, quote(item.name)) : `(${value.code} - 1)`;
      terms.push(stride === 1 ? before : `${stride} * ${before}`);
    } else if (value.constant < 1n || (isChecked && value.constant > max)) {
      reject(subscriptOutside(item.name, value.constant, max), subscripts[index].at);
    } else distance += stride * (Number(value.constant) - 1);
  }
  const shifts = item.record.varying.filter((table) => follows(item, table)).map((table) => unusedBytes(cx, table));
  const offset = [plus(terms.join(' + '), distance), ...shifts].join(' - ');
  return isChecked || subscripts.length === 0
    ? offset
    : cx.call('inside', bytes, offset, item.length, quote(item.name));
}

function unusedBytes(cx: Context, table: Table): string {
  return `${table.stride} * (${table.max} - ${countIn(cx, table)})`;
}

function holds(item: Item, { element, max, stride }: Table): boolean {
  if (item.entry.level === 66)
    return item.offset <= element.offset && item.offset + item.length >= element.offset + max * stride;
  return element !== item && isWithin(element, item);
}

function holdsCount(cx: Context, item: Item, { depending }: Table): boolean {
  return depending !== undefined && isWithin(cx.expect('item', depending), item);
}

function follows(item: Item, { element, max, stride }: Table): boolean {
  return item.offset >= element.offset + max * stride;
}

function isWithin(item: Item['parent'], group: Item): boolean {
  return item === group || (item?.kind === 'item' && isWithin(item.parent, group));
}

/** The bounds are those of the item at its greatest, as a program may fill a table before it sets the count. */
function sliced(cx: Context, { item, at }: Place, slice: Slice, whole: Stored): Stored {
  const start = countOf(cx, slice.start);
  const rest = whole.size === undefined ? undefined : sum(cx, constant(whole.size + 1), '-', start);
  const length = slice.length ? countOf(cx, slice.length) : rest;
  const [first, size] = [start.constant, length?.constant].map((each) =>
    each === undefined ? undefined : Number(each),
  );
  if ((first ?? 1) < 1 || (size ?? 1) < 1 || (first ?? 1) + (size ?? 1) - 1 > item.length)
    reject(sliceOutside(item.name, item.length), at);
  if (first !== undefined && size !== undefined) return stored(whole.bytes, plus(whole.offset, first - 1), size);
  const lengthCode = length ? tight(length, 1) : `(${whole.length} + 1 - ${tight(start, 1)})`;
  const before = cx.call('sliceStart', start.code, lengthCode, item.length, quote(item.name));
  return stored(whole.bytes, `${whole.offset} + ${before}`, size ?? lengthCode);
}
