import { namedParts } from '../../analysis/corresponding.ts';
import type { Item } from '../../analysis/model.ts';
import type { StatementOf } from '../../syntax/ast/statements.ts';
import { addressOf, partOf, settled } from '../addresses.ts';
import type { Context } from '../context.ts';
import { move } from '../move.ts';
import { categoryOf, figurative, placeOf, stored, termOf } from '../terms.ts';
import type { Place, Stored, Term } from '../terms.ts';

type ValueFor = (category: Item['category']) => Term | undefined;

export function initialize(cx: Context, { targets, replacing, at }: StatementOf<'initialize'>): void {
  const valueFor: ValueFor = (category) => {
    const replacement = replacing.find((each) => each.category === category);
    if (replacing.length > 0) return replacement && termOf(cx, replacement.value);
    return figurative(category.startsWith('alpha') ? 'SPACE' : 'ZERO', at);
  };
  for (const target of targets) initializePlace(cx, settled(cx, placeOf(cx, target)), valueFor);
}

function initializePlace(cx: Context, place: Place, valueFor: ValueFor): void {
  const category = categoryOf(place);
  if (category !== 'group') {
    const value = valueFor(category);
    return value && move(cx, value, place);
  }
  const located = addressOf(cx, place);
  if (place.item.entry.level === 66) return move(cx, figurative('SPACE', place.at), place);
  for (const part of partsOf(place.item)) {
    const inner = partOf(place, part, located);
    if (part.table) initializeTable(cx, inner, inner.located as Stored, valueFor);
    else initializePlace(cx, inner, valueFor);
  }
}

function initializeTable(cx: Context, element: Place, { bytes, offset }: Stored, valueFor: ValueFor): void {
  const { length, table } = element.item;
  const { max, stride } = table ?? { max: 1, stride: length };
  if (isWhollySet(element.item, valueFor)) {
    initializePlace(cx, element, valueFor);
    return cx.run('replicate', bytes, offset, stride, max);
  }
  const at = cx.local('at');
  cx.code.block(`for (let ${at} = ${offset}; ${at} < ${offset} + ${stride * max}; ${at} += ${stride})`, () =>
    initializePlace(cx, { ...element, located: stored(bytes, at, length) }, valueFor),
  );
}

/** An elementary FILLER is left alone, but the named items in a FILLER group are not. */
function partsOf(group: Item): Item[] {
  const named = new Set(namedParts(group));
  return group.children.filter((child) => named.has(child) || (child.category === 'group' && !child.entry.redefines));
}

/** Whether no byte of an element is left as it was, so that the first can be copied over the rest. */
function isWhollySet(item: Item, valueFor: ValueFor): boolean {
  if (item.category !== 'group') return valueFor(item.category) !== undefined;
  const parts = partsOf(item);
  const covered = parts.reduce((sum, { length, table }) => sum + length * (table?.max ?? 1), 0);
  return covered === item.length && parts.every((part) => isWhollySet(part, valueFor));
}
