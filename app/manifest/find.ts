import { dirname, join } from 'node:path';
import { namesIn, readInput } from '../build/files.ts';
import { loadToolchain } from '../build/toolchain-loader.ts';

export function isManifestName(name: string): boolean {
  return /^cobmon\.ya?ml$/i.test(name);
}

/** The path of a folder's manifest, if it has one. */
export function findManifest(folder: string): string | undefined {
  const name = namesIn(folder).find(isManifestName);
  return name && join(folder, name);
}

/** A TDS batch program names no application but by where it lies: beside the manifest. */
export function impliedApplication(program: string): string | undefined {
  const manifest = findManifest(dirname(program));
  if (!manifest) return undefined;
  const lines = loadToolchain().decodeSource(readInput(manifest)).lines;
  return lines.some((line) => /^\W*monitor\W+tds\b/i.test(line)) ? dirname(program) : undefined;
}
