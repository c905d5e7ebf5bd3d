// One connection, on which a process holds its locks and makes its writes: it cannot lose the one and keep the other.
import pg from 'pg';
import { StoreRefusal } from '../store.ts';
import type { Address } from './address.ts';
import { EXCHANGE_FUNCTION, lockId } from './requests.ts';
import { prepareSchema } from './schema.ts';

const CONNECT_TIMEOUT_MS = 10_000;
const QUERY_TIMEOUT_MS = 10_000;
/** Personalities share out their terminal names among this many. */
const SEATS = 16;

const SETTINGS = `
  SET default_transaction_isolation = 'read committed';
  SET statement_timeout = 0;
  SET lock_timeout = 0;
  SET idle_in_transaction_session_timeout = 0;
  SELECT set_config(name, '0', false) FROM pg_settings WHERE name IN ('idle_session_timeout', 'transaction_timeout');
  -- A stronger setting is kept.
  SELECT set_config(name, replace(setting, 'off', 'on'), false) FROM pg_settings WHERE name = 'synchronous_commit';
  -- The server notices within half a minute that a monitor's machine has gone, and frees its locks.
  SET tcp_keepalives_idle = 10;
  SET tcp_keepalives_interval = 5;
  SET tcp_keepalives_count = 3;
  SET tcp_user_timeout = 25000;
  -- Every request goes by the primary key, however small the table was when it was planned.
  SET plan_cache_mode = force_generic_plan;
  SET enable_seqscan = off;
  SET enable_bitmapscan = off;
  SET enable_sort = off;
  SET jit = off;`;

/** What travels by NOTIFY. */
export type Notice = { knock: true } | { refusal: string } | { message: unknown };

/** The lock that a sole user of the store holds exclusively, and that several monitors share. */
export const MEMBERSHIP = 'members';

export class Session {
  /** Why the connection ended, once it has. */
  failure: string | undefined;
  onNotice: (notice: Notice) => void = () => {};
  onFailure: () => void = () => {};
  lockLimit = 0;
  private pid = 0;

  private constructor(
    readonly client: pg.Client,
    readonly address: Address,
  ) {
    client.on('error', (error) => this.fail(causeOf(error)));
    client.on('notification', ({ processId, payload = '' }) => {
      const notice = processId === this.pid ? undefined : decodeNotice(payload);
      if (notice) this.onNotice(notice);
    });
  }

  /** A monitor that comes back must not make a store afresh where its own has vanished. */
  static async open(address: Address, { makesSchema }: { makesSchema: boolean }): Promise<Session> {
    const client = new pg.Client({
      connectionString: address.url,
      fallback_application_name: 'cobmon',
      connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
      keepAlive: true,
      keepAliveInitialDelayMillis: CONNECT_TIMEOUT_MS,
    });
    const session = new Session(client, address);
    try {
      await client.connect();
      await session.query(`${SETTINGS} SET search_path = "${address.schema}"`);
      if (makesSchema) await prepareSchema(client, address);
      await session.query(`${EXCHANGE_FUNCTION}; LISTEN "${address.schema}"`);
      session.pid = await session.value<number>('pg_backend_pid()');
      // Half of the server's table of locks, which all its sessions share.
      session.lockLimit = await session.value<number>(
        `current_setting('max_locks_per_transaction')::integer * current_setting('max_connections')::integer / 2`,
      );
      return session;
    } catch (error) {
      await session.close();
      throw error;
    }
  }

  async query<Row extends pg.QueryResultRow>(text: string, values?: unknown[]): Promise<Row[]> {
    const query: pg.QueryConfig & { query_timeout: number } = { text, values, query_timeout: QUERY_TIMEOUT_MS };
    return (await this.client.query<Row>(query)).rows;
  }

  async value<T>(expression: string, values?: unknown[]): Promise<T> {
    return (await this.query<{ value: T }>(`SELECT (${expression}) AS value`, values))[0].value;
  }

  tryLock(name: string, suffix: '' | '_shared' = ''): Promise<boolean> {
    return this.value(`pg_try_advisory_lock${suffix}($1)`, [lockId(this.address.schema, 'store', name)]);
  }

  async endHolderOf(name: string): Promise<void> {
    await this.query(
      `SELECT pg_terminate_backend(pid) FROM pg_locks
        WHERE locktype = 'advisory' AND (classid::bigint << 32 | objid::bigint) = $1`,
      [lockId(this.address.schema, 'store', name)],
    );
  }

  /** The one preferred, or else the lowest that is free. */
  async takeSeat(preferred: number): Promise<number> {
    for (const seat of [preferred, ...Array(SEATS).keys()]) if (await this.tryLock(`seat ${seat}`)) return seat;
    throw new StoreRefusal(`${this.address.name} has ${SEATS} monitors, which is the most.`);
  }

  async knock(): Promise<void> {
    await this.query('SELECT pg_notify($1, $2)', [this.address.schema, encodeNotice({ knock: true })]);
  }

  /** After an error. If so, the server has rolled that statement back; if not, it may have committed it. */
  isAlive(): Promise<boolean> {
    return this.query('').then(
      () => true,
      () => false,
    );
  }

  fail(cause: string): void {
    if (this.failure !== undefined) return;
    this.failure = cause;
    this.onFailure();
  }

  async close(): Promise<void> {
    this.failure ??= 'it has been closed';
    const cut = setTimeout(() => this.client.connection.stream.destroy(), QUERY_TIMEOUT_MS);
    await this.client.end();
    clearTimeout(cut);
  }
}

/** In base 64, as the database's encoding may lack some character. */
export function encodeNotice(notice: Notice): string {
  return Buffer.from(JSON.stringify(notice)).toString('base64');
}

/** Nothing for another program's use of a channel of the same name. */
function decodeNotice(payload: string): Notice | undefined {
  try {
    return Object(JSON.parse(Buffer.from(payload, 'base64').toString())) as Notice;
  } catch {
    return undefined;
  }
}

/** A host with several addresses fails with an error for each, and no message of its own. */
export function causeOf(error: unknown): string {
  const first: unknown = error instanceof AggregateError ? error.errors[0] : error;
  return first instanceof Error ? first.message : String(first);
}
