import { INTRINSICS, timestamp } from '../../runtime/cobol/intrinsics/index.ts';
import type { Intrinsic } from '../../runtime/cobol/intrinsics/intrinsic.ts';
import { didYouMean, reject } from '../diagnostics/diagnostics.ts';
import { unknownFunction, wrongArguments, wrongKind } from '../diagnostics/procedure.ts';
import type { Expression, FunctionCall, Reference } from '../syntax/ast/operands.ts';
import { countIn } from './addresses.ts';
import { objectOf, quote } from './code.ts';
import type { Context } from './context.ts';
import { countOf, isNumeric, isZero, lengthIn, valueOf } from './numbers.ts';
import { subscriptsOf, termOf, workedOut } from './terms.ts';
import type { Term } from './terms.ts';
import { charactersOf, sizeOf, textOf, viewOf } from './texts.ts';
import { asRatio, constant, fixed, fromExact, isWide, magnitude, wholePart } from './values.ts';
import type { Fixed, Value } from './values.ts';

type Signature = Omit<Intrinsic, 'run'>;

/** Those that the compiler answers itself. */
const KNOWN_AT_COMPILE_TIME: Readonly<Record<string, Signature>> = {
  LENGTH: { parameters: ['text'], result: 'integer' },
  'BYTE-LENGTH': { parameters: ['text'], result: 'integer' },
  'WHEN-COMPILED': { parameters: [], result: 'text' },
};

function signatureOf({ name, at, args }: FunctionCall): Signature {
  const all = (): string[] => [...Object.keys(INTRINSICS), ...Object.keys(KNOWN_AT_COMPILE_TIME)];
  const signature =
    KNOWN_AT_COMPILE_TIME[name] ?? INTRINSICS[name] ?? reject(unknownFunction(name, didYouMean(name, all())), at);
  const { parameters, repeats, required = parameters.length } = signature;
  if (args.length >= required && (repeats || args.length <= parameters.length)) return signature;
  const count = repeats
    ? `${required} or more`
    : required < parameters.length
      ? `${required} to ${parameters.length}`
      : required;
  return reject(wrongArguments(name, `${count || 'no'} argument${count === 1 ? '' : 's'}`), at);
}

export function isNumericFunction(cx: Context, call: FunctionCall): boolean {
  const { result } = signatureOf(call);
  return result === 'as-arguments' ? hasNumericArguments(cx, call) : result !== 'text';
}

function hasNumericArguments(cx: Context, { args }: FunctionCall): boolean {
  return args.every((arg) => {
    const meaning = arg.kind === 'reference' && !arg.slice ? cx.meaningOf(arg) : undefined;
    if (meaning?.kind === 'item') return meaning.format !== undefined;
    const term = termOf(cx, arg);
    return isZero(term) || isNumeric(cx, term);
  });
}

export function numericFunction(cx: Context, call: FunctionCall): Value {
  const { name, args, slice, at } = call;
  if (slice) reject(wrongKind(`FUNCTION ${name}`, 'characters, so it cannot be reference modified'), at);
  if (name in KNOWN_AT_COMPILE_TIME) return lengthOf(cx, args[0]);
  const inlined = INLINED[name]?.(
    cx,
    args.map((arg) => valueOf(cx, arg)),
  );
  if (inlined) return inlined;
  const value: Value = { kind: 'ratio', code: invocation(cx, 'numberFunction', call) };
  return signatureOf(call).result === 'integer' ? wholePart(cx, value) : value;
}

export function textFunction(cx: Context, call: FunctionCall): string {
  const { name, slice } = call;
  const whole =
    name === 'WHEN-COMPILED' ? `PAGE.encode(${quote(timestamp(Date.now()))})` : invocation(cx, 'textFunction', call);
  if (!slice) return whole;
  return cx.call(
    'sliceOf',
    whole,
    quote(`FUNCTION ${name}`),
    countOf(cx, slice.start).code,
    slice.length && countOf(cx, slice.length).code,
  );
}

function lengthOf(cx: Context, operand: Expression): Value {
  if (operand.kind === 'reference' && cx.meaningOf(operand).kind === 'item')
    return valueOf(cx, { kind: 'length-of', at: operand.at, reference: operand });
  const text = textOf(cx, operand);
  return text.kind === 'computed' ? lengthIn(`${text.code}.length`) : constant(sizeOf(text) ?? 0);
}

/** Functions common in inner loops, which need no Ratio when their arguments have pictures. */
const INLINED: Readonly<Record<string, ((cx: Context, args: Value[]) => Fixed | undefined) | undefined>> = {
  MOD: (cx, [a, b]) => {
    if (a.kind !== 'fixed' || b.kind !== 'fixed' || a.scale !== 0 || b.scale !== 0) return undefined;
    const bound = b.constant ? b.bound - 1 : b.bound;
    if (isWide({ ...a, bound: a.bound + b.bound }))
      return fromExact(cx.call('modulo', a.code, b.code), bound, 0, b.signed);
    return fixed(cx.call('mod', a.code, b.code), bound, 0, b.signed);
  },
  ABS: (cx, [value]) => (value.kind === 'fixed' ? magnitude(cx, value) : undefined),
  'INTEGER-PART': (cx, [value]) => wholePart(cx, value),
  INTEGER: (cx, [value]) => {
    const parts = value.kind === 'quotient' ? [value.top, value.bottom] : [value];
    return parts.every((part) => part.kind === 'fixed' && !part.signed) ? wholePart(cx, value) : undefined;
  },
};

function invocation(cx: Context, through: 'numberFunction' | 'textFunction', call: FunctionCall): string {
  const { parameters } = signatureOf(call);
  const args = call.args.map((arg, index) => {
    const kind = parameters[Math.min(index, parameters.length - 1)];
    const numeric = kind === 'number' || (kind === 'any' && hasNumericArguments(cx, call));
    const single = (term: Expression | Term): string =>
      numeric ? asRatio(cx, valueOf(cx, term)) : viewOf(cx, charactersOf(cx, term));
    return arg.kind === 'reference' && arg.subscripts.some((each) => each.kind === 'all')
      ? everyElement(cx, arg, single)
      : single(arg);
  });
  return cx.call(through, quote(call.name), `[${args.join(', ')}]`, contextOf(cx));
}

function everyElement(cx: Context, reference: Reference, single: (term: Term) => string): string {
  const { at, slice } = reference;
  const item = cx.expect('item', reference);
  const written = subscriptsOf(reference, item);
  const counters = written.map(({ kind }) => (kind === 'all' ? cx.local('occurrence') : ''));
  const subscripts = written.map((each, index) =>
    each.kind === 'all' ? workedOut(lengthIn(counters[index]), at) : termOf(cx, each),
  );
  return counters.reduceRight(
    (inner, counter, index) =>
      counter ? `...${cx.call('forAll', countIn(cx, item.dimensions[index]), `(${counter}) => [${inner}]`)}` : inner,
    single({ kind: 'place', at, item, subscripts, slice }),
  );
}

function contextOf(cx: Context): string {
  const { ranks, decimalComma, currency } = cx.program.characters;
  const collation = ranks ? cx.module.bytes(ranks, 'COLLATION') : 'undefined';
  const characters = objectOf({ page: 'PAGE', collation, decimalComma, currency: quote(currency[0]) });
  cx.members.fields.set('functions', `readonly functions = ${cx.call('functionContext', 'this.unit', characters)};`);
  return 'this.functions';
}
