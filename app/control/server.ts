import { once } from 'node:events';
import { mkdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import { causeOf, Refusal } from '../errors.ts';
import { obey } from '../operations/commands.ts';
import type { Operations } from '../operations/index.ts';
import { isMonitorRunning } from './client.ts';
import { CONTROL_FOLDER, readLine, withSocketPath } from './socket.ts';
import type { ControlAnswer, ControlRequest } from './socket.ts';

const MAX_CONNECTIONS = 16;

const VERBS: Readonly<Record<string, (operations: Operations, request: ControlRequest) => Promise<unknown>>> = {
  async 'copy-store'({ kernel: { store } }, { path }) {
    if (!store.copyTo) throw new Refusal("This store is backed up with its database's own tools.");
    await store.copyTo(String(path));
  },
  operate: (operations, { line }) => obey(operations, String(line), 'console'),
};

/** Returns a function that stops the serving. A monitor that cannot have the socket says so, and runs without it. */
export async function serveControl(operations: Operations): Promise<() => void> {
  const { application } = operations.running;
  const folder = join(application.dataFolder, CONTROL_FOLDER);
  const sockets = new Set<Socket>();
  const server = createServer((socket) => {
    sockets.add(socket.on('close', () => sockets.delete(socket)));
    void answer(operations, socket).then((reply) => socket.end(`${JSON.stringify(reply)}\n`));
  });
  server.maxConnections = MAX_CONNECTIONS;
  try {
    if (await isMonitorRunning(application.dataFolder)) throw new Refusal('another has the same data folder.');
    // Whatever is here was left by a monitor that was killed.
    rmSync(join(folder, 'socket'), { force: true });
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    await withSocketPath(application.dataFolder, (path) => once(server.listen(path), 'listening'));
  } catch (error) {
    application.kernel.log.warn({ code: 'no-control' }, `Other commands cannot reach this monitor: ${causeOf(error)}`);
  }
  return () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
}

async function answer(operations: Operations, socket: Socket): Promise<ControlAnswer> {
  try {
    const request = JSON.parse(await readLine(socket)) as ControlRequest;
    if (!Object.hasOwn(VERBS, request.verb)) throw new Refusal(`The running monitor does not know ${request.verb}.`);
    return { result: (await VERBS[request.verb](operations, request)) ?? null };
  } catch (error) {
    return { refusal: causeOf(error) };
  }
}
