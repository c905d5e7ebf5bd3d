// What is known of the store without asking. It is kept only for entries that no other process can be changing.
import type { Change, Entry, Key } from '../store.ts';

/** Twice this is kept, at most. */
const GENERATION_BYTES = 32 * 1024 * 1024;
/** What the heap spends on an entry besides its bytes. */
const OVERHEAD_BYTES = 300;

export type Known = { value: Uint8Array | undefined };

/** All the entries of a space from one key on, as far as the last of them; with `isWhole`, to the end of the space. */
export interface Run {
  from: Key;
  entries: Entry[];
  isWhole: boolean;
}

export class Cache {
  private recent = new Map<string, Known>();
  private older = new Map<string, Known>();
  private recentBytes = 0;
  private readonly runs = new Map<string, Run>();

  find(space: string, key: Key): Known | undefined {
    const name = nameOf(space, key);
    const known = this.recent.get(name) ?? this.older.get(name);
    if (known) return known;
    const next = this.next(space, key);
    return next && { value: next.entry?.key === key ? next.entry.value : undefined };
  }

  /** The first entry at or after a key, if a run tells. */
  next(space: string, key: Key): { entry: Entry | undefined } | undefined {
    const run = this.runs.get(space);
    if (!run || key < run.from) return undefined;
    const entry = run.entries.find((each) => each.key >= key);
    return entry || run.isWhole ? { entry } : undefined;
  }

  /** The entries of the run that ends just before this key: how far a browse has shown that it may go. */
  lengthOfRunBefore(space: string, key: Key): number {
    const entries = this.runs.get(space)?.entries ?? [];
    return key === `${entries.at(-1)?.key}\0` ? entries.length : 0;
  }

  keepRun(space: string, run: Run): void {
    this.runs.set(space, run);
  }

  keep({ space, key, value }: Change): void {
    if ((this.recentBytes += OVERHEAD_BYTES + (value?.length ?? 0)) > GENERATION_BYTES)
      [this.older, this.recent, this.recentBytes] = [this.recent, new Map(), 0];
    // A copy, as a small Buffer keeps the whole of its pool alive.
    this.recent.set(nameOf(space, key), { value: value && new Uint8Array(value) });
  }

  forget(space: string, key: Key): void {
    this.recent.delete(nameOf(space, key));
    this.older.delete(nameOf(space, key));
  }

  forgetRun(space: string): void {
    this.runs.delete(space);
  }

  clear(): void {
    for (const map of [this.recent, this.older, this.runs]) map.clear();
  }
}

function nameOf(space: string, key: Key): string {
  return `${space}\0${key}`;
}
