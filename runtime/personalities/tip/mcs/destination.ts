import type { Screen } from '../../../screen/screen.ts';
import type { Process } from '../process.ts';
import type { ShownFormat, Station, Unsolicited } from './station.ts';

/** Where one output message goes (2.1.1 MCS Reserved Terminal Names). */
export class Destination {
  private constructor(
    private readonly sender: Process,
    readonly station: Station,
    private readonly unsolicited: boolean,
  ) {}

  /**
   * A blank, unknown or absent terminal is one's own. In background that is the terminal that forked, which expects
   * nothing and so gets the message as unsolicited; it may be gone.
   */
  static of(sender: Process, name: string, unsolicited: boolean): Destination | undefined {
    const { foreground } = sender.system;
    const named = name ? foreground.get(sender.resolveTerminal(name.toUpperCase()))?.station : undefined;
    const station = named ?? sender.station ?? foreground.get(sender.terminalName)?.station;
    return station && new Destination(sender, station, unsolicited || !(named ?? sender.station));
  }

  /** False if the message could not be queued. */
  send(message: Unsolicited, shown?: ShownFormat): boolean {
    const { sender, station } = this;
    if (this.unsolicited) return station.queue(sender.task, message);
    if ('line' in message) station.writeLine(sender, message.line);
    else station.paint(sender, message.paint, shown);
    // The message may have taken away the field in which that terminal's operator was to answer.
    if (station !== sender.station && station.terminal.hasTurn) station.terminal.giveTurn(sender.task);
    return true;
  }

  paint(paint: (screen: Screen) => void, shown?: ShownFormat): boolean {
    return this.send({ paint }, shown);
  }
}
