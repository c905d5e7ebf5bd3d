// The operations that read. Chapter 2; what each return code leaves behind is in Table E-11.
import type { Waiting } from '../../../cobol/waiting.ts';
import { returnedFields } from '../../../screen/dff.ts';
import { ReturnCode } from '../codes.ts';
import { KeyboardDevice } from '../devices/keyboard-device.ts';
import { inputRecord } from '../dff/input.ts';
import type { Arrival, Seat } from '../seat.ts';
import type { Call } from './call.ts';
import { formatOf } from './formats.ts';
import { putAsItIs, sendGathered } from './output.ts';
import { restIfPolling } from './tasks.ts';

/** The console's screen had room for less of a reply after a longer question. */
const CONSOLE_LIMITS = { question: 71, shortQuestion: 35, reply: 40, replyToShort: 80 };

export function* get(call: Call): Waiting<number> {
  const seat = call.freeSeat();
  call.inputArea();
  return yield* read(call, seat);
}

export function* putThenGet(call: Call): Waiting<number> {
  call.inputArea();
  if (call.isForConsole) return yield* askOperator(call);
  const seat = call.freeSeat();
  const { station } = seat;
  if (seat.dff && station.entry.type !== 'line') call.cancel('cannot be used under DFF');
  keyboardOf(call, seat);
  const data = call.output();
  // A line that has dropped is left to the Get, which tells the program that the terminal has gone.
  if (!seat.isGone && !seat.isOnline) return ReturnCode.offline;
  if (!seat.isGone && !station.interrupted) {
    putAsItIs(call, seat, data);
    station.pruf = false;
  }
  return yield* read(call, seat);
}

export function invite(call: Call): number {
  const seat = call.freeSeat();
  return startInvite(call, seat, seat.format ? Infinity : undefined) ? ReturnCode.success : ReturnCode.offline;
}

export function stopInvite(call: Call): number {
  const seat = call.seat();
  call.inputArea();
  if (!seat.invite) return call.cancel(`cannot be issued to ${seat.name}, which has no invite outstanding`);
  if (seat.invite.arrival) return take(call, seat.invite.arrival);
  seat.withdrawInvite(call.run.task);
  if (seat.dff) call.deliver(new Uint8Array(0));
  return ReturnCode.inviteStopped;
}

export function* accept(call: Call): Waiting<number> {
  const { run } = call;
  call.inputArea();
  if (run.arrivals.length + run.inviteCount === 0 && !(run.entry.neverEnding && run.hasRoom)) {
    call.cancel('has no invite outstanding, so nothing could end its wait');
  }
  yield* run.waitUntil(() => run.arrivals.length > 0 || isNewsOfShutdown(call));
  return takeFirst(call);
}

export function* acceptNoWait(call: Call): Waiting<number> {
  const { run } = call;
  call.inputArea();
  if (run.arrivals.length + run.inviteCount === 0 && !run.hasRoom) {
    call.cancel('has no invite outstanding, and the program has no room for another requester');
  }
  if (run.arrivals.length === 0 && !isNewsOfShutdown(call)) yield* restIfPolling(run);
  return takeFirst(call);
}

function isNewsOfShutdown({ run }: Call): boolean {
  return run.system.shutdown === 'requested' && !run.hasHeardOfShutdown;
}

function takeFirst(call: Call): number {
  const { run } = call;
  if (run.arrivals.length > 0) return take(call, run.arrivals[0]);
  const code = isNewsOfShutdown(call) ? ReturnCode.shutdown : ReturnCode.nothingReady;
  if (code === ReturnCode.shutdown) run.hasHeardOfShutdown = true;
  if (run.usesDff) call.deliver(new Uint8Array(0));
  call.countInvites();
  return code;
}

function* read(call: Call, seat: Seat): Waiting<number> {
  if (!startInvite(call, seat, Infinity)) {
    if (seat.dff) call.deliver(new Uint8Array(0));
    return ReturnCode.offline;
  }
  yield* call.run.waitUntil(() => !seat.isListening);
  return take(call, seat.invite?.arrival as Arrival);
}

/** False if the terminal is offline. */
function startInvite(call: Call, seat: Seat, most: number | undefined): boolean {
  const { run, station } = seat;
  const device = keyboardOf(call, seat);
  sendGathered(seat);
  const takesLines = seat.speaks !== undefined || station.entry.type === 'line';
  const needsFormat = !seat.isGone && !station.interrupted && seat.dff;
  if (needsFormat && (device.kind === 'display' || !takesLines)) formatOf(call, seat);
  if (!seat.isGone && !seat.isOnline) return false;
  seat.invite = { most: most ?? call.maximum };
  if (seat.isGone) seat.abandon();
  else if (seat.hasResumed) seat.complete({ code: ReturnCode.clear });
  else if (!station.interrupted) {
    if (!seat.format && seat.speaks !== '3270') device.unformat(run.task);
    device.ask(run.task);
    station.changed.notify();
  }
  return true;
}

function keyboardOf(call: Call, { station, name }: Seat): KeyboardDevice {
  return station.device instanceof KeyboardDevice
    ? station.device
    : call.cancel(`cannot be issued to the printer ${name}`);
}

/** Hands an arrival to the program, which uses up its invite. */
function take(call: Call, arrival: Arrival): number {
  const { run } = call;
  const { seat, code, data } = arrival;
  const most = seat?.invite?.most;
  run.arrivals.splice(run.arrivals.indexOf(arrival), 1);
  run.idlePolls = 0;
  run.task.restartTimeLimit();
  call.name = arrival.name;
  if (seat) seat.invite = undefined;
  if (seat && run.system.settings.prufOff && /^A(CC|NW)$/.test(call.operation)) seat.station.pruf = false;
  if (!data) return takeSignal(call, seat as Seat, code);
  // Each code for data that was cut short follows the code for the same data whole.
  if (!arrival.underFormat || !seat?.format) return code + Number(call.deliver(data, most));
  const record = inputRecord(data, seat.format, seat.selected ?? returnedFields(seat.format), call.maximum, call.page);
  call.deliver(record.data);
  return code + Number(record.truncated);
}

function takeSignal(call: Call, seat: Seat, code: number): number {
  const { run } = call;
  if (seat.dff) call.deliver(new Uint8Array(0));
  if (code === ReturnCode.clear) {
    seat.setFormat(undefined);
    seat.hasResumed = false;
    call.third = 0;
  } else if (code === ReturnCode.released) {
    run.drop(seat);
    run.system.scheduler.dispatch();
    call.countInvites();
  }
  return code;
}

function* askOperator(call: Call): Waiting<number> {
  const { run, page } = call;
  const { question, shortQuestion, reply, replyToShort } = CONSOLE_LIMITS;
  const data = call.output();
  if (data.length === 0 || data.length > question)
    call.cancel(`to the console takes 1 to ${question} bytes, not ${data.length}`);
  const answer = yield* run.system.console.ask(run, page.decode(data));
  if (answer === undefined) return ReturnCode.offline;
  return Number(call.deliver(page.encode(answer), data.length > shortQuestion ? reply : replyToShort));
}
