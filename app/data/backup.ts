// A backup is itself a data folder, so there is nothing to restore it with but --data, or a rename.
import { cpSync, mkdirSync, mkdtempSync, renameSync } from 'node:fs';
import { dirname, join, relative, resolve } from 'node:path';
import { SqliteStore } from '../../runtime/store/sqlite.ts';
import { isInside, namesIn, statOf } from '../build/files.ts';
import { askMonitor } from '../control/client.ts';
import { CONTROL_FOLDER } from '../control/socket.ts';
import { Refusal, trying } from '../errors.ts';
import { STORE_FILE } from './folder.ts';
import { withScratch } from './scratch.ts';

/** The backup appears whole or not at all. Returns whether a monitor was running. */
export async function backUp(dataFolder: string, target: string): Promise<boolean> {
  if (!statOf(join(dataFolder, STORE_FILE))) throw new Refusal(`There is no data in ${dataFolder} to back up.`);
  if (isInside(target, dataFolder)) throw new Refusal(`A backup cannot go inside the data folder, ${dataFolder}.`);
  if (statOf(target)?.isFile() || namesIn(target).length > 0)
    throw new Refusal(`${target} is there already. Name a new folder.`);
  const draft = trying(`write ${target}`, () => {
    mkdirSync(dirname(resolve(target)), { recursive: true });
    return mkdtempSync(`${resolve(target)}.part-`);
  });
  return withScratch(draft, async () => {
    const wasRunning = await copyStore(dataFolder, join(draft, STORE_FILE));
    trying(`write ${target}`, () => {
      cpSync(dataFolder, draft, { recursive: true, filter: (path) => !isTransient(relative(dataFolder, path)) });
      renameSync(draft, target);
    });
    return wasRunning;
  });
}

/** Returns whether a monitor was running. */
export async function copyStore(dataFolder: string, path: string): Promise<boolean> {
  if (await askMonitor(dataFolder, { verb: 'copy-store', path: resolve(path) })) return true;
  const store = new SqliteStore(join(dataFolder, STORE_FILE));
  try {
    await store.copyTo(path);
  } finally {
    store.close();
  }
  return false;
}

/** The store with its log, which are copied as one; the socket; and files that are still being written. */
function isTransient(path: string): boolean {
  return path.startsWith(STORE_FILE) || path === CONTROL_FOLDER || /\.part(\.\w+)?$/.test(path);
}
