// A store keeps named spaces, each an ordered map of bytes to bytes. Files, indexes, queues and checkpoints are all
// built on that by the kernel, so a new store has four things to do and one key order to get right.
import type { Peers } from './peers.ts';

/** Bytes as a string of one character a byte: it sorts as the bytes do, and can key a Map. */
export type Key = string;

/** An embedded store answers at once; a database server answers later. */
export type Eventually<T> = T | Promise<T>;

export type Relation = '>=' | '>' | '<=' | '<';

export interface Entry {
  key: Key;
  value: Uint8Array;
}

export interface Change {
  space: string;
  key: Key;
  /** Absent for a removal. */
  value: Uint8Array | undefined;
}

export interface Store {
  get(space: string, key: Key): Eventually<Uint8Array | undefined>;
  /** The nearest entry whose key stands in that relation to `key`. */
  seek(space: string, relation: Relation, key: Key): Eventually<Entry | undefined>;
  /** Makes all the changes durable, or throws and makes none. Only with an OutcomeUnknown might it have made all. */
  write(changes: readonly Change[]): Eventually<void>;
  /** Keeps all the writes made during `work`, however many, or none if it fails. They are durable only at its end. */
  atomically?<T>(work: () => Promise<T>): Promise<T>;
  /** Writes the store as it is at one moment to a new file, while work goes on. */
  copyTo?(path: string): Promise<void>;
  /** Present if several monitors can use the store. */
  readonly peers?: Peers;
  close(): Eventually<void>;
}

/** The store cannot be used as it is. The message says what to do, and nothing has been touched. */
export class StoreRefusal extends Error {}

/** The store went out of reach during a write, and was given up before it could say what became of it. */
export class OutcomeUnknown extends Error {}

/** `monitor` may be one of several, `sole` keeps all others out, and `snapshot` sees one moment and keeps no change. */
export type StoreUse = 'monitor' | 'sole' | 'snapshot';

/** Stamped on every store. A store with a higher number is refused. */
export const FORMAT_VERSION = 1;
