// Builds an application folder: the manifest, then the screens, which generate copybooks, then the programs.
import { join, resolve } from 'node:path';
import type { CopybookLayout } from '../../compiler/compilation.ts';
import { didYouMean } from '../../compiler/diagnostics/diagnostics.ts';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostics.ts';
import type { CodePage } from '../../runtime/cobol/code-page.ts';
import type { Manifest, Personality } from '../../runtime/monitor/personality.ts';
import type { ScreenDefinition } from '../../runtime/screen/definition.ts';
import { Refusal, throwIfErrors } from '../errors.ts';
import { namesOf } from '../load/library.ts';
import { resolveFiles } from '../manifest/files.ts';
import type { DeclaredFile } from '../manifest/files.ts';
import { readManifest } from '../manifest/index.ts';
import type { CheckedManifest } from '../manifest/index.ts';
import type { Builder, BuildSettings, BuiltSource } from './builder.ts';
import { builtInCopybooks, copybookFolders, FolderCopybooks, layered, searchPath, textCopybooks } from './copybooks.ts';
import { filesUnder } from './files.ts';
import { programsAmong } from './members.ts';
import { buildPrograms, duplicatePrograms } from './programs.ts';
import type { Progress } from './programs.ts';
import { buildScreens } from './screens.ts';

/** These take the place of what the manifest says. */
export interface ApplicationBuildOptions extends Pick<BuildSettings, 'charset' | 'format' | 'encoding' | 'coverage'> {
  /** More folders of copybooks. */
  include?: readonly string[];
  progress?: Progress;
}

/** All but the programs: enough to work with the application's data and screens. */
export interface ApplicationOutline {
  folder: string;
  personality: Personality;
  manifest: Manifest;
  /** Processor time that a program may use without waiting. */
  timeLimitMs: number;
  page: CodePage;
  /** Those that hold records. */
  files: DeclaredFile[];
  screens: ScreenDefinition[];
  /** Compiles anything as one of the application's programs. */
  builder: Builder;
  programFiles: string[];
  diagnostics: Diagnostic[];
  /** Throws if there is no such copybook, or it has errors. */
  layoutOf(copybook: string): CopybookLayout;
}

export interface ApplicationBuild extends ApplicationOutline {
  modules: BuiltSource[];
}

/** Throws BuildFailure if the manifest has errors. All other problems are in `diagnostics`. */
export function buildApplication(folder: string, options: ApplicationBuildOptions = {}): ApplicationBuild {
  const checked = readManifest(folder);
  const outline = outlineOf(checked, options);
  const modules = buildPrograms(outline.builder, outline.programFiles, options.progress);
  const diagnostics = [
    ...outline.diagnostics,
    ...modules.flatMap((module) => module.diagnostics),
    ...duplicatePrograms(modules),
    ...crossCheck(checked, outline.manifest, modules),
  ];
  return { ...outline, modules, diagnostics };
}

export function outlineApplication(folder: string, options: ApplicationBuildOptions = {}): ApplicationOutline {
  return outlineOf(readManifest(folder), options);
}

function outlineOf(checked: CheckedManifest, options: ApplicationBuildOptions): ApplicationOutline {
  const { folder, personality, core } = checked;
  const paths = filesUnder(folder);
  const { copybooks: fromManifest = {}, ...compiling } = personality.compiling?.(checked.manifest) ?? {};
  const { charset = core.charset, format = core.format, encoding = core.encoding, coverage } = options;
  const settings = { ...compiling, dialect: checked.dialect, charset, format, encoding, coverage, monitored: true };
  const outside = [...core.copybooks.map((each) => resolve(folder, each)), ...searchPath(options.include)];
  const own = new FolderCopybooks([folder, ...copybookFolders(paths), ...outside]);
  const supplied = layered(textCopybooks(fromManifest), builtInCopybooks(checked.dialect));
  const { builder, screens, diagnostics } = buildScreens(settings, own, supplied, paths);
  const layoutOf = (copybook: string): CopybookLayout => layoutIn(builder, folder, copybook);
  const { files, manifest } = resolveFiles(checked, builder.page.name, layoutOf);
  return {
    folder,
    personality,
    manifest,
    timeLimitMs: core.timeLimit * 1000,
    page: builder.page,
    files,
    screens,
    builder,
    programFiles: programsAmong(paths),
    diagnostics,
    layoutOf,
  };
}

function layoutIn(builder: Builder, folder: string, copybook: string): CopybookLayout {
  const input = builder.copybooks.find(copybook, undefined, join(folder, 'cobmon.yaml'));
  if (!input) {
    throw new Refusal(
      `There is no copybook ${copybook}. ${didYouMean(copybook, builder.copybooks.names()) ?? ''}`.trim(),
    );
  }
  const layout = builder.layout(input);
  throwIfErrors(layout.diagnostics);
  return layout;
}

function crossCheck(checked: CheckedManifest, manifest: Manifest, modules: readonly BuiltSource[]): Diagnostic[] {
  // A file whose PROGRAM-ID could not be read may be the very program that seems to be missing.
  if (modules.some(({ programs }) => programs.length === 0)) return [];
  const names = new Set(modules.flatMap(({ programs }) => programs.flatMap(namesOf)));
  const missing = [...manifest.transactions]
    .filter(([, { program }]) => !names.has(program))
    .map(([code, { program }]) => ({
      path: ['transactions', code, 'program'],
      message: `No source file has the PROGRAM-ID ${program}`,
      cure: didYouMean(program, names) ?? 'Programs are the .cbl and .cob files anywhere under this folder.',
    }));
  const problems = missing.length > 0 ? missing : (checked.personality.check?.(manifest, names) ?? []);
  return problems.map((problem) => checked.document.diagnose(problem));
}
