// The calls that read a screen format.
import type { Exact } from '../../../cobol/number-format.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import type { Input } from '../../../screen/input.ts';
import type { Field, Look, Position, Screen } from '../../../screen/screen.ts';
import type { EntryPointTable } from '../entry-point.ts';
import type { Process } from '../process.ts';
import { Status } from '../status.ts';
import { checkMayRead, nextInput, readStatus, takeDeadline } from './input.ts';
import { keyCode } from './keys.ts';
import { markField, placeCursor } from './modifiers.ts';
import { dataOf, fillOf, formatOf, packetOf, takeHold } from './packet.ts';
import type { Mcs } from './packet.ts';
import type { ShownFormat, Station } from './station.ts';

export const FORMAT_INPUT: EntryPointTable<Process> = {
  TIPMSGI: { takes: [1, 1], run: tipMsgi },
  TIPMSGRV: { takes: [1, 2], run: tipMsgrv },
};

/** 2.4.2 Read Data from Screen Format. */
function* tipMsgi(process: Process, args: Arguments): Waiting<Status> {
  const mcs = packetOf(args);
  const station = checkMayRead(process);
  const shown = formatOf(process, mcs, station, true);
  if (!shown) return Status.NOT_FOUND;
  const reading = new Reading(process, station, shown, mcs, dataOf(args, shown.format.definition.dataLength));
  const dueMs = takeDeadline(process);
  if (takeHold(mcs) === 'H') process.pib.setText('PIB-LOCK-INDICATOR', 'H');
  yield* process.endTransaction();
  return readStatus(yield* reading.await(dueMs), dueMs);
}

/** 2.4.5 Force Full Screen Transmit. */
function* tipMsgrv(process: Process, args: Arguments): Waiting<Status | void> {
  const mcs = packetOf(args);
  const station = checkMayRead(process, { needsOutput: false, waits: false });
  const shown = formatOf(process, mcs, station, true);
  if (!shown) return Status.NOT_FOUND;
  const reading = new Reading(process, station, shown, mcs, dataOf(args, shown.format.definition.dataLength));
  const { screen } = station.terminal;
  const row = args.has(1) ? args.halfword(1) : 0;
  takeHold(mcs);
  // Output that is still held must reach the screen before the screen is read.
  yield* process.task.giveWay();
  const fields = screen.fields.map((field) => ({ field, text: field.text }));
  if (reading.take(fields, row >= 1 && row < screen.rows ? { row, column: screen.columns } : undefined)) {
    station.outputDue = true;
  } else yield* reading.await(Infinity);
}

/** One read of a format. The program sees nothing of it until every field sent can be stored. */
class Reading {
  /** The looks that fields had before they were shown to be unreadable. */
  private marked: Map<Field, Look> | undefined;

  constructor(
    private readonly process: Process,
    private readonly station: Station,
    private readonly shown: ShownFormat,
    private readonly mcs: Mcs,
    private readonly data: Uint8Array,
  ) {}

  /** False if the deadline passes. */
  *await(dueMs: number): Waiting<boolean> {
    for (let input; (input = yield* nextInput(this.process, this.station, dueMs));) {
      this.station.noteInput(input);
      if (this.accept(input)) return true;
    }
    return false;
  }

  /** Stores the unprotected fields, as far as `last`. False if some cannot be read: the operator is shown which. */
  take(sent: readonly { field: Field; text: string }[], last?: Position): boolean {
    const { format, top } = this.shown;
    const { screen } = this.station.terminal;
    const end = last ? screen.addressOf(last) + 1 : Infinity;
    const fill = fillOf(this.mcs);
    const values: [index: number, value: string | Exact][] = [];
    const unreadable: number[] = [];
    let partial = false;
    for (const { field, text } of sent) {
      const index = field.protected ? undefined : format.indexOf(field, top);
      if (index === undefined || format.definition.fields[index].direction === 'output') continue;
      const cells = end - screen.addressOf(field);
      const value = cells > 0 ? format.data[index].read(text.slice(0, cells), fill) : undefined;
      if (value !== undefined) values.push([index, value]);
      else if (cells > 0) unreadable.push(index);
      else partial = true;
    }
    if (unreadable.length > 0) return this.refuse(unreadable);
    for (const [index, value] of values) format.data[index].store(value, this.data);
    const count = partial ? Math.max(0, ...values.map(([index]) => format.data[index].end)) : undefined;
    return this.finish(' ', count ?? format.definition.dataLength);
  }

  private accept(input: Input): boolean {
    if (input.key !== 'ENTER') return this.finish(keyCode(input), 0);
    return this.take(input.fields, input.toCursor && this.mcs.text('MCS-FUNCTION') !== 'A' ? input.cursor : undefined);
  }

  private finish(status: string, count: number): true {
    this.mcs.setText('MCS-STATUS', status);
    this.mcs.setNumber('MCS-COUNT', count);
    this.mcs.setNumber('MCS-SIZE', this.shown.format.definition.dataLength);
    if (this.marked) this.process.task.output(() => this.unmark());
    return true;
  }

  private refuse(indexes: readonly number[]): false {
    const { process, station, shown } = this;
    const marked = (this.marked ??= new Map());
    const mark = (screen: Screen): void => {
      this.unmark();
      for (const index of indexes.toReversed()) {
        const field = shown.format.fieldOn(screen, shown.top, index);
        if (field) marked.set(field, field.look);
        placeCursor(screen, markField(screen, shown, index));
      }
    };
    station.paint(process, mark, shown);
    station.terminal.alarm(process.task);
    return false;
  }

  private unmark(): void {
    for (const [field, look] of this.marked ?? []) field.look = look;
    this.marked?.clear();
  }
}
