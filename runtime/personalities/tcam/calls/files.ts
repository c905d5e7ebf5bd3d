// The macros that ask about a run's own files.
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import { lengthOf } from '../../../monitor/control-block.ts';
import type { Run } from '../run.ts';
import { fileIn, needFile, setNumberIn, WORD, wordIn } from './call.ts';
import type { Calls } from './call.ts';
import { TCDTS } from './stamp.ts';

const NOT_A_QUEUE_FILE = 8;
const SYNADAF_LENGTH = 126;

export const FILE_CALLS: Calls = {
  MCOUNT: { takes: [2, 2], run: messageCount },
  TPDATE: { takes: [2, 4], run: dateAndSource },
  CKREQ: { takes: [0, 0], run: checkpoint },
  CHECK: { takes: [2, 2], run: check },
  SYNADAF: { takes: [2, 2], run: analyseError },
};

function* messageCount(run: Run, args: Arguments): Waiting<number> {
  const file = fileIn(run, args);
  if (!file) return NOT_A_QUEUE_FILE;
  setNumberIn(args, 1, file.input ? yield* run.count(file.entry) : 0);
  yield* run.idling.polled();
  return file.input ? 0 : 12;
}

function* dateAndSource(run: Run, args: Arguments): Waiting<number> {
  const file = fileIn(run, args);
  if (!file) return NOT_A_QUEUE_FILE;
  if (file.input) {
    file.input.stampArea = args.bytes(1, lengthOf(TCDTS));
    file.input.stripsDelimiters = wordIn(args, 2).startsWith('Y');
  }
  if (args.has(3)) args.bytes(3, 1)[0] = run.system.delimiterOf(file.entry) ?? 0;
  return 0;
}

function* checkpoint({ system, task, readers }: Run): Waiting<number> {
  const { queues } = system;
  const synchronised = readers.map(({ queue }) => queue).filter(({ ckptsyn }) => ckptsyn);
  yield* queues.change(task, function* (own) {
    for (const queue of synchronised) yield* queues.service(own, queue, true);
  });
  return synchronised.length > 0 ? 0 : 4;
}

function* check(run: Run, args: Arguments): Waiting<number> {
  const { code, completion } = needFile(run, args).outcome;
  args.setText(1, 2, completion);
  return code;
}

/** Figure 2-3, Format of the SYNADAF Message Buffer. */
function* analyseError(run: Run, args: Arguments): Waiting<number> {
  const { keys, input, lastError } = needFile(run, args);
  const job = run.program.slice(0, WORD).padEnd(WORD);
  const macro = (input ? 'GET' : 'PUT').padEnd(6);
  const fields = [job, job, ' '.repeat(6), keys.name.slice(0, WORD).padEnd(WORD), macro];
  const text = [...fields, (lastError?.description ?? '').padEnd(15), '*'.repeat(14), 'TCAM'].join(',');
  args.setText(1, SYNADAF_LENGTH, text.padStart(SYNADAF_LENGTH));
  args.area(1).set([0, SYNADAF_LENGTH, 0, 0, 0, SYNADAF_LENGTH - 4, 0, 0]);
  return 0;
}
