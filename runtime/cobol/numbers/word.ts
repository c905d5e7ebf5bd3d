// The ICL 1900 holds four 6-bit characters in a word. Here a character takes a byte, so a binary item is a two's
// complement number in base 64 whose digits are the characters, and programs can redefine one as the other.
import type { CodePage } from '../code-page.ts';
import type { Exact } from '../number-format.ts';
import { normal } from './exact.ts';

/** The 64 characters, in the order of their codes. */
export const ICL_CHARACTERS = '0123456789:;<=>? !"#£%&\'()*+,-./@ABCDEFGHIJKLMNOPQRSTUVWXYZ[$]^_';

/** Eight characters are 48 bits, which a number holds exactly. */
const LONGEST_SMALL = 8;

/** For each Latin-1 character. Lower case is folded, and whatever else is no ICL character counts as 0. */
const CODES = Uint8Array.from({ length: 256 }, (_, character) => {
  const text = String.fromCharCode(character);
  return Math.max(0, ICL_CHARACTERS.indexOf(/[a-z]/.test(text) ? text.toUpperCase() : text));
});

export function getWord(bytes: Uint8Array, offset: number, length: number, signed: boolean, page: CodePage): Exact {
  if (length > LONGEST_SMALL) {
    const high = getWord(bytes, offset, length - LONGEST_SMALL, signed, page);
    const low = getWord(bytes, offset + length - LONGEST_SMALL, LONGEST_SMALL, false, page);
    return normal((BigInt(high) << BigInt(6 * LONGEST_SMALL)) + BigInt(low));
  }
  let value = 0;
  for (let i = offset; i < offset + length; i++) {
    const code = CODES[page.characters.charCodeAt(bytes[i])] ?? 0;
    value = value * 64 + (signed && i === offset && code >= 32 ? code - 64 : code);
  }
  return value;
}

export function putWord(bytes: Uint8Array, offset: number, length: number, page: CodePage, value: Exact): void {
  let rest = value;
  for (let i = offset + length - 1; i >= offset; i--) {
    const code = typeof rest === 'number' ? rest & 63 : Number(rest & 63n);
    bytes[i] = page.byteOf(ICL_CHARACTERS[code]) ?? page.zero;
    rest = typeof rest === 'number' ? Math.floor(rest / 64) : rest >> 6n;
  }
}
