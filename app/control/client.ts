import { once } from 'node:events';
import { connect } from 'node:net';
import type { Socket } from 'node:net';
import { causeOf, Refusal, systemCode } from '../errors.ts';
import { readLine, withSocketPath } from './socket.ts';
import type { ControlAnswer, ControlRequest } from './socket.ts';

/** Nothing if no monitor is running on that data folder. */
export async function askMonitor(
  dataFolder: string,
  request: ControlRequest,
): Promise<{ result: unknown } | undefined> {
  const socket = await reach(dataFolder);
  if (!socket) return undefined;
  try {
    socket.write(`${JSON.stringify(request)}\n`);
    const answer = JSON.parse(await readLine(socket)) as ControlAnswer;
    if ('refusal' in answer) throw new Refusal(answer.refusal);
    return answer;
  } finally {
    socket.destroy();
  }
}

export async function isMonitorRunning(dataFolder: string): Promise<boolean> {
  return (await reach(dataFolder))?.destroy() !== undefined;
}

/** Resolves when the monitor has closed its store, which is just before it drops its connections. */
export async function monitorStopped(dataFolder: string): Promise<void> {
  const socket = await reach(dataFolder);
  if (socket) await readLine(socket).catch(() => {});
}

async function reach(dataFolder: string): Promise<Socket | undefined> {
  try {
    return await withSocketPath(dataFolder, async (path) => {
      const socket = connect(path);
      await once(socket, 'connect');
      return socket;
    });
  } catch (error) {
    if (['ENOENT', 'ECONNREFUSED', 'ECONNRESET', 'ENOTDIR'].includes(systemCode(error) ?? '')) return undefined;
    throw new Refusal(`Cannot reach a monitor on ${dataFolder}: ${causeOf(error)}.`);
  }
}
