import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SqliteStore } from '../../runtime/store/sqlite.ts';
import type { Store, StoreUse } from '../../runtime/store/store.ts';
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

/** The store at a PostgreSQL address, or else that in the data folder. Makes what is missing, or throws a refusal. */
export async function openStore(dataFolder: string, url: string | undefined, use: StoreUse): Promise<Store> {
  if (url !== undefined) return (await import('../../runtime/store/postgres/index.ts')).PostgresStore.open(url, use);
  makeDataFolder(dataFolder);
  return new SqliteStore(join(dataFolder, STORE_FILE));
}
