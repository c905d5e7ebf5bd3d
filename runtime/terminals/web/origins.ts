// Keeps other sites' pages out. A browser names the page behind a request in Origin; and a site that points its own
// name at this machine (DNS rebinding) gives itself away in Host.
import { isIP } from 'node:net';
import { Problem } from './problem.ts';

export interface Trust {
  /** Names by which this listener is reached, besides `localhost` and numeric addresses. In lower case. */
  hosts: readonly string[];
  /** Other sites whose pages may use the API, such as `https://shop.example`. */
  origins: readonly string[];
}

/** Throws Problem. */
export function checkOrigin(host: string | undefined, origin: string | undefined, trust: Trust): void {
  const [, bracketed, plain] = /^(?:\[([\da-f:.]+)\]|([\w.-]+))(?::\d+)?$/i.exec(host ?? '') ?? [];
  const name = (bracketed ?? plain ?? '').toLowerCase();
  if (name !== 'localhost' && !isIP(name) && !trust.hosts.includes(name)) {
    throw new Problem(403, 'host', 'The monitor does not answer to this host name. Start it with --allow-host NAME.');
  }
  if (origin !== undefined && !isOwnOrigin(host, origin) && !trust.origins.includes(origin)) {
    throw new Problem(403, 'origin', 'Pages of this origin may not use the monitor. Start it with --allow-origin URL.');
  }
}

/** Either scheme will do, since a proxy in front may be the one that speaks TLS. */
export function isOwnOrigin(host: string | undefined, origin: string | undefined): boolean {
  return origin === undefined || ['http', 'https'].some((scheme) => origin === `${scheme}://${host}`.toLowerCase());
}
