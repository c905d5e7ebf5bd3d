import { analyse, analyseEntries } from './analysis/index.ts';
import type { Compilation, CompileOptions, CopybookLayout } from './compilation.ts';
import { Diagnostics } from './diagnostics/diagnostics.ts';
import type { Diagnostic } from './diagnostics/diagnostics.ts';
import { noProgram } from './diagnostics/syntax.ts';
import { emitModule } from './emit/index.ts';
import { readWords } from './source/index.ts';
import type { SourceInput } from './source/input.ts';
import { layoutOf, summarise } from './summaries.ts';
import { parseCopybook, parsePrograms } from './syntax/index.ts';

/** Every stage runs whatever the one before it found wrong, so that one run reports all the mistakes. */
export function compile(input: SourceInput, options: CompileOptions): Compilation {
  const diagnostics = new Diagnostics();
  const words = readWords(input, options, diagnostics);
  const syntax = parsePrograms(words, { dialect: options.dialect, diagnostics });
  const programs = analyse(syntax, options, diagnostics);
  if (programs.length === 0 && diagnostics.errorCount === 0) {
    diagnostics.report(noProgram(), { file: { path: input.path, lines: [] }, line: 1, column: 1 });
  }
  const module = programs.length > 0 ? emitModule(programs, input.path) : undefined;
  return {
    diagnostics: inOrder(diagnostics),
    module: diagnostics.errorCount === 0 ? module : undefined,
    programs: programs.map(summarise),
  };
}

export function layoutCopybook(input: SourceInput, options: CompileOptions): CopybookLayout {
  const diagnostics = new Diagnostics();
  const words = readWords(input, options, diagnostics);
  const records = analyseEntries(parseCopybook(words, { dialect: options.dialect, diagnostics }), options, diagnostics);
  return { diagnostics: inOrder(diagnostics), records: records.map(layoutOf) };
}

/** By line of the file compiled, in which a copybook's mistakes come where it is copied. */
function inOrder({ list }: Diagnostics): Diagnostic[] {
  const lineOf = ({ line, copiedFrom }: Diagnostic): number => copiedFrom.at(-1)?.line ?? line;
  return list.toSorted((a, b) => lineOf(a) - lineOf(b) || a.line - b.line);
}
