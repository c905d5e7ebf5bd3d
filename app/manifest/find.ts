import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { namesIn } from '../build/files.ts';

export function isManifestName(name: string): boolean {
  return /^cobmon\.ya?ml$/i.test(name);
}

/** The path of a folder's manifest, if it has one. */
export function findManifest(folder: string): string | undefined {
  const name = namesIn(folder).find(isManifestName);
  return name && join(folder, name);
}

/** A TDS batch program names no application but by where it lies: beside the manifest. */
export function applicationAround(program: string): string | undefined {
  const manifest = findManifest(dirname(program));
  return manifest && /^\W*monitor\W+tds\b/im.test(readFileSync(manifest, 'utf8')) ? dirname(program) : undefined;
}
