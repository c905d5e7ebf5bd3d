// A running monitor has its store to itself, so other commands reach it through a socket in its data folder. Whoever
// owns that folder may use it. A connection carries one request and one answer, each a line of JSON.
import { createHash } from 'node:crypto';
import { mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import type { Socket } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

/** A folder that only its owner may enter, as some systems ignore the permissions of a socket itself. */
export const CONTROL_FOLDER = 'control';
/** The shortest limit on a socket's path among the systems that Node runs on. */
const MAX_SOCKET_PATH_BYTES = 103;
/** Room for a hundred aborts with the deepest of PERFORM chains. */
const MAX_LINE_LENGTH = 16 << 20;

export interface ControlRequest {
  verb: string;
  [operand: string]: unknown;
}

export type ControlAnswer = { result: unknown } | { refusal: string };

/** The path is good only during `use`: a long one is reached through a short link. */
export async function withSocketPath<T>(dataFolder: string, use: (path: string) => Promise<T>): Promise<T> {
  if (process.platform === 'win32') {
    return use(`\\\\.\\pipe\\cobmon-${createHash('sha256').update(realpathSync(dataFolder)).digest('hex')}`);
  }
  const folder = resolve(dataFolder, CONTROL_FOLDER);
  if (Buffer.byteLength(join(folder, 'socket')) <= MAX_SOCKET_PATH_BYTES) return use(join(folder, 'socket'));
  const near = mkdtempSync(join(tmpdir(), 'cobmon-'));
  try {
    symlinkSync(folder, join(near, 'to'));
    return await use(join(near, 'to', 'socket'));
  } finally {
    rmSync(near, { recursive: true });
  }
}

export function readLine(socket: Socket): Promise<string> {
  return new Promise((resolve, reject) => {
    let text = '';
    socket.setEncoding('utf8').on('error', reject);
    socket.on('close', () => reject(new Error('The monitor stopped before it had answered.')));
    socket.on('data', (more: string) => {
      text += more;
      if (more.includes('\n')) resolve(text.slice(0, text.indexOf('\n')));
      if (text.length > MAX_LINE_LENGTH) socket.destroy();
    });
  });
}
