import { expandCondition } from '../analysis/conditions.ts';
import type { Test } from '../analysis/conditions.ts';
import type { ClassName, Condition, Expression, Reference } from '../syntax/ast/operands.ts';
import type { ValueRange } from '../syntax/ast/program.ts';
import { OPPOSITE } from '../syntax/conditions.ts';
import { addressOf } from './addresses.ts';
import { quote } from './code.ts';
import { relationOf } from './comparisons.ts';
import type { Context } from './context.ts';
import { constantName } from './names.ts';
import { placeOf, termOf } from './terms.ts';
import type { Term } from './terms.ts';
import { areaOf, textOf } from './texts.ts';

const UPPER = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
const CLASSES: Readonly<Record<ClassName, string>> = {
  NUMERIC: '0123456789',
  ALPHABETIC: ` ${UPPER}${UPPER.toLowerCase()}`,
  'ALPHABETIC-UPPER': ` ${UPPER}`,
  'ALPHABETIC-LOWER': ` ${UPPER.toLowerCase()}`,
};

/** Code for a truth value. `joined` says that it has `&&` or `||` outside any parentheses. */
export interface Truth {
  code: string;
  joined?: 'and' | 'or';
}

export function conditionOf(cx: Context, condition: Condition, negated = false): string {
  return truthOf(cx, expandCondition(condition, cx.source), negated).code;
}

export function truthOf(cx: Context, test: Test<Term>, negated = false): Truth {
  switch (test.kind) {
    case 'not':
      return truthOf(cx, test.operand, !negated);
    case 'and':
    case 'or':
      return join(
        (test.kind === 'and') === negated ? 'or' : 'and',
        test.operands.map((each) => truthOf(cx, each, negated)),
      );
    case 'relation': {
      const relation = negated ? OPPOSITE[test.relation] : test.relation;
      return { code: relationOf(cx, termOf(cx, test.subject), relation, termOf(cx, test.object)) };
    }
    case 'class':
      return { code: (negated ? '!' : '') + classTest(cx, test.subject, test.name) };
    case 'named':
      return namedTest(cx, test.reference, negated);
  }
}

export function join(joined: 'and' | 'or', parts: readonly Truth[]): Truth {
  if (parts.length === 1) return parts[0];
  const codes = parts.map((part) => (part.joined && part.joined !== joined ? `(${part.code})` : part.code));
  return { code: codes.join(joined === 'and' ? ' && ' : ' || '), joined };
}

/** Whether the subject is one of these values, or in one of these ranges. */
export function among(subject: Term, ranges: readonly { low: Expression; high?: Expression }[]): Test<Term> {
  const inRange = ({ low, high }: (typeof ranges)[number]): Test<Term> => {
    if (!high) return { kind: 'relation', subject, relation: '=', object: low };
    const from = { kind: 'relation', subject, relation: '>=', object: low } as const;
    return { kind: 'and', operands: [from, { ...from, relation: '<=', object: high }] };
  };
  return { kind: 'or', operands: ranges.map(inRange) };
}

/** The object that holds a switch. Its number is what the system name ends with, as in SWITCH-1 and UPSI-1. */
export function switchNamed(cx: Context, system: string): string {
  return cx.call('switchOf', 'this.unit', quote(/\d+$/.exec(system)?.[0].replace(/^0+(?=\d)/, '') ?? system));
}

function namedTest(cx: Context, reference: Reference, negated: boolean): Truth {
  const meaning = cx.meaningOf(reference);
  if (meaning.kind === 'switch-status')
    return { code: `${meaning.on === negated ? '!' : ''}${switchNamed(cx, meaning.system)}.on` };
  const { parent, entry } = cx.expect('condition', reference);
  return truthOf(cx, among(placeOf(cx, reference, parent), entry.values as ValueRange[]), negated);
}

function classTest(cx: Context, subject: Expression, name: ClassName | Reference): string {
  const term = termOf(cx, subject);
  if (name === 'NUMERIC' && term.kind === 'place' && term.item.format && !term.slice) {
    const { bytes, offset } = addressOf(cx, term);
    return cx.call('isValidNumber', bytes, offset, cx.module.format(term.item.format), 'PAGE');
  }
  const members =
    typeof name === 'string' ? cx.program.characters.page.encode(CLASSES[name]) : cx.expect('class', name).members;
  const shown = constantName(typeof name === 'string' ? name : name.name);
  const table = cx.module.constant(shown, cx.call('characterClass', cx.module.bytes(members, `${shown}_MEMBERS`)));
  return cx.call('isOfClass', areaOf(cx, textOf(cx, term)), table);
}
