import { getConnInfo } from '@hono/node-server/conninfo';
import type { Context } from 'hono';
import { LOGON_REFUSALS } from '../access/gate.ts';
import type { Gate } from '../access/gate.ts';
import type { User } from '../access/users.ts';
import { LOGON_WINDOW_MS } from '../limits.ts';
import { Problem } from './problem.ts';

/** Who sent a request, by HTTP Basic authentication; nobody, where no log-on is needed. Throws Problem. */
export async function authenticate(context: Context, gate: Gate): Promise<User | undefined> {
  return gate.needsLogon() ? requireUser(context, gate) : undefined;
}

/** Throws Problem. */
export async function requireUser(context: Context, gate: Gate): Promise<User> {
  const encoded = /^Basic +(\S+)$/i.exec(context.req.header('authorization') ?? '')?.[1] ?? '';
  const [, name, password] = /^([^:]*):(.*)$/s.exec(Buffer.from(encoded, 'base64').toString()) ?? [];
  const verdict = name ? await gate.logOn(getConnInfo(context).remote.address ?? 'unknown', name, password) : undefined;
  if (typeof verdict === 'object') return verdict;
  if (verdict === 'locked') {
    context.header('Retry-After', String(LOGON_WINDOW_MS / 1000));
    throw new Problem(429, 'locked', LOGON_REFUSALS.locked);
  }
  context.header('WWW-Authenticate', 'Basic realm="cobmon", charset="UTF-8"');
  throw verdict ? new Problem(401, 'wrong', LOGON_REFUSALS.wrong) : new Problem(401, 'logon', 'Log on first.');
}
