// Operands with their names resolved, and operands that the emitter makes itself.
import type { Item } from '../analysis/model.ts';
import { reject } from '../diagnostics/diagnostics.ts';
import { wrongKind, wrongSubscripts } from '../diagnostics/procedure.ts';
import type { Origin } from '../source/word.ts';
import type { Expression, Figurative, FigurativeName, Reference, Slice, Subscript } from '../syntax/ast/operands.ts';
import type { Context } from './context.ts';
import type { Value } from './values.ts';

/** Bytes in storage, as the three arguments that the runtime takes. */
export interface Stored {
  kind: 'stored';
  bytes: string;
  offset: string;
  length: string;
  /** The length, if it is always the same. */
  size: number | undefined;
}

/** A data item, or part of one. */
export interface Place {
  kind: 'place';
  at: Origin;
  item: Item;
  subscripts: readonly Term[];
  slice?: Slice;
  /** Where it is, if that has been worked out already. */
  located?: Stored;
}

export interface WorkedOut {
  kind: 'value';
  at: Origin;
  value: Value;
}

/** Characters that are no item's: a record as read, a piece of an UNSTRING, a function's result. */
export interface Characters {
  kind: 'characters';
  at: Origin;
  text: Stored | { kind: 'computed'; code: string };
  /** They move as a group's do, with no conversion. */
  asGroup?: boolean;
}

export type Term = Exclude<Expression, Reference> | Place | WorkedOut | Characters;

export function termOf(cx: Context, operand: Expression | Term): Term {
  if (operand.kind !== 'reference') return operand;
  const meaning = cx.meaningOf(operand);
  return meaning.kind === 'constant' ? { ...meaning.value, at: operand.at } : placeOf(cx, operand);
}

/** `item` is given where the reference is to one of its condition names. */
export function placeOf(cx: Context, reference: Reference, item = cx.expect('item', reference)): Place {
  const { at, slice } = reference;
  const subscripts = subscriptsOf(reference, item).map((subscript) =>
    subscript.kind === 'all'
      ? reject(wrongKind('ALL', 'a subscript here, but only in the arguments of a function'), at)
      : termOf(cx, subscript),
  );
  return { kind: 'place', at, item, subscripts, slice };
}

/** An item that needs no subscripts. */
export function placeOfItem(item: Item, at: Origin = item.at): Place {
  if (item.dimensions.length > 0) reject(wrongSubscripts(item.name, item.dimensions.length, 0), at);
  return { kind: 'place', at, item, subscripts: [] };
}

/** `(I -1)` is two subscripts if two are needed, and otherwise one. */
export function subscriptsOf({ name, subscripts, at }: Reference, { dimensions }: Item): Subscript[] {
  let surplus = subscripts.length - dimensions.length;
  const joined: Subscript[] = [];
  for (const right of subscripts) {
    const left = joined.at(-1);
    if (surplus > 0 && left?.kind === 'reference' && right.kind === 'number' && right.signed) {
      joined[joined.length - 1] = { kind: 'operation', at: right.at, operator: '+', left, right };
      surplus--;
    } else joined.push(right);
  }
  return surplus === 0 ? joined : reject(wrongSubscripts(name, dimensions.length, subscripts.length), at);
}

export function figurative(of: FigurativeName, at: Origin): Figurative {
  return { kind: 'figurative', at, of };
}

export function workedOut(value: Value, at: Origin): WorkedOut {
  return { kind: 'value', at, value };
}

export function computedText(code: string, at: Origin): Characters {
  return { kind: 'characters', at, text: { kind: 'computed', code } };
}

export function stored(bytes: string, offset: string, length: string | number): Stored {
  return {
    kind: 'stored',
    bytes,
    offset,
    length: String(length),
    size: typeof length === 'number' ? length : undefined,
  };
}

/** A reference modification is alphanumeric, whatever its item is. */
export function categoryOf({ item, slice }: Place): Item['category'] {
  return slice ? 'alphanumeric' : item.category;
}

export function isGroup(term: Term): boolean {
  return term.kind === 'place' ? categoryOf(term) === 'group' : term.kind === 'characters' && !!term.asGroup;
}

/** How a message names it. */
export function describe(term: Term): string {
  if (term.kind === 'place') return term.item.name;
  if (term.kind === 'function') return `FUNCTION ${term.name}`;
  if (term.kind === 'figurative' && typeof term.of === 'string') return term.of;
  return term.kind === 'operation' || term.kind === 'negation' ? 'This expression' : 'This literal';
}
