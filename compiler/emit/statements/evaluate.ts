import { expandCondition, isConditionName } from '../../analysis/conditions.ts';
import { reject } from '../../diagnostics/diagnostics.ts';
import { badStatement } from '../../diagnostics/procedure.ts';
import type { Selector, StatementOf } from '../../syntax/ast/statements.ts';
import { among, join, truthOf } from '../conditions.ts';
import type { Truth } from '../conditions.ts';
import type { Context } from '../context.ts';
import { termOf } from '../terms.ts';
import type { Term } from '../terms.ts';
import { emitStatements } from './index.ts';
import { evaluatedOnce } from './move.ts';

/** A value, TRUE or FALSE, or the variable that holds a condition's result. */
type Subject = Term | boolean | string;

export function evaluate(cx: Context, { subjects, cases, other }: StatementOf<'evaluate'>): void {
  const evaluated = subjects.map((subject) => subjectOf(cx, subject));
  const matches = (objects: Selector[]): Truth => {
    if (objects.length !== subjects.length) {
      reject(
        badStatement(`This WHEN has ${objects.length} parts, and its EVALUATE has ${subjects.length}.`),
        objects[0].at,
      );
    }
    const tests = objects.flatMap((object, index) =>
      object.kind === 'any' ? [] : [match(cx, evaluated[index], object)],
    );
    return tests.length > 0 ? join('and', tests) : { code: 'true' };
  };
  const { site } = cx.code;
  for (const [index, { whens, body }] of cases.entries()) {
    const condition = join('or', whens.map(matches)).code;
    cx.code.site = site && { ...site, at: whens[0][0].at };
    if (index === 0) cx.code.block(`if (${condition})`, () => emitStatements(cx, body));
    else cx.code.otherwise(condition, () => emitStatements(cx, body));
  }
  if (other && cases.length > 0) cx.code.otherwise(undefined, () => emitStatements(cx, other));
  else emitStatements(cx, other);
}

function subjectOf(cx: Context, subject: Selector): Subject {
  if (subject.kind === 'any' || subject.kind === 'range')
    return reject(badStatement('ANY and THRU belong after WHEN.'), subject.at);
  if (subject.kind === 'truth') return subject.value;
  if (subject.kind === 'bare' && !isConditionName(subject.operand, cx.source))
    return evaluatedOnce(cx, termOf(cx, subject.operand));
  return cx.constant('holds', truthOf(cx, expandCondition(subject, cx.source)).code);
}

function match(cx: Context, subject: Subject, object: Exclude<Selector, { kind: 'any' }>): Truth {
  const mismatch = (): never =>
    reject(badStatement('A value goes with a value in EVALUATE, and a condition with a condition.'), object.at);
  if (typeof subject === 'object') {
    if (object.kind === 'truth') return mismatch();
    if (object.kind === 'range') return truthOf(cx, among(subject, [object]), object.negated);
    return truthOf(cx, expandCondition(object, cx.source, subject));
  }
  if (object.kind === 'range') return mismatch();
  if (object.kind === 'truth')
    return {
      code: typeof subject === 'boolean' ? String(subject === object.value) : `${object.value ? '' : '!'}${subject}`,
    };
  const test = expandCondition(object, cx.source);
  return typeof subject === 'boolean'
    ? truthOf(cx, test, !subject)
    : { code: `${subject} === (${truthOf(cx, test).code})` };
}
