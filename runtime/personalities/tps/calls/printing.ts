// Print wells, their streams and the demands to print those. The printers see nothing until the transaction commits.
import type { Waiting } from '../../../cobol/waiting.ts';
import { REPLY } from '../control-block.ts';
import type { Reply } from '../control-block.ts';
import { HIGHEST_NUMBER } from '../manifest.ts';
import type { Parameters } from '../parameters.ts';
import * as demands from '../printing/demands.ts';
import type { Demand } from '../printing/demands.ts';
import { END_OF_STREAM, RESTART_POINT, SECTION_END, Stream } from '../printing/stream.ts';
import type { Transaction, Work } from '../transaction.ts';
import { LARGEST_WORD } from '../words.ts';
import { request } from './call.ts';
import type { Calls } from './call.ts';

const [WELL, STREAM, DEMAND] = [0, 1, 2];
const NAME_LENGTH = 12;
const LONGEST_ITEM = 4000;
const MOST_POINTS_BACK = 8;

type Outcome = Waiting<Reply | void>;

export const PRINT_CALLS: Calls = {
  TPSCEPS: request(3, (transaction, p) => {
    const lineUps = p.number(2, 'number of line-up records');
    const name = nameAt(p, STREAM);
    return onWell(transaction, p, function* (well) {
      const { data } = transaction.task.unit;
      const creator = transaction.worksheet.terminalNumber;
      if (yield* lockedStream(transaction, well, name)) return REPLY.alreadyPresent;
      const unfinished = yield* Stream.countUnfinished(data, creator);
      if (unfinished >= transaction.system.settings.streamsPerTerminal) return REPLY.wrongState;
      return Stream.create(data, { well, name, creator, lineUps });
    });
  }),

  TPSCAPI: request(5, (transaction, p) => {
    const length = p.number(3, 'length', 1, LONGEST_ITEM);
    const type = p.number(4, 'record type', 0, END_OF_STREAM);
    return onStream(transaction, p, function* (stream) {
      if (stream.state.creator !== transaction.worksheet.terminalNumber) return REPLY.notPermitted;
      return stream.state.ended ? REPLY.wrongState : stream.add(p.characters(2, length), type);
    });
  }),

  TPSCPOD: request(8, (transaction, p) => {
    const printer = transaction.system.stations.get(p.terminal(4, 1));
    const asked = {
      name: nameAt(p, DEMAND),
      priority: priorityOf(p),
      printer: printer.number,
      controller: transaction.station.number,
      header: p.number(5, 'header', 0, demands.CONFIRMED),
      depth: p.number(6, 'depth', -LARGEST_WORD, MOST_POINTS_BACK),
      control: p.number(7, 'output control', 0, demands.RELEASE_AT_SECTION_END),
    };
    return onStream(transaction, p, function* (stream) {
      const { state } = stream;
      if (state.doomed || !printer.entry.printer) return REPLY.wrongState;
      if (yield* demands.readDemand(stream, asked.name)) return REPLY.alreadyPresent;
      const serial = yield* transaction.system.printers.serials.next(transaction.task);
      const progress = { next: 0, lastMarks: RESTART_POINT | SECTION_END, hasBegun: false, repeatsLineUp: false };
      demands.saveDemand(stream, {
        well: state.well,
        stream: state.name,
        ...asked,
        serial,
        state: 'waiting',
        ...progress,
      });
      state.doomed = asked.depth >= 0;
      return stream.save();
    });
  }),

  TPSCPAD: request(5, (transaction, p) => {
    const [printer, controller] = [3, 4].map((index) =>
      p.terminal(index) === 0 ? undefined : transaction.system.stations.get(p.terminal(index)),
    );
    return amending(transaction, p, function* (demand) {
      const isSame = printer?.number === demand.printer || controller?.number === demand.controller;
      if (isSame || demands.hasPrinter(demand) || printer?.entry.printer === false) return REPLY.wrongState;
      demand.printer = printer?.number ?? demand.printer;
      demand.controller = controller?.number ?? demand.controller;
      return REPLY.done;
    });
  }),

  TPSCRPR: request(4, (transaction, p) => {
    const priority = priorityOf(p);
    return amending(transaction, p, function* (demand) {
      demand.priority = priority;
    });
  }),

  TPSCSPO: request(3, (transaction, p) =>
    amending(transaction, p, function* (demand) {
      demand.state = demands.hasPrinter(demand) && !demands.mayStop(demand) ? 'stopping' : 'suspended';
    }),
  ),

  TPSCRPO: request(6, (transaction, p) => {
    const priority = priorityOf(p);
    const restart = p.number(4, 'restart parameter', -MOST_POINTS_BACK, HIGHEST_NUMBER);
    const repeatsLineUp = p.flag(5, 'line-up parameter');
    return amending(transaction, p, function* (demand, stream) {
      if (demand.state !== 'suspended' && demand.state !== 'stopping') return REPLY.wrongState;
      const point = restart > 0 ? yield* stream.point(restart) : yield* stream.pointBefore(demand.next, -restart);
      if (point === undefined) return REPLY.notFound;
      // Line-up records that have been printed come again only if they are asked for.
      const next = Math.max(point, Math.min(stream.state.lineUps, demand.next));
      if (Math.max(next, stream.state.lineUps) < stream.state.keptFrom) return REPLY.wrongState;
      const state = demand.state === 'stopping' ? 'printing' : 'waiting';
      Object.assign(demand, { priority, next, repeatsLineUp, state } satisfies Partial<Demand>);
      return REPLY.done;
    });
  }),

  TPSCPCD: request(3, (transaction, p) => {
    const name = nameAt(p, DEMAND);
    return onceOnStream(transaction, p, function* (stream) {
      const demand = yield* demands.readDemand(stream, name);
      if (!demand) return REPLY.notFound;
      demands.removeDemand(stream, demand);
      return atEnd(transaction, p, stream);
    });
  }),

  TPSCPDS: request(2, (transaction, p) =>
    onceOnStream(transaction, p, function* (stream) {
      if ((yield* demands.demandsFor(stream)).length > 0) return REPLY.wrongState;
      stream.state.doomed = true;
      stream.save();
      return atEnd(transaction, p, stream);
    }),
  ),

  TPSCRPW: request(1, (transaction, p) =>
    onWell(transaction, p, function* (well) {
      wakePrintersAtEnd(transaction);
      yield* transaction.lock(Stream.lockNames(well, '')[0], `the print well ${well}`);
      for (const stream of yield* Stream.allIn(transaction.task.unit.data, well)) {
        for (const demand of yield* demands.demandsFor(stream)) demands.removeDemand(stream, demand);
        yield* stream.remove();
      }
    }),
  ),

  // The store leaves no gaps in a well, so there is nothing to compress.
  TPSCTPW: request(1, (transaction, p) => onWell(transaction, p, function* () {})),
};

