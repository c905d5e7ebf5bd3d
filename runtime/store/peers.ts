// What a store that several monitors can use gives each of them: locks between processes, and a way to talk.
import type { Key } from './store.ts';

export type LockMode = 'shared' | 'exclusive';

export interface Place {
  space: string;
  key: Key;
}

/** Requests take effect in the order in which they are made, writes included. Those of one moment commit together. */
export interface Peers {
  /** False until a second monitor is let in. Until then nobody else can use the store, and no lock need be taken. */
  readonly shared: boolean;
  /** From 0, and unlike that of any other monitor that is connected. */
  readonly seat: number;
  /** How many locks one monitor may hold. */
  readonly lockLimit: number;
  attend(listener: PeerListener): void;
  /** Begins to behave as one of several. The others stay out until `admit`. */
  share(): void;
  admit(): void;
  /** Answers a knock. */
  refuse(reason: string): void;
  /** Never waits, and never rejects. `guarded` is an entry that only the lock's holder changes, to be read with it. */
  tryLock(name: string, mode: LockMode, guarded?: Place): Promise<boolean>;
  unlock(name: string, mode: LockMode): void;
  /** Sends a little JSON to the other monitors that are connected. */
  tell(message: object): void;
  /** The monitor is stopping: from now on, a store that is out of reach is not waited for. */
  stopWaiting(): void;
}

export interface PeerListener {
  /** Another monitor wants to join. It knocks until it is admitted or refused. */
  knocked(): void;
  heard(message: unknown): void;
  /** The connection has gone, and with it every lock. Requests wait until it is back. */
  lost(cause: string): void;
  /** Whatever was told meanwhile has been missed. */
  back(): void;
  /** This monitor can never use the store again. */
  evicted(reason: string): void;
}
