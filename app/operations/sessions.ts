// Who may operate over HTTP. A session is a token that the page sends itself, so unlike a cookie it never goes with
// a request that another site's page has caused.
import { randomBytes } from 'node:crypto';
import type { Context } from 'hono';
import type { Gate } from '../../runtime/terminals/access/gate.ts';
import type { Clock } from '../../runtime/monitor/clock.ts';
import { requireUser } from '../../runtime/terminals/web/authenticate.ts';
import { Problem } from '../../runtime/terminals/web/problem.ts';

/** A long shift. */
const SESSION_MS = 12 * 60 * 60_000;
/** Past this, a new one ends the oldest. */
const MAX_SESSIONS = 100;

/** Methods throw Problem. */
export class Sessions {
  private readonly byToken = new Map<string, { name: string; stamp: string | undefined; endMs: number }>();

  constructor(
    private readonly gate: Gate,
    private readonly clock: Clock,
  ) {}

  async open(context: Context): Promise<{ token: string; operator: string }> {
    const name = await this.logOn(context);
    const token = randomBytes(24).toString('base64url');
    this.byToken.set(token, { name, stamp: this.gate.users.stampOf(name), endMs: this.clock.now() + SESSION_MS });
    if (this.byToken.size > MAX_SESSIONS) this.byToken.delete([...this.byToken.keys()][0]);
    return { token, operator: name };
  }

  close(context: Context): void {
    this.byToken.delete(tokenOf(context) ?? '');
  }

  /** The name of the operator who sent a request, with a token or a password. */
  async operatorOf(context: Context): Promise<string> {
    const token = tokenOf(context);
    if (token === undefined) return this.logOn(context);
    const { name = '', stamp, endMs = 0 } = this.byToken.get(token) ?? {};
    // A change of password or role ends it at once.
    if (this.clock.now() < endMs && stamp !== undefined && stamp === this.gate.users.stampOf(name)) return name;
    this.byToken.delete(token);
    throw new Problem(401, 'logon', 'Log on first.');
  }

  private async logOn(context: Context): Promise<string> {
    if (!this.gate.users.list().some(({ operator }) => operator)) {
      throw new Problem(403, 'no-operator', 'There is no operator yet. Add one: cobmon user add APP NAME --operator');
    }
    const { name, operator } = await requireUser(context, this.gate);
    if (!operator) throw new Problem(403, 'not-operator', `${name} is not an operator.`);
    return name;
  }
}

function tokenOf({ req }: Context): string | undefined {
  return /^Bearer +(\S+)$/i.exec(req.header('authorization') ?? '')?.[1];
}