function nameAt(p: Parameters, index: number): string {
  return p.written(index, NAME_LENGTH).replaceAll('\0', ' ');
}

function priorityOf(p: Parameters): number {
  return p.number(3, 'priority', 0, HIGHEST_NUMBER);
}

function onWell({ system }: Transaction, p: Parameters, work: (well: string) => Outcome): Work {
  const well = system.files.well(p.number(WELL, 'print well'));
  return () => (typeof well === 'number' ? well : work(well));
}

function onStream(transaction: Transaction, p: Parameters, work: (stream: Stream) => Outcome): Work {
  const name = nameAt(p, STREAM);
  return onWell(transaction, p, function* (well) {
    const stream = yield* lockedStream(transaction, well, name);
    return stream ? yield* work(stream) : REPLY.notFound;
  });
}

/** For the calls that may succeed only once in a transaction. */
function onceOnStream(transaction: Transaction, p: Parameters, work: (stream: Stream) => Outcome): Work {
  const once = onStream(transaction, p, work);
  return () => (transaction.deferred.has(p.call) ? REPLY.wrongState : once());
}

/** The demand is saved unless the change gives an error reply. */
function amending(transaction: Transaction, p: Parameters, change: (demand: Demand, stream: Stream) => Outcome): Work {
  const name = nameAt(p, DEMAND);
  return onStream(transaction, p, function* (stream) {
    const demand = yield* demands.readDemand(stream, name);
    if (!demand) return REPLY.notFound;
    const reply = yield* change(demand, stream);
    return reply || demands.saveDemand(stream, demand);
  });
}

/** When the transaction ends, the stream goes if it is to be destroyed and has no demand left. */
function atEnd({ deferred }: Transaction, { call }: Parameters, { data, state }: Stream): void {
  deferred.set(call, function* () {
    const stream = yield* Stream.read(data, state.well, state.name);
    if (stream) yield* demands.removeIfDoomed(stream);
  });
}

function* lockedStream(transaction: Transaction, well: string, name: string): Waiting<Stream | undefined> {
  const { unit } = transaction.task;
  const [wellLock, streamLock] = Stream.lockNames(well, name);
  if (!unit.locks.has(streamLock)) {
    wakePrintersAtEnd(transaction);
    yield* transaction.lock(wellLock, `the print well ${well}`, 'shared');
    yield* transaction.lock(streamLock, `the print stream ${name}`);
  }
  return yield* Stream.read(unit.data, well, name);
}

function wakePrintersAtEnd({ task: { unit }, system: { printers } }: Transaction): void {
  unit.afterCommit(() => printers.changed.notify());
  unit.afterRollback(() => printers.changed.notify());
}
