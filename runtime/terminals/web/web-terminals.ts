import { ConnectionRefusal } from '../../monitor/terminal-port.ts';
import type { TerminalPort } from '../../monitor/terminal-port.ts';
import type { User } from '../access/users.ts';
import type { Surroundings } from '../listener.ts';
import { connect } from '../names.ts';
import { closing } from '../turn.ts';
import { Problem } from './problem.ts';
import { WebTerminal } from './web-terminal.ts';

/** The terminals that are open over HTTP. Methods throw Problem. */
export class WebTerminals {
  private readonly byId = new Map<string, WebTerminal>();

  constructor(private readonly surroundings: Surroundings) {}

  open(name: string | undefined, user: User | undefined): WebTerminal {
    const { maxConnections, clock } = this.surroundings;
    if (this.byId.size >= maxConnections)
      throw new Problem(503, 'full', `${maxConnections} terminals are open already.`);
    const terminal = new WebTerminal(this.connect(name, user), clock);
    this.byId.set(terminal.id, terminal);
    void closing(terminal.port).then(() => this.byId.delete(terminal.id));
    return terminal;
  }

  find(id: string): WebTerminal {
    const terminal = this.byId.get(id);
    if (!terminal) throw new Problem(404, 'no-terminal', 'There is no such terminal. It may have been disconnected.');
    terminal.touch();
    return terminal;
  }

  closeAll(): void {
    for (const { port } of this.byId.values()) port.disconnect();
  }

  private connect(name: string | undefined, user: User | undefined): TerminalPort {
    try {
      return connect(this.surroundings.switchboard, { kind: 'screen', name }, user);
    } catch (error) {
      throw error instanceof ConnectionRefusal ? new Problem(409, 'refused', error.message) : error;
    }
  }
}
