// What TDS remembers of a user, from log-on to log-off, and how it lies in the store.
//
//   space             key                    value
//   tds/checkpoints   user, or DUMMY/n       a Checkpoint, as JSON in UTF-8
//
// Storage is written as { "length": n, "base64": "..." }, without its trailing zeros. These types are the stored
// layout: add only members that may be absent.
import type { Waiting } from '../../cobol/waiting.ts';
import type { Access } from '../../monitor/access.ts';
import type { Rendition } from '../../screen/forms-attributes.ts';
import type { Position } from '../../screen/screen.ts';
import { bytesOf, keyOf } from '../../store/keys.ts';

const SPACE = 'tds/checkpoints';

export interface Checkpoint {
  privateStorage: Area;
  preferences: Preferences;
  /** The transactions in progress, outermost first. */
  contexts: readonly SavedContext[];
}

export interface Area {
  bytes: Uint8Array;
  /** From GETSP-U-CNTXT, by name. */
  extensions: readonly (readonly [string, Uint8Array])[];
}

export interface Preferences {
  passive?: boolean;
  /** The text of PROFILE-DESCRIPTION, once MDPROF has changed it. */
  profile?: string;
  /** What SETMGPRES has set, by function less one. */
  framing?: readonly string[];
}

export interface SavedContext {
  progress: Readonly<Progress>;
  privateStorage: Area;
  transactionStorage: Area;
  display: Display;
}

/** Why a transaction runs. The names in capitals are the special-purpose transactions. */
export type Role = 'command' | 'BREAK' | 'LOGON' | 'RESTART' | 'DISCNCT' | 'LOGOUT' | 'STARTUP' | 'SHUTDOWN';

/** Where a transaction stands between two TPRs. */
export interface Progress {
  id: string;
  role: Role;
  serialNumber: number;
  tprCount: number;
  priorTpr: string;
  nextTpr: string;
  onAbortTpr: string;
  /** The latest abort that an ON-ABORT-TPR has taken. `exception` is for that TPR only. */
  abort?: { count: number; code: number; line: number; exception?: string };
  /** Why the next TPR is not running for the first time. */
  restart?: 'roll-back' | 'warm' | 'other';
  /** A transaction above it has asked for it to be aborted. */
  cancelled?: 'BREAK' | 'CANEVT';
  turn: 'transaction' | 'terminal';
  /** What the program has yet to receive. */
  input?: Received;
  /** When WAIT-TIME runs out. */
  wakeAtMs?: number;
  nonConcurrent: boolean;
  /** How many contexts RESTORE has gone down. */
  restored?: number;
  /** From KEEP-CURRENCIES, by file. */
  positions?: Readonly<Record<string, FilePosition>>;
}

/** A place in a file: the key of reference, an entry of that key's index, and the primary key of its record. */
export interface FilePosition {
  place: 'opened' | 'at' | 'on' | 'past-last' | 'before-first' | 'nowhere';
  order: number;
  position: Uint8Array;
  id: Uint8Array;
}

export interface Received {
  /** Absent at the start of a special-purpose transaction, whose RECEIVE finds no data. */
  text?: string;
  /** The forms with data still to be received, as indexes of `Forms.mounted`. */
  forms?: readonly number[];
  functionKey?: number;
  cursor?: Position;
}

/** What is needed to show a terminal again what it showed. */
export interface Display {
  /** Absent in line mode. */
  forms?: Forms;
  lastText?: string;
}

export interface Forms {
  /** In the order of painting. */
  mounted: readonly MountedForm[];
  cursor?: Position;
  /** CPON is in force. */
  reportsCursor?: boolean;
  /** PROTCT waits for the next CDGET. */
  protectsNext?: boolean;
}

/** Its position is that of its top left corner. */
export interface MountedForm extends Position {
  name: string;
  occurrence: number;
  lines: number;
  /** The forms of the highest layer are active, and the rest frozen. */
  layer: number;
  window: boolean;
  /** In the order of the data record. A rendition is absent while it is as the form defines it. */
  fields: readonly { text: string; rendition?: Rendition }[];
}

export function encodeCheckpoint(checkpoint: Checkpoint): string {
  return JSON.stringify(checkpoint, (_, value: unknown) => {
    if (!(value instanceof Uint8Array)) return value;
    let used = value.length;
    while (used > 0 && value[used - 1] === 0) used--;
    return { length: value.length, base64: Buffer.from(value.buffer, value.byteOffset, used).toString('base64') };
  });
}

export function* readCheckpoint(access: Access, owner: string): Waiting<Checkpoint | undefined> {
  const value = yield* access.get(SPACE, ownerKey(owner));
  return value && (JSON.parse(Buffer.from(value).toString(), reviveStorage) as Checkpoint);
}

export function writeCheckpoint(access: Access, owner: string, encoded: string): void {
  access.put(SPACE, ownerKey(owner), Buffer.from(encoded));
}

export function removeCheckpoint(access: Access, owner: string): void {
  access.remove(SPACE, ownerKey(owner));
}

export function* checkpointOwners(access: Access): Waiting<string[]> {
  const owners: string[] = [];
  for (let key = '', entry; (entry = yield* access.seek(SPACE, '>', key)); key = entry.key) {
    owners.push(bytesOf(entry.key).toString());
  }
  return owners;
}

function ownerKey(owner: string): string {
  return keyOf(Buffer.from(owner));
}

function reviveStorage(_: string, value: { length: number; base64?: string } | null): unknown {
  if (typeof value?.base64 !== 'string') return value;
  const bytes = new Uint8Array(value.length);
  bytes.set(Buffer.from(value.base64, 'base64'));
  return bytes;
}
