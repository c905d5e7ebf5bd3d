// Period programs wait by looping: on RECEIVE ... NO DATA, on a message count, or on the time of day. Such a loop is
// given naps, so that it neither takes the processor nor counts as work in progress.
import type { Waiting } from '../../cobol/waiting.ts';
import type { Signal } from '../../monitor/signal.ts';
import type { Run } from './run.ts';
import type { Entry } from './table.ts';

/** With no message or record moved meanwhile, this many are a wait rather than a look. */
const POLLS_BEFORE_NAPS = 1000;
const CLOCK_READS_BEFORE_NAPS = 10_000;
const POLLS_BETWEEN_NAPS = 20;
/** A message ends the nap of a program that polls. TIME counts in hundredths. */
const POLLING_NAP_MS = 20;
const CLOCK_NAP_MS = 10;

export class Idling {
  private polls = 0;
  private clockReads = 0;
  private atLastPause = { polls: 0, clockReads: 0 };
  /** How often each signal had been notified when its queue was last looked at. */
  private readonly watched = new Map<Signal, number>();

  constructor(private readonly run: Run) {}

  /** The program reads the clock as it polls, so it may give up by itself. */
  get mayTimeOut(): boolean {
    return this.clockReads >= POLLS_BETWEEN_NAPS;
  }

  progress(): void {
    this.polls = this.clockReads = 0;
    this.watched.clear();
    this.run.task.restartTimeLimit();
  }

  clockRead(): void {
    this.clockReads++;
  }

  /** Call it before looking at a queue, so that a message that comes just after is not slept through. */
  watch(entry: Entry): void {
    const signal = this.run.system.queues.changed(entry);
    this.watched.set(signal, signal.notifications);
  }

  /** Waits for a change to any of the queues that are watched, or until `over`. */
  *wait(activity: 'polling' | 'waiting', over: () => boolean, timeoutMs = Infinity): Waiting {
    const watched = [...this.watched];
    this.watched.clear();
    const ready = (): boolean => over() || watched.some(([signal, seen]) => signal.notifications > seen);
    yield* this.run.rest(
      activity,
      ready,
      [this.run.system.closedown.changed, ...watched.map(([each]) => each)],
      timeoutMs,
    );
  }

  *polled(): Waiting {
    if (++this.polls >= POLLS_BEFORE_NAPS && this.polls % POLLS_BETWEEN_NAPS === 0) {
      yield* this.wait('polling', () => false, POLLING_NAP_MS);
    }
  }

  /** For the turns of any loop. */
  *pause(): Waiting {
    const { polls, clockReads, atLastPause: before } = this;
    this.atLastPause = { polls, clockReads };
    const onlyWatchesClock = clockReads > before.clockReads && polls === before.polls;
    if (onlyWatchesClock && clockReads >= CLOCK_READS_BEFORE_NAPS) yield* this.run.task.sleep(CLOCK_NAP_MS);
    else yield* this.run.task.pause();
  }
}
