// What follows every file verb: the FILE STATUS item, then a conditional phrase, a USE procedure or the program's end.
import { handlersOf } from '../../analysis/declaratives.ts';
import type { Handler } from '../../analysis/declaratives.ts';
import type { File } from '../../analysis/model.ts';
import type { Branches } from '../../syntax/ast/statements.ts';
import { addressOf } from '../addresses.ts';
import { quote } from '../code.ts';
import type { Context } from '../context.ts';
import { performRange } from '../performs.ts';
import { placeOf } from '../terms.ts';
import { emitStatements } from './index.ts';

export interface Outcomes {
  succeeded?: () => void;
  atEnd?: Branches;
  invalidKey?: Branches;
}

/** `verb` is the method call, such as `close()`. Gives the name of the variable that holds the status. */
export function runVerb(
  cx: Context,
  file: File,
  verb: string,
  { succeeded, atEnd = {}, invalidKey = {} }: Outcomes = {},
): string {
  const status = recordStatus(cx, file, verb);
  const success = (): void => {
    succeeded?.();
    emitStatements(cx, atEnd.notOn);
    emitStatements(cx, invalidKey.notOn);
  };
  const hasSuccess = succeeded ?? atEnd.notOn ?? invalidKey.notOn;
  const failed = hasSuccess ? undefined : `${status} >= 10`;
  const phrase = (least: number, { on }: Branches): [string, () => void][] =>
    on ? [[`${status} >= ${least} && ${status} < ${least + 10}`, () => emitStatements(cx, on)]] : [];
  cx.code.firstOf([
    ...(hasSuccess ? [[`${status} < 10`, success] as const] : []),
    ...phrase(10, atEnd),
    ...phrase(20, invalidKey),
    ...(file.select.status && !cx.dialect.statusLeavesErrors && handlersOf(file, cx.program).length === 0
      ? []
      : [[failed, () => handleError(cx, file, status)] as const]),
  ]);
  return status;
}

export function recordStatus(cx: Context, file: File, verb: string): string {
  const status = cx.constant('status', cx.wait(`${cx.member(file)}.${verb}`));
  if (file.select.status) {
    const { bytes, offset } = addressOf(cx, placeOf(cx, file.select.status));
    cx.run('putZoned', bytes, offset, 2, 'PAGE', status);
  }
  return status;
}

export function handleError(cx: Context, file: File, status: string): void {
  const handlers = handlersOf(file, cx.program);
  const isUnhandled = (!file.select.status || cx.dialect.statusLeavesErrors) && handlers.every(({ mode }) => mode);
  const method = file.select.status ? 'unanswered?.' : 'fail';
  const mode = handlers.some((handler) => handler.mode) ? cx.constant('mode', `${cx.member(file)}.mode`) : '';
  cx.code.firstOf([
    ...handlers.map(
      (handler) => [handler.mode && `${mode} === ${quote(handler.mode)}`, () => runHandler(cx, handler)] as const,
    ),
    ...(isUnhandled ? [[undefined, () => cx.code.line(`${cx.member(file)}.${method}(${status});`)] as const] : []),
  ]);
}

function runHandler(cx: Context, { program, span }: Handler): void {
  if (program === cx.program) return performRange(cx, program.procedures.range(span));
  const [first, last] = [span.first, span.last].map((label) =>
    cx.module.membersOf(program).labelOf(program.procedures.blocks[label]),
  );
  cx.code.line(`${cx.wait(`${cx.pathTo(program)}.run(${first}, ${last})`)};`);
}
