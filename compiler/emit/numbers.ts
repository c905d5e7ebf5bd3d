// Operands and expressions as numbers.
import { reject } from '../diagnostics/diagnostics.ts';
import { wrongKind } from '../diagnostics/procedure.ts';
import type { Expression, Measure } from '../syntax/ast/operands.ts';
import { addressOf } from './addresses.ts';
import type { Context } from './context.ts';
import { isNumericFunction, numericFunction } from './functions.ts';
import { readItem } from './numeric-items.ts';
import { operate } from './operations.ts';
import { describe, placeOf, termOf } from './terms.ts';
import type { Place, Term } from './terms.ts';
import { asCount, atScale, constant, fixed, mayNotExist } from './values.ts';
import type { Fixed, Value } from './values.ts';

/** No item is longer, and no pointer higher. */
const MAX_LENGTH = 2 ** 31;

/** Whether it is a number wherever it stands. ZERO and NULL are numbers only beside one. */
export function isNumeric(cx: Context, term: Term): boolean {
  switch (term.kind) {
    case 'place':
      return term.item.format !== undefined && !term.slice;
    case 'function':
      return isNumericFunction(cx, term);
    default:
      return term.kind !== 'text' && term.kind !== 'figurative' && term.kind !== 'characters';
  }
}

export function isZero(term: Term): boolean {
  return term.kind === 'figurative' && (term.of === 'ZERO' || term.of === 'NULL');
}

/** With `quotientScale`, each quotient is cut to so many places as it is made. */
export function valueOf(cx: Context, operand: Expression | Term, quotientScale?: number): Value {
  const term = termOf(cx, operand);
  if (isZero(term)) return constant(0);
  if (!isNumeric(cx, term)) return reject(wrongKind(describe(term), 'numeric'), term.at);
  switch (term.kind) {
    case 'number':
      return constant(term.value, term.scale);
    case 'value':
      return term.value;
    case 'function':
      return numericFunction(cx, term);
    case 'negation':
      return operate(cx, constant(0), '-', valueOf(cx, term.operand, quotientScale));
    case 'operation': {
      const result = operate(
        cx,
        valueOf(cx, term.left, quotientScale),
        term.operator,
        valueOf(cx, term.right, quotientScale),
      );
      return quotientScale === undefined || term.operator !== '/' ? result : cutQuotient(cx, result, quotientScale);
    }
    case 'length-of':
    case 'address-of':
      return measured(cx, term);
    default:
      return readItem(cx, term as Place);
  }
}

/** A subscript, a length or a count. */
export function countOf(cx: Context, operand: Expression | Term): Fixed {
  return asCount(cx, valueOf(cx, operand));
}

export function lengthIn(code: string): Fixed {
  return /^\d+$/.test(code) ? constant(Number(code)) : fixed(code, MAX_LENGTH, 0, false, 2);
}

/** A quotient whose divisor may be zero stays a quotient, of zero if it is, so that the statement still finds out. */
function cutQuotient(cx: Context, quotient: Value, scale: number): Value {
  if (quotient.kind !== 'quotient') return quotient;
  if (!mayNotExist(quotient)) return atScale(cx, quotient, scale);
  const { bottom } = quotient;
  const top = atScale(
    cx,
    { ...quotient, bottom: { ...bottom, code: `(${bottom.code} || 1)`, looseness: 0, constant: undefined } },
    scale,
  );
  return { kind: 'quotient', top, bottom: fixed(`(${bottom.code} ? 1 : 0)`, 1) };
}

function measured(cx: Context, { kind, reference }: Measure): Fixed {
  const item = cx.expect('item', reference);
  if (kind === 'address-of') {
    const { bytes, offset } = addressOf(cx, placeOf(cx, reference));
    return fixed(`this.unit.addresses.of(${bytes}, ${offset})`, MAX_LENGTH);
  }
  const isFixed =
    !reference.slice && (reference.subscripts.length < item.dimensions.length || item.record.varying.length === 0);
  return isFixed ? constant(item.length) : lengthIn(addressOf(cx, placeOf(cx, reference)).length);
}
