// A batch of requests is one statement: one round trip, and one transaction.
import { hash } from 'node:crypto';
import type { Client, QueryConfig } from 'pg';
import { bytesOf } from '../keys.ts';
import type { LockMode } from '../peers.ts';
import type { Entry, Key, Relation } from '../store.ts';

/** A server that takes longer than this, and a millisecond for each request, is taken to be out of reach. */
const PATIENCE_MS = 60_000;

export interface Request {
  verb: 'get' | Relation | 'put' | 'remove' | 'wrote' | `${'lock' | 'unlock'} ${LockMode}` | 'tell';
  /** A space; for `wrote`, the writer; for `tell`, the message. */
  text?: string;
  key?: Key;
  value?: Uint8Array;
  /** A lock's id; for a seek, the most entries wanted; for `wrote`, the number of the write. */
  number?: bigint | number;
}

const seek = (relation: Relation): string => `
  WHEN '${relation}' THEN RETURN QUERY SELECT r.place, key, value FROM entries WHERE space = r.text AND key ${relation} r.bytes
    ORDER BY key ${relation.startsWith('>') ? 'ASC' : 'DESC'} LIMIT r.number;`;

/** The transaction takes the lock over from the session, so that the next holder finds the writes committed. */
const locking = (mode: LockMode, suffix: string): string => `
  WHEN 'lock ${mode}' THEN
    IF pg_try_advisory_lock${suffix}(r.number) THEN place := r.place; RETURN NEXT; END IF;
  WHEN 'unlock ${mode}' THEN
    done := pg_try_advisory_xact_lock${suffix}(r.number) AND pg_advisory_unlock${suffix}(r.number);`;

/** It belongs to the session, so it is no part of the stored format. Each request sees all commits before it. */
export const EXCHANGE_FUNCTION = `
  CREATE FUNCTION pg_temp.exchange(text[], text[], bytea[], bytea[], bigint[])
  RETURNS TABLE (place integer, found_key bytea, found_value bytea) LANGUAGE plpgsql AS $$
  DECLARE r record; done boolean;
  BEGIN
    FOR r IN SELECT verb, text, bytes, content, number, ordinal::integer - 1 AS place
      FROM unnest($1, $2, $3, $4, $5) WITH ORDINALITY AS u (verb, text, bytes, content, number, ordinal)
    LOOP CASE r.verb
      WHEN 'get' THEN RETURN QUERY SELECT r.place, key, value FROM entries WHERE space = r.text AND key = r.bytes;
      WHEN 'put' THEN INSERT INTO entries VALUES (r.text, r.bytes, r.content)
        ON CONFLICT (space, key) DO UPDATE SET value = excluded.value;
      ${locking('exclusive', '')}
      ${locking('shared', '_shared')}
      ${(['>=', '>', '<=', '<'] as const).map(seek).join('')}
      WHEN 'remove' THEN DELETE FROM entries WHERE space = r.text AND key = r.bytes;
      WHEN 'wrote' THEN INSERT INTO writers VALUES (r.text, r.number)
        ON CONFLICT (id) DO UPDATE SET last_write = excluded.last_write;
      WHEN 'tell' THEN PERFORM pg_notify(current_schema(), r.text);
    END CASE; END LOOP;
  END $$`;

/** What each request found. A lock that is granted finds one empty entry. */
export async function exchange(client: Client, requests: readonly Request[]): Promise<(Entry[] | undefined)[]> {
  const query: QueryConfig & { query_timeout: number } = {
    name: 'exchange',
    text: 'SELECT * FROM pg_temp.exchange($1, $2, $3, $4, $5)',
    values: [
      requests.map(({ verb }) => verb),
      requests.map(({ text }) => text),
      requests.map(({ key }) => (key === undefined ? key : bytesOf(key))),
      requests.map(({ value }) => value),
      requests.map(({ number }) => number),
    ],
    query_timeout: PATIENCE_MS + requests.length,
  };
  const { rows } = await client.query<{ place: number; found_key: Buffer | null; found_value: Buffer }>(query);
  const found = new Array<Entry[] | undefined>(requests.length);
  for (const { place, found_key: key, found_value: value } of rows) {
    (found[place] ??= []).push({ key: key?.toString('latin1') ?? '', value });
  }
  return found;
}

/** Advisory locks have 64 bits, and belong to the whole database. Two names that collide only wait for each other. */
export function lockId(schema: string, owner: 'store' | 'kernel', name: string): bigint {
  return hash('sha256', `${schema}/${owner}/${name}`, 'buffer').readBigInt64BE();
}
