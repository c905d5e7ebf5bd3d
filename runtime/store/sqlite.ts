import Database from 'better-sqlite3';
import { bytesOf } from './keys.ts';
import { FORMAT_VERSION, StoreRefusal } from './store.ts';
import type { Change, Entry, Key, Relation, Store } from './store.ts';

/** "CBMN": tells our databases from anyone else's. */
const APPLICATION_ID = 0x43424d4e;

const SCHEMA = `
  CREATE TABLE spaces (id INTEGER PRIMARY KEY, name TEXT NOT NULL UNIQUE);
  CREATE TABLE entries (
    space INTEGER NOT NULL, key BLOB NOT NULL, value BLOB NOT NULL, PRIMARY KEY (space, key)
  ) WITHOUT ROWID;
  PRAGMA application_id = ${APPLICATION_ID};
  PRAGMA user_version = ${FORMAT_VERSION};`;

interface Space {
  id: number;
  /** No key in it is higher. Logs and loads add ascending keys, which are then known to be free without asking. */
  ceiling?: Key;
}

type Seek = Database.Statement<[number, Buffer], { key: Buffer; value: Buffer }>;

export class SqliteStore implements Store {
  private readonly database: Database.Database;
  private readonly select: Database.Statement<[number, Buffer], Buffer>;
  private readonly highest: Database.Statement<[number], Buffer | null>;
  private readonly upsert: Database.Statement<[number, Buffer, Uint8Array]>;
  private readonly erase: Database.Statement<[number, Buffer]>;
  private readonly seeks: Record<Relation, Seek>;
  private readonly writeAll: (changes: readonly Change[]) => void;
  private spaces: Map<string, Space>;

  /** `path` is a file, made if need be, or `:memory:`. */
  constructor(path: string) {
    const database = (this.database = openDatabase(path));
    const seek = (relation: Relation, order: string): Seek =>
      database.prepare(
        `SELECT key, value FROM entries WHERE space = ? AND key ${relation} ? ORDER BY key ${order} LIMIT 1`,
      );
    this.seeks = { '>=': seek('>=', 'ASC'), '>': seek('>', 'ASC'), '<=': seek('<=', 'DESC'), '<': seek('<', 'DESC') };
    this.select = database
      .prepare<[number, Buffer], Buffer>('SELECT value FROM entries WHERE space = ? AND key = ?')
      .pluck();
    this.highest = database.prepare<[number], Buffer | null>('SELECT max(key) FROM entries WHERE space = ?').pluck();
    this.upsert = database.prepare(
      'INSERT INTO entries VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET value = excluded.value',
    );
    this.erase = database.prepare('DELETE FROM entries WHERE space = ? AND key = ?');
    this.writeAll = database.transaction((changes: readonly Change[]) =>
      changes.forEach((change) => this.apply(change)),
    );
    this.spaces = this.readSpaces();
  }

  get(name: string, key: Key): Uint8Array | undefined {
    const space = this.spaces.get(name);
    if (!space) return undefined;
    space.ceiling ??= this.highest.get(space.id)?.toString('latin1') ?? '';
    return key > space.ceiling ? undefined : this.select.get(space.id, bytesOf(key));
  }

  seek(name: string, relation: Relation, key: Key): Entry | undefined {
    const space = this.spaces.get(name);
    const row = space && this.seeks[relation].get(space.id, bytesOf(key));
    return row && { key: row.key.toString('latin1'), value: row.value };
  }

  write(changes: readonly Change[]): void {
    try {
      this.writeAll(changes);
    } catch (error) {
      // Spaces that the failed transaction made are gone with it.
      this.spaces = this.readSpaces();
      throw error;
    }
  }

  /** Each `write` meanwhile is a savepoint, and SQLite spills the pages to its log. */
  async atomically<T>(work: () => Promise<T>): Promise<T> {
    this.database.exec('BEGIN');
    try {
      const result = await work();
      this.database.exec('COMMIT');
      return result;
    } catch (error) {
      if (this.database.inTransaction) this.database.exec('ROLLBACK');
      this.spaces = this.readSpaces();
      throw error;
    }
  }

  /** A few pages at each turn of the event loop. SQLite carries this connection's writes into the copy. */
  async copyTo(path: string): Promise<void> {
    await this.database.backup(path);
  }

  close(): void {
    this.database.close();
  }

  private apply({ space: name, key, value }: Change): void {
    const space = this.spaces.get(name) ?? this.addSpace(name);
    if (space.ceiling !== undefined && key > space.ceiling) space.ceiling = key;
    if (value) this.upsert.run(space.id, bytesOf(key), value);
    else this.erase.run(space.id, bytesOf(key));
  }

  private addSpace(name: string): Space {
    const id = Number(this.database.prepare('INSERT INTO spaces (name) VALUES (?)').run(name).lastInsertRowid);
    const space = { id, ceiling: '' };
    this.spaces.set(name, space);
    return space;
  }

  private readSpaces(): Map<string, Space> {
    const rows = this.database.prepare<[], [string, number]>('SELECT name, id FROM spaces').raw().all();
    return new Map(rows.map(([name, id]) => [name, { id, ceiling: undefined }]));
  }
}

function openDatabase(path: string): Database.Database {
  let database: Database.Database | undefined;
  try {
    database = new Database(path, { timeout: 0 });
    // Record locks live in this process's memory, so a second process must be kept out.
    database.pragma('locking_mode = EXCLUSIVE');
    const isNew = checkStamp(database, path);
    database.pragma('journal_mode = WAL');
    database.pragma('synchronous = FULL');
    // On macOS a plain fsync stops at the drive's cache.
    database.pragma('fullfsync = ON');
    // Every terminal waits while the log is copied into the file, so that is done a little at a time.
    database.pragma('wal_autocheckpoint = 400');
    database.exec(`BEGIN EXCLUSIVE; ${isNew ? SCHEMA : ''} COMMIT;`);
    return database;
  } catch (error) {
    database?.close();
    throw error instanceof Database.SqliteError ? refusal(error.code, error.message, path) : error;
  }
}

/** Whether the database is still empty. */
function checkStamp(database: Database.Database, path: string): boolean {
  if (!database.prepare('SELECT 1 FROM sqlite_schema').get()) return true;
  if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID) throw refusal('SQLITE_NOTADB', '', path);
  const version = Number(database.pragma('user_version', { simple: true }));
  if (version > FORMAT_VERSION) {
    throw new StoreRefusal(
      `${path} has format version ${version}, and this cobmon reads up to version ${FORMAT_VERSION}. Use a newer cobmon.`,
    );
  }
  return false;
}

function refusal(code: string, message: string, path: string): StoreRefusal {
  if (code.startsWith('SQLITE_BUSY')) {
    return new StoreRefusal(
      `${path} is in use by another process. Stop that one, or choose another folder with --data.`,
    );
  }
  const cause = code === 'SQLITE_NOTADB' ? 'is not a cobmon store' : `cannot be opened (${message})`;
  return new StoreRefusal(`${path} ${cause}. Choose another folder with --data.`);
}
