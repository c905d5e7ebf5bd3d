import { correspondingPairs } from '../../analysis/corresponding.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import { noneCorrespond, wrongKind } from '../../diagnostics/procedure.ts';
import type { Operand, Reference } from '../../syntax/ast/operands.ts';
import type { StatementOf } from '../../syntax/ast/statements.ts';
import { settled } from '../addresses.ts';
import type { Context } from '../context.ts';
import { move } from '../move.ts';
import { isNumeric, valueOf } from '../numbers.ts';
import { computedText, describe, placeOf, termOf, workedOut } from '../terms.ts';
import type { Place, Term } from '../terms.ts';
import { textOf, viewOf } from '../texts.ts';
import { held } from '../values.ts';

export function moveStatement(cx: Context, { source, targets, corresponding }: StatementOf<'move'>): void {
  if (corresponding) {
    for (const [from, to] of targets.flatMap((target) => correspondingPlaces(cx, source, target))) move(cx, from, to);
    return;
  }
  const term = targets.length > 1 ? evaluatedOnce(cx, termOf(cx, source)) : termOf(cx, source);
  for (const target of targets) move(cx, term, placeOf(cx, target));
}

/** For a source that is used several times: its subscripts, or the function, are worked out first. */
export function evaluatedOnce(cx: Context, term: Term): Term {
  if (term.kind === 'place') return settled(cx, term);
  if (term.kind !== 'function' && term.kind !== 'operation') return term;
  if (isNumeric(cx, term)) return workedOut(held(cx, 'operand', valueOf(cx, term)), term.at);
  return computedText(cx.constant('text', viewOf(cx, textOf(cx, term))), term.at);
}

export function correspondingPlaces(cx: Context, source: Operand, target: Reference): [Place, Place][] {
  const [from, to] = [source, target].map((operand) => {
    const term = termOf(cx, operand);
    return term.kind === 'place' && term.item.category === 'group' && !term.slice
      ? term
      : reject(wrongKind(describe(term), 'a group'), term.at);
  });
  const pairs = correspondingPairs(from.item, to.item);
  if (pairs.length === 0) cx.source.diagnostics.report(noneCorrespond(from.item.name, to.item.name), target.at);
  return pairs.map(([a, b]) => [
    { ...from, item: a },
    { ...to, item: b },
  ]);
}
