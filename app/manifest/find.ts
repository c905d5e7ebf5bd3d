import { join } from 'node:path';
import { namesIn } from '../build/files.ts';

export function isManifestName(name: string): boolean {
  return /^cobmon\.ya?ml$/i.test(name);
}

/** The path of a folder's manifest, if it has one. */
export function findManifest(folder: string): string | undefined {
  const name = namesIn(folder).find(isManifestName);
  return name && join(folder, name);
}
