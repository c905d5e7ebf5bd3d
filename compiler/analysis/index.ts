import type { CompileOptions } from '../compilation.ts';
import { duplicateProgram } from '../diagnostics/data.ts';
import type { Diagnostics } from '../diagnostics/diagnostics.ts';
import type { Entry, ProgramSyntax } from '../syntax/ast/program.ts';
import { emptyData } from '../syntax/data-division.ts';
import { emptyEnvironment } from '../syntax/environment-division.ts';
import { bindNames } from './bind.ts';
import { declareCd } from './cds.ts';
import { dialectCharacters } from './characters.ts';
import { expandDebugging } from './debugging/index.ts';
import { findExposedItems } from './exposure.ts';
import { declareFiles, finishFile } from './files.ts';
import { traceFlow } from './flow.ts';
import type { Item, ProgramModel, Source } from './model.ts';
import { Procedures } from './procedures.ts';
import { expandReports } from './reports/index.ts';
import { Scope } from './scope.ts';
import { declareSpecialNames } from './special-names.ts';
import { declareSection, workingArea } from './storage.ts';

export function analyse(
  programs: readonly ProgramSyntax[],
  options: CompileOptions,
  diagnostics: Diagnostics,
): ProgramModel[] {
  const source: Source = { options, diagnostics, meanings: new Map(), unresolved: new Set() };
  const models = analyseSiblings(programs, undefined, source);
  findExposedItems(withContained(models), source);
  return models;
}

/** Lays out entries that belong to no program. */
export function analyseEntries(entries: readonly Entry[], options: CompileOptions, diagnostics: Diagnostics): Item[] {
  if (entries.length === 0) return [];
  const { at, level } = entries[0];
  const empty = {
    environment: emptyEnvironment(),
    data: emptyData(),
    procedure: { using: [], sections: [] },
    contained: [],
  };
  const source: Source = { options, diagnostics, meanings: new Map(), unresolved: new Set() };
  const program = newProgram({ at, id: '', attributes: [], ...empty }, undefined, source);
  return declareSection(level === 1 || level === 77 ? entries : [{ at, level: 1 }, ...entries], 'linked', program);
}

export function withContained(programs: readonly ProgramModel[]): ProgramModel[] {
  return programs.flatMap((program) => [program, ...withContained(program.contained)]);
}

function analyseSiblings(
  programs: readonly ProgramSyntax[],
  parent: ProgramModel | undefined,
  source: Source,
): ProgramModel[] {
  const ids = new Set<string>();
  return programs.map((syntax) => {
    if (ids.has(syntax.id)) source.diagnostics.report(duplicateProgram(syntax.id), syntax.at);
    ids.add(syntax.id);
    const program = newProgram(syntax, parent, source);
    program.reports = expandReports(program);
    declareData(program);
    expandDebugging(program);
    program.procedures = new Procedures(syntax.procedure);
    bindNames(program);
    traceFlow(program);
    program.contained = analyseSiblings(syntax.contained, program, source);
    return program;
  });
}

function newProgram(syntax: ProgramSyntax, parent: ProgramModel | undefined, source: Source): ProgramModel {
  const scope = new Scope(parent?.scope);
  const characters = declareSpecialNames(
    syntax.environment,
    parent?.characters ?? dialectCharacters(source.options),
    scope,
    source,
  );
  const program = {
    syntax,
    source,
    parent,
    scope,
    characters,
    // The paragraphs are numbered once reports and debugging sections have added theirs.
    procedures: new Procedures({ using: [], sections: [] }),
    reports: { list: [], actions: new Map() },
    areas: [],
    pictures: new Map(),
    files: [],
    cds: [],
    contained: [],
  };
  workingArea(program);
  return program;
}

function declareData(program: ProgramModel): void {
  const { working, local, linkage, cds } = program.syntax.data;
  program.files = declareFiles(program);
  declareSection(working, 'working', program);
  declareSection(local, 'local', program);
  declareSection(linkage, 'linked', program);
  program.cds = cds.map((entry) => declareCd(entry, program));
  for (const file of program.files) program.source.diagnostics.attempt(() => finishFile(file, program));
}
