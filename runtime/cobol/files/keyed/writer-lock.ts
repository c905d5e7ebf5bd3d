// One writer at a time. Node has no file locks, so the writer leaves its process number in NAME.lock.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { FileTrouble, Status } from '../status.ts';

/** Takes the lock, even from a process that has died, and returns the way to give it up. */
export function lockForWriting(path: string): () => void {
  const lock = `${path}.lock`;
  // The start time tells this process from an earlier one with its number, as in a restarted container.
  const self = `${process.pid} ${performance.timeOrigin}`;
  if (!create(lock, self)) {
    const holder = readFileSync(lock, 'latin1');
    const pid = parseInt(holder);
    const isHeld = pid === process.pid ? holder === self : isRunning(pid);
    if (!isHeld) rmSync(lock, { force: true });
    if (isHeld || !create(lock, self)) {
      throw new FileTrouble(
        Status.inUse,
        `${path} is open for writing in process ${pid}; if it is not, remove ${lock}`,
      );
    }
  }
  return () => rmSync(lock, { force: true });
}

function create(lock: string, text: string): boolean {
  try {
    writeFileSync(lock, text, { flag: 'wx' });
    return true;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'EEXIST') return false;
    throw error;
  }
}

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}
