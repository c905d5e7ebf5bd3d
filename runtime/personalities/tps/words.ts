// The ICL 1900's word: four characters, which are also a number in base 64.
import type { CodePage } from '../../cobol/code-page.ts';
import { getWord } from '../../cobol/numbers/word.ts';
import type { BlockField } from '../../monitor/control-block.ts';

export const WORD = 4;
export const LARGEST_WORD = 2 ** 23 - 1;

/** `PIC 9(6) COMP SYNC RIGHT`. */
export function word(offset: number): BlockField {
  return { offset, length: WORD, format: { usage: 'word', length: WORD, digits: 6, scale: 0, signed: false } };
}

/** The monitor reads every word as signed, whatever its picture. */
export function wordAt(bytes: Uint8Array, offset: number, page: CodePage): number {
  return Number(getWord(bytes, offset, WORD, true, page));
}

/** Binary zero is the character 0. */
export function zeros(length: number, page: CodePage): Uint8Array {
  return new Uint8Array(length).fill(page.zero);
}
