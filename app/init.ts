// A new application: templates/common, and over it the monitor's own folder of templates/.
import { lstatSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import { filesUnder, statOf } from './build/files.ts';
import { Refusal, trying } from './errors.ts';
import { findManifest } from './manifest/find.ts';
import { inPackage } from './package-folder.ts';

const MANIFEST = 'cobmon.yaml';
const SCHEMA = 'dist/cobmon.schema.json';
/** It has another name among the templates, so that no test runner takes it for one of the package's own. */
const RENAMED: Readonly<Record<string, string>> = { 'example.ts': join('test', 'directory.test.ts') };

/** Writes every file or none, and returns their names within the folder. */
export function createApplication(folder: string, monitor: string): string[] {
  const files = templateOf(monitor);
  files.set(MANIFEST, `# yaml-language-server: $schema=${schemaAddress(folder)}\n${files.get(MANIFEST)}`);
  const names = [...files.keys()].sort();
  refuseToOverwrite(folder, names);
  const made: string[] = [];
  try {
    for (const [name, text] of files) create(join(folder, name), text, made);
  } catch (error) {
    for (const path of made) rmSync(path, { recursive: true, force: true });
    throw error;
  }
  return names;
}

/** Where a module in this folder would find a package. */
export function installedPackage(folder: string, name: string): string | undefined {
  for (let each = resolve(folder); ; each = dirname(each)) {
    const path = join(each, 'node_modules', name);
    if (statOf(path)) return path;
    if (each === dirname(each)) return undefined;
  }
}

function templateOf(monitor: string): Map<string, string> {
  const files = new Map<string, string>();
  for (const layer of [inPackage('templates', 'common'), inPackage('templates', monitor)]) {
    for (const path of filesUnder(layer)) {
      const name = relative(layer, path);
      files.set(RENAMED[name] ?? name, readFileSync(path, 'utf8'));
    }
  }
  return files;
}

/** By way of the project's own node_modules if it can be, as that path holds in every clone and after an upgrade. */
function schemaAddress(folder: string): string {
  const path = relative(folder, join(installedPackage(folder, 'cobmon') ?? inPackage(), SCHEMA));
  return path.split(sep).map(encodeURIComponent).join('/');
}

function refuseToOverwrite(folder: string, names: readonly string[]): void {
  if (statOf(folder)?.isDirectory() === false) throw new Refusal(`${folder} is a file. Name a folder, or a new one.`);
  if (findManifest(folder)) throw new Refusal(`${folder} is an application already, so nothing was written.`);
  const isTaken = (path: string): unknown => trying(`write ${path}`, () => lstatSync(path, { throwIfNoEntry: false }));
  const taken = names.filter((name) => isTaken(join(folder, name)));
  if (taken.length > 0)
    throw new Refusal(`${folder} already has ${taken.join(', ')}, so nothing was written. Name another folder.`);
}

/** Adds to `made` whatever was not there before. */
function create(path: string, text: string, made: string[]): void {
  trying(`write ${path}`, () => {
    const firstNewFolder = mkdirSync(dirname(path), { recursive: true });
    if (firstNewFolder) made.push(firstNewFolder);
    writeFileSync(path, text, { flag: 'wx' });
    made.push(path);
  });
}
