// Numeric items outside tables are properties: plain fields if nothing needs their bytes, and otherwise accessors.
import type { Item } from '../analysis/model.ts';
import { addressOf } from './addresses.ts';
import type { Context } from './context.ts';
import { getCode, putCode, typeOf } from './numeric-items.ts';
import { placeOfItem } from './terms.ts';

/** V8 turns an object with about a thousand fields into a hash table, which is slower than the bytes. */
const MAX_FIELDS = 700;

export function emitScalars(cx: Context): void {
  const { scalars, pinned } = cx.members;
  const fields = new Set([...scalars].filter((item) => !item.exposed && !pinned.has(item)).slice(0, MAX_FIELDS));
  if (fields.size > 0) cx.code.line();
  for (const item of fields)
    cx.code.line(
      `${cx.members.nameOf(item)}: ${typeOf(cx, item)} = ${getCode(cx, item, addressOf(cx, placeOfItem(item)))};`,
    );
  if (scalars.size > fields.size) cx.code.line();
  // Finding one item's bytes may add another, which a DEPENDING ON phrase names.
  for (const item of scalars) if (!fields.has(item)) emitAccessors(cx, item);
}

function emitAccessors(cx: Context, item: Item): void {
  const [name, type, area] = [cx.members.nameOf(item), typeOf(cx, item), addressOf(cx, placeOfItem(item))];
  cx.code.line(`get ${name}(): ${type} { return ${getCode(cx, item, area)}; }`);
  cx.code.line(`set ${name}(value: ${type}) { ${putCode(cx, item, area, 'value')}; }`);
}
