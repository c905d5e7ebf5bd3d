import type { Expression, Reference } from '../../syntax/ast/operands.ts';
import type { StatementOf } from '../../syntax/ast/statements.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import { badStatement } from '../../diagnostics/procedure.ts';
import { settled } from '../addresses.ts';
import type { Context } from '../context.ts';
import { valueOf } from '../numbers.ts';
import { operate } from '../operations.ts';
import { store } from '../store.ts';
import type { StoreOptions } from '../store.ts';
import { placeOf } from '../terms.ts';
import type { Place } from '../terms.ts';
import { held } from '../values.ts';
import type { Fixed, Value } from '../values.ts';
import { emitBranches } from './index.ts';
import { correspondingPlaces } from './move.ts';

type Arithmetic = StatementOf<'arithmetic'>;

export function arithmetic(cx: Context, statement: Arithmetic): void {
  const { on, notOn } = statement.sizeError;
  const sizeError = on || notOn ? cx.local('sizeError') : undefined;
  if (sizeError) cx.code.line(`let ${sizeError} = false;`);
  if (statement.corresponding) calculateCorresponding(cx, statement, sizeError);
  else if (statement.remainder) divideWithRemainder(cx, statement, statement.remainder, sizeError);
  else calculate(cx, statement, sizeError);
  if (sizeError) emitBranches(cx, sizeError, statement.sizeError);
}

function calculate(cx: Context, statement: Arithmetic, sizeError: string | undefined): void {
  const { receivers, operator } = statement;
  const isCut = cx.dialect.intermediates === 'statement-scale' && statement.words[0]?.text === 'COMPUTE';
  const value = valueOf(cx, statement.value, isCut ? statementScale(cx, statement) : undefined);
  const shared = receivers.length > 1 ? held(cx, 'operand', value) : value;
  for (const { reference, rounded } of receivers)
    apply(cx, placeOf(cx, reference), operator, shared, { rounded, sizeError });
}

function apply(
  cx: Context,
  target: Place,
  operator: Arithmetic['operator'],
  value: Value,
  options: StoreOptions,
): void {
  if (!operator) return store(cx, target, value, options);
  const place = settled(cx, target);
  store(cx, place, operate(cx, valueOf(cx, place), operator, value), options);
}

function calculateCorresponding(
  cx: Context,
  { value, operator, receivers, at }: Arithmetic,
  sizeError: string | undefined,
): void {
  if (value.kind !== 'reference') reject(badStatement('CORRESPONDING takes one group before TO or FROM.'), at);
  for (const { reference, rounded } of receivers) {
    const pairs = correspondingPlaces(cx, value, reference).filter((pair) =>
      pair.every(({ item }) => item.category === 'numeric'),
    );
    for (const [source, target] of pairs) apply(cx, target, operator, valueOf(cx, source), { rounded, sizeError });
  }
}

/** The remainder is what is left by the quotient as cut, even if the quotient that is stored is rounded. */
function divideWithRemainder(
  cx: Context,
  { value, receivers, at }: Arithmetic,
  remainder: Reference,
  sizeError: string | undefined,
): void {
  if (value.kind !== 'operation' || receivers.length > 1)
    reject(badStatement('REMAINDER goes with GIVING and one quotient.'), at);
  const dividend = held(cx, 'dividend', valueOf(cx, value.left));
  const divisor = held(cx, 'divisor', valueOf(cx, value.right));
  const quotient = operate(cx, dividend, '/', divisor);
  const target = placeOf(cx, receivers[0].reference);
  const andThen = (unrounded: Fixed): void => {
    const taken = operate(cx, unrounded, '*', divisor);
    store(cx, placeOf(cx, remainder), operate(cx, dividend, '-', taken), { sizeError });
  };
  store(cx, target, quotient, { rounded: receivers[0].rounded, sizeError, andThen });
}

/** The most decimal places of any receiver, one more if it is rounded, and of any operand but divisors and exponents. */
function statementScale(cx: Context, { value, receivers }: Arithmetic): number {
  const placesOf = (part: Expression): number => {
    if (part.kind === 'negation') return placesOf(part.operand);
    if (part.kind === 'operation')
      return Math.max(placesOf(part.left), part.operator === '/' || part.operator === '**' ? 0 : placesOf(part.right));
    const meaning = part.kind === 'reference' ? cx.meaningOf(part) : undefined;
    return part.kind === 'number' ? part.scale : meaning?.kind === 'item' ? (meaning.picture?.scale ?? 0) : 0;
  };
  return Math.max(placesOf(value), ...receivers.map(({ reference, rounded }) => placesOf(reference) + Number(rounded)));
}
