// The output operations of the Display Format Facility. Chapter 8, "3270 Display Operations".
import { ATTRIBUTE, COMMAND, WCC } from '../../../screen/3270/codes.ts';
import { controlBits, FORMAT_NAME_LENGTH } from '../../../screen/dff.ts';
import type { DffFormat } from '../../../screen/dff.ts';
import { cancel, ReturnCode, Termination } from '../codes.ts';
import { MODELS } from '../devices/device.ts';
import { contentsOf, formatMessage, formatPages } from '../dff/output.ts';
import { overrideMessage, readOverride } from '../dff/override.ts';
import { NAME_LENGTH } from '../manifest.ts';
import type { Seat } from '../seat.ts';
import type { Call } from './call.ts';

/** `$` and `#`: copy everything, and print it in lines as long as the screen's. */
const DEFAULT_COPY_CONTROL = { 1: 0x5b, 2: 0x7b };

export function putFormat(call: Call, seat: Seat, record: Uint8Array): void {
  const { page, run } = call;
  const { device } = seat.station;
  if (!call.has('MSG')) call.cancel('cannot be used under DFF, which takes only Put Message');
  const name = page.decode(record, 0, FORMAT_NAME_LENGTH).trimEnd();
  const format = run.system.formatNamed(name) ?? call.cancel(`names the format "${name}", which no .dff file has`);
  const contents = contentsOf(format, record, page);
  seat.setFormat(format);
  seat.speaks = undefined;
  if (format.device === 'display') return device.write(run.task, formatMessage(format, contents, page));
  seat.contents = contents;
  if (format.control & WCC.print) device.printPages(run.task, formatPages(format, contents, page));
}

export function putOverride(call: Call, seat: Seat, list: Uint8Array): void {
  const { page, run } = call;
  const { device } = seat.station;
  const format = formatOf(call, seat);
  const override = readOverride(format, list, page);
  if (seat.contents) {
    for (const { field, data } of override.entries) if (data) seat.contents.set(field, data);
    if (override.control & WCC.print) device.printPages(run.task, formatPages(format, seat.contents, page));
    return;
  }
  const listed = override.entries.map(({ field }) => field).filter((field) => field.class !== 'output');
  seat.selected = override.control & WCC.resetModified ? listed : undefined;
  device.write(run.task, overrideMessage(format, override, page));
}

export function copy(call: Call): number {
  const to = call.freeSeat();
  const data = call.output();
  if (data.length !== NAME_LENGTH && data.length !== NAME_LENGTH + 1)
    call.cancel(`needs an output length of 6 or 7, not ${data.length}`);
  const from = call.seat(call.page.decode(data, 0, NAME_LENGTH).trimEnd());
  const format = displayFormatOf(call, from);
  requireDff(call, to);
  if (!to.isOnline || !from.isOnline) return ReturnCode.offline;
  const { selected } = from;
  if (to.station.interrupted || from.station.interrupted) return ReturnCode.success;
  const [{ attribute = 0 }] = from.station.device.emulator.buffer;
  const isLocked = (attribute & ATTRIBUTE.protected) !== 0;
  to.setFormat(isLocked ? undefined : format);
  if (isLocked) return ReturnCode.copyRefused;
  const control = data.at(NAME_LENGTH) ?? DEFAULT_COPY_CONTROL[format.columns === MODELS[1].columns ? 1 : 2];
  [to.selected, to.speaks, to.station.pruf] = [selected, undefined, false];
  to.station.device.copy(call.run.task, from.station.device, controlBits(control));
  return ReturnCode.success;
}

export function erase(call: Call): number {
  const seat = call.freeSeat();
  const format = displayFormatOf(call, seat);
  if (!seat.isOnline) return ReturnCode.offline;
  if (seat.station.interrupted) return ReturnCode.success;
  const stream = Uint8Array.of(COMMAND.eraseAllUnprotected);
  seat.station.device.write(call.run.task, { stream, size: format, format: format.name });
  return ReturnCode.success;
}

export function formatOf(call: Call, seat: Seat): DffFormat {
  requireDff(call, seat);
  return seat.format ?? cancel(`${call.operation} to ${seat.name} needs a format on its screen`, Termination.noFormat);
}

function displayFormatOf(call: Call, seat: Seat): DffFormat {
  const format = formatOf(call, seat);
  return format.device === 'display'
    ? format
    : call.cancel(`needs a display format, and ${format.name} is a printer's`);
}

function requireDff(call: Call, { dff, name }: Seat): void {
  if (!dff) call.cancel(`needs DFF, which ${name} does not have: give the program dff: true`);
}
