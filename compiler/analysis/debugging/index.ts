// USE FOR DEBUGGING. The statements that fill in DEBUG-ITEM and perform a debugging section are written into the
// program wherever the standard says that the section runs.
import type { Section } from '../../syntax/ast/program.ts';
import type { Statement } from '../../syntax/ast/statements.ts';
import type { Declarations } from '../model.ts';
import { watchData } from './data-watches.ts';
import { ProcedureWatcher } from './procedure-watches.ts';
import { Watches } from './watches.ts';

/** Changes the program's syntax, once its data has been declared. */
export function expandDebugging(program: Declarations): void {
  const { procedure } = program.syntax;
  const isDebugging = ({ use }: Section): boolean => use?.kind === 'debugging';
  const debugging = procedure.sections.filter(isDebugging);
  if (debugging.length === 0) return;
  const others = procedure.sections.filter((section) => !isDebugging(section));
  // Outside debugging mode, the sections are comments.
  if (!inDebuggingMode(program)) return void (procedure.sections = others);

  const watches = new Watches(debugging, program);
  const watched = others.filter(({ made }) => !made);
  for (const section of watched) rewrite(section, (statement) => watchData(statement, watches));
  if (!watches.watchesProcedures) return;
  const watcher = new ProcedureWatcher(watches, procedure.sections);
  const start = watched.find(({ declarative }) => !declarative);
  for (const section of watched) {
    rewrite(section, (statement) =>
      statement.words.length > 0 ? watcher.watchStatement(statement, section) : [statement],
    );
    watcher.watchSection(section, section === start);
  }
  procedure.sections.unshift(watcher.goBetweens);
}

function inDebuggingMode({ syntax, parent }: Declarations): boolean {
  return syntax.environment.debuggingMode || (parent !== undefined && inDebuggingMode(parent));
}

/** Puts others in the place of each statement. Lists are changed in place, as a statement holds each of its own twice. */
function rewrite({ paragraphs }: Section, replace: (statement: Statement) => Statement[]): void {
  const visit = (statements: Statement[]): void => {
    for (const statement of statements.splice(0)) {
      if (statement.kind !== 'report') statement.blocks.forEach(visit);
      statements.push(...replace(statement));
    }
  };
  for (const { sentences } of paragraphs) sentences.forEach(visit);
}
