// A screen as outbound 3270 records, and the answer to them as fields again.
import { colourOf, isUnderlined, spareRow } from '../appearance.ts';
import type { Field, Position, Screen } from '../screen.ts';
import { ATTRIBUTE, COLOURS, COMMAND, EXTENDED, FIRST_COLOUR, HIGHLIGHT, ORDER, PRINTABLE } from './codes.ts';
import { pushAddress } from './codes.ts';
import type { Inbound } from './inbound.ts';
import { layOut, runAt, showsBlanks } from './layout.ts';
import type { Stretch } from './layout.ts';
import type { LineText } from './text.ts';

const SKIP = ATTRIBUTE.protected | ATTRIBUTE.numeric;

/** Each method that paints appends a whole command to `stream`. `control` holds the bits of `WCC`. */
export class Painter {
  /** As last painted, which is what the terminal's answer refers to. */
  private stretches: Stretch[] = [];

  constructor(
    readonly screen: Screen,
    private readonly text: LineText,
    /** Whether the terminal takes colours and highlighting. */
    private readonly extended: boolean,
  ) {}

  paint(stream: number[], control: number): void {
    const { rows, columns, cursor } = this.screen;
    const cells = rows * columns;
    const stretches = (this.stretches = layOut(this.screen));
    stream.push(rows === 24 && columns === 80 ? COMMAND.eraseWrite : COMMAND.eraseWriteAlternate, PRINTABLE[control]);
    // Without any attribute, the operator could type anywhere.
    if (stretches.length === 0) this.startPlainField(stream, cells - 1);
    const surrounded = stretches.at(-1)?.end === cells;
    for (let index = 0; index < stretches.length;) {
      const run = runAt(stretches, index);
      const { end } = run[run.length - 1];
      this.paintRun(stream, run, run[0].start > 0 || !surrounded);
      index += run.length;
      const room = (stretches.at(index)?.start ?? stretches[0].start + cells) - end;
      if (room > 1 && showsBlanks(run[0].field)) this.startPlainField(stream, end % cells);
    }
    this.placeCursor(stream, cursor);
  }

  /** Changes nothing on the screen. */
  signal(stream: number[], control: number): void {
    stream.push(COMMAND.write, PRINTABLE[control]);
  }

  /** Leaves what was typed, points at a field, and says what is wrong with it if a row is free. */
  complain(stream: number[], control: number, position: Position, notice: string): void {
    const row = spareRow(this.screen);
    const width = this.screen.columns - 3;
    this.signal(stream, control);
    if (row) {
      this.goTo(stream, this.screen.addressOf({ row, column: 2 }));
      this.text.push(stream, notice.slice(0, width).padEnd(width));
    }
    this.placeCursor(stream, position);
  }

  /** Leaves what was typed and the cursor, and writes on a free row or else over one that has no input field. */
  tell(stream: number[], notice: string): void {
    const { screen } = this;
    const hasInput = (row: number): boolean =>
      this.stretches.some(
        ({ field, start, end }) => !field.protected && start < row * screen.columns && end > (row - 1) * screen.columns,
      );
    const row =
      spareRow(screen) ?? Array.from({ length: screen.rows }, (_, i) => i + 1).find((each) => !hasInput(each));
    const width = screen.columns - 2;
    this.signal(stream, 0);
    if (!row) return;
    this.goTo(stream, screen.addressOf({ row, column: 1 }));
    stream.push(ORDER.startField, PRINTABLE[SKIP | ATTRIBUTE.bright]);
    this.text.push(stream, notice.slice(0, width).padEnd(width));
  }

  /** The input fields that the terminal sent, each with its text. Anything else that it claims is left out. */
  typed({ fields }: Inbound): [Field, string][] {
    const entries: [Field, string][] = [];
    for (const { address, text } of fields) {
      const index = this.stretches.findIndex(({ start }) => start === address);
      const run = index < 0 ? [] : runAt(this.stretches, index);
      for (const { field, start, end, text: painted } of run) {
        const part = text.slice(start - address, end - address).trimEnd();
        const untouched = part === painted && (run.length > 1 || field.modified) && field.look.intensity !== 'hidden';
        if (!field.protected && !untouched) entries.push([field, withoutLeftover(field, withoutFill(field, part))]);
      }
    }
    return entries;
  }

