import type { Condition } from '../ast/operands.ts';
import type { Loop, Selector, Statement, StatementBody, Varying } from '../ast/statements.ts';
import { condition } from '../conditions.ts';
import { rule } from '../grammar.ts';
import type { Grammar, Rule } from '../grammar.ts';
import {
  formula,
  operand,
  operandFollows,
  procedureName,
  procedureRange,
  qualifiedName,
  reference,
} from '../operands.ts';
import { Name, NumberLiteral } from '../tokens.ts';
import { block } from './index.ts';
import { atEnd } from './phrases.ts';

export const ifStatement: Rule<StatementBody> = rule('if', ($) => {
  $.take('IF');
  const test = condition($);
  $.skip('THEN');
  const whenTrue = block($);
  const whenFalse = $.optional(() => ($.pick('ELSE', 'OTHERWISE'), block($)));
  $.skip('END-IF');
  return { kind: 'if', condition: test, whenTrue, whenFalse };
});

export const evaluate: Rule<StatementBody> = rule('evaluate', ($) => {
  $.take('EVALUATE');
  const subjects = selectors($);
  const isCase = (): boolean => !$.sees('WHEN', 'OTHER');
  const cases = $.repeat(
    () => ({ whens: $.list(() => ($.take('WHEN'), selectors($)), isCase), body: block($) }),
    isCase,
  );
  const other = $.optional(
    () => ($.take('WHEN', 'OTHER'), block($)),
    () => !isCase(),
  );
  $.skip('END-EVALUATE');
  return { kind: 'evaluate', subjects, cases, other };
});

const selectors: Rule<Selector[]> = rule('selectors', ($) => [
  selector($),
  ...$.repeat(() => ($.take('ALSO'), selector($))),
]);

function selector($: Grammar): Selector {
  const at = $.action(() => $.here);
  return $.choice<Selector>(
    () => ({ kind: 'any', at: $.take('ANY') }),
    () => ({ kind: 'truth', at, value: $.pick('TRUE', 'FALSE') === 'TRUE' }),
    () => {
      const first = condition($);
      const negated = first.kind === 'not';
      const low = negated ? first.operand : first;
      const high = $.optional(
        () => ($.take('THRU'), formula($)),
        () => low.kind === 'bare',
      );
      return high && low.kind === 'bare' ? { kind: 'range', at, low: low.operand, high, negated } : first;
    },
  );
}

export const perform: Rule<StatementBody> = rule('perform', ($) => {
  $.take('PERFORM');
  return $.choice<StatementBody>(
    [() => namesProcedure($), () => ({ kind: 'perform', range: procedureRange($), loop: loop($) })],
    () => {
      const statement = { kind: 'perform', loop: loop($), body: block($) } as const;
      $.take('END-PERFORM');
      return statement;
    },
  );
});

function namesProcedure($: Grammar): boolean {
  return ($.seesType(Name) || $.seesType(NumberLiteral)) && !countFollows($) && !testFollows($);
}

/** Whether an operand and then TIMES come next. */
function countFollows($: Grammar): boolean {
  let distance = $.sees('FUNCTION') ? 3 : 2;
  while (['OF', 'IN'].includes($.peek(distance).key)) distance += 2;
  for (let depth = 0; depth > 0 || $.peek(distance).key === '('; distance++) {
    const { key } = $.peek(distance);
    if (key === undefined || key === '.') return false;
    depth += key === '(' ? 1 : key === ')' ? -1 : 0;
  }
  return $.peek(distance).key === 'TIMES';
}

function testFollows($: Grammar): boolean {
  return $.sees('WITH', 'TEST') || $.sees('TEST', 'BEFORE') || $.sees('TEST', 'AFTER');
}

function loop($: Grammar): Loop | undefined {
  const times = (): Loop => {
    const count = operand($);
    $.take('TIMES');
    return { kind: 'times', count };
  };
  const tested = (): Loop => {
    const testAfter = $.optional(() => ($.skip('WITH'), $.take('TEST'), $.pick('BEFORE', 'AFTER'))) === 'AFTER';
    return $.choice<Loop>(
      () => ({ kind: 'until', testAfter, until: until($) }),
      () => {
        $.take('VARYING');
        return { kind: 'varying', testAfter, levels: [varying($), ...$.repeat(() => ($.take('AFTER'), varying($)))] };
      },
    );
  };
  return $.optional(
    () => $.choice<Loop>([() => countFollows($), times], tested),
    () => countFollows($) || testFollows($) || $.sees('UNTIL') || $.sees('VARYING'),
  );
}

function until($: Grammar): Condition {
  $.take('UNTIL');
  return condition($);
}

const varying: Rule<Varying> = rule('varying', ($) => ({
  variable: reference($),
  from: ($.take('FROM'), formula($)),
  by: ($.take('BY'), formula($)),
  until: until($),
}));

export const goTo: Rule<StatementBody> = rule('goTo', ($) => {
  $.take('GO');
  $.skip('TO');
  const targets = $.repeat(() => procedureName($), operandFollows($));
  return { kind: 'go-to', targets, depending: $.after('DEPENDING', () => ($.skip('ON'), reference($))) };
});

export const alter: Rule<StatementBody> = rule('alter', ($) => {
  $.take('ALTER');
  const changes = $.list(() => {
    const paragraph = procedureName($);
    $.take('TO');
    $.after('PROCEED', () => $.take('TO'));
    return { paragraph, target: procedureName($) };
  }, operandFollows($));
  return { kind: 'alter', changes };
});

export const search: Rule<StatementBody> = rule('search', ($) => {
  $.take('SEARCH');
  const all = $.skip('ALL');
  const table = reference($);
  const index = $.after('VARYING', () => qualifiedName($));
  const ending = atEnd($).on;
  const when = (): { condition: Condition; body: Statement[] } => (
    $.take('WHEN'),
    { condition: condition($), body: block($) }
  );
  // SEARCH ALL has one WHEN, so a second belongs to an EVALUATE around it.
  const whens = $.list(when, () => !all && !$.sees('WHEN', 'OTHER'));
  $.skip('END-SEARCH');
  return { kind: 'search', all, table, varying: index, atEnd: ending, whens };
});

export const exit: Rule<StatementBody> = rule('exit', ($) => {
  $.take('EXIT');
  const what = $.optional(
    () =>
      $.choice<(StatementBody & { kind: 'exit' })['what']>(
        () => $.pick('PROGRAM', 'PARAGRAPH', 'SECTION'),
        () => ($.take('PERFORM'), $.skip('CYCLE') ? 'CYCLE' : 'PERFORM'),
      ),
    () => !$.sees('PERFORM') || $.here.line === $.peek(0).word.line,
  );
  return what ? { kind: 'exit', what } : { kind: 'continue' };
});

export const stop: Rule<StatementBody> = rule('stop', ($) => {
  $.take('STOP');
  const message = $.optional(
    () => operand($),
    () => !$.sees('RUN'),
  );
  $.skip('RUN');
  const returning = returned($);
  return message
    ? { kind: 'display', operands: [message], device: 'CONSOLE', advancing: true }
    : { kind: 'stop-run', returning };
});

export const goback: Rule<StatementBody> = rule('goback', ($) => {
  $.take('GOBACK');
  return { kind: 'goback', returning: returned($) };
});

function returned($: Grammar): ReturnType<typeof operand> | undefined {
  return $.optional(() => ($.pick('RETURNING', 'GIVING'), operand($)));
}
