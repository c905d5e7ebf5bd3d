// SORT, MERGE, RELEASE and RETURN. A MERGE is a sort that keeps equal records in order, as every sort here does.
import type { File } from '../../analysis/model.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import { badStatement, wrongKind } from '../../diagnostics/procedure.ts';
import type { ProcedureRange, Reference } from '../../syntax/ast/operands.ts';
import type { StatementOf } from '../../syntax/ast/statements.ts';
import { unsupported } from '../../diagnostics/syntax.ts';
import { objectOf } from '../code.ts';
import type { Context } from '../context.ts';
import { moveLeft } from '../move.ts';
import { performRange, spendBudget } from '../performs.ts';
import { handleError, recordStatus, runVerb } from './file-status.ts';
import { openFile } from './files.ts';
import { emitStatements } from './index.ts';
import { fileNamed, prepareRecord, recordArea, recordRead, takeRecord } from './records.ts';

type Sort = StatementOf<'sort'>;

export function sort(cx: Context, statement: Sort): void {
  const { input, output, at } = statement;
  if (cx.meaningOf(statement.file).kind === 'item') reject(unsupported('SORT of a table'), at);
  if (!input || !output)
    reject(badStatement('A sort needs USING or INPUT PROCEDURE, and GIVING or OUTPUT PROCEDURE.'), at);
  const file = fileNamed(cx, statement.file, 'SD');
  const perform = (range: ProcedureRange): void => performRange(cx, cx.program.procedures.rangeOf(range));
  const filesOf = (names: Reference[]): File[] => names.map((name) => fileNamed(cx, name));
  cx.code.line(`${cx.member(file)}.begin(${orderOf(cx, statement, file)});`);
  if (Array.isArray(input)) for (const from of filesOf(input)) releaseAll(cx, from, file);
  else perform(input);
  if (Array.isArray(output)) writeAll(cx, file, filesOf(output));
  else perform(output);
  cx.code.line(`${cx.member(file)}.abandon();`);
}

function orderOf(cx: Context, { keys: phrases, alphabet, at }: Sort, file: File): string {
  const keys = phrases.flatMap(({ keys, descending }) =>
    keys.map((name) => {
      const { record, offset, length, format } = cx.expect('item', name);
      if (record.parent !== file) reject(wrongKind(name.name, `in a record of ${file.name}`), name.at);
      return objectOf({
        offset: offset - record.offset,
        length,
        descending,
        format: format && cx.module.format(format),
      });
    }),
  );
  if (keys.length === 0) reject(badStatement('A sort needs an ASCENDING or DESCENDING KEY.'), at);
  const { ranks } = alphabet ? cx.expect('alphabet', alphabet) : cx.program.characters;
  return objectOf({
    keys: `[${keys.join(', ')}]`,
    page: 'PAGE',
    collation: ranks && cx.module.bytes(ranks, 'COLLATION'),
  });
}

function releaseAll(cx: Context, from: File, sortFile: File): void {
  cx.code.block(`if (${openFile(cx, from, 'input')} < 10)`, () => {
    cx.code.block('for (;;)', () => {
      const status = recordStatus(cx, from, 'readNext()');
      cx.code.block(`if (${status} >= 20)`, () => handleError(cx, from, status));
      cx.code.line(`if (${status} >= 10) break;`);
      cx.code.line(`${cx.member(sortFile)}.release(${copyRecord(cx, from, sortFile)});`);
      spendBudget(cx);
    });
    runVerb(cx, from, 'close()');
  });
}

function writeAll(cx: Context, sortFile: File, files: readonly File[]): void {
  const opened = files.map((file) => openFile(cx, file, 'output'));
  const ifOpen = (work: (file: File) => void): void =>
    files.forEach((file, index) => cx.code.block(`if (${opened[index]} < 10)`, () => work(file)));
  cx.code.block(`while (${cx.member(sortFile)}.next())`, () => {
    ifOpen((file) => runVerb(cx, file, `write(${copyRecord(cx, sortFile, file)})`));
    spendBudget(cx);
  });
  ifOpen((file) => runVerb(cx, file, 'close()'));
}

/** Gives the length that the record has in the other file. */
function copyRecord(cx: Context, from: File, to: File): string | number {
  const record = recordRead(cx, from);
  moveLeft(cx, record, recordArea(cx, to));
  return to.variable ? `Math.max(${to.minLength}, Math.min(${record.length}, ${to.maxLength}))` : to.maxLength;
}

export function release(cx: Context, { record, from }: StatementOf<'release'>): void {
  const { file, length } = prepareRecord(cx, record, from, 'SD');
  cx.code.line(`${cx.member(file)}.release(${file.variable ? length : file.maxLength});`);
}

export function returnStatement(cx: Context, { file: name, into, atEnd }: StatementOf<'return'>): void {
  const file = fileNamed(cx, name, 'SD');
  cx.code.block(`if (${cx.member(file)}.next())`, () => {
    takeRecord(cx, file, into);
    emitStatements(cx, atEnd.notOn);
  });
  if (atEnd.on) cx.code.otherwise(undefined, () => emitStatements(cx, atEnd.on));
}
