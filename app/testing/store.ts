// With COBMON_TEST_STORE set to a PostgreSQL address, each data folder under test has a schema of that database.
import { createHash } from 'node:crypto';
import { resolve } from 'node:path';

export function testStoreOf(dataFolder: string): string | undefined {
  const url = process.env.COBMON_TEST_STORE;
  if (!url) return undefined;
  const digest = createHash('sha256').update(resolve(dataFolder)).digest('hex').slice(0, 24);
  const [location, query] = url.split('?');
  const settings = new URLSearchParams(query);
  settings.set('schema', `cobmon_test_${digest}`);
  return `${location}?${settings}`;
}

export async function dropTestStore(dataFolder: string): Promise<void> {
  const url = testStoreOf(dataFolder);
  if (url) await (await import('../../runtime/store/postgres/index.ts')).PostgresStore.drop(url);
}
