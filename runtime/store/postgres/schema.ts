// How a store lies in its schema.
//
//   table          columns                    holds
//   cobmon_store   format, arrivals           one row: the format version, and how many processes have ever joined
//   entries        space, key, value          the data; bytea sorts by its bytes, whatever the database's locale
//   writers        id, last_write             each process's latest commit, by which it learns the fate of a doubtful one
import type { Client } from 'pg';
import { FORMAT_VERSION, StoreRefusal } from '../store.ts';
import type { Address } from './address.ts';
import { lockId } from './requests.ts';

const TABLES = `
  CREATE TABLE cobmon_store (format integer NOT NULL, arrivals bigint NOT NULL);
  INSERT INTO cobmon_store VALUES (${FORMAT_VERSION}, 0);
  CREATE TABLE entries (
    space text COLLATE "C", key bytea, value bytea NOT NULL, PRIMARY KEY (space, key)
  ) WITH (fillfactor = 80);
  CREATE TABLE writers (id text PRIMARY KEY, last_write bigint NOT NULL) WITH (fillfactor = 10);`;

/** Makes the schema and its tables, if need be. Throws a StoreRefusal if something else is there. */
export async function prepareSchema(client: Client, { schema, name }: Address): Promise<void> {
  await client.query(`BEGIN; SELECT pg_advisory_xact_lock(${lockId(schema, 'store', 'making')})`);
  const { rows } = await client.query<{ relname: string | null }>(
    'SELECT relname FROM pg_namespace n LEFT JOIN pg_class ON relnamespace = n.oid WHERE nspname = $1',
    [schema],
  );
  if (rows.length === 0) await client.query(`CREATE SCHEMA "${schema}"`);
  if (rows.every(({ relname }) => relname === null)) await client.query(TABLES);
  else if (!rows.some(({ relname }) => relname === 'cobmon_store')) {
    throw new StoreRefusal(`${name} is not a cobmon store. Choose another schema, as in ?schema=orders.`);
  }
  const [{ format }] = (await client.query<{ format: number }>('SELECT format FROM cobmon_store')).rows;
  if (format > FORMAT_VERSION) {
    throw new StoreRefusal(
      `${name} has format version ${format}, and this cobmon reads up to version ${FORMAT_VERSION}. Use a newer cobmon.`,
    );
  }
  await client.query('COMMIT');
}
