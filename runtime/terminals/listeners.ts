// Starts the network listeners that an operator asked for, and sees that none is open to strangers by accident.
import { BlockList, isIP } from 'node:net';
import { hostname } from 'node:os';
import { createSecureContext } from 'node:tls';
import type { CodePage } from '../cobol/code-page.ts';
import type { Clock } from '../monitor/clock.ts';
import type { Log } from '../monitor/kernel.ts';
import type { Switchboard } from '../monitor/terminal-port.ts';
import { Gate } from './access/gate.ts';
import type { Users } from './access/users.ts';
import { MAX_CONNECTIONS } from './limits.ts';
import { formatAddress, ListenerRefusal } from './listener.ts';
import type { Address, Listener, Surroundings } from './listener.ts';
import { listenTn3270 } from './tn3270/index.ts';
import { listenRoutes, listenWeb } from './web/index.ts';
import type { WebOptions } from './web/index.ts';

export interface ListenerOptions {
  tn3270?: Address & { page: CodePage };
  web?: Address & WebOptions;
  /** A port that has its `routes` alone. */
  operations?: Address & WebOptions;
  users: Users;
  /** Lets a listener leave loopback although there are no users. */
  allowAnonymous?: boolean;
  maxConnections?: number;
  tls?: Surroundings['tls'];
  log: Log;
  clock: Clock;
}

export interface Listeners {
  tn3270?: Address;
  web?: Address;
  operations?: Address;
  close(): Promise<void>;
}

/** Throws ListenerRefusal or UsersRefusal, with nothing left listening. */
export async function startListeners(switchboard: Switchboard, options: ListenerOptions): Promise<Listeners> {
  const { tn3270, web, operations, tls, log, clock, maxConnections = MAX_CONNECTIONS } = options;
  if (tls) checkCertificate(tls);
  const surroundings = { switchboard, gate: gateFor(options), log, clock, maxConnections, tls };
  const started: Listener[] = [];
  const start = async (starting: Promise<Listener>): Promise<Address> =>
    started[started.push(await starting) - 1].address;
  const close = async (): Promise<void> => void (await Promise.all(started.splice(0).map((each) => each.close())));
  try {
    return {
      tn3270: tn3270 && (await start(listenTn3270(tn3270, surroundings, tn3270.page))),
      web: web && (await start(listenWeb(web, surroundings, { ...web, hosts: hostNames(web) }))),
      operations:
        operations &&
        (await start(listenRoutes(operations, surroundings, { ...operations, hosts: hostNames(operations) }))),
      close,
    };
  } catch (error) {
    await close();
    throw error;
  }
}

function gateFor(options: ListenerOptions): Gate {
  const { tn3270, web, operations, users, allowAnonymous = false, tls, log, clock } = options;
  const exposed = [tn3270, web, operations].find((address) => address && !isLoopback(address.host));
  const hasUsers = users.list().length > 0;
  if (exposed && !hasUsers && !allowAnonymous) {
    throw new ListenerRefusal(
      `Anyone who can reach ${formatAddress(exposed)} could use it, because this application has no users. ` +
        'Add one with `cobmon user add`, or say --allow-anonymous if that is what you want.',
    );
  }
  if (exposed && !tls) {
    log.warn({ code: 'no-tls' }, 'Without --tls-cert and --tls-key, passwords and screens cross the network in clear');
  }
  return new Gate(users, !exposed || allowAnonymous, clock, log);
}

function isLoopback(host: string): boolean {
  const loopback = new BlockList();
  loopback.addSubnet('127.0.0.0', 8);
  loopback.addAddress('::1', 'ipv6');
  return isIP(host) ? loopback.check(host, isIP(host) === 6 ? 'ipv6' : 'ipv4') : host.toLowerCase() === 'localhost';
}

function hostNames({ host, hosts }: Address & WebOptions): string[] {
  return [...hosts, ...(isLoopback(host) ? [] : [host, hostname()])].map((name) => name.toLowerCase());
}

function checkCertificate(tls: NonNullable<Surroundings['tls']>): void {
  try {
    if (tls.cert.length === 0 || tls.key.length === 0) throw new Error('one of them is empty');
    createSecureContext(tls);
  } catch (error) {
    const cause = (error as Error).message.split('::').at(-1);
    throw new ListenerRefusal(
      `The TLS certificate and key must be a pair, in PEM form and with no passphrase: ${cause}.`,
    );
  }
}
