// Finds the numeric items whose bytes nobody else can see. Such an item always holds a valid number, and may be kept
// in a JavaScript field, which is most of what makes arithmetic fast.
import type { Operand, Reference } from '../syntax/ast/operands.ts';
import type { Statement } from '../syntax/ast/statements.ts';
import type { Item, ProgramModel, Source } from './model.ts';
import { statementsOf } from './procedures.ts';

export function findExposedItems(programs: readonly ProgramModel[], source: Source): void {
  for (const [reference, meaning] of source.meanings) {
    const item = meaning.kind === 'condition' ? meaning.parent : meaning;
    if (item.kind === 'item' && (!item.format || reference.slice)) item.exposed = true;
  }
  for (const { procedures } of programs) {
    for (const statement of procedures.blocks.flatMap(statementsOf)) exposeOperands(statement, source);
  }
  for (const area of programs.flatMap(({ areas }) => areas)) {
    spread(area.records, area.kind !== 'working' || source.options.dialect.subscriptLimit === 'storage');
  }
}

function exposeOperands(statement: Statement, source: Source): void {
  for (const operand of writtenAsText(statement, source)) {
    const item = itemOf(operand, source);
    if (item) item.exposed = true;
  }
  // An address leads to the rest of the record.
  for (const operand of addressed(statement)) {
    const item = itemOf(operand, source);
    if (item) item.record.exposed = true;
  }
}

function writtenAsText(statement: Statement, source: Source): Operand[] {
  switch (statement.kind) {
    case 'move':
      return isNumber(statement.source, source) ? [] : statement.targets;
    case 'unstring':
      return statement.targets.map(({ target }) => target);
    case 'string':
      return [statement.target];
    case 'inspect':
    case 'convert':
    case 'examine':
      return [statement.subject];
    case 'read':
    case 'return':
    case 'receive':
      return statement.into ? [statement.into] : [];
    default:
      return [];
  }
}

function addressed(statement: Statement): Reference[] {
  const operands =
    statement.kind === 'call'
      ? statement.args.map(({ value }) => value)
      : statement.kind === 'set'
        ? [statement.value]
        : [];
  return operands.flatMap((operand, index) => {
    if (operand?.kind === 'address-of') return [operand.reference];
    return operand?.kind === 'reference' && statement.kind === 'call' && statement.args[index].mode === 'reference'
      ? [operand]
      : [];
  });
}

function isNumber(operand: Operand, source: Source): boolean {
  if (operand.kind === 'reference') return !operand.slice && itemOf(operand, source)?.format !== undefined;
  return operand.kind === 'figurative' ? operand.of === 'ZERO' : operand.kind !== 'text';
}

function itemOf(operand: Operand, { meanings }: Source): Item | undefined {
  const meaning = operand.kind === 'reference' ? meanings.get(operand) : undefined;
  return meaning?.kind === 'item' ? meaning : undefined;
}

function spread(siblings: readonly Item[], exposed: boolean): void {
  for (const item of siblings) if (item.redefines) item.exposed = item.redefines.exposed = true;
  for (const item of siblings) {
    const isGivenText = item.entry.values?.some(
      ({ low }) => low.kind !== 'number' && !(low.kind === 'figurative' && low.of === 'ZERO'),
    );
    item.exposed ||=
      exposed || item.table !== undefined || !!isGivenText || (item.children.length > 0 && !!item.entry.values);
    item.exposed ||= item.record.varying.length > 0;
    spread(item.children, item.exposed);
  }
}
