import type { ReadStream, WriteStream } from 'node:tty';
import type { Screen } from '../../screen/screen.ts';
import { frameOf } from './frame.ts';
import type { Status } from './frame.ts';

/** The alternate screen, without wrapping at the margin; and the way back. */
const TAKE = '\x1b[?1049h\x1b[?7l';
const GIVE_BACK = '\x1b[0m\x1b[?7h\x1b[?25h\x1b[?1049l';

/** The user's window, for as long as the monitor has it. */
export class Display {
  private shown: string[] | undefined;
  private taken = false;

  constructor(
    private readonly input: ReadStream,
    private readonly output: WriteStream,
  ) {}

  take(): void {
    this.taken = true;
    this.input.setRawMode(true);
    this.output.write(TAKE);
    this.forget();
  }

  giveBack(): void {
    if (!this.taken) return;
    this.taken = false;
    this.output.write(GIVE_BACK);
    this.input.setRawMode(false);
  }

  /** Makes the next `draw` start from an empty window. */
  forget(): void {
    this.shown = undefined;
  }

  /** Writes the rows that have changed. */
  draw(screen: Screen, status: Status): void {
    if (!this.taken) return;
    const { rows, columns } = this.output;
    const window = { rows: rows || screen.rows + 1, columns: columns || screen.columns, colour: !process.env.NO_COLOR };
    const frame = frameOf(screen, status, window);
    const changes = frame.rows.map((row, index) =>
      row === this.shown?.[index] ? '' : `\x1b[${index + 1};1H\x1b[0m\x1b[K${row}`,
    );
    this.output.write(
      `\x1b[?25l${this.shown ? '' : '\x1b[0m\x1b[2J'}${changes.join('')}\x1b[0m${frame.cursor}\x1b[?25h`,
    );
    this.shown = frame.rows;
  }

  ring(): void {
    this.output.write('\x07');
  }
}
