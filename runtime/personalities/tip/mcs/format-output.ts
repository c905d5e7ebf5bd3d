// The calls that send a screen format. What they send is worked out at the call; the screen changes when it leaves.
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import { printable } from '../../../screen/field-data.ts';
import type { Position, Screen } from '../../../screen/screen.ts';
import type { McsFormat } from '../catalogue.ts';
import type { EntryPointTable } from '../entry-point.ts';
import type { Process } from '../process.ts';
import { Status } from '../status.ts';
import { Destination } from './destination.ts';
import { markField, modifiersOf, modify, placeCursor } from './modifiers.ts';
import { countOf, dataOf, fillOf, formatOf, packetOf, takeHold } from './packet.ts';
import type { Mcs } from './packet.ts';
import type { ShownFormat } from './station.ts';

export const FORMAT_OUTPUT: EntryPointTable<Process> = {
  TIPMSGO: { takes: [1, 3], run: tipMsgo },
  TIPMSGE: { takes: [2, 4], run: tipMsge },
  TIPMSGEO: { takes: [1, 1], run: tipMsgeo },
  TIPERASE: { takes: [0, 0], run: tipErase },
};

/** 2.4.1 Output Data to Screen Format. */
function* tipMsgo(process: Process, args: Arguments): Waiting<Status> {
  const mcs = packetOf(args);
  const option = mcs.text('MCS-FUNCTION');
  const hold = takeHold(mcs);
  const { deferredError } = process.activation;
  process.activation.deferredError = undefined;
  const destination = Destination.of(process, mcs.trimmed('MCS-TERM'), option === 'M' || option === 'T');
  const shown = destination && formatOf(process, mcs, destination.station, option === 'D');
  if (!shown) return Status.NOT_FOUND;
  const { format, top } = shown;
  const { station } = destination;
  const count = countOf(mcs, format);
  const texts = editFields(format, dataOf(args, count), count, option === 'D');
  const painting = { texts, fill: fillOf(mcs), nowMs: process.now(), through: lastToSend(format, count, option) };
  const error = deferredError && errorText(args, deferredError, format);
  const modifiers = modifiersOf(args, 1, shown);
  const sent = destination.paint((screen) => {
    if (option === 'D') showData(screen, shown, texts, painting.fill);
    else format.paint(screen, top, painting);
    if (error !== undefined) format.showError(screen, top, error);
    if (modifiers) modify(screen, shown, modifiers, painting.fill);
    if (option === 'P' || option === 'T') station.print(screen.lines().join('\n').trimEnd());
  }, shown);
  if (station === process.station) station.keyboardLocked = hold === 'L';
  noteSent(process, mcs, format);
  return sent ? Status.GOOD : Status.FULL;
}

/** 2.4.3 Send Error Text To Screen. */
function* tipMsge(process: Process, args: Arguments): Waiting<Status> {
  const mcs = packetOf(args);
  takeHold(mcs);
  const destination = Destination.of(process, mcs.trimmed('MCS-TERM'), false);
  const shown = destination && formatOf(process, mcs, destination.station, true);
  if (!shown) return Status.NOT_FOUND;
  const { format, top } = shown;
  const count = countOf(mcs, format);
  const data = dataOf(args, count);
  const wrong = format.data.flatMap((field, index) => (field.end <= count && field.isAll(data, 0xff) ? [index] : []));
  const refresh = mcs.text('MCS-FUNCTION') === 'R';
  const error = errorText(args, args.area(1), format);
  const modifiers = modifiersOf(args, 2, shown);
  const fill = fillOf(mcs);
  const sent = destination.paint((screen) => {
    if (refresh) for (const index of format.data.keys()) format.resetField(screen, top, index, fill);
    format.showError(screen, top, error);
    format.restCursor(screen, top);
    const marked = wrong.map((index) => markField(screen, shown, index));
    placeCursor(
      screen,
      screen.fields.find((field) => marked.includes(field)),
    );
    if (modifiers) modify(screen, shown, modifiers, fill);
  }, shown);
  mcs.setNumber('MCS-COUNT', 0);
  noteSent(process, mcs, format);
  return sent ? Status.GOOD : Status.FULL;
}

/** 2.4.4 Define Deferred Error Text. */
function* tipMsgeo({ activation }: Process, args: Arguments): Waiting {
  activation.deferredError = args.area(0);
}

/** 2.4.6 Erase Screen. */
function* tipErase(process: Process): Waiting {
  process.station?.paint(process, (screen) => screen.clear());
}

/** Nothing for a field that the program gives no data. */
function editFields(format: McsFormat, data: Uint8Array, count: number, dataOnly: boolean): (string | undefined)[] {
  return format.data.map((field) => {
    const { offset, direction } = field.definition;
    if (offset >= count || direction === 'input' || (dataOnly && field.isAll(data, 0))) return undefined;
    return field.edit(data, count);
  });
}

/** Function `S` stops after the last field that has data; with no data at all, before the first. */
function lastToSend({ definition }: McsFormat, count: number, option: string): Position | undefined {
  if (option !== 'S' || definition.fields.length === 0) return undefined;
  const fields = definition.fields.toSorted((a, b) => a.row - b.row || a.column - b.column);
  return fields.findLast(({ offset }) => offset < count) ?? { row: fields[0].row, column: fields[0].column - 1 };
}

function showData(screen: Screen, { format, top }: ShownFormat, texts: (string | undefined)[], fill?: string): void {
  for (const [index, text] of texts.entries()) if (text !== undefined) format.showText(screen, top, index, text, fill);
  format.restCursor(screen, top);
}

function errorText({ page }: Arguments, bytes: Uint8Array, { errorLength }: McsFormat): string {
  return printable(page.decode(bytes, 0, errorLength));
}

function noteSent({ terminal }: Process, mcs: Mcs, { definition }: McsFormat): void {
  mcs.setNumber('MCS-SIZE', definition.dataLength);
  mcs.setText('MCS-STATUS', terminal?.inputs.length ? 'M' : ' ');
}
