// The ICL 1900 holds four 6-bit characters in a word. Here a character takes a byte, so a binary item is a two's
// complement number in base 64 whose digits are the characters, and programs can redefine one as the other.
import type { CodePage } from '../code-page.ts';
import type { Exact } from '../number-format.ts';
import { normal } from './exact.ts';

/** The 64 characters, in the order of their codes. */
export const ICL_CHARACTERS = '0123456789:;<=>? !"#£%&\'()*+,-./@ABCDEFGHIJKLMNOPQRSTUVWXYZ[$]^_';

export function getWord(bytes: Uint8Array, offset: number, length: number, signed: boolean, page: CodePage): Exact {
  let value = 0n;
  for (let i = offset; i < offset + length; i++) {
    value = value * 64n + BigInt(Math.max(0, ICL_CHARACTERS.indexOf(page.characters[bytes[i]])));
  }
  return normal(signed ? BigInt.asIntN(6 * length, value) : value);
}

export function putWord(bytes: Uint8Array, offset: number, length: number, page: CodePage, value: Exact): void {
  let rest = BigInt(value);
  for (let i = offset + length - 1; i >= offset; i--, rest >>= 6n) {
    bytes[i] = page.byteOf(ICL_CHARACTERS[Number(rest & 63n)]) ?? page.zero;
  }
}
