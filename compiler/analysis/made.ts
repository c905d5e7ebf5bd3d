// Syntax that the compiler writes itself, where a feature is best said in plainer COBOL.
import type { Origin } from '../source/word.ts';
import type {
  Condition,
  Expression,
  Operand,
  ProcedureName,
  ProcedureRange,
  Reference,
} from '../syntax/ast/operands.ts';
import type { Paragraph, Section } from '../syntax/ast/program.ts';
import type { Loop, Mentions, Statement, StatementBody } from '../syntax/ast/statements.ts';
import { numberLiteral } from '../syntax/operands.ts';

/** A program's own words are all in upper case, so a name with a lower-case letter cannot clash with them. */
export function named(at: Origin, name: string, ...qualifiers: string[]): Reference {
  return { kind: 'reference', at, name, qualifiers, subscripts: [] };
}

export function figurative(at: Origin, of: 'ZERO' | 'SPACE'): Operand {
  return { kind: 'figurative', at, of };
}

/** The item as characters, whatever its usage. */
export function asCharacters(reference: Reference): Reference {
  return reference.slice ? reference : { ...reference, slice: { start: numberLiteral(1, reference.at) } };
}

export function madeStatement(at: Origin, body: StatementBody, mentions: Partial<Mentions> = {}): Statement {
  const { references = referencesIn(body, mentions.blocks ?? []), procedures = [], blocks = [] } = mentions;
  return { ...body, at, words: [], references, procedures, blocks };
}

export function move(source: Operand, target: Reference): Statement {
  return madeStatement(target.at, { kind: 'move', source, targets: [target], corresponding: false });
}

export function add(value: Expression, target: Reference): Statement {
  const receivers = [{ reference: target, rounded: false }];
  return madeStatement(value.at, { kind: 'arithmetic', value, operator: '+', receivers, sizeError: {} });
}

export function when(condition: Condition, whenTrue: Statement[]): Statement {
  return madeStatement(condition.at, { kind: 'if', condition, whenTrue }, { blocks: [whenTrue] });
}

export function perform(range: ProcedureRange): Statement {
  const procedures: ProcedureName[] = range.last ? [range.first, range.last] : [range.first];
  return madeStatement(range.first.at, { kind: 'perform', range }, { procedures });
}

export function repeat(at: Origin, loop: Loop, body: Statement[]): Statement {
  return madeStatement(at, { kind: 'perform', loop, body }, { blocks: [body] });
}

/** A declarative section with no USE, which control can reach only by PERFORM. */
export function madeSection(at: Origin, name: string, paragraphs: Paragraph[]): Section {
  return { at, name, segment: 0, declarative: true, made: true, paragraphs };
}

/** Every name in a piece of syntax, leaving out the given blocks of statements. */
export function referencesIn(syntax: unknown, blocks: readonly unknown[] = []): Reference[] {
  if (typeof syntax !== 'object' || syntax === null || blocks.includes(syntax)) return [];
  const inside = Object.entries(syntax).flatMap(([key, value]) => (key === 'at' ? [] : referencesIn(value, blocks)));
  return 'kind' in syntax && syntax.kind === 'reference' ? [syntax as Reference, ...inside] : inside;
}
