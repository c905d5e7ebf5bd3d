// What a program's characters are: their bytes, their order, and the figurative constants that follow from both.
import type { CodePage } from '../../runtime/cobol/code-page.ts';
import { ICL_CHARACTERS } from '../../runtime/cobol/numbers/word.ts';
import type { PictureStyle } from '../../runtime/cobol/picture.ts';
import type { CompileOptions } from '../compilation.ts';
import { notInCodePage } from '../diagnostics/data.ts';
import { reject } from '../diagnostics/diagnostics.ts';
import type { FigurativeName, TextLiteral } from '../syntax/ast/operands.ts';

export interface Characters extends PictureStyle {
  page: CodePage;
  /** The rank of each byte in comparisons, if that is not the byte itself. */
  ranks: Uint8Array | undefined;
  figuratives: Readonly<Record<FigurativeName, number>>;
}

export function dialectCharacters({ page, dialect }: Pick<CompileOptions, 'page' | 'dialect'>): Characters {
  const [quote] = page.encode(dialect.quote);
  const figuratives = { ZERO: page.zero, SPACE: page.space, QUOTE: quote, NULL: 0, 'LOW-VALUE': 0, 'HIGH-VALUE': 255 };
  const native = { page, ranks: undefined, figuratives, currency: `$${dialect.currencySigns}`, decimalComma: false };
  if (dialect.collation === 'native') return native;
  const order = page.encode(ICL_CHARACTERS);
  const ranks = ranksOf([...order].map((byte) => [byte]));
  return { ...native, ranks, figuratives: { ...figuratives, 'LOW-VALUE': order[0], 'HIGH-VALUE': order[63] } };
}

export function collated(characters: Characters, ranks: Uint8Array | undefined, lowest?: number): Characters {
  if (!ranks) return characters;
  const ends = { 'LOW-VALUE': lowest ?? ranks.indexOf(0), 'HIGH-VALUE': ranks.lastIndexOf(Math.max(...ranks)) };
  return { ...characters, ranks, figuratives: { ...characters.figuratives, ...ends } };
}

/** From the bytes of each rank in turn. Those left out follow, in their own order. */
export function ranksOf(order: readonly (readonly number[])[]): Uint8Array {
  const ranks = new Map<number, number>();
  let next = 0;
  for (const bytes of [...order, ...Array.from({ length: 256 }, (_, byte) => [byte])]) {
    const fresh = bytes.filter((byte) => !ranks.has(byte));
    for (const byte of fresh) ranks.set(byte, next);
    if (fresh.length > 0) next++;
  }
  return Uint8Array.from({ length: 256 }, (_, byte) => ranks.get(byte) ?? 0);
}

export function bytesOfText({ parts, at }: TextLiteral, page: CodePage): Uint8Array {
  const bytes: number[] = [];
  for (const { text, hex } of parts) {
    if (hex) for (const byte of Buffer.from(text, 'hex')) bytes.push(byte);
    else for (const each of text) bytes.push(page.byteOf(each) ?? reject(notInCodePage(each, page.name), at));
  }
  return new Uint8Array(bytes.length > 0 ? bytes : [page.space]);
}
