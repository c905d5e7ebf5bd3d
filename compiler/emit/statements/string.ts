// STRING and UNSTRING.
import type { Operand, Reference } from '../../syntax/ast/operands.ts';
import type { StatementOf } from '../../syntax/ast/statements.ts';
import { addressOf } from '../addresses.ts';
import { objectOf } from '../code.ts';
import type { Context } from '../context.ts';
import { move } from '../move.ts';
import { countOf, lengthIn, valueOf } from '../numbers.ts';
import { operate } from '../operations.ts';
import { store } from '../store.ts';
import { placeOf, stored, termOf } from '../terms.ts';
import { areaOf, charactersOf, spanOf, textOf } from '../texts.ts';
import type { Text } from '../texts.ts';
import { emitBranches } from './index.ts';

export function string(cx: Context, { parts, target, pointer, overflow }: StatementOf<'string'>): void {
  const area = areaOf(cx, addressOf(cx, placeOf(cx, target), 'receiving'));
  const stringing = cx.constant('stringing', `new ${cx.call('Stringing', area, startOf(cx, pointer))}`);
  for (const { sources, delimiter } of parts) {
    const until = delimiter ? `, ${spanOf(cx, displayed(cx, delimiter))}` : '';
    for (const source of sources) cx.code.line(`${stringing}.add(${areaOf(cx, displayed(cx, source))}${until});`);
  }
  if (pointer) store(cx, placeOf(cx, pointer), lengthIn(`${stringing}.pointer`));
  emitBranches(cx, `${stringing}.overflow`, overflow);
}

export function unstring(cx: Context, statement: StatementOf<'unstring'>): void {
  const { source, targets, pointer, tallying, at } = statement;
  const delimiters = statement.delimiters.map(({ text, all }) =>
    objectOf({ text: spanOf(cx, displayed(cx, text)), all }),
  );
  const made = cx.call(
    'Unstringing',
    areaOf(cx, textOf(cx, source)),
    startOf(cx, pointer),
    `[${delimiters.join(', ')}]`,
  );
  const unstringing = cx.constant('unstringing', `new ${made}`);
  const movePart = (part: 'piece' | 'delimiter', target: Reference): void => {
    const text = stored(`${unstringing}.bytes`, `${unstringing}.${part}Offset`, `${unstringing}.${part}Length`);
    move(cx, { kind: 'characters', at, text }, placeOf(cx, target));
  };
  for (const { target, delimiter, count } of targets) {
    cx.code.block(`if (${unstringing}.next(${delimiters.length > 0 ? 0 : charactersIn(cx, target)}))`, () => {
      movePart('piece', target);
      if (delimiter) movePart('delimiter', delimiter);
      if (count) store(cx, placeOf(cx, count), lengthIn(`${unstringing}.pieceLength`));
    });
  }
  if (pointer) store(cx, placeOf(cx, pointer), lengthIn(`${unstringing}.pointer`));
  if (tallying)
    store(cx, placeOf(cx, tallying), operate(cx, valueOf(cx, tallying), '+', lengthIn(`${unstringing}.tally`)));
  emitBranches(cx, `${unstringing}.overflow`, statement.overflow);
}

function startOf(cx: Context, pointer: Reference | undefined): string {
  return pointer ? countOf(cx, pointer).code : '1';
}

/** A zoned item is already characters, sign and all. A binary or packed one gives its digits. */
function displayed(cx: Context, operand: Operand): Text {
  const term = termOf(cx, operand);
  return term.kind === 'place' && term.item.format?.usage === 'zoned' ? textOf(cx, term) : charactersOf(cx, term);
}

function charactersIn(cx: Context, target: Reference): string | number {
  const place = placeOf(cx, target);
  return place.item.format && !place.slice ? place.item.format.digits : addressOf(cx, place, 'receiving').length;
}
