// Which programs compile, and what the rest lack.
import type { Diagnostic } from '../../compiler/diagnostics/diagnostics.ts';
import { buildApplication } from '../build/application.ts';
import type { BuiltSource } from '../build/builder.ts';
import { programsAmong } from '../build/members.ts';
import { buildPrograms, duplicatePrograms } from '../build/programs.ts';
import { looseSources, nothingFound, select } from '../build/selection.ts';
import type { Selection, SelectionOptions } from '../build/selection.ts';
import { BuildFailure, isError } from '../errors.ts';
import { namesOf } from '../load/library.ts';
import { tally } from './missing.ts';
import type { Missing, Use } from './missing.ts';
import { missingScreens } from './screens.ts';

/** What `cobmon check --json` prints. docs/cli.md describes it. */
export interface CheckReport {
  ok: boolean;
  totals: { files: number; compiled: number; errors: number; warnings: number };
  files: { path: string; compiled: boolean; programs: string[] }[];
  missing: { copybooks: Missing[]; programs: Missing[]; screens: Missing[]; statements: Missing[] };
  diagnostics: Diagnostic[];
}

interface Checked {
  sources: BuiltSource[];
  diagnostics: Diagnostic[];
  missingCalls: Use[];
  missingScreens: Use[];
}

export function check(paths: readonly string[], options: SelectionOptions): CheckReport {
  const selection = select(paths, options);
  const parts = [...selection.applications].map(([folder, only]) => checkApplication(folder, only, options));
  const loose = checkLoose(selection, options);
  if (!loose && parts.length === 0) throw nothingFound(paths);
  return reportOn(loose ? [...parts, loose] : parts);
}

function checkApplication(folder: string, only: readonly string[] | undefined, options: SelectionOptions): Checked {
  try {
    const { modules, diagnostics, personality, builder, screens } = buildApplication(folder, options);
    const sources = only ? buildPrograms(builder, programsAmong(only)) : modules;
    const isWanted = ({ file, copiedFrom }: Diagnostic): boolean =>
      !only || [file, ...copiedFrom.map((copy) => copy.file)].some((each) => only.includes(each));
    return {
      sources,
      diagnostics: diagnostics.filter(isWanted),
      missingCalls: missingCalls(sources, modules, personality.entryPoints),
      missingScreens: missingScreens(sources, screens, personality, builder.settings.encoding),
    };
  } catch (error) {
    if (!(error instanceof BuildFailure)) throw error;
    return { sources: [], diagnostics: error.diagnostics, missingCalls: [], missingScreens: [] };
  }
}

function checkLoose(selection: Selection, options: SelectionOptions): Checked | undefined {
  const { builder, programFiles, screens, screenFiles, diagnostics, personality } = looseSources(selection, options);
  if (programFiles.length + screenFiles.length === 0) return undefined;
  const sources = buildPrograms(builder, programFiles, options.progress);
  // An old folder often holds several versions of a program, which is no error until they are run together.
  const duplicates = duplicatePrograms(sources).map((each): Diagnostic => ({ ...each, severity: 'warning' }));
  return {
    sources,
    diagnostics: [...diagnostics, ...sources.flatMap((source) => source.diagnostics), ...duplicates],
    missingCalls: missingCalls(sources, sources, personality?.entryPoints ?? []),
    missingScreens: missingScreens(sources, screens, personality, options.encoding),
  };
}

function missingCalls(
  callers: readonly BuiltSource[],
  all: readonly BuiltSource[],
  entryPoints: readonly string[],
): Use[] {
  const known = new Set([...entryPoints, ...all.flatMap(({ programs }) => programs.flatMap(namesOf))]);
  const calls = callers.flatMap(({ programs }) => programs.flatMap((program) => program.calls));
  return calls.filter(({ name }) => !known.has(name));
}

function reportOn(parts: readonly Checked[]): CheckReport {
  const diagnostics = parts.flatMap((part) => part.diagnostics);
  const files = parts
    .flatMap(({ sources }) => sources)
    .map(({ path, module, programs }) => ({
      path,
      compiled: module !== undefined,
      programs: programs.map(({ id }) => id),
    }));
  const errors = diagnostics.filter(isError).length;
  const subjects = (ofCopybooks: boolean): Use[] =>
    diagnostics.flatMap(({ subject, code, file, line }) =>
      subject !== undefined && (code === 'missing-copybook') === ofCopybooks ? [{ name: subject, file, line }] : [],
    );
  return {
    ok: errors === 0,
    totals: {
      files: files.length,
      compiled: files.filter(({ compiled }) => compiled).length,
      errors,
      warnings: diagnostics.length - errors,
    },
    files,
    missing: {
      copybooks: tally(subjects(true)),
      programs: tally(parts.flatMap((part) => part.missingCalls)),
      screens: tally(parts.flatMap((part) => part.missingScreens)),
      statements: tally(subjects(false)),
    },
    diagnostics,
  };
}
