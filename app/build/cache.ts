// The cache only ever saves time: whatever goes wrong with it is a miss.
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { namesIn, statOf } from './files.ts';

/** Entries this old are removed, lest those of sources long gone pile up. One still wanted is simply made again. */
const MAX_AGE_MS = 30 * 24 * 3600 * 1000;
const CHECKSUM_LENGTH = 8;
const ENTRY_NAME = /^[0-9a-f]{8}\.entry/;

/** JSON values by key. An entry's file holds the checksum of the rest, then the key and the value as JSON. */
export class BuildCache {
  private pruned = false;

  constructor(private readonly folder = defaultFolder()) {}

  read(key: string): unknown {
    try {
      const entry = readFileSync(this.pathOf(key));
      const json = entry.subarray(CHECKSUM_LENGTH);
      if (entry.toString('latin1', 0, CHECKSUM_LENGTH) !== checksum(json)) return undefined;
      const [storedKey, value] = JSON.parse(json.toString()) as unknown[];
      return storedKey === key ? value : undefined;
    } catch {
      return undefined;
    }
  }

  write(key: string, value: unknown): void {
    try {
      const json = Buffer.from(JSON.stringify([key, value]));
      // Entries are code that will be run, so they are this user's alone.
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      const draft = `${this.pathOf(key)}.${process.pid}`;
      writeFileSync(draft, Buffer.concat([Buffer.from(checksum(json)), json]));
      renameSync(draft, this.pathOf(key));
      this.prune();
    } catch {
      // The next run will compile again.
    }
  }

  private pathOf(key: string): string {
    if (!this.folder) throw new Error('There is no cache folder');
    return join(this.folder, `${checksum(Buffer.from(key))}.entry`);
  }

  private prune(): void {
    if (this.pruned) return;
    this.pruned = true;
    for (const name of namesIn(this.folder).filter((each) => ENTRY_NAME.test(each))) {
      const path = join(this.folder, name);
      if (Date.now() - (statOf(path)?.mtimeMs ?? Infinity) > MAX_AGE_MS) rmSync(path, { force: true });
    }
  }
}

/** FNV-1a, four bytes at a time. Loading node:crypto would take longer than the rest of a cached start. */
function checksum(bytes: Buffer): string {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  let hash = 0x811c9dc5;
  for (let i = 0; i < bytes.length; i += 4) {
    hash = Math.imul(
      hash ^ (i + 4 <= bytes.length ? view.getInt32(i) : bytes.readIntBE(i, bytes.length - i)),
      0x01000193,
    );
    hash ^= hash >>> 15;
  }
  return (hash >>> 0).toString(16).padStart(CHECKSUM_LENGTH, '0');
}

/** Empty for a user without a home. */
function defaultFolder(): string {
  const { COBMON_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const caches = XDG_CACHE_HOME || LOCALAPPDATA;
  if (COBMON_CACHE) return COBMON_CACHE;
  if (caches) return join(caches, 'cobmon');
  return HOME ? join(HOME, process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'cobmon') : '';
}