  private paintRun(stream: number[], run: Stretch[], hasAttribute: boolean): void {
    const { start, field } = run[0];
    const cells = this.screen.rows * this.screen.columns;
    this.goTo(stream, hasAttribute ? (start + cells - 1) % cells : start);
    if (hasAttribute && this.extended) {
      const pairs = this.lookPairs(field, false);
      stream.push(
        ORDER.startFieldExtended,
        1 + pairs.length / 2,
        EXTENDED.field,
        PRINTABLE[attributeOf(run)],
        ...pairs,
      );
    } else if (hasAttribute) {
      stream.push(ORDER.startField, PRINTABLE[attributeOf(run)]);
    }
    for (const stretch of run) {
      const ownLook = this.extended && (stretch !== run[0] || !hasAttribute);
      const pairs = ownLook ? this.lookPairs(stretch.field, true) : [];
      for (let i = 0; i < pairs.length; i += 2) stream.push(ORDER.setAttribute, pairs[i], pairs[i + 1]);
      // Terminals leave nulls out of their answer, which would hide where one field of a run ends.
      this.text.push(stream, run.length > 1 ? stretch.text.padEnd(stretch.end - stretch.start) : stretch.text);
      if (ownLook) stream.push(ORDER.setAttribute, EXTENDED.reset, 0);
    }
  }

  /** A 3270 shows one highlight at a time, so the most urgent is chosen. */
  private lookPairs(field: Field, overriding: boolean): number[] {
    const { blink, reverse, background } = field.look;
    const pairs = [EXTENDED.colour, FIRST_COLOUR + COLOURS.indexOf(colourOf(field))];
    if (background) pairs.push(EXTENDED.background, FIRST_COLOUR + COLOURS.indexOf(background));
    if (blink) pairs.push(EXTENDED.highlight, HIGHLIGHT.blink);
    else if (reverse) pairs.push(EXTENDED.highlight, HIGHLIGHT.reverse);
    else if (isUnderlined(this.screen, field)) pairs.push(EXTENDED.highlight, HIGHLIGHT.underline);
    else if (overriding) pairs.push(EXTENDED.highlight, HIGHLIGHT.normal);
    return pairs;
  }

  private startPlainField(stream: number[], address: number): void {
    this.goTo(stream, address);
    stream.push(ORDER.startField, PRINTABLE[SKIP]);
  }

  private placeCursor(stream: number[], position: Position): void {
    const { rows, columns } = this.screen;
    this.goTo(stream, Math.min(this.screen.addressOf(position), rows * columns - 1));
    stream.push(ORDER.insertCursor);
  }

  private goTo(stream: number[], address: number): void {
    stream.push(ORDER.setBufferAddress);
    pushAddress(stream, address);
  }
}

function attributeOf(run: Stretch[]): number {
  const { field } = run[0];
  const bright = field.look.intensity === 'bright' ? ATTRIBUTE.bright : 0;
  if (field.protected) return SKIP | bright;
  const numeric = run.every((each) => each.field.accepts === 'numeric') ? ATTRIBUTE.numeric : 0;
  // Hidden text is never sent to the terminal, so it must not be asked for back.
  if (run.some((each) => each.field.look.intensity === 'hidden')) return numeric | ATTRIBUTE.hidden;
  return numeric | bright | (field.modified ? ATTRIBUTE.modified : 0);
}

/** `12` typed at the start of `   3` comes back as `12 3`, which is no number. As at every other terminal, it means 12. */
function withoutLeftover({ accepts, text: old }: Field, text: string): string {
  const [, typed, rest] = /^(\S*\d\S*)( .*)$/.exec(text) ?? [];
  const isLeftover = accepts === 'numeric' && typed && rest.trim() === old.trim() && old.slice(typed.length) === rest;
  return isLeftover ? typed : text;
}

/** The fill went out as characters, and comes back as such on either side of what was typed. */
function withoutFill({ fill, accepts }: Field, text: string): string {
  if (!fill) return text;
  if (accepts) return text.replaceAll(fill, ' ');
  let start = 0;
  let end = text.length;
  while (end > 0 && (text[end - 1] === fill || text[end - 1] === ' ')) end--;
  while (start < end && text[start] === fill) start++;
  return text.slice(start, end).padStart(end);
}
