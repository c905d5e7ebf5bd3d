// The macros that go back to messages that have been sent: POINT and QRESET.
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import { binary, text } from '../../../monitor/control-block.ts';
import type { Task } from '../../../monitor/task.ts';
import { findMessages, Retrieval } from '../files/retrieval.ts';
import type { Request } from '../files/retrieval.ts';
import type { Run } from '../run.ts';
import { hasQueue } from '../table.ts';
import type { Entry } from '../table.ts';
import { fileIn, needFile, numberIn, setNumberIn, wordIn } from './call.ts';
import type { Calls } from './call.ts';

export const TCPOINT = {
  'POINT-NAME': text(0, 8),
  'POINT-TYPE': text(8, 1),
  'POINT-SEQ': binary(9, 2, { signed: true }),
};

export const TCQRESET = { 'QRESET-NAME': text(0, 8), 'QRESET-SEQ': binary(8, 2, { signed: true }) };

const Point = { done: 0, zero: 4, unknownName: 8, wrongQueue: 12, nothingToEnd: 16, altered: 20 };
const Reset = { done: 0, partly: 4, badNumber: 12, notAllowed: 16, badName: 20, wrongQueue: 24 };
const MULTIPLE = 0x8000;
const MOST_RESET = 25;

export const QUEUE_BACK_CALLS: Calls = {
  POINT: { takes: [2, 3], run: point },
  QRESET: { takes: [3, 4], run: queueReset },
};

function* point(run: Run, args: Arguments): Waiting<number> {
  const { input } = needFile(run, args);
  const block = args.block(1, TCPOINT);
  const [type, sequence] = [block.text('POINT-TYPE'), block.number('POINT-SEQ')];
  const entry = run.system.table.find(block.trimmed('POINT-NAME'));
  const number = sequence & (MULTIPLE - 1);
  const multiple = (sequence & MULTIPLE) !== 0 || wordIn(args, 2).startsWith('M');
  const retrieval = input?.retrieval;
  if (type === ' ') {
    retrieval?.cutShort();
    return retrieval ? Point.done : Point.nothingToEnd;
  }
  if (retrieval?.request.multiple) {
    const { request } = retrieval;
    const same = request.entry === entry && request.type === type && request.number === number && multiple;
    return same ? Point.done : Point.altered;
  }
  // The rest of a message that has been begun comes first.
  if (retrieval?.begun) return Point.done;
  if (number === 0) return Point.zero;
  if (!entry) return Point.unknownName;
  if (!input || !isRetrievable(entry, type)) return Point.wrongQueue;
  const request = { entry, type, number, multiple };
  input.retrieval = new Retrieval(run.system, request, yield* findMessages(run, request));
  return Point.done;
}

function isRetrievable(entry: Entry, type: string): type is Request['type'] {
  if (entry.storage === 'main') return false;
  return type === 'I' ? entry.kind === 'terminal' || entry.kind === 'put' : 'OS'.includes(type) && hasQueue(entry);
}

function* queueReset(run: Run, args: Arguments): Waiting<number> {
  const { table, queues, runs } = run.system;
  const block = args.block(1, TCQRESET);
  const target = table.find(block.trimmed('QRESET-NAME'));
  const most = Math.min(numberIn(args, 2, 'halfword'), MOST_RESET);
  if (args.has(3)) setNumberIn(args, 3, 0);
  if (!fileIn(run, args)?.entry.qback) return Reset.notAllowed;
  if (!target || !hasQueue(target) || (yield* queues.isHeld(run.task, target))) return Reset.badName;
  if ([...runs.all].some(({ readers }) => readers.some(({ queue }) => queue === target))) return Reset.notAllowed;
  const number = block.number('QRESET-SEQ');
  const { code, count = 0 } = yield* queues.change(run.task, (task) => reset(run, task, target, number, most));
  if (args.has(3)) setNumberIn(args, 3, count);
  if (count > 0) runs.arrived(target, run);
  return code;
}

/** A reply in lock mode cannot go again, so only the messages after it do. */
function* reset(
  run: Run,
  task: Task,
  target: Entry,
  number: number,
  most: number,
): Waiting<{ code: number; count?: number }> {
  const { queues } = run.system;
  const { sent, waiting } = yield* queues.state(task, target);
  if (target.storage === 'main' || sent + waiting === 0) return { code: Reset.wrongQueue };
  const latest = yield* queues.kept(task, target, 'sent', most);
  const wanted = latest.findIndex(({ outSeq }) => outSeq === number) + 1;
  if (wanted === 0) return { code: Reset.badNumber };
  const reply = latest.slice(0, wanted).findIndex((message) => message.reply);
  const count = reply < 0 ? wanted : reply;
  yield* queues.reset(task, target, count);
  return { code: count < wanted ? Reset.partly : Reset.done, count };
}
