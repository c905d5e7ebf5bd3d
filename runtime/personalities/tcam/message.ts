// How a message is stored:
//
//   length of the heading (4), the heading (UTF-8 JSON: every member of Message but `text`), the text
import type { Advancing } from '../../cobol/files/file.ts';

/** A message is held in memory while it is written and read. This is some three thousand printed pages. */
export const MAX_MESSAGE_BYTES = 16 * 1024 * 1024;
/** What a break counts towards that: about its size in the heading. */
const BREAK_BYTES = 32;

/** The end of a piece of text: a segment, a line on a terminal, or both. */
export interface Break {
  at: number;
  segment?: boolean;
  advancing?: Advancing;
  replacingLine?: boolean;
}

/** What its writer puts in a message. */
export interface Content {
  text: Uint8Array;
  breaks?: Break[];
  /** The writer's record delimiter, at which a terminal starts a new line. */
  delimiter?: number;
  /** SETEOF, or EGI. */
  endOfFile?: boolean;
}

export interface Message extends Content {
  source: string;
  atMs: number;
  /** Zero if the source is not in the terminal table. */
  inSeq: number;
  /** Zero until it is sent. */
  outSeq: number;
  destination: string;
  /** It answered an inquiry from a terminal in lock mode. */
  reply?: boolean;
}

export function pack({ text, ...heading }: Message): Uint8Array {
  const json = Buffer.from(JSON.stringify(heading));
  const length = Buffer.alloc(4);
  length.writeUInt32BE(json.length);
  return Buffer.concat([length, json, text]);
}

export function unpack(stored: Uint8Array): Message {
  const bytes = Buffer.from(stored.buffer, stored.byteOffset, stored.length);
  const end = 4 + bytes.readUInt32BE();
  return { ...JSON.parse(bytes.toString('utf8', 4, end)), text: bytes.subarray(end) };
}

/** A message that a program has begun to write. Nobody else sees it. */
export class Draft {
  private readonly parts: Uint8Array[] = [];
  private readonly breaks: Break[] = [];
  private length = 0;

  hasRoomFor(length: number): boolean {
    return this.length + length + this.breaks.length * BREAK_BYTES <= MAX_MESSAGE_BYTES;
  }

  add(bytes: Uint8Array, ending?: Omit<Break, 'at'>): void {
    if (bytes.length > 0) this.parts.push(Uint8Array.from(bytes));
    this.length += bytes.length;
    if (ending) this.breaks.push({ ...ending, at: this.length });
  }

  content(): Content {
    return { text: Buffer.concat(this.parts), breaks: this.breaks.length > 0 ? this.breaks : undefined };
  }
}
