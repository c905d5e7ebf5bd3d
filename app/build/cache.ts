// The cache only ever saves time: whatever goes wrong with it is a miss.
import { createHash } from 'node:crypto';
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { namesIn, statOf } from './files.ts';

/** Entries this old are removed, lest those of sources long gone pile up. One still wanted is simply made again. */
const MAX_AGE_MS = 30 * 24 * 3600 * 1000;
const ENTRY_NAME = /^[0-9a-f]{64}\.entry/;

export function digest(content: string | Uint8Array): string {
  return createHash('sha256').update(content).digest('hex');
}

/** JSON values by key. An entry's file holds a digest of the JSON, a line feed and the JSON. */
export class BuildCache {
  private pruned = false;

  constructor(private readonly folder = defaultFolder()) {}

  read(key: string): unknown {
    try {
      const entry = readFileSync(this.pathOf(key));
      const end = entry.indexOf('\n');
      const json = entry.subarray(end + 1);
      return entry.toString('latin1', 0, end) === digest(json) ? JSON.parse(json.toString()) : undefined;
    } catch {
      return undefined;
    }
  }

  write(key: string, value: unknown): void {
    const json = JSON.stringify(value);
    try {
      // Entries are code that will be run, so they are this user's alone.
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      const draft = `${this.pathOf(key)}.${process.pid}`;
      writeFileSync(draft, `${digest(json)}\n${json}`);
      renameSync(draft, this.pathOf(key));
      this.prune();
    } catch {
      // The next run will compile again.
    }
  }

  private pathOf(key: string): string {
    if (!this.folder) throw new Error('There is no cache folder');
    return join(this.folder, `${digest(key)}.entry`);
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

/** Empty for a user without a home. */
function defaultFolder(): string {
  const { COBMON_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  const caches = XDG_CACHE_HOME || LOCALAPPDATA;
  if (COBMON_CACHE) return COBMON_CACHE;
  if (caches) return join(caches, 'cobmon');
  return HOME ? join(HOME, process.platform === 'darwin' ? 'Library/Caches' : '.cache', 'cobmon') : '';
}
