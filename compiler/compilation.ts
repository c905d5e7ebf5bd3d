// What goes into the compiler and what comes out. Results are plain data, so they can be cached as JSON.
import type { CodePage } from '../runtime/cobol/code-page.ts';
import type { CobolFrame } from '../runtime/cobol/fault.ts';
import type { NumberFormat } from '../runtime/cobol/number-format.ts';
import type { Category } from '../runtime/cobol/picture.ts';
import type { Diagnostic } from './diagnostics/diagnostics.ts';
import type { SourceOptions } from './source/input.ts';

export interface CompileOptions extends SourceOptions {
  page: CodePage;
  /** For a MonitoredUnit, where statements may wait; otherwise for a BatchUnit. */
  monitored?: boolean;
  /** Level-01 names of WORKING-STORAGE that are treated as EXTERNAL: see `Host.sharedRecord`. */
  sharedRecords?: readonly string[];
  /** Names that stand for integers as arguments of a call, where no data item has the name. */
  argumentConstants?: Readonly<Record<string, number>>;
  /** Counts the runs of each statement in the module's exported `hits`. */
  coverage?: boolean;
  /** Says where each data item is in the module's exported `dataMaps`, for a debugger. */
  debuggable?: boolean;
}

export interface Compilation {
  diagnostics: Diagnostic[];
  /** Absent if there were errors. */
  module?: CompiledModule;
  /** The outermost programs, as far as they could be read. */
  programs: ProgramSummary[];
}

export interface CompiledModule {
  /** Imports names from `cobmon/runtime` and nothing else. Its default export is a ProgramDefinition[]. */
  typescript: string;
  /** From the TypeScript to the COBOL, as JSON text. */
  sourceMap: string;
  /** For each line of the TypeScript, counting from 0, the statement that it carries out. */
  origins: (CobolFrame | null)[];
  /** With `coverage`, the statement that each element of `hits` counts. */
  statements: { file: string; line: number }[];
}

export interface ProgramSummary {
  id: string;
  entries: string[];
  /** Programs outside this one that it calls by a literal name. */
  calls: { name: string; file: string; line: number }[];
}

/** An entry of a copybook, with its place in the record. */
export interface ItemLayout {
  /** FILLER, if it has none. */
  name: string;
  level: number;
  /** Of the first occurrence, from the start of the record. */
  offset: number;
  /** Of one occurrence. */
  length: number;
  category: Category | 'group' | 'index' | 'pointer';
  picture?: string;
  format?: NumberFormat;
  justified: boolean;
  occurs?: { min: number; max: number; dependingOn?: string };
  redefines?: string;
  children: ItemLayout[];
  file: string;
  line: number;
}

export interface CopybookLayout {
  diagnostics: Diagnostic[];
  /** Entries that start below level 01 are gathered in one FILLER record. */
  records: ItemLayout[];
}
