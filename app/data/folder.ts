import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SqliteStore } from '../../runtime/store/sqlite.ts';
import { causeOf, Refusal } from '../errors.ts';

export const STORE_FILE = 'store.db';

export function dataFolderOf(folder: string, data?: string): string {
  return data ?? join(folder, '.cobmon');
}

export function makeDataFolder(dataFolder: string): void {
  try {
    // Records and password hashes are for the monitor's user alone, and for no repository.
    if (mkdirSync(dataFolder, { recursive: true, mode: 0o700 })) writeFileSync(join(dataFolder, '.gitignore'), '*\n');
  } catch (error) {
    throw new Refusal(`Cannot make the data folder ${dataFolder}: ${causeOf(error)}. Choose another with --data.`);
  }
}

/** Makes the folder and the store, if need be. Throws a Refusal or a StoreRefusal. */
export function openStore(dataFolder: string): SqliteStore {
  makeDataFolder(dataFolder);
  return new SqliteStore(join(dataFolder, STORE_FILE));
}
