// Cuts a message into the portions that a program asks for.
import type { Message } from './message.ts';

/** A message's text as one kind of reader sees it, and where its records or segments end. */
export interface Records {
  text: Uint8Array;
  ends: number[];
}

export interface Portion {
  bytes: Uint8Array;
  first: boolean;
  last: boolean;
  /** It was asked for by record, and ends one. */
  endsRecord: boolean;
}

export class Reading {
  private offset = 0;
  private nextEnd = 0;
  private first = true;

  constructor(
    readonly message: Message,
    private readonly records: Records,
  ) {}

  take(room: number, byRecord: boolean): Portion {
    const { offset, first } = this;
    const { text, ends } = this.records;
    const end = Math.min(offset + room, (byRecord ? ends[this.nextEnd] : undefined) ?? text.length);
    const endsRecord = byRecord && end === ends[this.nextEnd];
    if (endsRecord) this.nextEnd++;
    while (!byRecord && ends[this.nextEnd] <= end) this.nextEnd++;
    this.offset = end;
    this.first = false;
    return { bytes: text.subarray(offset, end), first, last: end === text.length, endsRecord };
  }
}

/**
 * The queue's delimiter and the end of a segment are two ways to end a record. With `shown`, every such end is a
 * delimiter in the text; otherwise none is.
 */
export function recordsOf({ text, breaks = [] }: Message, delimiter: number | undefined, shown: boolean): Records {
  const segmentEnds = breaks.filter(({ segment }) => segment).map(({ at }) => at);
  if (delimiter === undefined) return { text, ends: segmentEnds };
  const seen = new Uint8Array(text.length + segmentEnds.length);
  const ends: number[] = [];
  let length = 0;
  const endRecord = (): void => {
    if (shown) seen[length++] = delimiter;
    ends.push(length);
  };
  for (let at = 0, segment = 0; at <= text.length; at++) {
    for (let ended = text[at - 1] === delimiter; segmentEnds[segment] === at; segment++, ended = false) {
      if (!ended) endRecord();
    }
    if (text[at] === delimiter) endRecord();
    else if (at < text.length) seen[length++] = text[at];
  }
  return { text: seen.subarray(0, length), ends };
}
