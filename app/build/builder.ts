import { resolve } from 'node:path';
import type { Compilation, CompileOptions, CopybookLayout, ProgramSummary } from '../../compiler/compilation.ts';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostics.ts';
import { DIALECTS } from '../../compiler/dialects.ts';
import type { DialectName } from '../../compiler/dialects.ts';
import type { CompiledScreens } from '../../compiler/screens/index.ts';
import type { CopybookLibrary, SourceInput } from '../../compiler/source/input.ts';
import { codePage } from '../../runtime/cobol/code-page.ts';
import type { CodePage } from '../../runtime/cobol/code-page.ts';
import { causeOf, isError, Refusal } from '../errors.ts';
import type { StrippedModule } from '../load/module.ts';
import { isInspected } from '../load/positions.ts';
import { BuildCache } from './cache.ts';
import { loadToolchain, TOOLCHAIN_VERSION } from './toolchain-loader.ts';
import type { Toolchain } from './toolchain-loader.ts';

/** The compiler's options as plain data. */
export interface BuildSettings extends Omit<CompileOptions, 'dialect' | 'page' | 'copybooks'> {
  dialect: DialectName;
  /** The dialect's own, if absent. */
  charset?: string;
}

export interface BuiltSource {
  path: string;
  diagnostics: Diagnostic[];
  programs: ProgramSummary[];
  /** Absent if there were errors. */
  module?: StrippedModule;
}

/** A COPY statement, and the name and content of what it found. */
type Lookup = [name: string, library: string | null, includer: string, found: string];

interface Entry<Result> {
  /** The toolchain's version and the source itself: comparing is quicker than hashing, and certain. */
  stamp: string;
  lookups: Lookup[];
  result: Result;
}

type Step<Result> = (toolchain: Toolchain, options: CompileOptions) => Result;

/** The compiler behind a cache. A result is used again if its source, settings and COPY statements' finds are the same. */
export class Builder {
  readonly page: CodePage;
  private readonly debuggable = isInspected();

  constructor(
    readonly settings: BuildSettings,
    readonly copybooks: CopybookLibrary,
    private readonly cache = new BuildCache(),
  ) {
    this.page = codePage(settings.charset ?? DIALECTS[settings.dialect].charset);
  }

  /** The same, with more settings or other copybooks. */
  with(settings: Partial<BuildSettings>, copybooks = this.copybooks): Builder {
    return new Builder({ ...this.settings, ...settings }, copybooks, this.cache);
  }

  /** The TypeScript itself, which is never cached. */
  compile(input: SourceInput): Compilation {
    return guarded(input, { programs: [] }, () => loadToolchain().compile(input, this.options(this.copybooks)));
  }

  program(input: SourceInput): BuiltSource {
    const step: Step<Omit<BuiltSource, 'path'>> = ({ compile, stripTypes }, options) => {
      const { diagnostics, programs, module } = compile(input, { ...options, debuggable: this.debuggable });
      return { diagnostics, programs, module: module && stripTypes(module) };
    };
    return { path: input.path, ...guarded(input, { programs: [] }, () => this.cached('program', input, step)) };
  }

  screens(input: SourceInput): CompiledScreens {
    const step: Step<CompiledScreens> = (toolchain, options) => toolchain.compileScreens(input, options);
    return guarded(input, { screens: [], copybooks: {} }, () => this.cached('screens', input, step));
  }

  layout(input: SourceInput): CopybookLayout {
    const step: Step<CopybookLayout> = (toolchain, options) => toolchain.layoutCopybook(input, options);
    return guarded(input, { records: [] }, () => this.cached('layout', input, step));
  }

  /** Cached like the rest, because asking loads the compiler. */
  screenExtensions(): readonly string[] {
    const nothing = { path: '/', bytes: new Uint8Array() };
    return this.cached('extensions', nothing, (toolchain) => ({ diagnostics: [], all: toolchain.SCREEN_EXTENSIONS }))
      .all;
  }

  private options(copybooks: CopybookLibrary): CompileOptions {
    return { ...this.settings, dialect: DIALECTS[this.settings.dialect], page: this.page, copybooks };
  }

  private cached<Result extends { diagnostics: Diagnostic[] }>(
    kind: string,
    input: SourceInput,
    step: Step<Result>,
  ): Result {
    const key = JSON.stringify([kind, resolve(input.path), input.path, this.settings, this.debuggable]);
    const stamp = TOOLCHAIN_VERSION + identity(input);
    const entry = this.cache.read(key) as Entry<Result> | undefined;
    if (entry?.stamp === stamp && entry.lookups.every((lookup) => this.stillFinds(lookup))) return entry.result;
    const lookups: Lookup[] = [];
    const result = step(loadToolchain(), this.options(noting(this.copybooks, lookups)));
    // An error's "did you mean" depends on files that it never read.
    if (!result.diagnostics.some(isError)) this.cache.write(key, { stamp, lookups, result } satisfies Entry<Result>);
    return result;
  }

  private stillFinds([name, library, includer, found]: Lookup): boolean {
    return identity(this.copybooks.find(name, library ?? undefined, includer)) === found;
  }
}

function noting(copybooks: CopybookLibrary, lookups: Lookup[]): CopybookLibrary {
  return {
    find(name, library, includer) {
      const found = copybooks.find(name, library, includer);
      const asked = [name, library ?? null, includer] as const;
      if (!lookups.some((lookup) => asked.every((part, i) => lookup[i] === part)))
        lookups.push([...asked, identity(found)]);
      return found;
    },
    names: () => copybooks.names(),
  };
}

function identity(found: SourceInput | undefined): string {
  return found ? `${found.path}:${Buffer.from(found.bytes).toString('base64')}` : '';
}

/** One file that cannot be compiled, for whatever reason, must not stop the check of hundreds. */
function guarded<Result extends { diagnostics: Diagnostic[] }>(
  input: SourceInput,
  empty: NoInfer<Omit<Result, 'diagnostics'>>,
  step: () => Result,
): Result {
  try {
    return step();
  } catch (error) {
    if (process.env.COBMON_TRACE) throw error;
    return { ...empty, diagnostics: [failureOn(input.path, error)] } as Result;
  }
}

export function failureOn(file: string, error: unknown): Diagnostic {
  const place = { severity: 'error' as const, file, line: 1, column: 1, sourceLine: '', copiedFrom: [] };
  if (error instanceof Refusal) return { ...place, code: 'unreadable-file', message: error.message };
  return {
    ...place,
    code: 'internal-error',
    message: `The compiler failed on this file: ${causeOf(error)}`,
    cure: 'This is a fault in cobmon. Set COBMON_TRACE=1 to see where, and please report it.',
  };
}
