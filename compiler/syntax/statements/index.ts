// Chooses a statement by its verb, and carries on after one that is wrong.
import { reject } from '../../diagnostics/diagnostics.ts';
import { unsupported } from '../../diagnostics/syntax.ts';
import type { Statement, StatementBody } from '../ast/statements.ts';
import { rule } from '../grammar.ts';
import type { Grammar, Rule } from '../grammar.ts';
import { VERBS } from '../keywords.ts';
import { reportStatement } from '../reports.ts';
import { ExecBlock } from '../tokens.ts';
import { add, compute, divide, multiply, subtract } from './arithmetic.ts';
import { call, cancel, enter, entry } from './calls.ts';
import { alter, evaluate, exit, goback, goTo, ifStatement, perform, search, stop } from './control.ts';
import { accept, display, exhibit, initialize, move, set } from './data.ts';
import { close, deleteStatement, open, read, release, returnStatement, rewrite, sort, start, write } from './files.ts';
import { purge, receive, send, switchPath } from './messages.ts';
import { examine, inspect, string, transform, unstring } from './text.ts';

/** Enough of a statement to recognise it by, in a comment. */
const WORDS_QUOTED = 24;

const body: Rule<StatementBody> = rule('statementBody', ($) => {
  const rules = [
    ...[move, initialize, set, accept, display, exhibit, add, subtract, multiply, divide, compute],
    ...[string, unstring, inspect, examine, transform],
    ...[ifStatement, evaluate, perform, goTo, alter, search, exit, stop, goback, call, enter, cancel, entry],
    ...[open, close, read, write, rewrite, deleteStatement, start, sort, release, returnStatement],
    ...[receive, send, switchPath, purge, reportStatement],
  ];
  return $.choice<StatementBody>(
    ...rules.map((each) => () => each($)),
    () => ($.take('CONTINUE'), { kind: 'continue' }),
    () => ($.take('NEXT', 'SENTENCE'), { kind: 'next-sentence' }),
    () => refuse($),
  );
});

function refuse($: Grammar): never {
  const at = $.action(() => $.here);
  const subject = $.choice(
    () => `EXEC ${$.token(ExecBlock).text}`,
    () => `${$.pick('READY', 'RESET')} ${$.take('TRACE').text}`,
  );
  return $.action(() => reject(unsupported(subject), at));
}

export function statement($: Grammar): Statement {
  const outer = $.mentions;
  const first = $.action(() => $.peek());
  const mentions = ($.mentions = { references: [], procedures: [], blocks: [] });
  const read = body($);
  $.mentions = outer;
  return $.action(() => Object.assign(read, mentions, { at: first.word, words: $.wordsBetween(first, WORDS_QUOTED) }));
}

/** After a mistake, reading goes on from the next verb, or from whatever ends a statement. */
export function statementMayResume($: Grammar): boolean {
  const { key } = $.peek();
  return (
    VERBS.has(key) || key === '.' || key === 'ELSE' || key === 'WHEN' || key.startsWith('END-') || $.seesType(ExecBlock)
  );
}

/** The statements of a branch or loop. There may be none, as period compilers allowed. */
export const block: Rule<Statement[]> = rule('block', ($) => {
  const statements = $.repeat(() =>
    $.recovering(
      () => statement($),
      () => statementMayResume($),
    ),
  ).filter((each) => each !== undefined);
  $.action(() => $.mentions.blocks.push(statements));
  return statements;
});
