import type { Condition, Expression, Relation } from './ast/operands.ts';
import { rule } from './grammar.ts';
import type { Grammar, Rule } from './grammar.ts';
import { enclosesOneOf, formula, operandFollows, qualifiedName } from './operands.ts';
import { Name } from './tokens.ts';

const RELATION_WORDS = ['=', '<', '>', '<=', '>=', '<>', 'EQUAL', 'GREATER', 'LESS'];
const CLASS_WORDS = ['NUMERIC', 'ALPHABETIC', 'ALPHABETIC-LOWER', 'ALPHABETIC-UPPER'] as const;
const SIGNS = { POSITIVE: '>', NEGATIVE: '<', ZERO: '=' } as const;
const TEST_WORDS = [...RELATION_WORDS, ...CLASS_WORDS, ...Object.keys(SIGNS)];
const OPERATORS = ['+', '-', '*', '/', '**'];

export const OPPOSITE: Readonly<Record<Relation, Relation>> = {
  '=': '<>',
  '<>': '=',
  '<': '>=',
  '>=': '<',
  '>': '<=',
  '<=': '>',
};

export const condition: Rule<Condition> = rule('condition', ($) => joined($, 'OR', () => conjunction($)));

const conjunction: Rule<Condition> = rule('conjunction', ($) => joined($, 'AND', () => negation($)));

function joined($: Grammar, key: 'AND' | 'OR', member: () => Condition): Condition {
  const first = member();
  const rest = $.repeat(() => ($.take(key), member()));
  return rest.length === 0 ? first : { kind: key === 'AND' ? 'and' : 'or', at: first.at, operands: [first, ...rest] };
}

const negation: Rule<Condition> = rule('negation', ($) =>
  $.choice<Condition>(
    [() => RELATION_WORDS.includes(keyAfterIsNot($, 1)), () => comparison($, undefined)],
    () => ({ kind: 'not', at: $.take('NOT'), operand: negation($) }),
    [() => !continuesAfterParentheses($), () => parenthesised($)],
    () => test($),
  ),
);

function parenthesised($: Grammar): Condition {
  $.take('(');
  const inner = condition($);
  $.take(')');
  return inner;
}

const test: Rule<Condition> = rule('test', ($) => {
  const subject = formula($);
  const tested = $.optional(
    () =>
      $.choice([() => RELATION_WORDS.includes(keyAfterIsNot($, 1)), () => comparison($, subject)], () =>
        classOrSign($, subject),
      ),
    () => TEST_WORDS.includes(keyAfterIsNot($, 1)) || ($.seesType(Name, afterIsNot($, 1)) && operandFollows($)()),
  );
  return tested ?? { kind: 'bare', at: subject.at, operand: subject };
});

function comparison($: Grammar, subject: Expression | undefined): Condition {
  const at = $.action(() => subject?.at ?? $.here);
  const relation = relationalOperator($);
  return $.choice<Condition>(
    [
      () => enclosesOneOf($, ['AND', 'OR']),
      () => ({ kind: 'distributed', at, subject, relation, objects: parenthesised($) }),
    ],
    () => ({ kind: 'relation', at, subject, relation, object: formula($) }),
  );
}

function classOrSign($: Grammar, subject: Expression): Condition {
  const { at } = subject;
  $.skip('IS');
  const negated = $.skip('NOT');
  const tested = $.choice<Condition>(
    () => ({ kind: 'class', at, subject, name: $.pick(...CLASS_WORDS) }),
    () => {
      const relation = SIGNS[$.pick('POSITIVE', 'NEGATIVE', 'ZERO')];
      return { kind: 'relation', at, subject, relation, object: { kind: 'figurative', at, of: 'ZERO' } };
    },
    () => ({ kind: 'class', at, subject, name: qualifiedName($) }),
  );
  return negated ? { kind: 'not', at, operand: tested } : tested;
}

export const relationalOperator: Rule<Relation> = rule('relationalOperator', ($) => {
  $.skip('IS');
  const negated = $.skip('NOT');
  const ordering = (key: string, symbol: '<' | '>') => (): Relation => {
    $.pick(key, symbol);
    $.skip('THAN');
    const orEqual = $.optional(
      () => ($.take('OR'), $.pick('EQUAL', '='), $.skip('TO'), true),
      () => $.sees('OR', 'EQUAL') || $.sees('OR', '='),
    );
    return orEqual ? `${symbol}=` : symbol;
  };
  const relation = $.choice<Relation>(
    () => ($.pick('EQUAL', '='), $.skip('TO'), '='),
    ordering('GREATER', '>'),
    ordering('LESS', '<'),
    () => $.pick('<=', '>=', '<>'),
  );
  return negated ? OPPOSITE[relation] : relation;
});

function afterIsNot($: Grammar, distance: number): number {
  const afterIs = $.peek(distance).key === 'IS' ? distance + 1 : distance;
  return $.peek(afterIs).key === 'NOT' ? afterIs + 1 : afterIs;
}

function keyAfterIsNot($: Grammar, distance: number): string {
  return $.peek(afterIsNot($, distance)).key;
}

/** `(A + B) > C` begins with an expression, and `(A > B) OR C` with a condition. */
function continuesAfterParentheses($: Grammar): boolean {
  if (!$.sees('(')) return false;
  let distance = 2;
  for (let depth = 1; depth > 0; distance++) {
    const { key } = $.peek(distance);
    if (key === undefined || key === '.') return false;
    depth += key === '(' ? 1 : key === ')' ? -1 : 0;
  }
  return OPERATORS.includes($.peek(distance).key) || TEST_WORDS.includes(keyAfterIsNot($, distance));
}
