// What `check` and `compile` were pointed at: applications, parts of applications, and programs outside any.
import { basename, dirname, join, resolve, sep } from 'node:path';
import type { Diagnostic } from '../../compiler/diagnostics/diagnostics.ts';
import type { DialectName } from '../../compiler/dialects.ts';
import type { Personality } from '../../runtime/monitor/personality.ts';
import type { ScreenDefinition } from '../../runtime/screen/definition.ts';
import { Refusal } from '../errors.ts';
import { findManifest, isManifestName } from '../manifest/find.ts';
import { PERSONALITIES } from '../personalities.ts';
import type { ApplicationBuildOptions } from './application.ts';
import type { Builder } from './builder.ts';
import { builtInCopybooks, copybookFolders, FolderCopybooks, searchPath } from './copybooks.ts';
import { filesUnder, hasExtension, shownPath, statOf } from './files.ts';
import { programsAmong } from './members.ts';
import { buildScreens } from './screens.ts';

export interface SelectionOptions extends ApplicationBuildOptions {
  /** Given, it makes manifests count for nothing. */
  dialect?: DialectName;
}

export interface Selection {
  /** By folder: the files of it that were named, or nothing if it is wanted whole. */
  applications: Map<string, string[] | undefined>;
  /** Files outside any application. Those that were `named` are programs or screens whatever their extensions. */
  loose: { path: string; named: boolean }[];
}

export interface LooseSources {
  builder: Builder;
  programFiles: string[];
  screens: ScreenDefinition[];
  screenFiles: string[];
  diagnostics: Diagnostic[];
  personality?: Personality;
}

export function select(paths: readonly string[], { dialect }: SelectionOptions): Selection {
  const files = new Map(paths.flatMap(expand).map((file) => [file.path, file]));
  const selection: Selection = { applications: new Map(), loose: [] };
  const manifests = dialect ? [] : [...files.keys()].filter((path) => isManifestName(basename(path)));
  for (const manifest of manifests) selection.applications.set(dirname(manifest), undefined);
  const owners = new Map<string, string | undefined>();
  for (const file of files.values()) {
    const folder = dirname(file.path);
    if (!owners.has(folder)) owners.set(folder, dialect ? undefined : applicationAround(folder));
    const owner = owners.get(folder);
    if (owner === undefined) selection.loose.push(file);
    else if (selection.applications.has(owner)) selection.applications.get(owner)?.push(file.path);
    else selection.applications.set(owner, [file.path]);
  }
  return selection;
}

/** A monitor's dialect brings its copybooks and entry points, and compiles programs to run under it. */
export function looseSources({ loose }: Selection, options: SelectionOptions): LooseSources {
  const { dialect = 'ansi85', charset, format, encoding, include } = options;
  const paths = loose.map(({ path }) => path);
  const own = new FolderCopybooks([...searchPath(include), ...copybookFolders(paths)]);
  const settings = { dialect, charset, format, encoding, monitored: dialect !== 'ansi85' };
  const { builder, screens, screenFiles, diagnostics } = buildScreens(settings, own, builtInCopybooks(dialect), paths);
  const found = new Set(programsAmong(paths));
  const programs = loose.filter(({ path, named }) => (named ? !screenFiles.includes(path) : found.has(path)));
  return {
    builder,
    programFiles: programs.map(({ path }) => path).filter((path) => !hasExtension(path, ['.cpy'])),
    screens,
    screenFiles,
    diagnostics,
    personality: PERSONALITIES.find(({ name }) => name === dialect),
  };
}

export function nothingFound(paths: readonly string[]): Refusal {
  return new Refusal(
    `There are no programs in ${paths.join(', ')}. In a folder they are the files that end in .cbl or .cob, or have no extension; ` +
      'name any others one by one. A copybook is checked where a program copies it.',
  );
}

function expand(path: string): Selection['loose'] {
  const stats = statOf(path);
  if (!stats) throw new Refusal(`There is no file or folder ${path}.`);
  if (!stats.isDirectory()) return [{ path: shownPath(path), named: true }];
  return filesUnder(path).map((each) => ({ path: shownPath(each), named: false }));
}

/** The nearest application that would find a file in this folder. */
export function applicationAround(start: string): string | undefined {
  for (let folder = resolve(start); ; folder = join(folder, '..')) {
    if (findManifest(folder)) return shownPath(folder);
    if (folder.endsWith(sep)) return undefined;
  }
}
