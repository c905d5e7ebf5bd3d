// COBOL's file statements under a monitor.
import type { FileDescription, WaitingFile } from '../../cobol/files/file.ts';
import type { RecordFile } from '../record-file.ts';
import type { Spool } from '../spool.ts';
import type { Task } from '../task.ts';
import type { FilePolicy } from './policy.ts';
import { SpooledFile } from './spooled-file.ts';
import { StoredFile } from './stored-file.ts';

export { newCursor } from '../../cobol/files/connector.ts';
export type { Cursor } from '../../cobol/files/connector.ts';
export type { FilePolicy } from './policy.ts';

/** One of the application's files. */
export function storedFile(description: FileDescription, file: RecordFile, policy: FilePolicy): WaitingFile {
  return new StoredFile(description, file, policy);
}

/** A printer or punch. What is written appears in the spool when the file is closed, or its program ends. */
export function spooledFile(description: FileDescription, spool: Spool, task: Task): WaitingFile {
  return new SpooledFile(description, spool, task);
}
