// The bytes of the 3270 data stream, named as in IBM's 3270 Data Stream Programmer's Reference (GA23-0059).
import type { AttentionKey } from '../input.ts';
import type { Colour } from '../screen.ts';

export const COMMAND = { write: 0xf1, eraseWrite: 0xf5, eraseWriteAlternate: 0x7e, eraseAllUnprotected: 0x6f } as const;

/** Bits of the write control character. */
export const WCC = { resetModified: 0x01, unlock: 0x02, alarm: 0x04, print: 0x08 } as const;

export const ORDER = {
  programTab: 0x05,
  graphicEscape: 0x08,
  setBufferAddress: 0x11,
  eraseUnprotectedToAddress: 0x12,
  insertCursor: 0x13,
  startField: 0x1d,
  setAttribute: 0x28,
  startFieldExtended: 0x29,
  modifyField: 0x2c,
  repeatToAddress: 0x3c,
} as const;

/** Bits of a field attribute. Protected and numeric together mean that the cursor skips the field. */
export const ATTRIBUTE = { modified: 0x01, bright: 0x08, hidden: 0x0c, numeric: 0x10, protected: 0x20 } as const;

/** The types in the type-value pairs of extended attributes. */
export const EXTENDED = { reset: 0x00, highlight: 0x41, colour: 0x42, background: 0x45, field: 0xc0 } as const;

export const HIGHLIGHT = { normal: 0xf0, blink: 0xf1, reverse: 0xf2, underline: 0xf4 } as const;

/** The colours of the values F0 to F7. */
export const COLOURS: readonly Colour[] = ['black', 'blue', 'red', 'magenta', 'green', 'cyan', 'yellow', 'white'];
export const FIRST_COLOUR = 0xf0;

const FUNCTION_AIDS = Buffer.from('f1f2f3f4f5f6f7f8f97a7b7cc1c2c3c4c5c6c7c8c94a4b4c', 'hex');

/** Attention identifiers. Attn has none, as it travels outside the data stream. */
export const AIDS: ReadonlyMap<AttentionKey, number> = new Map<AttentionKey, number>([
  ['ENTER', 0x7d],
  ['CLEAR', 0x6d],
  ['PA1', 0x6c],
  ['PA2', 0x6e],
  ['PA3', 0x6b],
  ...Array.from(FUNCTION_AIDS, (aid, index): [AttentionKey, number] => [`F${index + 1}`, aid]),
]);

/** Whether a key sends its identifier and nothing else: a "short read". */
export function isShortRead(key: AttentionKey): boolean {
  return key !== 'ENTER' && !key.startsWith('F');
}

/** Six bits as a printable EBCDIC character: the form of addresses, attributes and the write control character. */
export const PRINTABLE = Buffer.from(
  '40c1c2c3c4c5c6c7c8c94a4b4c4d4e4f50d1d2d3d4d5d6d7d8d95a5b5c5d5e5f' +
    '6061e2e3e4e5e6e7e8e96a6b6c6d6e6ff0f1f2f3f4f5f6f7f8f97a7b7c7d7e7f',
  'hex',
);

/** Twelve bits, which reach every cell of every model. */
export function pushAddress(stream: number[], address: number): void {
  stream.push(PRINTABLE[address >> 6], PRINTABLE[address & 0x3f]);
}

/** The stream breaks the rules. The message says where and how. */
export class DataStreamError extends Error {}

/** Reads a twelve-bit or a fourteen-bit address, which must lie on a screen of that many cells. */
export function readAddress(stream: Uint8Array, offset: number, cells: number): number {
  if (offset + 2 > stream.length) throw new DataStreamError('The 3270 data stream ends inside an address');
  const high = stream[offset];
  const low = stream[offset + 1];
  const address = high & 0xc0 ? ((high & 0x3f) << 6) | (low & 0x3f) : (high << 8) | low;
  if (address < cells) return address;
  throw new DataStreamError(`Byte ${offset + 1} of the 3270 data stream has address ${address}, beyond the screen`);
}
