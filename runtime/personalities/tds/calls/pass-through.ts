// TDS COBOL Programmer's Guide, E.3 TCAM Call Statements.
import type { Arguments } from '../../../monitor/arguments.ts';
import { text } from '../../../monitor/control-block.ts';
import type { ControlBlock } from '../../../monitor/control-block.ts';
import { textPart } from '../lines/line.ts';
import { Rejection } from '../pass-through/partners.ts';
import { Event, PassThrough } from '../pass-through/pass-through.ts';
import { comp1, LOCAL_NODE } from '../storages.ts';
import type { Tpr } from '../tpr.ts';
import type { Call, Calls } from './call.ts';

const TARGET = { name: text(0, 8), node: text(8, 4), turn: text(24, 1), user: text(25, 12), userInfo: text(88, 32) };
/** The buffer follows. */
const BUFFER = { level: comp1(0), length: comp1(2) };
const BUFFER_OFFSET = 4;
const LONGEST_TELEGRAM = 80;

const Status = {
  done: 0,
  truncated: 37,
  noTurn: 38,
  nothingThere: 71,
  turnAlready: 72,
  badLength: 80,
  badLevel: 81,
  badType: 82,
  badDestination: 83,
  badReason: 84,
  badTarget: 85,
  badHeader: 86,
  alreadyOpen: 104,
  notOpen: 105,
} as const;

export const PASS_THROUGH_CALLS: Calls = {
  *TOPEN(tpr, args) {
    args.expect(3, 6);
    const { session, system, task } = tpr;
    const target = args.block(0, TARGET);
    const turn = target.text('turn');
    if (session.passThrough) return answer(args, 1, Status.alreadyOpen);
    if (turn !== 'A' && turn !== 'I') return answer(args, 1, Status.badTarget);
    if (!['', LOCAL_NODE].includes(target.trimmed('node'))) return answer(args, 1, Rejection.unknownNode);
    const remote = yield* system.partners.connect(
      task,
      target.trimmed('name').toUpperCase(),
      target.trimmed('user') || session.user,
    );
    if (typeof remote === 'number') return answer(args, 1, remote);
    session.passThrough = new PassThrough(session, remote, tpr, turn === 'I');
    if (args.has(4)) args.setHalfword(3, 1);
    setTimer(tpr, session.passThrough, args);
    answer(args, 1, Status.done);
  },

  TEVENT(tpr, args) {
    args.expect(3);
    const event = tpr.session.passThrough?.eventFor(tpr);
    if (event) tpr.commits = true;
    args.setHalfword(0, event ?? Status.notOpen);
    answer(args, 1, 0);
  },

  TRECV: whenOpen({ least: 3, statusAt: 1 }, (passThrough, args) => {
    const [buffer, room] = bufferOf(args);
    const { arrived } = passThrough;
    if (room <= 0) return Status.badLength;
    if (!arrived) return passThrough.hasTurn ? Status.noTurn : Status.nothingThere;
    const piece = arrived.text.slice(0, room);
    args.page.write(piece, buffer.bytes, BUFFER_OFFSET, piece.length);
    buffer.setNumber('level', arrived.level);
    buffer.setNumber('length', piece.length);
    passThrough.arrived = undefined;
    return piece === arrived.text ? Status.done : Status.truncated;
  }),

  TSEND: whenOpen({ least: 3, most: 6, statusAt: 1 }, (passThrough, args, tpr) => {
    const [buffer, length] = bufferOf(args);
    const level = buffer.number('level');
    if (![1, 2, 3, 5].includes(level)) return Status.badLevel;
    if (length < 0 || passThrough.unsent.length + length > tpr.system.settings.messageLength) return Status.badLength;
    if (args.has(5) && !/^[\dA-F]*$/.test(args.text(5, 2 + Math.max(0, args.halfword(5))).slice(2)))
      return Status.badHeader;
    if (!passThrough.hasTurn) return Status.noTurn;
    passThrough.unsent += args.page.decode(buffer.bytes, BUFFER_OFFSET, length);
    setTimer(tpr, passThrough, args);
    // A terminal's message is one whole, so it goes when the turn does.
    if (level < 3) {
      if (!passThrough.events.includes(Event.remoteCredit)) passThrough.events.push(Event.remoteCredit);
      return Status.done;
    }
    if (level === 3 || passThrough.unsent) passThrough.remote.enter(tpr.task, passThrough.unsent);
    if (level === 5) passThrough.remote.end(tpr.task);
    Object.assign(passThrough, { unsent: '', hasTurn: false });
    return Status.done;
  }),

  /** The other application is reached as a terminal is, and so never interrupts. */
  TRCVIT: whenOpen({ least: 3, statusAt: 1 }, (_, args) =>
    bufferOf(args)[1] < 0 ? Status.badLength : Status.nothingThere,
  ),

  TSENDIT: whenOpen({ least: 5, statusAt: 3 }, (passThrough, args, tpr) => {
    const [destination, type] = [args.text(0, 1), args.text(1, 1)];
    const toTerminal = destination === '1';
    if (!toTerminal && destination !== '2') return Status.badDestination;
    if (type === '9') return sendTelegram(tpr, args, toTerminal);
    if (type === '1') return toTerminal ? takeTurn(tpr) : passThrough.hasTurn ? Status.turnAlready : Status.done;
    if (type !== '0' || toTerminal) return Status.badType;
    passThrough.remote.interrupt(tpr.task);
    passThrough.hasTurn = false;
    return Status.done;
  }),

  TCLOSE: whenOpen({ least: 3, statusAt: 1 }, (passThrough, args) => {
    if (args.halfword(0) < 35 || args.halfword(0) > 44) return Status.badReason;
    passThrough.close({ abruptly: true });
    return Status.done;
  }),
};

