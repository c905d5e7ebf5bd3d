// Reading and writing numeric items.
import type { NumberFormat } from '../../runtime/cobol/number-format.ts';
import type { Picture } from '../../runtime/cobol/picture.ts';
import type { Item } from '../analysis/model.ts';
import { addressOf } from './addresses.ts';
import type { Context } from './context.ts';
import type { RuntimeName } from './module-scope.ts';
import type { Place, Stored } from './terms.ts';
import { fixed, fromExact, isWide } from './values.ts';
import type { Fixed, Value } from './values.ts';

/** The decimal places and digits of a numeric or numeric-edited item. */
export function shapeOf({ format, picture }: Item): Pick<NumberFormat, 'digits' | 'scale' | 'signed'> {
  return format ?? (picture as Picture);
}

/** The bits of a binary item; undefined for a decimal one. */
export function bitsOf({ format }: Item): number | undefined {
  if (format?.usage === 'word') return 6 * format.length;
  return format?.usage === 'binary' || format?.usage === 'native' ? 8 * format.length : undefined;
}

/** What is known of an item's value, with `code` for reading it. */
export function valueIn(item: Item, code: string): Fixed {
  const { digits, scale, signed } = shapeOf(item);
  const bits = item.keepsAllBits || item.exposed ? bitsOf(item) : undefined;
  return fixed(code, bits ? 2 ** (bits - Number(signed)) : 10 ** digits - 1, scale, signed);
}

export function readItem(cx: Context, place: Place): Value {
  const { item } = place;
  if (item.format?.usage === 'float') {
    const { bytes, offset, length } = addressOf(cx, place);
    return {
      kind: 'ratio',
      code: `${cx.module.use('Ratio')}.fromFloat(${cx.call('getFloat', bytes, offset, length)})`,
    };
  }
  return valueIn(item, scalarFor(cx, place) ?? getCode(cx, item, addressOf(cx, place)));
}

/** The value must fit the item. */
export function writeItem(cx: Context, place: Place, code: string): void {
  const scalar = scalarFor(cx, place);
  cx.code.line(scalar ? `${scalar} = ${code};` : `${putCode(cx, place.item, addressOf(cx, place), code)};`);
}

/** An item outside any table reads and writes as a property. */
function scalarFor(cx: Context, { item, located }: Place): string | undefined {
  if (located || !item.format || item.dimensions.length > 0) return undefined;
  const members = cx.module.membersOf(item.area.owner);
  members.scalars.add(item);
  return `${cx.pathTo(item.area.owner)}.${members.nameOf(item)}`;
}

export function getCode(cx: Context, item: Item, { bytes, offset }: Stored): string {
  const { format } = item;
  const quick = format && quickAccess(format);
  if (quick) return cx.call(quick.get, bytes, offset, ...quick.getArgs);
  const code = format
    ? cx.call('readNumber', bytes, offset, cx.module.format(format), 'PAGE')
    : `${cx.module.editor(item)}.get(${bytes}, ${offset})`;
  return fromExact(code, valueIn(item, code).bound, 0, true).code;
}

export function putCode(cx: Context, item: Item, { bytes, offset }: Stored, value: string): string {
  const { format } = item;
  if (!format) return `${cx.module.editor(item)}.put(${bytes}, ${offset}, ${value})`;
  const quick = quickAccess(format);
  if (quick) return cx.call(quick.put, bytes, offset, ...quick.putArgs, value);
  return cx.call('writeNumber', value, bytes, offset, cx.module.format(format), 'PAGE');
}

export function typeOf(cx: Context, item: Item): string {
  return isWide(valueIn(item, '')) ? cx.module.useType('Exact') : 'number';
}

interface QuickAccess {
  get: RuntimeName;
  getArgs: (string | number)[];
  put: RuntimeName;
  putArgs: (string | number)[];
}

/** The common formats have functions of their own, which V8 inlines. */
function quickAccess({ usage, length, digits, signed, sign }: NumberFormat): QuickAccess | undefined {
  const infix = signed ? 'Signed' : '';
  if (usage === 'zoned' && digits <= 15 && !sign) {
    return {
      get: `get${infix}Zoned`,
      getArgs: signed ? [length, 'PAGE'] : [length],
      put: `put${infix}Zoned`,
      putArgs: [length, 'PAGE'],
    };
  }
  if (usage === 'packed' && digits <= 15)
    return { get: `get${infix}Packed`, getArgs: [length], put: `put${infix}Packed`, putArgs: [length] };
  if (usage !== 'binary' || (length !== 2 && length !== 4)) return undefined;
  const bits = length === 2 ? 16 : 32;
  return { get: `get${signed ? 'Int' : 'Uint'}${bits}`, getArgs: [], put: `putInt${bits}`, putArgs: [] };
}
