import type { Cursor } from '../../cobol/files/connector.ts';
import type { OpenMode } from '../../cobol/files/file.ts';
import type { Access } from '../access.ts';
import type { LockMode } from '../locks.ts';
import type { Task } from '../task.ts';

/** How a monitor lets programs use one of its files. Members are read at each verb, so they may be getters. */
export interface FilePolicy {
  task: Task;
  /** What reads see, and whether writes wait for a commit. */
  access: Access;
  /**
   * `unit`: every record read or changed stays locked until the unit of work ends.
   * `record`: a READ in I-O mode locks its record until the next verb on the file.
   */
  locking: 'none' | 'record' | 'unit';
  /** Under `unit` locking, how READ locks; exclusively, if absent. */
  readLock?: LockMode | 'none';
  lockTimeoutMs?: number;
  /** What to throw when a lock cannot be had; a Fault with the outcome as its code, if absent. */
  lockFailed?(outcome: 'deadlock' | 'timeout'): unknown;
  /** Programs find the file already open in this mode. */
  openAs?: OpenMode;
  /** The file position, where it outlives a program or is shared. It can be copied with `structuredClone`. */
  cursor?: Cursor;
  /** Makes a relative file direct: each slot from 1 to this number exists, and is blank until written. */
  slots?: number;
}
