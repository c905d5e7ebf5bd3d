import { StoreRefusal } from '../store.ts';

/** An `@` can only end the credentials, so no part of a password can pass for a host or a database. */
const URL_FORM = /^postgres(?:ql)?:\/\/(?:[^/?#]*@)?([^?#@]*)(?:\?([^#@]*))?$/;
/** Needs no quotes in psql, and is not cut short by the server. */
const SCHEMA_NAME = /^(?!pg_)[a-z_][a-z\d_]{0,62}$/;
const DEFAULT_SCHEMA = 'cobmon';

export interface Address {
  /** For the driver alone: it may hold a password. */
  url: string;
  schema: string;
  /** For messages. */
  name: string;
}

export function parseAddress(url: string): Address {
  const [, location, query] = URL_FORM.exec(url) ?? [];
  if (location === undefined) {
    throw new StoreRefusal(
      'A store is written postgres://USER@HOST:PORT/DATABASE?schema=NAME. ' +
        'In a password, write @ / ? # and % as %40 %2F %3F %23 and %25, or put it in PGPASSWORD.',
    );
  }
  const schema = new URLSearchParams(query).get('schema') ?? DEFAULT_SCHEMA;
  if (!SCHEMA_NAME.test(schema)) {
    throw new StoreRefusal("A store's schema has up to 63 small letters, digits and underscores, and no digit first.");
  }
  return { url, schema, name: `postgres://${location}?schema=${schema}` };
}
