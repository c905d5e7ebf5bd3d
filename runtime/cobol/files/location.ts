import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { FileConsole } from './console.ts';
import type { FileDescription, OpenMode } from './file.ts';
import { FileTrouble, Status } from './status.ts';

export interface Surroundings {
  /** Where relative names start from. */
  folder: string;
  environment(name: string): string | undefined;
  /** What the files KEYBOARD and DISPLAY are; without it, they are names like any other. */
  console?: FileConsole;
}

/** IBM's `[SYSnnn-]class-[device-]organization-name`, `S-name` and `AS-name`. */
const SYSTEM_NAME = /^(?:(?:SYS\d{3}-)?(?:UT|DA|UR)-(?:\w+-)*|A?S-)([\w$#@]+)$/i;
/** System/3 may add `-U` or `-N` after the name. */
const UPDATE_NAME = /^(?:UT|DA)-\w+-[SRI]-([\w$#@]+)-[UN]$/i;

/** The DD name in an ASSIGN clause: INFILE for `UT-S-INFILE`. Any other name is its own. */
export function ddName(assignment: string): string {
  return (UPDATE_NAME.exec(assignment) ?? SYSTEM_NAME.exec(assignment))?.[1] ?? assignment;
}

/** What a manifest may call the file: its ASSIGN name, the last part of that, as in `UT-S-NAME`, or its SELECT name. */
export function manifestNames({ assignment, name }: FileDescription): string[] {
  const assigned = assignment().toUpperCase();
  return [assigned, ddName(assigned), assigned.replace(/.*-/, ''), name];
}

/** Where the file is, and whether OPEN must do without it or make it. Refuses a file that must exist and does not. */
export function locate(
  description: FileDescription,
  { folder, environment }: Surroundings,
  mode: OpenMode,
): { path: string; absent: boolean } {
  const name = ddName(description.assignment());
  if (name === '' || name.includes('\0')) throw new FileTrouble(Status.badName, 'its ASSIGN item holds no file name');
  const path = resolve(folder, environment(`DD_${name}`) || environment(`dd_${name}`) || environment(name) || name);
  const absent = mode !== 'output' && !existsSync(path);
  if (absent && !description.optional) {
    const cure = /^\w+$/.test(name) ? `; put it there, or set DD_${name} to its path` : '';
    throw new FileTrouble(Status.absent, `${path} does not exist${cure}`);
  }
  return { path, absent };
}
