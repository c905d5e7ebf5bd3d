// The programs of a batch run: the files given, and whatever they call that lies beside the main one.
import { basename, dirname, extname, join } from 'node:path';
import { Fault } from '../../runtime/cobol/fault.ts';
import type { Builder, BuiltSource } from '../build/builder.ts';
import { isProgramFile, namesIn, readInput, shownPath, statOf } from '../build/files.ts';
import { duplicatePrograms } from '../build/programs.ts';
import { loadToolchain } from '../build/toolchain-loader.ts';
import { BuildFailure, isError, Refusal, throwIfErrors } from '../errors.ts';
import { Library, namesOf } from '../load/library.ts';

const DECLARATION = /(?:PROGRAM-ID\s*\.?\s*|\bENTRY\s+)["']?([\w$#@-]+)/gi;

export interface BatchPrograms {
  library: Library;
  main: string;
}

/** `others` come after the files given. Throws BuildFailure, also for a neighbour that is called by a literal name. */
export function batchPrograms(
  builder: Builder,
  files: readonly string[],
  others: readonly BuiltSource[] = [],
): BatchPrograms {
  const given = [...new Set(files.map(shownPath))].map((file) => builder.program(readInput(file)));
  throwIfErrors([...given.flatMap(({ diagnostics }) => diagnostics), ...duplicatePrograms(given)]);
  const main = given[0].programs.at(0)?.id;
  if (main === undefined) throw new Refusal(`There is no program in ${given[0].path}.`);
  const neighbours = new Neighbours(builder, dirname(given[0].path), [...given, ...others]);
  const library = new Library([...given, ...others, ...neighbours.calledBy(given)], (name) => {
    const found = neighbours.find(name);
    if (!found?.diagnostics.some(isError)) return found ? [found] : [];
    throw new Fault(
      'compile-error',
      `${name} cannot be called, as it has errors:\n${new BuildFailure(found.diagnostics).message}`,
    );
  });
  return { library, main };
}

class Neighbours {
  /** By the name called; nothing for one sought in vain. */
  private readonly sought = new Map<string, BuiltSource | undefined>();
  private readonly taken: Set<string>;
  private declarations: Map<string, string[]> | undefined;

  constructor(
    private readonly builder: Builder,
    private readonly folder: string,
    known: readonly BuiltSource[],
  ) {
    this.taken = new Set(known.map(({ path }) => path));
    for (const source of known) for (const name of source.programs.flatMap(namesOf)) this.sought.set(name, source);
  }

  /** Finding these before the run means that an error in one does not leave a job half done. */
  calledBy(callers: readonly BuiltSource[]): BuiltSource[] {
    const reached = new Set(callers);
    for (const { programs, diagnostics } of reached) {
      throwIfErrors(diagnostics);
      const found = programs.flatMap(({ calls }) => calls).map(({ name }) => this.find(name));
      for (const source of found) if (source) reached.add(source);
    }
    return [...reached].slice(callers.length);
  }

  find(name: string): BuiltSource | undefined {
    if (!this.sought.has(name)) this.sought.set(name, this.search(name));
    return this.sought.get(name);
  }

  private search(name: string): BuiltSource | undefined {
    for (const file of this.candidates(name)) {
      const source = this.builder.program(readInput(file));
      const names = source.programs.flatMap(namesOf);
      if (names.includes(name) || names.length === 0) return source;
    }
    return undefined;
  }

  private *candidates(name: string): Generator<string> {
    const files = namesIn(this.folder)
      .map((each) => join(this.folder, each))
      .filter((file) => isProgramFile(file) && !this.taken.has(file) && statOf(file)?.isFile());
    yield* files.filter((file) => basename(file, extname(file)).toUpperCase() === name);
    this.declarations ??= new Map(files.map((file) => [file, this.namesDeclaredIn(file)]));
    for (const [file, names] of this.declarations) if (names.includes(name)) yield file;
  }

  /** A quick look, which may find too much: compiling every neighbour would take too long. */
  private namesDeclaredIn(file: string): string[] {
    try {
      const { lines } = loadToolchain().decodeSource(readInput(file), this.builder.settings.encoding);
      const cut = lines.map((line) => line.replace(/^\d{6}(.{0,66}).*/, '$1'));
      return [...cut.join('\n').matchAll(DECLARATION)].map(([, name]) => name.toUpperCase());
    } catch {
      return [];
    }
  }
}
