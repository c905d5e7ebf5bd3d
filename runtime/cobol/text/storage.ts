// A program's storage is bytes, and a view of them that moves and compares several at a time. Looking a view up, or
// making one for a passing record, would cost more than it saves, so only storage has one and it goes with the array.
//
// Eight bytes travel fastest as a double. Every double keeps its bits, and equals only its own bits, but for NaN and
// the two zeros: those go byte by byte.

const WORDS = Symbol('words');

type Storage = Uint8Array & { [WORDS]?: DataView };

/** V8 keeps an array up to this size inside its heap, and a view would force it out. */
const LARGEST_INLINE = 64;

export function storage(length: number, byte: number): Uint8Array {
  return withWords(new Uint8Array(length).fill(byte));
}

export function withWords(bytes: Uint8Array): Uint8Array {
  if (bytes.length <= LARGEST_INLINE) return bytes;
  return Object.defineProperty(bytes, WORDS, { value: new DataView(bytes.buffer, bytes.byteOffset, bytes.length) });
}

/** Nothing for an area that runs past its array, as a LINKAGE record may: bytes ignore that, and a view would throw. */
export function wordsOf(bytes: Storage, end: number): DataView | undefined {
  return end <= bytes.length ? bytes[WORDS] : undefined;
}
