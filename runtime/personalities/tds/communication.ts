// The statements of the Communication module. TDS COBOL Programmer's Guide, 3.8 RECEIVE and 3.9 SEND.
import { clockText } from '../../cobol/clock-text.ts';
import type { Cd, Communication, SendRequest } from '../../cobol/communication.ts';
import { ControlBlock, text, zoned } from '../../monitor/control-block.ts';
import type { BlockLayout } from '../../monitor/control-block.ts';
import { Abort } from './aborts.ts';
import { textPart } from './lines/line.ts';
import { advanced, pagesOf } from './lines/text.ts';
import type { Destination } from './output.ts';
import type { Tpr } from './tpr.ts';

export const INPUT_CD = {
  queue: text(0, 12),
  date: text(48, 6),
  time: text(54, 8),
  source: text(62, 12),
  length: zoned(74, 4),
  endKey: text(78, 1),
  status: text(79, 2),
  count: zoned(81, 6),
};

export const OUTPUT_CD = {
  count: text(0, 4),
  length: text(4, 4),
  status: text(8, 2),
  errorKey: text(10, 1),
  destination: text(11, 12),
};

export type InputCd = ControlBlock<keyof typeof INPUT_CD>;
export type OutputCd = ControlBlock<keyof typeof OUTPUT_CD>;

/** Table 2-5, CD Status Keys. */
const Status = {
  done: '00',
  unknownDestination: '20',
  badCount: '30',
  badLength: '50',
  emptyPortion: '60',
  tooLong: '94',
  break: '9A',
  refused: 'A1',
  truncated: 'A2',
  pageOverflow: 'A3',
  wrongState: 'F0',
  unknownQueue: 'G0',
  turnToAnother: 'G1',
  newDestination: 'G3',
  unreachable: 'K1',
} as const;

/** The terminal adapter's status line. */
const LONGEST_EXTERNAL_MESSAGE = 62;
const INDICATORS = ['NONE', 'ESI', 'EMI', 'EGI'];

export function communicationOf(tpr: Tpr): Communication {
  const input = (cd: Cd): InputCd => blockOf(tpr, cd, INPUT_CD);
  const output = (cd: Cd): OutputCd => blockOf(tpr, cd, OUTPUT_CD);
  return {
    *receive(cd, _unit, into, noData) {
      return receive(tpr, input(cd), into, noData);
    },
    *send(cd, request) {
      const block = output(cd);
      const status = send(tpr, block, request);
      setOutputStatus(block, status);
      const facts = `DESTINATION: ${block.trimmed('destination')} LENGTH: ${block.text('length')} STATUS: ${status}`;
      tpr.session.trace?.write('MESG', `SEND STATEMENT INDICATOR: ${INDICATORS[request.indicator]} ${facts}`);
    },
    *acceptCount(cd) {
      const block = input(cd);
      if (checkQueue(tpr, block)) block.setNumber('count', tpr.context.progress.input?.text === undefined ? 0 : 1);
    },
    // 2.4.4 Exceptions to Normal Use: there are no queues to switch, so ENABLE and DISABLE only check their CD.
    *switchPath(cd) {
      if (cd.direction === 'input') return void checkQueue(tpr, input(cd));
      const destination = destinationOf(tpr, output(cd));
      setOutputStatus(output(cd), typeof destination === 'string' ? destination : Status.done);
    },
    *purge(cd) {
      tpr.output.portions = '';
      tpr.output.discard();
      setOutputStatus(output(cd), Status.done);
    },
  };
}

function blockOf<Name extends string>(
  tpr: Tpr,
  { name, direction, area }: Cd,
  layout: BlockLayout<Name>,
): ControlBlock<Name> {
  if (direction === 'i-o') throw new Abort('FUNCNAV', `${name} is a CD FOR I-O, and TDS has only INPUT and OUTPUT`);
  tpr.session.passThrough?.checkFirstCall(tpr, name);
  return new ControlBlock(layout, area, tpr.system.page);
}

export function isOwnQueue(tpr: Tpr, cd: InputCd): boolean {
  return cd.trimmed('queue') === tpr.system.settings.tdsName;
}

/** Says where and when a message comes from. */
export function stamp(tpr: Tpr, cd: InputCd): void {
  const nowMs = tpr.system.kernel.clock.now();
  cd.setText('date', clockText('DATE', nowMs));
  cd.setText('time', clockText('TIME', nowMs));
  cd.setText('source', tpr.session.line.name);
}

/** Whether the transaction has the turn, has received all its input, and has someone to talk to. */
export function maySend({ context: { progress } }: Tpr): boolean {
  return progress.turn === 'transaction' && !progress.input;
}

function checkQueue(tpr: Tpr, cd: InputCd): boolean {
  cd.setText('status', isOwnQueue(tpr, cd) ? Status.done : Status.unknownQueue);
  return isOwnQueue(tpr, cd);
}

