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

type Seek = Database.Statement<[number, Buffer], { key: Buffer; value: Buffer }>;

export class SqliteStore implements Store {
  private readonly database: Database.Database;
  private readonly select: Database.Statement<[number, Buffer], Buffer>;
  private readonly upsert: Database.Statement<[number, Buffer, Uint8Array]>;
  private readonly erase: Database.Statement<[number, Buffer]>;
  private readonly seeks: Record<Relation, Seek>;
  private readonly writeAll: (changes: readonly Change[]) => void;
  private spaces: Map<string, number>;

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
    this.upsert = database.prepare(
      'INSERT INTO entries VALUES (?, ?, ?) ON CONFLICT DO UPDATE SET value = excluded.value',
    );
    this.erase = database.prepare('DELETE FROM entries WHERE space = ? AND key = ?');
    this.writeAll = database.transaction((changes: readonly Change[]) =>
      changes.forEach((change) => this.apply(change)),
    );
    this.spaces = this.readSpaces();
  }

  get(space: string, key: Key): Uint8Array | undefined {
    const id = this.spaces.get(space);
    return id === undefined ? undefined : this.select.get(id, bytesOf(key));
  }

  seek(space: string, relation: Relation, key: Key): Entry | undefined {
    const id = this.spaces.get(space);
    const row = id === undefined ? undefined : this.seeks[relation].get(id, bytesOf(key));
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

  private apply({ space, key, value }: Change): void {
    const id = this.spaces.get(space) ?? this.addSpace(space);
    if (value) this.upsert.run(id, bytesOf(key), value);
    else this.erase.run(id, bytesOf(key));
  }

  private addSpace(name: string): number {
    const id = Number(this.database.prepare('INSERT INTO spaces (name) VALUES (?)').run(name).lastInsertRowid);
    this.spaces.set(name, id);
    return id;
  }

  private readSpaces(): Map<string, number> {
    return new Map(this.database.prepare<[], [string, number]>('SELECT name, id FROM spaces').raw().all());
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
