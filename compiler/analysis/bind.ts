// Finds what each name in the procedure division and in clauses stands for.
import type { Reference } from '../syntax/ast/operands.ts';
import type { Entry, Section } from '../syntax/ast/program.ts';
import type { Statement } from '../syntax/ast/statements.ts';
import { numberLiteral } from '../syntax/operands.ts';
import type { File, Item, Meaning, ProgramModel } from './model.ts';
import { statementsOf } from './procedures.ts';
import { declareRegister } from './registers.ts';
import { referencesOfReport } from './reports/index.ts';

export function bindNames(program: ProgramModel): void {
  const { syntax, procedures } = program;
  const { working, local, linkage, files, cds } = syntax.data;
  const entries = [working, local, linkage, ...[...files, ...cds].map((each) => each.entries)].flat();
  const references = [
    ...entries.flatMap(referencesOfEntry),
    ...program.files.flatMap(referencesOfFile),
    ...program.reports.list.flatMap(referencesOfReport),
    ...syntax.procedure.using,
    ...syntax.procedure.sections.flatMap(({ use }) => (use?.kind === 'error' ? use.files : [])),
  ];
  for (const reference of references) bind(reference, program);
  for (const block of procedures.blocks) {
    for (const statement of statementsOf(block)) bindStatement(statement, block.section, program);
  }
}

function bindStatement(statement: Statement, section: Section, program: ProgramModel): void {
  const { source, procedures } = program;
  const bound = statement.references.map((reference) => bind(reference, program, statement));
  const found = statement.procedures.map((name) =>
    source.diagnostics.attempt(() => (procedures.resolve(name, section), true)),
  );
  if (bound.includes(false) || found.includes(undefined)) source.unresolved.add(statement);
  else if (statement.kind === 'write' && statement.advancing) {
    const holder = source.meanings.get(statement.record)?.parent;
    if (holder?.kind === 'file') holder.printed = true;
  }
}

/** False if the name is unknown or its entry is broken. */
export function bind(reference: Reference, program: ProgramModel, statement?: Statement): boolean {
  const { scope, source } = program;
  const meaning =
    (!scope.has(reference.name) && implied(reference, program, statement)) ||
    source.diagnostics.attempt(() => scope.resolve(reference));
  if (!meaning) return false;
  source.meanings.set(reference, meaning);
  const item = meaning.kind === 'condition' ? meaning.parent : meaning;
  if (meaning.kind === 'condition' && !meaning.entry.values) return false;
  return item.kind !== 'item' || !(item.broken || item.record.broken || hasUnknownSize(item, program));
}

function hasUnknownSize({ record }: Item, { scope, source }: ProgramModel): boolean {
  return record.varying.some(
    ({ depending }) => depending && !source.meanings.has(depending) && scope.matches(depending.name).length !== 1,
  );
}

function implied(
  { name, at }: Reference,
  program: ProgramModel,
  statement: Statement | undefined,
): Meaning | undefined {
  const constants = program.source.options.argumentConstants ?? {};
  if (statement?.kind === 'call' && Object.hasOwn(constants, name)) {
    return { kind: 'constant', name, at, global: false, value: numberLiteral(constants[name], at) };
  }
  return declareRegister(name, at, program);
}

function referencesOfEntry({ occurs, values = [], whenFalse }: Entry): Reference[] {
  const operands = [occurs?.depending, whenFalse, ...values.flatMap(({ low, high }) => [low, high])];
  return operands.flatMap((operand) => {
    const named =
      operand?.kind === 'figurative' ? operand.of : operand?.kind === 'length-of' ? operand.reference : operand;
    return typeof named === 'object' && named.kind === 'reference' ? [named] : [];
  });
}

function referencesOfFile({ select, entry }: File): Reference[] {
  const { status, relativeKey, nominalKey } = select;
  const operands = [status, relativeKey, nominalKey, entry.record?.depending, ...Object.values(entry.linage ?? {})];
  return operands.filter((operand) => operand?.kind === 'reference');
}
