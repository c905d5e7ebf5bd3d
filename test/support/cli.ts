import { existsSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { execa, execaSync } from 'execa';
import type { Options } from 'execa';
import { ROOT, sourceStamp } from '../../scripts/project.js';

const BUILDS = join(ROOT, '.cobmon/builds');
const STALE_MS = 20 * 60_000;

let built: string | undefined;

/** The path of the command, built from the source as it is now. Test files that see the same source share a build. */
export function builtCli(): string {
  return (built ??= join(buildFolder(), 'cobmon.cjs'));
}

/** Runs the built command. A failure is a result, not an exception: look at `exitCode`. */
export function cobmon(args: string[], options: Options = {}) {
  return execa(process.execPath, [builtCli(), ...args], { reject: false, timeout: 50_000, ...options });
}

function buildFolder(): string {
  const folder = join(BUILDS, sourceStamp());
  if (existsSync(folder)) return folder;
  const mine = `${folder}-${process.pid}`;
  execaSync(process.execPath, [join(ROOT, 'scripts/build.js'), '--no-types', mine]);
  removeStaleBuilds();
  try {
    renameSync(mine, folder);
  } catch {
    // Another worker got there first, and may be using its build.
    rmSync(mine, { recursive: true });
  }
  return folder;
}

function removeStaleBuilds() {
  for (const path of readdirSync(BUILDS).map((name) => join(BUILDS, name))) {
    const madeMs = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - madeMs > STALE_MS) rmSync(path, { recursive: true, force: true });
  }
}
