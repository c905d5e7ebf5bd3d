// Names, literals and arithmetic expressions.
import { MAX_DIGITS } from '../../runtime/cobol/picture.ts';
import { reject } from '../diagnostics/diagnostics.ts';
import { badNumber, notAnInteger, tooLong } from '../diagnostics/syntax.ts';
import type { Word } from '../source/word.ts';
import type * as Ast from './ast/operands.ts';
import { rule } from './grammar.ts';
import type { Gate, Grammar, Rule } from './grammar.ts';
import { VERBS } from './keywords.ts';
import { AnyWord, HexLiteral, Name, NumberLiteral, TextLiteral } from './tokens.ts';

/** Far more than anyone writes, and little enough for the later stages to recurse through. */
const MAX_OPERATORS = 500;

export function integer($: Grammar): number {
  const word = $.token(NumberLiteral);
  return $.action(() => (/^\+?\d+$/.test(word.text) ? Number(word.text) : reject(notAnInteger(word.text), word)));
}

/** A name and its qualifiers, where a subscript cannot follow. */
export const qualifiedName: Rule<Ast.Reference> = rule('qualifiedName', ($) => {
  const at = $.token(Name);
  const qualifiers = $.repeat(
    () => ($.pick('OF', 'IN'), $.token(Name).text),
    () => $.seesType(Name, 2),
  );
  const reference: Ast.Reference = { kind: 'reference', at, name: at.text, qualifiers, subscripts: [] };
  $.action(() => $.mentions.references.push(reference));
  return reference;
});

export const reference: Rule<Ast.Reference> = rule('reference', ($) => {
  const name = qualifiedName($);
  const { list, slice } = parentheses($);
  return $.action(() => Object.assign(name, { subscripts: list, slice }));
});

/** The gate of a list of operands: a verb that is also a name begins the next statement if it begins a line. */
export function operandFollows($: Grammar): Gate {
  return () => !VERBS.has($.peek().key) || $.peek().word.line === $.peek(0).word.line;
}

export function references($: Grammar): Ast.Reference[] {
  return $.list(() => reference($), operandFollows($));
}

/** Subscripts or arguments, and then a reference modification; either may be absent. */
const parentheses: Rule<{ list: Ast.Subscript[]; slice?: Ast.Slice }> = rule('parentheses', ($) => {
  const opens = (): boolean => !$.peek().word.afterComma;
  const list = $.optional(
    () => {
      const isTrim = $.action(() => $.peek(0).word.text === 'TRIM');
      $.take('(');
      const members = $.repeat(() => subscript($));
      const side = $.optional(
        () => trimSide($),
        () => isTrim,
      );
      $.take(')');
      return side ? [...members, side] : members;
    },
    () => $.sees('(') && opens() && !enclosesOneOf($, [':']),
  );
  const slice = $.optional(
    () => {
      $.take('(');
      const start = formula($);
      $.take(':');
      const length = $.optional(() => formula($));
      $.take(')');
      return { start, length };
    },
    () => $.sees('(') && enclosesOneOf($, [':']),
  );
  return { list: list ?? [], slice };
});

/** The runtime's TRIM takes the side as a number. */
function trimSide($: Grammar): Ast.NumberLiteral {
  const at = $.action(() => $.here);
  return numberLiteral($.pick('LEADING', 'TRAILING') === 'LEADING' ? 1 : 2, at);
}

function subscript($: Grammar): Ast.Subscript {
  const isAll = (): boolean => !$.seesType(TextLiteral, 2);
  return $.choice<Ast.Subscript>([isAll, () => ({ kind: 'all', at: $.take('ALL') })], () => expression($));
}

/** Whether the parentheses that open next hold one of these keywords, outside any inner parentheses. */
export function enclosesOneOf($: Grammar, keys: readonly string[]): boolean {
  for (let distance = 2, depth = 1; depth > 0; distance++) {
    const { key } = $.peek(distance);
    if (key === undefined || key === '.') return false;
    if (depth === 1 && keys.includes(key)) return true;
    depth += key === '(' ? 1 : key === ')' ? -1 : 0;
  }
  return false;
}

export function numberOf(at: Word): Ast.NumberLiteral {
  const [, sign, whole, fraction = '', exponent] = /^([+-]?)(\d*)(?:\.(\d*))?(?:E([+-]?\d+))?$/i.exec(at.text) ?? [];
  const digits = whole.length + fraction.length;
  const scale = fraction.length - Number(exponent ?? 0);
  if (digits > MAX_DIGITS + 7 || Math.abs(scale) > 400) reject(badNumber(at.text, MAX_DIGITS + 7), at);
  const value = BigInt(sign + whole + fraction) * 10n ** BigInt(Math.max(0, -scale));
  return {
    kind: 'number',
    at,
    value,
    scale: Math.max(0, scale),
    digits: digits - Math.min(0, scale),
    signed: sign !== '',
  };
}

export function numberLiteral(value: number, at: Ast.Node['at']): Ast.NumberLiteral {
  return {
    kind: 'number',
    at,
    value: BigInt(value),
    scale: 0,
    digits: String(Math.abs(value)).length,
    signed: value < 0,
  };
}

export function textLiteral(text: string, at: Ast.Node['at']): Ast.TextLiteral {
  return { kind: 'text', at, parts: [{ text, hex: false }] };
}

