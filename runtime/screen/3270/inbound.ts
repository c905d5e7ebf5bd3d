// What a 3270 sends when a key is pressed: the identifier, the cursor, and each modified field behind its address.
import type { AttentionKey } from '../input.ts';
import { AIDS, DataStreamError, isShortRead, ORDER, readAddress } from './codes.ts';
import type { LineText } from './text.ts';

const KEYS = new Map(Array.from(AIDS, ([key, aid]) => [aid, key]));

/** Identifiers that a sound terminal may send and no monitor here reads: none, pen, Test Request, structured field. */
const OTHER_AIDS = [0x60, 0x7e, 0xf0, 0x88];

export interface Inbound {
  key: AttentionKey;
  cursor?: number;
  fields: { address: number; text: string }[];
}

/** Nothing, for a record that is no key of ours. Throws DataStreamError. */
export function readInbound(record: Uint8Array, text: LineText, cells: number): Inbound | undefined {
  if (record.length === 0 || OTHER_AIDS.includes(record[0])) return undefined;
  const key = KEYS.get(record[0]);
  if (!key) throw new DataStreamError(`X'${record[0].toString(16).toUpperCase()}' is no attention identifier`);
  if (isShortRead(key) || record.length === 1) return { key, fields: [] };
  const inbound: Inbound = { key, cursor: readAddress(record, 1, cells), fields: [] };
  for (let order = record.indexOf(ORDER.setBufferAddress, 3); order >= 0;) {
    const address = readAddress(record, order + 1, cells);
    const next = record.indexOf(ORDER.setBufferAddress, order + 3);
    inbound.fields.push({ address, text: text.read(record, order + 3, next < 0 ? record.length : next) });
    order = next;
  }
  return inbound;
}
