import type { Key } from './store.ts';

/** Six bytes count further than any file will. */
export const NUMBER_KEY_LENGTH = 6;

/** Sorts after every key that a file or queue makes. */
export const LAST_KEY: Key = '\xff'.repeat(512);

/** With a `collation`, each byte is replaced by its rank. */
export function keyOf(bytes: Uint8Array, offset = 0, length = bytes.length - offset, collation?: Uint8Array): Key {
  const end = offset + length;
  let key = '';
  let i = offset;
  // Each piece that is joined on makes a new string.
  if (!collation)
    for (; i + 4 <= end; i += 4) key += String.fromCharCode(bytes[i], bytes[i + 1], bytes[i + 2], bytes[i + 3]);
  for (; i < end; i++) key += String.fromCharCode(collation ? collation[bytes[i]] : bytes[i]);
  return key;
}

/** Keys are short, and a loop is quicker than a call into the engine. */
export function bytesOf(key: Key): Buffer {
  const bytes = Buffer.allocUnsafe(key.length);
  for (let i = 0; i < key.length; i++) bytes[i] = key.charCodeAt(i);
  return bytes;
}

/** A key that sorts as the number does. */
export function numberKey(number: number): Key {
  const high = Math.floor(number / 2 ** 32);
  return String.fromCharCode(
    high >>> 8,
    high & 255,
    number >>> 24,
    (number >>> 16) & 255,
    (number >>> 8) & 255,
    number & 255,
  );
}

/** The number with which a key ends. */
export function keyNumber(key: Key): number {
  let number = 0;
  for (let i = key.length - NUMBER_KEY_LENGTH; i < key.length; i++) number = number * 256 + key.charCodeAt(i);
  return number;
}