const text: Rule<Ast.TextLiteral> = rule('text', ($) => {
  const piece = (): Word =>
    $.choice(
      () => $.token(TextLiteral),
      () => $.token(HexLiteral),
    );
  const pieces = [piece(), ...$.repeat(() => ($.take('&'), piece()))];
  return { kind: 'text', at: pieces[0], parts: pieces.map(({ text, kind }) => ({ text, hex: kind === 'hex' })) };
});

const figurative: Rule<Ast.Figurative> = rule('figurative', ($) => {
  const at = $.action(() => $.here);
  const name = (): Ast.FigurativeName => $.pick('ZERO', 'SPACE', 'HIGH-VALUE', 'LOW-VALUE', 'QUOTE', 'NULL');
  const repeated = (): Ast.Figurative['of'] => {
    $.take('ALL');
    return $.choice<Ast.Figurative['of']>(
      name,
      () => text($),
      () => textLiteral($.token(NumberLiteral).text, at),
      () => qualifiedName($),
    );
  };
  return { kind: 'figurative', at, of: $.choice(name, repeated) };
});

export const literal: Rule<Ast.Literal> = rule('literal', ($) =>
  $.choice<Ast.Literal>(
    () => {
      const word = $.token(NumberLiteral);
      return $.action(() => numberOf(word));
    },
    () => text($),
    [() => !($.sees('NULL') && $.seesType(Name)), () => figurative($)],
  ),
);

const functionCall: Rule<Ast.FunctionCall> = rule('functionCall', ($) => {
  const at = $.take('FUNCTION');
  const name = $.token(AnyWord).text;
  const { list, slice } = parentheses($);
  return $.action(() => ({ kind: 'function', at, name, args: list.filter((arg) => arg.kind !== 'all'), slice }));
});

export const measure: Rule<Ast.Measure> = rule('measure', ($) => {
  const at = $.action(() => $.here);
  const kind = $.pick('LENGTH', 'ADDRESS') === 'LENGTH' ? 'length-of' : 'address-of';
  $.take('OF');
  return { kind, at, reference: reference($) };
});

export const operand: Rule<Ast.Operand> = rule('operand', ($) =>
  $.choice<Ast.Operand>(
    () => literal($),
    [() => !$.seesType(Name), () => functionCall($)],
    [() => !$.seesType(Name), () => measure($)],
    () => reference($),
  ),
);

export function operands($: Grammar): Ast.Operand[] {
  return $.list(() => operand($), operandFollows($));
}

const primary: Rule<Ast.Expression> = rule('primary', ($) =>
  $.choice<Ast.Expression>(
    () => operand($),
    () => {
      $.take('(');
      const inner = formula($);
      $.take(')');
      return inner;
    },
    () => ($.take('+'), primary($)),
    () => ({ kind: 'negation', at: $.take('-'), operand: primary($) }),
  ),
);

interface Step {
  at: Word;
  operator: Ast.ArithmeticOperator;
  right: Ast.Expression;
}

function step($: Grammar): Step {
  const at = $.action(() => $.here);
  return { at, operator: $.pick('+', '-', '*', '/', '**'), right: primary($) };
}

/** One of a list, where a comma or a signed number begins the next. */
export const expression: Rule<Ast.Expression> = rule('expression', ($) => {
  const first = primary($);
  const steps = $.repeat(
    () => step($),
    () => !$.peek().word?.afterComma,
  );
  return $.action(() => combine(first, steps));
});

/** An expression that stands alone, so that `A -1` can only be a subtraction. */
export const formula: Rule<Ast.Expression> = rule('formula', ($) => {
  const first = primary($);
  const signedNumber = (): Step => {
    const at = $.token(NumberLiteral);
    return $.action(() => ({
      at,
      operator: at.text[0] as '+' | '-',
      right: numberOf({ ...at, text: at.text.slice(1) }),
    }));
  };
  const steps = $.repeat(
    () => $.choice(() => step($), signedNumber),
    () => !$.seesType(NumberLiteral) || /^[+-]/.test($.here.text),
  );
  return $.action(() => combine(first, steps));
});

const PRECEDENCE: Readonly<Record<Ast.ArithmeticOperator, number>> = { '+': 1, '-': 1, '*': 2, '/': 2, '**': 3 };

/** Operators of one precedence go from left to right, `**` too. */
export function combine(first: Ast.Expression, steps: readonly Step[]): Ast.Expression {
  if (steps.length > MAX_OPERATORS) reject(tooLong(MAX_OPERATORS), first.at);
  let next = 0;
  const climb = (start: Ast.Expression, floor: number): Ast.Expression => {
    let left = start;
    while (next < steps.length && PRECEDENCE[steps[next].operator] > floor) {
      const { at, operator, right } = steps[next++];
      left = { kind: 'operation', at, operator, left, right: climb(right, PRECEDENCE[operator]) };
    }
    return left;
  };
  return climb(first, 0);
}

export const procedureName: Rule<Ast.ProcedureName> = rule('procedureName', ($) => {
  const at = procedureWord($);
  const section = $.optional(() => ($.pick('OF', 'IN'), procedureWord($).text));
  const name = { at, name: at.text, section };
  $.action(() => $.mentions.procedures.push(name));
  return name;
});

export function procedureWord($: Grammar): Word {
  return $.choice(
    () => $.token(Name),
    () => $.token(NumberLiteral),
  );
}

export function procedureRange($: Grammar): Ast.ProcedureRange {
  return { first: procedureName($), last: $.after('THRU', () => procedureName($)) };
}
