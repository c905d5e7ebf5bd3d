import { reject } from '../../diagnostics/diagnostics.ts';
import { badStatement, wrongKind } from '../../diagnostics/procedure.ts';
import type { Measure } from '../../syntax/ast/operands.ts';
import type { StatementOf } from '../../syntax/ast/statements.ts';
import { quote } from '../code.ts';
import { switchNamed } from '../conditions.ts';
import type { Context } from '../context.ts';
import { move } from '../move.ts';
import { valueOf } from '../numbers.ts';
import { operate } from '../operations.ts';
import { store } from '../store.ts';
import { placeOf, termOf } from '../terms.ts';
import { asCount, held } from '../values.ts';
import type { Value } from '../values.ts';

/** An index holds its occurrence number, so setting one is arithmetic. */
export function set(cx: Context, { targets, operator, value }: StatementOf<'set'>): void {
  const given = targets.length > 1 ? held(cx, 'operand', valueOf(cx, value)) : valueOf(cx, value);
  for (const target of targets) {
    const result = operator ? operate(cx, valueOf(cx, target), operator, given) : given;
    if (target.kind === 'reference') store(cx, placeOf(cx, target), result);
    else setAddress(cx, target, result);
  }
}

function setAddress(cx: Context, { kind, reference, at }: Measure, pointer: Value): void {
  const item = cx.expect('item', reference);
  if (kind !== 'address-of' || item.area.kind !== 'linked' || item !== item.record) {
    reject(wrongKind(item.name, 'a level 01 or 77 item of the LINKAGE SECTION, whose address can be set'), at);
  }
  cx.code.line(
    `${cx.member(item.area)} = this.unit.addresses.storageAt(${asCount(cx, pointer).code}, ${quote(item.name)});`,
  );
  cx.code.line(`${cx.pathTo(item.area.owner)}.relinked();`);
}

export function setCondition(cx: Context, { targets, value }: StatementOf<'set-condition'>): void {
  for (const target of targets) {
    const { parent, entry, name } = cx.expect('condition', target);
    const literal = value ? entry.values?.[0].low : entry.whenFalse;
    if (!literal)
      reject(badStatement(`${name} has no value for FALSE.`, 'Add WHEN SET TO FALSE to its entry.'), target.at);
    move(cx, termOf(cx, literal), placeOf(cx, target, parent));
  }
}

export function setSwitches(cx: Context, { settings }: StatementOf<'set-switches'>): void {
  for (const { switches, on } of settings) {
    for (const name of switches) cx.code.line(`${switchNamed(cx, cx.expect('mnemonic', name).system)}.on = ${on};`);
  }
}
