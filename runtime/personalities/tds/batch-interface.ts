// A batch program as a terminal. TDS COBOL Programmer's Guide, 13.3.3 Debugging Using TDS Batch Interface Procedures.
import type { EntryPoint } from '../../cobol/host.ts';
import type { Waiting } from '../../cobol/waiting.ts';
import { Arguments } from '../../monitor/arguments.ts';
import { text, zoned } from '../../monitor/control-block.ts';
import type { ControlBlock } from '../../monitor/control-block.ts';
import type { Task } from '../../monitor/task.ts';
import { serveUser } from './life-cycle.ts';
import { BatchLine } from './lines/batch-line.ts';
import type { Message } from './lines/line.ts';
import { Session } from './session.ts';
import { comp1, LOCAL_NODE } from './storages.ts';
import type { System } from './system.ts';

export const BATCH_MSG_AREA = {
  'MESSAGE-LENGTH': comp1(0),
  'CONVERSATION-KEY': zoned(2, 1),
  'END-KEY': zoned(3, 1),
  'ERROR-KEY': zoned(4, 2),
  'TDS-NAME': text(6, 4),
  'BATCH-NAME': text(10, 4),
  'USER-NAME': text(22, 8),
  'TERMINAL-TYPE': text(46, 8),
  'NODE-NAME': text(54, 4),
};
const TEXT_OFFSET = 6;
const EXT_AREA = {
  version: comp1(0),
  timeout: comp1(14),
  user: text(16, 12),
  errorId: text(52, 2),
  details: text(54, 38),
};
/** How much of EXT-AREA each version has. */
const EXT_LENGTHS = [0, 14, 16, 52, 92];

export const BATCH_CALLS = ['H_TP7_', 'H_MT_'].flatMap((prefix) =>
  ['UBCNCT', 'UBDIALOG', 'UBRESUME'].map((name) => prefix + name),
);

type Area = ControlBlock<keyof typeof BATCH_MSG_AREA>;
/** ERROR-KEY, and EXT-ERRORID. */
type Outcome = readonly [number, string];

const Outcomes = {
  done: [0, '00'],
  aborted: [1, '00'],
  unknownTransaction: [2, '00'],
  timeout: [96, '05'],
  badArgument: [97, '09'],
  noTurn: [97, '11'],
  badLength: [97, '12'],
  hasTurn: [97, '13'],
  notConnected: [98, '09'],
  unknownModel: [99, '02'],
  rejected: [99, '04'],
  refusedByLogon: [99, '07'],
} satisfies Record<string, Outcome>;

const END_KEYS = { tpr: 1, commitment: 2, transaction: 3 };
const END_OF_SESSION = 5;
const MODELS = /^(|DKU7007|DKU7107|DKU7211|IBM327[089]|VIP7804|PC7800|MINITEL)$/;

/** One batch program's connection. */
export class BatchInterface {
  private line: BatchLine | undefined;
  /** The size of the program's MESSAGE-TEXT. */
  private room = 0;
  private converses = true;
  /** CONVERSATION-KEY, as last returned. */
  private hasTurn = false;

  constructor(
    private readonly system: System,
    private readonly task: Task,
  ) {}

  entryPoint(name: string): EntryPoint | undefined {
    return BATCH_CALLS.includes(name) ? (list) => this.call(new Arguments(name, list, this.system.page)) : undefined;
  }

  /** For the end of the program. */
  logOff(): void {
    this.line?.endInput();
  }

  private *call(args: Arguments): Waiting {
    const verb = args.call.slice(args.call.lastIndexOf('_') + 1);
    const extensionAt = verb === 'UBDIALOG' ? 2 : 1;
    args.expect(1, extensionAt + 1);
    const area = args.block(0, BATCH_MSG_AREA);
    const version = args.has(extensionAt) ? args.halfword(extensionAt) : 0;
    const extension = EXT_LENGTHS[version] ? args.block(extensionAt, EXT_AREA, EXT_LENGTHS[version]) : undefined;
    const timeout = extension && version >= 2 ? extension.number('timeout') : 0;
    const user = (extension && version >= 3 ? extension.trimmed('user') : area.trimmed('USER-NAME')).toUpperCase();
    let outcome: Outcome;
    if ((args.has(extensionAt) && !extension) || timeout < 0) outcome = Outcomes.badArgument;
    else if (verb === 'UBCNCT') outcome = yield* this.connect(area, user, timeout * 1000 || Infinity);
    else outcome = yield* verb === 'UBDIALOG' ? this.dialog(area, args) : this.resume(area);
    area.setNumber('ERROR-KEY', outcome[0]);
    if (version !== 4) return;
    extension?.setText('errorId', outcome[1]);
    extension?.setText('details', '0'.repeat(EXT_AREA.details.length));
  }

