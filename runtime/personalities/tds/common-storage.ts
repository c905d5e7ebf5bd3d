// How the common storages lie in the store.
//
//   space                   key     value
//   tds/common              (none)  COMMON-STORAGE, as last saved
//   tds/controlled-common   NAME    that controlled common storage
//
// A storage that is absent, or shorter than the manifest now says, reads as zeros.
import type { Waiting } from '../../cobol/waiting.ts';
import type { Access } from '../../monitor/access.ts';

const COMMON = 'tds/common';
const CONTROLLED = 'tds/controlled-common';

/** Held from TAKE-COMMON until FREE-COMMON or SAVE-COMMON. */
export const COMMON_LOCK = COMMON;

export class CommonStorage {
  bytes: Uint8Array;

  constructor(readonly length: number) {
    this.bytes = new Uint8Array(length);
  }

  *load(access: Access): Waiting {
    this.bytes = atLeast(this.length, yield* access.get(COMMON, ''));
  }

  /** No rollback undoes it. */
  save(access: Access): void {
    if (this.length > 0) access.direct.put(COMMON, '', this.bytes.slice());
  }
}

export function controlledLock(name: string): string {
  return `${CONTROLLED}/${name}`;
}

/** A copy. */
export function* readControlled(access: Access, name: string, length: number): Waiting<Uint8Array> {
  return atLeast(length, yield* access.get(CONTROLLED, name));
}

export function writeControlled(access: Access, name: string, bytes: Uint8Array): void {
  access.put(CONTROLLED, name, bytes);
}

/** Keeps what lies past `length`, so that a size lowered by mistake loses nothing. */
function atLeast(length: number, stored: Uint8Array = new Uint8Array(0)): Uint8Array {
  const bytes = new Uint8Array(Math.max(length, stored.length));
  bytes.set(stored);
  return bytes;
}
