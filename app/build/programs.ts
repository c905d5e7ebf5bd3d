import type { Diagnostic } from '../../compiler/diagnostics/diagnostics.ts';
import { error } from '../../compiler/diagnostics/diagnostics.ts';
import { Refusal } from '../errors.ts';
import { namesOf } from '../load/library.ts';
import { failureOn } from './builder.ts';
import type { Builder, BuiltSource } from './builder.ts';
import { readInput, shownPath } from './files.ts';
import { loadToolchain } from './toolchain-loader.ts';

export type Progress = (done: number, total: number) => void;

/** Builds program files, less those that turn out to be copybooks which the others copy. */
export function buildPrograms(builder: Builder, files: readonly string[], progress?: Progress): BuiltSource[] {
  const copied = new Set<string>();
  const noting = builder.with(
    {},
    {
      find(name, library, includer) {
        const found = builder.copybooks.find(name, library, includer);
        if (found) copied.add(found.path);
        return found;
      },
      names: () => builder.copybooks.names(),
    },
  );
  const sources = files.map((file, done) => {
    progress?.(done, files.length);
    return buildFile(noting, file);
  });
  return sources.filter(({ path, module }) => module || !copied.has(path));
}

function buildFile(builder: Builder, file: string): BuiltSource {
  try {
    return builder.program(readInput(file));
  } catch (thrown) {
    if (!(thrown instanceof Refusal)) throw thrown;
    return { path: shownPath(file), diagnostics: [failureOn(shownPath(file), thrown)], programs: [] };
  }
}

/** An error for each PROGRAM-ID or ENTRY name that an earlier file already has. */
export function duplicatePrograms(sources: readonly BuiltSource[]): Diagnostic[] {
  const owners = new Map<string, string>();
  return sources.flatMap(({ path, programs }) =>
    programs.flatMap(namesOf).flatMap((name) => {
      const owner = owners.get(name) ?? path;
      owners.set(name, owner);
      if (owner === path) return [];
      const problem = error(
        'duplicate-program',
        `${owner} also has a program ${name}`,
        'Rename or remove one of them.',
      );
      return [{ ...problem, ...placeOf(name, path), copiedFrom: [] }];
    }),
  );
}

function placeOf(name: string, file: string): Pick<Diagnostic, 'file' | 'line' | 'column' | 'sourceLine'> {
  const { lines } = loadToolchain().decodeSource(readInput(file));
  const index = Math.max(
    0,
    lines.findIndex((line) => /PROGRAM-ID|ENTRY/i.test(line) && line.toUpperCase().includes(name)),
  );
  const sourceLine = lines[index] ?? '';
  return { file, line: index + 1, column: Math.max(0, sourceLine.search(/PROGRAM-ID|ENTRY/i)) + 1, sourceLine };
}
