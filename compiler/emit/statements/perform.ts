import type { StatementOf, Varying } from '../../syntax/ast/statements.ts';
import { conditionOf } from '../conditions.ts';
import type { Context } from '../context.ts';
import { countOf, valueOf } from '../numbers.ts';
import { operate } from '../operations.ts';
import { performRange, spendBudget } from '../performs.ts';
import { store } from '../store.ts';
import { placeOf } from '../terms.ts';
import { emitStatements } from './index.ts';

type Perform = StatementOf<'perform'>;

export function perform(cx: Context, statement: Perform): void {
  const { range, body } = statement;
  if (range) return repeat(cx, statement, () => performRange(cx, cx.program.procedures.rangeOf(range)));
  const outer = cx.labels;
  cx.code.labelled(cx.local('loop'), (loop) =>
    repeat(cx, statement, () =>
      cx.code.labelled(cx.local('cycle'), (cycle) => {
        cx.labels = { ...outer, loop, cycle };
        emitStatements(cx, body);
        cx.labels = outer;
      }),
    ),
  );
}

function repeat(cx: Context, { loop }: Perform, body: () => void): void {
  if (!loop) return body();
  const turn = (): void => {
    body();
    spendBudget(cx);
  };
  if (loop.kind === 'times') {
    const left = cx.local('times');
    cx.code.block(`for (let ${left} = ${countOf(cx, loop.count).code}; ${left} > 0; ${left}--)`, turn);
  } else if (loop.kind === 'until') {
    const goesOn = conditionOf(cx, loop.until, true);
    if (loop.testAfter)
      cx.code.block('for (;;)', () => (turn(), cx.code.line(`if (${conditionOf(cx, loop.until)}) break;`)));
    else cx.code.block(`while (${goesOn})`, turn);
  } else if (loop.testAfter) varyTestingAfter(cx, loop.levels, turn);
  else {
    for (const level of loop.levels) begin(cx, level);
    varyTestingBefore(cx, loop.levels, turn);
  }
}

function varyTestingBefore(cx: Context, [level, ...inner]: Varying[], turn: () => void): void {
  cx.code.block(`while (${conditionOf(cx, level.until, true)})`, () => {
    if (inner.length === 0) turn();
    else {
      varyTestingBefore(cx, inner, turn);
      spendBudget(cx);
    }
    advance(cx, level);
    for (const each of inner) begin(cx, each);
  });
}

function varyTestingAfter(cx: Context, [level, ...inner]: Varying[], turn: () => void): void {
  begin(cx, level);
  cx.code.block('for (;;)', () => {
    if (inner.length === 0) turn();
    else varyTestingAfter(cx, inner, turn);
    cx.code.line(`if (${conditionOf(cx, level.until)}) break;`);
    advance(cx, level);
  });
}

function begin(cx: Context, { variable, from }: Varying): void {
  store(cx, placeOf(cx, variable), valueOf(cx, from));
}

function advance(cx: Context, { variable, by }: Varying): void {
  store(cx, placeOf(cx, variable), operate(cx, valueOf(cx, variable), '+', valueOf(cx, by)));
}
