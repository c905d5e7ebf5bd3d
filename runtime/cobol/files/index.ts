import type { CobolFile, FileDescription } from './file.ts';
import { DiskKeyedFile } from './keyed/disk-keyed-file.ts';
import type { Surroundings } from './location.ts';
import { SequentialFile } from './sequential-file.ts';

export { ddName } from './location.ts';

/** A file of a batch run. Nothing on disk is touched before OPEN. */
export function diskFile(description: FileDescription, surroundings: Surroundings): CobolFile {
  const keyed = description.organization === 'indexed' || description.organization === 'relative';
  return keyed ? new DiskKeyedFile(description, surroundings) : new SequentialFile(description, surroundings);
}
