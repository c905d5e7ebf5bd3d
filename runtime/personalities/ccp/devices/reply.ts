// What a terminal sent.
import type { CodePage } from '../../../cobol/code-page.ts';
import { AIDS, isShortRead, ORDER, pushAddress, readAddress } from '../../../screen/3270/codes.ts';
import type { AttentionKey } from '../../../screen/input.ts';

/** On a remote line, the addresses of the control unit and of the device come first. These are both number 0. */
const LINE_ADDRESSES = [0x40, 0x40];
export const AID_OFFSET = LINE_ADDRESSES.length;
const FIELDS_OFFSET = AID_OFFSET + 3;
const MOST_CELLS = 1920;

export interface Reply {
  key: AttentionKey;
  /** The line typed; or, from a formatted screen, the text of the first field that it sends. */
  text: string;
  /** As a 3270 would have sent it, if the screen was a program's. */
  stream?: Uint8Array;
  /** The text was typed in no field of that screen. */
  isLoose?: boolean;
}

export function fromLine(readModified: Uint8Array): Uint8Array {
  return Uint8Array.from([...LINE_ADDRESSES, ...readModified]);
}

/** A line, as if typed on a 3270 that had just been cleared. */
export function unformattedStream({ key, text }: Reply, page: CodePage): Uint8Array {
  const stream = [AIDS.get(key) ?? 0];
  if (isShortRead(key)) return fromLine(Uint8Array.from(stream));
  pushAddress(stream, Math.min(text.length, MOST_CELLS - 1));
  return fromLine(Uint8Array.from([...stream, ...page.encode(text)]));
}

/** The text of each field in a stream, by the address of its first cell. The stream may have been cut short. */
export function fieldsIn(stream: Uint8Array): Map<number, Uint8Array> {
  const fields = new Map<number, Uint8Array>();
  for (let order = stream.indexOf(ORDER.setBufferAddress, FIELDS_OFFSET); order >= 0 && order + 2 < stream.length;) {
    const next = stream.indexOf(ORDER.setBufferAddress, order + 3);
    fields.set(readAddress(stream, order + 1, MOST_CELLS), stream.subarray(order + 3, next < 0 ? undefined : next));
    order = next;
  }
  return fields;
}

export function firstText(stream: Uint8Array, page: CodePage): string {
  const [first = stream.subarray(FIELDS_OFFSET)] = fieldsIn(stream).values();
  return page.decode(first).trimEnd();
}
