// Asking about terminals, taking them and giving them up. Chapter 2.
import type { Waiting } from '../../../cobol/waiting.ts';
import { ReturnCode } from '../codes.ts';
import { MODELS } from '../devices/device.ts';
import { CONSOLE } from '../manifest.ts';
import type { Run } from '../run.ts';
import type { Seat } from '../seat.ts';
import type { Station } from '../station.ts';
import type { Call } from './call.ts';
import { sendGathered } from './output.ts';

const ATTRIBUTES_LENGTH = 21;
const LINE_LENGTH = 80;

export function getAttributes(call: Call): number {
  const { run, list } = call;
  const name = call.terminalName();
  const station = run.seats.get(name)?.station ?? run.system.stations.get(name);
  const known =
    name === CONSOLE
      ? `301YP${attributeSet({ dff: false, upperCase: true }, true)}`
      : station && attributesOf(station, run);
  if (known) {
    const { rows, columns } = MODELS[run.entry.screenModel ?? station?.device.model ?? 2];
    const length = !station || station.device.kind === 'typewriter' ? LINE_LENGTH : rows * columns;
    list.setNumber('CCP-BLOCK-LENGTH', length);
    list.setNumber('CCP-RECORD-LENGTH', length);
  }
  const attributes = known ?? (run.system.settings.terminals.has(name) ? 'X' : 'Z').padEnd(ATTRIBUTES_LENGTH);
  return Number(call.deliver(call.page.encode(attributes)));
}

/** Every terminal is on line 1, point to point. */
function attributesOf({ name, device, seat, entry }: Station, asker: Run): string {
  const isTypewriter = device.kind === 'typewriter';
  const owner = !seat ? '3' : seat.run === asker ? '1' : '2';
  const kind = isTypewriter ? '1' : (asker.entry.screenModel ?? device.model) === 1 ? '3' : '4';
  const online = device.connected && !asker.system.offline.has(name) ? 'Y' : 'N';
  const { dff, upperCase } = seat ?? { dff: asker.usesDff, upperCase: true };
  return `${owner}${kind}1${online}P${attributeSet({ dff: dff && entry.type !== 'line', upperCase }, isTypewriter)}`;
}

/** Positions 6 to 21. */
function attributeSet({ dff, upperCase }: Pick<Seat, 'dff' | 'upperCase'>, byRecord: boolean): string {
  return `0${Number(!upperCase)}00000${Number(dff)}${Number(byRecord)}0${Number(!byRecord)}00000`;
}

export function acquire(call: Call): number {
  const { run, name } = call;
  const { stations, settings, offline } = run.system;
  if (!call.has('GEN') && (name === '' || name === CONSOLE)) call.cancel('needs the name of a terminal');
  const attributes = call.has('STA') ? settings.attributeSets.get(String(call.third)) : {};
  if (!attributes) return ReturnCode.notAcquired;
  if (!call.has('GEN') && run.seats.has(name)) {
    const seat = call.freeSeat();
    if (!call.has('STA') && !seat.isRequester) call.cancel(`names ${name}, which the program already has`);
    Object.assign(seat, attributes);
    if (!seat.dff) seat.setFormat(undefined);
    return ReturnCode.success;
  }
  const takesSignedOn = call.has('CMD') || call.has('GEN');
  const station = (call.has('GEN') ? [...stations.keys()].filter((each) => each.startsWith(name)).sort() : [name])
    .filter((each) => !offline.has(each) && !run.seats.has(each))
    .map((each) => stations.get(each))
    .find((each) => each?.device.connected && each.isIdle && (takesSignedOn || !each.signedOn));
  if (!station) return ReturnCode.notAcquired;
  Object.assign(run.take(station, false), attributes);
  call.name = station.name;
  return ReturnCode.success;
}

export function* release(call: Call): Waiting<number> {
  const { run } = call;
  const seat = call.freeSeat();
  yield* letGo(seat, seat.isRequester && run.entry.endMsg ? `RELEASED FROM ${run.code}` : undefined);
  run.system.scheduler.dispatch();
  call.countInvites();
  return ReturnCode.success;
}

/** What the program has sent reaches the terminal before anything that its next owner sends. */
export function* letGo(seat: Seat, notice?: string): Waiting {
  const { run } = seat;
  sendGathered(seat);
  seat.finish();
  yield* run.task.giveWay();
  run.drop(seat, notice);
}

export function portCommand(call: Call): never {
  return call.cancel(`is not supported: "${call.name}" is no port, as there is no second System/3 to send commands to`);
}
