// The flags of `start` that open the monitor to the network.
import { readFileSync } from 'node:fs';
import { InvalidArgumentError } from 'commander';
import type { Command } from 'commander';
import type { Hono } from 'hono';
import { trying } from '../app/errors.ts';
import type { Operations } from '../app/operations/index.ts';
import { inPackage } from '../app/package-folder.ts';
import { CODE_PAGE_NAMES, codePage, findCodePage } from '../runtime/cobol/code-page.ts';
import type { CodePage } from '../runtime/cobol/code-page.ts';
import type { Switchboard } from '../runtime/monitor/terminal-port.ts';
import { Users } from '../runtime/terminals/access/users.ts';
import { MAX_CONNECTIONS } from '../runtime/terminals/limits.ts';
import { formatAddress } from '../runtime/terminals/listener.ts';
import type { Address, Surroundings } from '../runtime/terminals/listener.ts';
import type { ListenerOptions } from '../runtime/terminals/listeners.ts';

export interface ListenerFlags {
  tn3270?: Address;
  web?: Address;
  operations?: Address;
  tn3270Charset?: CodePage;
  tlsCert?: string;
  tlsKey?: string;
  allowAnonymous?: boolean;
  allowHost?: string[];
  allowOrigin?: string[];
  maxConnections?: number;
}

export function addListenerFlags(command: Command): Command {
  return command
    .optionsGroup('Listeners:')
    .option('--tn3270 <[host:]port>', 'serve 3270 emulators (default host: 127.0.0.1)', address)
    .option('--web <[host:]port>', 'serve browsers and JSON over HTTP (default host: 127.0.0.1)', address)
    .option(
      '--operations <[host:]port>',
      "serve the operators' page, metrics and health there (default: with --web)",
      address,
    )
    .option('--tn3270-charset <page>', "the emulators' code page (default: the application's, or 037)", ebcdicPage)
    .option('--tls-cert <file>', 'speak TLS with this certificate, in PEM')
    .option('--tls-key <file>', "the certificate's private key")
    .option('--allow-anonymous', 'listen beyond loopback although there are no users')
    .option('--allow-host <name>', 'answer to this host name too; may be repeated', repeated(hostName))
    .option('--allow-origin <url>', "let that site's pages call the API; may be repeated", repeated(origin))
    .option('--max-connections <count>', `for each listener (default: ${MAX_CONNECTIONS})`, positive)
    .optionsGroup('')
    .hook('preAction', () => checkCompany(command));
}

export function hasListener({ tn3270, web, operations }: ListenerFlags): boolean {
  return Boolean(tn3270 ?? web ?? operations);
}

/** Resolves when the monitor has stopped. `switchboard` may stand between the terminals and the application. */
export async function serveListeners(
  operations: Operations,
  switchboard: Switchboard,
  flags: ListenerFlags,
): Promise<void> {
  const { startListeners } = await import('../runtime/terminals/listeners.ts');
  const { operationRoutes } = await import('../app/operations/routes.ts');
  const options = optionsFor(operations, flags, (surroundings) => operationRoutes(operations, surroundings));
  const { tn3270, web, operations: forOperators = web, close } = await startListeners(switchboard, options);
  const scheme = options.tls ? 'https://' : 'http://';
  const announce = (what: string, scheme: string, { host, port }: Address, path = ''): void =>
    options.log.info(
      { code: 'listening', host, port },
      `Listening for ${what} on ${scheme}${formatAddress({ host, port })}${path}`,
    );
  if (tn3270) announce(options.tls ? 'TN3270 over TLS' : 'TN3270', '', tn3270);
  if (web) announce('browsers', scheme, web);
  if (forOperators) announce('operators', scheme, forOperators, '/operations/');
  try {
    await operations.running.stopped;
  } finally {
    await close();
  }
}

function optionsFor(
  { running }: Operations,
  flags: ListenerFlags,
  routes: (surroundings: Surroundings) => Hono,
): ListenerOptions {
  const { tn3270, web, operations, tlsCert, tlsKey, allowHost = [], allowOrigin = [] } = flags;
  const { page, dataFolder, kernel } = running.application;
  const site = { hosts: allowHost, packageFolder: inPackage() };
  const read = (path: string): Buffer => trying(`read ${path}`, () => readFileSync(path));
  return {
    tn3270: tn3270 && { ...tn3270, page: flags.tn3270Charset ?? (page.ebcdic ? page : codePage('037')) },
    web: web && { ...web, ...site, origins: allowOrigin, routes: operations ? undefined : routes },
    operations: operations && { ...operations, ...site, origins: [], routes },
    tls: tlsCert === undefined || tlsKey === undefined ? undefined : { cert: read(tlsCert), key: read(tlsKey) },
    users: new Users(dataFolder),
    allowAnonymous: flags.allowAnonymous,
    maxConnections: flags.maxConnections,
    log: kernel.log,
    clock: kernel.clock,
  };
}

/** A flag that would do nothing alone is refused, above all one that promises TLS. */
function checkCompany(command: Command): void {
  const either = ['--tn3270', '--web', '--operations'];
  const rules: [string, string[]][] = [
    ['--tls-cert', ['--tls-key']],
    ['--tls-key', ['--tls-cert']],
    ['--tls-cert', either],
    ['--allow-anonymous', either],
    ['--max-connections', either],
    ['--tn3270-charset', ['--tn3270']],
    ['--allow-host', ['--web', '--operations']],
    ['--allow-origin', ['--web']],
  ];
  const given = (flag: string): boolean =>
    command.options.some(
      (option) => option.long === flag && command.getOptionValue(option.attributeName()) !== undefined,
    );
  const broken = rules.find(([flag, needs]) => given(flag) && !needs.some(given));
  if (broken) command.error(`error: ${broken[0]} needs ${broken[1].join(' or ')}`);
}

function address(text: string): Address {
  const [, bracketed, plain, port] = /^(?:\[([^\]]+)\]:|([^:]+):)?(\d{1,5})$/.exec(text) ?? [];
  if (port && Number(port) <= 65535) return { host: bracketed ?? plain ?? '127.0.0.1', port: Number(port) };
  throw new InvalidArgumentError('Write PORT or HOST:PORT, as in 3270, 0.0.0.0:3270 or [::1]:3270.');
}

function ebcdicPage(spelling: string): CodePage {
  const page = findCodePage(spelling);
  if (page?.ebcdic) return page;
  throw new InvalidArgumentError(`Choose from ${CODE_PAGE_NAMES.filter((name) => name !== 'ascii').join(', ')}.`);
}

function hostName(text: string): string {
  if (/^[\w.-]+$/.test(text)) return text;
  throw new InvalidArgumentError('Write the name alone, as in orders.example.');
}

function origin(text: string): string {
  if (/^https?:\/\/[^/*]+\/?$/i.test(text) && URL.canParse(text)) return new URL(text).origin;
  throw new InvalidArgumentError('Write a scheme and a host, as in https://shop.example or http://localhost:5173.');
}

function positive(text: string): number {
  if (/^[1-9]\d{0,6}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Write a whole number from 1 to 9999999.');
}

function repeated(parse: (text: string) => string): (text: string, before?: string[]) => string[] {
  return (text, before = []) => [...before, parse(text)];
}
