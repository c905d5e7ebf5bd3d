// How dynamic files and edit buffers lie in the store.
//
//   space        key                       value
//   tip/dynamic  name                      a Header, as JSON in UTF-8
//   tip/blocks   header's id, then number  a block of 512 bytes; of an edit buffer, see edit-buffer.ts
//
// A name is its parts in UTF-8, each ended by a zero byte: owner, catalog and file name; for an edit buffer, the first
// two. A file's id is never given again, so a process that still has an erased file open cannot write into a new one.
import { createHash, randomBytes } from 'node:crypto';
import type { Waiting } from '../../../../cobol/waiting.ts';
import type { Access } from '../../../../monitor/access.ts';
import { keyOf, numberKey } from '../../../../store/keys.ts';
import type { Entry, Key } from '../../../../store/store.ts';

const HEADERS = 'tip/dynamic';
const BLOCKS = 'tip/blocks';

export interface Header {
  /** 16 hexadecimal digits. */
  id: string;
  class: 'P' | 'T' | 'E';
  /** SHA-256, in hexadecimal, of the id and the password. Absent if there is none. */
  password?: string;
  /** Of an edit buffer. */
  lineLength?: number;
}

export class StoredFile {
  private constructor(
    private readonly access: Access,
    private readonly name: Key,
    readonly header: Header,
  ) {}

  static *find(access: Access, parts: readonly string[]): Waiting<StoredFile | undefined> {
    const key = nameKey(parts);
    const value = yield* access.get(HEADERS, key);
    return value && new StoredFile(access, key, headerIn(value));
  }

  static create(access: Access, parts: readonly string[], facts: Omit<Header, 'id'>): StoredFile {
    const id = randomBytes(8).toString('hex');
    const header = { ...facts, id, password: facts.password ? digest(id, facts.password) : undefined };
    access.put(HEADERS, nameKey(parts), Buffer.from(JSON.stringify(header)));
    return new StoredFile(access, nameKey(parts), header);
  }

  /** Erases those that a crash or a stop left behind. */
  static *eraseTemporary(access: Access): Waiting {
    for (const { key, value } of yield* entriesFrom(access, HEADERS, '')) {
      const header = headerIn(value);
      if (header.class === 'T') yield* new StoredFile(access, key, header).erase();
    }
  }

  admits(password: string): boolean {
    return this.header.password === undefined || this.header.password === digest(this.header.id, password);
  }

  /** False once any process has erased it. */
  *exists(): Waiting<boolean> {
    const value = yield* this.access.get(HEADERS, this.name);
    return value !== undefined && headerIn(value).id === this.header.id;
  }

  read(number: number): Waiting<Uint8Array | undefined> {
    return this.access.get(BLOCKS, this.header.id + numberKey(number));
  }

  /** Keeps a copy. */
  write(number: number, bytes: Uint8Array): void {
    this.access.put(BLOCKS, this.header.id + numberKey(number), Buffer.from(bytes));
  }

  remove(number: number): void {
    this.access.remove(BLOCKS, this.header.id + numberKey(number));
  }

  /** It reads first and then removes, so that the whole file goes in one commit. */
  *erase(): Waiting {
    for (const { key } of yield* entriesFrom(this.access, BLOCKS, this.header.id)) this.access.remove(BLOCKS, key);
    this.access.remove(HEADERS, this.name);
  }
}

/** The entries whose keys start with a prefix. */
export function* entriesFrom(access: Access, space: string, prefix: Key): Waiting<Entry[]> {
  const entries = [];
  let entry = yield* access.seek(space, '>=', prefix);
  for (; entry?.key.startsWith(prefix); entry = yield* access.seek(space, '>', entry.key)) entries.push(entry);
  return entries;
}

export function nameKey(parts: readonly string[]): Key {
  return keyOf(Buffer.from(parts.map((part) => `${part.replaceAll('\0', ' ')}\0`).join('')));
}

function headerIn(value: Uint8Array): Header {
  return JSON.parse(Buffer.from(value).toString()) as Header;
}

function digest(id: string, password: string): string {
  return createHash('sha256').update(id).update(password).digest('hex');
}