function receive(tpr: Tpr, cd: InputCd, into: Uint8Array, noData: boolean): boolean {
  if (!checkQueue(tpr, cd)) return false;
  const { progress } = tpr.context;
  const message = progress.input?.text;
  const piece = message?.slice(0, into.length) ?? '';
  const rest = message?.slice(into.length);
  progress.input = rest ? { text: rest } : undefined;
  stamp(tpr, cd);
  tpr.system.page.write(piece, into, 0, piece.length);
  cd.setNumber('length', piece.length);
  cd.setText('endKey', rest === '' ? '3' : '0');
  if (message === undefined && !noData) cd.setText('status', Status.wrongState);
  const facts = `END KEY: ${rest === '' ? 'EGI' : 'NONE'} LENGTH: ${piece.length} STATUS: ${cd.text('status')}`;
  tpr.session.trace?.write('MESG', `RECEIVE STATEMENT ${facts}`, piece);
  return message !== undefined;
}

function send(tpr: Tpr, cd: OutputCd, { from, indicator, advancing }: SendRequest): string {
  const { session, output, context, system } = tpr;
  const destination = destinationOf(tpr, cd);
  if (typeof destination === 'string') return destination;
  const length = from ? Number(/^\d+$/.exec(cd.text('length').replaceAll(' ', '0'))?.[0] ?? Infinity) : 0;
  if (length > (from?.length ?? 0)) return Status.badLength;
  if (indicator === 0 && length === 0) return Status.emptyPortion;
  const isOwn = destination.session === session;
  if (!maySend(tpr) || (isOwn && context.progress.role === 'DISCNCT')) return Status.wrongState;
  if (indicator === 3 && !isOwn) return Status.turnToAnother;
  if (output.conflictsWith(destination)) return Status.newDestination;
  if (session.alerts.breaksNow) return Status.break;
  if (!isOwn && destination.session.profile?.mail === false) return Status.refused;

  // Each line advanced takes two bytes of the buffer, and a page three.
  const feeds = advancing?.by === 'page' ? 3 : 2 * (typeof advancing?.by === 'number' ? advancing.by : 0);
  const room = Math.max(0, system.settings.messageLength - output.length - feeds);
  const portion = from ? system.page.decode(from, 0, Math.min(length, room)) : '';
  session.trace?.write('MESG', portion);
  output.length += portion.length + feeds;
  output.portions += portion;
  output.add(destination);
  const status = length > room ? Status.tooLong : Status.done;
  if (indicator === 0) return status;
  if (from || advancing || output.portions) output.add(destination, textPart(advanced(output.portions, advancing)));
  output.portions = '';
  const adapted = indicator > 1 ? adapt(tpr, destination) : undefined;
  if (adapted !== Status.pageOverflow) output.end(indicator);
  return adapted ?? status;
}

/** 2.4.12.5: what the terminal adapter does to a complete message that does not fit. */
function adapt({ session, output }: Tpr, destination: Destination): string | undefined {
  const { profile } = destination.session;
  if (!profile || destination.device) return undefined;
  const text = (output.quarantined ?? []).map((part) => (part.kind === 'text' ? part.text : '')).join('');
  if (destination.session === session) {
    if (pagesOf(text, profile).every(({ length }) => length <= profile.pageLength)) return undefined;
    output.discard();
    return Status.pageOverflow;
  }
  const line = pagesOf(text).flat().join(' ');
  output.discard();
  output.add(destination, textPart(line.slice(0, LONGEST_EXTERNAL_MESSAGE)));
  return line.length > LONGEST_EXTERNAL_MESSAGE ? Status.truncated : undefined;
}

/** Or the status key that refuses it. */
function destinationOf(tpr: Tpr, cd: OutputCd): Destination | string {
  if (!/^[0 ]{3}1$/.test(cd.text('count'))) return Status.badCount;
  const { session: own, system } = tpr;
  const { name, device } = splitDestination(cd);
  const session = name === own.line.name || name === own.user ? own : system.correspondents.sessionOf(name);
  if (session && (session === own || session.line.connected)) return { session, device };
  return system.correspondents.userNamed(name) ? Status.unreachable : Status.unknownDestination;
}

/** 2.3.7.3: the last four characters may choose one of the terminal's devices. */
export function splitDestination(cd: OutputCd): { name: string; device?: string } {
  const written = cd.trimmed('destination');
  const [, name, type, number] = /^(.{8})(PRT|DSK|CRT)(\d?)$/.exec(written) ?? [];
  return name ? { name: name.trimEnd(), device: type === 'CRT' ? undefined : type + number } : { name: written };
}

function setOutputStatus(cd: OutputCd, status: string): void {
  cd.setText('status', status);
  cd.setText('errorKey', status === Status.unknownDestination ? '1' : '0');
}
