import { expandCondition } from '../../analysis/conditions.ts';
import type { Test } from '../../analysis/conditions.ts';
import type { Item, Table } from '../../analysis/model.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import { badStatement, wrongKind } from '../../diagnostics/procedure.ts';
import type { Origin } from '../../source/word.ts';
import type { StatementOf } from '../../syntax/ast/statements.ts';
import { countIn } from '../addresses.ts';
import { orderOf } from '../comparisons.ts';
import { conditionOf } from '../conditions.ts';
import type { Context } from '../context.ts';
import { countOf, valueOf } from '../numbers.ts';
import { writeItem } from '../numeric-items.ts';
import { operate } from '../operations.ts';
import { store } from '../store.ts';
import { placeOf, placeOfItem, termOf } from '../terms.ts';
import type { Place, Term } from '../terms.ts';
import { constant } from '../values.ts';
import { emitStatements } from './index.ts';

type Search = StatementOf<'search'>;

export function search(cx: Context, statement: Search): void {
  const { table, name } = cx.expect('item', statement.table);
  if (!table || table.indexes.length === 0) reject(wrongKind(name, 'a table with INDEXED BY'), statement.table.at);
  if (statement.all) searchAll(cx, statement, table);
  else searchSerially(cx, statement, table);
}

function searchSerially(cx: Context, { varying, atEnd, whens, at }: Search, table: Table): void {
  const varied = varying && placeOf(cx, varying);
  const isOwnIndex = varied !== undefined && table.indexes.includes(varied.item);
  const index = isOwnIndex ? varied : placeOfItem(table.indexes[0], at);
  const ending = (condition: string, body: Search['atEnd']): void =>
    cx.code.block(`if (${condition})`, () => {
      emitStatements(cx, body);
      cx.code.line('break;');
    });
  cx.code.block('for (;;)', () => {
    const { code } = countOf(cx, index);
    ending(`${code} < 1 || ${code} > ${countIn(cx, table)}`, atEnd);
    for (const { condition, body } of whens) ending(conditionOf(cx, condition), body);
    for (const counter of varied && !isOwnIndex ? [index, varied] : [index]) {
      store(cx, counter, operate(cx, valueOf(cx, counter), '+', constant(1)));
    }
  });
}

function searchAll(cx: Context, { atEnd, whens: [{ condition, body }], at }: Search, table: Table): void {
  const sought = keyTests(cx, expandCondition(condition, cx.source), table, condition.at);
  const orders = table.keys.flatMap(({ item, descending }) =>
    sought
      .filter(([key]) => isSameField(key.item, item))
      .map(([key, value]) => (descending ? orderOf(cx, value, key) : orderOf(cx, key, value))),
  );
  const [low, high, middle, order] = ['low', 'high', 'middle', 'order'].map((name) => cx.local(name));
  cx.code.line(`let ${order} = 1;`);
  cx.code.block(`for (let ${low} = 1, ${high} = ${countIn(cx, table)}; ${low} <= ${high} && ${order} !== 0; )`, () => {
    cx.code.line(`const ${middle} = (${low} + ${high}) >> 1;`);
    writeItem(cx, placeOfItem(table.indexes[0], at), middle);
    cx.code.line(`${order} = ${orders.join(' || ')};`);
    cx.code.line(`if (${order} < 0) ${low} = ${middle} + 1;`);
    cx.code.line(`else ${high} = ${middle} - 1;`);
  });
  cx.code.block(`if (${order} === 0)`, () => emitStatements(cx, body));
  if (atEnd) cx.code.otherwise(undefined, () => emitStatements(cx, atEnd));
}

/** Each key that the condition names, with the value sought for it. */
function keyTests(cx: Context, test: Test, table: Table, at: Origin): [Place, Term][] {
  if (test.kind === 'and') return test.operands.flatMap((each) => keyTests(cx, each, table, at));
  const sides = sidesOf(cx, test);
  const isKey = (term: Term): term is Place =>
    term.kind === 'place' && table.keys.some(({ item }) => isSameField(term.item, item));
  if (sides && isKey(sides[0])) return [[sides[0], sides[1]]];
  if (sides && isKey(sides[1])) return [[sides[1], sides[0]]];
  const message = `SEARCH ALL can only test that keys of ${table.element.name} equal values, joined by AND.`;
  return reject(badStatement(message, 'Name the keys in an ASCENDING or DESCENDING KEY phrase.'), at);
}

function sidesOf(cx: Context, test: Test): [Term, Term] | undefined {
  if (test.kind === 'relation' && test.relation === '=') return [termOf(cx, test.subject), termOf(cx, test.object)];
  if (test.kind !== 'named') return undefined;
  const { parent, entry } = cx.expect('condition', test.reference);
  const [only, ...more] = entry.values ?? [];
  return only.high || more.length > 0 ? undefined : [placeOf(cx, test.reference, parent), termOf(cx, only.low)];
}

/** A key may be named through a part that begins it, or a redefinition. */
function isSameField(named: Item, key: Item): boolean {
  return (
    named.area === key.area &&
    named.offset >= key.offset &&
    named.offset < key.offset + key.length &&
    named.dimensions.length > 0
  );
}
