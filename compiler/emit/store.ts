// Giving a value to a numeric or numeric-edited item.
import type { Item } from '../analysis/model.ts';
import { reject } from '../diagnostics/diagnostics.ts';
import { wrongKind } from '../diagnostics/procedure.ts';
import { addressOf } from './addresses.ts';
import type { Context } from './context.ts';
import { bitsOf, shapeOf, writeItem } from './numeric-items.ts';
import { categoryOf } from './terms.ts';
import type { Place } from './terms.ts';
import {
  asRatio,
  atScale,
  constant,
  fixed,
  fromExact,
  held,
  isWide,
  magnitude,
  mayNotExist,
  powerOfTen,
  tight,
} from './values.ts';
import type { Fixed, Value } from './values.ts';

export interface StoreOptions {
  rounded?: boolean;
  /** The variable to set, in place of storing, if there is a size error. */
  sizeError?: string;
  /** More to do once the value has been stored, given it at the scale of the item but neither rounded nor cut to fit. */
  andThen?: (unrounded: Fixed) => void;
}

export function store(cx: Context, target: Place, value: Value, options: StoreOptions = {}): void {
  if (!(target.item.format && !target.slice) && categoryOf(target) !== 'numeric-edited') {
    reject(wrongKind(target.item.name, 'numeric'), target.at);
  }
  if (!mayNotExist(value)) return storeExisting(cx, target, value, options);
  const known =
    value.kind === 'quotient' ? { ...value, bottom: held(cx, 'divisor', value.bottom) } : held(cx, 'result', value);
  const exists = known.kind === 'quotient' ? `Number(${known.bottom.code})` : `${known.code}.isDefined`;
  const isSimple = known.kind === 'quotient' && known.bottom.constant === undefined;
  cx.code.block(`if (${isSimple ? `${known.bottom.code} !== 0` : exists})`, () =>
    storeExisting(cx, target, known, options),
  );
  if (options.sizeError) cx.code.otherwise(undefined, () => cx.code.line(`${options.sizeError} = true;`));
  else if (cx.dialect.zeroDivide === 'fault') cx.code.otherwise(undefined, () => cx.run('zeroDivide'));
}

function storeExisting(cx: Context, target: Place, value: Value, { rounded, sizeError, andThen }: StoreOptions): void {
  const { item } = target;
  const unrounded = andThen && held(cx, 'quotient', atScale(cx, value, shapeOf(item).scale));
  const finish = (): void => unrounded && andThen(unrounded);
  if (item.format?.usage === 'float') {
    const { bytes, offset, length } = addressOf(cx, target);
    cx.run('putFloat', bytes, offset, length, `${asRatio(cx, value)}.toFloat()`);
    return finish();
  }
  const { scale, signed } = shapeOf(item);
  const scaled = unrounded && !rounded ? unrounded : atScale(cx, value, scale, rounded);
  const result = signed ? scaled : magnitude(cx, scaled);
  const [least, greatest] = rangeOf(item);
  if (!sizeError || alwaysFits(result, greatest)) {
    writeItem(cx, target, (alwaysFits(result, greatest) ? result : truncated(cx, result, item)).code);
    return finish();
  }
  const { code } = held(cx, 'result', result);
  cx.code.block(`if (${cx.call('within', code, least.code, greatest.code)})`, () => {
    writeItem(cx, target, isWide(result) && !isWide(greatest) ? `Number(${code})` : code);
    finish();
  });
  cx.code.otherwise(undefined, () => cx.code.line(`${sizeError} = true;`));
}

function rangeOf(item: Item): [Fixed, Fixed] {
  const { digits, signed } = shapeOf(item);
  const bits = item.keepsAllBits ? bitsOf(item) : undefined;
  const limit = bits ? 2n ** BigInt(bits - Number(signed)) : 10n ** BigInt(digits);
  return [constant(signed ? (bits ? -limit : 1n - limit) : 0), constant(limit - 1n)];
}

/** Wide sizes are only approximate, so one that seems equal to the limit may be past it. */
function alwaysFits(value: Fixed, greatest: Fixed): boolean {
  if (value.constant !== undefined)
    return (value.signed ? -value.constant : value.constant) <= (greatest.constant ?? 0n);
  return isWide(value) ? value.bound < greatest.bound : value.bound <= greatest.bound;
}

function truncated(cx: Context, value: Fixed, item: Item): Fixed {
  const { digits, signed } = shapeOf(item);
  const bits = item.keepsAllBits ? bitsOf(item) : undefined;
  if (bits) {
    if (isWide(value) || bits > 32)
      return fromExact(cx.call('wrap', value.code, bits, String(signed)), 2 ** bits, 0, signed);
    const spare = 32 - bits;
    const shifted = spare === 0 ? tight(value) : `(${tight(value)} << ${spare})`;
    return fixed(`${shifted} ${signed ? '>>' : '>>>'} ${spare}`, 2 ** bits);
  }
  if (value.constant !== undefined) return constant(value.constant % 10n ** BigInt(digits));
  if (digits > 15) return fixed(cx.call('cutToDigits', value.code, digits), 10 ** digits);
  return fixed(cx.call(isWide(value) ? 'cutToNumber' : 'cut', value.code, powerOfTen(digits).code), 10 ** digits);
}