  /** A conversational program returns with the turn, and is not shown the greeting. */
  private *connect(area: Area, user: string, timeoutMs: number): Waiting<Outcome> {
    const { system, task } = this;
    const [name, model] = [area.trimmed('BATCH-NAME') || 'BTCH', area.trimmed('TERMINAL-TYPE').toUpperCase()];
    if (this.line?.connected || area.number('MESSAGE-LENGTH') <= 0) return Outcomes.badArgument;
    if (!MODELS.test(model)) return Outcomes.unknownModel;
    if (area.trimmed('TDS-NAME') !== system.settings.tdsName || !['', LOCAL_NODE].includes(area.trimmed('NODE-NAME')))
      return Outcomes.rejected;
    yield* system.control.ensureStarted(task);
    if (system.correspondents.refusalOf(user || name)) return Outcomes.rejected;
    const line = (this.line = new BatchLine(name, model || 'BATCH', system.forms));
    this.room = Math.min(area.number('MESSAGE-LENGTH'), area.bytes.length - TEXT_OFFSET);
    this.converses = area.number('CONVERSATION-KEY') === 1;
    system.kernel.spawn(name, function* (own) {
      try {
        yield* serveUser(new Session(system, own, line, user || name, user || name));
      } finally {
        line.hangUp(own);
      }
    });
    if (!(yield* task.until(() => line.hasTurn || !line.connected, [line.answered], timeoutMs)))
      return Outcomes.timeout;
    if (!line.connected) return Outcomes.refusedByLogon;
    if (this.converses) line.messages.length = 0;
    this.hasTurn = this.converses;
    area.setNumber('CONVERSATION-KEY', this.hasTurn ? 1 : 0);
    area.setNumber('END-KEY', END_KEYS.transaction);
    return Outcomes.done;
  }

  private *dialog(area: Area, args: Arguments): Waiting<Outcome> {
    const { line, system } = this;
    const length = area.number('MESSAGE-LENGTH');
    if (!line?.connected) return Outcomes.notConnected;
    if (!this.hasTurn) return Outcomes.noTurn;
    if (length < 0 || length > this.room) return Outcomes.badLength;
    // 13.3.3.3: a device header goes before the text.
    const digits = args.has(1) && args.halfword(1) > 4 ? args.text(1, args.halfword(1)).slice(4) : '';
    if (!/^([\dA-F]{2})*$/.test(digits)) return Outcomes.badArgument;
    line.enter(system.page.decode(Buffer.from(digits, 'hex')) + system.page.decode(area.bytes, TEXT_OFFSET, length));
    return yield* this.nextMessage(line, area);
  }

  private *resume(area: Area): Waiting<Outcome> {
    const { line } = this;
    if (!line || (!line.connected && line.messages.length === 0)) return Outcomes.notConnected;
    return this.hasTurn ? Outcomes.hasTurn : yield* this.nextMessage(line, area);
  }

  /** A message that may bring the turn is held until it is known whether it does. */
  private *nextMessage(line: BatchLine, area: Area): Waiting<Outcome> {
    const { messages } = line;
    const isSettled = (): boolean => !line.connected || (line.hasTurn && (this.converses || messages.length > 0));
    yield* this.task.until(
      () => messages.length > 1 || (messages.length === 1 && !messages[0].final) || isSettled(),
      [line.answered],
    );
    const message: Message = messages.shift() ?? { parts: [], closes: 'transaction' };
    const reply = line.textOf(message).slice(0, this.room);
    this.hasTurn = this.converses && line.hasTurn && messages.length === 0;
    this.system.page.write(reply, area.bytes, TEXT_OFFSET, this.room);
    area.setNumber('MESSAGE-LENGTH', reply.length);
    area.setNumber('CONVERSATION-KEY', this.hasTurn ? 1 : line.connected || messages.length > 0 ? 0 : END_OF_SESSION);
    area.setNumber('END-KEY', message.closes ? END_KEYS[message.closes] : 0);
    return message.error === 'abort' ? Outcomes.aborted : message.error ? Outcomes.unknownTransaction : Outcomes.done;
  }
}
