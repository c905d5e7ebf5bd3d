// The life of a 3270 connection: negotiation, a log-on if one is needed, and then a terminal.
import type { Socket } from 'node:net';
import { ConnectionRefusal } from '../../monitor/terminal-port.ts';
import type { TerminalPort } from '../../monitor/terminal-port.ts';
import { WCC } from '../../screen/3270/codes.ts';
import { readInbound } from '../../screen/3270/inbound.ts';
import { Painter } from '../../screen/3270/painter.ts';
import type { LineText } from '../../screen/3270/text.ts';
import { Screen } from '../../screen/screen.ts';
import type { User } from '../access/users.ts';
import type { Surroundings } from '../listener.ts';
import { connect } from '../names.ts';
import { Conversation } from './conversation.ts';
import type { Device } from './device.ts';
import { Line } from './line.ts';
import type { LineListener } from './line.ts';
import { Logon } from './logon.ts';

/** TN3270E must be told a name at once, but the monitor gives none to a stranger. */
const NAME_BEFORE_LOGON = 'LOGON';

export class Session implements LineListener {
  private readonly line: Line;
  private port: TerminalPort | undefined;
  private stage: { device: Device; screen: Logon | Conversation } | undefined;
  private open = true;

  constructor(
    socket: Socket,
    private readonly surroundings: Surroundings,
    private readonly textFor: (device: Device) => LineText,
  ) {
    this.line = new Line(socket, surroundings, this);
  }

  claim(device: Device): string | undefined {
    if (this.surroundings.gate.needsLogon()) return device.name ?? NAME_BEFORE_LOGON;
    const port = this.connect(device, undefined);
    return port instanceof ConnectionRefusal ? undefined : port.name;
  }

  ready(device: Device): void {
    const { gate } = this.surroundings;
    if (this.port || !gate.needsLogon()) return this.converse(device, undefined);
    const painter = this.painterOf(new Screen(), device);
    this.stage = { device, screen: new Logon(this.line, painter, gate, (user) => this.converse(device, user)) };
  }

  record(bytes: Uint8Array): void {
    if (!this.stage) return;
    const { device, screen } = this.stage;
    screen.receive(readInbound(bytes, this.textFor(device), device.rows * device.columns));
  }

  attention(): void {
    if (this.stage?.screen instanceof Conversation) this.stage.screen.attention();
  }

  closed(): void {
    this.open = false;
    this.port?.disconnect();
  }

  private converse(device: Device, user: User | undefined): void {
    if (!this.open) return;
    const port = this.port ?? this.connect(device, user);
    if (port instanceof ConnectionRefusal) return this.refuse(device, port.message);
    this.stage = { device, screen: new Conversation(this.line, port, this.painterOf(port.screen, device)) };
  }

  private connect({ name, rows, columns }: Device, user: User | undefined): TerminalPort | ConnectionRefusal {
    try {
      return (this.port = connect(this.surroundings.switchboard, { kind: 'tn3270', name, rows, columns }, user));
    } catch (error) {
      if (error instanceof ConnectionRefusal) return error;
      throw error;
    }
  }

  private refuse(device: Device, reason: string): void {
    const painter = this.painterOf(new Screen(), device);
    painter.screen.writeLine(reason);
    this.stage = undefined;
    this.line.send((stream) => painter.paint(stream, WCC.unlock | WCC.alarm));
    this.line.end();
  }

  private painterOf(screen: Screen, device: Device): Painter {
    return new Painter(screen, this.textFor(device), device.extended);
  }
}
