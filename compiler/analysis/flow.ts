// Records where control can go from each block, and which statements can wait.
import { reject } from '../diagnostics/diagnostics.ts';
import { badStatement } from '../diagnostics/procedure.ts';
import type { Statement, StatementOf } from '../syntax/ast/statements.ts';
import { handlersOf } from './declaratives.ts';
import type { File, ProgramModel } from './model.ts';
import { firstWritten, statementsOf } from './procedures.ts';
import type { Block, Range, Span } from './procedures.ts';
import { classifyRanges } from './ranges.ts';

const FILE_VERBS = new Set<Statement['kind']>(['open', 'close', 'read', 'write', 'rewrite', 'delete', 'start', 'sort']);
const WAITING_VERBS = new Set<Statement['kind']>([
  ...FILE_VERBS,
  ...(['call', 'accept', 'receive', 'send', 'switch-path', 'accept-count', 'purge'] as const),
]);

export function traceFlow(program: ProgramModel): void {
  const { procedures, source } = program;
  for (const block of procedures.blocks) {
    for (const statement of statementsOf(block).filter((each) => !source.unresolved.has(each))) {
      const traced = source.diagnostics.attempt(() => (trace(statement, block, program), true));
      if (!traced) source.unresolved.add(statement);
    }
    const last = block.sentences.at(-1) ?? [];
    block.fallsThrough = !last.some(alwaysLeaves) || statementsOf(block).some((each) => skipsToEnd(each, last));
  }
  // Every loop made of GO TO statements has one that goes backwards, and that one gives way to other tasks.
  for (const block of source.options.monitored ? procedures.blocks : []) {
    block.waits ||= [...block.jumps].some((label) => label <= block.label);
  }
  classifyRanges(procedures);
}

function trace(statement: Statement, block: Block, program: ProgramModel): void {
  const { procedures, source } = program;
  const loops = statement.kind === 'perform' && statement.loop !== undefined;
  if (source.options.monitored && (loops || WAITING_VERBS.has(statement.kind))) block.waits = true;
  for (const range of performedBy(statement, program)) block.performs.add(range);
  if (statement.kind === 'go-to')
    for (const target of statement.targets) block.jumps.add(procedures.spanOf(target).first);
  if (statement.kind === 'alter') for (const change of statement.changes) alter(change, program);
  const what = statement.kind === 'exit' ? statement.what : undefined;
  if (what === 'SECTION') block.jumps.add((procedures.sections.get(block.section) as Span).last);
  if (what === 'PROGRAM' || statement.kind === 'goback') block.exits = true;
}

function performedBy(statement: Statement, program: ProgramModel): Range[] {
  const { procedures } = program;
  const written =
    statement.kind === 'perform'
      ? [statement.range]
      : statement.kind === 'sort'
        ? [statement.input, statement.output]
        : [];
  const handlers = FILE_VERBS.has(statement.kind)
    ? filesOf(statement, program).flatMap((file) => handlersOf(file, program))
    : [];
  return [
    ...written.flatMap((range) => (range && !Array.isArray(range) ? [procedures.rangeOf(range)] : [])),
    ...handlers.filter((handler) => handler.program === program).map(({ span }) => procedures.range(span)),
  ];
}

function filesOf({ references }: Statement, { source }: ProgramModel): File[] {
  const meanings = references.map((reference) => source.meanings.get(reference));
  return meanings.flatMap((meaning) => [meaning, meaning?.parent]).filter((each) => each?.kind === 'file');
}

function alter({ paragraph, target }: StatementOf<'alter'>['changes'][number], { procedures }: ProgramModel): void {
  const block = procedures.blocks[procedures.spanOf(paragraph).first];
  const first = firstWritten(block);
  if (first?.kind !== 'go-to' || first.depending) {
    reject(badStatement(`${paragraph.name} cannot be altered, as it does not begin with a plain GO TO.`), paragraph.at);
  }
  procedures.altered.add(block);
  block.jumps.add(procedures.spanOf(target).first);
}

function alwaysLeaves(statement: Statement): boolean {
  if (statement.kind === 'go-to') return statement.targets.length > 0 && !statement.depending;
  if (statement.kind === 'if')
    return statement.whenTrue.some(alwaysLeaves) && !!statement.whenFalse?.some(alwaysLeaves);
  return statement.kind === 'stop-run' || statement.kind === 'goback';
}

function skipsToEnd(statement: Statement, lastSentence: Statement[]): boolean {
  if (statement.kind === 'exit') return statement.what === 'PARAGRAPH';
  return statement.kind === 'next-sentence' && statementsOf({ sentences: [lastSentence] }).includes(statement);
}
