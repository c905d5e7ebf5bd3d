import { createReadStream, createWriteStream } from 'node:fs';
import { extname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { statOf } from '../../../app/build/files.ts';
import { makeDataFolder } from '../../../app/data/folder.ts';
import { withScratch } from '../../../app/data/scratch.ts';
import { causeOf, Refusal } from '../../../app/errors.ts';

export const STANDARD_INPUT = '-';

/** An input is read more than once, to find its encoding and its header. So what comes by a pipe is first kept. */
export async function asPlainFile<T>(path: string, folder: string, work: (path: string) => Promise<T>): Promise<T> {
  const stats = statOf(path);
  if (path !== STANDARD_INPUT && (!stats || stats.isFile() || stats.isDirectory())) return work(path);
  makeDataFolder(folder);
  return withScratch(join(folder, `input-${process.pid}.part${extname(path)}`), async (kept) => {
    try {
      await pipeline(path === STANDARD_INPUT ? process.stdin : createReadStream(path), createWriteStream(kept));
    } catch (error) {
      throw new Refusal(`Cannot copy ${path} to ${folder}: ${causeOf(error)}.`);
    }
    return work(kept);
  });
}
