import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import type { AddressInfo, Socket } from 'node:net';
import { afterAll, beforeAll, describe, onTestFinished } from 'vitest';
import { systemClock } from '../../runtime/monitor/clock.ts';
import { Kernel } from '../../runtime/monitor/kernel.ts';
import { PostgresStore } from '../../runtime/store/postgres/index.ts';
import { Cluster, hasPostgres } from './cluster.ts';

/** Tests with a server of their own. Its default is not to wait for the disk, and it has room for 200 locks a monitor. */
export function withPostgres(tests: (cluster: () => Cluster) => void) {
  describe.skipIf(!hasPostgres)('with PostgreSQL installed', () => {
    let cluster: Cluster;
    beforeAll(async () => {
      const limits = { max_locks_per_transaction: 10, max_connections: 40 };
      cluster = await Cluster.start({ fsync: 'off', synchronous_commit: 'off', ...limits });
    });
    afterAll(() => cluster?.remove());
    tests(() => cluster);
  });
}

/** A kernel that lets others join it, and is stopped after the test. */
export async function kernelOn(url: string, recordFiles = []) {
  const logged: string[] = [];
  const note = (_facts, message) => logged.push(message);
  const kernel = new Kernel({
    store: await PostgresStore.open(url),
    clock: systemClock,
    log: { info: note, warn: note, error: note },
    programs: { find: () => undefined, explain: (error) => ({ code: error.code, reason: error.message, frames: [] }) },
  });
  kernel.sharing.open({ unshared: () => [], recordFiles, evicted: (reason) => logged.push(`Evicted: ${reason}`) });
  onTestFinished(() => kernel.stop());
  return Object.assign(kernel, { logged });
}

/** A task that the test drives a step at a time, and that keeps its unit of work between steps. */
export function puppet(kernel: Kernel) {
  const steps = [];
  const task = kernel.spawn('PUPPET', function* (own) {
    for (;;) {
      yield* own.until(() => steps.length > 0, []);
      const { work, resolve, reject } = steps.shift();
      try {
        const result = yield* work(own);
        yield* own.giveWay();
        resolve(result);
      } catch (error) {
        reject(error);
      }
    }
  });
  const step = (work) =>
    new Promise((resolve, reject) => {
      steps.push({ work, resolve, reject });
      task.wake();
    });
  return {
    step,
    lock: (name, mode?, timeoutMs?) => step(({ unit }) => unit.lock(name, mode, timeoutMs)),
    commit: () => step(({ unit }) => unit.commit()),
    rollback: () =>
      step(function* ({ unit }) {
        unit.rollback();
      }),
  };
}

/** The server says that it is ready for a query only when it has committed. */
const READY = 'Z\0\0\0\x05';

/**
 * A line to the server that can be cut: now, or as the next write goes out or its answer comes back. With `endsAtGrant`,
 * the server ends the session after the next lock that it grants, and the two pieces of news arrive together.
 */
export async function lineTo(cluster: Cluster, url: string) {
  const sockets = new Set<Socket>();
  const line = {
    url: '',
    isDown: false,
    loses: undefined as 'write' | 'answer' | undefined,
    endsAtGrant: false,
    cut() {
      line.isDown = true;
      for (const socket of sockets) socket.destroy();
    },
  };
  const server = createServer((near) => {
    if (line.isDown) return void near.destroy();
    const far = connect(cluster.port, '127.0.0.1');
    for (const socket of [near, far]) sockets.add(socket.setNoDelay().on('error', () => {}));
    near.on('close', () => far.destroy());
    far.on('close', () => (heldBack ? near.end(Buffer.concat(heldBack)) : near.destroy()));
    let losesAnswer = false;
    let heldBack: Buffer[] | undefined;
    near.on('data', (bytes) => {
      if (line.endsAtGrant && bytes.includes('"lock exclusive"')) [line.endsAtGrant, heldBack] = [false, []];
      const loses = bytes.includes('"wrote"') ? line.loses : undefined;
      if (loses) line.loses = undefined;
      if (loses === 'write') return line.cut();
      losesAnswer ||= loses === 'answer';
      far.write(bytes);
    });
    far.on('data', (bytes) => {
      if (heldBack) heldBack.push(bytes);
      else if (!losesAnswer) near.write(bytes);
      if (!bytes.includes(READY)) return;
      if (losesAnswer) line.cut();
      if (heldBack)
        void cluster.query('SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE client_port = $1', [
          far.localPort,
        ]);
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close());
  line.url = url.replace(`:${cluster.port}/`, `:${(server.address() as AddressInfo).port}/`);
  return line;
}
