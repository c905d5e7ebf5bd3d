// Put and Put-No-Wait, which differ in nothing now that no line makes a program wait. Chapter 2.
import { DataStreamError } from '../../../screen/3270/codes.ts';
import { cancel, ReturnCode } from '../codes.ts';
import { MODELS } from '../devices/device.ts';
import type { Seat } from '../seat.ts';
import type { Call } from './call.ts';
import { putFormat, putOverride } from './formats.ts';

/** On a remote line, it comes before each 3270 command. */
const ESCAPE = 0x27;
const LONGEST_CONSOLE_PUT = 107;
/** Ten times what fills a screen with an order at every cell. */
const LONGEST_STREAM = 100_000;

export function put(call: Call): number {
  if (call.isForConsole) return putToConsole(call);
  const seat = call.freeSeat();
  const data = call.output();
  if (!seat.isOnline) return ReturnCode.offline;
  // Its operator is talking to CCP. The next read asks the program for a whole new screen.
  if (seat.station.interrupted) return ReturnCode.success;
  if (call.has('OVR')) putOverride(call, seat, data);
  else if (isFormat(seat, call.page.decode(data, 0, 2))) putFormat(call, seat, data);
  else putAsItIs(call, seat, data);
  if (seat.station.device.kind !== 'printer') seat.station.pruf = call.has('PRF') && seat.speaks !== 'lines';
  return ReturnCode.success;
}

/** DFF was for 3270s only, so a program that has it may still send plain text to paper. */
function isFormat({ dff, station }: Seat, start: string): boolean {
  return dff && (station.device.kind === 'display' || start === '$Z');
}

function putToConsole(call: Call): number {
  const { system, task, code } = call.run;
  if (call.has('PRF') || call.has('OVR')) call.cancel('cannot be issued to the console');
  const data = call.output();
  system.console.write(task, code, call.page.decode(data, 0, LONGEST_CONSOLE_PUT));
  return data.length > LONGEST_CONSOLE_PUT ? ReturnCode.truncated : ReturnCode.success;
}

/** Data that starts with an escape is a 3270 data stream, and any other is text, whatever the terminal. */
export function putAsItIs(call: Call, seat: Seat, data: Uint8Array): void {
  const { device, entry } = seat.station;
  if (data[0] === ESCAPE || seat.gathered.length > 0) return gather(call, seat, data);
  if (data.length === 0) {
    if (device.kind === 'typewriter' && seat.speaks !== '3270')
      call.cancel('to a typewriter needs an output length above 0');
    return;
  }
  if (entry.type === 'display') call.cancel(`to the 3270 ${seat.name} must start with an escape, X'27'`);
  seat.setFormat(undefined);
  seat.speaks = 'lines';
  device.writeText(call.run.task, call.page.decode(data), { newLine: !call.has('NNL'), endLine: !call.has('NEL') });
}

function gather(call: Call, seat: Seat, data: Uint8Array): void {
  if (data[0] === ESCAPE) sendGathered(seat);
  if (seat.gathered.length + data.length > LONGEST_STREAM)
    call.cancel(`makes a data stream of over ${LONGEST_STREAM} bytes`);
  for (const byte of data) seat.gathered.push(byte);
  seat.speaks = '3270';
  if (call.has('MSG')) sendGathered(seat);
}

/** Ends the message that record and block Puts have begun, if there is one. */
export function sendGathered(seat: Seat): void {
  if (seat.gathered.length === 0) return;
  const stream = Uint8Array.from(seat.gathered.splice(0)).subarray(1);
  seat.setFormat(undefined);
  try {
    seat.station.device.write(seat.run.task, { stream, size: MODELS[modelOf(seat)] });
  } catch (error) {
    if (!(error instanceof DataStreamError)) throw error;
    cancel(`${error.message}, in a Put to ${seat.name}`);
  }
}

function modelOf({ run, station }: Seat): 1 | 2 {
  return run.entry.screenModel ?? station.device.model;
}
