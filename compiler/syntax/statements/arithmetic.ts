import type { ArithmeticOperator, Expression } from '../ast/operands.ts';
import type { Receiver, StatementBody } from '../ast/statements.ts';
import { rule } from '../grammar.ts';
import type { Grammar, Rule } from '../grammar.ts';
import { combine, formula, operand, operandFollows, operands, reference } from '../operands.ts';
import type { Word } from '../../source/word.ts';
import { Name } from '../tokens.ts';
import { branches } from './phrases.ts';

type Arithmetic = StatementBody & { kind: 'arithmetic' };
type Calculation = Omit<Arithmetic, 'kind' | 'sizeError'>;

function arithmetic(verb: string, calculation: ($: Grammar, at: Word) => Calculation): Rule<StatementBody> {
  return rule(verb.toLowerCase(), ($) => {
    const calculated = calculation($, $.take(verb));
    const sizeError = branches($, 'ON', ['SIZE'], () => $.take('ERROR'));
    $.skip(`END-${verb}`);
    return { kind: 'arithmetic', ...calculated, sizeError };
  });
}

export const add = arithmetic('ADD', ($, at) => {
  const corresponding = $.skip('CORRESPONDING');
  const terms = operands($);
  return $.choice<Calculation>(
    () => {
      $.take('TO');
      return $.choice<Calculation>(
        [() => hasGiving($), () => ({ value: sum($, at, [...terms, ...operands($)]), receivers: giving($) })],
        () => ({ value: sum($, at, terms), operator: '+', receivers: receivers($), corresponding }),
      );
    },
    () => ({ value: sum($, at, terms), receivers: giving($) }),
  );
});

export const subtract = arithmetic('SUBTRACT', ($, at) => {
  const corresponding = $.skip('CORRESPONDING');
  const value = sum($, at, operands($));
  $.take('FROM');
  return { ...applied($, at, '-', value), corresponding };
});

export const multiply = arithmetic('MULTIPLY', ($, at) => {
  const value = operand($);
  $.take('BY');
  return applied($, at, '*', value);
});

export const divide = arithmetic('DIVIDE', ($, at) => {
  const first = operand($);
  const calculation = $.choice<Calculation>(
    () => ($.take('INTO'), applied($, at, '/', first)),
    () => ($.take('BY'), { value: operation(at, first, '/', operand($)), receivers: giving($) }),
  );
  return { ...calculation, remainder: $.after('REMAINDER', () => reference($)) };
});

export const compute = arithmetic('COMPUTE', ($) => {
  const targets = receivers($);
  $.pick('=', 'EQUAL', 'FROM');
  $.skip('TO');
  return { receivers: targets, value: formula($) };
});

/** What follows FROM, BY or INTO: an operand and GIVING, or the items that change. */
function applied($: Grammar, at: Word, operator: '-' | '*' | '/', value: Expression): Calculation {
  return $.choice<Calculation>(
    [() => hasGiving($), () => ({ value: operation(at, operand($), operator, value), receivers: giving($) })],
    () => ({ value, operator, receivers: receivers($) }),
  );
}

/** Whether GIVING comes after the operands that come next. */
function hasGiving($: Grammar): boolean {
  for (let distance = 1, depth = 0; ; distance++) {
    const { key } = $.peek(distance);
    depth += key === '(' ? 1 : key === ')' ? -1 : 0;
    if (key === 'GIVING' || key === '.' || key === undefined) return key === 'GIVING';
    if (depth === 0 && !IN_OPERANDS.includes(key) && !$.seesType(Name, distance)) return false;
  }
}

const IN_OPERANDS = ['', ')', 'OF', 'IN', 'ZERO', 'FUNCTION', 'LENGTH'];

function giving($: Grammar): Receiver[] {
  $.take('GIVING');
  return receivers($);
}

function receivers($: Grammar): Receiver[] {
  return $.list(() => ({ reference: reference($), rounded: $.skip('ROUNDED') }), operandFollows($));
}

function operation(at: Word, left: Expression, operator: ArithmeticOperator, right: Expression): Expression {
  return { kind: 'operation', at, operator, left, right };
}

function sum($: Grammar, at: Word, [first, ...rest]: Expression[]): Expression {
  return $.action(() =>
    combine(
      first,
      rest.map((right) => ({ at, operator: '+', right })),
    ),
  );
}
