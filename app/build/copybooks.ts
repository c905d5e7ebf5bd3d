import { basename, delimiter, dirname, extname, isAbsolute, join, parse } from 'node:path';
import type { DialectName } from '../../compiler/dialects.ts';
import type { CopybookLibrary, SourceInput } from '../../compiler/source/input.ts';
import { inPackage } from '../package-folder.ts';
import { hasExtension, namesIn, readInput, statOf } from './files.ts';

const COPYBOOK_EXTENSIONS = ['.cpy', '.copy', '.cpb'];
/** What is tried after a copybook's name, in this order. */
const ENDINGS = [...COPYBOOK_EXTENSIONS, '', '.cbl', '.cob'];

/** The folders of -I, then those of COBCPY. */
export function searchPath(includes: readonly string[] = []): string[] {
  return [...includes, ...(process.env.COBCPY ?? '').split(delimiter).filter((folder) => folder !== '')];
}

/** Copybooks in the includer's folder, then in the given ones. It lists each folder once, so make one for each build. */
export class FolderCopybooks implements CopybookLibrary {
  private readonly listings = new Map<string, Map<string, string[]>>();
  private readonly searched: Set<string>;

  constructor(private readonly folders: readonly string[]) {
    this.searched = new Set(folders);
  }

  find(name: string, library: string | undefined, includer: string): SourceInput | undefined {
    this.searched.add(dirname(includer));
    const folders = [dirname(includer), ...this.folders];
    // A library is a subfolder if there is one. Old library names often mean nothing here, so the rest comes after.
    const libraries = library === undefined ? [] : this.libraryFolders(folders, library);
    for (const folder of [...libraries, ...folders]) {
      for (const ending of ENDINGS) {
        const path = this.locate(folder, name + ending);
        // A program may have the name of the copybook that it wants.
        if (path === undefined || (path === join(includer) && !hasExtension(path, COPYBOOK_EXTENSIONS))) continue;
        if (statOf(path)?.isFile()) return readInput(path);
      }
    }
    return undefined;
  }

  names(): string[] {
    return [...this.searched]
      .flatMap((folder) => [...this.listing(folder).keys()])
      .filter((name) => hasExtension(name, COPYBOOK_EXTENSIONS))
      .map((name) => basename(name, extname(name)).toUpperCase());
  }

  private libraryFolders(folders: readonly string[], library: string): string[] {
    return folders.map((folder) => this.locate(folder, library)).filter((folder) => folder !== undefined);
  }

  /** Follows a path in any letter case, preferring the case in which it was written. */
  private locate(folder: string, path: string): string | undefined {
    let place = isAbsolute(path) ? parse(path).root : folder;
    for (const part of path.slice(parse(path).root.length).split(/[\\/]+/)) {
      const spellings = /^\.{0,2}$/.test(part) ? [part] : this.listing(place).get(part.toLowerCase());
      if (!spellings) return undefined;
      place = join(place, spellings.includes(part) ? part : spellings[0]);
    }
    return place;
  }

  private listing(folder: string): Map<string, string[]> {
    let listing = this.listings.get(folder);
    if (listing) return listing;
    this.listings.set(folder, (listing = new Map<string, string[]>()));
    for (const name of namesIn(folder))
      listing.set(name.toLowerCase(), [...(listing.get(name.toLowerCase()) ?? []), name]);
    return listing;
  }
}

/** The folders in which some of these files are copybooks. */
export function copybookFolders(files: readonly string[]): string[] {
  return [...new Set(files.filter((file) => hasExtension(file, [...COPYBOOK_EXTENSIONS, ''])).map(dirname))];
}

/** Those that come with a monitor. */
export function builtInCopybooks(dialect: DialectName): CopybookLibrary {
  return dialect === 'ansi85' ? layered() : new FolderCopybooks([inPackage('copybooks', dialect)]);
}

/** Copybooks that exist only as text, by name. They belong to every library. */
export function textCopybooks(texts: Readonly<Record<string, string>>): CopybookLibrary {
  const byName = new Map(Object.entries(texts).map(([name, text]) => [bareName(name), text]));
  return {
    find(name) {
      const text = byName.get(bareName(name));
      return text === undefined ? undefined : { path: `${bareName(name)}.cpy`, bytes: Buffer.from(text) };
    },
    names: () => byName.keys(),
  };
}

/** The first library that has a copybook wins. */
export function layered(...libraries: readonly CopybookLibrary[]): CopybookLibrary {
  return {
    find(name, library, includer) {
      for (const each of libraries) {
        const found = each.find(name, library, includer);
        if (found) return found;
      }
      return undefined;
    },
    names: () => libraries.flatMap((library) => [...library.names()]),
  };
}

function bareName(name: string): string {
  return name.toUpperCase().replace(/\.CPY$/, '');
}
