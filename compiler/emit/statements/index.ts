import { registerNamed } from '../../analysis/registers.ts';
import type { Word } from '../../source/word.ts';
import type { Branches, Statement, StatementOf } from '../../syntax/ast/statements.ts';
import { comment, quote } from '../code.ts';
import type { Context } from '../context.ts';
import { moveText } from '../move.ts';
import { reportStatement } from '../reports.ts';
import { placeOfItem } from '../terms.ts';
import { arithmetic } from './arithmetic.ts';
import { call, cancel } from './calls.ts';
import { accept, display, exhibit } from './console.ts';
import { alter, exit, goback, goTo, ifStatement, nextSentence, stopRun } from './control.ts';
import { evaluate } from './evaluate.ts';
import { close, deleteStatement, open, read, rewrite, start, write } from './files.ts';
import { initialize } from './initialize.ts';
import { convert, examine, inspect } from './inspect.ts';
import { acceptCount, purge, receive, send, switchPath } from './messages.ts';
import { moveStatement } from './move.ts';
import { perform } from './perform.ts';
import { search } from './search.ts';
import { set, setCondition, setSwitches } from './set.ts';
import { release, returnStatement, sort } from './sort.ts';
import { string, unstring } from './string.ts';

type Emitters = { [Kind in Statement['kind']]: (cx: Context, statement: StatementOf<Kind>) => void };

const EMITTERS: Emitters = {
  ...{ arithmetic, move: moveStatement, initialize, set, 'set-condition': setCondition, 'set-switches': setSwitches },
  ...{ accept, display, exhibit, inspect, convert, examine, string, unstring },
  ...{ if: ifStatement, evaluate, perform, 'go-to': goTo, alter, search, exit, 'next-sentence': nextSentence },
  ...{ goback, 'stop-run': stopRun, call, cancel },
  // An ENTRY statement begins a block of its own, and does nothing when control runs through it.
  ...{ continue: () => {}, entry: () => {} },
  ...{ open, close, read, write, rewrite, delete: deleteStatement, start, sort, release, return: returnStatement },
  ...{ receive, send, 'switch-path': switchPath, 'accept-count': acceptCount, purge, report: reportStatement },
};

const LONGEST_COMMENT = 100;

export function emitStatements(cx: Context, statements: readonly Statement[] = []): void {
  const outer = cx.code.site;
  for (const statement of statements) {
    cx.code.site = { at: statement.at, program: cx.program.syntax.id, paragraph: cx.block?.name ?? '' };
    const isEmitted =
      !cx.source.unresolved.has(statement) && cx.source.diagnostics.attempt(() => emitStatement(cx, statement));
    // The statements inside one that is wrong may have mistakes of their own.
    if (!isEmitted)
      emitStatements(
        cx,
        statement.blocks.flat().filter((inner) => !cx.emitted.has(inner)),
      );
    cx.emitted.add(statement);
  }
  cx.code.site = outer;
}

/** A conditional phrase and its NOT phrase. */
export function emitBranches(cx: Context, condition: string, { on, notOn }: Branches): void {
  if (!on && !notOn) return;
  cx.code.block(on ? `if (${condition})` : `if (!${condition})`, () => emitStatements(cx, on ?? notOn));
  if (on && notOn) cx.code.otherwise(undefined, () => emitStatements(cx, notOn));
}

function emitStatement(cx: Context, statement: Statement): true {
  if (statement.kind === 'continue') return true;
  const isWritten = statement.words.length > 0;
  if (isWritten) cx.code.line(`// ${comment(quoted(statement))}`);
  if (isWritten && cx.source.options.coverage) {
    cx.code.line(`hits[${cx.module.counted.push({ file: statement.at.file.path, line: statement.at.line }) - 1}]++;`);
  }
  refreshClockRegisters(cx, statement);
  (EMITTERS[statement.kind] as (cx: Context, statement: unknown) => void)(cx, statement);
  return true;
}

/** The statement as written, up to any statement inside it. */
function quoted({ words, blocks }: Statement): string {
  const inner = words.indexOf(blocks.find((block) => block.length > 0)?.[0].words[0] as Word);
  const spell = ({ kind, text }: Word): string =>
    kind === 'text' ? `"${text}"` : kind === 'hex' ? `X"${text}"` : text;
  const text = words
    .slice(0, inner < 0 ? undefined : inner)
    .map(spell)
    .join(' ')
    .replace(/\( /g, '(')
    .replace(/ \)/g, ')');
  return text.length > LONGEST_COMMENT ? `${text.slice(0, LONGEST_COMMENT)}...` : text;
}

function refreshClockRegisters(cx: Context, { references }: Statement): void {
  for (const { name, at } of references) {
    const register = (name === 'CURRENT-DATE' || name === 'TIME-OF-DAY') && registerNamed(name, cx.program);
    if (!register) continue;
    const code = `PAGE.encode(${cx.call('clockText', quote(name), 'this.unit.host.now()')})`;
    moveText(cx, { kind: 'computed', code }, placeOfItem(register, at));
  }
}
