// 3.20.6, "PCXFER Masking", and the values of PCINF-CONTROL-CODE.
import type { CodePage } from '../../../../cobol/code-page.ts';

export interface Coding {
  /** `text` goes as lines; the others as bare bytes. */
  form: 'text' | 'raw' | 'translated';
  /** Trailing spaces are dropped. */
  trims: boolean;
}

export const CODINGS: Readonly<Partial<Record<string, Coding>>> = {
  '': { form: 'text', trims: true },
  N: { form: 'text', trims: false },
  H: { form: 'raw', trims: false },
  B: { form: 'raw', trims: true },
  T: { form: 'translated', trims: false },
};

export function isPrintable(text: string): boolean {
  return !/\p{Cc}/u.test(text);
}

/** The Latin-1 byte for each byte of a page. A character that Latin-1 lacks takes a spare one, so that none is lost. */
export function toLatin1(page: CodePage): Uint8Array {
  const codes = [...page.characters].map((character) => character.charCodeAt(0));
  const spare = [...Array(256).keys()].filter((code) => !codes.includes(code));
  return Uint8Array.from(codes, (code) => (code < 256 ? code : (spare.shift() ?? 0)));
}

export function fromLatin1(page: CodePage): Uint8Array {
  const forward = toLatin1(page);
  return forward.map((_, code) => forward.indexOf(code));
}

/** Translates the bytes whose mask byte is a space, and those that the mask does not reach. */
export function translated(
  bytes: Uint8Array,
  table: Uint8Array,
  mask: Uint8Array | undefined,
  space: number,
): Uint8Array {
  return Uint8Array.from(bytes, (byte, i) => ((mask?.[i] ?? space) === space ? table[byte] : byte));
}

export function withoutTrailing(bytes: Uint8Array, space: number): Uint8Array {
  return bytes.subarray(0, bytes.findLastIndex((byte) => byte !== space) + 1);
}
