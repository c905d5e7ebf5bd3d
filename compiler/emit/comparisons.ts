// Relations between two operands.
import type { Relation } from '../syntax/ast/operands.ts';
import type { Context } from './context.ts';
import { isNumeric, isZero, valueOf } from './numbers.ts';
import { isGroup } from './terms.ts';
import type { Term } from './terms.ts';
import { areaOf, byteOf, charactersOf, isPlainDigits, sizeOf, textOf, viewOf } from './texts.ts';
import type { Constant, Text } from './texts.ts';
import { asRatio, constant, fixed, isWide, product, sum, widened } from './values.ts';
import type { Fixed, Value } from './values.ts';

/** Two numbers that stand in the same order as the operands do. */
type Pair = readonly [Fixed, Fixed];

export function relationOf(cx: Context, left: Term, relation: Relation, right: Term): string {
  const [a, b] = pairOf(cx, left, right);
  if (relation !== '=' && relation !== '<>') return `${a.code} ${relation} ${b.code}`;
  if (a.code.startsWith('compare') && b.constant === 0n) return `${a.code} ${relation === '=' ? '===' : '!=='} 0`;
  return (relation === '=' ? '' : '!') + cx.call(isWide(a) || isWide(b) ? 'equalExact' : 'equal', a.code, b.code);
}

/** A number that is negative, zero or positive as the left operand is less, equal or greater. */
export function orderOf(cx: Context, left: Term, right: Term): string {
  const [a, b] = pairOf(cx, left, right);
  const difference = b.constant === 0n ? a : sum(cx, a, '-', b);
  return isWide(difference) ? `Number(${difference.code})` : difference.code;
}

function pairOf(cx: Context, left: Term, right: Term): Pair {
  const isNumber = (term: Term, other: Term): boolean => isNumeric(cx, term) || (isZero(term) && isNumeric(cx, other));
  if (isNumber(left, right) && isNumber(right, left)) return numberPair(cx, valueOf(cx, left), valueOf(cx, right));
  return textPair(cx, comparand(cx, left, right), comparand(cx, right, left));
}

function numberPair(cx: Context, left: Value, right: Value): Pair {
  const [a, b] = [left, right].map((value) => {
    if (value.kind === 'fixed') return { top: value, bottom: constant(1) };
    return value.kind === 'quotient' && (value.bottom.constant ?? 0n) > 0n ? value : undefined;
  });
  if (!a || !b) return ordered(`${asRatio(cx, left)}.compare(${asRatio(cx, right)})`);
  const [x, y] = [product(cx, a.top, b.bottom), product(cx, b.top, a.bottom)];
  const scale = Math.max(x.scale, y.scale);
  return [widened(cx, x, scale), widened(cx, y, scale)];
}

/** Beside a group or a figurative constant, a number is its bytes. Beside other characters, it is its digits. */
function comparand(cx: Context, term: Term, other: Term): Text {
  if (term.kind !== 'place') return textOf(cx, term);
  const isZoned = term.item.format?.usage === 'zoned';
  const asStored = isPlainDigits(term) || (isZoned ? isGroup(other) : isGroup(other) || other.kind === 'figurative');
  return asStored || (other.kind === 'figurative' && typeof other.of === 'string')
    ? textOf(cx, term)
    : charactersOf(cx, term);
}

function textPair(cx: Context, left: Text, right: Text): Pair {
  const { ranks } = cx.program.characters;
  if (repeats(left) && !repeats(right)) return textPair(cx, right, left).toReversed() as [Fixed, Fixed];
  const collation = ranks && cx.module.bytes(ranks, 'COLLATION');
  const [a, b] = [byteOf(cx, left), byteOf(cx, right)];
  if (a && b) return collation ? [byte(`${collation}[${a}]`), byte(`${collation}[${b}]`)] : [byte(a), byte(b)];
  if (repeats(right) && sizeOf(right) === 1 && !collation)
    return ordered(cx.call('compareWithByte', areaOf(cx, left), b));
  if (repeats(right)) return ordered(cx.call('compareWithAll', areaOf(cx, left), viewOf(cx, right), collation));
  return ordered(
    cx.call(collation ? 'compareCollated' : 'compare', areaOf(cx, left), areaOf(cx, right), 'SPACE', collation),
  );
}

function repeats(text: Text): text is Constant & { repeats: true } {
  return text.kind === 'constant' && text.repeats;
}

function byte(code: string): Fixed {
  return fixed(code, 255);
}

function ordered(code: string): Pair {
  return [fixed(code, 255, 0, true), constant(0)];
}
