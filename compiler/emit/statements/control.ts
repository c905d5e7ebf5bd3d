import { firstWritten } from '../../analysis/procedures.ts';
import type { Block, Span } from '../../analysis/procedures.ts';
import { registerNamed } from '../../analysis/registers.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import { badStatement } from '../../diagnostics/procedure.ts';
import type { Operand } from '../../syntax/ast/operands.ts';
import type { Statement, StatementOf } from '../../syntax/ast/statements.ts';
import type { Label } from '../code.ts';
import { conditionOf } from '../conditions.ts';
import type { Context } from '../context.ts';
import { countOf } from '../numbers.ts';
import { alteredTarget, labelOf, spendBudget } from '../performs.ts';
import { store } from '../store.ts';
import { placeOfItem } from '../terms.ts';
import { emitStatements } from './index.ts';

export function ifStatement(cx: Context, { condition, whenTrue, whenFalse }: StatementOf<'if'>): void {
  const isOnlyElse = whenFalse !== undefined && whenTrue.every(({ kind }) => kind === 'continue');
  cx.code.block(`if (${conditionOf(cx, condition, isOnlyElse)})`, () =>
    emitStatements(cx, isOnlyElse ? whenFalse : whenTrue),
  );
  if (whenFalse && !isOnlyElse) cx.code.otherwise(undefined, () => emitStatements(cx, whenFalse));
}

export function goTo(cx: Context, statement: StatementOf<'go-to'>): void {
  const { procedures } = cx.program;
  const block = cx.block as Block;
  const isAltered = procedures.altered.has(block) && firstWritten(block) === statement;
  const labels = isAltered ? [...block.jumps] : statement.targets.map((target) => procedures.spanOf(target).first);
  if (labels.some((label) => label <= block.label)) spendBudget(cx);
  if (isAltered) return cx.code.line(`return ${alteredTarget(cx, block)};`);
  if (statement.depending) {
    return cx.code.block(`switch (${countOf(cx, statement.depending).code})`, () => {
      for (const [index, label] of labels.entries()) cx.code.line(`case ${index + 1}: return ${labelOf(cx, label)};`);
    });
  }
  if (labels.length > 1)
    reject(
      badStatement('GO TO with several names needs DEPENDING ON.', 'Is a period or a verb missing?'),
      statement.at,
    );
  if (labels.length === 0)
    reject(badStatement('This GO TO names no paragraph, and no ALTER gives it one.'), statement.at);
  cx.code.line(`return ${labelOf(cx, labels[0])};`);
}

export function alter(cx: Context, { changes }: StatementOf<'alter'>): void {
  const { procedures } = cx.program;
  for (const { paragraph, target } of changes) {
    const block = procedures.blocks[procedures.spanOf(paragraph).first];
    cx.code.line(`${alteredTarget(cx, block)} = ${labelOf(cx, procedures.spanOf(target).first)};`);
  }
}

export function exit(cx: Context, statement: StatementOf<'exit'>): void {
  switch (statement.what) {
    case 'PROGRAM':
      return cx.code.line(`if (!this.isMain) return ${cx.module.use('EXIT')};`);
    case 'PARAGRAPH':
      return cx.code.line('return;');
    case 'SECTION':
      return cx.code.line(
        `return ${labelOf(cx, (cx.program.procedures.sections.get((cx.block as Block).section) as Span).last)};`,
      );
    default:
      return leave(cx, statement.what === 'CYCLE' ? cx.labels.cycle : cx.labels.loop, statement);
  }
}

export function nextSentence(cx: Context, statement: Statement): void {
  leave(cx, cx.labels.sentence, statement);
}

function leave(cx: Context, label: Label | undefined, { at }: Statement): void {
  if (!label) reject(badStatement('EXIT PERFORM must be inside an inline PERFORM.'), at);
  label.used = true;
  cx.code.line(`break ${label.name};`);
}

export function goback(cx: Context, { returning }: StatementOf<'goback'>): void {
  setReturnCode(cx, returning);
  cx.code.line(`return ${cx.module.use('EXIT')};`);
}

export function stopRun(cx: Context, { returning }: StatementOf<'stop-run'>): void {
  setReturnCode(cx, returning);
  cx.code.line('this.stopRun();');
}

function setReturnCode(cx: Context, returning: Operand | undefined): void {
  if (!returning) return;
  const register = registerNamed('RETURN-CODE', cx.program);
  if (register) store(cx, placeOfItem(register), countOf(cx, returning));
  else cx.code.line(`this.calleeCode = ${countOf(cx, returning).code};`);
}
