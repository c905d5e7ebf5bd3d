// How print demands lie in the store.
//
//   space               key                                                    value
//   tps/print/demands   its stream's key, then its name in UTF-8 and a zero    JSON: a Demand
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Access } from '../../../monitor/access.ts';
import { entriesUnder, keyFor, parsed, RESTART_POINT, SECTION_END } from './stream.ts';
import type { Stream } from './stream.ts';

const DEMANDS = 'tps/print/demands';

/** TPSCPOD's header and trailer requirements, and its output control. 0 is none of either. */
export const [STREAM_ID, CONFIRMED] = [1, 2];
export const [WHOLE_SECTIONS, RELEASE_AT_SECTION_END] = [1, 2];

export interface Demand {
  well: string;
  stream: string;
  name: string;
  printer: number;
  /** The terminal that is told when it is complete. */
  controller: number;
  priority: number;
  /** Rises with each demand, so that those of one priority are printed in order. */
  serial: number;
  header: number;
  /** How many restart points are kept as the stream is destroyed. Negative if it is kept. */
  depth: number;
  control: number;
  /** One that is `printing` or `stopping` has its printer, even while it waits for more items. */
  state: 'waiting' | 'printing' | 'stopping' | 'suspended';
  /** The number of the next item, and the marks of the one before it. */
  next: number;
  lastMarks: number;
  hasBegun: boolean;
  repeatsLineUp: boolean;
}

export function hasPrinter({ state }: Demand): boolean {
  return state === 'printing' || state === 'stopping';
}

/** TPSCSPO: whether a running demand may stop where it is. */
export function mayStop({ control, depth, lastMarks }: Demand): boolean {
  if (control !== 0) return (lastMarks & SECTION_END) !== 0;
  return depth <= 0 || (lastMarks & RESTART_POINT) !== 0;
}

export function* allDemands(data: Access): Waiting<Demand[]> {
  return (yield* entriesUnder(data, DEMANDS, '')).map(({ value }) => parsed(value));
}

export function* demandsFor({ data, key }: Stream): Waiting<Demand[]> {
  return (yield* entriesUnder(data, DEMANDS, key)).map(({ value }) => parsed(value));
}

export function* readDemand({ data, key }: Stream, name: string): Waiting<Demand | undefined> {
  const value = yield* data.get(DEMANDS, key + keyFor(name));
  return value && parsed<Demand>(value);
}

export function saveDemand({ data, key }: Stream, demand: Demand): void {
  data.put(DEMANDS, key + keyFor(demand.name), Buffer.from(JSON.stringify(demand)));
}

export function removeDemand({ data, key }: Stream, { name }: Demand): void {
  data.remove(DEMANDS, key + keyFor(name));
}

/** A stream that was to be destroyed goes with its last demand. */
export function* removeIfDoomed(stream: Stream): Waiting {
  if (stream.state.doomed && (yield* demandsFor(stream)).length === 0) yield* stream.remove();
}
