// What the kernel can tell from the names of a file's spaces and locks, which record-file.ts makes.
import type { Place } from '../store/peers.ts';
import type { Key } from '../store/store.ts';

/** The record that a lock guards, if it guards one. */
export function recordUnder(lockName: string): Place | undefined {
  const prefix = /^file\/[^/]+\//.exec(lockName)?.[0];
  return prefix === undefined ? undefined : { space: `${prefix}records`, key: lockName.slice(prefix.length) };
}

/** The lock that claims a value of an alternate key. Nothing in any other space. */
export function keyLockName(space: string, key: Key): string | undefined {
  return /^file\/.*\/key-\d+$/.test(space) ? `claim/${space}/${key}` : undefined;
}
