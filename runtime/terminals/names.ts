import { ConnectionRefusal } from '../monitor/terminal-port.ts';
import type { Switchboard, TerminalPort, TerminalRequest } from '../monitor/terminal-port.ts';
import type { User } from './access/users.ts';

/** Connects a terminal whose name came over the network, and will reach logs and the names of spool files. */
export function connect(switchboard: Switchboard, request: TerminalRequest, user: User | undefined): TerminalPort {
  const name = request.name?.toUpperCase();
  if (name === undefined || /^[A-Z0-9$#@][A-Z0-9$#@_-]{0,11}$/.test(name))
    return switchboard.connect({ ...request, name, user: user?.name, unprivileged: !user?.operator });
  throw new ConnectionRefusal("A terminal's name is 1 to 12 letters, digits or $ # @ _ -");
}