function whenOpen(
  { least, most = least, statusAt }: { least: number; most?: number; statusAt: number },
  act: (passThrough: PassThrough, args: Arguments, tpr: Tpr) => number,
): Call {
  return (tpr, args) => {
    args.expect(least, most);
    const { passThrough } = tpr.session;
    answer(args, statusAt, passThrough ? act(passThrough, args, tpr) : Status.notOpen);
  };
}

/** Each status is followed by a fullword for debugging. */
function answer(args: Arguments, index: number, status: number): void {
  args.setHalfword(index, status);
  args.setFullword(index + 1, 0);
}

/** The length is -1 if the caller's record has no room for it. */
function bufferOf(args: Arguments): [ControlBlock<keyof typeof BUFFER>, number] {
  const buffer = args.block(0, BUFFER);
  const length = buffer.number('length');
  return [buffer, BUFFER_OFFSET + length <= buffer.bytes.length ? length : -1];
}

/** The fifth argument of TOPEN and TSEND is how many seconds the other application has to answer. */
function setTimer({ system }: Tpr, passThrough: PassThrough, args: Arguments): void {
  const seconds = args.has(4) ? args.halfword(4) : 0;
  if (seconds > 0) passThrough.remoteDueMs = system.kernel.clock.now() + seconds * 1000;
}

function takeTurn({ context: { progress }, session, task }: Tpr): number {
  if (progress.turn === 'transaction') return Status.turnAlready;
  progress.turn = 'transaction';
  session.line.withdraw(task);
  return Status.done;
}

/** A terminal shows it at once. An application has no way to receive one, so it goes to the operator's log. */
function sendTelegram({ session, task }: Tpr, args: Arguments, toTerminal: boolean): number {
  const length = args.halfword(2);
  if (length <= 0 || length > LONGEST_TELEGRAM) return Status.badLength;
  const telegram = args.text(2, 2 + length).slice(2);
  if (toTerminal) session.line.send(task, { parts: [textPart(telegram)] });
  else task.kernel.log.info({ task: task.name }, `Telegram: ${telegram}`);
  return Status.done;
}
