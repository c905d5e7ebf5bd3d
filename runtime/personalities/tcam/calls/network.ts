// Application Programming, "Inspecting and Changing TCAM Control Elements", with MRELEASE and MCPCLOSE. The layouts of
// a terminal-table entry and a queue control block are in another manual: most of these offsets are cobmon's own.
import { Fault } from '../../../cobol/fault.ts';
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Arguments } from '../../../monitor/arguments.ts';
import { binary, text } from '../../../monitor/control-block.ts';
import { setHeld } from '../holding.ts';
import { LAST_NUMBER } from '../manifest.ts';
import type { Run } from '../run.ts';
import { hasQueue } from '../table.ts';
import { numberIn, passwordIsRight, WORD, wordIn } from './call.ts';
import type { Calls } from './call.ts';

const signed = { signed: true };

/** The option's text follows. */
export const TCENTRY = {
  TRMSTATE: text(0, 1),
  TRMTYPE: text(1, 1),
  TRMINSEQ: binary(4, 2, signed),
  TRMOUTSQ: binary(6, 2, signed),
  TRMALTD: text(8, 8),
  TRMOPTNO: text(17, 1),
  TRMOPTBL: binary(18, 2, signed),
  TRMOPT: binary(20, 2, signed),
};
export const OPTION_OFFSET = 24;

export const TCQCB = { 'QCB-NAME': text(0, 8), 'QCB-COUNT': binary(8, 4, signed), 'QCB-STATE': text(12, 1) };
export const QCB_LENGTH = 68;

const Code = {
  done: 0,
  noQueue: 4,
  notHeld: 4,
  cannotBeHeld: 8,
  password: 20,
  smallArea: 24,
  unknownName: 32,
  optionLayout: 68,
};

export const NETWORK_CALLS: Calls = {
  TCOPY: { takes: [2, 2], needsOpenQueue: true, run: copyEntry },
  TCHNG: { takes: [2, 3], needsOpenQueue: true, run: changeEntry },
  QCOPY: { takes: [2, 3], needsOpenQueue: true, run: copyQueueBlock },
  MRELEASE: { takes: [1, 2], needsOpenQueue: true, run: release },
  MCPCLOSE: { takes: [0, 2], needsOpenQueue: true, run: closeDown },
};

function* copyEntry({ system, task, idling }: Run, args: Arguments): Waiting<number> {
  const entry = system.table.find(wordIn(args, 0));
  if (!entry) return Code.unknownName;
  idling.watch(entry);
  const { held = entry.held, option = entry.option ?? '', nextIn, nextOut } = yield* system.queues.state(task, entry);
  if (args.list[1].length < OPTION_OFFSET + option.length) return Code.smallArea;
  const block = args.block(1, TCENTRY);
  block.bytes.fill(0, 0, OPTION_OFFSET);
  block.setText('TRMSTATE', held ? 'H' : 'A');
  block.setText('TRMTYPE', entry.kind[0].toUpperCase());
  block.setNumber('TRMINSEQ', nextIn);
  block.setNumber('TRMOUTSQ', nextOut);
  block.setText('TRMALTD', entry.altdest ?? '');
  block.setNumber('TRMOPTNO', option ? 1 : 0);
  block.setNumber('TRMOPTBL', OPTION_OFFSET);
  block.setNumber('TRMOPT', option.length);
  system.page.write(option, block.bytes, OPTION_OFFSET, option.length);
  yield* idling.polled();
  return Code.done;
}

/** Whatever may not be changed, or not to that value, is passed over. */
function* changeEntry(run: Run, args: Arguments): Waiting<number> {
  const { system } = run;
  const { table, queues, page } = system;
  const entry = table.find(wordIn(args, 0));
  if (!passwordIsRight(run, args, 2)) return Code.password;
  if (!entry) return Code.unknownName;
  const block = args.block(1, TCENTRY);
  const numberOr = (name: 'TRMINSEQ' | 'TRMOUTSQ', old: number): number =>
    block.number(name) >= 1 && block.number(name) <= LAST_NUMBER ? block.number(name) : old;
  const { length } = (yield* queues.state(run.task, entry)).option ?? entry.option ?? '';
  if (block.number('TRMOPT') !== length || block.number('TRMOPTNO') !== Math.sign(length)) return Code.optionLayout;
  const option = length > 0 ? page.decode(args.area(1, OPTION_OFFSET + length), OPTION_OFFSET, length) : undefined;
  yield* queues.change(run.task, function* (task) {
    const { nextIn, nextOut } = yield* queues.state(task, entry);
    const numbers = { nextIn: numberOr('TRMINSEQ', nextIn), nextOut: numberOr('TRMOUTSQ', nextOut) };
    yield* queues.update(task, entry, option === undefined ? numbers : { ...numbers, option });
    const state = block.text('TRMSTATE');
    if (hasQueue(entry) && 'AH'.includes(state)) yield* setHeld(system, task, entry, state === 'H');
  });
  return Code.done;
}

function* copyQueueBlock({ system, task, idling }: Run, args: Arguments): Waiting<number> {
  const { table, queues } = system;
  const first = table.find(wordIn(args, 0));
  const limit = args.has(2) ? numberIn(args, 2, 'fullword') : 0;
  if (!first) return Code.unknownName;
  if (limit <= 0 && !hasQueue(first)) return Code.noQueue;
  if (args.list[1].length < QCB_LENGTH) return Code.smallArea;
  yield* idling.polled();
  for (const entry of limit > 0
    ? table
        .all()
        .slice(first.index - 1)
        .filter(hasQueue)
    : [first]) {
    idling.watch(entry);
    const { waiting, held = entry.held } = yield* queues.state(task, entry);
    if (waiting < limit) continue;
    const block = args.block(1, TCQCB, QCB_LENGTH);
    block.bytes.fill(0, 0, QCB_LENGTH);
    block.setText('QCB-NAME', entry.name);
    block.setNumber('QCB-COUNT', waiting);
    block.setText('QCB-STATE', held ? 'H' : 'A');
    if (limit > 0) args.setText(0, Math.min(args.list[0].length, WORD), entry.name);
    return Code.done;
  }
  return Code.unknownName;
}

function* release(run: Run, args: Arguments): Waiting<number> {
  const { system } = run;
  const entry = system.table.find(wordIn(args, 0));
  if (!passwordIsRight(run, args, 1)) return Code.password;
  if (!entry) return Code.unknownName;
  if (entry.kind === 'list' || entry.storage === 'main') return Code.cannotBeHeld;
  const released = yield* system.queues.change(run.task, (task) => setHeld(system, task, entry, false));
  return released ? Code.done : Code.notHeld;
}

function* closeDown(run: Run, args: Arguments): Waiting<number> {
  const mode = wordIn(args, 0) || 'FLUSH';
  if (mode !== 'QUICK' && mode !== 'FLUSH')
    throw new Fault('bad-argument', `MCPCLOSE takes QUICK or FLUSH, not ${mode}`);
  if (!passwordIsRight(run, args, 1)) return Code.password;
  if (run.system.started) run.system.closedown.begin(mode === 'QUICK' ? 'quick' : 'flush');
  return Code.done;
}
