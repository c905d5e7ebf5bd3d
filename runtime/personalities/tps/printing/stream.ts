// How print streams lie in the store. A stream's key is its well and its name in UTF-8, each followed by a zero byte.
//
//   space                 key                              value
//   tps/print/streams     stream                           JSON: a StreamState
//   tps/print/items       stream, item number (6 bytes)    the record type in a byte, then the text in UTF-8
//   tps/print/restarts    stream, item number (6 bytes)    nothing: a restart point lies before this item
//   tps/print/unfinished  terminal (6 bytes), stream       nothing: the terminal may yet add to the stream
//
// Items count from 0. A restart point or a section end lies after the item that is marked with it.
import type { Waiting } from '../../../cobol/waiting.ts';
import type { Access } from '../../../monitor/access.ts';
import { keyNumber, keyOf, numberKey } from '../../../store/keys.ts';
import type { Entry, Key } from '../../../store/store.ts';

const STREAMS = 'tps/print/streams';
const ITEMS = 'tps/print/items';
const RESTARTS = 'tps/print/restarts';
const UNFINISHED = 'tps/print/unfinished';
const NOTHING = new Uint8Array(0);

/** TPSCAPI's record types. The first two are bits. */
export const [RESTART_POINT, SECTION_END, END_OF_STREAM] = [1, 2, 4];

interface StreamState {
  well: string;
  name: string;
  creator: number;
  lineUps: number;
  /** How many items have been added, and how many of them make whole sections. */
  count: number;
  inSections: number;
  /** The items before this one have been destroyed, but for the line-up records. */
  keptFrom: number;
  ended: boolean;
  /** A demand has asked for it to be destroyed. */
  doomed: boolean;
}

export function keyFor(...names: string[]): Key {
  return keyOf(Buffer.from(names.map((name) => `${name}\0`).join('')));
}

export function* entriesUnder(data: Access, space: string, prefix: Key): Waiting<Entry[]> {
  const entries = [];
  let entry = yield* data.seek(space, '>=', prefix);
  for (; entry?.key.startsWith(prefix); entry = yield* data.seek(space, '>', entry.key)) entries.push(entry);
  return entries;
}

export function parsed<Value>(value: Uint8Array): Value {
  return JSON.parse(Buffer.from(value).toString()) as Value;
}

/** Change one only under its lock. */
export class Stream {
  readonly key: Key;

  private constructor(
    readonly data: Access,
    readonly state: StreamState,
  ) {
    this.key = keyFor(state.well, state.name);
  }

  static *read(data: Access, well: string, name: string): Waiting<Stream | undefined> {
    const value = yield* data.get(STREAMS, keyFor(well, name));
    return value && new Stream(data, parsed(value));
  }

  static *allIn(data: Access, well: string): Waiting<Stream[]> {
    return (yield* entriesUnder(data, STREAMS, keyFor(well))).map(({ value }) => new Stream(data, parsed(value)));
  }

  static *countUnfinished(data: Access, terminal: number): Waiting<number> {
    return (yield* entriesUnder(data, UNFINISHED, numberKey(terminal))).length;
  }

  static create(data: Access, start: Pick<StreamState, 'well' | 'name' | 'creator' | 'lineUps'>): void {
    const stream = new Stream(data, { ...start, count: 0, inSections: 0, keptFrom: 0, ended: false, doomed: false });
    data.put(UNFINISHED, stream.unfinishedKey, NOTHING);
    stream.save();
  }

  /** Whoever changes anything in a well shares the first, and has the second for the stream. */
  static lockNames(well: string, name: string): [string, string] {
    return [`tps/well/${well}`, `tps/well/${well}/${name}`];
  }

  private get unfinishedKey(): Key {
    return numberKey(this.state.creator) + this.key;
  }

  save(): void {
    this.data.put(STREAMS, this.key, Buffer.from(JSON.stringify(this.state)));
  }

  add(text: string, type: number): void {
    const { data, state } = this;
    const marks = type === END_OF_STREAM ? RESTART_POINT | SECTION_END : type;
    data.put(ITEMS, this.keyAt(state.count++), Buffer.concat([Uint8Array.of(marks), Buffer.from(text)]));
    if (marks & RESTART_POINT) data.put(RESTARTS, this.keyAt(state.count), NOTHING);
    if (marks & SECTION_END) state.inSections = state.count;
    state.ended = type === END_OF_STREAM;
    if (state.ended) data.remove(UNFINISHED, this.unfinishedKey);
    this.save();
  }

  *item(number: number): Waiting<{ text: string; marks: number }> {
    const value = (yield* this.data.get(ITEMS, this.keyAt(number))) ?? Uint8Array.of(0);
    return { marks: value[0], text: Buffer.from(value.subarray(1)).toString() };
  }

  *texts(): Waiting<string[]> {
    return (yield* entriesUnder(this.data, ITEMS, this.key)).map(({ value }) =>
      Buffer.from(value.subarray(1)).toString(),
    );
  }

  /** The item at so many restart points before this one. The start of the stream is as far as it goes. */
  *pointBefore(item: number, points: number): Waiting<number> {
    for (; points > 0 && item > 0; points--) {
      const entry = yield* this.data.seek(RESTARTS, '<', this.keyAt(item));
      item = entry?.key.startsWith(this.key) ? keyNumber(entry.key) : 0;
    }
    return item;
  }

  /** The item at a restart point, where 1 is the start of the stream. Nothing if there are fewer. */
  *point(ordinal: number): Waiting<number | undefined> {
    let item = 0;
    for (; ordinal > 1; ordinal--) {
      const entry = yield* this.data.seek(RESTARTS, '>', this.keyAt(item));
      if (!entry?.key.startsWith(this.key)) return undefined;
      item = keyNumber(entry.key);
    }
    return item;
  }

  destroyBefore(item: number): void {
    const { state } = this;
    if (item <= state.keptFrom) return;
    for (let each = Math.max(state.keptFrom, state.lineUps); each < item; each++)
      this.data.remove(ITEMS, this.keyAt(each));
    state.keptFrom = item;
    this.save();
  }

  *remove(): Waiting {
    const { data, key } = this;
    for (const space of [ITEMS, RESTARTS]) {
      for (const entry of yield* entriesUnder(data, space, key)) data.remove(space, entry.key);
    }
    data.remove(UNFINISHED, this.unfinishedKey);
    data.remove(STREAMS, key);
  }

  private keyAt(item: number): Key {
    return this.key + numberKey(item);
  }
}
