// Fills in abbreviated conditions, which needs to know which names are condition names.
import { reject } from '../diagnostics/diagnostics.ts';
import { notACondition } from '../diagnostics/procedure.ts';
import type { ClassName, Condition, Expression, Reference, Relation } from '../syntax/ast/operands.ts';
import type { Source } from './model.ts';

/** `Subject` lets EVALUATE supply a value that it has already worked out. */
export type Test<Subject = never> =
  | { kind: 'and' | 'or'; operands: Test<Subject>[] }
  | { kind: 'not'; operand: Test<Subject> }
  | { kind: 'relation'; subject: Expression | Subject; relation: Relation; object: Expression }
  | { kind: 'class'; subject: Expression; name: ClassName | Reference }
  | { kind: 'named'; reference: Reference };

export function isConditionName(operand: Expression, { meanings }: Source): operand is Reference {
  const kind = operand.kind === 'reference' && meanings.get(operand)?.kind;
  return kind === 'condition' || kind === 'switch-status';
}

/** With `implied`, a value alone is compared with it for equality. */
export function expandCondition<Subject = never>(
  condition: Condition,
  source: Source,
  implied?: Subject,
): Test<Subject> {
  let subject: Expression | Subject | undefined = implied;
  let relation: Relation = '=';
  const compared = (object: Expression): Test<Subject> => ({
    kind: 'relation',
    subject: subject ?? reject(notACondition(), object.at),
    relation,
    object,
  });
  const expand = (part: Condition): Test<Subject> => {
    switch (part.kind) {
      case 'and':
      case 'or':
        return { kind: part.kind, operands: part.operands.map(expand) };
      case 'not':
        return { kind: 'not', operand: expand(part.operand) };
      case 'class':
        return part;
      case 'bare':
        return isConditionName(part.operand, source)
          ? { kind: 'named', reference: part.operand }
          : compared(part.operand);
      case 'relation':
      case 'distributed':
        subject = part.subject ?? subject;
        relation = part.relation;
        return part.kind === 'relation' ? compared(part.object) : expand(part.objects);
    }
  };
  return expand(condition);
}
