// What the TN3270 and web listeners have in common.
import { once } from 'node:events';
import type { AddressInfo, Server, Socket } from 'node:net';
import type { Clock } from '../monitor/clock.ts';
import type { Log } from '../monitor/kernel.ts';
import type { Switchboard } from '../monitor/terminal-port.ts';
import type { Gate } from './access/gate.ts';

export interface Address {
  host: string;
  /** 0 for any that is free. */
  port: number;
}

export interface Surroundings {
  switchboard: Switchboard;
  gate: Gate;
  log: Log;
  clock: Clock;
  maxConnections: number;
  /** In PEM. */
  tls?: { cert: Buffer; key: Buffer };
}

export interface Listener {
  /** As bound. */
  address: Address;
  /** Drops every connection, and with it the work that its terminal has not committed. */
  close(): Promise<void>;
}

/** A listener cannot start as it was asked to. The message says what to do. */
export class ListenerRefusal extends Error {}

const CAUSES: Readonly<Record<string, string>> = {
  EADDRINUSE: 'another program is using that port',
  EACCES: 'this user may not use that port. Choose one above 1023',
  EADDRNOTAVAIL: 'this machine does not have that address',
  ENOTFOUND: 'there is no such host',
};

export function formatAddress({ host, port }: Address): string {
  return `${host.includes(':') ? `[${host}]` : host}:${port}`;
}

export async function bind(server: Server, address: Address, { maxConnections, log }: Surroundings): Promise<Listener> {
  const sockets = new Set<Socket>();
  server.maxConnections = maxConnections;
  server.on('connection', (socket: Socket) => {
    sockets.add(socket);
    socket.once('close', () => sockets.delete(socket));
  });
  try {
    await once(server.listen(address.port, address.host), 'listening');
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new ListenerRefusal(`Cannot listen on ${formatAddress(address)}: ${CAUSES[code] ?? message}.`);
  }
  server.on('error', ({ message }) =>
    log.error({ code: 'listener' }, `A connection could not be accepted: ${message}`),
  );
  server.on('drop', () => log.warn({ code: 'too-many-connections' }, `${maxConnections} connections are open already`));
  return {
    address: { host: address.host, port: (server.address() as AddressInfo).port },
    async close() {
      const closed = new Promise((resolve) => server.close(resolve));
      for (const socket of sockets) socket.destroy();
      await closed;
    },
  };
}
