import { error } from '../../compiler/diagnostics/diagnostics.ts';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostics.ts';
import type { CopybookLibrary } from '../../compiler/source/input.ts';
import type { ScreenDefinition } from '../../runtime/screen/definition.ts';
import { Builder } from './builder.ts';
import type { BuildSettings } from './builder.ts';
import { layered, textCopybooks } from './copybooks.ts';
import { hasExtension, readInput, shownPath } from './files.ts';

export interface BuiltScreens {
  screens: ScreenDefinition[];
  screenFiles: string[];
  diagnostics: Diagnostic[];
  /** Finds the user's own copybooks, then those that the screens generated, then the supplied ones. */
  builder: Builder;
}

/** Compiles those of the files that are screens. They come before programs, which may copy what they generate. */
export function buildScreens(
  settings: BuildSettings,
  own: CopybookLibrary,
  supplied: CopybookLibrary,
  files: readonly string[],
): BuiltScreens {
  const builder = new Builder(settings, layered(own, supplied));
  const extensions = builder.screenExtensions();
  const screenFiles = files.filter((file) => hasExtension(file, extensions)).map(shownPath);
  const compiled = screenFiles.map((file) => ({ file, ...builder.screens(readInput(file)) }));
  const generated = textCopybooks(Object.assign({}, ...compiled.map(({ copybooks }) => copybooks)));
  return {
    screens: compiled.flatMap(({ screens }) => screens),
    screenFiles,
    diagnostics: [...compiled.flatMap(({ diagnostics }) => diagnostics), ...duplicateScreens(compiled)],
    builder: builder.with({}, layered(own, generated, supplied)),
  };
}

function duplicateScreens(compiled: readonly { file: string; screens: ScreenDefinition[] }[]): Diagnostic[] {
  const owners = new Map<string, string>();
  return compiled.flatMap(({ file, screens }) =>
    screens.flatMap(({ name, group = '' }) => {
      const owner = owners.get(`${group} ${name}`) ?? file;
      owners.set(`${group} ${name}`, owner);
      if (owner === file) return [];
      const problem = error('duplicate-screen', `${owner} also has a screen ${name}`, 'Rename or remove one of them.');
      return [{ ...problem, file, line: 1, column: 1, sourceLine: '', copiedFrom: [] }];
    }),
  );
}
