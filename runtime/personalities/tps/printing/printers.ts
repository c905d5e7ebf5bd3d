// The Print Handler's own task, which works through the demands that transactions have committed.
import type { Waiting } from '../../../cobol/waiting.ts';
import { Counter } from '../../../monitor/counter.ts';
import { Signal } from '../../../monitor/signal.ts';
import type { Task } from '../../../monitor/task.ts';
import { linesOf } from '../output/lines.ts';
import { lowLevel } from '../output/transmission.ts';
import type { Station, Stations } from '../stations.ts';
import * as demands from './demands.ts';
import type { Demand } from './demands.ts';
import { SECTION_END, Stream } from './stream.ts';

/** Progress is committed after so many items. A crash may print those since the last commit again. */
const ITEMS_AT_ONCE = 500;
const RETRY_MS = 10_000;

export class Printers {
  /** Notified when a transaction that used a stream has ended, and when a printer is opened. */
  readonly changed = new Signal();
  readonly serials = new Counter('tps/demands', 1000);
  private readonly rested = new Signal();
  /** The notifications that had come when it last found nothing to do. */
  private seen = -1;

  constructor(private readonly stations: Stations) {}

  *serve(task: Task): Waiting {
    task.timeLimitMs = Infinity;
    for (;;) {
      const { notifications } = this.changed;
      try {
        if (yield* this.printSome(task)) continue;
        this.seen = notifications;
        this.rested.notify();
        yield* task.until(() => this.changed.notifications > notifications, [this.changed]);
      } catch (thrown) {
        task.unit.rollback();
        task.kernel.reportFailure(task, thrown);
        yield* task.sleep(RETRY_MS);
      }
    }
  }

  /** Waits until all that can be printed has been. */
  *finish(task: Task): Waiting {
    yield* task.until(() => this.seen === this.changed.notifications, [this.rested]);
  }

  /** Gives each printer a turn. False if none had anything to do. */
  private *printSome(task: Task): Waiting<boolean> {
    const all = yield* demands.allDemands(task.unit.data);
    let hasPrinted = false;
    for (const printer of this.stations.all.filter(({ entry, open }) => entry.printer && open)) {
      const own = all.filter((demand) => demand.printer === printer.number && demand.state !== 'suspended');
      const holder = own.find(demands.hasPrinter);
      for (const demand of holder ? [holder] : own.sort((a, b) => b.priority - a.priority || a.serial - b.serial)) {
        const advanced = yield* this.advance(task, printer, demand);
        yield* task.unit.commit();
        hasPrinted ||= advanced;
        if (advanced) break;
      }
    }
    return hasPrinted;
  }

  /** False if nothing changed. A stream that a transaction is using is left until that ends. */
  private *advance(task: Task, printer: Station, listed: Demand): Waiting<boolean> {
    const { unit } = task;
    const [wellLock, streamLock] = Stream.lockNames(listed.well, listed.stream);
    if (!unit.tryLock(wellLock, 'shared') || !unit.tryLock(streamLock)) return false;
    const stream = yield* Stream.read(unit.data, listed.well, listed.stream);
    const demand = stream && (yield* demands.readDemand(stream, listed.name));
    if (!demand || demand.printer !== printer.number || demand.state === 'suspended') return false;
    const { count, inSections, ended } = stream.state;
    const limit = demand.control === demands.WHOLE_SECTIONS ? inSections : count;
    if (demand.next >= limit && !ended) return false;
    const texts = [...(yield* preamble(stream, demand)), ...(yield* takeItems(stream, demand, limit))];
    const isComplete = ended && demand.next >= count;
    if (isComplete && demand.header >= demands.STREAM_ID) texts.push(demand.stream);
    // What was read must be durable before it is printed, and printed before the demand moves on.
    yield* task.giveWay();
    printer.print(texts.flatMap((text) => linesOf(lowLevel(text, false))));
    if (isComplete) yield* this.complete(task, stream, demand);
    else yield* noteProgress(stream, demand);
    return true;
  }

  private *complete(task: Task, stream: Stream, demand: Demand): Waiting {
    demands.removeDemand(stream, demand);
    yield* demands.removeIfDoomed(stream);
    if (demand.header !== demands.CONFIRMED) return;
    this.stations.find(demand.controller)?.tell(task, `PRINTING OF ${demand.stream} COMPLETE`);
  }
}

/** The stream's name before its first item, and the line-up records again if a resumption asked for them. */
function* preamble(stream: Stream, demand: Demand): Waiting<string[]> {
  const texts = !demand.hasBegun && demand.header >= demands.STREAM_ID ? [demand.stream] : [];
  const lineUps = demand.repeatsLineUp ? Math.min(stream.state.lineUps, demand.next) : 0;
  for (let number = 0; number < lineUps; number++) texts.push((yield* stream.item(number)).text);
  demand.hasBegun = true;
  demand.repeatsLineUp = false;
  return texts;
}

/** Moves the demand on, as far as `limit` or to where it must let the printer go. */
function* takeItems(stream: Stream, demand: Demand, limit: number): Waiting<string[]> {
  const texts = [];
  if (demand.state === 'waiting') demand.state = 'printing';
  while (demands.hasPrinter(demand) && demand.next < limit && texts.length < ITEMS_AT_ONCE) {
    const { text, marks } = yield* stream.item(demand.next++);
    texts.push(text);
    demand.lastMarks = marks;
    if (demand.state === 'stopping' && demands.mayStop(demand)) demand.state = 'suspended';
    else if (demand.control === demands.RELEASE_AT_SECTION_END && marks & SECTION_END) demand.state = 'waiting';
  }
  return texts;
}

/** What has been printed is destroyed only when no other demand may want it. */
function* noteProgress(stream: Stream, demand: Demand): Waiting {
  demands.saveDemand(stream, demand);
  if (demand.depth < 0 || (yield* demands.demandsFor(stream)).length > 1) return;
  stream.destroyBefore(yield* stream.pointBefore(demand.next, demand.depth));
}
