import { readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import type { Dirent, Stats } from 'node:fs';
import { extname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { SourceInput } from '../../compiler/source/input.ts';
import { Refusal, trying } from '../errors.ts';

const PROGRAM_EXTENSIONS = ['.cbl', '.cob', '.cobol'];

/** A million card images: ten times the longest program that we know of. */
const MAX_SOURCE_BYTES = 80_000_000;

export function hasExtension(path: string, extensions: readonly string[]): boolean {
  return extensions.includes(extname(path).toLowerCase());
}

export function isProgramFile(path: string): boolean {
  return hasExtension(path, PROGRAM_EXTENSIONS);
}

/** Nothing for a path that cannot be reached, whatever the reason. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** How messages name a file: from the current folder if it is under it, and otherwise in full. */
export function shownPath(path: string): string {
  return isInside(path, '.') ? relative('.', path) || '.' : resolve(path);
}

/** Whether a path is a folder itself, or lies under it. */
export function isInside(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

export function readInput(path: string): SourceInput {
  return trying(`read ${path}`, () => {
    if (statSync(path).size > MAX_SOURCE_BYTES) {
      throw new Refusal(`${path} is larger than the limit for a source file, ${MAX_SOURCE_BYTES / 1e6} MB.`);
    }
    return { path: shownPath(path), bytes: readFileSync(path) };
  });
}

/** Every file under a folder: its own first, in order of name. Hidden names and node_modules are passed over. */
export function filesUnder(folder: string, visited = new Set<string>()): string[] {
  const real = trying(`read ${folder}`, () => realpathSync(folder));
  if (visited.has(real)) return [];
  visited.add(real);
  const entries = trying(`read ${folder}`, () => readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => !isPassedOver(name))
    .map((entry) => ({ path: join(folder, entry.name), kind: followed(folder, entry) }))
    .sort((a, b) => (a.path < b.path ? -1 : 1));
  return [
    ...entries.filter(({ kind }) => kind?.isFile()).map(({ path }) => path),
    ...entries.filter(({ kind }) => kind?.isDirectory()).flatMap(({ path }) => filesUnder(path, visited)),
  ];
}

export function isPassedOver(name: string): boolean {
  return name.startsWith('.') || name === 'node_modules';
}

/** The names in a folder, in order; none if it cannot be read. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder).sort();
  } catch {
    return [];
  }
}

function followed(folder: string, entry: Dirent): Dirent | Stats | undefined {
  return entry.isSymbolicLink() ? statOf(join(folder, entry.name)) : entry;
}
